"""Waiting until the terminal may be used: for the foreground, and for other prompts on it to finish."""

import contextlib
import errno
import fcntl
import os
import signal
import sys
import termios
import threading
import time
from collections.abc import Iterator

from ..errors import Failure, TimedOut
from ..waiting import STDERR, has_passed
from .device import Device
from .locate import is_alias

_POLL = 0.1  # nothing announces `fg` to a running job, nor that the holder of a lock has been stopped
_PLACES = 16  # how many stopped prompts can be passed over
_NOTICE = b"wstrread: waiting for the foreground; use fg, or under timeout(1) add --foreground or use -t instead\n"


class Turn:
    """A turn is a lock on one byte of the terminal's device, which the system drops if its holder is killed.

    A holder that is stopped cannot let go, and one that started us never will. Then the next byte is used.
    """

    def __init__(self, device: Device, takes_turns: bool) -> None:
        self._device = device
        self._takes_turns = takes_turns and device.can_draw
        self._has_told = False

    def take(self, deadline: float | None) -> None:
        while True:
            if not self._device.is_in_front():
                self._wait_in_background(may_stop=deadline is None)
            elif (place := self._lock()) is not None:
                _wait_for_release(self._device.output, place, deadline)
            else:
                return
            if has_passed(deadline):
                raise TimedOut

    def end(self) -> None:
        with contextlib.suppress(OSError):
            fcntl.lockf(self._device.output, fcntl.LOCK_UN)

    def _wait_in_background(self, may_stop: bool) -> None:
        if not self._has_told:
            self._has_told = True
            with allowed_in_background(), contextlib.suppress(OSError):
                os.write(STDERR, _NOTICE)
        try:
            if may_stop:  # a stopped process uses no CPU, but would sleep through its timeout
                termios.tcdrain(self._device.descriptor)
        except termios.error as error:
            if error.args[0] != errno.EINTR:
                raise Failure("no shell can bring this job to the foreground; run it there, or use --stdin") from None
        time.sleep(_POLL)

    def _lock(self) -> int | None:
        """Takes the turn, or gives the byte that is worth waiting for. Where locks do not work, nobody waits."""
        descriptor = self._device.output
        first = os.getsid(0) * _PLACES if is_alias(descriptor) else 0  # a session has one controlling terminal
        for place in range(first, first + _PLACES) if self._takes_turns else ():
            try:
                fcntl.lockf(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB, 1, place)
                break
            except OSError as error:
                if error.errno not in (errno.EACCES, errno.EAGAIN):
                    break
                if not _will_not_let_go(_holder(descriptor, place)):
                    return place
        return None


@contextlib.contextmanager
def allowed_in_background() -> Iterator[None]:
    """Writing and setting modes do not stop the process."""
    blocked = signal.pthread_sigmask(signal.SIG_BLOCK, [signal.SIGTTOU])
    try:
        yield
    finally:
        signal.pthread_sigmask(signal.SIG_SETMASK, blocked)


def _wait_for_release(descriptor: int, place: int, deadline: float | None) -> None:
    """Echo is on between two turns, so the wait must end at once. A thread can block on the lock and be left there."""

    def block() -> None:
        with contextlib.suppress(OSError):
            fcntl.lockf(descriptor, fcntl.LOCK_SH, 1, place)
            fcntl.lockf(descriptor, fcntl.LOCK_UN, 1, place)

    thread = threading.Thread(target=block, daemon=True)
    thread.start()
    while thread.is_alive() and not has_passed(deadline) and not _will_not_let_go(_holder(descriptor, place)):
        thread.join(_POLL)


def _holder(descriptor: int, place: int) -> int:
    """The process that has locked that byte, or 0 if there is no telling."""
    if sys.platform != "linux":
        return 0
    import struct

    layout = "hhqqi4x"  # struct flock: type, whence, start, length, pid
    lock = fcntl.fcntl(descriptor, fcntl.F_GETLK, struct.pack(layout, fcntl.F_WRLCK, os.SEEK_SET, place, 1, 0))
    return int(struct.unpack(layout, lock)[-1])


def _will_not_let_go(holder: int) -> bool:
    ancestor = os.getppid()
    while ancestor > 1 and ancestor != holder:
        ancestor = _state_and_parent(ancestor)[1]
    return holder > 0 and (ancestor == holder or _state_and_parent(holder)[0] == b"T")


def _state_and_parent(process: int) -> tuple[bytes, int]:
    try:
        with open(f"/proc/{process}/stat", "rb") as file:
            state, parent = file.read().rpartition(b")")[2].split()[:2]
    except (OSError, ValueError):
        return b"", 0
    return state, int(parent)
