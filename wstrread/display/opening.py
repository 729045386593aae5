"""The opening: the header and the prompt of an inline line.

It is plain output, which the terminal wraps by itself. So it needs no width table, and is written before the editor and
the views are loaded. They start where it ends.
"""

import re
from collections.abc import Iterable

from ..text.new_characters import category_in_unicode_14
from ..text.spelling import visible
from ..text.widths import TAB_SIZE, text_width
from .controls import Controls
from .prompt import Prompt, Span, plain_text


def opening_lines(prompt: Prompt, confirming: bool = False) -> list[list[Span]]:
    """Its lines as they are shown: controls are spelled out, and tabs are spaces."""
    lines: list[list[Span]] = [[]]
    above = [span for part in (prompt.title, prompt.header) if part for span in (*part, Span("\n"))]
    since_tab: list[str] = []
    for text, style in (*above, *prompt.text_for(confirming)):
        # Compiling the pattern would delay the prompt.
        for part in filter(None, [text] if text.isprintable() else re.split("([\n\t])", text)):
            if part == "\n":
                lines.append([])
                since_tab.clear()
            elif part == "\t":
                lines[-1].append(Span(" " * (TAB_SIZE - text_width("".join(since_tab)) % TAB_SIZE), style))
                since_tab.clear()
            else:
                shown = visible(part)
                lines[-1].append(Span(shown, style))
                since_tab.append(shown)
    return lines


def write_lines(controls: Controls, lines: Iterable[Iterable[Span]]) -> str:
    return "\r\n".join("".join(controls.in_style(*span) for span in line) for line in lines)


def write_opening(controls: Controls, prompt: Prompt, width: int) -> str:
    fresh_row = controls.fresh_row(width) if controls.is_ansi and needs_own_row(prompt, width) else ""
    return fresh_row + write_lines(controls, opening_lines(prompt))


def needs_own_row(prompt: Prompt, width: int) -> bool:
    """Whether the opening will be wiped, and stepping left could not find its start among the script's own text."""
    if not prompt.will_be_wiped:
        return False
    texts = ["\n".join(map(plain_text, opening_lines(prompt, confirming))) for confirming in (False, True)]
    return any("\n" in text or len(text.encode()) >= width or not _has_sure_width(text) for text in texts)


def _has_sure_width(text: str) -> bool:
    """Terminals differ on clusters with spacing marks, joiners, skin tones or emoji styles, and on new characters."""
    return text.isascii() or not any(
        category_in_unicode_14(char) in ("Mc", "Cf", "Sk", "Cn") or char in "\ufe0e\ufe0f\u094d" for char in text
    )
