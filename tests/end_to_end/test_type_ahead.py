"""Keys before the start and after Enter."""

import pytest

from ..support.keys import EOF, LEFT, paste
from ..support.terminal import Terminal, answer, outcome, start


def test_keys_before_the_start():
    assert answer("", "c", typed_ahead="ab" + LEFT) == ("ac", 0)
    assert answer("--flush", "c", typed_ahead="ab\r") == ("c", 0)
    assert outcome("", typed_ahead=EOF) == (1, "", "")
    assert outcome("-t 0", typed_ahead="ab\r") == (0, "ab\n", "")


@pytest.mark.parametrize("early", [True, False])
def test_each_reader_gets_its_own_line(early):
    source = (
        'a=$(wstrread -p 名); b=$(wstrread -s); c=$(wstrread --key); d=$(wstrread -e); read e; echo "$a/$b/$c/$d/$e"'
    )
    keys = "日\rtwo\r語four\rfive\r"
    with Terminal(["sh", "-c", source], typed_ahead=keys * early) as terminal:
        if not early:
            terminal.shows(["名"]).send(keys)
        assert terminal.finish().out == "日/two/語/four/five\n"


@pytest.mark.parametrize(
    ("flags", "keys"),
    [("", "a\r"), ("", paste("ab") + "\r"), ("", "a" + EOF), ("--key", LEFT), ("-n 2 --auto-accept", "a日")],
)
def test_nothing_after_the_end_is_read(flags, keys):
    with start(flags) as terminal:
        assert terminal.send(keys + "rest\r").finish().code == 0
        assert terminal.left_over() == "rest\n"
