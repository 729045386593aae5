"""What the decoder makes of the terminal's bytes."""

from typing import NamedTuple

from .names import ALT, ESCAPE


class Typed(NamedTuple):
    """One or more printable characters, each a key of its own."""

    text: str


class Key(NamedTuple):
    """Any other key.

    `name` is the curses name (KEY_LEFT, kLFT5), "M-" and a name for a key pressed with Alt, the character itself for
    a control character, or empty for a key that has no name. `text` is what the terminal sent.
    """

    name: str
    text: str


class Pasted(NamedTuple):
    """A piece of a bracketed paste. Pieces keep memory bounded when a paste never ends.

    The last piece may never come, since a stop such as Ctrl-Z discards the rest of a paste.
    """

    text: str
    first: bool
    last: bool
    follows_opening_break: bool = False  # the paste began with line breaks, and this is the first text after them

    def text_to_insert(self, is_after_text: bool) -> str:
        """A copied value often brings a line break along. That is a space only where it parts two texts."""
        return " " + self.text if self.follows_opening_break and is_after_text else self.text


class CursorReply(NamedTuple):
    """The terminal's reply to a cursor-position query, 0-based."""

    row: int
    column: int


Input = Typed | Key | Pasted
Event = Input | CursorReply


def split_alt(key: Key) -> list[Key]:
    """Neither readline nor curses knows Alt: it is Esc, and then the key."""
    if not key.name.startswith(ALT) or key.name == key.text:
        return [key]
    return [Key(ESCAPE, "\x1b"), Key(key.name.removeprefix(ALT), key.text[1:])]
