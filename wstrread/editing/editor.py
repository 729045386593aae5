"""Applies keys to a line."""

import enum
from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..keyboard.events import Input, Key, Pasted
from ..text.clusters import LONGEST_CLUSTER, extend_cluster, split_clusters
from ..text.encodings import is_text
from .scene import Scene


class Request(enum.Enum):
    """What a key asks of the read loop."""

    SUBMIT = enum.auto()
    END_OF_FILE = enum.auto()
    REDRAW = enum.auto()
    CLEAR_SCREEN = enum.auto()


Command = Callable[["Editor"], Request | None]


class Keymap(NamedTuple):
    special: Mapping[str, Command]  # by character; the tty's own erase, kill and the like, which come first
    keys: Mapping[str, Command]  # by key name, or by control character


class Rules(NamedTuple):
    allows: Callable[[str], object] | None = None  # is asked about each character
    erase_clusters: bool = False
    auto_accept: bool = False


class Editor:
    def __init__(self, scene: Scene, keymap: Keymap, rules: Rules, beep: Callable[[], None]) -> None:
        self.scene = scene
        self.line = scene.line
        self.rules = rules
        self.beep = beep
        self.overflow = False
        self.verbatim = False  # the next key is stored as it is
        self.reads_ahead = not rules.auto_accept  # false if any character may be the last
        self.pasting = False
        self._keymap = keymap
        self._refused = ""  # the cluster that was just refused; its marks must not land on the one before
        self._paste_beeped = False
        self._paste_overflowed = False

    def handle(self, event: Input) -> Request | None:
        self.scene.keystrokes += 1
        edits = self.line.edits
        request = self._apply(event)
        if self.line.edits != edits:
            self.scene.note = ""
        return request

    def put(self, text: str) -> None:
        """Inserts text that was not typed key by key, with one beep if any of it is refused."""
        allowed = self._allowed_part(text)
        if not self._insert(allowed) or allowed != text:
            self.beep()

    def command_for(self, key: Key) -> Command | None:
        special, keys = self._keymap
        return special.get(key.text) or keys.get(key.name) or keys.get(key.text)

    def before_command(self, command: Command | None) -> None:
        """Called before each command, and with None before text goes in."""

    def _apply(self, event: Input) -> Request | None:
        if isinstance(event, Pasted):
            return self._paste(event)
        if isinstance(event, Key):
            return self._press(event)
        if not self.verbatim and self._keymap.special.keys().isdisjoint(event.text):
            return self._type(event.text)
        for char in event.text:
            if request := self._press(Key(char, char)):
                return request
        return None

    def _press(self, key: Key) -> Request | None:
        if self.verbatim:
            self.verbatim = False
            return self._type(key.text)
        if command := self.command_for(key):
            self._refused = ""
            self.before_command(command)
            return command(self)
        if key.name == key.text:
            return self._type(key.text)
        self.beep()
        return None

    def _type(self, text: str) -> Request | None:
        self.before_command(None)
        stored = 0
        if not self._refused and self._allows(text):
            stored = self.line.insert(text)
        accepted = [self._type_char(char) for char in text[stored:]]
        return self._accept_if_full() if stored or any(accepted) else None

    def _type_char(self, char: str) -> bool:
        clusters = extend_cluster(self._refused, char)
        if not (self._refused and len(clusters) == 1) and self._allows(char) and self._insert(char):
            self._refused = ""
            return True
        self._refused = clusters[-1][:LONGEST_CLUSTER] if is_text(char) else ""
        self.beep()
        return False

    def _paste(self, piece: Pasted) -> Request | None:
        self.before_command(None)
        self.verbatim, self._refused, self.pasting = False, "", not piece.last
        if not self._paste_overflowed:
            allowed = self._allowed_part(piece.text)
            self._paste_overflowed = not self._insert(allowed)
            if (self._paste_overflowed or allowed != piece.text) and not self._paste_beeped:
                self._paste_beeped = True
                self.beep()
        if not piece.last:
            return None
        self._paste_beeped = self._paste_overflowed = False
        return self._accept_if_full()

    def _insert(self, text: str) -> bool:
        whole = self.line.insert(text) == len(text)
        self.overflow |= not whole
        return whole

    def _allows(self, text: str) -> bool:
        return is_text(text) and (self.rules.allows is None or all(map(self.rules.allows, set(text))))

    def _allowed_part(self, text: str) -> str:
        if self._allows(text):
            return text
        kept: list[str] = []
        for cluster in split_clusters(text):
            if self._allows(cluster[0]):
                kept += filter(self._allows, cluster)
        return "".join(kept)

    def _accept_if_full(self) -> Request | None:
        return Request.SUBMIT if self.rules.auto_accept and self.line.is_full else None
