"""Calls from several threads take turns, or each would restore the modes that the other had set."""

import contextlib
import os
import threading
import time
from collections.abc import Iterator
from contextvars import ContextVar

from ..errors import TimedOut


class _Turn:
    """Other threads get copies of the context, which may outlive the call. They all share this object."""

    is_over = False


_lock = threading.Lock()
_turn: ContextVar[_Turn] = ContextVar("turn")  # a check that asks too must not wait for its caller


@contextlib.contextmanager
def one_at_a_time(deadline: float | None) -> Iterator[None]:
    callers_turn = _turn.get(None)
    if callers_turn and not callers_turn.is_over:
        yield
        return
    lock = _lock
    seconds = -1 if deadline is None else min(max(deadline - time.monotonic(), 0), threading.TIMEOUT_MAX)
    if not lock.acquire(timeout=seconds):
        raise TimedOut
    turn = _Turn()
    _turn.set(turn)
    try:
        yield
    finally:
        turn.is_over = True
        lock.release()


def _forget_other_threads() -> None:
    global _lock
    _lock = threading.Lock()


os.register_at_fork(after_in_child=_forget_other_threads)
