"""What a call can ask for."""

import os
import re
from collections.abc import Callable, Mapping, Sequence
from types import MappingProxyType
from typing import Any, Literal, NamedTuple

from ..terminal.bell import BellStyle
from ..text.limit import Unit
from ..text.spelling import with_control

OnResize = Literal["keep", "return"]
Path = str | os.PathLike[str]  # as in files/, which is not loaded this early
Bounds = tuple[int | None, int | None]
Pattern = str | re.Pattern[str]
Check = str | Callable[[str], object]
# An option's name, and which --match, --check or --allow it is. "left out" is --allow while the person types.
Rule = tuple[str, int]
Reasons = Mapping[Rule, str]  # a rule that has none, or an empty one, keeps its usual reason


class Options(NamedTuple):  # a dataclass would delay the prompt by some milliseconds
    """The command's options, under the names that `read_line` takes, but with `reasons` in place of `error`."""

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
    initial: str | None = None
    placeholder: str = ""
    mask: str | None = None
    confirm: bool = False
    allow: str | Sequence[str] | None = None
    auto_accept: bool = False
    required: bool = False
    match: Pattern | Sequence[Pattern] | None = None
    check: Check | Sequence[Check] | None = None
    reasons: Reasons = MappingProxyType({})
    tries: int | None = None

    edit: bool = False
    history: Path | None = None
    complete_from: Path | Sequence[str] | None = None
    complete_path: bool = False

    cancel: bool = False
    range: Bounds | str | None = None
    trim: bool = False
    countdown: bool = False
    confirm_prompt: str | None = None
    title: str = ""
    dialog: bool = False

    def allows(self, char: str) -> bool:
        """Whether --allow lets a character through, or under --key a key's name."""
        return all(re.fullmatch(pattern, char) for pattern in listed(self.allow))

    def reason_for(self, rule: str, usual: str, index: int = 0) -> str:
        """The script's own reason for that rule, or else the `usual` one."""
        return self.reasons.get((rule, index)) or usual

    @property
    def erase_and_kill(self) -> tuple[str | None, str | None]:
        """The characters that replace the tty's."""
        return parse_key(self.erase or ""), parse_key(self.kill or "")

    @property
    def is_secret(self) -> bool:
        return not self.echo or self.mask is not None

    @property
    def has_frame(self) -> bool:
        return self.border or self.dialog or bool(self.title)

    @property
    def is_fullscreen(self) -> bool:
        return self.fullscreen or self.has_frame or self.window is not None or self.at is not None

    @property
    def edits(self) -> bool:
        uses_files = self.complete_path or self.complete_from is not None or self.history is not None
        return self.edit or self.dialog or uses_files

    @property
    def cancels(self) -> bool:
        return self.cancel or self.dialog

    @property
    def confirms(self) -> bool:
        return self.confirm or self.confirm_prompt is not None


def listed(rules: object) -> Sequence[Any]:
    """The values of an option that takes none, one or several."""
    if isinstance(rules, list | tuple) and not callable(rules):
        return rules
    return [] if rules is None else [rules]


def with_home(name: Any) -> Any:
    """A file name with its leading ~ looked up, which no shell does after an equals sign. Other values stay."""
    return os.path.expanduser(name) if isinstance(name, str | os.PathLike) and not os.path.lexists(name) else name


def input_from_environment() -> str:
    return os.environ.get("WSTRREAD_INPUT", "")


def parse_range(value: object) -> Bounds | None:
    """The least and the most from "MIN..MAX" or from a pair. None if it is neither, or holds no number."""
    if isinstance(value, str) and (found := re.fullmatch(r"([+-]?[0-9]{1,99})?\.\.([+-]?[0-9]{1,99})?", value)):
        value = tuple(None if end is None else int(end) for end in found.groups())
    if not (isinstance(value, tuple | list) and len(value) == 2):
        return None
    if not all(end is None or (type(end) is int and abs(end) < 10**99) for end in value):
        return None
    least, most = value
    return (least, most) if least is None or most is None or least <= most else None


def parse_key(text: str) -> str | None:
    """The character that "#", "^X" or "^?" stands for."""
    if len(text) == 2 and text[0] == "^":
        return with_control(text[1]) or None
    return text if len(text) == 1 else None
