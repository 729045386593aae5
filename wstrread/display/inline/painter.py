"""Painting rows wherever the cursor happens to be, with relative moves only."""

from collections.abc import Sequence

from ..cells import BLANK, FOREIGN, Cell, Glyphs, Row, character_start, is_ascii, shared_prefix, text_of
from ..controls import Controls

_STALE = Row(["stale"], wraps=True)  # a row of ours whose content is not known


class InlinePainter:
    """Remembers what it has painted, and sends only the difference.

    Text runs into the next row by the terminal's own wrapping, so that it is copied, and rewrapped on a resize, as one
    line. Erasing from a row's first column undoes that in tmux, and erasing down from the screen's first cell copies
    the screen to its history, so neither is done lightly.
    """

    def __init__(self, controls: Controls, glyphs: Glyphs, width: int) -> None:
        self.width = width
        self.rows = [Row([])]
        self.hidden = 0  # leading rows that have scrolled out of reach
        self.y = 0
        self.x = 0  # equal to the width while the terminal holds back a wrap
        self.anchored = False  # until then, columns count from wherever the first row started
        self._controls = controls
        self._glyphs = glyphs

    @property
    def is_at_end(self) -> bool:
        return (self.y, self.x) == (len(self.rows) - 1, len(self.rows[-1].cells))

    def runs_on(self, row: Row) -> bool:
        """Whether the terminal wraps after this row by itself. Where widths are disputed it cannot be left to."""
        return row.wraps and len(row.cells) == self.width and not self._glyphs.disputed(row.cells)

    def paint(self, rows: Sequence[Row], cursor: tuple[int, int], height: int) -> str:
        """Puts `rows` in place of those in reach. More than `height` of them scroll the first out of reach."""
        old = self.rows[self.hidden :]
        self.rows[self.hidden :] = rows
        out = []
        above_changed = False
        for number, row in enumerate(rows):
            was = old[number] if number < len(old) else None
            if above_changed or row != was:
                above = old[number - 1] if 0 < number <= len(old) else None
                was_joined = above is not None and (above is _STALE or self.runs_on(above))
                out.append(self._paint_row(self.hidden + number, was, was_joined))
            above_changed = row != was
        for number in range(len(rows), len(old)):
            out.append(self._move(self.hidden + number, 0, old[number].cells) + self._controls["el"])
        out.append(self._move(self.hidden + cursor[0], cursor[1], rows[cursor[0]].cells))
        self.hidden += max(len(rows) - height, 0)
        return "".join(out)

    def write_blank(self) -> str:
        self.rows[self.y] = Row([*self.rows[self.y].cells, BLANK])
        self.x += 1
        return BLANK

    def rows_to_cursor(self, hidden: int) -> list[Row]:
        """What the terminal holds, from the last so many `hidden` rows up to the cursor."""
        above = [Row(row.cells, self.runs_on(row)) for row in self.rows[self.hidden - hidden : self.y]]
        return [*above, Row(self.rows[self.y].cells[: self.x])]

    def distrust(self) -> None:
        """Something else may have written over the rows in reach."""
        self.start_over(self.rows[: self.hidden], self.y - self.hidden, len(self.rows) - self.hidden)

    def start_over(self, hidden: list[Row], y: int, count: int) -> None:
        """After the `hidden` rows stand `count` of unknown content, and the cursor is somewhere on row `y` of those."""
        self.rows = hidden + [_STALE] * count
        self.hidden = len(hidden)
        self.y, self.x = self.hidden + y, self.width
        self.anchored = True

    def take_for_painted(self, rows: list[Row]) -> None:
        """The terminal holds `rows`, with the cursor at their end."""
        self.rows, self.x = rows, len(rows[-1].cells)

    def _paint_row(self, y: int, was: Row | None, was_joined: bool) -> str:
        row = self.rows[y]
        cells, old = row.cells, was.cells if was else []
        joined = y > self.hidden and self.runs_on(self.rows[y - 1])
        start = max(shared_prefix(old, cells), cells.count(FOREIGN)) if joined == was_joined else 0
        if self.runs_on(row) and not (was and self.runs_on(was)):
            # Only writing the last cell makes the terminal wrap.
            start = min(start, character_start(cells, len(cells) - 1))
        if was and was is not _STALE and start == len(cells) == len(old) and joined == was_joined:
            return ""

        wraps_into_it = joined and start == 0 and (self.y, self.x) == (y - 1, self.width)
        move = "" if wraps_into_it else self._move(y, start, old)
        self.y, self.x = y, len(cells)
        text, erase = self._write(cells, start), self._erase(was, start, len(cells))
        if was_joined and not joined:
            return move + self._controls["el"] + text  # parts this row from the one above
        if erase and self._glyphs.disputed(cells):
            erase = self._controls["el"]  # and first: the row may end on the last cell, which erasing would take
        elif cells:
            return move + text + (erase if len(cells) < self.width else "")
        if start == 0 and y and (joined or y == self.hidden):
            return move + BLANK + erase + self._controls.left(1) + text  # the blank wraps, and spares the first column
        return move + erase + text

    def _erase(self, was: Row | None, start: int, end: int) -> str:
        """Clears what is left of a row. Counting cells spares what stands to its right, but needs sure widths."""
        old = was.cells[start:] if was else []
        narrow_or_wide = all(text.isascii() or self._glyphs.width(text) == 2 for text in map(text_of, old))
        if was is _STALE or not narrow_or_wide or self._glyphs.disputed(old):
            return self._controls["el"]
        return self._controls.erase(start + len(old) - end) if start + len(old) > end else ""

    def _write(self, cells: Sequence[Cell], start: int) -> str:
        text = self._controls.write(cells[start:])
        may_overrun = self.anchored and not text.isascii() and self._glyphs.widest(cells) > self.width
        return self._controls.unwrapped(text) if may_overrun else text

    def _move(self, y: int, x: int, shown: Sequence[Cell]) -> str:
        """Goes to column `x` of row `y`, which now holds `shown`. Writes out what it cannot count on the width of."""
        controls = self._controls
        from_y, from_x = self.y, self.x
        self.y, self.x = y, x
        if y == from_y and x == from_x:
            return ""
        if y == from_y and from_x < self.width:
            crossed = shown[min(x, from_x) : max(x, from_x)]
            if not self.anchored or is_ascii(crossed):
                return controls.left(from_x - x) + controls.right(x - from_x)
        self.anchored |= y < from_y
        out = "\r\n" * (y - from_y) or "\r" + controls.up(from_y - y)
        before = self.rows[y].cells[:x] if x else []
        if is_ascii(before):
            return out + controls.right(x)
        margin = before.count(FOREIGN)
        return out + controls.right(margin) + self._write(before, margin)
