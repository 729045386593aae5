"""A case is the text on either side of the cursor, the keys, and the same afterwards."""

import pytest

from wstrread.outcome import Status
from wstrread.text.limit import CEILING

from ...support.keys import DELETE, END, EOF, ERASE, ESC, FAMILY, HOME, LEFT, RIGHT, alt, ctrl, paste
from ...support.simulation import Typist

UNDO, YANK = ctrl("_"), ctrl("y")


@pytest.mark.parametrize(
    ("before", "keys", "after"),
    [
        ("ab|", LEFT + "x", "ax|b"),
        (f"a{FAMILY}ที่|", ctrl("b") * 2, f"a|{FAMILY}ที่"),
        ("|e\u0301b", ctrl("f"), "e\u0301|b"),
        ("|a", LEFT + RIGHT * 2, "a|"),
        ("a|b", HOME + "<" + END + ">", "<ab>|"),
        ("a|b", ctrl("a") + "<" + ctrl("e") + ">", "<ab>|"),
        ("a|🇫🇷b", DELETE, "a|b"),
        ("a|b", EOF + EOF, "a|"),
        ("ที่|x", ERASE, "ที|x"),
        ("one-two three|", alt("b") + "\x1b[1;5D", "one-|two three"),
        ("|हिन्दी भाषा x", alt("F") + "\x1b[1;5C", "हिन्दी भाषा| x"),
        ("|ae\u0301a e\u0301", alt("2") + ctrl("]") + "e", "ae\u0301a |e\u0301"),
        ("a b a|", alt(ctrl("]")) + "b", "a |b a"),
        ("one| two three", alt("d"), "one| three"),
        ("one-two|", alt(ERASE), "one-|"),
        ("one-two|", "\x1b[127;5u", "one-|"),
        ("x one-two|", ctrl("w"), "x |"),
        ("a \u3000| b", alt("\\"), "a|b"),
        ("ab|cd", ctrl("k") + HOME + YANK, "cd|ab"),
        ("ab|cd", ctrl("u") + END + YANK, "cdab|"),
        ("a b c|", ctrl("w") * 2 + YANK * 2, "a b cb c|"),
        ("a b|", ctrl("w") + "c" + ctrl("w") + YANK, "a c|"),
        ("|", "a" + ctrl("u") + "b" + ctrl("u") + "c" + ctrl("u") + YANK + alt("y") * 2, "a|"),
        ("a|日c", ctrl("t"), "日a|c"),
        ("abe\u0301|", ctrl("t"), "ae\u0301b|"),
        ("éa 日本|", alt("t"), "日本 éa|"),
        ("|straße x", alt("u"), "STRASSE| x"),
        ("|ΟΔΟΣ x", alt("l"), "οδος| x"),
        ("|e\u0301TE x", alt("2") + alt("c"), "E\u0301te X|"),
        ("|", alt("1") + "2x", "x" * 12 + "|"),
        ("ab cd|", alt("-") + alt("d"), "ab |"),
        ("abcd|", alt("2") + ERASE + HOME + YANK, "cd|ab"),
        ("|", ctrl("q") + ctrl("g") + ctrl("v") + ctrl("o") + "\t", "\a\x0f\t|"),
        ("a|b", ctrl("u") + ctrl("k") + UNDO + ctrl("x") + ctrl("u"), "a|b"),
        ("a|", "bc" + LEFT + "de" + UNDO, "ab|c"),
        ("|", "日本語 " * 9 + UNDO, "|"),
        ("|", "a" + paste("bc") + "d" + UNDO * 2, "a|"),
        ("first|", "x" + HOME + "y" + alt("r"), "first|"),
    ],
)
def test_keys(before, keys, after):
    assert Typist(before, edit=True).type(keys).state == (after, 0)


@pytest.mark.parametrize("keys", [ctrl("g"), ctrl("o"), ctrl("x") + "q", alt("y"), alt("9") + "9" * 6, UNDO, YANK])
def test_a_key_with_no_job_beeps_and_is_not_stored(keys):
    assert Typist("a|", edit=True).type(keys).state == ("a|", 1)


def test_esc_and_then_a_key_is_alt_but_never_swallows_enter():
    assert Typist("a b|", edit=True).type(ESC, "b").state == ("a |b", 0)
    for prefix in (ESC, ctrl("x"), alt("3")):
        assert Typist("a|", edit=True).type(prefix, "\r").endings == [Status.OK]


def test_ctrl_d_ends_only_an_empty_line():
    assert Typist("a|", edit=True).type(EOF + ERASE + EOF).endings == [Status.WEOF]


@pytest.mark.parametrize(
    ("before", "keys", "options", "after"),
    [
        ("|abc", "x", {"limit": 3}, "|abc"),
        ("abc|", ctrl("u") + YANK * 2, {"limit": 4}, "abca|"),
        ("|", alt("9") + "99x", {"limit": 3}, "xxx|"),
        ("|ß", alt("u"), {"limit": 1}, "|ß"),
        ("|ab", alt("u"), {"allow": "[a-z]"}, "|ab"),
        ("|", alt("3") + "X", {"allow": "[a-z]"}, "|"),
    ],
)
def test_the_limit_and_allow_hold(before, keys, options, after):
    assert Typist(before, edit=True, **options).type(keys).state == (after, 1)


def test_a_numeric_argument_is_bounded_by_the_ceiling():
    assert len(Typist(edit=True).type((alt("9") + "99999x") * 2).line.text) == CEILING


@pytest.mark.parametrize(
    ("keys", "endings"), [([ESC], [Status.CANCEL]), ([ctrl("x"), ctrl("g")], [Status.CANCEL]), ([alt("b")], [])]
)
def test_cancel(keys, endings):
    assert Typist("a|", edit=True, cancel=True).type(*keys).endings == endings
