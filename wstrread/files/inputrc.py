"""The person's inputrc, as far as it concerns us. Whatever is not understood is passed over in silence."""

import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from ..text.encodings import locale_encoding
from .text_files import decode_blocks

_MOST_BYTES = 1 << 18  # of all files together
_MOST_FILES = 32
_LONGEST_KEY = 64  # characters; a keymap holds every start of a sequence
_READLINE_VERSION = (8, 2)
_KEYMAPS = {"emacs": "emacs", "emacs-standard": "emacs", "vi-insert": "vi-insert"}
_KEYMAPS |= dict.fromkeys(("vi", "vi-move", "vi-command"), "vi-command")
_PREFIXES = {"emacs-meta": "\x1b", "emacs-ctlx": "\x18"}
_NAMED_KEYS = {"del": "\x7f", "rubout": "\x7f", "esc": "\x1b", "escape": "\x1b", "lfd": "\n", "newline": "\n"}
_NAMED_KEYS |= {"ret": "\r", "return": "\r", "spc": " ", "space": " ", "tab": "\t"}
_ESCAPES = dict(zip("abdefnrtv", "\a\b\x7f\x1b\f\n\r\t\v", strict=True))
_BINDING = r"""(?:"((?:\\.|[^\\"])*)"[^:\s]*|([^\s:"]+))(?:\s*:\s*|\s+)([\w-]+)"""
_QUOTED_KEY = r"((?:\\[CM]-)*)(?:\\([0-7]{1,3})|\\x([0-9a-fA-F]{1,2})|\\(.)|(.))"


class Binding(NamedTuple):
    mode: str
    sent: str  # by the terminal
    command: str


class Inputrc:
    def __init__(self) -> None:
        self.variables: dict[str, str] = {}  # names and values in lower case
        self._other_lines: list[tuple[str, str]] = []  # with their keymap; parsing them now would delay the prompt
        self._keymap = "emacs"
        self._bytes_left, self._files_left = _MOST_BYTES, _MOST_FILES
        self._open_files: set[str] = set()

    @property
    def is_vi(self) -> bool:
        return self.variables.get("editing-mode") == "vi"

    @property
    def bell(self) -> str | None:
        style = self.variables.get("bell-style")
        return {"none": "none", "off": "none", "visible": "visible"}.get(style or "")

    @property
    def key_timeout(self) -> float | None:
        """In seconds. Readline's "for ever" is passed over: Esc must act by itself."""
        value = self.variables.get("keyseq-timeout", "")
        return int(value) / 1000 or None if re.fullmatch("[0-9]{1,6}", value) else None

    def is_on(self, name: str, default: str = "off") -> bool:
        return self.variables.get(name, default) in ("on", "1", "")

    def bindings(self) -> Iterator[Binding]:
        for keymap, line in self._other_lines:
            binding = re.match(_BINDING, line)
            if not binding:
                continue
            quoted, named, function = binding.groups("")
            keys = _named_key(named) if named else "".join(map(_quoted_key, re.finditer(_QUOTED_KEY, quoted)))
            if 0 < len(keys) <= _LONGEST_KEY:
                yield Binding(_KEYMAPS.get(keymap, "emacs"), _PREFIXES.get(keymap, "") + keys, function.lower())

    def read(self, path: str) -> None:
        try:
            path = os.path.realpath(os.path.expanduser(path))
        except (OSError, ValueError):
            return
        if path not in self._open_files:
            self._open_files.add(path)
            self.parse(self._lines(path))
            self._open_files.remove(path)

    def parse(self, lines: Iterator[str]) -> None:
        conditions: list[bool] = []  # for each open $if, whether its lines count: they do if all around it do too
        for line in map(str.strip, lines):
            word, rest = [*line.lower().split(None, 1), "", ""][:2]
            if word == "$if":
                conditions.append(all(conditions[-1:]) and self._holds(rest))
            elif word == "$else" and conditions:
                conditions[-1] = all(conditions[-2:-1]) and not conditions[-1]
            elif word == "$endif" and conditions:
                conditions.pop()
            elif not all(conditions[-1:]) or word.startswith("#"):
                continue
            elif word == "$include":
                self.read(line[len(word) :].strip())
            elif word == "set" and rest:
                self._set(*[*rest.split(), ""][:2])
            elif line:
                self._other_lines.append((self._keymap, line))

    def _lines(self, path: str) -> Iterator[str]:
        self._files_left -= 1
        try:
            if self._files_left < 0 or not os.path.isfile(path):
                return
            with open(path, "rb") as file:
                data = file.read(self._bytes_left)
        except (OSError, ValueError):
            return
        self._bytes_left -= len(data)
        # UTF-16 without a mark has a NUL beside each ASCII letter.
        encoding = "utf-16-be" if data[:1] == b"\0" else "utf-16-le" if data[1:2] == b"\0" else locale_encoding()
        for text in decode_blocks([data], encoding):
            yield from text.split("\n")

    def _set(self, name: str, value: str) -> None:
        value = value.strip('"')
        if name == "keymap":
            self._keymap = value if value in _KEYMAPS or value in _PREFIXES else self._keymap
        elif name != "editing-mode":
            self.variables[name] = value
        elif value in ("vi", "emacs"):
            self.variables[name] = value
            self._keymap = "vi-insert" if value == "vi" else "emacs"

    def _holds(self, condition: str) -> bool:
        test = re.match(r"([\w-]+)\s*(==|!=|<=|>=|[=<>])\s*([^\s#]*)", condition)
        if not test:
            return condition.split()[:1] == ["wstrread"]
        name, operator, value = test.groups()
        if name == "version":
            wanted = tuple(map(int, [*re.findall("[0-9]{1,6}", value), "0", "0"][:2]))
            order = "<" if wanted > _READLINE_VERSION else ">" if wanted < _READLINE_VERSION else "="
            return order != "=" if operator == "!=" else order in operator
        term = os.environ.get("TERM", "").lower()
        mode = "vi" if self.is_vi else "emacs"
        actual = {"term": (term, term.partition("-")[0]), "mode": (mode,), "editing-mode": (mode,)}
        return (value in actual.get(name, (self.variables.get(name, "off"),))) != (operator == "!=")


def read_inputrc() -> Inputrc:
    inputrc = Inputrc()
    inputrc.read(os.environ.get("INPUTRC") or "~/.inputrc")
    return inputrc


def _named_key(name: str) -> str:
    """Such as Control-o, \\C-o, M-DEL or Tab."""
    found = re.fullmatch(r"(?i)((?:\\?(?:control|ctrl|c|meta|m)-)*)(.+)", name)
    modifiers, key = found.groups() if found else ("", "")
    char = key if len(key) == 1 else _NAMED_KEYS.get(key.lower(), "")
    return _modified(char, control="c" in modifiers.lower(), meta="m" in modifiers.lower()) if char else ""


def _quoted_key(found: re.Match[str]) -> str:
    """Such as \\C-x, \\e or \\177."""
    modifiers, octal, hexadecimal, escaped, plain = found.groups()
    number = int(octal, 8) if octal else int(hexadecimal or "0", 16)
    char = plain or _ESCAPES.get(escaped, escaped) or chr(number)
    return _modified(char, control="C" in modifiers, meta="M" in modifiers)


def _modified(char: str, control: bool, meta: bool) -> str:
    if control:
        char = "\x7f" if char == "?" else chr(ord(char) & 0x1F)
    return "\x1b" + char if meta else char
