"""What `read_line` returns."""

from dataclasses import dataclass

from .outcome import Status


@dataclass(frozen=True)
class Result:
    """How reading ended, and with what."""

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
