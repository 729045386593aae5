"""Curses' names for function keys, and how terminfo and ANSI terminals spell them."""

ESCAPE = "KEY_ESCAPE"
ENTER = "KEY_ENTER"
ALT = "M-"
CONTROL_BACKSPACE = "C-KEY_BACKSPACE"  # curses has no name for it
LAST_FUNCTION_KEY = 63


def function_key(number: int) -> str:
    return f"KEY_F({number})"


# Where a terminal gives two keys one sequence, the later entry wins.
BY_CAPABILITY = {
    "ka1": "KEY_A1",
    "ka3": "KEY_A3",
    "kb2": "KEY_B2",
    "kc1": "KEY_C1",
    "kc3": "KEY_C3",
    "kbeg": "KEY_BEG",
    "kclr": "KEY_CLEAR",
    "kfnd": "KEY_FIND",
    "khlp": "KEY_HELP",
    "krdo": "KEY_REDO",
    "kslt": "KEY_SELECT",
    "kund": "KEY_UNDO",
    **{f"kf{number}": function_key(number) for number in range(LAST_FUNCTION_KEY + 1)},
    "kDC": "KEY_SDC",
    "kEND": "KEY_SEND",
    "kHOM": "KEY_SHOME",
    "kIC": "KEY_SIC",
    "kLFT": "KEY_SLEFT",
    "kNXT": "KEY_SNEXT",
    "kPRV": "KEY_SPREVIOUS",
    "kRIT": "KEY_SRIGHT",
    "kind": "KEY_SF",
    "kri": "KEY_SR",
    "kcbt": "KEY_BTAB",
    "kcub1": "KEY_LEFT",
    "kcud1": "KEY_DOWN",
    "kcuf1": "KEY_RIGHT",
    "kcuu1": "KEY_UP",
    "kdch1": "KEY_DC",
    "kend": "KEY_END",
    "kent": "KEY_ENTER",
    "khome": "KEY_HOME",
    "kich1": "KEY_IC",
    "knp": "KEY_NPAGE",
    "kpp": "KEY_PPAGE",
    "kbs": "KEY_BACKSPACE",
}

# ESC [ letter, or ESC O letter
BY_LETTER = {
    "A": "KEY_UP",
    "B": "KEY_DOWN",
    "C": "KEY_RIGHT",
    "D": "KEY_LEFT",
    "E": "KEY_BEG",
    "F": "KEY_END",
    "H": "KEY_HOME",
    "M": "KEY_ENTER",
    "Z": "KEY_BTAB",
    **{letter: function_key(number) for number, letter in enumerate("PQRS", 1)},
}

# The number pad in application mode: ESC O letter
BY_KEYPAD_LETTER = dict(zip("jklmnopqrstuvwxyXI ", "*+,-./0123456789=\t ", strict=True))

# The number pad in kitty's keyboard protocol: ESC [ number u
_PAD_MOVES = ("LEFT", "RIGHT", "UP", "DOWN", "PPAGE", "NPAGE", "HOME", "END", "IC", "DC", "BEG")
BY_KEYPAD_NUMBER: dict[int, str] = dict(
    enumerate([*"0123456789./*-+\r=,", *(f"KEY_{move}" for move in _PAD_MOVES)], 57399)
)

# rxvt's arrows with Ctrl: ESC O letter
BY_RXVT_LETTER = {"a": "kUP5", "b": "kDN5", "c": "kRIT5", "d": "kLFT5"}

# ESC [ number ~
_FUNCTION_KEY_CODES = (11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24, 25, 26, 28, 29, 31, 32, 33, 34)
BY_NUMBER = {
    1: "KEY_HOME",
    2: "KEY_IC",
    3: "KEY_DC",
    4: "KEY_END",
    5: "KEY_PPAGE",
    6: "KEY_NPAGE",
    7: "KEY_HOME",
    8: "KEY_END",
    **{code: function_key(number) for number, code in enumerate(_FUNCTION_KEY_CODES, 1)},
}

# With Shift a key has a curses name of its own. With other modifiers ncurses names it by a stem and xterm's number.
_SHIFTED_AND_STEM = {
    "KEY_UP": ("KEY_SR", "kUP"),
    "KEY_DOWN": ("KEY_SF", "kDN"),
    "KEY_LEFT": ("KEY_SLEFT", "kLFT"),
    "KEY_RIGHT": ("KEY_SRIGHT", "kRIT"),
    "KEY_HOME": ("KEY_SHOME", "kHOM"),
    "KEY_END": ("KEY_SEND", "kEND"),
    "KEY_IC": ("KEY_SIC", "kIC"),
    "KEY_DC": ("KEY_SDC", "kDC"),
    "KEY_PPAGE": ("KEY_SPREVIOUS", "kPRV"),
    "KEY_NPAGE": ("KEY_SNEXT", "kNXT"),
}
_SHIFT = 2
_OTHER_MODIFIERS = range(3, 9)
EXTENDED = [f"{stem}{modifier}" for _, stem in _SHIFTED_AND_STEM.values() for modifier in _OTHER_MODIFIERS]
ALL_NAMES = (ESCAPE, *BY_CAPABILITY.values(), *EXTENDED)


def with_modifier(name: str, modifier: int) -> str:
    """The name of a key under xterm's modifier number (2 Shift, 3 Alt, 5 Ctrl), or "" if it has none."""
    if modifier <= 1:
        return name
    if name not in _SHIFTED_AND_STEM:
        return ""
    shifted, stem = _SHIFTED_AND_STEM[name]
    if modifier == _SHIFT:
        return shifted
    return f"{stem}{modifier}" if modifier in _OTHER_MODIFIERS else ""
