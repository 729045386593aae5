"""The text being edited. Every edit keeps within the limit, and says how far it took effect."""

from bisect import bisect_left
from collections.abc import Callable
from itertools import accumulate
from operator import itemgetter
from typing import NamedTuple

from ..text.clusters import continues_cluster, extend_cluster, is_emoji_sequence, split_clusters
from ..text.limit import CEILING, Limit, count_chars
from .undo import UndoList

_PIECE = 4096  # long text goes in by pieces, so that finding where the limit falls stays cheap
_UNDAMAGED = CEILING + 1


def is_not_space(char: str) -> bool:
    return not char.isspace()


class _Splice(NamedTuple):
    """An edit that has just been made, with what it takes to revert it."""

    start: int
    added: int
    removed: list[str]
    cursor: int
    overhang: int


class Line:
    """A list of grapheme clusters, and a cursor that counts them."""

    def __init__(self, limit: Limit, text: str = "") -> None:
        self.limit = limit
        self.has_room: Callable[[], bool] | None = None  # a further test that each insertion must pass
        self.clusters: list[str] = []
        self.cursor = 0
        self.edits = 0  # how many have taken effect
        self.is_cut = False  # the limit has refused part of a paste or a secret, and no edit or recall has followed
        self._size = 0  # in the limit's unit
        self._length = 0  # in code points
        self.damage = 0  # the first cluster that may have changed since `take_damage`
        # Half a flag typed before another flag pairs up with it for a moment. This many code points of the cluster
        # before the cursor then really lie after it, and the next insertion goes in front of them.
        self._overhang = 0
        self.undo_list: UndoList | None = None  # edits are recorded only while there is one
        self.insert(text)

    @property
    def text(self) -> str:
        return "".join(self.clusters)

    @property
    def bases(self) -> str:
        """The first character of each cluster."""
        return self.text if self._length == len(self.clusters) else "".join(map(itemgetter(0), self.clusters))

    @property
    def is_full(self) -> bool:
        return self.limit.most is not None and self._size >= self.limit.most

    def take_damage(self) -> int:
        damage, self.damage = self.damage, _UNDAMAGED
        return damage

    def move_to(self, index: int) -> None:
        self.cursor = max(0, min(index, len(self.clusters)))
        self._overhang = 0

    def index_at(self, offset: int) -> int:
        """The cluster that holds the code point at `offset`."""
        if self._length == len(self.clusters):
            return min(offset, self._length)
        return bisect_left(list(accumulate(map(len, self.clusters))), offset + 1)

    def insert(self, text: str, typed: bool = False) -> int:
        """Inserts as much of `text` as fits at the cursor. Returns that number of code points."""
        for start in range(0, len(text), _PIECE):
            piece = text[start : start + _PIECE]
            splice, count = self._insert(piece), len(piece)
            if not self._fits(self.has_room):
                self._revert(splice)
                if not (count := self._count_fitting(piece)):
                    return start
                splice = self._insert(piece[:count])
            self._record(splice, splice.cursor, inserted_to=self.cursor, continues=typed or start > 0)
            if count < len(piece):
                return start + count
        return len(text)

    def replace(self, start: int, end: int, text: str = "", undo_to: int | None = None) -> bool:
        """Puts all of `text` in place of some clusters, or does nothing.

        The cursor lands after it, and on undoing at `undo_to`, or else after what comes back.
        """
        if start == end and not text:
            self.move_to(start)
            return True
        first = max(start - 1, 0)
        splice = self._splice(first, end, "".join(self.clusters[first:start]), text)
        return self._keep_if_fitting(splice, end if undo_to is None else undo_to)

    def erase(self, whole_cluster: bool) -> None:
        """Erases the code point before the cursor, or the emoji sequence that it ends."""
        if not (cursor := self.cursor):
            return
        cluster = self.clusters[cursor - 1]
        if whole_cluster or len(cluster) == 1 or is_emoji_sequence(cluster):
            self.replace(cursor - 1, cursor)
        else:
            self._keep_if_fitting(self._splice(cursor - 1, cursor, cluster[:-1], ""), cursor)

    def undo(self) -> bool:
        step = self.undo_list.pop() if self.undo_list else None
        if step:
            for start, added, removed in reversed(step.splices):
                self._put(start, start + added, split_clusters(removed))
            self.move_to(step.cursor or 0)
            self._count_edit()
        return step is not None

    def skip(self, index: int, is_skipped: Callable[[str], object], backwards: bool = False) -> int:
        """Where the run of clusters from `index` on, or before it, ends. Each is judged by its first character."""
        clusters = self.clusters
        if backwards:
            while index > 0 and is_skipped(clusters[index - 1][0]):
                index -= 1
        else:
            while index < len(clusters) and is_skipped(clusters[index][0]):
                index += 1
        return index

    def word_start(self, index: int, is_word: Callable[[str], object]) -> int:
        """Where the word before `index` starts."""
        return self.skip(self.skip(index, lambda char: not is_word(char), backwards=True), is_word, backwards=True)

    def word_end(self, index: int, is_word: Callable[[str], object]) -> int:
        """Where the word after `index` ends."""
        return self.skip(self.skip(index, lambda char: not is_word(char)), is_word)

    def _insert(self, text: str) -> _Splice:
        first = max(self.cursor - 1, 0)
        cluster = self.clusters[first] if self.cursor else ""
        split = len(cluster) - self._overhang
        return self._splice(first, self.cursor, cluster[:split], text, cluster[split:])

    def _count_fitting(self, text: str) -> int:
        def overflows(count: int) -> bool:
            splice = self._insert(text[:count])
            fits = self._fits(self.has_room)
            self._revert(splice)
            return not fits

        return bisect_left(range(1, len(text)), True, key=overflows)

    def _splice(self, start: int, end: int, left: str, text: str, right: str = "") -> _Splice:
        """Replaces clusters by those of `left + text + right`; `left` is at most one cluster."""
        new = extend_cluster(left, text + right)
        after_cursor = len(right)
        while new and end < len(self.clusters) and continues_cluster(new[-1], self.clusters[end][0]):
            new[-1:] = extend_cluster(new[-1], self.clusters[end])
            after_cursor += len(self.clusters[end])
            end += 1
        cursor = len(new)
        while cursor and after_cursor >= len(new[cursor - 1]):
            cursor -= 1
            after_cursor -= len(new[cursor])

        splice = _Splice(start, len(new), self.clusters[start:end], self.cursor, self._overhang)
        self._put(start, end, new)
        self.cursor, self._overhang = start + cursor, after_cursor
        return splice

    def _revert(self, splice: _Splice) -> None:
        self._put(splice.start, splice.start + splice.added, splice.removed)
        self.cursor, self._overhang = splice.cursor, splice.overhang

    def _put(self, start: int, end: int, new: list[str]) -> None:
        old = self.clusters[start:end]
        keeps_first = old and new[:1] == old[:1]
        self.damage = min(self.damage, start + 1 if keeps_first else start)
        self.clusters[start:end] = new
        self._size += self.limit.measure(new) - self.limit.measure(old)
        self._length += count_chars(new) - count_chars(old)

    def _fits(self, has_room: Callable[[], bool] | None = None) -> bool:
        within_limit = self._length <= CEILING and (self.limit.most is None or self._size <= self.limit.most)
        return within_limit and (has_room is None or has_room())

    def _keep_if_fitting(self, splice: _Splice, undo_to: int) -> bool:
        fits = self._fits()
        if fits:
            self._record(splice, undo_to)
        else:
            self._revert(splice)
        return fits

    def _count_edit(self) -> None:
        self.edits += 1
        self.is_cut = False

    def _record(self, splice: _Splice, undo_to: int, inserted_to: int | None = None, continues: bool = False) -> None:
        self._count_edit()
        if self.undo_list is not None:
            start, added, removed = splice[:3]
            if added and removed[:1] == [self.clusters[start]]:  # the cluster before was taken along unchanged
                start, added, removed = start + 1, added - 1, removed[1:]
            self.undo_list.record((start, added, "".join(removed)), undo_to, inserted_to, continues)
