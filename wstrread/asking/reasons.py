"""Which of the script's own reasons, from --error, is for which rule."""

from ..errors import OptionError
from .options import Options, listed


def own_reason(options: Options, rule: str, index: int) -> str:
    """The script's reason for a rule, or "" if the rule keeps its usual one.

    A rule is named by its option. `index` tells several patterns, or several checks, apart.
    """
    errors: list[str] = list(listed(options.error))
    if not errors:
        return ""
    if len(errors) > 1 and len(errors) == len(listed(options.match)):
        return errors[index] if rule == "match" else ""
    return errors[-1] if rule != "confirm" or _is_meant_for_mismatch(options) else ""


def check_error_list(options: Options) -> None:
    """A list that is given to `read_line` must fit the patterns. The command takes any number of --error."""
    errors, patterns = len(listed(options.error)), len(listed(options.match))
    if errors > 1 and errors != patterns:
        message = "{} must be one reason, or one for each pattern of {}"
        raise OptionError(message, "error", "match", detail=f"got {errors} for {patterns}")


def _is_meant_for_mismatch(options: Options) -> bool:
    """With --confirm-prompt and nothing to validate, a reason for every rule can only be for entries that differ."""
    validates = options.required or options.range is not None or listed(options.match) or listed(options.check)
    return options.confirm_prompt is not None and not validates
