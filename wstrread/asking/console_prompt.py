"""Showing the prompt where there is no terminal but perhaps a person, as in an IDE's console."""

import contextlib
import sys
import threading
from collections.abc import Iterator
from typing import TextIO

from ..display.controls import DUMB, Controls
from ..display.opening import opening_lines
from ..display.prompt import plain_text
from ..files.replaced_stdin import may_block
from ..waiting import STDIN, flush_stdout, wait_for
from .choose_prompt import make_prompt
from .options import Options

_STREAM_PATIENCE = 0.1


@contextlib.contextmanager
def prompt_unless_line_waits(options: Options, stream: TextIO | None) -> Iterator[None]:
    """Around the reading of descriptor 0, or of a `stream` in its place. Only reading shows whether that has a line."""
    timer = threading.Timer(_STREAM_PATIENCE, _write_prompt, [options])
    if stream is None:
        with contextlib.suppress(OSError):  # reading will report it
            if not wait_for([STDIN], (), 0):
                _write_prompt(options)
    elif may_block(stream):
        with contextlib.suppress(RuntimeError):  # Python 3.12 may refuse a new thread in an atexit handler
            timer.start()
    try:
        yield
    finally:
        timer.cancel()


def _write_prompt(options: Options) -> None:
    lines = opening_lines(make_prompt(options, Controls(DUMB)))
    flush_stdout()
    with contextlib.suppress(AttributeError, OSError, ValueError):  # the program may have closed it, or have none
        sys.stderr.write("\n".join(map(plain_text, lines)))
        sys.stderr.flush()
