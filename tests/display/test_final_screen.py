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


@pytest.mark.parametrize("length", range(70, 78))
@pytest.mark.parametrize("footer", FOOTERS)
@pytest.mark.parametrize(("prompt", "column"), [("", 6), (">", 5)])
def test_text_that_reaches_the_margin_over_a_footer(prompt, column, footer, length):
    shown = played(["x" * length, footer, "a", footer, *"bcdef"], prompt, column, rows_above=23, size=(24, 80))
    assert ("".join(shown.screen.rows), shown.queries) == ("." * column + prompt + "x" * length + "abcdef", 0)


@given(st.lists(appends, max_size=12), st.integers(2, 40), st.data(), st.sampled_from([0, None]))
def test_appending_from_any_column_needs_no_query(steps, width, data, lag):
    prompt = data.draw(st.sampled_from(["", ">"]))
    column = data.draw(st.integers(0, (width - 1) // 2 if prompt else width - 1))
    steps = [step for step in steps if not (prompt and step == "日")]  # it may shift the rest by a column
    shown = played(steps, prompt, column, data.draw(st.sampled_from([0, 399])), size=(400, width), lag=lag)
    assert (squeezed(shown), shown.queries) == ("." * column + prompt + shown.line.text, 0)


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
