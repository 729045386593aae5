import pytest

from wstrread.outcome import Status

from ...support.keys import DOWN, END, ERASE, ESC, FAMILY, LEFT, NEW_CHARACTERS, UP, alt, ctrl, paste
from ...support.simulation import Typist

SEARCH = ctrl("r")


@pytest.fixture
def recalling(saved):
    path = saved(["alpha", "beta", "beta", "", "say 'a b'", "gamma"])
    return lambda **options: Typist(history=path, **options)


@pytest.mark.parametrize(
    ("keys", "state"),
    [
        (UP, ("gamma|", 0)),
        (UP * 4, ("alpha|", 0)),
        (UP * 5, ("alpha|", 1)),
        ("draft" + UP + DOWN, ("draft|", 0)),
        (UP * 3 + "!" + UP + DOWN, ("beta!|", 0)),
        (ctrl("p") + "!" + UP + ctrl("n") + ctrl("_"), ("gamma|", 0)),
        ("draft" + UP + ctrl("_"), ("gamma|", 1)),
        ("draft" + alt("<") + alt(">"), ("draft|", 0)),
        (alt(".") * 2, ("'a b'|", 0)),
        (SEARCH + "et", ("b|eta", 0)),
        (SEARCH + paste("et"), ("b|eta", 0)),
        (SEARCH + "ma" + SEARCH, ("gam|ma", 1)),
        (SEARCH + "a" + SEARCH * 2, ("say '|a b'", 0)),
        (SEARCH + "al" + ERASE, ("|alpha", 0)),
        (SEARCH + "et" + LEFT + "x", ("x|beta", 0)),
        (SEARCH + "et" + UP, ("alpha|", 0)),
        (SEARCH + "et" + ESC, ("b|eta", 0)),
        (SEARCH + "b" + ctrl("w") + END + alt(">") + SEARCH * 2, ("say 'a |b'", 0)),
        (alt("<") + ctrl("s") + "mm", ("ga|mma", 0)),
        (UP + "é" + DOWN + SEARCH + "é", ("gamma|é", 0)),
        ("draft" + LEFT + SEARCH + "et" + ctrl("g"), ("draf|t", 0)),
        (SEARCH + "q", ("|", 1)),
    ],
)
def test_keys(recalling, keys, state):
    assert recalling().type(keys).state == state


def test_a_search_shows_its_query_and_enter_submits_the_match(recalling):
    typist = recalling().type(SEARCH + "et")
    assert (typist.scene.search, typist.scene.match) == ("search: et", (1, 3))
    assert typist.type("q").scene.search == "no match: etq"
    assert (typist.type("\r").endings, typist.line.text, typist.scene.search) == ([Status.OK], "beta", "")


@pytest.mark.parametrize("entry", ["佐藤\u3000花子", "نامه\u200cها", FAMILY, "10\u00a0km", NEW_CHARACTERS], ids=ascii)
@pytest.mark.parametrize(("mode", "start"), [("emacs", SEARCH), ("vi", ESC + "/")], ids=["emacs", "vi"])
def test_a_paste_into_a_search_loses_only_its_control_characters(saved, inputrc, entry, mode, start):
    inputrc(f"set editing-mode {mode}")
    typist = Typist(history=saved([entry, "newer"])).type(start, paste(f"\a\t{entry}\x7f\x9b\u202e"))
    assert typist.scene.search.endswith(entry)
    assert (typist.type("\r").line.text, typist.beeps) == (entry, 0)


@pytest.mark.parametrize(("typed", "pasted", "query"), [("", "\nsay", "say"), ("say", "\n'a", "say 'a")])
@pytest.mark.parametrize(("mode", "start", "label"), [("emacs", SEARCH, "search: "), ("vi", ESC + "/", "/")], ids=ascii)
def test_a_line_break_that_begins_it_is_a_space_only_after_text(
    recalling, inputrc, mode, start, label, typed, pasted, query
):
    inputrc(f"set editing-mode {mode}")
    assert recalling().type("draft", start, typed, paste(pasted)).scene.search == label + query


@pytest.mark.parametrize("key", [ESC, ctrl("g")])
def test_in_a_search_the_cancel_keys_end_just_the_search(recalling, key):
    typist = recalling(cancel=True).type(SEARCH + "et", key)
    assert (typist.endings, typist.scene.search) == ([], "")
    assert typist.type(key).endings == [Status.CANCEL]


def test_the_limit_holds_on_recall(recalling):
    assert recalling(limit=3).type(UP).state == ("gam|", 1)
    assert recalling(limit=2).type(SEARCH + "mm").line.text == "ga"


def test_searching_by_what_is_typed_so_far(saved, inputrc):
    inputrc('"\\e[A": history-search-backward', '"\\e[B": history-search-forward')
    typist = Typist(history=saved(["git add", "ls", "git log", "ls git", "git log"]))
    assert typist.type("gi", UP).state == ("gi|t log", 0)
    assert typist.type(UP).state == ("gi|t add", 0)
    assert typist.type(UP, DOWN).state == ("gi|t log", 1)
