"""How many columns a grapheme cluster takes, by Unicode."""

import os
from functools import lru_cache

from .clusters import LONGEST_CLUSTER, split_clusters
from .spelling import spell_cluster

TAB_SIZE = 8


def ambiguous_width() -> int:
    return 2 if os.environ.get("WSTRREAD_AMBIGUOUS_WIDTH") == "2" else 1


def unicode_width(cluster: str) -> int:
    """The columns of a cluster as it is shown, with controls spelled out and a tab at its widest."""
    if cluster == "\t":
        return TAB_SIZE
    cluster = cluster[:LONGEST_CLUSTER]
    shown = spell_cluster(cluster) or cluster
    return len(shown) if shown.isascii() else measure(shown, ambiguous_width(), False)


def text_width(text: str) -> int:
    return sum(map(unicode_width, split_clusters(text)))


@lru_cache(maxsize=1 << 14)
def measure(text: str, ambiguous: int, terminal: str | bool | None) -> int:
    """With wcwidth's corrections for `terminal`, or with none if False. With None, `text` is a lone code point."""
    from wcwidth import wcstwidth, wcwidth

    if terminal is None:
        return max(wcwidth(text, ambiguous_width=ambiguous), 0)
    return max(wcstwidth(text, ambiguous_width=ambiguous, term_program=terminal), 0)
