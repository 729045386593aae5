"""Calls from several threads take turns, or each would restore the modes that the other had set."""

import contextlib
import os
import threading
import time
from collections.abc import Iterator
from contextvars import ContextVar

from ..errors import TimedOut

_lock = threading.Lock()
_has_turn = ContextVar("has_turn", default=False)  # a check that asks too must not wait for its caller


@contextlib.contextmanager
def one_at_a_time(deadline: float | None) -> Iterator[None]:
    if _has_turn.get():
        yield
        return
    lock = _lock
    seconds = -1 if deadline is None else min(max(deadline - time.monotonic(), 0), threading.TIMEOUT_MAX)
    if not lock.acquire(timeout=seconds):
        raise TimedOut
    _has_turn.set(True)
    try:
        yield
    finally:
        _has_turn.set(False)
        lock.release()


def _forget_other_threads() -> None:
    global _lock
    _lock = threading.Lock()


os.register_at_fork(after_in_child=_forget_other_threads)
