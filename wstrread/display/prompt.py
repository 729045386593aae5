"""The fixed parts of what is drawn."""

import re
from typing import NamedTuple

# `tput sgr0` also selects the ASCII character set: with ESC ( B on xterm, with SI on screen, tmux and linux.
_SGR = r"(\x1b\[[0-9;:]*m)\x0f?|\x1b\(B"
_RESETS = ("\x1b[m", "\x1b[0m", "\x1b[00m")


class Span(NamedTuple):
    text: str
    style: str = ""


class Prompt(NamedTuple):
    text: tuple[Span, ...] = ()
    header: tuple[Span, ...] = ()
    hint: tuple[Span, ...] = ()  # shown while the line is empty
    mask: str | None = None  # drawn for each cluster; "" draws nothing
    field_width: int | None = None
    dim: str = ""  # the style of instructions


def parse_styles(text: str, colour: bool, base: str = "") -> tuple[Span, ...]:
    """Splits `text` at its SGR sequences, which become styles on top of `base` if `colour`, or else are dropped."""
    if "\x1b" not in text:
        return (Span(text, base),) if text else ()
    spans = []
    style = base
    parts = re.split(_SGR, text)
    for sequence, part in zip([None, *parts[1::2]], parts[::2], strict=True):
        if sequence and colour:
            style = base if sequence in _RESETS else style + sequence
        if part:
            spans.append(Span(part, style))
    return tuple(spans)
