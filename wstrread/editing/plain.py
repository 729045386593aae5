"""The editor of getn_wstr: text is added and erased at the end of the line."""

from collections.abc import Callable

from ..keyboard.events import Key
from .editor import Editor, Rules
from .listener import Request, backs_out
from .scene import Scene
from .special_chars import SpecialChars

# Older curses manuals make the two named keys kill the line; ncurses's code has them erase.
_KEYS = {"KEY_ENTER": "end_of_line", "\x7f": "erase", "\b": "erase", "KEY_BACKSPACE": "erase", "KEY_LEFT": "erase"}
_KILLING_KEYS = {**_KEYS, "KEY_BACKSPACE": "kill", "KEY_LEFT": "kill"}


class PlainEditor(Editor):
    """Jobs have the names of the tty's special characters, which come before any other key."""

    def __init__(
        self, scene: Scene, rules: Rules, beep: Callable[[], None], chars: SpecialChars, left_kills: bool = False
    ) -> None:
        super().__init__(scene, rules, beep)
        self._special = {**chars.jobs(), "\r": "end_of_line", "\n": "end_of_line"}
        self._keys = _KILLING_KEYS if left_kills else _KEYS

    def _receive(self, text: str) -> Request | None:
        if not self.verbatim and self._special.keys().isdisjoint(text):
            return self.type(text)
        return super()._receive(text)

    def _press(self, key: Key) -> Request | None:
        if self.verbatim:
            self.verbatim = False
            return self.type(key.text)
        if job := self._special.get(key.text) or self._keys.get(key.name) or self._keys.get(key.text):
            self._refused = ""
            return self._do(job)
        if self.rules.cancels and backs_out(key):
            return Request.CANCEL
        if key.name == key.text != "":
            return self.type(key.text)
        self.beep()
        return None

    def _do(self, job: str) -> Request | None:
        line = self.line
        match job:
            case "end_of_line" | "end_of_line_2":
                return Request.SUBMIT
            case "end_of_file":
                return Request.SUBMIT if line.clusters else Request.END_OF_FILE
            case "reprint":
                return Request.REDRAW
            case "erase":
                line.erase(self.rules.erase_clusters)
            case "word_erase":
                line.replace(line.word_start(line.cursor, lambda char: not char.isspace()), line.cursor)
            case "kill":
                line.replace(0, len(line.clusters))
            case "literal_next":
                self.verbatim = True
        return None
