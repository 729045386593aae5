"""How our own text looks."""

import os

from ..quirks import Palette, quirks_for
from .controls import Controls

_Styles = dict[str, tuple[tuple[str, ...], tuple[str, ...]]]  # by name, the SGR parameters with colours, and without

# These tones read on white and on black, as few of the basic eight do.
_USUAL: _Styles = {
    "hint": (("38;5;243",), ("2", "3")),  # grey, not dim: xterm does not dim black, and kitty would dim the grey too
    "reason": (("1", "31"), ("1",)),
    "instruction": (("38;5;32",), ("3",)),
    "ending": (("1", "38;5;166"), ("1",)),
    "match": (("1", "4", "38;5;32"), ("1", "4")),  # reverse video would hide the cursor in it
    "chosen": (("7",), ("7",)),
    "strong": (("1",), ("1",)),
    "frame": (("38;5;32",), ()),
    # The cursor often takes the colour of the text under it. In white or black it would look like a gap in the field.
    "field": (("38;5;220", "48;5;19"), ("4",)),
    "hint in field": (("38;5;248",), ("2", "3")),
}

# The console would round those tones to its sixteen, and most greys to the colour of plain text. A bright colour is its
# bold, which stays on until 22. It shows italics and underlining as colours of the text, and so not under blanks.
# With a font of 512 glyphs it has no bright colours: each shows as its dark form, and grey or dim text as black.
_LINUX_CONSOLE: _Styles = {
    **_USUAL,
    "hint": (("36",), ("3",)),
    "instruction": (("36",), ()),
    "ending": (("1", "33"), ("1",)),
    "match": (("1", "36"), ("1",)),
    "frame": (("36",), ()),
    "field": (("97", "44"), ("7",)),
    "hint in field": (("22", "36"), ("1",)),  # in reverse video, bold turns the black text grey
}

_PALETTES: dict[Palette, _Styles] = {"usual": _USUAL, "Linux console": _LINUX_CONSOLE}


def wants_colour() -> bool:
    return not os.environ.get("NO_COLOR")


def styles_for(controls: Controls) -> dict[str, str]:
    """The SGR sequences of each style, on this terminal."""
    coloured = controls.has_colours and wants_colour()
    return {
        name: "".join(f"\x1b[{code}m" for code in (with_colours if coloured else without))
        for name, (with_colours, without) in _PALETTES[quirks_for(os.environ).palette].items()
    }
