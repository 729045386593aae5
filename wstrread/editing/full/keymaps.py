"""Looking up the command that keys are bound to, in each mode."""

import re
from collections.abc import Sequence

from ...keyboard.decoder import Decoder
from ...keyboard.events import Key, Typed, split_alt
from ...keyboard.names import ALT, CONTROL_BACKSPACE
from ...text.spelling import with_control
from ..special_chars import SpecialChars
from .default_keys import EMACS, SPECIAL_COMMANDS, TABLES, VI_COMMAND

Strokes = tuple[str, ...]  # Alt and a key are two strokes, the first being Esc

_ENTER = {"\r", "\n", "KEY_ENTER"}
# Under bash, this is what PuTTY sends for an arrow with Ctrl. In the keypad mode that we use it is the plain arrow.
_APPLICATION_ARROW = "\x1bO[A-D]"


class Keymap:
    """The bindings of one mode: its tables, and over them the tty's special characters."""

    def __init__(self, mode: str, chars: SpecialChars, has_history: bool) -> None:
        self.first_strokes: set[str] = set()
        self._mode = mode
        self._commands: dict[Strokes, str] = {}
        self._prefixes: set[Strokes] = set()
        for table in TABLES[mode]:
            for command, spellings in table.items():
                for spelling in spellings.split():
                    self._add(_parse_strokes(spelling), command)
        for char, job in chars.jobs().items():
            # Many ttys erase with Ctrl-H, so it counts as usual too, and still moves left in vi's command mode.
            is_usual = char == getattr(SpecialChars(), job) or (job, char) == ("erase", "\b")
            keeps_binding = is_usual and (char,) in self._commands and job != "end_of_file"
            if not keeps_binding and not (mode == VI_COMMAND and char.isprintable()):
                self._add((char,), SPECIAL_COMMANDS[job])
        if not has_history and chars.reprint:  # with nothing to search, Ctrl-R keeps the job that the tty gives it
            self._add((chars.reprint,), SPECIAL_COMMANDS["reprint"])

    def bind(self, sent: str, command: str, decoder: Decoder) -> None:
        """Binds the keys for which the terminal sends these characters. Enter cannot be bound anew."""
        if re.fullmatch(_APPLICATION_ARROW, sent):
            return
        keys = []
        for event in decoder.feed(sent.encode("utf-8", "replace")) + decoder.flush() + decoder.abandon_paste():
            if isinstance(event, Typed):
                keys += [Key(char, char) for char in event.text]
            elif isinstance(event, Key):
                keys += split_alt(event)
        # We read Ctrl-Tab or the number pad's 0 as the plain key, whose own binding must stay.
        is_read_as_sent = "".join(key.text for key in keys) == sent or [key.name for key in keys] == [CONTROL_BACKSPACE]
        if keys and is_read_as_sent and _ENTER.isdisjoint(strokes := _strokes(keys)):
            self._add(strokes, command)

    def command_for(self, keys: Sequence[Key]) -> str | None:
        strokes = _strokes(keys)
        if command := self._commands.get(strokes):
            return command
        if len(keys) > 1:
            return self._commands.get((*strokes[:-1], strokes[-1].lower())) if self._mode == EMACS else None
        return "self-insert" if is_character(keys[0]) and self._mode != VI_COMMAND else None

    def may_go_on(self, keys: Sequence[Key]) -> bool:
        """Whether they begin a longer sequence."""
        return _strokes(keys) in self._prefixes

    def accepts_at_a_character(self) -> bool:
        """Whether a printable character can end the line."""
        last_strokes = (strokes[-1] for strokes, command in self._commands.items() if command == "accept-line")
        return any(len(stroke) == 1 and stroke.isprintable() for stroke in last_strokes)

    def _add(self, strokes: Strokes, command: str) -> None:
        self._commands[strokes] = command
        self.first_strokes.add(strokes[0])
        self._prefixes.update(strokes[:length] for length in range(1, len(strokes)))


def is_character(key: Key) -> bool:
    """Whether the key stands for text, being neither a function key nor a control character."""
    return key.name == key.text >= " " and key.text != "\x7f"


def _strokes(keys: Sequence[Key]) -> Strokes:
    """For each key the character if it sends one, else its name, else the sequence that it sends."""
    return tuple(
        key.text if len(key.text) == 1 and not key.name.startswith("C-") else key.name or key.text for key in keys
    )


def _parse_strokes(spelling: str) -> Strokes:
    if spelling.startswith("C-x,"):
        return ("\x18", *_parse_strokes(spelling[4:]))
    if spelling.startswith(ALT):
        return ("\x1b", *_parse_strokes(spelling[2:]))
    if spelling.startswith("C-") and len(spelling) == 3:
        return (with_control(spelling[2]),)
    return (" " if spelling == "Space" else spelling,)
