"""Signal handlers that C libraries, such as curses and faulthandler, have set behind Python's back."""

import ctypes

_SIGACTION_SIZE = 256  # more than the struct takes on any system; its content is only handed back

_sigaction = ctypes.CDLL(None).sigaction
_get_handler = ctypes.PYFUNCTYPE(ctypes.c_size_t, ctypes.c_int)(("PyOS_getsig", ctypes.pythonapi))


class SystemAction:
    """What the system does at a signal now, whatever `signal.getsignal` believes."""

    def __init__(self, number: int) -> None:
        self.handler: int = _get_handler(number)  # an address, or the number of SIG_DFL or SIG_IGN
        self._number = number
        self._action = ctypes.create_string_buffer(_SIGACTION_SIZE)
        _sigaction(number, None, self._action)

    def put_back(self) -> None:
        _sigaction(self._number, self._action, None)
