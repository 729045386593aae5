"""Drawing with nothing but text, backspace and newline."""

from collections.abc import Sequence

from ..editing.scene import Scene
from .cells import BLANK, Cell, Glyphs, Row, Size, shared_prefix, text_of
from .footer import footer_rows
from .grid import whole_characters
from .layout import Layout, lead_inline
from .prompt import Prompt
from .view import Ask, View

_MOST_ROWS = 200  # of a longer text, only the end is printed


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
            self._y, self._printed[y] = y, wanted[y]
        self._printed = wanted
        return out + self._move(column, current.cells)

    def next_line(self) -> str:
        on_fresh_row = self._y and not self._printed[self._y].cells
        self._printed, self._y, self._x = {}, None, 0
        return "" if on_fresh_row else "\r\n"

    def _rewrite(self, old: Sequence[Cell], cells: Sequence[Cell]) -> str:
        if old == cells:
            return ""
        padded = [*cells, *BLANK * (len(old) - len(cells))]
        return self._move(shared_prefix(old, cells), cells) + self._move(len(padded), padded)

    def _move(self, x: int, cells: Sequence[Cell]) -> str:
        from_x, self._x = self._x, x
        return "\b" * (from_x - x) + "".join(map(text_of, cells[from_x:x]))


class DumbView(View):
    def __init__(self, glyphs: Glyphs, prompt: Prompt, scene: Scene, clear: bool) -> None:
        self._glyphs = glyphs
        self._prompt = prompt
        self._scene = scene
        self._clear = clear

    def open(self, size: Size) -> str:
        self._painter = DumbPainter()
        self._footer: list[Row] = []
        self._reprint = False
        self.resize(size, 0)
        return ""

    def resize(self, size: Size, now: float) -> None:
        self._size = size
        lead = lead_inline(self._glyphs, self._prompt, size.columns, margin=0)
        self._layout = Layout(self._glyphs, self._prompt, self._scene, size.columns, lead)

    def redraw(self, clear_screen: bool) -> None:
        self._reprint = True

    def draw(self, now: float, ask: Ask | None) -> str:
        out = ""
        footer = footer_rows(self._glyphs, self._scene, self._size.columns, self._size.rows, dim="")
        if self._reprint or (footer and footer != self._footer):
            out = self._paint(final=True) + self._painter.next_line()
            out += "".join("".join(map(text_of, row.cells)) + "\r\n" for row in footer)
        self._footer, self._reprint = footer, False
        return out + self._paint(final=False)

    def close(self, in_front: bool) -> str:
        if not in_front:
            return ""
        if self._clear:  # only the cursor's row can be wiped
            return self._painter.paint(self._layout.cursor[0], [Row([])], 0)
        return self._paint(final=True) + self._painter.next_line()

    def _paint(self, final: bool) -> str:
        was = self._layout.cursor[0]
        self._layout.update(final)
        y, x = self._layout.cursor
        first = max(min(was, y - self._size.rows), y - _MOST_ROWS, 0)
        return self._painter.paint(first, self._layout.rows(first, y + 1), x)
