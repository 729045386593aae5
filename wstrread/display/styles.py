"""How our own text looks."""

import os

from .controls import Controls

# The SGR parameters with colours, and without. Stock xterm draws dim black as black, so a hint is grey as well.
_STYLES = {
    "hint": (("2", "38;5;248"), ("2", "3")),
    "reason": (("1", "31"), ("1",)),
    "instruction": (("36",), ("3",)),
    "ending": (("1", "33"), ("1",)),
    "match": (("7",), ("7",)),
    "strong": (("1",), ("1",)),
    "frame": (("36",), ()),
    "field": (("4",), ("4",)),
}


def wants_colour() -> bool:
    return not os.environ.get("NO_COLOR")


def styles_for(controls: Controls) -> dict[str, str]:
    """The SGR sequences of each style, on this terminal."""
    coloured = controls.has_colours and wants_colour()
    return {name: "".join(f"\x1b[{code}m" for code in both[not coloured]) for name, both in _STYLES.items()}
