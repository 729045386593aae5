"""What a call can ask for."""

import os
import re
from collections.abc import Callable
from typing import Literal, NamedTuple

CEILING = 1_048_576  # code points in a line, whatever the unit

Unit = Literal["char", "grapheme", "column", "byte"]
BellStyle = Literal["audible", "visible", "none"]
OnResize = Literal["keep", "return"]
Path = str | os.PathLike[str]


class Options(NamedTuple):  # a dataclass would delay the prompt by some milliseconds
    """The command's options, under the names that `read_line` takes."""

    prompt: str = ""
    limit: int | None = None
    unit: Unit = "char"
    echo: bool = True
    keypad: bool = True
    left_kills: bool = False
    erase: str | None = None
    kill: str | None = None
    bell: BellStyle | None = None
    timeout: float | None = None
    idle_timeout: float | None = None
    key: bool = False
    on_resize: OnResize = "keep"

    fullscreen: bool = False
    window: tuple[int, int, int, int] | None = None
    border: bool = False
    at: tuple[int, int] | None = None
    header: str = ""
    width: int | None = None
    clear: bool = False

    stdin: bool = False
    tty: bool = False
    encoding: str | None = None
    flush: bool = False

    default: str | None = None
    initial: str = ""
    placeholder: str = ""
    mask: str | None = None
    confirm: bool = False
    allow: str | None = None
    auto_accept: bool = False
    required: bool = False
    match: str | None = None
    check: str | Callable[[str], object] | None = None
    error: str | None = None
    tries: int | None = None

    edit: bool = False
    history: Path | None = None
    complete_from: Path | None = None
    complete_path: bool = False

    def allows(self, char: str) -> bool:
        """Whether --allow lets a character through, or under --key a key's name."""
        return self.allow is None or re.fullmatch(self.allow, char) is not None

    @property
    def is_secret(self) -> bool:
        return not self.echo or self.mask is not None

    @property
    def is_fullscreen(self) -> bool:
        return self.fullscreen or self.border or self.window is not None or self.at is not None

    @property
    def completes(self) -> bool:
        return self.complete_path or self.complete_from is not None

    @property
    def edits(self) -> bool:
        return self.edit or self.completes or self.history is not None


def bell_from_environment() -> str:
    return os.environ.get("WSTRREAD_BELL") or "audible"


def parse_key(text: str) -> str | None:
    """The character that "#", "^X" or "^?" stands for."""
    if len(text) == 2 and text[0] == "^" and text.isascii() and "?" <= text[1].upper() <= "_":
        return chr(ord(text[1].upper()) ^ 0x40)
    return text if len(text) == 1 else None
