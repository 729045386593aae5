import signal

import pytest

from wstrread.text.limit import CEILING

from ..support.keys import KILL, PASTE_END, PASTE_START, paste
from ..support.terminal import answer, start


@pytest.mark.parametrize(
    ("flags", "pasted", "text", "beeps"),
    [
        ("", "one\rtwo" + KILL + "\r\r", "one two" + KILL, 0),
        ("--no-keypad", "a\rb", "a b", 0),
        ("-s", "\r\nsesame\r", "sesame", 0),
        ("-n 3", "x" * 50_000 + "\rrm -rf\r", "xxx", 1),
        ("", "日本語" * 30_000, "日本語" * 30_000, 0),
        ("", "x" * (CEILING + 1), "x" * CEILING, 1),
        ("--fullscreen", "a" + "\u0301" * 200_000, "a" + "\u0301" * 200_000, 0),
    ],
    ids=["keys", "no-keypad", "copied", "limit", "long", "ceiling", "marks"],
)
def test_a_paste_is_text(flags, pasted, text, beeps):
    assert answer(flags, paste(pasted), emulates=False) == (text, beeps)


def test_auto_accept_leaves_none_of_a_paste_behind():
    with start("-n 4 --auto-accept") as terminal:
        assert terminal.send(paste("123456\rls\r")).finish().out == "1234\n"
        assert terminal.left_over() == ""


def test_a_paste_that_never_ends_shows_and_times_out():
    with start("--idle-timeout 1") as terminal:
        assert terminal.type(PASTE_START + "abc\r").shows(["abc"]).finish().code == 124
        assert terminal.is_restored


def test_a_signal_in_mid_paste_takes_the_rest_along():
    with start() as terminal:
        terminal.type(PASTE_START + "abc").child.kill(signal.SIGSTOP)
        terminal.send("\rls\r" + PASTE_END).until(lambda: terminal.queued)
        terminal.child.kill(signal.SIGTERM)
        terminal.child.kill(signal.SIGCONT)
        assert terminal.finish().code == -signal.SIGTERM
        assert terminal.left_over() == ""


@pytest.mark.parametrize(
    ("flags", "value", "is_on"),
    [("-e", "off", False), ("--dialog", "Off", False), ("-e", "on", True), ("", "off", True)],
)
def test_the_inputrc_can_switch_bracketed_paste_off(saved, flags, value, is_on):
    with start(flags, env={"INPUTRC": saved([f"set enable-bracketed-paste {value}"])}) as terminal:
        assert (terminal.type("a\r").finish().out, "?2004" in terminal.raw) == ("a\n", is_on)
