"""What --trim drops."""

import re

_LEADING = r"^[\s\ufeff\u200b]+"


def trim_start(text: str) -> str:
    return re.sub(_LEADING, "", text)


def trim(text: str) -> str:
    """The end is trimmed as a start, since a pattern for it would take quadratic time on a long run of inner spaces."""
    return trim_start(trim_start(text)[::-1])[::-1]
