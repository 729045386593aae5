"""What `read_line` returns."""

from dataclasses import dataclass

from .outcome import Status

_MEANINGS = {
    Status.WEOF: "the input ended",
    Status.TIMEOUT: "the time ran out",
    Status.CANCEL: "the person cancelled",
    Status.KEY_RESIZE: "the terminal was resized",
}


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

    @property
    def answer(self) -> str:
        """The text, if the status is OK. Otherwise it raises NoAnswer."""
        if self.status is not Status.OK or self.text is None:
            raise NoAnswer(self)
        return self.text


class NoAnswer(Exception):
    """Reading ended with another status than OK. `result` is the Result."""

    def __init__(self, result: Result) -> None:
        super().__init__()
        self.result = result

    def __str__(self) -> str:
        """It leaves out the text, which may be a secret."""
        status = self.result.status
        cause = self.result.error or _MEANINGS.get(status)
        return f"{status.name}: {cause}" if cause else status.name

    def __reduce__(self) -> tuple[type["NoAnswer"], tuple[Result]]:
        return NoAnswer, (self.result,)
