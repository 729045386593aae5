"""Whether an answer will do, and if not, why."""

import re
from collections.abc import Callable, Iterable
from typing import NamedTuple

from .options import Options

_LONGEST_REASON = 500
_HIDDEN = "***"
_REJECTED = "the answer was not accepted"


class Validator(NamedTuple):
    options: Options
    check: Callable[[str], str | None] | None  # gives what it has to say against an answer

    def reason(self, answer: str) -> str | None:
        """Why the answer is rejected, or None. A secret is never part of the reason."""
        options = self.options
        if options.required and not answer:
            reason = "an answer is required"
        elif options.match is not None and not re.fullmatch(options.match, answer):
            reason = f"the answer must match {options.match}"
        elif self.check and (said := self.check(answer)) is not None:
            reason = _first_line(_without(answer, said) if options.is_secret else said) or _REJECTED
        else:
            return None
        return options.error or reason

    def refused_characters(self, text: Iterable[str]) -> str | None:
        """The reason against text that did not pass through the editor, if --allow would have refused any of it."""
        if all(map(self.options.allows, set(text))):
            return None
        return self.options.error or f"each character must match {self.options.allow}"


def objection_from(function: Callable[[str], object], answer: str) -> str | None:
    """A Python check accepts with a true value, and rejects with a false one or with a string, the reason."""
    verdict = function(answer)
    if isinstance(verdict, str):
        return verdict
    return None if verdict else ""


def _without(secret: str, text: str) -> str:
    # A check that reads with the shell's `read` echoes it without its outer spaces, and line by line.
    for part in filter(None, map(str.strip, secret.split("\n"))):
        text = text.replace(part, _HIDDEN)
    return text


def _first_line(text: str) -> str:
    return text.lstrip("\r\n").partition("\n")[0].rstrip()[:_LONGEST_REASON]
