"""Each statement of the curses manuals, on a screen of 6 rows and 10 columns."""

import curses
import inspect
import signal
import textwrap

import pytest

from wstrread import xcurses
from wstrread.xcurses import ERR, KEY_BACKSPACE, KEY_CODE_YES, KEY_F, KEY_LEFT, KEY_RESIZE, OK, WEOF

from ..support.keys import DOWN, EOF, ERASE, ESC, F1, FAMILY, KILL, LEFT, alt, ctrl, paste
from ..support.programs import without_terminal
from ..support.terminal import python

STEMS = ["get_wstr", "getn_wstr", "getstr", "getnstr", "inwstr", "innwstr", "get_wch"]
FORMS = [(prefix, stem) for stem in STEMS for prefix in ("", "w", "mv", "mvw")]


def program(body, **settings):
    """The last of the statements, which "; " separates, is the value to print."""
    *steps, value = body.split("; ")
    lines = textwrap.indent("\n".join([*steps, f"got = {value}"]), "    ")
    source = f"from wstrread.xcurses import *\nwith initscr() as s:\n{lines}\nprint(ascii(got))"
    return python(source, size=(6, 10), **settings)


def value_of(terminal):
    code, out, err = terminal.finish()
    assert (code, err, terminal.is_restored) == (0, "", True)
    return eval(out)


def run(body, keys="", **settings):
    with program(body, **settings) as terminal:
        return value_of(terminal.send(keys)), terminal.beeps


def call(prefix, stem, window="s", place="1, 2"):
    arguments = [window] * ("w" in prefix) + [place] * ("mv" in prefix) + ["2"] * (stem in STEMS[1:6:2])
    return f"{prefix}{stem}({', '.join(arguments)})"


def test_every_form_is_a_typed_and_documented_function():
    for prefix, stem in FORMS:
        function = getattr(xcurses, prefix + stem)
        assert (function.__name__, bool(function.__doc__)) == (prefix + stem, True)
        assert set(function.__annotations__) == {*inspect.signature(function).parameters, "return"}


def test_every_form_reads_at_its_place():
    calls = ", ".join(f"[move(1, 2 * ('mv' not in '{prefix}')), {call(prefix, stem)}][1]" for prefix, stem in FORMS)
    results, _ = run(f"[{calls}], mvinnwstr(1, 0, 5)", "abc\r" * 16 + "wxyz")
    by_stem = [(OK, "abc"), (OK, "ab"), (OK, b"abc"), (OK, b"ab"), (OK, "abc     "), (2, "ab")]
    assert results == ([result for result in by_stem for _ in range(4)] + [(OK, key) for key in "wxyz"], (5, "  zbc"))


def test_a_null_window_or_an_outside_position_reads_nothing():
    calls = [call(prefix, stem, window="None") for prefix, stem in FORMS if "w" in prefix]
    for place in ("6, 0", "0, 10", "-1, 0"):
        calls += [call(prefix, stem, place=place) for prefix, stem in FORMS if "mv" in prefix]
    assert run(f"{{result[0] for result in [{', '.join(calls)}]}}, get_wch()", "a") == (({ERR}, (OK, "a")), 0)


@pytest.mark.parametrize(
    ("body", "keys", "value", "beeps"),
    [
        ("get_wstr()", f"x{KILL}ab{ERASE}{FAMILY}\r", (OK, "a" + FAMILY), 0),
        ("getn_wstr(2)", "日本語\n", (OK, "日本"), 1),
        ("getnstr(3)", "aéé\r", (OK, "aé".encode()), 1),
        ("noecho(); len(getn_wstr(-1)[1]), len(getstr()[1])", ("x" * 2048 + "\r") * 2, (2047, 2047), 2),
        ("keypad(s, True); get_wstr()", f"ab{LEFT}{F1}{DOWN}c\x1bOM", (OK, "ac"), 2),
        ("get_wstr()", LEFT + "\r", (OK, LEFT), 0),
        ("get_wstr()", paste("a\rb") + "\r", (OK, "a b"), 0),
    ],
    ids=lambda value: str(value)[:20],
)
def test_line_keys(body, keys, value, beeps):
    assert run(body, keys) == (value, beeps)


def test_end_of_file():
    values = [(ERR, WEOF), (OK, "a"), (ERR, b""), (OK, b"a"), (ERR, WEOF)]
    keys = (EOF + "a" + EOF) * 2 + EOF
    assert run("[get_wstr(), get_wstr(), getstr(), getstr(), get_wch()]", keys) == (values, 0)


@pytest.mark.parametrize(
    ("function", "some", "none"), [("get_wstr", "a", WEOF), ("getstr", b"a", b""), ("get_wch", "a", WEOF)]
)
def test_timeouts(function, some, none):
    values, _ = run(f"timeout(0); first = {function}(); timeout(50); first[1], {function}()", typed_ahead="a")
    assert values == (some, (ERR, none))


def test_a_resize_ends_the_byte_functions_alone():
    with program("getstr(), get_wstr(), get_wch(), len(mvinwstr(5, 0)[1])") as terminal:
        terminal.type("ab").shows(["ab"]).resize(6, 12).shows(["ab"], (1, 0))
        terminal.type("cdefgh").shows(["ab", "cdefgh"]).resize(6, 4).shows(["ab", "cdef", "gh"])
        terminal.type("\r").shows(["ab", "cdef", "gh"], (3, 0)).resize(7, 5).type("i")
        assert value_of(terminal) == ((KEY_RESIZE, b"ab"), (OK, "cdefgh"), (OK, "i"), 5)


@pytest.mark.parametrize(
    ("setup", "keys", "text", "rows", "cursor", "beeps"),
    [
        ("pass", "ab日" + ERASE + "\r", "ab", ["ab ", "   "], (1, 0), 0),
        ("noecho()", "abcdefgh\r", "abcdefgh", ["   ", "   "], (1, 0), 0),
        ("pass", "abcde日fg\r", "abcdef", ["abc", "def"], (1, 0), 2),
        ("scrollok(w, True)", "abcdefg\r", "abcdefg", ["g  ", "   "], (1, 0), 0),
        ("scrollok(w, True)", "abcdefg" + ERASE * 5 + "\r", "ab", ["ab ", "   "], (1, 0), 0),
        ("waddwstr(w, '日x'); wmove(w, 0, 1)", "a\r", "a", [" ax", "   "], (1, 0), 0),
    ],
)
def test_echo_in_a_small_window(setup, keys, text, rows, cursor, beeps):
    body = f"w = newwin(2, 3, 1, 1); {setup}; wget_wstr(w)[1], getyx(w), [mvwinwstr(w, y, 0)[1] for y in (0, 1)]"
    assert run(body, keys) == ((text, cursor, rows), beeps)


def test_key_codes():
    keys = ["é", "\r", "\0", LEFT, F1, ERASE, alt("x"), "\x1b[1;5D", ESC]
    values, beeps = run("noecho(); keypad(s, True); [get_wch() for _ in range(10)]", "".join(keys))
    assert values[:3] + values[6:8] + values[9:] == [(OK, char) for char in "é\n\0\x1bx\x1b"]
    assert values[3:6] == [(KEY_CODE_YES, code) for code in (KEY_LEFT, KEY_F(1), KEY_BACKSPACE)]
    assert (xcurses.keyname(values[8][1]), beeps) == ("kLFT5", 0)
    assert (KEY_CODE_YES, KEY_LEFT, KEY_F(1), KEY_RESIZE) == (256, 260, 265, 410)


@pytest.mark.parametrize(
    ("keys", "row", "cursor", "beeps"),
    [
        (["a", "\x01"], "a^A345", (0, 3), 0),
        (["a", "日", ERASE], "a345  ", (0, 1), 0),
        (["a", "b", LEFT, "\b"], "2345  ", (0, 0), 0),
        ([ERASE, LEFT, F1], "012345", (0, 0), 3),
        (["e", "\u0301"], "e\u03011234", (0, 1), 0),
        (["🇫", "🇷"], "🇫🇷2345", (0, 2), 0),
        (["a", "\r"], "a     ", (1, 0), 0),
    ],
)
def test_key_echo(keys, row, cursor, beeps):
    body = f"keypad(s, True); addwstr('012345'); move(0, 0); [get_wch() for _ in range({len(keys)})]"
    assert run(body + "; getyx(s), mvinnwstr(0, 0, 6)[1]", "".join(keys)) == ((cursor, row), beeps)


@pytest.mark.parametrize(
    ("calls", "value"),
    [
        ("mvinwstr(0, 0), getyx(s)", ((OK, "e\u0301日" + FAMILY + "x    "), (0, 0))),
        ("mvinnwstr(0, 5, -1), mvinnwstr(0, 5, 99)", ((5, "x    "), (5, "x    "))),
        ("[mvinnwstr(0, 0, n) for n in (0, 1, 2, 7)]", [(ERR, ""), (ERR, ""), (2, "e\u0301"), (3, "e\u0301日")]),
        ("mvinnwstr(0, 2, 5)", (5, FAMILY)),
        ("move(0, 2); wdelch(s); mvinnwstr(0, 0, 7)", (7, "e\u0301" + FAMILY)),
    ],
)
def test_read_back(calls, value):
    assert run(f"addwstr('e\\u0301日{FAMILY}x'); {calls}") == (value, 0)


def test_reading_refreshes_a_changed_or_moved_window_but_no_pad():
    body = (
        "noecho(); addwstr('s'); get_wch(); w = newwin(1, 3, 1, 1); waddwstr(w, 'w'); wget_wch(w); move(3, 3); "
        "get_wch(); p = newpad(20, 20); wmove(p, 9, 9); waddwstr(p, 'p'); echo(); wget_wstr(p); beep(); wget_wch(w); "
        "prefresh(p, 9, 9, 2, 0, 2, 9); get_wch(); wrefresh(p)"
    )
    with program(body) as terminal:
        terminal.shows(["s"], (0, 1)).type("1").shows(["s", " w"], (1, 2)).type("2").shows(["s", " w"], (3, 3))
        terminal.type("3ad\r").until(lambda: terminal.beeps)
        assert terminal.rows == ["s", " w"]
        assert value_of(terminal.type("4").shows(["s", " w4", "pad"]).type("5")) == ERR


def test_support_calls():
    body = "flushinp(); timeout(0); get_wch()[0], erasewchar(), killwchar(), newwin(7, 1, 0, 0), newpad(0, 1)"
    assert run(body, typed_ahead="a") == ((ERR, (OK, ERASE), (OK, KILL), None, None), 0)
    assert [*map(xcurses.keyname, (KEY_LEFT, KEY_F(5), 1, 225, "日", 9999))] == [
        "KEY_LEFT",
        "KEY_F(5)",
        "^A",
        "M-a",
        "日",
        None,
    ]


def test_a_dumb_terminal():
    with program("addwstr('Q: '); get_wstr()", env={"TERM": "dumb"}) as terminal:
        assert value_of(terminal.type("ab", ERASE).shows(["Q: a"]).type("\r")) == (OK, "a")
        assert "\x1b" not in terminal.raw


def test_a_signal_between_reads_restores_the_terminal():
    with program("import signal; addwstr('a'); wrefresh(s); signal.pause()") as terminal:
        terminal.shows(["a"]).child.kill(signal.SIGTERM)
        assert (terminal.finish().code, terminal.is_restored) == (-signal.SIGTERM, True)


def test_reading_goes_on_after_a_caught_interrupt():
    with program("try: addwstr('Q'), get_wstr(); except KeyboardInterrupt: pass; mvget_wstr(1, 0)") as terminal:
        terminal.shows(["Q"]).send(ctrl("c")).shows(["Q"], (1, 0))
        assert value_of(terminal.type("a\r")) == (OK, "a")


def test_without_a_screen():
    assert (xcurses.get_wstr(), xcurses.addwstr("a"), xcurses.beep()) == ((ERR, WEOF), ERR, ERR)
    source = "from wstrread.xcurses import *\ntry:\n with initscr(): pass\nexcept OSError as error: print(error)"
    assert "no terminal" in without_terminal(["python", "-c", source]).out


def test_the_key_codes_are_those_of_curses():
    names = [name for name in xcurses.__all__ if name.startswith("KEY_") and name not in ("KEY_F", "KEY_CODE_YES")]
    assert [getattr(xcurses, name) for name in names] == [getattr(curses, name) for name in names]


@pytest.mark.parametrize(
    "call", ["wget_wch(w)", "mvwgetn_wstr(w, 0, 0, 1)", "wgetstr(w)", "winwstr(w)", "keypad(w, 1)"]
)
def test_a_window_of_the_curses_module_is_refused_with_advice(call):
    source = f"import curses\nfrom wstrread.xcurses import *\nw = curses.initscr()\n{call}"
    with python(source) as terminal:
        (error,) = [line for line in terminal.finish().err.splitlines() if line.startswith("TypeError")]
    assert "read_line" in error


def test_ctrl_c_interrupts_a_line():
    with program("get_wstr()") as terminal:
        assert terminal.type("a", ctrl("c")).finish().err.endswith("KeyboardInterrupt\n")
        assert terminal.is_restored
