"""The fixed parts of what is drawn."""

import re
from collections.abc import Iterable, Mapping
from typing import NamedTuple

# `tput sgr0` also selects the ASCII character set: with ESC ( B on xterm, with SI on screen, tmux and linux.
_SGR = r"(\x1b\[[0-9;:]*m)\x0f?|\x1b\(B"
_RESETS = ("\x1b[m", "\x1b[0m", "\x1b[00m")
# Readline's markers around invisible text, the erasing that grep adds to each colour, and the wrapping of a link.
_DROPPED = r"[\x01\x02]|\x1b\[0?K|\x1b\]8;[^\a\x1b]*(?:\a|\x1b\\)"


class Span(NamedTuple):
    text: str
    style: str = ""  # SGR sequences


Spans = tuple[Span, ...]


class Prompt(NamedTuple):
    styles: Mapping[str, str]
    text: Spans = ()
    second_text: Spans | None = None  # in place of `text`, while an answer is typed again to confirm it
    header: Spans = ()
    title: Spans = ()
    hint: Spans = ()  # shown while the line is empty
    mask: str | None = None  # drawn for each cluster; "" draws nothing
    field_width: int | None = None
    clears: bool = False  # all is wiped afterwards

    @property
    def will_be_wiped(self) -> bool:
        return self.clears or self.second_text is not None

    def text_for(self, confirming: bool) -> Spans:
        return self.second_text if confirming and self.second_text is not None else self.text


def plain_text(spans: Iterable[Span]) -> str:
    return "".join(span.text for span in spans)


def parse_styles(text: str, colour: bool, base: str = "") -> Spans:
    """Splits `text` at its SGR sequences, which become styles on top of `base` if `colour`, or else are dropped."""
    if text.replace("\n", "").isprintable():
        return (Span(text, base),) if text else ()
    spans = []
    style = base
    if any(sign in text for sign in ("\1", "\2", "K", "\x1b]")):  # compiling the pattern would delay the prompt
        text = re.sub(_DROPPED, "", text)
    parts = re.split(_SGR, text)
    for sequence, part in zip([None, *parts[1::2]], parts[::2], strict=True):
        if sequence and colour:
            style = base if sequence in _RESETS else style + sequence
        if part:
            spans.append(Span(part, style))
    return tuple(spans)
