"""The keys of getn_wstr, as a table."""

from collections.abc import Mapping
from typing import NamedTuple

from .editor import Command, Editor, Keymap, Request


class SpecialChars(NamedTuple):
    """The tty's own editing characters; "" where one is disabled."""

    erase: str = "\x7f"
    kill: str = "\x15"
    end_of_file: str = "\x04"
    end_of_line: str = ""
    end_of_line_2: str = ""
    word_erase: str = "\x17"
    literal_next: str = "\x16"
    reprint: str = "\x12"

    def overridden(self, erase: str | None = None, kill: str | None = None) -> "SpecialChars":
        """With another erase or kill character, which loses any job it had before."""
        chars = SpecialChars(*("" if char in (erase, kill) else char for char in self))
        return chars._replace(erase=erase or chars.erase, kill=kill or chars.kill)


def is_not_space(char: str) -> bool:
    return not char.isspace()


def submit(editor: Editor) -> Request:
    return Request.SUBMIT


def end_of_file(editor: Editor) -> Request:
    return Request.SUBMIT if editor.line.clusters else Request.END_OF_FILE


def erase(editor: Editor) -> None:
    editor.line.erase(editor.rules.erase_clusters)


def erase_word(editor: Editor) -> None:
    editor.line.replace(editor.line.scan_back(is_not_space), editor.line.cursor)


def kill(editor: Editor) -> None:
    editor.line.replace(0, len(editor.line.clusters))


def literal_next(editor: Editor) -> None:
    editor.verbatim = True


def reprint(editor: Editor) -> Request:
    return Request.REDRAW


SPECIAL_COMMANDS: Mapping[str, Command] = {
    "reprint": reprint,
    "literal_next": literal_next,
    "word_erase": erase_word,
    "end_of_file": end_of_file,
    "end_of_line": submit,
    "end_of_line_2": submit,
    "kill": kill,
    "erase": erase,
}

KEYS: Mapping[str, Command] = {
    "KEY_ENTER": submit,
    "\x7f": erase,
    "\b": erase,
    # Older curses manuals make these two kill the line; ncurses's code has them erase.
    "KEY_BACKSPACE": erase,
    "KEY_LEFT": erase,
}


def bind_special(chars: SpecialChars, commands: Mapping[str, Command]) -> dict[str, Command]:
    bound = {char: command for field, command in commands.items() if (char := getattr(chars, field))}
    return {**bound, "\r": submit, "\n": submit}


def plain_keymap(chars: SpecialChars, left_kills: bool = False) -> Keymap:
    keys = {**KEYS, "KEY_BACKSPACE": kill, "KEY_LEFT": kill} if left_kills else KEYS
    return Keymap(bind_special(chars, SPECIAL_COMMANDS), keys)
