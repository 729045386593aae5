"""What each terminal does that terminfo does not tell. To add a terminal, add a row here and in docs/terminals.md."""

import enum
from collections.abc import Mapping
from typing import NamedTuple


class Resizing(enum.Enum):
    """What becomes of a long line when the width changes."""

    UNKNOWN = "unknown"
    REWRAPS = "rewraps"
    CUTS = "cuts"
    MOVES_CURSOR = "moves the cursor"  # to the line's first row, after which the line cannot be found


class Widths(enum.Enum):
    """How many cells to set aside for a cluster on whose width terminals differ."""

    MEASURED = "measured"  # as wcwidth has measured this terminal; if it has not, the widest
    WIDEST = "widest"  # wcwidth describes the newest release, and older ones give each code point its own columns
    JOINING = "joining"  # each code point has its own, but for those after a joiner


class Quirks(NamedTuple):
    name: str = "any other"
    terms: tuple[str, ...] = ("",)  # TERM begins with one of these,
    variable: str = ""  # and this variable is set; with NAME=WORD, its value also holds that word
    resizing: Resizing = Resizing.UNKNOWN
    widths: Widths = Widths.MEASURED
    splits_wide: bool = False  # in rewrapping, it breaks a row within a wide character
    wraps_at_marks: bool = False  # a combining mark after the last column starts a new row
    spells_joiners: bool = False  # as <200d>
    echoes_by_itself: bool = False  # if it is dumb, it edits the line itself and sends it whole
    keys: Mapping[bytes, str] = {}  # what it sends outside the keypad mode that terminfo assumes
    program: str = ""  # its name in wcwidth; by default what TERM_PROGRAM or else TERM says


_REWRAPS, _CUTS, _WIDEST, _XTERM = Resizing.REWRAPS, Resizing.CUTS, Widths.WIDEST, ("xterm",)
_ST_KEYS = {b"\x1b[P": "KEY_DC", b"\x1b[4h": "KEY_IC"}

# The first that fits counts.
TERMINALS = (
    Quirks("tmux", ("tmux",), "", _REWRAPS, Widths.JOINING, program="tmux"),
    Quirks("tmux", ("screen",), "TMUX", _REWRAPS, Widths.JOINING, program="tmux"),
    Quirks("GNU screen", ("screen",), "", _REWRAPS, _WIDEST, splits_wide=True),
    Quirks("vim", variable="VIM_TERMINAL", widths=_WIDEST, spells_joiners=True),
    Quirks("kitty", ("xterm-kitty",), "", _REWRAPS, _WIDEST, splits_wide=True),
    Quirks("Alacritty, foot, Ghostty, WezTerm", ("alacritty", "foot", "xterm-ghostty", "wezterm"), "", _REWRAPS),
    Quirks("Linux console", ("linux",), "", _CUTS),
    Quirks("st", ("st-", "stterm"), "", _CUTS, _WIDEST, wraps_at_marks=True, keys=_ST_KEYS),
    Quirks("urxvt", ("rxvt",), "", Resizing.MOVES_CURSOR, _WIDEST, wraps_at_marks=True),
    Quirks("iTerm2, VS Code and others", _XTERM, "TERM_PROGRAM", _REWRAPS),
    Quirks("VTE", _XTERM, "VTE_VERSION", _REWRAPS, _WIDEST),
    Quirks("Konsole", _XTERM, "KONSOLE_VERSION", _REWRAPS, _WIDEST),
    Quirks("Windows Terminal", _XTERM, "WT_SESSION", _REWRAPS, _WIDEST),
    Quirks("xterm", _XTERM, "XTERM_VERSION", _CUTS, _WIDEST),
    Quirks("any other xterm", _XTERM, widths=_WIDEST),
    Quirks("Emacs's M-x shell", variable="INSIDE_EMACS=comint", echoes_by_itself=True),
)


def quirks_for(environment: Mapping[str, str]) -> Quirks:
    term = environment.get("TERM", "")
    fitting = [row for row in TERMINALS if term.startswith(row.terms) and _is_set(row.variable, environment)]
    quirks = fitting[0] if fitting else Quirks()
    # A terminal that was started from another inherits its variable, and nothing tells which is the inner one.
    by_variable = {row.resizing for row in fitting if row.variable}
    if quirks.variable and quirks.terms == _XTERM and by_variable >= {_REWRAPS, _CUTS}:
        quirks = quirks._replace(resizing=Resizing.UNKNOWN)
    return quirks._replace(program=quirks.program or (environment.get("TERM_PROGRAM") or term).lower())


def _is_set(variable: str, environment: Mapping[str, str]) -> bool:
    name, _, word = variable.partition("=")
    return not name or (name in environment and word in environment[name])
