"""Which of the script's own reasons, from --error, is for which rule."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import pairwise

from ..errors import OptionError
from .options import Options, listed

_Rule = tuple[str, int]  # as in the arguments of `own_reason`

_ONE_RULE_EACH_TIME = ("match", "check", "allow")
_ONE_RULE_IN_ALL = {"required": "required", "range": "range", "confirm": "confirm", "confirm_prompt": "confirm"}


class PlacedErrors(list[str]):
    """The texts of several --error, with the names of all the options in the order of the command line."""

    def __init__(self, texts: Iterable[str], order: Iterable[str]) -> None:
        super().__init__(texts)
        self.order = list(order)


def own_reason(options: Options, rule: str, index: int) -> str:
    """The reason for a rule in a call that has an --error, or "" if the rule keeps its usual one.

    A rule is named by its option, and `index` says which --match, --check or --allow it is. A list with a text for
    each pattern is for the patterns. Failing that, texts that all stand right after rules are for those rules.
    Otherwise the last text, or the only one, is for every rule.
    """
    error = options.error
    texts: Sequence[str] = listed(error)
    if not isinstance(error, str) and len(texts) == len(listed(options.match)):
        return texts[index] if rule == "match" else ""
    if isinstance(error, PlacedErrors) and (by_rule := _by_rule_before(error)):
        return by_rule.get((rule, index), "")
    if rule == "confirm" and not _is_meant_for_mismatch(options):
        return ""
    return texts[-1]


def reason_while_typing(options: Options, index: int) -> str:
    """The reason to show when that --allow leaves a character out, or "" if none is sure to be about it."""
    is_placed = isinstance(options.error, PlacedErrors) and _by_rule_before(options.error)
    has_other_rule = _validates(options) or options.confirm_prompt is not None
    return own_reason(options, "allow", index) if is_placed or not has_other_rule else ""


def check_error_list(options: Options) -> None:
    """A list that is given to `read_line` must fit the patterns. The command takes any number of --error."""
    errors, patterns = len(listed(options.error)), len(listed(options.match))
    if errors > 1 and errors != patterns:
        message = "{} must be one reason, or one for each pattern of {}"
        raise OptionError(message, "error", "match", detail=f"got {errors} for {patterns}")


def _by_rule_before(errors: PlacedErrors) -> dict[_Rule, str] | None:
    """Each text under the rule that it stands right after. None if any of them stands elsewhere."""
    rules: list[_Rule] = []
    counts: Counter[str] = Counter()
    for before, name in pairwise(["", *errors.order]):
        if name != "error":
            counts[name] += 1
        elif before in _ONE_RULE_EACH_TIME:
            rules.append((before, counts[before] - 1))
        elif before in _ONE_RULE_IN_ALL:
            rules.append((_ONE_RULE_IN_ALL[before], 0))
        else:
            return None
    return dict(zip(rules, errors, strict=True))


def _is_meant_for_mismatch(options: Options) -> bool:
    """With --confirm-prompt and nothing to validate, a reason for every rule can only be for entries that differ."""
    return options.confirm_prompt is not None and not _validates(options)


def _validates(options: Options) -> bool:
    """Whether any rule judges the finished answer."""
    return bool(options.required or options.range is not None or listed(options.match) or listed(options.check))
