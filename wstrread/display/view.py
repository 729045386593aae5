"""What the read loop draws on."""

from abc import ABC, abstractmethod
from collections.abc import Callable

from ..keyboard.events import CursorReport
from .cells import Size

Ask = Callable[[], str]  # notes that a cursor report is owed, and gives the query to send


class View(ABC):
    """Methods that return a string return what to send to the terminal."""

    due: float | None = None  # when `draw` wants another call, even if nothing happens

    @abstractmethod
    def open(self, size: Size) -> str:
        """The terminal is ours, for the first time or after a suspension. Nothing of ours is on it."""

    @abstractmethod
    def draw(self, now: float, ask: Ask | None) -> str:
        """Brings the screen up to date. `ask` is None when a query would be unsafe or in vain."""

    @abstractmethod
    def close(self, in_front: bool) -> str:
        """Leaves the screen to others. If not `in_front`, they are writing to it already."""

    @abstractmethod
    def resize(self, size: Size, now: float) -> None:
        """The terminal has a new size."""

    @abstractmethod
    def redraw(self, clear_screen: bool) -> None:
        """The next `draw` must take nothing on the screen for granted."""

    def ask_before_closing(self, now: float, ask: Ask) -> str:
        """A query, if `close` could go wrong without its answer."""
        return ""

    def report(self, report: CursorReport) -> None:  # noqa: B027
        """The answer to this view's query, if it makes any."""
