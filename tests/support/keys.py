"""What xterm sends."""

UP, DOWN, RIGHT, LEFT = "\x1bOA", "\x1bOB", "\x1bOC", "\x1bOD"
HOME, END, DELETE, F1 = "\x1bOH", "\x1bOF", "\x1b[3~", "\x1bOP"
ERASE, KILL, EOF, ESC = "\x7f", "\x15", "\x04", "\x1b"
PASTE_START, PASTE_END = "\x1b[200~", "\x1b[201~"

FAMILY = "👨\u200d👩\u200d👧"


def paste(text):
    return PASTE_START + text + PASTE_END


def ctrl(letter):
    return chr(ord(letter.upper()) ^ 0x40)


def alt(key):
    return ESC + key
