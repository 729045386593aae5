"""Painting rows wherever the cursor happens to be."""

from collections.abc import Sequence
from itertools import zip_longest

from ..cells import BLANK, COVERED, FOREIGN, Cell, Row, character_end, character_start, shared_prefix, text_of
from ..controls import DOWN, RESTORE_CURSOR, SAVE_CURSOR, WRAP_NOW, Controls
from ..glyphs import Glyphs

_UNKNOWN = "\1"  # a cell of ours whose content cannot be counted on


class InlinePainter:
    """Remembers what it has painted, and sends only the difference. Three rules make it right from any column:

    - What stands before the cursor is written in order, after relative moves, and the terminal wraps it. So it is also
      copied, and rewrapped on a resize, as one line.
    - What stands after or below the cursor is written between saving and restoring the cursor.
    - A disputed cluster is pinned: whatever width the terminal gives it, the cursor is then put after its cells.
    """

    def __init__(self, controls: Controls, glyphs: Glyphs, width: int, rows: list[Row], hidden: int = 0) -> None:
        """The terminal holds `rows` with the cursor at their end, and has scrolled the first `hidden` away."""
        self.width = width
        self.scrolled_away, self.rows = rows[:hidden], rows[hidden:]
        self.y, self.x = len(self.rows) - 1, len(rows[-1].cells)  # x is the width while the terminal puts off a wrap
        self._controls = controls
        self._glyphs = glyphs
        self._saved: tuple[int, int] | None = None

    def rows_to_cursor(self) -> list[Row]:
        return [*self.scrolled_away, *self.rows[: self.y], Row(self.rows[self.y].cells[: self.x])]

    def goes_up(self, rows: Sequence[Row], cursor: tuple[int, int]) -> bool:
        return cursor[0] < self.y or self.rows[: self.y] != rows[: self.y]

    def distrust(self, column_too: bool = False) -> None:
        self.rows = list(map(_distrusted, self.rows))
        if column_too:
            self.x = self.width

    def erase_after_cursor(self) -> str:
        rows = self.rows_to_cursor()[len(self.scrolled_away) :]
        return "" if self.x == self.width else self.paint(rows, (self.y, self.x), len(rows))

    def paint(
        self, rows: list[Row], cursor: tuple[int, int], height: int, clip: bool = False, is_margin_sure: bool = True
    ) -> str:
        """Puts `rows` in place of the painted ones. With `clip`, what follows the cursor in its row never wraps."""
        y, x = cursor
        if (typed := self._only_typed(rows, y, x)) is not None:
            self.rows = rows
            self.x = x
            return typed
        old, self.rows = self.rows, rows
        pairs = enumerate(zip_longest(old, rows))
        changed_below = [number for number, (was, row) in pairs if number > y and was != row]
        old += [Row([])] * (len(rows) - len(old))
        out = [self._paint_row(number, old[number], len(rows[number].cells)) for number in range(y)]
        if self._is_about_to_wrap_into(y):
            old[y] = _distrusted(old[y])
        if not self._leaves_wrap_put_off(y, old, height, is_margin_sure):
            out += [self._paint_row(y, old[y], x), self._move(y, x)]
            if changed_below or (rows[y].cells[x:] and rows[y] != old[y]):
                out.append(self._paint_after_cursor(old, max(changed_below, default=y), clip))
        hidden = max(len(rows) - height, 0)
        self.scrolled_away += rows[:hidden]
        self.rows = rows[hidden:]
        self.y -= hidden
        return "".join(out)

    def _only_typed(self, rows: list[Row], y: int, x: int) -> str | None:
        """The commonest update, in short: cells of sure width added at the cursor, in the last row."""
        cells, old = rows[y].cells, self.rows[-1].cells
        at_ends = y == self.y == len(rows) - 1 == len(self.rows) - 1 and self.x == len(old) < x == len(cells)
        if not (at_ends and cells[: self.x] == old and cells[self.x] != COVERED and rows[:y] == self.rows[:y]):
            return None
        added = cells[self.x :]
        return None if self._glyphs.any_disputed(added) else self._controls.write(added)

    def _leaves_wrap_put_off(self, y: int, old: list[Row], height: int, is_margin_sure: bool) -> bool:
        """After a full row the cursor is taken to the next, but for two cases.

        A mark may follow, which can join the last character only before the wrap. Or the row may not really be full,
        and the blank and backspace that force the wrap would go wrong in the last column.
        """
        if not (self.rows[y:] == old[y:] == [Row([])] and height > 1 and self._is_about_to_wrap_into(y)):
            return False
        return not is_margin_sure or not text_of(self.rows[self.y].cells[-1]).isascii()

    def _paint_after_cursor(self, old: list[Row], last: int, clip: bool) -> str:
        y, x = self._saved = self.y, self.x
        out = [DOWN * (last - y), self._controls.up(last - y), SAVE_CURSOR]  # any scrolling happens before the save
        tail = self._paint_row(y, old[y], len(self.rows[y].cells), earliest=x) if self.rows[y].cells[x:] else ""
        out.append(self._controls.unwrapped(tail) if clip and tail else tail)
        for number in range(y + 1, last + 1):
            if number < len(self.rows):
                out.append(self._paint_row(number, old[number], len(self.rows[number].cells)))
            else:  # only erasing all of a row tells tmux that the one above no longer wraps
                count = self.width if old[number - 1].wraps else self._glyphs.widest(old[number].cells)
                out.append(self._move(number, 0) + self._erase(count))
        self.y, self.x = y, x
        self._saved = None
        return "".join(out) + RESTORE_CURSOR

    def _paint_row(self, y: int, old: Row, stop: int, earliest: int = 0) -> str:
        """Paints what has changed between the columns `earliest` and `stop`, and erases what is left after the row."""
        cells, wraps = self.rows[y]
        start = max(0 if self._is_about_to_wrap_into(y) else shared_prefix(old.cells, cells), earliest)
        if wraps and not old.wraps:  # only writing its last cell joins a row to the next
            start = min(start, character_start(cells, len(cells) - 1))
        reach = self._glyphs.widest(old.cells[start:])
        left_over = reach if start + reach > stop == len(cells) else 0
        if self._is_about_to_wrap_into(y):
            out = WRAP_NOW if left_over or not stop else ""
            self.y, self.x = y, 0
        elif start >= stop and not left_over:
            return ""
        elif (self.y, self.x) == (y, len(old.cells)) and start < stop and (marks := self._added_marks(old, start)):
            out = marks
            self.x = character_end(cells, start)
            left_over = 0
        else:
            out = self._move(y, start)
        keeps_join = not start and y > 0 and self.rows[y - 1].wraps and bool(self._controls["ech"])
        return out + self._erase(left_over, keeps_join) + self._write(cells, stop)

    def _added_marks(self, old: Row, x: int) -> str:
        """What the last character of the cursor's row has gained, if writing just that is enough."""
        if x >= len(old.cells) or character_end(old.cells, x) < len(old.cells):
            return ""
        was, cell = old.cells[x], self.rows[self.y].cells[x]
        if not (isinstance(was, str) and isinstance(cell, str)) or self._glyphs.any_disputed([was, cell]):
            return ""
        return cell[len(was) :] if cell.startswith(was) else ""

    def _is_about_to_wrap_into(self, y: int) -> bool:
        return (self.y, self.x) == (y - 1, self.width) and self.rows[self.y].wraps

    def _erase(self, count: int, by_count: bool = False) -> str:
        to_the_end = count and self.x + count >= self.width and not by_count
        return self._controls["el"] if to_the_end else self._controls.erase(count)

    def _write(self, cells: Sequence[Cell], stop: int) -> str:
        """Writes from the cursor up to column `stop`."""
        controls, out = self._controls, []
        if self._glyphs.any_disputed(cells[self.x : stop]):
            for x in [x for x in range(self.x, stop) if self._glyphs.is_disputed(cells[x])]:
                end = character_end(cells, x)
                out += [controls.write(cells[self.x : x]), BLANK * (end - x), controls.left(end - x)]
                glyph = controls.write(cells[x:end])
                self.x = end
                if self._saved:
                    out += [glyph, self._move_from(self._saved)]
                else:
                    out += [SAVE_CURSOR, glyph, RESTORE_CURSOR, controls.right(end - x)]
        out.append(controls.write(cells[self.x : stop]))
        self.x = max(self.x, stop)
        return "".join(out)

    def _move(self, y: int, x: int) -> str:
        from_y, from_x = self.y, self.x
        self.y, self.x = y, x
        if (y, x) == (from_y, from_x):
            return ""
        if self._saved:
            return self._move_from(self._saved)
        out = ""
        # Terminals disagree on where a step leads while a wrap is put off.
        if from_x == self.width or (y > from_y and not self.rows[from_y].wraps):
            out, from_x = "\r", 0
        return out + DOWN * (y - from_y) + self._controls.up(from_y - y) + self._controls.sideways(x - from_x)

    def _move_from(self, saved: tuple[int, int]) -> str:
        """Goes to where `self.y` and `self.x` say. Some terminals restore the cursor only once for each save."""
        y, x = saved
        down = DOWN * (self.y - y) + "\r" if self.y > y else ""
        return RESTORE_CURSOR + SAVE_CURSOR + down + self._controls.sideways(self.x - (0 if down else x))


def _distrusted(row: Row) -> Row:
    return Row([cell if cell == FOREIGN else _UNKNOWN for cell in row.cells], row.wraps)
