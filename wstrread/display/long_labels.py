"""Shortening the labels of candidates that are wider than a row, so that they can still be told apart."""

from collections.abc import Collection, Iterable, Sequence
from itertools import takewhile

from ..text.clusters import LONGEST_CLUSTER, continues_cluster, iter_clusters, split_clusters
from ..text.limit import count_chars
from .glyphs import Glyphs

_DOTS = "..."


def shortened(glyphs: Glyphs, labels: Sequence[str], width: int, whole_list: Sequence[str]) -> Sequence[str]:
    """Dots replace as much as is needed of the start that the wide labels share, and then an end that is too long.

    The `labels` are a part of the `whole_list`. One that fits loses as much, so that the rows stay aligned, but only if
    it then keeps some of the start that the whole list shares. The middle is never cut out, since the names of cloud
    resources differ just there.
    """
    if all(_fits(glyphs, label, width) for label in labels):
        return labels
    too_wide = {label for label in whole_list if not _fits(glyphs, label, width)}
    common = _shared_start(whole_list)
    shared = _shared_start(too_wide) if len(too_wide) > 1 else common
    lost = _length_to_replace(glyphs, shared, too_wide.intersection(labels), width)
    aligns_all = lost < count_chars(common)
    return [_row(glyphs, label, lost, width) if aligns_all or label in too_wide else label for label in labels]


def _length_to_replace(glyphs: Glyphs, shared: Sequence[str], labels: Iterable[str], width: int) -> int:
    """How many code points of their `shared` start the labels must lose. 0 if the dots would gain nothing."""
    length = count_chars(shared)
    room = width - len(_DOTS) - max(_columns_up_to(glyphs, label[length:], width) for label in labels)
    lost = shared[: len(shared) - len(_within(glyphs, reversed(shared), room))]
    return count_chars(lost) if len(_within(glyphs, lost, len(_DOTS))) < len(lost) else 0


def _row(glyphs: Glyphs, label: str, lost: int, width: int) -> str:
    """Where only dots would be left, as of a label that is all shared start, it shows the label's own end."""
    row = _DOTS + label[lost:] if lost else label
    if not _fits(glyphs, row, width):
        row = "".join(_start_within(glyphs, row, width - len(_DOTS))) + _DOTS
    if row == label or row.strip("."):
        return row
    if end := _end_within(glyphs, label, width - len(_DOTS)):
        return _DOTS + end
    return _end_within(glyphs, label, width)  # the row has no room for dots too


def _shared_start(labels: Collection[str]) -> list[str]:
    """In whole clusters: two flags may share their first half, and two letters all but an accent."""
    first, last = min(labels), max(labels)
    length = sum(1 for _ in takewhile(lambda pair: pair[0] == pair[1], zip(first, last, strict=False)))
    shared = split_clusters(first[:length])
    following = {label[length] for label in labels if len(label) > length}
    if shared and any(continues_cluster(shared[-1], char) for char in following):
        shared.pop()
    return shared


def _fits(glyphs: Glyphs, text: str, width: int) -> bool:
    return "".join(_start_within(glyphs, text, width)) == text


def _columns_up_to(glyphs: Glyphs, text: str, most: int) -> int:
    return sum(len(glyphs[cluster].cells) for cluster in iter_clusters(text)) if _fits(glyphs, text, most) else most


def _start_within(glyphs: Glyphs, text: str, room: int) -> list[str]:
    """However long the text is, it looks at no more than a row can hold."""
    return _within(glyphs, iter_clusters(text[: max(room, 0) * LONGEST_CLUSTER]), room)


def _end_within(glyphs: Glyphs, text: str, room: int) -> str:
    return "".join(reversed(_within(glyphs, reversed(split_clusters(text)), room)))


def _within(glyphs: Glyphs, clusters: Iterable[str], room: int) -> list[str]:
    """The first of them, as many as fit so many columns."""
    kept = []
    for cluster in clusters:
        room -= len(glyphs[cluster].cells)
        if room < 0:
            break
        kept.append(cluster)
    return kept
