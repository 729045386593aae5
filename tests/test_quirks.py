import pytest

from wstrread.quirks import TERMINALS, Quirks, quirks_for

from .support.programs import ROOT

HABITS = {
    "splits_wide": "rewraps within a wide character",
    "wraps_at_marks": "wraps at a mark in the last column",
    "spells_joiners": "spells out joiners",
    "echoes_by_itself": "edits and echoes by itself",
    "keys": "has its own Delete and Insert",
}


def as_documented(row):
    signs = [", ".join(f"`{term}`" for term in row.terms if term), row.variable and f"`{row.variable}`"]
    habits = ", ".join(words for field, words in HABITS.items() if getattr(row, field))
    return [row.name, *signs, row.resizing, row.widths, habits]


def test_the_manual_has_every_row_and_no_other():
    table = (
        (ROOT / "docs/terminals.md").read_text("utf-8").split("## How a terminal is recognized")[1].split("\n## ")[0]
    )
    rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in table.splitlines() if line.startswith("| ")]
    assert rows[1:] == [as_documented(row) for row in (*TERMINALS, Quirks())]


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
