"""Shortening the labels of candidates that are wider than a row, so that they can still be told apart."""

from collections.abc import Iterable, Sequence
from itertools import takewhile

from ..text.clusters import LONGEST_CLUSTER, continues_cluster, iter_clusters, split_clusters
from .glyphs import Glyphs

_DOTS = "..."


def shortened(glyphs: Glyphs, labels: Sequence[str], width: int, whole_list: Sequence[str]) -> Sequence[str]:
    """Dots replace as much as is needed of the start that the `whole_list` shares, and then an end that is too long.

    The middle is never cut out, since the names of cloud resources differ just there.
    """
    if all(_fits(glyphs, label, width) for label in labels):
        return labels
    shared = _shared_start(whole_list)
    if len(_within(glyphs, shared, len(_DOTS))) < len(shared):  # or the dots would gain nothing
        length = sum(map(len, shared))
        rests = [label[length:] for label in labels]
        room = width - len(_DOTS) - max(_columns_up_to(glyphs, rest, width) for rest in rests)
        kept = "".join(reversed(_within(glyphs, reversed(shared), room)))
        labels = [_DOTS + kept + rest for rest in rests]
    return [label if _fits(glyphs, label, width) else _cut_end(glyphs, label, width) for label in labels]


def _shared_start(labels: Sequence[str]) -> list[str]:
    """In whole clusters: two flags may share their first half, and two letters all but an accent."""
    first, last = min(labels), max(labels)
    length = sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], zip(first, last, strict=False)))
    shared = split_clusters(first[:length])
    following = {label[length] for label in labels if len(label) > length}
    if shared and any(continues_cluster(shared[-1], char) for char in following):
        shared.pop()
    return shared


def _cut_end(glyphs: Glyphs, label: str, width: int) -> str:
    return "".join(_start_within(glyphs, label, width - len(_DOTS))) + _DOTS[:width]


def _fits(glyphs: Glyphs, text: str, width: int) -> bool:
    return "".join(_start_within(glyphs, text, width)) == text


def _columns_up_to(glyphs: Glyphs, text: str, most: int) -> int:
    return sum(len(glyphs[cluster].cells) for cluster in iter_clusters(text)) if _fits(glyphs, text, most) else most


def _start_within(glyphs: Glyphs, text: str, room: int) -> list[str]:
    """However long the text is, it looks at no more than a row can hold."""
    return _within(glyphs, iter_clusters(text[: max(room, 0) * LONGEST_CLUSTER]), room)


def _within(glyphs: Glyphs, clusters: Iterable[str], room: int) -> list[str]:
    """The first of them, as many as fit so many columns."""
    kept = []
    for cluster in clusters:
        room -= len(glyphs[cluster].cells)
        if room < 0:
            break
        kept.append(cluster)
    return kept
