import pytest

from wstrread.display.fixed_text import flow_spans
from wstrread.display.glyphs import Glyphs
from wstrread.display.inline.rewrapping import after_resize
from wstrread.display.prompt import Span
from wstrread.quirks import TERMINALS, Quirks, quirks_for

from .support.keys import FAMILY

AROUND_ZELLIJ = ["xterm", "st-256color", "rxvt-unicode", "linux", "xterm-kitty", "vte-256color"]
AROUND_ZELLIJ += ["alacritty", "foot", "xterm-ghostty", "wezterm"]


@pytest.mark.parametrize("row", TERMINALS, ids=lambda row: row.name)
def test_no_row_is_hidden_by_an_earlier_one(row):
    name, _, word = row.variable.partition("=")
    for term in row.terms:
        assert quirks_for({"TERM": term, name: word})._replace(program=row.program) == row


def test_a_terminal_started_from_another_is_known_only_by_its_term():
    both = {"VTE_VERSION": "7006", "XTERM_VERSION": "XTerm(379)"}
    assert quirks_for({"TERM": "xterm", **both}).resizing == "unknown"
    assert quirks_for({"TERM": "xterm-kitty", **both}).resizing == "rewraps"
    assert quirks_for({"TERM": "screen", "TMUX": "x", **both}).resizing == "rewraps"


@pytest.mark.parametrize("term", AROUND_ZELLIJ)
@pytest.mark.parametrize("inherited", [{}, {"XTERM_VERSION": "XTerm(379)"}], ids=str)
def test_zellij_rewraps_whichever_terminal_it_runs_in(term, inherited):
    inside, outside = quirks_for({"TERM": term, "ZELLIJ": "0", **inherited}), quirks_for({"TERM": term})
    assert (inside.resizing, inside.splits_wide, inside.palette) == ("rewraps", True, outside.palette)


@pytest.mark.parametrize("term", AROUND_ZELLIJ)
@pytest.mark.parametrize("column", [5, 4])
def test_wide_text_is_found_after_a_resize_though_zellij_reports_its_cursor_early(term, column):
    written = flow_spans(Glyphs(Quirks()), 40, (), [Span("> " + "日" * 12)])
    found = after_resize(written, 11, column, True, quirks_for({"TERM": term, "ZELLIJ": "0"}))
    assert ["".join(row.cells).strip() for row in found or []] == ["> 日日日日", "日日日日日", "日日日"]


@pytest.mark.parametrize("term", AROUND_ZELLIJ)
def test_zellij_has_its_own_widths_and_the_keys_of_that_terminal(term):
    inside, outside = quirks_for({"TERM": term, "ZELLIJ": "0"}), quirks_for({"TERM": term})
    widths = [Glyphs(inside).width(cluster) for cluster in ("कि", "👍🏽", FAMILY, "\u17d8")]
    assert (widths, inside.keys) == ([2, 4, 6, 1], outside.keys)


@pytest.mark.parametrize(
    "inner",
    [
        {"TERM": "tmux-256color"},
        {"TERM": "screen"},
        {"TERM": "xterm", "VIM_TERMINAL": "900"},
        {"TERM": "dumb", "INSIDE_EMACS": "28.2,comint"},
    ],
    ids=str,
)
def test_a_terminal_inside_zellij_is_still_itself(inner):
    assert quirks_for({"ZELLIJ": "0", **inner}) == quirks_for(inner)
