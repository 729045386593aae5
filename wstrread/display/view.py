"""What the read loop draws on."""

from abc import ABC, abstractmethod
from typing import Protocol

from ..keyboard.events import CursorReply
from .cells import Size


class Query(Protocol):
    """The means to ask the terminal where its cursor is. One reply is owed at a time."""

    @property
    def due(self) -> float | None:
        """Until when the owed reply is worth waiting for. None if none is owed."""

    def ask(self) -> str:
        """Notes that a reply is owed, and gives the query to send."""


class View(ABC):
    """Methods that return a string return what to send to the terminal."""

    due: float | None = None  # when `draw` wants another call, even if nothing happens
    can_wipe_messages = True

    @abstractmethod
    def open(self, size: Size) -> str:
        """The terminal is ours, for the first time or after a suspension. Nothing of ours is on it."""

    @abstractmethod
    def draw(self, now: float, query: Query | None) -> str:
        """Brings the screen up to date. With no `query`, an update that would need one is put off."""

    @abstractmethod
    def close(self) -> str:
        """Leaves the screen to others."""

    def resize(self, size: Size, now: float) -> None:
        """The terminal has a new size."""

    def redraw(self, clear_screen: bool) -> None:
        """The next `draw` must take nothing on the screen for granted."""

    def take_reply(self, reply: CursorReply) -> None:
        """The terminal has replied to a query."""
