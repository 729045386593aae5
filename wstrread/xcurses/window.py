"""A curses window: a grid of cells, a cursor and a few modes."""

import re

from ..display.cells import BLANK, Cell, Row, Size, character_end, character_start, text_of, whole_characters
from ..display.flow import Flow
from ..display.fullscreen.grid import Grid
from ..display.glyphs import Glyphs
from ..text.clusters import continues_cluster, split_clusters


class Window:
    """What `initscr`, `newwin` and `newpad` give. Pass it to the functions; its attributes are private."""

    def __init__(self, glyphs: Glyphs, size: Size, origin: tuple[int, int] | None) -> None:
        self.glyphs = glyphs
        self.grid = Grid(size)
        self.origin = origin  # None for a pad
        self.y = self.x = 0
        self.moved = False  # the cursor, since the last refresh
        self.keypad = False
        self.scrolls = False
        self.timeout: float | None = None

    def move(self, y: int, x: int) -> bool:
        inside = 0 <= y < self.grid.size.rows and 0 <= x < self.grid.size.columns
        if inside:
            self.y, self.x = y, x
            self.moved = True
        return inside

    def resize(self, size: Size) -> None:
        self.grid = self.grid.resized(size)
        self.move(min(self.y, size.rows - 1), min(self.x, size.columns - 1))

    def left_of(self, y: int, x: int) -> list[Cell]:
        return whole_characters(self.grid.rows[y], 0, x)

    def put_row(self, y: int, x: int, row: Row) -> None:
        """Writes a row of a flow that started at column `x`, and any mark that it added to the character before."""
        before = character_start(self.grid.rows[y], x - 1) if x else 0
        start = x if row.cells[before:x] == self.grid.rows[y][before:x] else before
        self.grid.put(y, start, row.cells[start:])

    def add(self, text: str) -> bool:
        """As add_wch for each character. False if the cursor could not advance past one."""
        for part in filter(None, re.split(r"([\n\r\b])", text)):
            if part == "\n":
                self.grid.put(self.y, self.x, [BLANK] * (self.grid.size.columns - self.x))
                if not self.next_row():
                    return False
            elif part in "\r\b":
                self.move(self.y, max(self.x - 1, 0) if part == "\b" else 0)
            elif not self._add_printing(part):
                return False
        return True

    def next_row(self) -> bool:
        """Moves to the start of the next row, if there is one or scrolling makes one."""
        if self.y == self.grid.size.rows - 1 and self.scrolls:
            self.grid.scroll(1)
            self.y -= 1
        return self.move(self.y + 1, 0)

    def delete(self) -> None:
        """Takes out the character under the cursor, and closes the gap."""
        row = self.grid.rows[self.y]
        start, end = character_start(row, self.x), character_end(row, self.x)
        self.grid.put(self.y, start, row[end:] + [BLANK] * (end - start))
        self.move(self.y, start)

    def _add_printing(self, text: str) -> bool:
        text = self._join_previous(text)
        columns = self.grid.size.columns
        flow = Flow(self.glyphs, columns, self.left_of(self.y, self.x), split_clusters(text))
        last, column = flow.locate(len(flow.clusters))
        for number, row in enumerate(flow.rows(0, last + 1)):
            if number and not self.next_row():
                self.move(self.y, columns - 1)
                return False
            self.put_row(self.y, self.x, row)
        return self.move(self.y, column)

    def _join_previous(self, text: str) -> str:
        """If `text` goes on with the character before the cursor, steps back to write that anew."""
        y, x = (self.y, self.x) if self.x else (self.y - 1, self.grid.size.columns)
        if y < 0 or text[0].isascii():
            return text
        x = character_start(self.grid.rows[y], x - 1)
        previous = text_of(self.grid.rows[y][x])
        if not continues_cluster(previous, text[0]):
            return text
        self.move(y, x)
        return previous + text


def own(win: Window | None) -> Window | None:
    """The window itself, once it is sure to be one of ours."""
    if win is None or isinstance(win, Window):
        return win
    raise TypeError(
        f"xcurses takes its own windows, not a {type(win).__module__}.{type(win).__name__}; to read a line in a window"
        ' of the curses module, use wstrread.read_line(width=...): see "Inside a curses program" in docs/library.md'
    )
