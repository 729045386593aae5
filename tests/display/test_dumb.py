from hypothesis import given
from hypothesis import strategies as st

from ..support.engine import Stage, dumb, inline, make_prompt
from ..support.keys import END, ERASE, LEFT
from ..support.strategies import drawable_keys


def test_editing_within_a_row():
    shown = Stage(dumb(make_prompt("\x1b[1m> ")), before="Q").type("a日", ERASE, "c", LEFT, "b")
    assert shown.seen == (["Q> abc"], (0, 5))
    assert shown.close().seen == (["Q> abc"], (1, 0))


def test_erasing_into_the_row_above_prints_the_line_again():
    shown = Stage(dumb(make_prompt("> "))).type("012345678", ERASE * 2)
    assert shown.seen == (["> 01234567", "8", "> 0123456"], (2, 9))


def test_a_note_gets_a_line_of_its_own():
    shown = Stage(dumb(make_prompt("> "))).type("a")
    shown.typist.scene.note = "no"
    assert shown.draw().type("b").seen == (["> a", "no", "> ab"], (2, 4))


@given(st.lists(drawable_keys, max_size=12))
def test_the_last_rows_hold_the_line_and_no_sequence_is_sent(keys):
    shown, capable = (Stage(view(make_prompt("> ")), (400, 10)).type(*keys, END) for view in (dumb, inline))
    (rows, (y, x)), (expected, (full_y, full_x)) = shown.seen, capable.seen
    assert (rows[y - full_y :], x) == (expected, full_x)
    assert "\x1b" not in shown.close().sent
