"""Calling a function under a deadline."""

import contextvars
import time
from collections.abc import Callable
from concurrent.futures import Future
from threading import Thread
from typing import TypeVar

from ..errors import TimedOut
from ..waiting import has_passed

_LOOK = 0.1  # how often a thread that waits for a function looks at the clock

_Value = TypeVar("_Value")


def call_until(function: Callable[[], _Value], deadline: float | None) -> _Value:
    """Python cannot interrupt a function, so under a deadline it runs on a thread that can be left behind."""
    if deadline is None:
        return function()
    future: Future[_Value] = Future()

    def call() -> None:
        try:
            future.set_result(function())
        except BaseException as error:
            future.set_exception(error)

    thread = Thread(target=contextvars.copy_context().run, args=[call], daemon=True)
    try:
        thread.start()
    except RuntimeError:  # Python 3.12 may refuse a new thread in an atexit handler
        return function()
    while thread.is_alive():
        if has_passed(deadline):
            raise TimedOut
        thread.join(min(deadline - time.monotonic(), _LOOK))
    return future.result()
