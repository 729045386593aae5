"""What a signal would do if we were not there."""

import contextlib
import signal
from collections.abc import Callable
from types import FrameType

Handler = Callable[[int, FrameType | None], object] | int


class Disposition:
    """A signal's handler as it is now, be it Python's or one that was set from C."""

    looks_for_c_handlers = True  # the command has none, and loading ctypes would delay its prompt

    def __init__(self, number: int) -> None:
        self.python_handler: Handler | None = signal.getsignal(number)  # None if it was set before Python started
        self._number = number
        self._action = None
        if self.looks_for_c_handlers:
            with contextlib.suppress(ImportError, OSError, AttributeError):  # some Pythons are built without ctypes
                from .system_action import SystemAction

                self._action = SystemAction(number)
        handler = self._action.handler if self._action else self.python_handler
        self.is_default = handler == signal.SIG_DFL
        self.is_ignored = handler == signal.SIG_IGN

    def put_back(self) -> None:
        signal.signal(self._number, self.python_handler)
        if self._action:
            self._action.put_back()
