"""How a call ends."""

import enum
from typing import NamedTuple


class Status(enum.Enum):
    """Why reading ended."""

    OK = "OK"
    WEOF = "WEOF"
    ERR = "ERR"
    INVALID = "INVALID"
    KEY_RESIZE = "KEY_RESIZE"
    TIMEOUT = "TIMEOUT"
    CANCEL = "CANCEL"


class Outcome(NamedTuple):
    """What the library gives as a Result. That is a dataclass, and loading that module would slow the command."""

    status: Status
    text: str | None = None
    overflow: bool = False
    typed: str | None = None
    error: str | None = None
    warnings: tuple[str, ...] = ()
    unseen_prompt: str | None = None  # its name, for the command's line about INVALID or WEOF with nobody to ask
