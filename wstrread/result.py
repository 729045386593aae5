"""How a call ends."""

import enum
from dataclasses import dataclass


class Status(enum.Enum):
    """Why reading ended."""

    OK = "OK"
    WEOF = "WEOF"
    ERR = "ERR"
    INVALID = "INVALID"
    KEY_RESIZE = "KEY_RESIZE"
    TIMEOUT = "TIMEOUT"
    CANCEL = "CANCEL"


@dataclass(frozen=True)
class Result:
    """What `read_line` returns."""

    status: Status
    text: str | None = None
    """The answer, or None where there is none."""
    overflow: bool = False
    """Whether the limit refused any input."""
    typed: str | None = None
    """After a timeout, the unfinished text, unless it is a secret."""
    error: str | None = None
    """The cause of ERR or INVALID."""
    warnings: tuple[str, ...] = ()
    """What went wrong without costing the answer."""
