import termios

import pytest

from wstrread.outcome import Status

from ..support.keys import DOWN, EOF, ERASE, ESC, F1, KILL, LEFT, PASTE_END, PASTE_START, alt, ctrl, paste
from ..support.simulation import Typist, both_editors


@pytest.mark.parametrize(
    ("keys", "state"),
    [
        (" a\\b\t\x01 ", (" a\\b\t\x01 |", 0)),
        ("abcd" + ERASE + "\b" + LEFT, ("a|", 0)),
        (ERASE + KILL + ctrl("w"), ("|", 0)),
        ("old" + KILL + "new", ("new|", 0)),
        ("one two\u3000" + ctrl("w"), ("one |", 0)),
        (ctrl("v") + KILL + ctrl("v") + LEFT + ctrl("v") + "\r", (KILL + LEFT + "\r|", 0)),
        ("a" + F1 + DOWN + alt("x") + "\0b" + ESC, ("ab|", 5)),
        (b"a\xffb", ("ab|", 1)),
        (ctrl("v") + "\0", ("|", 1)),
        (paste("a" + KILL + "\0\0b\r"), ("a" + KILL + "b|", 1)),
    ],
)
def test_keys(keys, state):
    assert Typist().type(keys).state == state


@pytest.mark.parametrize(
    ("keys", "status"),
    [
        ("\r", Status.OK),
        ("\n", Status.OK),
        ("\x1bOM", Status.OK),
        (";", Status.OK),
        ("a" + EOF, Status.OK),
        (EOF, Status.WEOF),
        (ESC, Status.CANCEL),
        ("a" + ctrl("g"), Status.CANCEL),
    ],
)
def test_requests(keys, status):
    assert Typist(chars={termios.VEOL: b";"}, cancel=True).type(keys).endings == [status]


@pytest.mark.parametrize(
    ("n", "unit", "keys", "state"),
    [
        (3, "char", "abcde", ("abc|", 2)),
        (3, "char", "abcd" + ERASE + "x", ("abx|", 1)),
        (4, "byte", "aé日b", ("aéb|", 1)),
        (1, "grapheme", "ae\u0301", ("a|", 2)),
        (3, "column", "ab日\u0301c\u0301", ("abc\u0301|", 2)),
        (1, "grapheme", "👍👍🏽", ("👍|", 2)),
        (2, "grapheme", "aที่" + ERASE, ("a|", 0)),
        (3, "char", paste("abcdefgh"), ("abc|", 1)),
        (4, "byte", paste("aé日b"), ("aé|", 1)),
    ],
)
def test_limit(n, unit, keys, state):
    for chunks in ([keys], keys):
        typist = Typist(limit=n, unit=unit).type(*chunks, gap=0.01)
        assert typist.state == state
        assert typist.editor.writer.overflow == bool(typist.beeps)


def test_each_paste_has_its_own_beep():
    assert Typist(limit=1).type(PASTE_START, "ab", "cd", PASTE_END, paste("e"), gap=0.1).state == ("a|", 2)


@both_editors
@pytest.mark.parametrize(
    ("before", "pasted", "after"),
    [
        ("|", "\rkey\r", "key|"),
        ("|", "\r\n\r\n鍵\nb", "鍵 b|"),
        ("|", "\n key", " key|"),
        ("|", " key", " key|"),
        ("|.pem", "\nkey", "key|.pem"),
        ("Ada|", "\nLovelace", "Ada Lovelace|"),
        ("a|z", "\r\n\r\nb", "a b|z"),
        ("a|", "\r\n", "a|"),
    ],
)
def test_line_breaks_that_begin_a_paste_are_a_space_only_after_text(before, pasted, after, edit):
    for chunks in ([paste(pasted)], [PASTE_START, *pasted, PASTE_END]):
        assert Typist(before, edit=edit).type(*chunks, gap=0.1).state == (after, 0)


def test_a_dropped_line_break_meets_neither_the_limit_nor_allow():
    typist = Typist(limit=4, allow="[0-9]", error="digits").type(paste("\r1234\r"))
    assert (typist.state, typist.scene.reason) == (("1234|", 0), "")


def test_left_kills_spares_the_ttys_erase_character(monkeypatch):
    monkeypatch.setenv("TERM", "xterm")  # whose Backspace key sends DEL
    assert Typist(left_kills=True).type("abc" + LEFT + "de" + ERASE).state == ("d|", 0)
    assert Typist(left_kills=True, chars={termios.VERASE: b"#"}).type("abc" + ERASE + "de#").state == ("d|", 0)


def test_an_overridden_character_loses_its_old_job():
    assert Typist(erase=KILL, kill=ERASE).type("ab" + ERASE + "cd" + KILL).state == ("c|", 0)


@pytest.mark.parametrize(
    ("keys", "state"), [("1a2", ("12|", 1)), ("1a\u0301", ("1|", 2)), (paste("1 2 3"), ("123|", 1))]
)
def test_allow(keys, state):
    typist = Typist(allow="[123\u0301]").type(keys)
    assert (typist.state, typist.editor.writer.overflow) == (state, False)


def test_auto_accept_waits_for_the_end_of_a_paste():
    typist = Typist(limit=2, auto_accept=True).type(PASTE_START + "abc")
    assert typist.endings == []
    assert typist.type(PASTE_END).endings == [Status.OK]


def test_auto_accept_passes_over_completed_recalled_and_yanked_text(saved):
    path = saved(["abc"])
    for before, keys in [("a|", "\t"), ("|", ctrl("p")), ("abc|", KILL + ctrl("y"))]:
        typist = Typist(before, limit=3, auto_accept=True, history=path, complete_from=path).type(keys)
        assert (typist.line.text, typist.endings) == ("abc", [])
