"""Wrapping clusters into rows."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from ..text.clusters import LONGEST_CLUSTER
from ..text.spelling import spell
from ..text.widths import TAB_SIZE
from .cells import BLANK, COVERED, FOREIGN, Cell, Row, Styled, character_start, text_of
from .glyphs import Glyph, Glyphs

_Start = tuple[int, int]  # a cluster's index, and how many of its cells went on the row before
_MOST_ROWS_KEPT = 512
_ROWS_AT_ONCE = 8
TOO_WIDE = Glyph(("?",))


class Flow:
    """Lays out only the rows that are asked for, and after an edit only from there on.

    The first row begins with the cells of `head`. A full row is always followed by another, where the cursor can stand.
    """

    def __init__(self, glyphs: Glyphs, width: int, head: Sequence[Cell], clusters: Sequence[str]) -> None:
        self.clusters = clusters
        self._glyphs = glyphs
        self._width = width
        self._head = head
        self._starts: list[_Start] = [(0, 0)]
        self._rows: dict[int, Row] = {}

    def changed_from(self, index: int) -> int:
        """Takes note that clusters from `index` on have changed. Returns the first row that may have."""
        if index > len(self.clusters):
            return len(self._starts)
        # If the edit is at the start of a row, what now stands there may fit the row before.
        first = max(bisect_left(self._starts, (index, 0)) - 1, 0)
        del self._starts[first + 1 :]
        self._rows = {number: row for number, row in self._rows.items() if number < first}
        return first

    def rows(self, start: int, stop: int) -> list[Row]:
        """The rows in that range, as far as there are any."""
        while len(self._starts) <= start and self._lay_next():
            pass
        if len(self._rows) > _MOST_ROWS_KEPT:
            self._rows.clear()
        rows = []
        for number in range(start, stop):
            if number >= len(self._starts):
                break
            if number not in self._rows:
                self._rows[number] = self._lay(number)
            rows.append(self._rows[number])
        return rows

    def locate(self, index: int) -> tuple[int, int]:
        """The row and column of the cursor when it stands before that cluster."""
        while self._starts[-1] <= (index, 0) and self._lay_next():
            pass
        number = bisect_right(self._starts, (index, 0)) - 1
        if index == len(self.clusters):
            return number, len(self.rows(number, number + 1)[0].cells)
        return number, min(len(self._fill(number, index)[0]), self._width - 1)

    def _lay_next(self) -> bool:
        last = len(self._starts) - 1
        if last in self._rows:
            return False
        if last and self._skip_even_rows():
            return True
        row = self._lay(last)
        if not row.wraps:
            self._rows[last] = row
        return row.wraps

    def _skip_even_rows(self) -> bool:
        """Where clusters of one width fill the next rows exactly, notes their starts without laying them out."""
        index, skip = self._starts[-1]
        for width, known in self._glyphs.by_sure_width.items():
            count, odd = divmod(self._width, width)
            stop = index + count * _ROWS_AT_ONCE
            if not (skip or odd) and stop < len(self.clusters) and known.issuperset(self.clusters[index : stop + 1]):
                self._starts += [(start, 0) for start in range(index + count, stop + 1, count)]
                return True
        return False

    def _lay(self, number: int) -> Row:
        cells, following = self._fill(number, len(self.clusters))
        if following and number == len(self._starts) - 1:
            self._starts.append(following)
        return Row(cells, following is not None)

    def _fill(self, number: int, stop: int) -> tuple[list[Cell], _Start | None]:
        """A row's cells up to cluster `stop`, and where the next row starts if this one is full."""
        clusters, glyphs = self.clusters, self._glyphs
        index, skip = self._starts[number]
        cells = [] if number else list(self._head)
        room = self._width - len(cells)
        for width, known in glyphs.by_sure_width.items():  # a row of one width needs no loop over its clusters
            run = clusters[index : min(index + room // width, stop)]
            if run and known.issuperset(run):
                added: list[Cell] = [COVERED] * (len(run) * width)
                added[::width] = run
                cells += added
                index, room = index + len(run), room - len(added)

        widthless = 0
        for at in range(index, stop):
            glyph = glyphs[clusters[at]]
            if not glyph.cells:
                widthless += 1
                if widthless < LONGEST_CLUSTER and not skip:
                    _attach(cells, clusters[at])
                    continue
                glyph = Glyph(tuple(spell(clusters[at][0])), spelled=True)  # an endless run must not fit one row
            else:
                widthless = 0
            if room <= 0:
                return cells, (at, 0)
            if glyph.spelled:
                tab = BLANK * min(TAB_SIZE - len(cells) % TAB_SIZE, room)
                spelled = tab if clusters[at] == "\t" else glyph.cells[skip:]
                cells += spelled[:room]
                if len(spelled) > room:
                    return cells, (at, skip + room)
                room -= len(spelled)
                skip = 0
                continue
            if len(glyph.cells) + glyph.reserve > room:
                if len(glyph.cells) + min(glyph.reserve, 1) > self._width:
                    glyph = TOO_WIDE
                elif cells:
                    return cells + [BLANK] * room, (at, 0)
            cells += glyph.cells
            room -= len(glyph.cells)
        return cells, ((stop, 0) if room <= 0 else None)


def _attach(cells: list[Cell], mark: str) -> None:
    """Adds a cluster of no width to the last character, as curses does."""
    if not cells:
        return
    x = character_start(cells, len(cells) - 1)
    if (cell := cells[x]) != FOREIGN:
        text = (text_of(cell) + mark)[:LONGEST_CLUSTER]
        cells[x] = text if isinstance(cell, str) else Styled(text, cell.style)
