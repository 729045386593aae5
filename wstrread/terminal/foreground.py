"""Waiting until our job is in the foreground."""

import contextlib
import errno
import os
import signal
import termios
import time
from collections.abc import Iterator

from ..errors import Failure, TimedOut
from ..waiting import STDERR, has_passed
from .device import Device

_POLL = 0.1  # nothing announces `fg` to a running job
_NOTICE = b"wstrread: waiting for the foreground; use fg, or under timeout(1) add --foreground or use -t instead\n"


class Foreground:
    def __init__(self, device: Device) -> None:
        self._device = device
        self._has_told = False

    def wait(self, deadline: float | None) -> None:
        while not self._device.is_in_front():
            self._tell_once()
            if has_passed(deadline):
                raise TimedOut
            if deadline is None:  # a stopped process uses no CPU, but would sleep through its timeout
                self._touch_terminal()
            if not self._device.is_in_front():
                time.sleep(_POLL)

    def _tell_once(self) -> None:
        if not self._has_told:
            self._has_told = True
            with allowed_in_background(), contextlib.suppress(OSError):
                os.write(STDERR, _NOTICE)

    def _touch_terminal(self) -> None:
        """In the background, the system stops the whole job for this."""
        try:
            termios.tcdrain(self._device.descriptor)
        except termios.error as error:
            if error.args[0] != errno.EINTR:
                raise Failure("no shell can bring this job to the foreground; run it there, or use --stdin") from None


@contextlib.contextmanager
def allowed_in_background() -> Iterator[None]:
    """Writing and setting modes do not stop the process."""
    blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTTOU])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)
