"""Keys before the start and after Enter, and the cursor query that must disturb neither."""

import pytest

from ..support.keys import EOF, ERASE, LEFT, paste
from ..support.terminal import Terminal, answer, outcome, python, script, start

WITHOUT_UNREAD = """
from wstrread.terminal.device import Device
from wstrread.__main__ import main
Device.can_unread = lambda self: False
main()
"""
either_kernel = pytest.mark.parametrize("begin", [start, lambda **settings: python(WITHOUT_UNREAD, **settings)])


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


def test_plain_typing_asks_the_terminal_nothing():
    with start("-p 'Name: '") as terminal:
        terminal.type(*"Ada").shows(["Name: Ada"]).type("\r").finish()
        assert "\x1b[6n" not in terminal.raw


@either_kernel
def test_an_answer_that_comes_after_enter_is_not_left_for_the_shell(begin):
    with begin(answers=False) as terminal:
        terminal.type("日").until(lambda: terminal.screen.replies).type("\r").answer_queries()
        assert terminal.finish().out == "日\n"
        assert terminal.left_over() == ""


@either_kernel
@pytest.mark.parametrize("rest", ["x", "a longer line of keys\n"])
def test_a_terminal_that_never_answers_costs_no_key(begin, rest):
    with begin(answers=False) as terminal:
        terminal.type("ab").shows(["ab"]).type(ERASE).shows(["a"])
        assert terminal.send("\r" + rest).finish().out == "a\n"
        assert terminal.left_over() == rest


def test_an_answer_that_comes_late_is_no_key():
    with script("printf 'Q: ' >/dev/tty; wstrread", answers=False, size=(4, 8)) as terminal:
        terminal.type("ab").shows(["Q: ab"]).type(ERASE).shows(["Q: a"]).answer_queries()
        terminal.type("bcdefg").shows(["Q: abcde", "fg"]).type(ERASE * 3).shows(["Q: abcd"], (0, 7))
        assert (terminal.type("\r").finish().out, terminal.beeps) == ("abcd\n", 0)
