"""What each terminal does that terminfo does not tell. To add a terminal, add a row here."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

# What becomes of a long line when the width changes. If the cursor moves to its first row, it cannot be found again.
Resizing = Literal["unknown", "rewraps", "cuts", "moves the cursor"]

# How many cells to set aside for a cluster on whose width terminals differ (too many show as a gap):
#   measured  as wcwidth has measured this terminal; if it has not, the widest
#   widest    where wcwidth describes the newest release, but older ones give each code point its own columns
#   joining   each code point has its own, but for those after a joiner
Widths = Literal["measured", "widest", "joining"]

# The colours of our own text. Terminfo's count of them is no guide: xterm and screen claim eight, and show 256.
Palette = Literal["usual", "Linux console"]


class Quirks(NamedTuple):
    name: str = "any other"
    terms: tuple[str, ...] = ("",)  # TERM begins with one of these,
    variable: str = ""  # and this variable is set; with NAME=WORD, its value also holds that word
    resizing: Resizing = "unknown"
    widths: Widths = "measured"
    palette: Palette = "usual"
    splits_wide: bool = False  # in rewrapping, it breaks a row within a wide character
    wraps_at_marks: bool = False  # a combining mark after the last column starts a new row
    spells_joiners: bool = False  # as <200d>
    echoes_by_itself: bool = False  # if it is dumb, it edits the line itself and sends it whole
    keys: Mapping[bytes, str] = {}  # what it sends outside the keypad mode that terminfo assumes
    program: str = ""  # its name in wcwidth; by default what TERM_PROGRAM or else TERM says


_XTERM = ("xterm",)
_ST = ("st-", "stterm")
_ST_KEYS = {b"\x1b[P": "KEY_DC", b"\x1b[4h": "KEY_IC"}

# The first that fits counts.
TERMINALS = (
    Quirks("tmux", ("tmux",), "", "rewraps", "joining", program="tmux"),
    Quirks("tmux", ("screen",), "TMUX", "rewraps", "joining", program="tmux"),
    Quirks("GNU screen", ("screen",), "", "rewraps", "widest", splits_wide=True),
    Quirks("Zellij on the Linux console", ("linux",), "ZELLIJ", "rewraps", palette="Linux console", splits_wide=True),
    Quirks("Linux console", ("linux",), "", "cuts", palette="Linux console"),
    Quirks("vim", variable="VIM_TERMINAL", widths="widest", spells_joiners=True),
    Quirks("Emacs's M-x shell", ("dumb",), "INSIDE_EMACS=comint", echoes_by_itself=True),
    # Zellij hands on the TERM, the variables and the keys of the terminal that it runs in, so it comes before those.
    Quirks("Zellij in st", _ST, "ZELLIJ", "rewraps", "widest", splits_wide=True, keys=_ST_KEYS, program="zellij"),
    Quirks("Zellij", variable="ZELLIJ", resizing="rewraps", widths="widest", splits_wide=True, program="zellij"),
    Quirks("kitty", ("xterm-kitty",), "", "rewraps", "widest", splits_wide=True),
    Quirks("Alacritty, foot, Ghostty, WezTerm", ("alacritty", "foot", "xterm-ghostty", "wezterm"), "", "rewraps"),
    Quirks("st", _ST, "", "cuts", "widest", wraps_at_marks=True, keys=_ST_KEYS),
    Quirks("urxvt", ("rxvt",), "", "moves the cursor", "widest", wraps_at_marks=True),
    Quirks("iTerm2, VS Code and others", _XTERM, "TERM_PROGRAM", "rewraps"),
    Quirks("VTE", _XTERM, "VTE_VERSION", "rewraps", "widest"),
    Quirks("Konsole", _XTERM, "KONSOLE_VERSION", "rewraps", "widest"),
    Quirks("Windows Terminal", _XTERM, "WT_SESSION", "rewraps", "widest"),
    Quirks("xterm", _XTERM, "XTERM_VERSION", "cuts", "widest"),
    Quirks("any other xterm", _XTERM, widths="widest"),
)


def quirks_for(environment: Mapping[str, str]) -> Quirks:
    term = environment.get("TERM", "")
    fitting = [row for row in TERMINALS if term.startswith(row.terms) and _is_set(row.variable, environment)]
    quirks = fitting[0] if fitting else Quirks()
    # A terminal that was started from another inherits its variable, and nothing tells which is the inner one.
    by_variable = {row.resizing for row in fitting if row.variable}
    if quirks.variable and quirks.terms == _XTERM and by_variable >= {"rewraps", "cuts"}:
        quirks = quirks._replace(resizing="unknown")
    return quirks._replace(program=quirks.program or (environment.get("TERM_PROGRAM") or term).lower())


def _is_set(variable: str, environment: Mapping[str, str]) -> bool:
    name, _, word = variable.partition("=")
    return not name or (name in environment and word in environment[name])
