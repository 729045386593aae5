"""Whether an answer will do, and if not, why."""

import re
import signal
from collections.abc import Callable, Iterable
from contextlib import AbstractContextManager
from functools import partial
from types import FrameType

from ..errors import Failure, TimedOut
from ..terminal.dispositions import Disposition
from ..terminal.signals import on_main_thread
from ..text.encodings import can_encode, locale_encoding, to_system, unencodable
from ..waiting import Wait, after, earliest, has_passed
from .options import Bounds, Check, Options, listed, parse_range

_LONGEST_REASON = 500
_REJECTED = "the answer was not accepted"
_TELLTALE_RUN = 4  # so many characters in a row of a secret give it away
_MATCH_TICK = 0.05  # seconds of processor time between two looks at the clock
_CHILD_START = 1.0  # what a matching process is granted even after the deadline
_LONGEST_NUMBER = 4000  # digits; int() refuses many more, and no bound is nearly so long

HoldSignals = Callable[[], AbstractContextManager[object]]


class Validator:
    """A child process is waited for with signals held, so that it is ended before we are."""

    def __init__(self, options: Options, deadline: float | None, wait: Wait, hold_signals: HoldSignals) -> None:
        self._options = options
        self._deadline = deadline
        self._wait = wait
        self._hold_signals = hold_signals

    def reason(self, answer: str) -> str | None:
        """Why the answer is rejected, or None. A secret is never part of the reason."""
        options, bounds = self._options, parse_range(self._options.range)
        range_reason = None
        if bounds and not _is_within(answer, bounds):
            range_reason = options.reason_for("range", _describe(bounds))
        if options.required and not answer:  # --range rejects it too, and says more than our usual reason
            return options.reason_for("required", range_reason or "an answer is required")
        if range_reason:
            return range_reason
        for index, pattern in enumerate(map(re.compile, listed(options.match))):
            if not self._matches(pattern, answer):
                usual = f"the answer is not in the expected form (pattern: {pattern.pattern})"
                return options.reason_for("match", usual, index)
        for index, check in enumerate(listed(options.check)):
            if (said := self._objection(check, answer)) is not None:
                said = said.lstrip("\r\n").partition("\n")[0].rstrip()[:_LONGEST_REASON]
                usual = _REJECTED if not said or (options.is_secret and _gives_away(answer, said)) else said
                return options.reason_for("check", usual, index)
        return None

    def refused_characters(self, text: Iterable[str]) -> str | None:
        """The reason against text that did not pass through the editor, if --allow would have refused any of it."""
        chars = set(text)
        for index, pattern in enumerate(listed(self._options.allow)):
            if not all(re.fullmatch(pattern, char) for char in chars):
                return self._options.reason_for("allow", f"each character must match {pattern}", index)
        return None

    def reason_for_leaving_out(self, chars: Iterable[str]) -> str:
        """What to tell the person about the first of these that --allow refuses and has a reason for, if any."""
        patterns = listed(self._options.allow)
        reasons = [self._options.reason_for("left out", "", index) for index in range(len(patterns))]
        for char in dict.fromkeys(chars):
            for pattern, reason in zip(patterns, reasons, strict=True):
                if reason and not re.fullmatch(pattern, char):
                    return reason
        return ""

    def _matches(self, pattern: re.Pattern[str], answer: str) -> bool:
        """A pattern can backtrack for years, and Python lets only a signal interrupt it."""
        deadline = earliest(self._deadline, after(self._options.idle_timeout))
        if deadline is None:
            return re.fullmatch(pattern, answer) is not None
        if not on_main_thread() or not Disposition(signal.SIGVTALRM).is_default:
            from .check_command import match_in_child

            with self._hold_signals():
                return match_in_child(pattern, answer, self._wait, max(deadline, after(_CHILD_START) or 0))

        def look_at_clock(number: int, frame: FrameType | None) -> None:
            if has_passed(deadline):
                raise TimedOut

        signal.signal(signal.SIGVTALRM, look_at_clock)
        try:
            signal.setitimer(signal.ITIMER_VIRTUAL, _MATCH_TICK, _MATCH_TICK)
            return re.fullmatch(pattern, answer) is not None
        finally:
            signal.setitimer(signal.ITIMER_VIRTUAL, 0)
            signal.signal(signal.SIGVTALRM, signal.SIG_DFL)

    def _objection(self, check: Check, answer: str) -> str | None:
        """What a check has to say against the answer, which may be nothing. None if it accepts."""
        from .check_command import run_command
        from .timed_call import call_until

        if callable(check):
            return call_until(partial(_objection_from, check, answer), self._deadline)
        encoding = locale_encoding()
        if not can_encode(answer, encoding):
            raise Failure(unencodable(encoding))
        with self._hold_signals():
            status, output, has_run = run_command(check, to_system(answer + "\n"), self._wait, self._deadline)
        said = output.decode(encoding, "surrogateescape")
        if not has_run:
            said = "" if self._options.is_secret else said.strip().partition("\n")[0]
            raise Failure(f"cannot run the --check command: {said or f'sh ended with status {status}'}")
        return said if status else None


def plain_decimal(text: str) -> str | None:
    """A whole number in ASCII digits without its plus sign and leading zeros. None for any other text."""
    if not re.fullmatch("[+-]?[0-9]+", text):
        return None
    digits = text.lstrip("+-0")
    if not digits:
        return "0"
    return "-" + digits if text.startswith("-") else digits


def _is_within(answer: str, bounds: Bounds) -> bool:
    decimal, (least, most) = plain_decimal(answer), bounds
    if decimal is None:
        return False
    number = int(decimal[:_LONGEST_NUMBER])
    return (least is None or least <= number) and (most is None or number <= most)


def _describe(bounds: Bounds) -> str:
    least, most = bounds
    if least is not None and most is not None:
        return f"enter a whole number from {least} to {most}"
    if least is not None:
        return f"enter a whole number, {least} or more"
    return "enter a whole number" + ("" if most is None else f", {most} or less")


def _objection_from(function: Callable[[str], object], answer: str) -> str | None:
    """A Python check accepts with a true value, and rejects with a false one or with a string, the reason."""
    verdict = function(answer)
    if isinstance(verdict, str):
        return verdict
    return None if verdict else ""


def _gives_away(secret: str, text: str) -> bool:
    """The shell's `read` drops backslashes and outer spaces, so a check may repeat the secret without them."""
    for form in filter(None, {secret, " ".join(secret.replace("\\", "").split()), *secret.split("\n")}):
        run = min(len(form), _TELLTALE_RUN)
        if any(text[start : start + run] in form for start in range(len(text) - run + 1)):
            return True
    return False
