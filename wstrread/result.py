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


class Failure(OSError):
    """Ends the call with ERR. The message gives the cause and the remedy."""


class HangUp(Failure):
    def __init__(self) -> None:
        super().__init__("the terminal is gone")


class TimedOut(Exception):
    """The time for the whole call ran out while it waited for something other than a key."""
