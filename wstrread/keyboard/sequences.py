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
    | [\]P_] [^\0-\x1f]+ (?:\a|\x1b\\)      # a string: OSC, DCS or APC
)"""
_UNFINISHED = rb"""(?xs) \x1b\x1b? (?:
    | \[M [^\0-\x1f]{0,2}
    | \[\[
    | \[ [ -?]*
    | O [\d;]*
    | [\]P_] (?: [^\0-\x1f]+ \x1b? )?
)"""
_REPLY = rb"(?s)\x1b(?:\[[?>=].*|\[\d+;\d+R|\[[\d;]+(?:[nt]|\$y)|[\]P_].+)"
_START_OF_REPLY = rb"\x1b(?:\[[ -?]*|[\]P_][^\0-\x1f]*\x1b?)?"
_SURE_START_OF_REPLY = rb"(?s)\x1b(?:\[[ -?]|\]\d|P[>!01]|_G).*"
_POINTER_REPORT = rb"(?s)\x1b\[(?:[IO]|M...|<.*|\d+;\d+;\d+M|201~)"
_KEY = r"\x1b[\[O](\d*)(?:;(\d+)(?::\d)?)?([A-Z~])"
_LOCK_KEYS = 64 | 128  # kitty's protocol counts Caps Lock and Num Lock among the modifiers


class Progress(enum.Enum):
    UNFINISHED = enum.auto()
    FINISHED = enum.auto()
    BROKEN = enum.auto()  # the last byte cannot be part of it


def progress(sequence: bytes) -> Progress:
    """How far `sequence` has come, given that it was unfinished before its last byte."""
    if re.fullmatch(_FINISHED, sequence):
        return Progress.FINISHED
    return Progress.UNFINISHED if re.fullmatch(_UNFINISHED, sequence) else Progress.BROKEN


def is_reply(sequence: bytes) -> bool:
    """Whether a finished sequence is the terminal's reply to some program's query."""
    return re.fullmatch(_REPLY, sequence) is not None


def may_start_reply(sequence: bytes) -> bool:
    return re.fullmatch(_START_OF_REPLY, sequence) is not None


def is_no_typing(sequence: bytes) -> bool:
    """Whether an unfinished sequence is more than a person's Alt key and what they typed after it."""
    return re.fullmatch(_SURE_START_OF_REPLY, sequence) is not None


def is_string(sequence: bytes) -> bool:
    return sequence[:2] in (b"\x1b]", b"\x1bP", b"\x1b_")


def is_pointer_report(sequence: bytes) -> bool:
    """Mouse and focus reports, and the end of a paste that began before us: nobody pressed a key."""
    return re.fullmatch(_POINTER_REPORT, sequence) is not None


def modifier_bits(number: str | None) -> int:
    """Shift 1, Alt 2, Ctrl 4, and so on, from the number in a sequence."""
    return max(int(number or 1) - 1, 0) & ~_LOCK_KEYS


def key_name(sequence: bytes) -> str:
    """The curses name of a finished CSI or SS3 sequence, or "" if it has none."""
    text = sequence.decode("latin-1")
    found = re.fullmatch(_KEY, text)
    if not found:
        return names.BY_RXVT_LETTER.get(text.removeprefix("\x1bO"), "")
    number, modifier, final = found.groups()
    if final == "~":
        return names.with_modifier(names.BY_NUMBER.get(int(number or 0), ""), modifier_bits(modifier) + 1)
    return names.with_modifier(names.BY_LETTER.get(final, ""), modifier_bits(modifier or number) + 1)
