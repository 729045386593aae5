"""Waiting for one key, as get_wch does."""

from collections.abc import Callable

from ..keyboard import names
from ..keyboard.events import Input, Key
from ..text.encodings import is_text
from .listener import Listener, Request, backs_out

_NAMED_CONTROLS = {"\r": names.ENTER, "\n": names.ENTER, "\x1b": names.ESCAPE, "\x7f": "KEY_BACKSPACE"}


class KeyPicker(Listener):
    """Ends the read at the first key that `wanted` takes, and beeps at the others."""

    def __init__(
        self, end_of_file: str, wanted: Callable[[Key], object], beep: Callable[[], None], cancels: bool = False
    ) -> None:
        self.key = Key("", "")
        self.rest: Input | None = None  # the further characters of the event that held the key
        self._end_of_file = end_of_file
        self._wanted = wanted
        self._beep = beep
        self._cancels = cancels

    def handle(self, event: Input) -> Request | None:
        if isinstance(event, Key):
            self.key = event
            self.rest = None
            if event.text == self._end_of_file:
                return Request.END_OF_FILE
            if self._cancels and backs_out(event):
                return Request.CANCEL
        elif event.text:
            self.key = Key(event.text[0], event.text[0])
            self.rest = event._replace(text=event.text[1:]) if event.text[1:] else None
        else:
            return None
        if self._wanted(self.key):
            return Request.SUBMIT
        self._beep()
        return None


def key_label(key: Key) -> str | None:
    """What the command prints for a key: its character or its curses name. None if it has neither."""
    if key.text in _NAMED_CONTROLS:
        return _NAMED_CONTROLS[key.text]
    return key.name if key.name and is_text(key.name) and not key.name.startswith(names.ALT) else None
