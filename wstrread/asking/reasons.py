"""Which of the script's own reasons, from --error, is for which rule."""

from collections import Counter
from collections.abc import Iterable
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

    A rule is named by its option. `index` tells several patterns, or several checks, apart.
    """
    errors: list[str] = list(listed(options.error))
    if len(errors) > 1 and len(errors) == len(listed(options.match)):
        return errors[index] if rule == "match" else ""
    if isinstance(options.error, PlacedErrors) and (by_rule := _by_rule_before(options.error)):
        return by_rule.get((rule, index), "")
    return errors[-1] if rule != "confirm" or _is_meant_for_mismatch(options) else ""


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
    validates = options.required or options.range is not None or listed(options.match) or listed(options.check)
    return options.confirm_prompt is not None and not validates
