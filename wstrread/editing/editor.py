"""What the plain and the full editor have in common."""

from abc import abstractmethod
from collections.abc import Iterable

from ..keyboard.events import Input, Key, Pasted
from .listener import Listener, Request
from .writer import Writer


class Editor(Listener):
    def __init__(self, writer: Writer) -> None:
        self.writer = writer
        self.reads_ahead = not writer.rules.auto_accept

    @property
    def verbatim(self) -> bool:
        return self.writer.is_quoting

    def handle(self, event: Input) -> Request | None:
        self.writer.scene.note_line()
        if isinstance(event, Pasted):
            self.writer.is_quoting = False
            request = self._paste(event)
        elif isinstance(event, Key):
            request = self._press(event)
        elif self._is_only_text(event.text):
            request = self._type(event.text)
        else:
            request = self._press_each(Key(char, char) for char in event.text)
        self.writer.scene.drop_reason_if_edited()
        return request

    def _press_each(self, keys: Iterable[Key]) -> Request | None:
        for key in keys:
            if request := self._press(key):
                return request
        return None

    def _type(self, text: str) -> Request | None:
        return self.writer.type(text)

    @abstractmethod
    def _is_only_text(self, typed: str) -> bool:
        """Whether all these characters are simply to be inserted, which can then be done at once."""

    @abstractmethod
    def _press(self, key: Key) -> Request | None: ...

    @abstractmethod
    def _paste(self, piece: Pasted) -> Request | None: ...
