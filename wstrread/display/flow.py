"""Wrapping clusters into rows."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Sequence

from ..text.clusters import LONGEST_CLUSTER, split_clusters
from ..text.spelling import spell
from ..text.widths import TAB_SIZE, unicode_width
from .cells import (
    BLANK,
    COVERED,
    FOREIGN,
    Cell,
    Row,
    Styled,
    ascii_runs,
    character_end,
    character_start,
    styled,
    text_of,
)
from .glyphs import Glyph, Glyphs
from .prompt import Span

_Start = tuple[int, int]  # a cluster's index, and how many of its cells went on the row before
_MOST_ROWS_KEPT = 512
_ROWS_AT_ONCE = 8
_UNBOUNDED = 1 << 30
_TOO_WIDE = Glyph(("?",))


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
                    glyph = _TOO_WIDE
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


def flow_spans(glyphs: Glyphs, width: int, head: Sequence[Cell], spans: Iterable[Span]) -> list[Row]:
    """All the rows of fixed text."""
    rows = [Row(list(head))]
    for text, style in spans:
        for number, part in enumerate(text.split("\n")):
            if number:
                end_line(rows)
                rows.append(Row([]))
            kept = len(rows[-1].cells)
            flow = Flow(glyphs, width, rows.pop().cells, split_clusters(part))
            for cells, wraps in flow.rows(0, flow.locate(len(flow.clusters))[0] + 1):
                cells[kept:] = styled(cells[kept:], style)
                rows.append(Row(cells, wraps))
                kept = 0
    return rows


def flow_words(
    glyphs: Glyphs, width: int, spans: Iterable[Span], address_widths: range = range(0), fills_rows: bool = False
) -> list[Row]:
    """All the rows of fixed text, broken between words, or else beside a wide character, or else where a row is full.

    A run of visible ASCII that has one of the `address_widths` begins a word, even with no space before it.
    With `fills_rows`, a row that has no space to break at is always full, whatever wide characters it has.
    """
    rows = []
    for cells in unwrapped_lines(glyphs, spans):
        addresses = {run.start for run in ascii_runs(cells) if len(run) in address_widths} if address_widths else ()
        start = 0
        while len(cells) - start > width:
            breaks = [x for x in range(start + 1, start + width + 1) if text_of(cells[x]) == BLANK or x in addresses]
            if breaks:
                end = breaks[-1]
            elif fills_rows:
                end = character_start(cells, start + width)
            else:
                end = _break_without_space(cells, start, start + width)
            rows.append(Row(cells[start:end] or list(_TOO_WIDE.cells)))
            start = end if end > start else character_end(cells, start)
            while start < len(cells) and text_of(cells[start]) == BLANK:
                start += 1
        if start < len(cells) or not cells:
            rows.append(Row(cells[start:]))
    return rows


def _break_without_space(cells: Sequence[Cell], start: int, stop: int) -> int:
    """Where a row with no space ends: beside its last wide character, so that a Latin word in Chinese stays whole."""
    end = character_start(cells, stop)
    if _is_wide(cells, end):
        return end
    return next((character_end(cells, x) for x in reversed(range(start, end)) if _is_wide(cells, x)), end)


def _is_wide(cells: Sequence[Cell], x: int) -> bool:
    """Its first code point decides: a Thai or Indic letter with a vowel sign can take two cells too, in mid-word."""
    text = text_of(cells[x])
    return not text.isascii() and unicode_width(text[0]) == 2


def unwrapped_lines(glyphs: Glyphs, spans: Iterable[Span]) -> list[list[Cell]]:
    """The cells of each line. Of what stands before it, a span needs only its tab stop and a base for its marks."""
    lines: list[list[Cell]] = [[]]
    for span in spans:
        settled = max(len(lines[-1]) // TAB_SIZE - 2, 0) * TAB_SIZE
        first, *others = flow_spans(glyphs, _UNBOUNDED, lines[-1][settled:], [span])
        lines[-1][settled:] = first.cells
        lines += [row.cells for row in others]
    return lines


def end_line(rows: list[Row]) -> list[Row]:
    """Drops the empty row after a full one, which only a cursor needs."""
    if len(rows) > 1 and not rows[-1].cells and rows[-2].wraps:
        rows[-2:] = [Row(rows[-2].cells)]
    return rows
