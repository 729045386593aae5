"""Runs the same calls on the system's ncursesw or on wstrread.xcurses: `curses_driver.py LIBRARY CASES RESULTS`.

Each case comes as a line of JSON, and its result goes back as one.
"""

import contextlib
import ctypes
import ctypes.util
import json
import locale
import os
import sys

NCURSES = ctypes.util.find_library("ncursesw")


class Ncurses:
    """The C functions, with the calling convention of xcurses."""

    def __init__(self):
        locale.setlocale(locale.LC_ALL, "")
        self._c = ctypes.CDLL(NCURSES)
        self._c.initscr.restype = self._c.newwin.restype = ctypes.c_void_p

    def __getattr__(self, name):
        return getattr(self._c, name)

    @contextlib.contextmanager
    def initscr(self):
        self._c.initscr()
        self._c.cbreak()
        self._c.typeahead(-1)  # or it would put off drawing while keys wait
        yield
        self._c.endwin()

    def newwin(self, *box):
        return ctypes.c_void_p(self._c.newwin(*box))

    def wrefresh(self, window):
        self._c.touchwin(window)  # ncurses stores a typed mark, but does not notice that its cell needs drawing
        self._c.wrefresh(window)

    def getyx(self, window):
        return self._c.getcury(window), self._c.getcurx(window)

    def wgetn_wstr(self, window, n):
        line = ctypes.create_unicode_buffer(4096)
        return self._c.wgetn_wstr(window, line, n), line.value

    def wgetnstr(self, window, n):
        line = ctypes.create_string_buffer(4096)
        return self._c.wgetnstr(window, line, n), line.value

    def wget_wch(self, window):
        key = ctypes.c_uint()
        status = self._c.wget_wch(window, ctypes.byref(key))
        return status, key.value if status else chr(key.value)

    def winnwstr(self, window, n):
        text = ctypes.create_unicode_buffer(4096)
        count = self._c.winnwstr(window, text, n)
        return count, text.value[: max(count, 0)]


def run(curses, case):
    curses.wrefresh(curses.newwin(0, 0, 0, 0))
    window = curses.newwin(*case["window"])
    curses.keypad(window, case["keypad"])
    curses.scrollok(window, case["scrolls"])
    (curses.echo if case["echo"] else curses.noecho)()
    results = [getattr(curses, name)(window, *arguments) for name, *arguments in case["calls"]]
    cursor = curses.getyx(window)
    curses.wrefresh(window)
    return {"results": ascii(results), "cursor": cursor}


def main(library, cases, results):
    os.dup2(0, 1)
    if library == "ncurses":
        curses = Ncurses()
    else:
        from wstrread import xcurses as curses
    with curses.initscr(), open(cases) as source, open(results, "a") as sink:
        for line in source:
            print(json.dumps(run(curses, json.loads(line))), file=sink, flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
