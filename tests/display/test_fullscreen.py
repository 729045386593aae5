import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.display.cells import Size
from wstrread.display.fullscreen.placement import Box, Placement
from wstrread.errors import Failure

from ..support.keys import END, ERASE, KILL, LEFT, NEW_CHARACTERS
from ..support.screen import Screen
from ..support.simulation import Stage
from ..support.strategies import drawable_keys, prompts

NEW_EMOJI = NEW_CHARACTERS[0]  # is given two cells


def test_a_bordered_window_scrolls_and_comes_back():
    shown = Stage(">", window=(4, 6, 1, 2), border=True).type("ab日cde")
    assert shown.seen == (["", "  ┌────┐", "  │日cd│", "  │e   │", "  └────┘"], (3, 4))
    assert shown.type(ERASE * 2).seen == (["", "  ┌────┐", "  │>ab │", "  │日c │", "  └────┘"], (3, 6))


@pytest.mark.parametrize(
    ("at", "rows", "cursor"), [((2, 3), ["", "   head", "   >"], (2, 4)), ((0, 8), ["head", "        >"], (1, 9))]
)
def test_the_header_stands_above_the_prompt(at, rows, cursor):
    assert Stage(">", header="head", at=at).seen == (rows, cursor)


def test_a_title_stands_in_the_top_edge_and_a_header_breaks_between_words():
    shown = Stage(title="日本 and more", header="one two three", size=(5, 12))
    assert shown.screen.rows == ["┌─ 日本 ───┐", "│one two   │", "│three     │", "│          │", "└──────────┘"]


@pytest.mark.parametrize("where", [{}, {"dialog": True}], ids=["window", "dialog"])
@pytest.mark.parametrize(
    ("title", "top"),
    [
        ("设置WireGuard/IPsec隧道", "┌─ 设置WireGuard/ ─┐"),
        ("设置WireGuard隧道", "┌─ 设置WireGuard ──┐"),
        ("设置 WireGuard/IPsec", "┌─ 设置 ───────────┐"),
    ],
)
def test_a_title_with_no_space_to_break_at_fills_its_row(title, top, where):
    assert top in Stage(title=title, size=(7, 20), **where).screen.rows


def with_widths(widths, **options):
    return Stage(screen=Screen(9, 30, widths), **options)


@pytest.mark.parametrize("where", [{}, {"window": (4, 25, 1, 3)}, {"dialog": True}], ids=["screen", "window", "dialog"])
@pytest.mark.parametrize("width", [0, 1, 2])
@pytest.mark.parametrize("count", [1, 4])
def test_the_top_edge_is_closed_however_wide_the_terminal_draws_the_title(count, width, where):
    shown = with_widths({NEW_EMOJI: width}, title="a" + NEW_EMOJI * count + " b", **where)
    top, *_, bottom = (shown.screen.buffer[y] for y, row in enumerate(shown.screen.rows) if row)
    assert re.fullmatch(f" *┌─ a{NEW_EMOJI * count} b ─+┐", next(filter(None, shown.screen.rows)))
    assert [x for x in top if top[x].data in ("┌", "┐")] == [x for x in bottom if bottom[x].data in ("└", "┘")]
    assert len({top[x].fg for x in top if top[x].data == "─"}) == 1


@pytest.mark.parametrize("title", ["", "Setup", NEW_EMOJI])
def test_the_top_edge_has_the_colour_of_the_bottom_edge(title):
    shown = with_widths({NEW_EMOJI: 1}, dialog=True, title=title)
    top, *_, bottom = (shown.screen.buffer[y].values() for y, row in enumerate(shown.screen.rows) if row)
    top_colours, bottom_colours = ({cell.fg for cell in edge if cell.data in "┌─┐└┘"} for edge in (top, bottom))
    assert top_colours == bottom_colours != {"default"}


def test_an_ascii_top_edge_is_closed_too(monkeypatch):
    monkeypatch.setenv("WSTRREAD_AMBIGUOUS_WIDTH", "2")
    assert with_widths({NEW_EMOJI: 1}, title=NEW_EMOJI).screen.rows[0] == f"+- {NEW_EMOJI} " + "-" * 24 + "+"


@pytest.mark.parametrize(("dash", "ambiguous_width"), [("─", "1"), ("-", "2")])
def test_text_that_looks_like_the_edge_is_never_repeated(monkeypatch, dash, ambiguous_width):
    monkeypatch.setenv("WSTRREAD_AMBIGUOUS_WIDTH", ambiguous_width)
    in_window = with_widths({NEW_EMOJI: 1}, border=True).type(NEW_EMOJI + "a" * 25 + dash + "b")
    in_title = with_widths({NEW_EMOJI: 1}, dialog=True, title=NEW_EMOJI + "a" * 21 + dash)
    assert "a" + dash + " " in in_window.screen.rows[1]
    assert "a" + dash + " " in "".join(in_title.screen.rows)


def test_a_title_on_whose_width_terminals_agree_is_sent_with_no_line_under_it():
    """A long reason moves the box up. On its way back, the top edge replaces a row that is not ASCII."""
    shown = with_widths({}, dialog=True, title="日本")
    before = shown.screen.rows
    assert shown.showing(reason="no " * 40).screen.rows[0] == before[1]
    sent_earlier = len(shown.sent)
    assert shown.showing(reason="").screen.rows == before
    assert shown.sent[sent_earlier:].count("─") == "".join(before).count("─")


@pytest.mark.parametrize("width", [1, 2])
def test_the_cursor_stays_on_its_character_however_wide_the_terminal_draws_one_before_it(width):
    shown = with_widths({NEW_EMOJI: width}, border=True).type(NEW_EMOJI + "ab", LEFT)
    y, x = shown.screen.position
    assert shown.screen.buffer[y][x].data == "b"


def test_a_header_still_breaks_beside_a_wide_character():
    assert Stage(header="设置WireGuard", fullscreen=True).screen.rows == ["设置", "WireGuard"]


def test_the_second_prompt_takes_the_place_of_the_first():
    shown = Stage("First: ", confirm_prompt="2: ", fullscreen=True)
    assert shown.showing(confirming=True).seen == (["2:"], (0, 3))
    assert shown.showing(confirming=False).seen == (["First:"], (0, 7))


def test_appending_costs_a_byte_a_key():
    shown = Stage(">", border=True)
    before = shown.sent
    assert shown.type(*"abc").sent == before + "abc"


def test_a_window_of_one_row_has_its_reason_beside_it():
    shown = Stage(window=(3, 7, 0, 0), border=True)
    assert shown.showing(reason="no").screen.rows == ["┌─────┐", "│     │", "└─────┘", " ! no"]
    assert shown.type("a").screen.rows == ["┌─────┐", "│a    │", "└─────┘"]


def test_a_window_that_no_longer_fits_gives_way():
    shown = Stage(window=(3, 6, 3, 4), border=True).type("abc")
    before = shown.seen
    assert shown.resize(3, 6).seen == (["┌────┐", "│abc │", "└────┘"], (1, 4))
    assert shown.resize(2, 2).seen == (["ab", "c"], (1, 1))
    assert shown.resize(6, 10).seen == before


@pytest.mark.parametrize(
    ("window", "border", "at", "word"),
    [
        ((7, 1, 0, 0), False, (0, 0), "--window"),
        ((1, 1, -1, 0), False, (0, 0), "--window"),
        ((0, 0, 6, 0), False, (0, 0), "--window"),
        ((2, 5, 0, 0), True, (0, 0), "--border"),
        ((0, 0, 0, 0), False, (0, -1), "--at"),
        ((0, 0, 0, 0), True, (0, 8), "--at"),
    ],
)
def test_off_the_screen(window, border, at, word):
    with pytest.raises(Failure, match=word):
        Placement(Box(*window), border, at).check(Size(6, 10))


@given(prompts, st.lists(drawable_keys, max_size=15), st.integers(3, 6), st.integers(3, 10), st.booleans())
def test_drawn_step_by_step_equals_drawn_afresh(prompt, keys, rows, columns, border):
    settings = {**prompt, "window": (rows, columns, 6 - rows, 10 - columns), "border": border}
    shown = Stage(**settings).type(*keys, END)  # with the cursor at the end, one scroll position is right
    assert shown.seen == Stage(**settings, before=shown.line.text + "|").seen
    assert shown.type(KILL).seen == Stage(**settings).seen
