"""When the reason of --allow comes, and when it goes."""

import pytest
from hypothesis import example, given
from hypothesis import strategies as st

from ..support.keys import DOWN, ERASE, ESC, F1, LEFT, PASTE_END, PASTE_START, UP, alt, ctrl, paste
from ..support.simulation import Typist, both_editors

WHY = "digits only"


def digits(**options):
    return Typist(**{"allow": "[0-9]", "error": WHY, **options})


def told(typist):
    return typist.line.text, typist.scene.reason, typist.beeps


@both_editors
@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("12.", ("12", WHY, 1)),
        ("12.5", ("125", "", 1)),
        ("1.2,", ("12", WHY, 2)),
        ("1." + ERASE, ("", "", 1)),
        ("." + ERASE, ("", WHY, 1)),  # nothing was there to erase
        ("1" + ctrl("v") + "\t", ("1", WHY, 1)),
        ("1" + F1, ("1", "", 1)),
        ("1." + F1, ("1", WHY, 2)),
        (paste("12.50"), ("1250", WHY, 1)),
        (paste("12.50") + "0", ("12500", "", 1)),
        (paste("1.") + paste("2"), ("12", "", 1)),
        ("1." + paste("2"), ("12", "", 1)),
    ],
)
def test_it_stands_until_the_next_edit(keys, expected, edit):
    assert told(digits(edit=edit).type(keys)) == expected
    assert told(digits(edit=edit).type(*keys, gap=0.01)) == expected


@pytest.mark.parametrize(("keys", "reason"), [("12#x", WHY), ("12x#", "")])
def test_a_run_of_keys_may_hold_an_editing_key(keys, reason):
    assert told(digits(erase="#").type(keys)) == ("1", reason, 1)


@both_editors
def test_it_outlasts_the_later_pieces_of_a_paste(edit):
    assert told(digits(edit=edit).type(PASTE_START + "1.", "23", "45", PASTE_END, gap=0.1)) == ("12345", WHY, 1)


@both_editors
@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ("1234", ""),
        ("123x", ""),
        ("12x", WHY),
        (paste("1234"), ""),
        (paste("123x"), ""),
        (paste("12345x"), ""),
        (paste("12x3"), WHY),
        (paste("xxx12345"), WHY),
    ],
)
def test_a_character_past_the_limit_gets_only_a_beep(keys, reason, edit):
    typist = digits(limit=3, edit=edit).type(keys)
    assert (typist.scene.reason, typist.beeps) == (reason, 1)


def test_so_does_one_that_is_too_big_for_the_room_that_is_left():
    assert told(digits(allow="[1日]", limit=1, unit="byte").type(paste("日x"))) == ("", "", 1)


@given(st.lists(st.text("1日x", min_size=1, max_size=4), max_size=5), st.none() | st.integers(0, 9))
@example(["x", "日"], 1)
def test_how_a_paste_is_split_does_not_matter(pieces, limit):
    options = {"allow": "[1日]", "limit": limit, "unit": "byte"}
    split = digits(**options).type(PASTE_START, *pieces, PASTE_END, gap=0.1)
    assert told(split) == told(digits(**options).type(paste("".join(pieces))))


@pytest.mark.parametrize(
    ("mode", "keys", "expected"),
    [
        ("emacs", ["1x", LEFT], ("1", WHY, 1)),
        ("emacs", [alt("3"), "x"], ("", WHY, 1)),
        ("emacs", [alt("0"), "x"], ("", "", 0)),
        ("emacs", ["12", alt("3"), "x"], ("12", "", 1)),
        ("vi", ["12", ESC, "rx"], ("12", WHY, 1)),
        ("vi", ["12", ESC, "Rx"], ("12", WHY, 1)),
        ("vi", ["12", ESC, "Rx3"], ("13", "", 1)),
        ("vi", ["12", ESC, "z"], ("12", "", 1)),  # no command, and no text either
    ],
)
def test_the_full_editors_other_ways_to_type(inputrc, mode, keys, expected):
    inputrc(f"set editing-mode {mode}")
    assert told(digits(edit=True, limit=2).type(*keys)) == expected


@pytest.mark.parametrize("key", [UP, "\t"], ids=["recalled", "completed"])
def test_text_that_the_person_has_not_typed_gets_only_a_beep(saved, key):
    path = saved(["1.5"])
    assert told(digits(history=path, complete_from=path).type(key)) == ("15", "", 1)


def test_it_does_not_come_back_with_the_line_that_it_was_about(saved):
    assert told(digits(history=saved(["7"])).type("1x", UP, DOWN)) == ("1", "", 1)


@pytest.mark.parametrize(
    ("keys", "reason"),
    [
        ("1", "letters"),
        ("x", "no x"),
        ("1x", "no x"),
        ("q", ""),
        ("xq", "no x"),
        ("Q", "letters"),
        (paste("aqx1"), "no x"),
    ],
)
def test_each_pattern_has_its_own(keys, reason):
    reasons = {("left out", 1): "letters", ("left out", 2): "no x"}
    assert Typist(allow=["[^qQ]", "[a-z]", "[^x1]"], reasons=reasons).type(keys).scene.reason == reason


def test_a_paste_in_two_pieces_keeps_the_first_reason():
    reasons = {("left out", 0): "no x", ("left out", 1): "no y"}
    typist = Typist(allow=["[^x]", "[^y]"], reasons=reasons).type(PASTE_START + "1x", "2y" + PASTE_END, gap=0.1)
    assert told(typist) == ("12", "no x", 1)
