"""The text being edited. Every edit keeps within the limit, and says how far it took effect."""

from bisect import bisect_left
from collections.abc import Callable
from typing import NamedTuple

from ..asking.options import CEILING
from ..text.clusters import continues_cluster, extend_cluster, is_emoji_sequence
from .limit import Limit, count_chars

_PIECE = 4096  # long text goes in by pieces, so that finding where the limit falls stays cheap
_UNDAMAGED = CEILING + 1


class _Splice(NamedTuple):
    """An edit, with what it takes to undo it."""

    start: int
    added: int
    removed: list[str]
    cursor: int
    overhang: int
    size: int
    length: int


class Line:
    """A list of grapheme clusters, and a cursor that counts them."""

    def __init__(self, limit: Limit) -> None:
        self.limit = limit
        self.has_room: Callable[[], bool] | None = None  # a further test that each insertion must pass
        self.clusters: list[str] = []
        self.cursor = 0
        self.edits = 0  # how many have taken effect
        self._size = 0  # in the limit's unit
        self._length = 0  # in code points
        self.damage = 0  # no cluster before this index has changed since `take_damage`
        # Half a flag typed before another flag pairs up with it for a moment. This many code points of the cluster
        # before the cursor then really lie after it, and the next insertion goes in front of them.
        self._overhang = 0
        self._undo_steps: list[list[_Splice]] = []

    @property
    def text(self) -> str:
        return "".join(self.clusters)

    @property
    def is_full(self) -> bool:
        return self.limit.most is not None and self._size >= self.limit.most

    def take_damage(self) -> int:
        damage, self.damage = self.damage, _UNDAMAGED
        return damage

    def move_to(self, index: int) -> None:
        self.cursor = max(0, min(index, len(self.clusters)))
        self._overhang = 0

    def insert(self, text: str) -> int:
        """Inserts as much of `text` as fits at the cursor. Returns that number of code points."""
        for start in range(0, len(text), _PIECE):
            piece = text[start : start + _PIECE]
            if not self._keep_if_fitting(self._insert(piece), self.has_room):
                count = self._count_fitting(piece)
                if count:
                    self._record(self._insert(piece[:count]))
                return start + count
        return len(text)

    def replace(self, start: int, end: int, text: str = "") -> bool:
        """Puts all of `text` in place of some clusters, or does nothing. The cursor lands after it."""
        first = max(start - 1, 0)
        return self._keep_if_fitting(self._splice(first, end, "".join(self.clusters[first:start]), text))

    def erase(self, whole_cluster: bool) -> None:
        """Erases the code point before the cursor, or the emoji sequence that it ends."""
        if not self.cursor:
            return
        cluster = self.clusters[self.cursor - 1]
        if whole_cluster or len(cluster) == 1 or is_emoji_sequence(cluster):
            self.replace(self.cursor - 1, self.cursor)
        else:
            self._keep_if_fitting(self._splice(self.cursor - 1, self.cursor, cluster[:-1], ""))

    def scan_back(self, is_word: Callable[[str], bool]) -> int:
        """Where the word before the cursor starts."""
        index = self.cursor
        for inside in (False, True):
            while index and is_word(self.clusters[index - 1][0]) == inside:
                index -= 1
        return index

    def scan_forward(self, is_word: Callable[[str], bool]) -> int:
        """Where the word after the cursor ends."""
        index = self.cursor
        for inside in (False, True):
            while index < len(self.clusters) and is_word(self.clusters[index][0]) == inside:
                index += 1
        return index

    def begin_undo_step(self) -> None:
        """The edits from here on are undone together. Edits before the first step are not recorded."""
        if not self._undo_steps or self._undo_steps[-1]:
            self._undo_steps.append([])

    def undo(self) -> None:
        while self._undo_steps:
            if step := self._undo_steps.pop():
                for splice in reversed(step):
                    self._revert(splice)
                self.edits += 1
                return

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

        old = self.clusters[start:end]
        splice = _Splice(start, len(new), old, self.cursor, self._overhang, self._size, self._length)
        self._put(start, end, new)
        self.cursor, self._overhang = start + cursor, after_cursor
        self._size += self.limit.measure(new) - self.limit.measure(old)
        self._length += count_chars(new) - count_chars(old)
        return splice

    def _revert(self, splice: _Splice) -> None:
        self._put(splice.start, splice.start + splice.added, splice.removed)
        self.cursor, self._overhang = splice.cursor, splice.overhang
        self._size, self._length = splice.size, splice.length

    def _put(self, start: int, end: int, clusters: list[str]) -> None:
        first_stays = start < end and clusters[:1] == [self.clusters[start]]
        self.damage = min(self.damage, start + first_stays)
        self.clusters[start:end] = clusters

    def _fits(self, has_room: Callable[[], bool] | None) -> bool:
        within_limit = self._length <= CEILING and (self.limit.most is None or self._size <= self.limit.most)
        return within_limit and (has_room is None or has_room())

    def _keep_if_fitting(self, splice: _Splice, has_room: Callable[[], bool] | None = None) -> bool:
        fits = self._fits(has_room)
        if fits:
            self._record(splice)
        else:
            self._revert(splice)
        return fits

    def _record(self, splice: _Splice) -> None:
        self.edits += 1
        if not self._undo_steps:
            return
        step = self._undo_steps[-1]
        last = step[-1] if step else None
        if last and last.start <= splice.start and splice.start + len(splice.removed) <= last.start + last.added:
            step[-1] = last._replace(added=last.added + splice.added - len(splice.removed))
        else:
            step.append(splice)
