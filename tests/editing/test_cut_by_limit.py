"""When the limit has cut a paste or a secret, and for how long that stands."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from ..support.keys import DOWN, ERASE, ESC, F1, HOME, KILL, LEFT, PASTE_END, PASTE_START, UP, alt, ctrl, paste
from ..support.simulation import Typist, both_editors

CUT = "cut off at the limit of 3 characters"


def three(**options):
    return Typist(**{"prompt": ">", "limit": 3, **options})


def told(typist):
    return typist.line.text, typist.scene.reason, typist.line.is_cut


@both_editors
@pytest.mark.parametrize(
    ("keys", "text", "is_cut"),
    [
        (paste("abc"), "abc", False),
        (paste("abcd"), "abc", True),
        ("abc" + paste("d"), "abc", True),
        (paste("abe\u0301"), "abe", True),
        (paste("abc \t\u3000\ufeff\u200b\n"), "abc", False),
        (paste("abc\nd"), "abc", True),
        ("abcd", "abc", False),
        (paste("abcd") + "e" + F1 + paste(" "), "abc", True),
        (paste("abcd") + ERASE, "ab", False),
        (paste("abcd") + ERASE + "c", "abc", False),
        (paste("abcd") + KILL + paste("xyz"), "xyz", False),
    ],
)
def test_in_text_that_is_shown_only_a_paste_is_cut(keys, text, is_cut, edit):
    expected = (text, CUT if is_cut else "", is_cut)
    assert told(three(edit=edit).type(keys)) == expected
    assert told(three(edit=edit).type(*keys, gap=0.01)) == expected


@both_editors
@pytest.mark.parametrize("secret", [{"echo": False}, {"mask": "*"}])
@pytest.mark.parametrize(
    ("keys", "is_cut"),
    [("abc", False), ("abcd", True), ("abc \t", False), ("abcd ", True), ("abc" + ctrl("v") + ctrl("a"), True)],
)
def test_a_secret_is_cut_by_typing_too(keys, is_cut, secret, edit):
    assert told(three(edit=edit, **secret).type(keys)) == ("abc", CUT if is_cut else "", is_cut)


@pytest.mark.parametrize(
    ("mode", "keys", "is_cut"),
    [
        ("emacs", [alt("4"), "x"], True),
        ("emacs", ["ab", KILL, ctrl("y"), ctrl("y")], True),
        ("vi", ["a", ESC, "Rabcd"], True),
        ("vi", ["abc", ESC, "ré"], True),
        ("emacs", ["aŉ", HOME, alt("u")], False),  # the capitals do not fit, but no text is lost
    ],
)
def test_the_full_editors_other_ways_to_type_a_secret(inputrc, mode, keys, is_cut):
    inputrc(f"set editing-mode {mode}")
    for echo in (True, False):
        typist = three(edit=True, echo=echo, unit="byte").type(*keys)
        assert (typist.line.is_cut, typist.beeps) == (is_cut and not echo, 1)


@both_editors
@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        (paste("123x"), ""),
        (paste("123x\u0301"), ""),  # a mark goes with its letter
        ("123x", ""),
        (paste("123x4"), CUT),
        (paste("1x23"), "digits"),
        (paste("1x234"), CUT),
    ],
)
def test_what_allow_would_leave_out_is_no_cut_and_its_reason_gives_way(keys, reason, edit):
    typist = three(allow="[0-9\u0301]", error="digits", echo=False, edit=edit).type(keys)
    assert (*told(typist), typist.beeps) == ("123", reason, reason == CUT, 1)


def test_with_no_prompt_the_reason_of_allow_stays():
    assert told(three(prompt="", allow="[0-9]", error="digits").type(paste("1x234"))) == ("123", "digits", True)


@pytest.mark.parametrize(
    ("pieces", "is_cut"), [(["abc ", " ", "d"], True), (["abcd", " "], True), (["abc ", " "], False)]
)
def test_what_is_lost_may_be_in_any_piece_of_a_paste(pieces, is_cut):
    typist = three().type(PASTE_START, *pieces, PASTE_END, gap=0.1)
    assert (*told(typist), typist.beeps) == ("abc", CUT if is_cut else "", is_cut, 1)


@given(st.lists(st.text("1日x ", min_size=1, max_size=4), max_size=5), st.integers(2, 9), st.booleans())
def test_how_a_paste_or_a_run_of_keys_is_split_does_not_matter(pieces, limit, is_pasted):
    options = {"allow": "[^x]", "error": "no x", "limit": limit, "unit": "byte", "echo": False}
    chunks = [PASTE_START, *pieces, PASTE_END] if is_pasted else pieces
    split, whole = three(**options).type(*chunks, gap=0.1), three(**options).type("".join(chunks))
    assert (split.line.text, split.line.is_cut) == (whole.line.text, whole.line.is_cut)
    assert [typist.scene.reason.startswith("cut") for typist in (split, whole)] == [whole.line.is_cut] * 2


@pytest.mark.parametrize(
    ("keys", "text", "is_cut"),
    [
        (LEFT, "abc", True),
        (DOWN, "abc", True),  # there is nothing to recall
        (UP, "old", False),
        (UP + DOWN, "abc", False),
        (ctrl("r") + "ol" + ESC, "old", False),
        (ctrl("_"), "", False),
        (ERASE + ctrl("_"), "abc", False),
    ],
)
def test_a_recall_or_an_undo_ends_it_and_a_move_does_not(saved, keys, text, is_cut):
    assert told(three(history=saved(["old"])).type(paste("abcd"), keys)) == (text, CUT if is_cut else "", is_cut)


@pytest.mark.parametrize("key", [UP, "\t"], ids=["recalled", "completed"])
def test_other_text_that_is_too_long_gets_only_a_beep(saved, key):
    path = saved(["abcd"])
    assert told(three(history=path, complete_from=path).type(key)) == ("abc", "", False)
