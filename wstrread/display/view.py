"""What the read loop draws on."""

from collections.abc import Callable

from ..keyboard.events import CursorReport
from .cells import Size

Ask = Callable[[], str]  # notes that a cursor report is owed, and gives the query to send


class View:
    """Methods that return a string return what to send to the terminal."""

    due: float | None = None  # when `draw` wants another call, even if nothing happens

    def open(self, size: Size) -> str:
        """The terminal is ours, for the first time or after a suspension. Nothing of ours is on it."""
        raise NotImplementedError

    def draw(self, now: float, ask: Ask | None) -> str:
        """Brings the screen up to date. `ask` is None when a query would be unsafe or in vain."""
        raise NotImplementedError

    def close(self, in_front: bool) -> str:
        """Leaves the screen to others. If not `in_front`, they are writing to it already."""
        raise NotImplementedError

    def resize(self, size: Size, now: float) -> None:
        raise NotImplementedError

    def redraw(self, clear_screen: bool) -> None:
        """The next `draw` must take nothing on the screen for granted."""
        raise NotImplementedError

    def report(self, report: CursorReport) -> None:
        """The answer to this view's query."""
