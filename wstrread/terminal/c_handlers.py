"""Keeping the signal handlers that C libraries have set behind Python's back."""

import contextlib
import signal
from collections.abc import Iterator

from .signals import TRAPPED, on_main_thread

_SIGACTION_SIZE = 256  # more than the struct takes on any system; its content is only handed back


@contextlib.contextmanager
def keeping_c_handlers() -> Iterator[None]:
    """curses and readline set some. Python takes them for the default, and would put that back in their place."""
    try:
        import ctypes

        sigaction = ctypes.CDLL(None).sigaction
    except (ImportError, OSError):
        numbers = []
    else:
        numbers = [number for number in TRAPPED if signal.getsignal(number) == signal.SIG_DFL and on_main_thread()]
    saved = {number: ctypes.create_string_buffer(_SIGACTION_SIZE) for number in numbers}
    for number, action in saved.items():
        sigaction(number, None, action)
    try:
        yield
    finally:
        for number, action in saved.items():
            if signal.getsignal(number) == signal.SIG_DFL:  # or the program has set another since
                sigaction(number, action, None)
