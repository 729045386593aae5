import pytest

from wstrread.quirks import TERMINALS, quirks_for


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
