"""Reading the man page."""

import re

from .programs import ROOT

MAN_PAGE = ROOT / "man/wstrread.1"

_KEY_NAMES = {
    "KEY_ENTER": "Enter", "C-m": "Enter", "C-j": "Enter", "KEY_HOME": "Home", "KEY_FIND": "Home", "KEY_END": "End",
    "KEY_SELECT": "End", "KEY_LEFT": "Left", "KEY_RIGHT": "Right", "KEY_UP": "Up", "KEY_DOWN": "Down",
    "KEY_DC": "Delete", "KEY_BACKSPACE": "Backspace", "C-?": "Backspace", "KEY_BTAB": "Shift-Tab", "C-i": "Tab",
    "C-[": "Esc", "kLFT5": "Ctrl-Left", "kLFT3": "Alt-Left", "kRIT5": "Ctrl-Right", "kRIT3": "Alt-Right",
    "kDC5": "Ctrl-Delete",
}  # fmt: skip


def plain(roff):
    for escape, char in {"\\e": "\0", "\\(ha": "^", "\\(ti": "~", "\\(aq": "'", "\\&": ""}.items():
        roff = roff.replace(escape, char)
    return re.sub(r"\\f.|\\", "", roff).replace("\0", "\\")


def roff_under(heading):
    """The source of a section, or of a subsection."""
    kind, text = re.search(rf"(?ms)^\.(S[HS]) {heading}\n(.*)", MAN_PAGE.read_text()).groups()
    return re.split(r"(?m)^\.SH " if kind == "SH" else r"(?m)^\.S[HS] ", text)[0]


def entries(heading):
    """The tags and texts under that heading."""
    found = re.findall(r"(?m)^\.TP.*\n(.*)\n((?:(?!\.TP|\.PP).*\n)*)", roff_under(heading))
    return [(plain(tag), plain(body)) for tag, body in found]


def example(heading, index=0):
    """The first one under that heading, or a later one."""
    return plain(re.findall(r"(?ms)^\.nf\n(.*?)^\.fi", roff_under(heading))[index])


def table(heading):
    """The rows of the first one under that heading, each as a dictionary by the names of the columns."""
    source = re.search(r"(?ms)^\.TS\n(.*?)^\.TE", roff_under(heading))[1]
    names, *rows = (plain(line).split("\t") for line in source.splitlines() if "\t" in line)
    return [dict(zip(names, row, strict=True)) for row in rows]


def key_as_people_say_it(spelling):
    """From a keymap's spelling: Alt-B for M-b."""
    if spelling in _KEY_NAMES or len(spelling) == 1:
        return _KEY_NAMES.get(spelling, spelling)
    if spelling.startswith("C-x,"):
        return "Ctrl-X " + key_as_people_say_it(spelling[4:])
    modifier, key = {"C-": "Ctrl-", "M-": "Alt-"}.get(spelling[:2], ""), spelling[2:]
    return modifier + (key.upper() if len(key) == 1 else key_as_people_say_it(key)) if modifier else spelling
