"""Each case starts in command mode, with the cursor on the character after the |."""

import termios

import pytest

from wstrread.outcome import Status

from ...support.keys import EOF, ERASE, ESC, FAMILY, LEFT, RIGHT, UP, ctrl, paste
from ...support.simulation import Typist


@pytest.fixture(autouse=True)
def vi_mode(inputrc):
    inputrc("set editing-mode vi")


def commanding(before, **options):
    typist = Typist(before, edit=True, **options)
    cursor = typist.line.cursor
    typist.type(ESC).line.move_to(cursor)
    return typist


@pytest.mark.parametrize(
    ("before", "keys", "after"),
    [
        ("|a.b c", "w", "a|.b c"),
        ("|a.b c", "W", "a.b |c"),
        ("|हिन्दी भाषा x", "2w", "हिन्दी भाषा |x"),
        ("ab cd.e|f", "2b", "ab cd|.ef"),
        ("|ab cd.ef", "2E", "ab cd.e|f"),
        ("  a|b", "^", "  |ab"),
        ("|abcd", "3|", "ab|cd"),
        ("|ab", "$lll", "a|b"),
        ("|a,b,c,d", "f,;,", "a|,b,c,d"),
        ("|a(b[c])d", "%", "a(b[c]|)d"),
        (f"|{FAMILY}e\u0301z", "2x", "|z"),
        ("ab|c", "X", "a|c"),
        ("|a b c d e f g h", "2d3w", "|g h"),
        ("|ab,c", "dt,", "|,c"),
        ("ab|c", "d0", "|c"),
        ("a|bc", "D", "|a"),
        ("a|bc", "ddp", "ab|c"),
        ("|ab cd", f"cw日{ESC}w.", "日 |日"),
        ("a|bc", f"Cx{ESC}", "a|x"),
        ("a|bc", f"Sx{ESC}u", "ab|c"),
        ("|abc", f"2sx{ESC}", "|xc"),
        ("|ab cd", "yw$p", "ab cdab| "),
        ("|ab", "yl2P", "a|aab"),
        ("|e\u0301bc", "2r日", "日|日c"),
        ("|éΣ1", "3~", "Éσ|1"),
        ("|abc", f"Rxe\u0301yz{ERASE}{ERASE}{ESC}", "x|e\u0301c"),
        ("|ab", f"3ix{ESC}", "xx|xab"),
        ("|ab", f"Ax{ESC}0.", "abx|x"),
        ("|abcdef", "x3.u", "bcd|ef"),
        ("|ab", f"xax{ESC}U", "|ab"),
        ("|ab", f"{RIGHT}i{LEFT}x{ESC}", "|xab"),
        ("|ab", "i" + paste("x\x1by") + ESC, "x\x1b|yab"),
    ],
)
def test_commands(before, keys, after):
    assert commanding(before).type(*[keys] if "\x1b[" in keys or "\x1bO" in keys else keys).state == (after, 0)


@pytest.mark.parametrize("keys", ["q", "dq", "dy", "fz", "dfz", "%", ctrl("o")])
def test_what_cannot_be_done_beeps_and_changes_nothing(keys):
    assert commanding("a|b").type(*keys).state == ("a|b", 1)


@pytest.mark.parametrize("erase", [{"chars": {termios.VERASE: b"\b"}}, {"erase": "^H"}], ids=["stty", "flag"])
@pytest.mark.parametrize(("keys", "after"), [("\b", "ab|cd"), ("2\b", "a|bcd"), ("d\b", "ab|d"), ("i\b", "ab|d")])
def test_ctrl_h_as_the_erase_key_moves_in_command_mode_and_erases_in_insert_mode(erase, keys, after):
    assert commanding("abc|d", **erase).type(*keys).state == (after, 0)


def test_a_quick_esc_and_command_is_no_alt_key():
    assert Typist(edit=True).type(f"ab cd{ESC}bD").state == ("ab| ", 0)


@pytest.mark.parametrize(
    ("keys", "after"),
    [
        ("kk", "|beta"),
        ("k-+", "|gamma"),
        ("G", "|alpha"),
        ("2G", "|beta"),
        ("/a\rn", "|beta"),
        ("/^a\r?a\rN", "|alpha"),
        ([UP], "|gamma"),
    ],
)
def test_history(saved, keys, after):
    assert commanding("|x", history=saved(["alpha", "beta", "gamma"])).type(*keys).state == (after, 0)


def test_the_limit_and_allow_hold():
    assert commanding("|ab", limit=3).type(*"yy9p").state == ("a|ab", 1)
    assert commanding("|ab", allow="[a-z]").type(*"~r1", "R", "2").state == ("|ab", 3)


@pytest.mark.parametrize(
    ("keys", "endings"),
    [
        ([ESC, ESC], []),
        ([ESC, ctrl("g")], [Status.CANCEL]),
        ([ESC, "/", ctrl("g")], []),
        ([ESC, "d", "\r"], [Status.OK]),
        ([EOF], [Status.OK]),
    ],
)
def test_endings(saved, keys, endings):
    assert Typist("a|", history=saved(["old"]), cancel=True).type(*keys).endings == endings


def test_right_after_a_paste_the_cursor_is_on_the_text():
    assert commanding("|").type(paste("abc")).state == ("ab|c", 0)
