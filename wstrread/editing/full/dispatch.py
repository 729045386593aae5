"""The full editor: from keys, by way of numeric arguments and sequences, to commands."""

from collections.abc import Callable, Mapping, Sequence

from ...keyboard.events import Key, Pasted
from ...keyboard.names import ESCAPE
from ..editor import Rules
from ..listener import Request
from ..scene import Scene
from .completion import COMPLETIONS
from .edits import EDITS
from .history import History
from .keymaps import Keymap, Strokes, is_character, split_alt, stroke_of
from .kills import KILLS
from .motions import MOTIONS
from .recall import RECALLS
from .searches import SEARCHES
from .state import EMACS, VI_COMMAND, Completing, State
from .vi import OPERATORS, VI_COMMANDS

COMMANDS = {**MOTIONS, **EDITS, **KILLS, **RECALLS, **SEARCHES, **COMPLETIONS, **VI_COMMANDS}
NAMES = {*COMMANDS, "digit-argument"}

_LARGEST_ARGUMENT = 1_000_000  # as in readline
_SEQUENCE_TIMEOUT = 0.5
_TYPING_COMMANDS = ("self-insert", "quoted-insert", "tab-insert", "backward-delete-char", "complete", "yank")


class FullEditor(State):
    def __init__(
        self,
        scene: Scene,
        rules: Rules,
        beep: Callable[[], None],
        keymaps: Mapping[str, Keymap],
        *,
        mode: str = EMACS,
        history: History | None = None,
        completing: Completing | None = None,
        sequence_timeout: float | None = None,
    ) -> None:
        super().__init__(scene, rules, beep, mode, history or History(), completing or Completing())
        self._keymaps = keymaps
        self._prefixes = {
            mode: {strokes[:length] for strokes in keymap for length in range(1, len(strokes))}
            for mode, keymap in keymaps.items()
        }
        self._bound_chars = {mode: {strokes[0] for strokes in keymap} for mode, keymap in keymaps.items()}
        self._sequence_timeout = sequence_timeout or _SEQUENCE_TIMEOUT
        self._held: list[Key] = []  # the start of a sequence
        self._argument: str | None = None  # its sign and digits so far
        self._is_pasting = False
        endings = (keys for keymap in keymaps.values() for keys, name in keymap.items() if name == "accept-line")
        self.reads_ahead &= not any(len(keys[-1]) == 1 and keys[-1].isprintable() for keys in endings)

    def command_for(self, key: Key) -> str | None:
        return self._lookup([key])

    def replay(self, keys: Sequence[Key], count: int | None = None) -> Request | None:
        self._argument, self.keys = None if count is None else str(count), []
        for key in keys:
            if request := self._press(key):
                return request
        return None

    def pause(self) -> Request | None:
        """The held keys start no sequence after all. The first does its own job, and the others follow."""
        held, self._held, self.patience = self._held, [], None
        request = self._run(self._lookup(held[:1]), held[:1]) if held else None
        for key in held[1:]:
            request = request or self._stroke(key)
        return request

    def _receive(self, text: str) -> Request | None:
        is_idle = not (self.reader or self._held or self._argument or self.mode == VI_COMMAND)
        overwrites = self.insertion and self.insertion.overwritten is not None
        if is_idle and not overwrites and self._bound_chars[self.mode].isdisjoint(text):
            self.sequel, self.scene.listing = None, None
            return self.type(text)
        return super()._receive(text)

    def _paste(self, piece: Pasted) -> Request | None:
        if self.scene.search and self.reader:
            if text := "".join(filter(str.isprintable, piece.text)):
                self.reader(Key(text, text))
            return None
        if not self._is_pasting:
            self.pause()
            self.reader = self.operator = self._argument = self.sequel = self.scene.listing = None
            self.begin_group()
        self._is_pasting = not piece.last
        request = super()._paste(piece)
        if piece.last:
            self.end_group()
            self._settle()
        return request

    def _press(self, key: Key) -> Request | None:
        backs_out = key.text == "\a" or (key.name == ESCAPE and self.mode == EMACS)
        if self.rules.cancels and backs_out and not (self.verbatim or self.scene.search):
            return Request.CANCEL
        if self.verbatim or (self.scene.search and self.mode == EMACS):
            return self._stroke(key)
        *escape, last = split_alt(key)
        request = self._stroke(escape[0]) if escape else None
        request = request or self._stroke(last)
        if last.name == ESCAPE and self.patience:  # the key reader has waited for more already
            return self.pause()
        return request

    def _stroke(self, key: Key) -> Request | None:
        if reader := self.reader:
            self.reader = None
            self.keys.append(key)
            request = reader(key)
            self._settle()
            return request
        keys = [*self._held, key]
        if self._argument is not None and len(keys) == 1 and key.text.isascii() and key.text.isdigit():
            return self._extend_argument(key.text)
        has_meaning = self._lookup(keys[:1]) is not None
        if _strokes(keys) in self._prefixes[self.mode]:
            self._held, self.patience = keys, self._sequence_timeout if has_meaning else None
            return None
        command = self._lookup(keys)
        if command is None and len(keys) > 1 and (has_meaning or self._lookup([key]) == "accept-line"):
            self._held = keys
            return self.pause()
        self._held, self.patience = [], None
        return self._run(command, keys)

    def _lookup(self, keys: Sequence[Key]) -> str | None:
        keymap, strokes = self._keymaps[self.mode], _strokes(keys)
        if command := keymap.get(strokes):
            return command
        if len(keys) > 1:
            return keymap.get((*strokes[:-1], strokes[-1].lower())) if self.mode == EMACS else None
        return "self-insert" if is_character(keys[0]) and self.mode != VI_COMMAND else None

    def _extend_argument(self, char: str) -> Request | None:
        argument = self._argument or ""
        if char == "-" and argument.strip("-"):
            return self._run("self-insert", [Key(char, char)])
        self._argument = "-" if char == "-" else argument + char * char.isdecimal()
        if abs(_value(self._argument)) > _LARGEST_ARGUMENT:
            self._argument = self.operator = None
            self.beep()
        elif len(self._argument) > len(str(-_LARGEST_ARGUMENT)):
            self._argument = str(_value(self._argument))  # endless zeros
        return None

    def _run(self, name: str | None, keys: list[Key]) -> Request | None:
        if name == "digit-argument":
            return self._extend_argument(keys[-1].text)
        count, self.has_argument, self._argument = _value(self._argument), self._argument is not None, None
        self.prequel, self.sequel, self.scene.listing = self.sequel, None, None
        if name != "self-insert":
            self._refused = ""
        if not self.operator:
            self.keys = []
        elif name in MOTIONS or name in OPERATORS:
            count = self.operator_count = min(count * self.operator_count, _LARGEST_ARGUMENT)
        else:
            self.operator, name = None, name if name == "accept-line" else None
        self.keys += keys
        if name is None:
            if keys[-1].name != ESCAPE or self.mode != VI_COMMAND:  # vi users press it to make sure
                self.beep()
            return None
        insertion = self.insertion
        request = COMMANDS[name](self, count)
        if insertion and insertion is self.insertion:  # what . repeats is what was typed since the cursor last moved
            cursor = self.line.cursor
            insertion.start = min(insertion.start, cursor) if name in _TYPING_COMMANDS else cursor
            if name not in _TYPING_COMMANDS and insertion.overwritten:
                insertion.overwritten.clear()
        if name != "vi-put":  # with nothing to put, readline stays where the text would have gone
            self._settle()
        return request

    def _settle(self) -> None:
        """In vi's command mode the cursor stands on a character, never after the last."""
        if self.mode == VI_COMMAND and self.line.cursor == len(self.line.clusters):
            self.line.move_to(self.line.cursor - 1)


def _strokes(keys: Sequence[Key]) -> Strokes:
    return tuple(map(stroke_of, keys))


def _value(argument: str | None) -> int:
    return int(argument + "1" * (not argument.strip("-"))) if argument is not None else 1
