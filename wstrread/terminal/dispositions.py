"""What a signal would do if we were not there, even if a C library such as curses has set its handler."""

import contextlib
import signal
from collections.abc import Callable
from types import FrameType

Handler = Callable[[int, FrameType | None], object] | int

_SIGACTION_SIZE = 256  # more than the struct takes on any system; its content is only handed back


class Disposition:
    looks_for_c_handlers = True  # the command has none, and loading ctypes would delay its prompt

    def __init__(self, number: int) -> None:
        self.python_handler: Handler | None = signal.getsignal(number)  # None if it was set before Python started
        self._number = number
        self._put_back_action: Callable[[], object] = lambda: None
        handler = self.python_handler
        if self.looks_for_c_handlers:
            with contextlib.suppress(ImportError, OSError, AttributeError):  # some Pythons are built without ctypes
                handler = self._ask_system()
        self.is_default = handler == signal.SIG_DFL
        self.is_ignored = handler == signal.SIG_IGN

    def put_back(self) -> None:
        signal.signal(self._number, self.python_handler)
        self._put_back_action()

    def _ask_system(self) -> int:
        """Notes the whole action. Gives its handler's address, or the number of SIG_DFL or SIG_IGN."""
        import ctypes

        get_handler = ctypes.PYFUNCTYPE(ctypes.c_size_t, ctypes.c_int)(("PyOS_getsig", ctypes.pythonapi))
        sigaction, action = ctypes.pythonapi["sigaction"], ctypes.create_string_buffer(_SIGACTION_SIZE)
        sigaction(self._number, None, action)
        self._put_back_action = lambda: sigaction(self._number, action, None)
        return int(get_handler(self._number))
