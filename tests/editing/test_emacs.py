import pytest

from wstrread.editing.completion import Completer, from_lines
from wstrread.editing.editor import Request
from wstrread.editing.history import History

from ..support.engine import Typist
from ..support.keys import DELETE, DOWN, END, EOF, ERASE, ESC, FAMILY, HOME, LEFT, RIGHT, UP, alt, ctrl, paste

UNDO, SEARCH, YANK = ctrl("_"), ctrl("r"), ctrl("y")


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
        ("|हिन्दी भाषा x", alt("f") + "\x1b[1;5C", "हिन्दी भाषा| x"),
        ("one| two three", alt("d"), "one| three"),
        ("one-two|", alt(ERASE), "one-|"),
        ("x one-two|", ctrl("w"), "x |"),
        ("ab|cd", ctrl("k") + HOME + YANK, "cd|ab"),
        ("ab|cd", ctrl("u") + END + YANK, "cdab|"),
        ("a b c|", ctrl("w") * 2 + YANK * 2, "a b cb c|"),
        ("a b|", ctrl("w") + "c" + ctrl("w") + YANK, "a c|"),
        ("a|日c", ctrl("t"), "日a|c"),
        ("abe\u0301|", ctrl("t"), "ae\u0301b|"),
        ("a|b", ctrl("u") + ctrl("k") + UNDO * 2, "a|b"),
        ("a|", "bc" + LEFT + "de" + UNDO, "ab|c"),
        ("|", "a" + paste("bc") + "d" + UNDO * 2, "a|"),
        ("first|", UNDO, "first|"),
    ],
)
def test_keys(before, keys, after):
    assert Typist(before, edit=True).type(keys).state == (after, 0)


def test_ctrl_d_ends_only_an_empty_line():
    assert Typist("a|", edit=True).type(EOF + ERASE + EOF).requests == [Request.END_OF_FILE]


def test_the_limit_holds_on_insert_and_yank():
    assert Typist("|abc", n=3, edit=True).type("x").state == ("|abc", 1)
    assert Typist("abc|", n=4, edit=True).type(ctrl("u") + YANK * 2).state == ("abca|", 1)


def recalling(before="|", **settings):
    return Typist(before, history=History(lambda: ["alpha", "beta", "beta", "gamma"]), **settings)


@pytest.mark.parametrize(
    ("keys", "state"),
    [
        (UP, ("gamma|", 0)),
        (UP * 3, ("alpha|", 0)),
        (UP * 4, ("alpha|", 1)),
        ("draft" + UP + DOWN, ("draft|", 0)),
        (ctrl("p") + "!" + UP + ctrl("n"), ("gamma!|", 0)),
        ("draft" + UP + UNDO, ("draft|", 0)),
        (SEARCH + "et", ("beta|", 0)),
        (SEARCH + "a" + SEARCH * 2, ("alpha|", 0)),
        (SEARCH + "a" + SEARCH * 3, ("alpha|", 1)),
        (SEARCH + "al" + ERASE, ("gamma|", 0)),
        (SEARCH + "et" + LEFT + "x", ("betx|a", 0)),
        (SEARCH + "et" + UP, ("alpha|", 0)),
        (SEARCH + "et" + ESC, ("beta|", 0)),
        ("draft" + SEARCH + "et" + ctrl("g"), ("draft|", 0)),
        (SEARCH + "q", ("|", 1)),
    ],
)
def test_history(keys, state):
    assert recalling().type(keys).state == state


def test_a_search_shows_its_query_and_enter_submits_the_match():
    typist = recalling().type(SEARCH + "et")
    assert typist.scene.note == "search: et"
    assert typist.type("q").scene.note == "no match: etq"
    assert (typist.type("\r").requests, typist.line.text, typist.scene.note) == ([Request.SUBMIT], "beta", "")


def test_the_limit_holds_on_recall():
    assert recalling(n=3).type(UP).state == ("gam|", 1)


def completing(before="|", **settings):
    return Typist(before, completer=Completer([from_lines(lambda: ["production", "preview", "staging"])]), **settings)


def test_tab_gives_the_common_prefix_and_then_the_candidates():
    typist = completing("p|").type("\t")
    assert (typist.state, typist.scene.candidates) == (("pr|", 0), ())
    assert typist.type("\t").scene.candidates == ["production", "preview"]
    assert (typist.type("o\t").state, typist.scene.candidates) == (("production|", 0), ())


def test_completion_keeps_what_follows_and_the_limit():
    assert completing("s|!").type("\t").state == ("staging|!", 0)
    assert completing("s|", n=4).type("\t").state == ("stag|", 1)
    assert completing("x|").type("\t").state == ("x|", 1)
