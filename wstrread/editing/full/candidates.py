"""Finding what the start of a line can be completed to."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from ...text.clusters import split_clusters

_MOST_KEPT = 5000  # further candidates are only counted

Fold = Callable[[str], str]  # makes texts that should match each other equal, line for line
Source = Callable[[str, Fold], Iterable[list[str]]]  # gives the candidates for a start, batch by batch


class Completion(NamedTuple):
    shared: str  # what was typed, carried as far as all candidates agree
    candidates: list[str]  # whole lines
    total: int


def complete(sources: Sequence[Source], typed: str, ignore_case: bool = False) -> Completion:
    """If nothing starts with `typed`, it tries again ignoring case."""
    for fold in (_caseless,) if ignore_case else (composed, _caseless):
        kept: dict[str, None] = {}
        shared, others = None, 0
        for batch in (batch for source in sources for batch in source(typed, fold) if batch):
            if shared is None or len(fold(shared)) > len(fold(typed)):
                ends = (min(batch, key=fold), max(batch, key=fold)) if fold is _caseless else (min(batch), max(batch))
                shared = _shared_start(_shared_start(shared or batch[0], ends[0], fold), ends[1], fold)
            while len(kept) < _MOST_KEPT and batch:
                room = _MOST_KEPT - len(kept)
                kept, batch = kept | dict.fromkeys(batch[:room]), batch[room:]
            others += len(batch)
        if shared is not None:
            gains = len(kept) == 1 or len(fold(shared)) > len(fold(typed)) or composed(shared) == composed(typed)
            return Completion(shared if gains else typed, list(kept), len(kept) + others)
    return Completion(typed, [], 0)


def lines_of(read: Callable[[], Iterable[str]]) -> Source:
    """`read` gives text in pieces of whole lines. Only the lines that match are ever split off."""

    def source(typed: str, fold: Fold) -> Iterator[list[str]]:
        start = fold(typed)
        for piece in read():
            folded = fold(piece)
            if start not in folded and (folded == piece or typed not in piece):  # "e" starts a decomposed "é" too
                continue
            if folded == piece:
                lines = re.findall(f"\n({re.escape(start)}.*)", "\n" + piece) if start else piece.split("\n")
            else:
                pairs = zip(piece.split("\n"), folded.split("\n"), strict=True)
                lines = [line for line, as_folded in pairs if as_folded.startswith(start) or line.startswith(typed)]
            lines = list(filter(None, map(str.rstrip, lines)))  # nobody can see spaces at the end of a line
            yield [line for line in lines if fold(line).startswith(start)] if typed[-1:].isspace() else lines

    return source


def _shared_start(first: str, second: str, fold: Fold) -> str:
    """Whole clusters only: two flags may share their first half."""
    if first == second:
        return first
    pairs = zip(split_clusters(first), split_clusters(second), strict=False)
    return "".join(cluster for cluster, _ in takewhile(lambda pair: fold(pair[0]) == fold(pair[1]), pairs))


def composed(text: str) -> str:
    """An é matches whether it is one code point, as keyboards send it, or two, as macOS stores it."""
    if text.isascii():
        return text
    # Sorting a run of marks takes quadratic time. As in Unicode's stream-safe format, a joiner breaks up the long ones.
    return unicodedata.normalize("NFC", re.sub(r"[^\w\s]{30}", "\\g<0>\u034f", text))


def _caseless(text: str) -> str:
    """Turkish pairs i with İ and ı with I, so all four match. Folding leaves İ as an i and a dot."""
    return composed(text.casefold().replace("i\u0307", "i").replace("ı", "i"))
