import pytest
from hypothesis import given
from hypothesis import strategies as st

from ..support.keys import END, ERASE, LEFT
from ..support.simulation import Stage
from ..support.strategies import drawable_keys


def test_editing_within_a_row():
    shown = Stage("\x1b[1m> ", printed="Q", dumb=True).type("a日", ERASE, "c", LEFT, "b")
    assert shown.seen == (["Q> abc"], (0, 5))
    assert shown.close().seen == (["Q> abc"], (1, 0))


def test_erasing_into_the_row_above_prints_the_line_again():
    shown = Stage("> ", dumb=True).type("012345678", ERASE * 2)
    assert shown.seen == (["> 01234567", "8", "> 0123456"], (2, 9))


def test_a_reason_gets_a_line_of_its_own():
    assert Stage("> ", dumb=True).type("a").showing(reason="no").type("b").seen == (["> a", "! no", "> ab"], (2, 4))


def test_a_hint_stands_in_brackets():
    shown = Stage("> ", default="main", dumb=True)
    assert shown.seen == (["> [main]"], (0, 2))
    assert shown.type("x").seen == (["> x"], (0, 3))


def test_the_countdown_and_the_ending_stay_in_the_row():
    shown = Stage("> ", size=(3, 20), dumb=True).type("a").showing(countdown="10s").showing(countdown="9s")
    assert shown.seen == (["> a 9s"], (0, 3))
    assert shown.showing(ending="(timed out)").close().seen == (["> a (timed out)"], (1, 0))


def test_the_second_prompt_gets_a_line_of_its_own():
    shown = Stage("1: ", confirm_prompt="2: ", dumb=True).showing(confirming=True)
    assert shown.type("a").seen == (["1:", "2: a"], (1, 4))


@given(st.lists(drawable_keys, max_size=12))
def test_the_last_rows_hold_the_line_and_no_sequence_is_sent(keys):
    shown, capable = (Stage("> ", size=(400, 10), dumb=dumb).type(*keys, LEFT, END) for dumb in (True, False))
    (rows, (y, x)), (expected, (full_y, full_x)) = shown.seen, capable.seen
    assert (rows[y - full_y :], x) == (expected, full_x)
    assert "\x1b" not in shown.close().sent


@pytest.mark.parametrize("length", [75, 76, 77, 90, 400])
@pytest.mark.parametrize(("printed", "prompt"), [("", "P:"), ("P:", "")])
def test_a_hint_that_does_not_fit_is_cut_short_of_the_margin(printed, prompt, length):
    shown = Stage(prompt, printed=printed, default="d" * length, size=(9, 80), dumb=True)
    assert (shown.screen.rows[0][:4], shown.screen.rows[0][-1], shown.screen.position) == ("P:[d", "]", (0, 2))
    assert shown.type("ab").close().screen.rows == ["P:ab"]


def test_after_the_scripts_own_prompt_the_countdown_gives_way_before_the_margin():
    shown = Stage(printed="Name: ", size=(9, 80), dumb=True).showing(countdown="9s").type(*"x" * 76)
    assert shown.close().screen.rows == ["Name: " + "x" * 74, "xx"]
