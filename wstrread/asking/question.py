"""What every source of an answer has in common."""

from ..display.prompt import parse_styles, plain_text
from ..errors import Failure, TimedOut
from ..outcome import Outcome, Status
from ..text.encodings import locale_encoding
from ..text.limit import Limit
from ..text.trimming import trim
from .options import Options
from .validation import plain_decimal


class Question:
    """Any one call, with or without a prompt: its options, what follows from them, and what the result must tell."""

    def __init__(self, options: Options, deadline: float | None) -> None:
        self.options = options
        self.deadline = deadline
        self.limit = Limit(options.limit, options.unit, locale_encoding())
        self.overflow = False
        self.lost_only_blanks = False  # the limit has cut a piped line, whose whole rest was seen to be blank
        self._warnings: dict[str, None] = {}

    @property
    def name(self) -> str | None:
        """What a message calls it. None if it has no prompt, header or title to show."""
        for text in (self.options.prompt, self.options.header, self.options.title):
            if words := plain_text(parse_styles(text, colour=False)).split():
                return f'the prompt "{" ".join(words)}"'
        return None

    def warn(self, message: str) -> None:
        self._warnings[message] = None

    def trimmed(self, text: str) -> str:
        return trim(text) if self.options.trim else text

    def answer_for(self, text: str) -> str:
        answer = self.trimmed(text) or self.options.default or ""
        if self.options.range is None:
            return answer
        # A space may have pushed digits past the limit: " 54321" would pass for 5432, and "1000 000" for 1000.
        # --auto-accept ends the line before the digits that do not fit can be seen.
        may_be_cut = self.limit.most is not None and (self.overflow or self.options.auto_accept)
        is_whole = self.lost_only_blanks or not may_be_cut
        return plain_decimal(answer.strip() if is_whole else answer) or answer

    def result(self, status: Status, text: str = "", error: str | None = None) -> Outcome:
        """`text` is the answer, or what was typed so far."""
        options = self.options
        if status is Status.OK and options.history is not None:
            from ..files.history_file import HistoryFile

            HistoryFile(options.history, self.warn).append(text)
        default = None if options.default is None else self.answer_for("")
        answers = {Status.OK: text, Status.KEY_RESIZE: text, Status.WEOF: default, Status.TIMEOUT: default}
        typed = text if status is Status.TIMEOUT and not options.is_secret else None
        return Outcome(status, answers.get(status), self.overflow, typed, error, tuple(self._warnings))

    def cut_short(self, cause: Failure | TimedOut, text: str = "") -> Outcome:
        if isinstance(cause, TimedOut):
            return self.result(Status.TIMEOUT, text)
        return self.result(Status.ERR, error=str(cause))
