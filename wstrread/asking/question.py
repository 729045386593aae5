"""What asking at a terminal and reading a pipe have in common."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial

from ..display.cells import Glyphs
from ..editing.limit import make_limit
from ..errors import Failure
from ..result import Result, Status
from ..text.encodings import can_encode, canonical_encoding, locale_encoding, unencodable
from ..waiting import Wait
from .options import Options
from .validation import Validator, objection_from

HoldSignals = Callable[[], AbstractContextManager[object]]


class Question:
    """One call: its options, what follows from them, and what has happened that the result must tell."""

    def __init__(self, options: Options, deadline: float | None) -> None:
        self.options = options
        self.deadline = deadline
        self.output_encoding = locale_encoding()
        self.input_encoding = canonical_encoding(options.encoding) if options.encoding else self.output_encoding
        self.glyphs = Glyphs()
        self.limit = make_limit(options.limit, options.unit, self.output_encoding, self.glyphs.width)
        self.overflow = False
        self._warnings: dict[str, None] = {}

    def warn(self, message: str) -> None:
        self._warnings[message] = None

    def answer_for(self, text: str) -> str:
        return text or self.options.default or ""

    def validator(self, wait: Wait, hold_signals: HoldSignals) -> Validator:
        """A check command is waited for with signals held, so that it is ended before we are."""
        check = self.options.check
        if check is None:
            return Validator(self.options, None)
        if callable(check):
            return Validator(self.options, partial(self._call, check))
        return Validator(self.options, partial(self._run, check, wait, hold_signals))

    def result(self, status: Status, text: str = "", error: str | None = None) -> Result:
        """`text` is the answer, or what was typed so far."""
        options = self.options
        if status is Status.OK and options.history is not None:
            from ..files.line_files import HistoryFile

            HistoryFile(options.history, self.warn).append(text)
        answers = {
            Status.OK: text,
            Status.KEY_RESIZE: text,
            Status.WEOF: options.default,
            Status.TIMEOUT: options.default,
        }
        typed = text if status is Status.TIMEOUT and not options.is_secret else None
        return Result(status, answers.get(status), self.overflow, typed, error, tuple(self._warnings))

    def _call(self, function: Callable[[str], object], answer: str) -> str | None:
        from .check_command import call_until

        return call_until(partial(objection_from, function, answer), self.deadline)

    def _run(self, command: str, wait: Wait, hold_signals: HoldSignals, answer: str) -> str | None:
        from .check_command import could_not_run, run_command

        if not can_encode(answer, self.output_encoding):
            raise Failure(unencodable(self.output_encoding))
        with hold_signals():
            status, output = run_command(command, answer, self.output_encoding, wait, self.deadline)
        if could_not_run(command, status):
            said = "" if self.options.is_secret else output.strip().partition("\n")[0]
            raise Failure(f"cannot run the --check command: {said or f'sh ended with status {status}'}")
        return output if status else None
