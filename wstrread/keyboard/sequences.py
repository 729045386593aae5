"""The grammar of escape sequences: where one ends, and what it means."""

import enum
import re

from . import names

ESC = b"\x1b"
PASTE_START = b"\x1b[200~"
PASTE_END = b"\x1b[201~"

# Patterns are compiled on first use, by re's own cache: most calls never see a sequence.
_FINISHED = rb"""(?xs) \x1b\x1b? (?:
      \[M [^\0-\x1f]{3}                     # X10 mouse report
    | \[\[ [@-~]                            # Linux console function key
    | \[ \d+ \$                             # rxvt, with Shift
    | \[ (?![\[M]) [ -?]* [@-~]             # CSI
    | O [\d;]* [ -/:<-~]                    # SS3
    | (?:\]\d|P[>!01]) .* (?:\a|\x1b\\)     # an OSC or DCS reply to another program's query
)"""
_UNFINISHED = rb"""(?xs) \x1b\x1b? (?:
    | \[M [^\0-\x1f]{0,2}
    | \[\[
    | \[ [ -?]*
    | O [\d;]*
    | [\]P]
    | (?:\]\d|P[>!01]) [^\0-\x1f]* \x1b?
)"""
_NOT_A_KEY = rb"(?s)\x1b(?:\[[IO]|\[M...|\[[<?>].*|\[\d+;\d+;\d+M|\[\d+;\d+R|\[201~|[\]P].+)"
_KEY = r"\x1b[\[O](\d*)(?:;(\d+))?([A-Z~])"


class Progress(enum.Enum):
    UNFINISHED = enum.auto()
    FINISHED = enum.auto()
    BROKEN = enum.auto()  # the last byte cannot be part of it


def progress(sequence: bytes) -> Progress:
    """How far `sequence` has come, given that it was unfinished before its last byte."""
    if re.fullmatch(_FINISHED, sequence):
        return Progress.FINISHED
    return Progress.UNFINISHED if re.fullmatch(_UNFINISHED, sequence) else Progress.BROKEN


def is_stray_report(sequence: bytes) -> bool:
    """Mouse and focus reports, and replies that another program left behind: nobody pressed a key."""
    return re.fullmatch(_NOT_A_KEY, sequence) is not None


def key_name(sequence: bytes) -> str:
    """The curses name of a finished CSI or SS3 sequence, or "" if it has none."""
    text = sequence.decode("latin-1")
    found = re.fullmatch(_KEY, text)
    if not found:
        return names.BY_RXVT_LETTER.get(text.removeprefix("\x1bO"), "")
    number, modifier, final = found.groups()
    if final == "~":
        return names.with_modifier(names.BY_NUMBER.get(int(number or 0), ""), int(modifier or 1))
    return names.with_modifier(names.BY_LETTER.get(final, ""), int(modifier or number or 1))
