"""The fixed parts of what is drawn."""

import re
from collections.abc import Iterable, Mapping
from itertools import islice
from typing import NamedTuple

from ..hint import Hint

# `tput sgr0` also selects the ASCII character set: with ESC ( B on xterm, with SI on screen, tmux and linux.
_SGR = r"\x1b\[([0-9;:]*)m\x0f?|\x1b\(B"
# Readline's markers around invisible text, the erasing that grep adds to each colour, and the wrapping of a link.
_DROPPED = r"[\x01\x02]|\x1b\[0?K|\x1b\]8;[^\a\x1b]*(?:\a|\x1b\\)"
_WITHOUT_ISOLATES = dict.fromkeys(range(0x2066, 0x206A))  # translation libraries put them around each variable
# The SGR codes that set the text's, the background's and the underline's colour, each of which replaces the one before.
_COLOUR_KINDS = {
    **dict.fromkeys([*range(30, 40), *range(90, 98)], 38),
    **dict.fromkeys([*range(40, 50), *range(100, 108)], 48),
    59: 58,
}
_LAST_CODE, _LONGEST_SETTING = 107, 32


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
    hint_kind: Hint = Hint.NONE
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
    text = text.replace("\r\n", "\n").translate(_WITHOUT_ISOLATES)
    if any(sign in text for sign in ("\1", "\2", "K", "\x1b]")):  # compiling the pattern would delay the prompt
        text = re.sub(_DROPPED, "", text)
    parts = re.split(_SGR, text)
    spans: list[Span] = []
    in_force: dict[int, str] = {}
    for parameters, part in zip([None, *parts[1::2]], parts[::2], strict=True):
        if parameters is not None and colour:
            _apply(parameters.split(";"), in_force)
        if part:
            spans.append(Span(part, base + f"\x1b[{';'.join(in_force.values())}m" if in_force else base))
    return tuple(spans)


def _apply(parameters: list[str], in_force: dict[int, str]) -> None:
    """Keeps the latest setting of each kind, in their order, so that a style stays short however often it changes."""
    rest = iter(parameters)
    for setting in rest:
        code = int(setting.partition(":")[0].lstrip("0")[:4] or 0)
        if code in _COLOUR_KINDS.values() and ":" not in setting:  # 5 and a number follow, or 2 and three
            form = next(rest, "")
            setting = ";".join([setting, form, *islice(rest, 3 if form.lstrip("0") == "2" else 1)])
        if code == 0:
            in_force.clear()
        elif code <= _LAST_CODE and len(setting) <= _LONGEST_SETTING:
            kind = _COLOUR_KINDS.get(code, code)
            in_force.pop(kind, None)
            in_force[kind] = setting
