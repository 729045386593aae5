"""When the call ends, the screen shows the answer, and nothing of a reason, a list or a countdown."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.editing.scene import Listing

from ..support.keys import END, ERASE, HOME, KILL, LEFT, RIGHT, ctrl, paste
from ..support.simulation import Stage

# Answers are in lower case and the script's text is dots, so any capital or digit is left over from a footer.
FOOTERS = [
    {"reason": "NO"},
    {"reason": "A REASON OF SEVERAL WORDS"},
    {"listing": Listing(["AA", "BB", "CC", "DD"], 4)},
    {"countdown": "10S"},
    {"countdown": "9S"},
]
texts = st.text("abcdefgh", min_size=1, max_size=30)
appends = st.sampled_from("abcdefgh日") | texts | texts.map(paste) | st.sampled_from(FOOTERS)
edits = appends | st.sampled_from([ERASE, KILL, LEFT, RIGHT, HOME, END])


def played(steps, prompt="", column=0, rows_above=0, **settings):
    shown = Stage(prompt, printed="\r\n" * rows_above + "." * column, required=True, **settings)
    for step in steps:
        if isinstance(step, dict):
            shown.showing(**step)
        else:
            shown.type(step)
    return shown.close()


def squeezed(shown):
    """A wide character that does not fit a row leaves a blank."""
    return "".join(shown.screen.rows).replace(" ", "")


@pytest.mark.parametrize("length", range(70, 82))
@pytest.mark.parametrize("footer", FOOTERS)
@pytest.mark.parametrize(("prompt", "column"), [("", 6), (">", 0)])
def test_text_that_reaches_the_margin_over_a_footer(prompt, column, footer, length):
    shown = played(["x" * length, footer, "a", footer, *"bcdef"], prompt, column, rows_above=23, size=(24, 80))
    assert "".join(shown.screen.rows) == "." * column + prompt + "x" * length + "abcdef"
    assert shown.queries <= 2  # the second tells the last column from just past it


@given(st.lists(appends, max_size=12), st.integers(8, 40), st.data())
def test_appending_after_the_scripts_own_prompt(steps, width, data):
    column = data.draw(st.integers(0, width - width // 8 - 1))
    shown = played([step for step in steps if step != "日"], "", column, 399, size=(400, width))
    assert squeezed(shown) == "." * column + shown.line.text


def test_a_footer_under_a_long_line_asks_once():
    assert played([{"countdown": "9S"}, *"x" * 200, {"countdown": "8S"}], "", 6, size=(9, 80)).queries == 1


@pytest.mark.parametrize("footer", FOOTERS)
@pytest.mark.parametrize("hint", ["default", "placeholder"])
@pytest.mark.parametrize(("prompt", "column"), [("", 5), ("", 30), (">", 0)])
@pytest.mark.parametrize("length", [14, 38, 60])
def test_a_footer_under_a_hint_asks_nothing(prompt, column, length, hint, footer):
    shown = played([footer, "a", ERASE, footer, "b"], prompt, column, size=(9, 40), **{hint: "H" * length})
    assert (shown.screen.rows, shown.queries) == (["." * column + prompt + "b"], 0)


def test_with_no_reply_a_footer_under_a_long_line_begins_it_again():
    shown = played(["x" * 12, {"reason": "NO"}, "y"], "", 6, size=(9, 20), lag=None)
    assert shown.screen.rows == ["......" + "x" * 12, "x" * 12 + "y"]


def test_a_key_between_the_two_queries_at_the_margin():
    shown = Stage(printed="." * 6, size=(9, 20), lag=0.2).type("x" * 13)
    shown.scene.reason = "NO"
    assert shown.type("\0", "y", gap=0.3).close().screen.rows == ["." * 6 + "x" * 13 + "y"]


def test_a_reason_goes_before_text_wraps_into_it_after_a_prompt_in_mid_row():
    shown = played([{"reason": "A LONG REASON"}, "x" * 6], ">", 15, size=(9, 20))
    assert (shown.screen.rows, shown.queries) == (["." * 15 + ">xxxx", "xx"], 0)


def test_a_footer_under_streamed_text_begins_the_line_again():
    shown = Stage(size=(9, 40), printed="Name: ").type(*"किताब" * 3).showing(reason="NO").type("x").close()
    assert (len(shown.screen.rows), squeezed(shown)) == (2, "Name:" + "किताब" * 6 + "x")


@pytest.mark.parametrize("prompt", ["", "> "])
def test_typing_with_nothing_under_the_line_leaves_the_saved_cursor_alone(prompt):
    assert "\x1b7" not in played([*"ab", ERASE, *"x日" * 40], prompt, size=(9, 40)).sent


@pytest.mark.parametrize("prompt", ["", "> "])
def test_a_key_under_a_countdown_costs_little_on_a_long_line(prompt):
    assert len(played([{"countdown": "9S"}, *"x" * 1000], prompt, size=(24, 80)).sent) < 2000


@pytest.mark.parametrize("typed", ["abc", "a" * 20])
@pytest.mark.parametrize(("first", "later"), [({}, {}), ({"countdown": "9S"}, {}), ({}, {"reason": "NO"})])
@pytest.mark.parametrize(("prompt", "printed"), [("", "Name: "), ("Name: ", "")])
def test_typing_on_spares_another_jobs_lines(prompt, printed, first, later, typed):
    shown = Stage(prompt, printed=printed, size=(12, 40), required=True).showing(**first).type(*typed)
    shown.interrupted_by("\r\n\x1b[Kone\r\ntwo\r\n").type(*"x" * 18).showing(**later).type(*"x" * 70).close()
    assert shown.screen.rows[:3] == ["Name: " + typed, "one", "two"]


@given(st.lists(edits, max_size=12), st.integers(8, 40), st.data(), st.sampled_from([0, 0.3]))
def test_any_edits_after_the_scripts_own_prompt(steps, width, data, lag):
    column = data.draw(st.integers(0, width - width // 8 - 1))
    shown = played([step for step in steps if step != "日"], "", column, 99, size=(100, width), lag=lag)
    assert squeezed(shown) == "." * column + shown.line.text


@given(st.lists(edits, max_size=12), st.integers(1, 6), st.integers(1, 12), st.booleans())
def test_on_any_screen_what_shows_is_the_end_of_the_answer(steps, height, width, dumb):
    shown = played([step for step in steps if step != "日"], ">", size=(height, width), dumb=dumb)
    if not dumb:  # which cannot take a message back
        assert (">" + shown.line.text).endswith(squeezed(shown))
    if height > 1:  # or it has scrolled away
        assert squeezed(shown).endswith(shown.line.text[-1:])


@given(st.lists(edits, max_size=8), st.integers(1, 9), st.integers(1, 30), st.sampled_from(["dialog", "border", "at"]))
def test_a_full_screen_of_any_size_costs_no_answer(steps, height, width, kind):
    options = {"at": (0, 0)} if kind == "at" else {kind: True}
    shown = Stage(">", header="A HEADER", **options).resize(height, width)
    for step in steps:
        shown.showing(**step) if isinstance(step, dict) else shown.type(step)
    assert (shown.line.text, shown.close().screen.rows) == (played(steps).line.text, [])


@pytest.mark.parametrize("keys", [[], ["d"], [ERASE], [ctrl("r")]])
def test_after_a_prompt_a_countdown_spares_another_jobs_lines(keys):
    shown = Stage("Name: ", size=(4, 80), countdown=True).showing(countdown="9S").type(*"abc")
    shown.interrupted_by("\r\n\x1b[Kone\r\ntwo\r\n").showing(countdown="8S").type(*keys)
    assert shown.screen.rows[:2] == ["one", "two"]


def test_a_line_that_starts_in_the_last_column():
    assert squeezed(played("abcdefghijkl", "", 9, size=(9, 10))) == "." * 9 + "abcdefghijkl"


def test_a_field_that_could_get_a_footer_scrolls_nothing_of_its_host():
    shown = Stage(width=4, size=(5, 10), printed="top" + "\r\n" * 4, has_host=True, required=True).type(*"ab")
    assert shown.screen.rows == ["top", "", "", "", "ab"]


def test_a_footer_takes_no_more_of_the_row_below_than_it_needs():
    shown = Stage("> ", printed="\r\n     keep\x1b[H", required=True).type("a").showing(reason="NO").type("b")
    assert shown.close().screen.rows == ["> ab", "     keep"]


@pytest.mark.parametrize(("column", "length"), [(30, 12), (7, 33)])
def test_text_that_takes_the_place_of_a_long_hint(column, length):
    shown = played(["x" * length, "y"], "", column, size=(9, 40), placeholder="H" * 45)
    assert squeezed(shown) == "." * column + "x" * length + "y"
