"""A text stream that a Python program has put in place of `sys.stdin`, as tests do."""

import contextlib
import sys
from typing import TextIO

from ..errors import Failure
from ..outcome import Status
from ..text.limit import CEILING
from ..waiting import STDIN


def replaced_stdin() -> TextIO | None:
    """None too for a new wrapper of the real one, and for a terminal, where a secret must be hidden."""
    stream = sys.stdin
    if stream is sys.__stdin__:
        return None
    with contextlib.suppress(AttributeError, OSError, ValueError):
        if stream.fileno() == STDIN or stream.isatty():
            return None
    with contextlib.suppress(AttributeError, OSError, ValueError):
        if stream.readable() and isinstance(stream.read(0), str):
            return stream
    return None


def read_stream(stream: TextIO) -> tuple[Status, str]:
    """One line, by the rules for a pipe."""
    try:
        line = stream.readline(CEILING + len("\ufeff\r\n"))
    except UnicodeError:  # its message would quote the line
        raise Failure("the line on sys.stdin cannot be decoded; open it in its own encoding") from None
    except OSError as error:
        raise Failure(f"cannot read sys.stdin: {error}") from None
    line = line.removeprefix("\ufeff")
    text = line.removesuffix("\n").removesuffix("\r")
    if "\0" in text:
        raise Failure("the line on sys.stdin holds a NUL; open it in its own encoding")
    if len(text) > CEILING:
        raise Failure(f"the line on sys.stdin is longer than the ceiling of {CEILING:,} characters")
    return Status.OK if line else Status.WEOF, text
