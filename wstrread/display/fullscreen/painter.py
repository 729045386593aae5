"""Painting a grid that covers the whole screen."""

from collections.abc import Sequence

from ..cells import (
    BLANK,
    COVERED,
    Cell,
    TopEdge,
    character_end,
    shared_prefix,
    text_of,
    whole_characters,
    without_trailing_blanks,
)
from ..controls import Controls
from ..glyphs import Glyphs
from .grid import Grid


class ScreenPainter:
    """Remembers what it has painted, and sends only the difference."""

    def __init__(self, controls: Controls, glyphs: Glyphs) -> None:
        self._controls = controls
        self._glyphs = glyphs
        self._shown: list[list[Cell]] | None = None
        self._cursor: tuple[int, int] | None = None

    def close(self) -> str:
        """Clears the screen, since there may be no other to go back to: GNU screen can be set to ignore the switch."""
        return self._controls["clear"]

    def distrust(self) -> None:
        self._shown = None

    def paint(self, grid: Grid, cursor: tuple[int, int], edge: int | None = None) -> str:
        """From column `edge` on, such as at a frame, cells stay in place even if the text to their left is too wide."""
        out = []
        if self._shown is None:
            self._shown = [[BLANK] * grid.size.columns] * grid.size.rows
            self._cursor = (0, 0)
            out.append(self._controls["clear"])
            grid.touch_all()
        for y in sorted(grid.touched):
            cells = grid.rows[y]
            if self._controls.corner_scrolls and y == grid.size.rows - 1:
                cells = [*whole_characters(cells, 0, len(cells) - 1), BLANK]
            if cells != self._shown[y]:
                out.append(self._paint_row(y, self._shown[y], cells, edge))
                self._shown[y] = list(cells)
        grid.touched.clear()
        out.append(self._move(*cursor, self._shown[cursor[0]]))
        return "".join(out)

    def _paint_row(self, y: int, old: list[Cell], cells: list[Cell], edge: int | None) -> str:
        controls = self._controls
        start, end = shared_prefix(old, cells), len(cells)
        while old[end - 1] == cells[end - 1]:
            end -= 1
        end = character_end(cells, end - 1)
        was_ascii = "".join(map(text_of, old[start:end])).isascii()
        if was_ascii and not self._glyphs.any_disputed(cells[:end]):
            return self._move(y, start, cells) + self._write(y, start, cells[start:end], len(cells))

        # Terminals differ on these widths, so nothing is counted on: the row is cleared and written whole.
        edge = len(cells) if edge is None else edge
        text, rest = without_trailing_blanks(cells[:edge]), without_trailing_blanks(cells[edge:])
        out = controls.move_to(y, 0) + controls["el"]
        if text and isinstance(text[-1], TopEdge) and self._glyphs.any_disputed(text):
            # The title may come out narrower than its cells, so it is written over a line that reaches `edge`.
            out += controls.write([text[-1]] * edge) + controls.move_to(y, 0)
        out += self._write(y, 0, text, len(cells))
        if rest:
            out += controls.move_to(y, edge) + controls["el"] + controls.write(rest)
            self._cursor = None
        return out

    def _write(self, y: int, x: int, cells: Sequence[Cell], width: int) -> str:
        self._cursor = (y, x + len(cells))
        text = self._controls.write(cells)
        return text if text.isascii() or x + self._glyphs.widest(cells) <= width else self._controls.unwrapped(text)

    def _move(self, y: int, x: int, cells: Sequence[Cell]) -> str:
        if self._cursor == (y, x):
            return ""
        if self._glyphs.any_disputed(cells[:x]) and cells[x] != COVERED:
            return self._controls.move_to(y, 0) + self._write(y, 0, cells[:x], len(cells))
        self._cursor = (y, x)
        return self._controls.move_to(y, x)
