"""How many columns a grapheme cluster takes on real terminals, which often differ."""

import re
from functools import lru_cache

from ..quirks import Quirks
from ..text.clusters import is_emoji_sequence, is_regional_indicator, split_clusters
from ..text.new_characters import category_in_unicode_14
from ..text.widths import ambiguous_width, measure, unicode_width

_COMMON_TERMINALS = ("xterm", "vte", "kitty")


def possible_widths(cluster: str, quirks: Quirks) -> set[int]:
    """The widths that terminals give a printable cluster. If there are several, the cluster is called disputed."""
    ambiguous, base = ambiguous_width(), cluster[0]
    # Terminals agree on a letter with no mark. Measuring it only once is quicker, and Chinese has thousands of them.
    if cluster == base and category_in_unicode_14(base) in ("Lo", "Ll", "Lu"):
        return {measure(cluster, ambiguous, False)}
    by_code_point = _width_by_code_point(cluster)
    widths = {
        by_code_point,
        *(measure(cluster, ambiguous, name) for name in (False, quirks.program, *_COMMON_TERMINALS)),
    }
    if quirks.spells_joiners:
        widths.add(by_code_point + len("<200d>") * sum(category_in_unicode_14(char) == "Cf" for char in cluster))
    # A terminal may not know a character that Unicode 14 had left unassigned.
    if is_regional_indicator(base) or category_in_unicode_14(base) == "Cn":
        widths |= {1, 2}
    return widths


def least_width(text: str, quirks: Quirks) -> int:
    """The columns of printable text on the terminal that draws it narrowest."""
    if text.isascii():
        return len(text)
    return sum(min(possible_widths(cluster, quirks)) for cluster in split_clusters(text))


def expected_width(cluster: str, quirks: Quirks) -> int:
    """The columns to set aside for a cluster on this terminal. In doubt, the most: a gap hides nothing."""
    if quirks.widths == "joining" and is_emoji_sequence(cluster):
        return max(unicode_width(cluster), _width_by_code_point(re.sub("\u200d.", "", cluster)))
    if quirks.widths == "measured" and _has_corrections(quirks.program):
        return measure(cluster, ambiguous_width(), quirks.program)
    return max(possible_widths(cluster, quirks))


def _width_by_code_point(cluster: str) -> int:
    """As the C library counts, which gives a spacing mark a column of its own."""
    ambiguous = ambiguous_width()
    return sum(1 if category_in_unicode_14(char) == "Mc" else measure(char, ambiguous, None) for char in cluster)


@lru_cache
def _has_corrections(terminal: str) -> bool:
    from wcwidth import list_term_programs

    return terminal in list_term_programs()
