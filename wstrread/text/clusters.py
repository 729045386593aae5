"""Grapheme clusters: what a reader takes for one character."""

import unicodedata
from collections.abc import Iterable

# Unicode's stream-safe format allows 30 marks on a base. Looking no further keeps endless runs of marks cheap.
LONGEST_CLUSTER = 32

_EMOJI_SUFFIXES = "\ufe0e\ufe0f\u20e3"  # text style, emoji style, keycap


def iter_clusters(text: str) -> Iterable[str]:
    if text.isascii() and "\r\n" not in text:
        return text
    from wcwidth import iter_graphemes  # as slow to import as click, and ASCII needs no table

    return iter_graphemes(text)


def split_clusters(text: str) -> list[str]:
    return list(iter_clusters(text))


def extend_cluster(cluster: str, text: str) -> list[str]:
    """The clusters of `cluster + text`, without rescanning the middle of an overlong `cluster`."""
    if len(cluster) <= 2 * LONGEST_CLUSTER:
        return split_clusters(cluster + text)
    ends = cluster[:LONGEST_CLUSTER] + cluster[-LONGEST_CLUSTER:]
    clusters = split_clusters(ends + text)
    clusters[0] = cluster + clusters[0][len(ends) :]
    return clusters


def continues_cluster(cluster: str, char: str) -> bool:
    return len(extend_cluster(cluster, char)) == 1


def is_regional_indicator(char: str) -> bool:
    """Two of them make a flag."""
    return "\U0001f1e6" <= char <= "\U0001f1ff"


def is_emoji_sequence(cluster: str) -> bool:
    """Tells joined, toned, flag and keycap emoji from letters with marks, which may hold a joiner too."""
    if len(cluster) == 1:
        return False
    if cluster[-1] in _EMOJI_SUFFIXES:
        return True
    # An emoji newer than Python's tables is unassigned there: Cn.
    pictorial = unicodedata.category(cluster[0]) in ("So", "Cn") or cluster[1] in _EMOJI_SUFFIXES
    return pictorial and not unicodedata.category(cluster[-1]).startswith("M")


def is_typed_with_more(cluster: str) -> bool:
    """True for half a flag, an emoji, and a letter that has no case and is not Chinese, Japanese or Korean."""
    base = cluster[0]
    if is_regional_indicator(base):
        return len(cluster) == 1
    if unicodedata.category(base) == "Lo":
        return unicodedata.east_asian_width(base) not in ("W", "H")
    return not base.isascii() and continues_cluster(base + "\u200d", "👍")  # a joiner links only emoji
