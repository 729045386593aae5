"""The editor of getn_wstr: text is added and erased at the end of the line."""

from ..keyboard.events import Key, Pasted
from .editor import Editor
from .line import is_not_space
from .listener import Request, backs_out
from .special_chars import SpecialChars
from .writer import Writer

# Older curses manuals make the two named keys kill the line; ncurses's code has them erase.
_KEYS = {"KEY_ENTER": "end_of_line", "\x7f": "erase", "\b": "erase", "KEY_BACKSPACE": "erase", "KEY_LEFT": "erase"}
_KILLING_KEYS = {**_KEYS, "KEY_BACKSPACE": "kill", "KEY_LEFT": "kill"}


class PlainEditor(Editor):
    """Jobs have the names of the tty's special characters, which come before any other key."""

    def __init__(self, writer: Writer, chars: SpecialChars, left_kills: bool = False) -> None:
        super().__init__(writer)
        self._special = {**chars.jobs(), "\r": "end_of_line", "\n": "end_of_line"}
        self._keys = _KILLING_KEYS if left_kills else _KEYS

    def _is_only_text(self, typed: str) -> bool:
        return not self.writer.is_quoting and self._special.keys().isdisjoint(typed)

    def _paste(self, piece: Pasted) -> Request | None:
        return self.writer.paste(piece)

    def _press(self, key: Key) -> Request | None:
        if self.writer.is_quoting:
            self.writer.is_quoting = False
            return self.writer.type(key.text)
        if job := self._special.get(key.text) or self._keys.get(key.name) or self._keys.get(key.text):
            self.writer.end_typing()
            return self._do(job)
        if self.writer.rules.cancels and backs_out(key):
            return Request.CANCEL
        if key.text == "\t" and self.writer.take_hint():
            return None
        if key.name == key.text != "":
            return self.writer.type(key.text)
        self.writer.beep()
        return None

    def _do(self, job: str) -> Request | None:
        line = self.writer.line
        match job:
            case "end_of_line" | "end_of_line_2":
                return Request.SUBMIT
            case "end_of_file":
                return Request.SUBMIT if line.clusters else Request.END_OF_FILE
            case "reprint":
                return Request.REDRAW
            case "erase":
                line.erase(self.writer.rules.erase_clusters)
            case "word_erase":
                line.replace(line.word_start(line.cursor, is_not_space), line.cursor)
            case "kill":
                line.replace(0, len(line.clusters))
            case "literal_next":
                self.writer.is_quoting = True
        return None
