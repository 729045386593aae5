"""Which keys call which command. A key is written as C-a, M-f, a character, or a curses name; C-x,C-u is a sequence."""

from collections.abc import Iterable, Mapping

from ...keyboard.decoder import Decoder
from ...keyboard.events import Key, Typed
from ...keyboard.names import ALT, ESCAPE
from ..special_chars import SpecialChars
from .state import EMACS, VI_COMMAND, VI_INSERT

Strokes = tuple[str, ...]  # Alt and a key are two strokes, the first being Esc
Keymap = dict[Strokes, str]

_EVERYWHERE = {
    "accept-line": "C-m C-j KEY_ENTER",
    "beginning-of-line": "KEY_HOME KEY_FIND",
    "end-of-line": "KEY_END KEY_SELECT",
    "backward-char": "KEY_LEFT",
    "forward-char": "KEY_RIGHT",
    "backward-word": "kLFT5 kLFT3",
    "forward-word": "kRIT5 kRIT3",
    "delete-char": "KEY_DC",
    "kill-word": "kDC5",
    "backward-kill-word": "C-KEY_BACKSPACE",
    "unix-line-discard": "C-u",
    "yank": "C-y",
    "transpose-chars": "C-t",
    "quoted-insert": "C-v C-q",
    "undo": "C-_",
    "abort": "C-g",
    "clear-screen": "C-l",
    "previous-history": "KEY_UP",
    "next-history": "KEY_DOWN",
    "reverse-search-history": "C-r",
    "forward-search-history": "C-s",
}
_TYPING = {
    "backward-delete-char": "C-? C-h KEY_BACKSPACE",
    "complete": "C-i",
    "menu-complete-backward": "KEY_BTAB",
}
_EMACS = {
    "beginning-of-line": "C-a",
    "end-of-line": "C-e",
    "backward-char": "C-b",
    "forward-char": "C-f",
    "backward-word": "M-b M-KEY_LEFT",
    "forward-word": "M-f M-KEY_RIGHT",
    "character-search": "C-]",
    "character-search-backward": "M-C-]",
    "delete-char": "C-d",
    "delete-horizontal-space": "M-\\",
    "kill-line": "C-k",
    "backward-kill-line": "C-x,C-?",
    "kill-word": "M-d",
    "backward-kill-word": "M-C-? M-C-h",
    "unix-word-rubout": "C-w",
    "yank-pop": "M-y",
    "transpose-words": "M-t",
    "upcase-word": "M-u",
    "downcase-word": "M-l",
    "capitalize-word": "M-c",
    "tab-insert": "M-C-i",
    "undo": "C-x,C-u",
    "revert-line": "M-r",
    "digit-argument": "M-0 M-1 M-2 M-3 M-4 M-5 M-6 M-7 M-8 M-9 M--",
    "previous-history": "C-p",
    "next-history": "C-n",
    "beginning-of-history": "M-<",
    "end-of-history": "M->",
    "yank-last-arg": "M-. M-_",
    "yank-nth-arg": "M-C-y",
    "possible-completions": "M-? M-=",
}
_VI_INSERT = {
    "vi-movement-mode": "C-[",
    "vi-unix-word-rubout": "C-w",
    "menu-complete": "C-n",
    "menu-complete-backward": "C-p",
}
_VI_COMMAND = {
    "backward-char": "h C-h C-? KEY_BACKSPACE",
    "forward-char": "l Space",
    "vi-next-word": "w W",
    "vi-prev-word": "b B",
    "vi-end-word": "e E",
    "beginning-of-line": "0",
    "vi-first-print": "^",
    "end-of-line": "$",
    "vi-column": "|",
    "vi-char-search": "f F t T ; ,",
    "vi-match": "%",
    "digit-argument": "1 2 3 4 5 6 7 8 9",
    "vi-insertion-mode": "i",
    "vi-insert-beg": "I",
    "vi-append-mode": "a",
    "vi-append-eol": "A",
    "vi-delete": "x",
    "vi-rubout": "X",
    "vi-change-char": "r",
    "vi-replace": "R",
    "vi-subst": "s S",
    "vi-change-case": "~",
    "vi-delete-to": "d D",
    "vi-change-to": "c C",
    "vi-yank-to": "y Y",
    "vi-put": "p P",
    "kill-line": "C-k",
    "vi-unix-word-rubout": "C-w",
    "vi-redo": ".",
    "undo": "u",
    "revert-line": "U",
    "previous-history": "k - C-p",
    "next-history": "j + C-n",
    "vi-fetch-history": "G",
    "vi-search": "/ ?",
    "vi-search-again": "n N",
}
TABLES = {
    EMACS: (_EVERYWHERE, _TYPING, _EMACS),
    VI_INSERT: (_EVERYWHERE, _TYPING, _VI_INSERT),
    VI_COMMAND: (_EVERYWHERE, _VI_COMMAND),
}
_SPECIAL_COMMANDS = {
    "erase": "backward-delete-char",
    "kill": "unix-line-discard",
    "end_of_line": "accept-line",
    "end_of_line_2": "accept-line",
    "end_of_file": "end-of-file",
    "word_erase": "unix-word-rubout",
    "literal_next": "quoted-insert",
    "reprint": "redraw-current-line",
}
_ENTER = [("\r",), ("\n",), ("KEY_ENTER",)]


def split_alt(key: Key) -> list[Key]:
    """Readline knows no Alt: it is Esc, and then the key."""
    if not key.name.startswith(ALT) or key.name == key.text:
        return [key]
    return [Key(ESCAPE, "\x1b"), Key(key.name.removeprefix(ALT), key.text[1:])]


def is_character(key: Key) -> bool:
    """Whether the key stands for text, being neither a function key nor a control character."""
    return key.name == key.text >= " " and key.text != "\x7f"


def stroke_of(key: Key) -> str:
    """The character if the key sends one, else its name, else the sequence that it sends."""
    return key.text if len(key.text) == 1 and not key.name.startswith("C-") else key.name or key.text


def parse_strokes(spelling: str) -> Strokes:
    if spelling.startswith("C-x,"):
        return ("\x18", *parse_strokes(spelling[4:]))
    if spelling.startswith(ALT):
        return ("\x1b", *parse_strokes(spelling[2:]))
    if spelling.startswith("C-") and len(spelling) == 3:
        return (chr(ord(spelling[2].upper()) ^ 0x40),)
    return (" " if spelling == "Space" else spelling,)


def make_keymaps(chars: SpecialChars, has_history: bool) -> dict[str, Keymap]:
    """The tables, and over them the tty's special characters."""
    keymaps: dict[str, Keymap] = {}
    for mode, tables in TABLES.items():
        rows = (row for table in tables for row in table.items())
        keymap = keymaps[mode] = {parse_strokes(keys): name for name, spellings in rows for keys in spellings.split()}
        for char, job in chars.jobs().items():
            has_own_meaning = (char,) in keymap and char == getattr(SpecialChars(), job) and job != "end_of_file"
            if not (has_own_meaning or (mode == VI_COMMAND and char.isprintable())):
                keymap[char,] = _SPECIAL_COMMANDS[job]
        if not has_history and chars.reprint:  # with nothing to search, Ctrl-R keeps the job that the tty gives it
            keymap[chars.reprint,] = _SPECIAL_COMMANDS["reprint"]
    return keymaps


def bind(
    keymaps: Mapping[str, Keymap], bindings: Iterable[tuple[str, str, str]], terminfo_keys: Mapping[bytes, str]
) -> None:
    """Each binding is a mode, the characters that the terminal sends, and a command. Enter cannot be bound anew."""
    for mode, sent, command in bindings:
        decoder, keys = Decoder("utf-8", terminfo_keys), []
        for event in decoder.feed(sent.encode("utf-8", "replace")) + decoder.flush():
            if isinstance(event, Typed):
                keys += [Key(char, char) for char in event.text]
            elif isinstance(event, Key):
                keys += split_alt(event)
        strokes = tuple(map(stroke_of, keys))
        if strokes and not any((stroke,) in _ENTER for stroke in strokes):
            keymaps[mode][strokes] = command
