"""How many columns a grapheme cluster takes: by Unicode, and on real terminals, which often differ."""

import os
import re
import unicodedata
from functools import lru_cache

from ..quirks import Quirks, Widths
from .clusters import LONGEST_CLUSTER, is_emoji_sequence, split_clusters
from .spelling import spell_cluster

TAB_SIZE = 8

_COMMON_TERMINALS = ("xterm", "vte", "kitty")


def ambiguous_width() -> int:
    return 2 if os.environ.get("WSTRREAD_AMBIGUOUS_WIDTH") == "2" else 1


def unicode_width(cluster: str) -> int:
    """The columns of a cluster as it is shown, with controls spelled out and a tab at its widest."""
    if cluster == "\t":
        return TAB_SIZE
    cluster = cluster[:LONGEST_CLUSTER]
    shown = spell_cluster(cluster) or cluster
    return len(shown) if shown.isascii() else _width(shown, ambiguous_width(), False)


def text_width(text: str) -> int:
    return sum(map(unicode_width, split_clusters(text)))


def possible_widths(cluster: str, quirks: Quirks) -> set[int]:
    """The widths that terminals give a printable cluster. If there are several, the cluster is called disputed."""
    ambiguous, base = ambiguous_width(), cluster[0]
    if cluster == base and unicodedata.category(base) in ("Lo", "Ll", "Lu"):  # all agree, and a text has thousands
        return {_width(cluster, ambiguous, False)}
    by_code_point = _width_by_code_point(cluster)
    widths = {
        by_code_point,
        *(_width(cluster, ambiguous, name) for name in (False, quirks.program, *_COMMON_TERMINALS)),
    }
    if quirks.spells_joiners:
        widths.add(by_code_point + len("<200d>") * sum(unicodedata.category(char) == "Cf" for char in cluster))
    is_flag = "\U0001f1e6" <= base <= "\U0001f1ff"
    if is_flag or unicodedata.category(base) == "Cn":  # a character newer than Python's tables is new to terminals too
        widths |= {1, 2}
    return widths


def least_width(text: str, quirks: Quirks) -> int:
    """The columns of printable text on the terminal that draws it narrowest."""
    if text.isascii():
        return len(text)
    return sum(min(possible_widths(cluster, quirks)) for cluster in split_clusters(text))


def expected_width(cluster: str, quirks: Quirks) -> int:
    """The columns to set aside for a cluster on this terminal. In doubt, the most: a gap hides nothing."""
    if quirks.widths is Widths.JOINING and is_emoji_sequence(cluster):
        return max(unicode_width(cluster), _width_by_code_point(re.sub("\u200d.", "", cluster)))
    if quirks.widths is Widths.MEASURED and _has_corrections(quirks.program):
        return _width(cluster, ambiguous_width(), quirks.program)
    return max(possible_widths(cluster, quirks))


def _width_by_code_point(cluster: str) -> int:
    """As the C library counts, which gives a spacing mark a column of its own."""
    ambiguous = ambiguous_width()
    return sum(1 if unicodedata.category(char) == "Mc" else _width(char, ambiguous, None) for char in cluster)


@lru_cache(maxsize=1 << 14)
def _width(text: str, ambiguous: int, terminal: str | bool | None) -> int:
    """With wcwidth's corrections for `terminal`, or with none if False. With None, `text` is a lone code point."""
    from wcwidth import wcstwidth, wcwidth

    if terminal is None:
        return max(wcwidth(text, ambiguous_width=ambiguous), 0)
    return max(wcstwidth(text, ambiguous_width=ambiguous, term_program=terminal), 0)


@lru_cache
def _has_corrections(terminal: str) -> bool:
    from wcwidth import list_term_programs

    return terminal in list_term_programs()
