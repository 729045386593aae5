"""Deadlines, the standard descriptors, and waiting on descriptors."""

import contextlib
import fcntl
import select
import sys
import termios
import time
from collections.abc import Callable, Sequence

Wait = Callable[[Sequence[int], Sequence[int], float | None], list[int]]  # as `wait_for`
Attend = Callable[[], None]  # long work calls this now and then, so that a signal or the timeout can end it

STDIN, STDOUT, STDERR = 0, 1, 2
_LONGEST_WAIT = 86_400.0  # select refuses enormous timeouts


def queued_bytes(descriptor: int) -> int:
    return int.from_bytes(fcntl.ioctl(descriptor, termios.FIONREAD, bytes(4)), sys.byteorder, signed=True)


def flush_stdout() -> None:
    """What a Python program has printed must come before its prompt."""
    with contextlib.suppress(AttributeError, OSError, ValueError):  # it may have closed its stdout, or have none
        sys.stdout.flush()


def after(seconds: float | None) -> float | None:
    return None if seconds is None else time.monotonic() + seconds


def earliest(*times: float | None) -> float | None:
    return min((when for when in times if when is not None), default=None)


def has_passed(when: float | None) -> bool:
    return when is not None and time.monotonic() >= when


def wait_for(readers: Sequence[int], writers: Sequence[int], until: float | None) -> list[int]:
    """Those descriptors that are ready, or none at the time `until`."""
    while True:
        timeout = None if until is None else min(max(until - time.monotonic(), 0), _LONGEST_WAIT)
        try:
            readable, writable, _ = select.select(readers, writers, (), timeout)  # macOS cannot poll /dev/tty
            ready = readable + writable
        except ValueError:  # a program with many open files has descriptors beyond select's range
            ready = _poll(readers, writers, timeout)
        if ready or has_passed(until):
            return ready


def _poll(readers: Sequence[int], writers: Sequence[int], timeout: float | None) -> list[int]:
    poller = select.poll()
    for descriptors, event in ((readers, select.POLLIN), (writers, select.POLLOUT)):
        for descriptor in descriptors:
            poller.register(descriptor, event)
    return [descriptor for descriptor, _ in poller.poll(None if timeout is None else timeout * 1000)]
