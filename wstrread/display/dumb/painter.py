"""Painting with nothing but text, backspace and newline."""

from collections.abc import Sequence

from ..cells import BLANK, Cell, Row, shared_prefix, text_of, whole_characters


class DumbPainter:
    """Edits the row that the cursor is in. When a row above it changes, it prints them all again further down."""

    def __init__(self) -> None:
        self._printed: dict[int, Row] = {}
        self._y: int | None = None
        self._x = 0

    def paint(self, first: int, rows: Sequence[Row], column: int) -> str:
        """`rows` are numbered from `first`, and the cursor is in the last."""
        *above, current = rows
        if current.wraps:  # terminals disagree on where a backspace leads from the last column
            current = Row(whole_characters(current.cells, 0, len(current.cells) - 1))
        wanted = dict(enumerate([*above, current], first))
        out = ""
        if self._y is not None and (
            self._y not in wanted or any(self._printed.get(y, wanted[y]) != wanted[y] for y in range(first, self._y))
        ):
            out = self.next_line()
        for y in range(first if self._y is None else self._y, first + len(rows)):
            was = self._printed.get(y)
            if self._y is not None and y > self._y:
                done = self._printed[self._y]
                out += self._move(len(done.cells), done.cells)
                out += ("" if wanted[y].cells else BLANK + "\b") if done.wraps else "\r\n"
                self._x = 0
            out += self._rewrite(was.cells if was else [], wanted[y].cells)
            self._y = y
            self._printed[y] = wanted[y]
        self._printed = wanted
        return out + self._move(column, current.cells)

    def next_line(self) -> str:
        on_fresh_row = self._y and not self._printed[self._y].cells
        self._printed = {}
        self._y, self._x = None, 0
        return "" if on_fresh_row else "\r\n"

    def _rewrite(self, old: Sequence[Cell], cells: Sequence[Cell]) -> str:
        if old == cells:
            return ""
        padded = [*cells, *BLANK * (len(old) - len(cells))]
        return self._move(shared_prefix(old, cells), cells) + self._move(len(padded), padded)

    def _move(self, x: int, cells: Sequence[Cell]) -> str:
        from_x, self._x = self._x, x
        return "\b" * (from_x - x) + "".join(map(text_of, cells[from_x:x]))
