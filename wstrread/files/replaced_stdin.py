"""A text stream that a Python program has put in place of `sys.stdin`, as tests do."""

import contextlib
import os
import sys
from typing import Any, TextIO

from ..errors import Failure
from ..outcome import Status
from ..text.limit import CEILING
from ..waiting import STDIN


def replaced_stdin() -> TextIO | None:
    """None too for a terminal, where a secret must be hidden, and for a stream that is not the program's own."""
    stream = sys.stdin
    if stream is sys.__stdin__:
        return None
    with contextlib.suppress(AttributeError, OSError, ValueError):
        if stream.fileno() == STDIN or stream.isatty() or _is_from_multiprocessing(stream) or _reopens_stdin(stream):
            return None
    with contextlib.suppress(AttributeError, OSError, ValueError):
        if stream.readable() and isinstance(stream.read(0), str):
            return stream
    return None


def _is_from_multiprocessing(stream: Any) -> bool:
    """It gives each child /dev/null, opened with closefd=False, and leaves descriptor 0 as it was."""
    module = sys.modules.get("multiprocessing")
    if not (module and module.parent_process()):
        return False
    return os.path.samestat(os.fstat(stream.fileno()), os.stat(os.devnull)) and not stream.buffer.raw.closefd


def _reopens_stdin(stream: TextIO) -> bool:
    """Its buffer would take the next reader's line too. The same file under its own name is the program's."""
    has_own_name = isinstance(stream.name, str) and not stream.name.endswith(("/dev/stdin", "/fd/0"))
    return not has_own_name and os.path.sameopenfile(stream.fileno(), STDIN)


def read_stream(stream: TextIO) -> tuple[Status, str]:
    """One line, with its end."""
    try:
        line = stream.readline(CEILING + len("\ufeff\r\n")).removeprefix("\ufeff")
    except UnicodeError:  # its message would quote the line
        raise Failure("the line on sys.stdin cannot be decoded; open it in its own encoding") from None
    except OSError as error:
        raise Failure(f"cannot read sys.stdin: {error}") from None
    if "\0" in line:
        raise Failure("the line on sys.stdin holds a NUL; open it in its own encoding")
    return Status.OK if line else Status.WEOF, line
