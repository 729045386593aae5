"""What the inline line looks like, on a screen of 6 rows and 10 columns unless a test says otherwise."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.editing.scene import Listing

from ..support.keys import END, ERASE, HOME, KILL, LEFT, ctrl, paste
from ..support.simulation import Stage
from ..support.strategies import drawable_keys, prompts


def test_appending_costs_a_byte_a_key():
    assert Stage("> ").type(*"abc").sent == "> abc"


@pytest.mark.parametrize(("prompt", "lag"), [("", 0), ("01", 0), ("01", None)])
@pytest.mark.parametrize("keys", [["23456789"], "23456789", "23456789a" + ERASE, "2345678é"])
def test_a_full_row_is_followed_by_no_blank_one(keys, prompt, lag):
    rows, cursor = Stage(prompt, lag=lag).type("01" * (not prompt), *keys).close().seen
    assert ([row.replace("é", "9") for row in rows], cursor) == (["0123456789"], (1, 0))


def test_what_stands_below_and_to_the_right_stays():
    shown = Stage(width=4, printed="[    ]\r\nbelow\x1b[1;2H").type("abé", ERASE, "日本", ctrl("l"), KILL, "z")
    assert shown.close().seen == (["[z   ]", "below"], (1, 0))


def test_header_and_prompt_of_several_rows():
    assert Stage("a\n>\t", header="head", printed="x").type("b").seen == (["xhead", "a", ">       b"], (2, 9))


@pytest.mark.parametrize("option", ["prompt", "header", "placeholder"])
def test_text_from_a_translation_file(option):
    shown = Stage(size=(4, 40), **{option: "Hi\r\n\u2068bob\u2069 \u2066\u2067\u202e\r"})
    assert shown.screen.rows == ["Hi", "bob <U+202E>^M"]


def test_a_prompt_that_fills_its_row():
    assert Stage("0123456789").type("ab", ERASE).seen == (["0123456789", "a"], (1, 1))


@pytest.mark.parametrize(("prompt", "cursor"), [("> ", (0, 4)), ("", (0, 4)), ("a\n> ", (1, 0)), ("> " * 7, (1, 0))])
def test_clear_spares_the_scripts_text(prompt, cursor):
    shown = Stage(prompt, clear=True, printed="keep").type("0123456789", ERASE)
    assert shown.close().seen == (["keep"], cursor)


def test_the_second_prompt_takes_the_place_of_the_first():
    shown = Stage("Pin: ", confirm_prompt="2: ", printed="x ")
    assert shown.showing(confirming=True).type("a").seen == (["x 2: a"], (0, 6))
    assert shown.showing(confirming=False).seen == (["x Pin: a"], (0, 8))


def test_text_taller_than_the_screen():
    shown = Stage("> ", size=(2, 5), printed="x").type("abcdefghijklmn")
    assert shown.seen == (["hijkl", "mn"], (1, 2))
    assert shown.type(HOME).seen == (["> abc", "defgh"], (0, 2))
    assert shown.type(END).seen == (["ijklm", "n"], (1, 1))
    assert shown.type(KILL).seen == ([">"], (0, 2))


def test_a_long_paste_draws_two_screenfuls():
    shown = Stage("> ").type(paste("x" * 100_000 + "end"))
    assert shown.seen == (["x" * 10] * 5 + ["xxend"], (5, 5))
    assert len(shown.sent) < 200


def test_a_hint_gives_way_and_comes_back():
    shown = Stage("> ", placeholder="a longer hint")
    assert shown.seen == (["> a longer", " hint"], (0, 2))
    assert shown.type("x").seen == (["> x"], (0, 3))
    assert shown.type(ERASE).close().seen == ([">"], (1, 0))


def test_a_hint_is_grey_or_dim_but_never_both(monkeypatch):
    assert "\x1b[?7l\x1b[38;5;243mmain" in Stage("> ", default="main").sent
    monkeypatch.setenv("NO_COLOR", "1")
    assert "\x1b[?7l\x1b[2m\x1b[3mmain" in Stage("> ", default="main").sent


def test_a_hint_from_an_unknown_column_never_scrolls_or_strays():
    shown = Stage("> ", placeholder="0123456", printed="\n" * 5 + "abcd")
    assert shown.type("x").seen == ([""] * 5 + ["abcd> x"], (5, 7))


def test_masks():
    assert Stage(mask="*").type("a日e\u0301").seen == (["***"], (0, 3))
    assert Stage(">", echo=False).type("abc", ERASE, LEFT, KILL).sent == ">"


def test_a_field_scrolls_sideways():
    shown = Stage("> ", width=4)
    assert shown.type("abcd").seen == (["> abcd"], (0, 6))
    assert shown.type("e日").seen == (["> e日"], (0, 5))
    assert shown.type(LEFT * 3).seen == (["> de日"], (0, 2))
    assert shown.type(HOME).seen == (["> abcd"], (0, 2))


def test_a_reason_stands_under_the_line_until_the_next_edit():
    shown = Stage("> ", size=(3, 12), printed="1\r\n2\r\nQ").type("a").showing(reason="no \x1b[good")
    assert shown.seen == (["2", "Q> a", "! no ^[[good"], (1, 4))
    assert (shown.screen.buffer[2][0].fg, shown.screen.buffer[2][0].bold) == ("red", True)
    assert shown.type(LEFT).seen == (["2", "Q> a", "! no ^[[good"], (1, 3))
    assert shown.type("b").seen == (["2", "Q> ba"], (1, 4))


def test_without_colour_a_reason_keeps_its_mark(monkeypatch):
    monkeypatch.setenv("NO_COLOR", "1")
    screen = Stage().showing(reason="no").screen
    assert (screen.rows, screen.buffer[1][0].fg) == (["", "! no"], "default")


def test_candidates_stand_in_columns_and_the_page_follows_the_chosen_one():
    shown, letters = Stage(size=(4, 16)), list("abcdefghijklmnopqrst")
    rows = shown.showing(listing=Listing(letters, 20)).screen.rows
    assert rows == ["", "a  b  c  d  e  f", "g  h  i  j  k  l", "... and 8 more"]
    assert shown.screen.buffer[3][0].fg != shown.screen.buffer[1][0].fg
    assert shown.showing(listing=Listing(letters, 20, 13)).screen.rows[1:] == [
        "m  n  o  p  q  r",
        "s  t",
        "... and 12 more",
    ]
    assert shown.screen.buffer[1][3].reverse


def test_a_search_marks_its_match_and_has_the_cursor_in_it(saved):
    shown = Stage("> ", history=saved(["one two three"])).type(ctrl("r"), "o th")
    assert shown.seen == (["> one two", "three", "search: o", "th"], (0, 8))
    assert [(y, x) for y in (0, 1) for x in range(10) if shown.screen.buffer[y][x].underscore] == [
        (0, 8),
        (0, 9),
        (1, 0),
        (1, 1),
    ]
    assert not any(cell.underscore for cell in shown.type(END).screen.buffer[0].values())


@pytest.mark.parametrize(
    ("options", "keys", "rows"),
    [
        ({}, "", ["> (end)"]),
        ({}, "ab", ["> ab (end)"]),
        ({"echo": False}, "ab", ["> (end)"]),
        ({"width": 3}, "ab", ["> ab", "(end)"]),
    ],
)
def test_the_ending_follows_the_text(options, keys, rows):
    shown = Stage("> ", **options).type(keys).showing(countdown="1s", ending="(end)")
    assert shown.close().seen == (rows, (len(rows), 0))


def test_redrawing_in_place():
    shown = Stage("> ", printed="above\r\n").type("ab", ERASE)
    assert shown.type(ctrl("r")).seen == (["above", "> a"], (1, 3))
    assert shown.type(ctrl("l")).seen == (["> a"], (0, 3))


@pytest.mark.parametrize("length", [5, 13, 25])
@pytest.mark.parametrize("width", [7, 10, 30])
def test_resizing_a_terminal_that_cuts_rows_off(length, width):
    shown = Stage("> ", size=(8, 20), printed="above\r\n").type("x" * length).resize(8, width)
    assert shown.seen == Stage("> ", size=(8, width), printed="above\r\n").type("x" * length).seen


def test_closing_right_after_a_resize_keeps_what_stood_before():
    shown = Stage("> ", size=(4, 20), printed="Say").type("ab")
    shown.screen.resize(4, 15)
    assert shown.close().seen == (["Say> ab"], (1, 0))


@given(prompts, st.lists(drawable_keys, max_size=12), st.integers(5, 12), st.sampled_from([0, 0.3, 0.9, None]))
def test_drawn_step_by_step_equals_drawn_afresh(prompt, keys, width, lag):
    settings = {**prompt, "prompt": prompt["prompt"] + ">", "size": (150, width), "printed": "above\r\n"}
    stepwise = Stage(**settings, lag=lag).type(*keys, LEFT, END)
    afresh = Stage(**settings, before=stepwise.line.text + "|").type(LEFT, END)
    (rows, (y, x)), (fresh_rows, (fresh_y, fresh_x)) = stepwise.seen, afresh.seen
    assert (rows, y * width + x) == (fresh_rows, fresh_y * width + fresh_x)
    assert stepwise.close().seen == afresh.close().seen


@given(st.lists(drawable_keys, max_size=25), st.integers(1, 4), st.integers(3, 6))
def test_a_small_screen_shows_the_rows_around_the_cursor(keys, height, width):
    small, large = (Stage("> ", size=(rows, width)).type(*keys, LEFT) for rows in (height, 300))
    (rows, (y, x)), (all_rows, (full_y, full_x)) = small.seen, large.seen
    expected = all_rows[full_y - y : full_y - y + height]
    assert ("\n".join(rows), x) == ("\n".join(expected).rstrip("\n"), full_x)


def test_inside_a_hosts_screen_a_field_has_no_footer_and_scrolls_nothing():
    shown = Stage(width=4, size=(2, 10), printed="top\r\n[    ]\r[", has_host=True).type("ab")
    assert shown.showing(reason="no", ending="(timed out)").close().screen.rows == ["top", "[ab  ]"]


def test_clearing_after_narrowing_stops_short_of_the_scripts_rows():
    shown = Stage(">", header="a long header", clear=True, size=(6, 20), printed="1\r\n2\r\n").resize(6, 5)
    assert shown.close().screen.rows == ["1", "2"]


def test_a_field_that_still_fits_after_a_resize_touches_nothing_else():
    shown = Stage(width=6, size=(3, 16), printed="[      ] end\r\nbelow\x1b[1;2H").type("abcd").resize(3, 30)
    assert (shown.type(ERASE).screen.rows, shown.queries) == (["[abc   ] end", "below"], 1)
