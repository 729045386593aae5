import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.display.cells import Styled, text_of
from wstrread.display.fixed_text import flow_spans
from wstrread.display.flow import Flow
from wstrread.display.glyphs import Glyphs
from wstrread.display.prompt import Span, parse_styles
from wstrread.quirks import Quirks
from wstrread.text.clusters import split_clusters

from ..support.keys import FAMILY
from ..support.simulation import Stage, Typist
from ..support.strategies import EDITING_KEYS, texts


def laid_out(text, width):
    rows = Flow(Glyphs(Quirks()), width, (), split_clusters(text)).rows(0, 1000)
    return ["".join(map(text_of, row.cells)) for row in rows]


@pytest.mark.parametrize(
    ("text", "width", "rows"),
    [
        ("abcd", 4, ["abcd", ""]),
        ("abc日", 4, ["abc ", "日"]),
        ("abcd\u0301e", 4, ["abcd\u0301", "e"]),
        ("a\tb\tc", 10, ["a       b ", "c"]),
        ("abc\x01", 4, ["abc^", "A"]),
        ("\x7f\x9b\udcff\u202e", 30, ["^?<9B><FF><U+202E>"]),
        ("日", 1, ["?", ""]),
        (FAMILY + "🇫🇷x", 8, [FAMILY + "  ", "🇫🇷x"]),  # a disputed cluster gets its widest, and never the last column
        ("abस्त्री", 5, ["ab   ", "स्त्री"]),  # 2 columns by wcwidth, but 4 on many terminals
        ("\u0301a\u200b", 4, ["a\u200b"]),
    ],
)
def test_rows(text, width, rows):
    assert laid_out(text, width) == rows


def test_a_row_holds_a_bounded_amount_of_text_without_width():
    assert len(laid_out("a" + "\u0301" * 10_000, 80)[0]) < 100
    assert len(laid_out("\u200b" * 1000, 80)) > 1


@pytest.mark.parametrize(
    "text",
    ["\x01\x1b[1m\x02a\x01\x1b[m\x02b", "\x1b[1m\x1b[Ka\x1b[m\x1b[Kb", "\x1b]8;;x\x1b\\\x1b[1ma\x1b[m\x1b]8;;\ab"],
)
def test_markers_for_readline_greps_erasing_and_links_are_dropped(text):
    assert parse_styles(text, colour=True) == (Span("a", "\x1b[1m"), Span("b"))


def test_ambiguous_width(monkeypatch):
    assert laid_out("±±±", 4) == ["±±±"]
    monkeypatch.setenv("WSTRREAD_AMBIGUOUS_WIDTH", "2")
    assert laid_out("±±±", 4) == ["±±", "±"]


@pytest.mark.parametrize("reset", ["\x1b[0m", "\x1b(B\x1b[m", "\x1b[m\x0f"])
def test_styles(reset):
    text = f"\x1b[1ma\x1b[31mb{reset}c"
    (row,) = flow_spans(Glyphs(Quirks()), 9, (), parse_styles(text, colour=True))
    assert row.cells == [Styled("a", "\x1b[1m"), Styled("b", "\x1b[1;31m"), "c"]
    assert flow_spans(Glyphs(Quirks()), 9, (), parse_styles(text, colour=False))[0].cells == ["a", "b", "c"]


@given(st.lists(texts | st.sampled_from([*EDITING_KEYS, "\x01", "\x16\x02"])), st.integers(1, 9), st.integers(0, 5))
def test_a_flow_kept_through_edits_equals_a_new_one(keys, width, top):
    typist, glyphs = Typist(edit=True), Glyphs(Quirks())
    line = typist.line
    flow = Flow(glyphs, width, (), line.clusters)
    for key in keys:
        typist.type(key)
        flow.changed_from(line.take_damage())
        new = Flow(glyphs, width, (), line.clusters)
        assert (flow.locate(line.cursor), flow.rows(top, top + 3)) == (new.locate(line.cursor), new.rows(top, top + 3))
        assert all(len(row.cells) <= width for row in new.rows(0, 1000))


@pytest.mark.parametrize(
    ("settings", "in_force"),
    [
        ("31 32", "32"),
        ("1;38;5;0 44 38;2;0;0;0", "1;44;38;2;0;0;0"),
        ("38:2::1:2:3 91", "91"),
        ("1 22 1", "22;1"),
        ("4 0;7", "7"),
        ("4 ;7 58;5;1 59", "7;59"),
        ("01;31 999 " + "3" * 9000, "01;31"),
    ],
)
def test_only_the_latest_setting_of_each_kind_is_kept(settings, in_force):
    text = "".join(f"\x1b[{setting}m" for setting in settings.split()) + "a"
    assert parse_styles(text, colour=True) == (Span("a", f"\x1b[{in_force}m"),)


@pytest.mark.parametrize("options", [{}, {"dialog": True}, {"fullscreen": True}])
def test_a_header_coloured_letter_by_letter_costs_no_more_than_its_own_size(options):
    header = "".join(
        f"\x1b[38;2;{n % 256};{n * 7 % 256};99m{letter}\x1b[39m" for n, letter in enumerate("abcdefgh\t" * 450)
    )
    shown = Stage("> ", header=header, size=(24, 80), **options).type("x")
    assert len(shown.sent) < 2 * len(header)
    assert any("> x" in row for row in shown.screen.rows)
