"""How our own text looks."""

import os

from .controls import Controls

# The SGR parameters with colours, and without. The tones read on white and on black, as few of the basic eight do.
_STYLES = {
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


def wants_colour() -> bool:
    return not os.environ.get("NO_COLOR")


def styles_for(controls: Controls) -> dict[str, str]:
    """The SGR sequences of each style, on this terminal."""
    coloured = controls.has_colours and wants_colour()
    return {
        name: "".join(f"\x1b[{code}m" for code in (with_colours if coloured else without))
        for name, (with_colours, without) in _STYLES.items()
    }
