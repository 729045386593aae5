"""A rectangle of cells."""

from collections.abc import Sequence

from ..cells import BLANK, Cell, Size, character_end, character_start, whole_characters


class Grid:
    """Never holds half a wide character: what is left of one that is partly overwritten becomes blank."""

    def __init__(self, size: Size) -> None:
        self.size = size
        self.rows: list[list[Cell]] = [[BLANK] * size.columns for _ in range(size.rows)]
        self.touched: dict[int, tuple[int, int]] = {}  # by row, the columns written since it was last emptied
        self.touch_all()

    def put(self, y: int, x: int, cells: Sequence[Cell]) -> None:
        """Writes as many of `cells` as lie inside."""
        if not (0 <= y < self.size.rows and x < self.size.columns and cells):
            return
        row = self.rows[y]
        cells = whole_characters(cells, 0, self.size.columns - x)
        start, end = character_start(row, x), character_end(row, x + len(cells) - 1)
        row[start:end] = [BLANK] * (x - start) + cells + [BLANK] * (end - x - len(cells))
        first, last = self.touched.get(y, (start, end))
        self.touched[y] = (min(first, start), max(last, end))

    def scroll(self, count: int) -> None:
        """Moves the rows up, or down if `count` is negative."""
        blank: list[list[Cell]] = [[BLANK] * self.size.columns for _ in range(min(abs(count), self.size.rows))]
        self.rows = self.rows[count:] + blank if count > 0 else (blank + self.rows)[: self.size.rows]
        self.touch_all()

    def resized(self, size: Size) -> "Grid":
        grid = Grid(size)
        for y, row in enumerate(self.rows):
            grid.put(y, 0, row)
        return grid

    def touch_all(self) -> None:
        self.touched = dict.fromkeys(range(self.size.rows), (0, self.size.columns))
