"""What xterm sends."""

UP, DOWN, RIGHT, LEFT = "\x1bOA", "\x1bOB", "\x1bOC", "\x1bOD"
HOME, END, DELETE, F1 = "\x1bOH", "\x1bOF", "\x1b[3~", "\x1bOP"
ERASE, KILL, EOF, ESC = "\x7f", "\x15", "\x04", "\x1b"
PASTE_START, PASTE_END = "\x1b[200~", "\x1b[201~"

FAMILY = "👨\u200d👩\u200d👧"
# Newer than Unicode 14: emoji of 15 and 16, Han of 15 and 17, a capital letter of 16, and the Saudi riyal sign of 17.
NEW_CHARACTERS = "\U0001fa77\U0001fae9\U00031350\U000323b0\ua7cb\u20c1"


def paste(text):
    return PASTE_START + text + PASTE_END


def ctrl(letter):
    return chr(ord(letter.upper()) ^ 0x40)


def alt(key):
    return ESC + key
