"""What the read loop gives keys to."""

import enum
from abc import ABC, abstractmethod

from ..keyboard.events import Input, Key
from ..keyboard.names import ESCAPE


class Request(enum.Enum):
    """What a key asks of the read loop."""

    SUBMIT = enum.auto()
    END_OF_FILE = enum.auto()
    CANCEL = enum.auto()
    REDRAW = enum.auto()
    CLEAR_SCREEN = enum.auto()


class Listener(ABC):
    reads_ahead = False  # text may be read in runs, since only a control key or one of the tty's own ends the line
    patience: float | None = None  # if no key follows the latest within so many seconds, `pause` is called

    @property
    def verbatim(self) -> bool:
        """Whether the next key must arrive as it is, even Ctrl-C."""
        return False

    @abstractmethod
    def handle(self, event: Input) -> Request | None: ...

    def pause(self) -> Request | None:
        return None


def backs_out(key: Key) -> bool:
    """Esc and Ctrl-G, the keys of --cancel."""
    return key.name == ESCAPE or key.text == "\a"
