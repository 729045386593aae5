import pytest

from wstrread.display.terminal_widths import expected_width, possible_widths
from wstrread.quirks import Quirks, quirks_for
from wstrread.text.widths import unicode_width

from ..support.keys import FAMILY, NEW_CHARACTERS


@pytest.mark.parametrize(("cluster", "width"), [("é", 1), ("日", 2), ("น้ำ", 2), ("😀", 2), ("e\u0301", 1)])
def test_terminals_agree_on_most_text(cluster, width):
    assert possible_widths(cluster, Quirks()) == {width}


@pytest.mark.parametrize("cluster", [FAMILY, "कि", "❤\ufe0f", "🇯🇵", "👍🏽"])
def test_disputed_clusters(cluster):
    assert len(possible_widths(cluster, Quirks())) > 1
    assert unicode_width(cluster) == 2


@pytest.mark.parametrize("char", NEW_CHARACTERS, ids=ascii)
def test_a_character_newer_than_unicode_14_is_disputed_on_every_python(char):
    assert possible_widths(char, Quirks()) == {1, 2}


@pytest.mark.parametrize(
    ("env", "width"),
    [
        ({}, 6),
        ({"TERM": "xterm-kitty"}, 6),
        ({"TERM": "xterm-ghostty"}, 2),
        ({"TERM": "xterm-256color", "TERM_PROGRAM": "WezTerm"}, 2),
        ({"TERM": "screen", "TERM_PROGRAM": "WezTerm"}, 6),
        ({"TERM": "screen", "TMUX": "x"}, 2),
    ],
    ids=str,
)
def test_a_known_terminal_gets_its_own_width_and_any_other_the_widest(env, width):
    assert expected_width(FAMILY, quirks_for(env)) == width
