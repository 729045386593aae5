"""Which of the script's own reasons is for which rule. Both fronts settle that here, before they ask."""

import reprlib
from collections import Counter
from collections.abc import Iterable

from .asking.options import Options, Reasons, Rule, listed
from .errors import OptionError

_ONE_RULE_EACH_TIME = ("match", "check", "allow")
_ONE_RULE_IN_ALL = {"required": "required", "range": "range", "confirm": "confirm", "confirm_prompt": "confirm"}


def reasons_from_flags(options: Options, errors: Iterable[str], flag_order: Iterable[str]) -> Reasons:
    """An --error is for the nearest rule before it, and one before any rule is for all that have none of their own."""
    texts, general = iter(errors), ""
    own: dict[Rule, str] = {}
    counts: Counter[str] = Counter()
    rule: Rule | None = None
    for name in flag_order:
        if name in _ONE_RULE_EACH_TIME:
            rule = (name, counts[name])
            counts[name] += 1
        elif name in _ONE_RULE_IN_ALL:
            rule = (_ONE_RULE_IN_ALL[name], 0)
        elif name == "error" and rule:
            own[rule] = next(texts)
        elif name == "error":
            general = next(texts)
    while_typing = {("left out", index): text for (name, index), text in own.items() if name == "allow"}
    return {**_for_every_rule(options, general), **own, **while_typing}


def reasons_from_keyword(options: Options, error: object) -> Reasons:
    """A string is for every rule, and a list has one for each pattern of `match`. Raises OptionError for all else."""
    if isinstance(error, str):
        return _for_every_rule(options, error)
    texts, patterns = listed(error), listed(options.match)
    for text in texts:
        if not isinstance(text, str):
            raise OptionError(
                "{} must be a string of text", "error", detail=f"got {reprlib.repr(text)}", given=type(text)
            )
    if texts and len(texts) != len(patterns):
        message = "{} must be a string, or a list with one reason for each pattern of {}"
        raise OptionError(message, "error", "match", detail=f"got {len(texts)} for {len(patterns)}")
    return {("match", index): text for index, text in enumerate(texts)}


def _for_every_rule(options: Options, text: str) -> Reasons:
    """One text for all the rules.

    It shows for a refused key, or for entries that differ, only if it cannot be about a rule that judges the answer.
    Even then it goes to just one of the two, since no wording fits both.
    """
    rules = [(name, 0) for name in _ONE_RULE_IN_ALL.values() if name != "confirm"]
    rules += [(name, index) for name in _ONE_RULE_EACH_TIME for index in range(len(listed(getattr(options, name))))]
    if not _judges_answer(options):
        patterns = listed(options.allow)
        if options.confirm_prompt is not None or not patterns:
            rules.append(("confirm", 0))
        else:
            rules += [("left out", index) for index in range(len(patterns))]
    return dict.fromkeys(rules, text)


def _judges_answer(options: Options) -> bool:
    return bool(options.required or options.range is not None or listed(options.match) or listed(options.check))
