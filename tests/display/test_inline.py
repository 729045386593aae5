import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.display.cells import Size
from wstrread.display.controls import CURSOR_QUERY

from ..support.engine import Stage, Typist, inline, make_prompt
from ..support.keys import END, ERASE, HOME, KILL, LEFT, ctrl, paste
from ..support.strategies import drawable_keys, prompts


def stage(prompt="", clear=False, **settings):
    parts = {name: settings.pop(name) for name in ("header", "hint", "mask", "width") if name in settings}
    return Stage(inline(make_prompt(prompt, **parts), clear), **settings)


def test_appending_costs_a_byte_a_key_and_no_query():
    assert stage("> ").type(*"abc").sent == "> abc"


@pytest.mark.parametrize("typed", range(1, 24))
@pytest.mark.parametrize("before", ["", ">", "Name: ", "123456789"])
def test_erasing_after_a_start_in_mid_line(before, typed):
    shown = stage(before=before).type(*"x" * typed, ERASE)
    text = before + "x" * (typed - 1)
    assert shown.seen == ([text[at : at + 10].rstrip() for at in range(0, len(text), 10)], divmod(len(text), 10))


@pytest.mark.parametrize("answers", [True, False])
@pytest.mark.parametrize("keys", [["0123456789"], "0123456789", "0123456789a" + ERASE])
def test_a_full_row_is_followed_by_no_blank_one(keys, answers):
    assert stage(answers=answers).type(*keys).close().seen == (["0123456789"], (1, 0))


def test_a_silent_terminal_keeps_what_stood_before():
    shown = stage(before="Q: ", answers=False).type("a日", ERASE, "b", KILL, "c")
    assert shown.seen == (["Q: c"], (0, 4))
    assert shown.sent.count(CURSOR_QUERY) == 1


def test_what_stands_below_and_to_the_right_stays():
    shown = stage(width=4, before="[    ]\r\nbelow\x1b[1;2H").type("abc", ERASE, "日本", KILL, "z").close()
    assert shown.seen == (["[z   ]", "below"], (1, 0))


def test_header_and_prompt_of_several_rows():
    assert stage("a\n> ", header="head", before="x").type("b").seen == (["xhead", "a", "> b"], (2, 3))


def test_clear_goes_back_to_the_start():
    assert stage("a\n> ", clear=True, before="keep").type("0123456789").close().seen == (["keep"], (0, 4))


def test_text_taller_than_the_screen():
    shown = stage("> ", size=(2, 5), before="x").type("abcdefghijklmn")
    assert shown.seen == (["hijkl", "mn"], (1, 2))
    assert shown.type(HOME).seen == (["> abc", "defgh"], (0, 2))
    assert shown.type(END).seen == (["ijklm", "n"], (1, 1))
    assert shown.type(KILL).seen == ([">"], (0, 2))


def test_a_long_paste_draws_two_screenfuls():
    shown = stage("> ").type(paste("x" * 100_000 + "end"))
    assert shown.seen == (["x" * 10] * 5 + ["xxend"], (5, 5))
    assert len(shown.sent) < 200


def test_a_hint_gives_way_and_comes_back():
    shown = stage("> ", hint="a long hint", before="ab")
    assert shown.seen == (["ab> a long", " hint"], (0, 4))
    assert shown.type("x").seen == (["ab> x"], (0, 5))
    assert shown.type(ERASE).close().seen == (["ab>"], (1, 0))


def test_masks():
    assert stage(mask="*").type("a日e\u0301").seen == (["***"], (0, 3))
    assert stage(">", mask="").type("abc", ERASE, LEFT, KILL).sent == ">"


def test_a_field_scrolls_sideways():
    shown = stage("> ", width=4)
    assert shown.type("abcd").seen == (["> abcd"], (0, 6))
    assert shown.type("e日").seen == (["> e日"], (0, 5))
    assert shown.type(LEFT * 3).seen == (["> de日"], (0, 2))
    assert shown.type(HOME).seen == (["> abcd"], (0, 2))


def test_a_note_stands_under_the_field_until_the_next_edit():
    shown = stage("> ", size=(3, 10), before="1\r\n2\r\n").type("a")
    shown.typist.scene.note = "no \x1b[good"
    assert shown.draw().seen == (["2", "> a", "no ^[[good"], (1, 3))
    assert shown.type(LEFT).seen == (["2", "> a", "no ^[[good"], (1, 2))
    assert shown.type("b").seen == (["2", "> ba"], (1, 3))


def test_candidates_stand_in_columns():
    shown = stage(size=(4, 10))
    shown.typist.scene.candidates = list("abcdefghijklm")
    assert shown.draw().screen.rows == ["", "a  b  c  d", "e  f  g  h", "(5 more)"]


def test_redrawing_repairs_the_row():
    shown = stage("> ", before="above\r\n").type("ab", ERASE)
    shown.screen.feed("junk")
    assert shown.type(ctrl("r")).seen == (["above", "> a"], (1, 3))
    assert shown.type(ctrl("l")).seen == (["> a"], (0, 3))


@pytest.mark.parametrize("length", [5, 13, 25])
@pytest.mark.parametrize("width", [7, 10, 30])
def test_resizing_a_terminal_that_cuts_rows_off(length, width):
    shown = stage("> ", size=(8, 20), before="above\r\n").type("x" * length).resize(8, width)
    assert shown.seen == stage("> ", size=(8, width), before="above\r\n").type("x" * length).seen


def test_erasing_and_enter_in_one_burst_after_a_start_in_mid_line():
    shown = stage(before="Name: ").type("abcdef")
    shown.typist.type(ERASE * 3)
    assert shown.ask_before_closing().close().seen == (["Name: abc"], (1, 0))


def test_closing_right_after_a_resize_keeps_what_stood_before():
    shown = stage("> ", size=(4, 20), before="Say").type("ab")
    shown.view.resize(Size(4, 15), 0)
    assert shown.close().seen == (["Say> ab"], (1, 0))


@given(prompts, st.lists(drawable_keys, max_size=12), st.integers(3, 12), st.integers(0, 11), st.booleans())
def test_drawn_step_by_step_equals_drawn_afresh(prompt, keys, width, margin, answers):
    before = "above"[:width] + "\r\n" + "." * (margin % width if answers else 0)
    stepwise = Stage(inline(prompt), (150, width), before, answers=answers).type(*keys)
    afresh = Stage(inline(prompt), (150, width), before, Typist(edit=True).type(*keys))
    # A view that has not needed its column leaves the cursor past the end of a full row, not on the next.
    (rows, (y, x)), (fresh_rows, (fresh_y, fresh_x)) = stepwise.type(LEFT, END).seen, afresh.type(LEFT, END).seen
    assert (rows, y * width + x) == (fresh_rows, fresh_y * width + fresh_x)
    assert stepwise.close().seen == afresh.close().seen


@given(st.lists(drawable_keys, max_size=25), st.integers(1, 4), st.integers(3, 6))
def test_a_small_screen_shows_the_rows_around_the_cursor(keys, height, width):
    small, large = (Stage(inline(make_prompt("> ")), (rows, width)).type(*keys, LEFT) for rows in (height, 300))
    (rows, (y, x)), (all_rows, (full_y, full_x)) = small.seen, large.seen
    expected = all_rows[full_y - y : full_y - y + height]
    assert ("\n".join(rows), x) == ("\n".join(expected).rstrip("\n"), full_x)
