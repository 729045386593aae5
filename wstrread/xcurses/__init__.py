"""The X/Open Curses functions that read input, under their own names.

C's output buffer is left out of the arguments, and comes back second in a pair: (status, value).
"""

# Long lists of names, kept in rows.
# fmt: off
# isort: off
from .byte_line import getnstr, getstr, mvgetnstr, mvgetstr, mvwgetnstr, mvwgetstr, wgetnstr, wgetstr
from .constants import (
    ERR, KEY_A1, KEY_A3, KEY_B2, KEY_BACKSPACE, KEY_BEG, KEY_BTAB, KEY_C1, KEY_C3, KEY_CLEAR, KEY_CODE_YES, KEY_DC,
    KEY_DOWN, KEY_END, KEY_ENTER, KEY_F, KEY_F0, KEY_FIND, KEY_HELP, KEY_HOME, KEY_IC, KEY_LEFT, KEY_NPAGE, KEY_PPAGE,
    KEY_REDO, KEY_RESIZE, KEY_RIGHT, KEY_SDC, KEY_SELECT, KEY_SEND, KEY_SF, KEY_SHOME, KEY_SIC, KEY_SLEFT, KEY_SNEXT,
    KEY_SPREVIOUS, KEY_SR, KEY_SRIGHT, KEY_UNDO, KEY_UP, OK, WEOF, keyname,
)
from .one_key import get_wch, mvget_wch, mvwget_wch, wget_wch
from .read_back import innwstr, inwstr, mvinnwstr, mvinwstr, mvwinnwstr, mvwinwstr, winnwstr, winwstr
from .screen import initscr
from .support_calls import (
    addwstr, beep, echo, erasewchar, flushinp, getyx, keypad, killwchar, move, newpad, newwin, noecho, prefresh,
    scrollok, timeout, waddwstr, wdelch, wmove, wrefresh, wtimeout,
)
from .wide_line import get_wstr, getn_wstr, mvget_wstr, mvgetn_wstr, mvwget_wstr, mvwgetn_wstr, wget_wstr, wgetn_wstr
from .window import Window

__all__ = [
    "ERR", "KEY_A1", "KEY_A3", "KEY_B2", "KEY_BACKSPACE", "KEY_BEG", "KEY_BTAB", "KEY_C1", "KEY_C3", "KEY_CLEAR",
    "KEY_CODE_YES", "KEY_DC", "KEY_DOWN", "KEY_END", "KEY_ENTER", "KEY_F", "KEY_F0", "KEY_FIND", "KEY_HELP", "KEY_HOME",
    "KEY_IC", "KEY_LEFT", "KEY_NPAGE", "KEY_PPAGE", "KEY_REDO", "KEY_RESIZE", "KEY_RIGHT", "KEY_SDC", "KEY_SELECT",
    "KEY_SEND", "KEY_SF", "KEY_SHOME", "KEY_SIC", "KEY_SLEFT", "KEY_SNEXT", "KEY_SPREVIOUS", "KEY_SR", "KEY_SRIGHT",
    "KEY_UNDO", "KEY_UP", "OK", "WEOF", "Window", "addwstr", "beep", "echo", "erasewchar", "flushinp", "get_wch",
    "get_wstr", "getn_wstr", "getnstr", "getstr", "getyx", "initscr", "innwstr", "inwstr", "keyname", "keypad",
    "killwchar", "move", "mvget_wch", "mvget_wstr", "mvgetn_wstr", "mvgetnstr", "mvgetstr", "mvinnwstr", "mvinwstr",
    "mvwget_wch", "mvwget_wstr", "mvwgetn_wstr", "mvwgetnstr", "mvwgetstr", "mvwinnwstr", "mvwinwstr", "newpad",
    "newwin", "noecho", "prefresh", "scrollok", "timeout", "waddwstr", "wdelch", "wget_wch", "wget_wstr", "wgetn_wstr",
    "wgetnstr", "wgetstr", "winnwstr", "winwstr", "wmove", "wrefresh", "wtimeout",
]
