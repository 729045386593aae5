"""Where a window lies on the screen, and where in it the prompt starts."""

from typing import NamedTuple

from ...errors import Failure
from ..cells import Size


class Box(NamedTuple):
    """In the order of newwin's arguments."""

    rows: int
    columns: int
    y: int
    x: int

    def reaching_edges(self, screen: Size) -> "Box":
        """As for newwin, a height or width of 0 means: up to the screen's edge."""
        return self._replace(rows=self.rows or screen.rows - self.y, columns=self.columns or screen.columns - self.x)

    def lies_on(self, screen: Size) -> bool:
        return 0 <= self.y < self.y + self.rows <= screen.rows and 0 <= self.x < self.x + self.columns <= screen.columns

    def forced_onto(self, screen: Size) -> "Box":
        """Moved, and then shrunk, as far as it takes."""
        rows, columns = max(min(self.rows, screen.rows), 1), max(min(self.columns, screen.columns), 1)
        return Box(rows, columns, min(self.y, screen.rows - rows), min(self.x, screen.columns - columns))

    def inside_frame(self) -> "Box | None":
        if self.rows < 3 or self.columns < 3:
            return None
        return Box(self.rows - 2, self.columns - 2, self.y + 1, self.x + 1)


class Placement(NamedTuple):
    window: Box
    border: bool
    at: tuple[int, int]

    def check(self, screen: Size) -> None:
        window = self.window.reaching_edges(screen)
        if not window.lies_on(screen):
            raise Failure(
                f"the window {','.join(map(str, self.window))} does not fit a screen of {_describe(screen)};"
                " make --window smaller or move it"
            )
        inside = window.inside_frame() if self.border else window
        if not inside:
            raise Failure(f"a window of {_describe(window)} has no room for a --border; it needs 3 of each")
        y, x = self.at
        if not (0 <= y < inside.rows and 0 <= x < inside.columns):
            raise Failure(f"the position {y},{x} is outside a window of {_describe(inside)}; --at counts from 0,0")


def _describe(size: Size | Box) -> str:
    return f"{size.rows} rows and {size.columns} columns"
