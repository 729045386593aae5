import os
import signal

import pytest

from wstrread.text.limit import CEILING

from ..support.keys import KILL, PASTE_END, PASTE_START, ctrl, paste
from ..support.shell import Shell
from ..support.terminal import answer, start


@pytest.mark.parametrize(
    ("flags", "pasted", "text", "beeps"),
    [
        ("", "one\rtwo" + KILL + "\r\r", "one two" + KILL, 0),
        ("--no-keypad", "a\rb", "a b", 0),
        ("-s", "\r\nsesame\r", "sesame", 0),
        ("", "日本語" * 30_000, "日本語" * 30_000, 0),
        ("--fullscreen", "a" + "\u0301" * 200_000, "a" + "\u0301" * 200_000, 0),
    ],
    ids=["keys", "no-keypad", "copied", "long", "marks"],
)
def test_a_paste_is_text(flags, pasted, text, beeps):
    assert answer(flags, paste(pasted), emulates=False) == (text, beeps)


@pytest.mark.parametrize(("flags", "limit"), [("-n 3", 3), ("", CEILING)], ids=["limit", "ceiling"])
def test_past_the_limit_its_rest_is_dropped_with_one_beep(flags, limit):
    with start(flags, emulates=False) as terminal:
        result = terminal.type(paste("x" * (limit + 50_000) + "\rrm -rf\r"), "\r").finish()
        assert result == (
            0,
            "x" * limit + "\n",
            f"wstrread: the answer was cut off at the limit of {limit} characters\n",
        )
        assert (terminal.beeps, terminal.is_restored) == (1, True)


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


@pytest.mark.parametrize("rest", ["", "\rls\r" + PASTE_END], ids=["never ends", "ends"])
@pytest.mark.parametrize("flags", ["", "-e", "-s", "--dialog"])
def test_the_paste_after_one_that_ctrl_z_has_cut_short_is_stored(flags, rest):
    with Shell("bash") as shell:
        shell.send(f"wstrread --status -n 4 {flags}; echo stopped $?\r").until(lambda: "\x1b[?1h" in shell.raw)
        job = os.tcgetpgrp(shell.master)
        shell.type(PASTE_START + "123456").send(ctrl("z") + rest).shows_row("stopped 148").at_prompt()
        shell.send("fg\r").until(lambda: os.tcgetpgrp(shell.master) == job and shell.raw.count("\x1b[?1h") == 2)
        shell.type(KILL, paste("78"), "\r").shows_row("OK      78")


@pytest.mark.parametrize(
    ("flags", "value", "is_on"),
    [("-e", "off", False), ("--dialog", "Off", False), ("-e", "on", True), ("", "off", True)],
)
def test_the_inputrc_can_switch_bracketed_paste_off(saved, flags, value, is_on):
    with start(flags, env={"INPUTRC": saved([f"set enable-bracketed-paste {value}"])}) as terminal:
        assert (terminal.type("a\r").finish().out, "?2004" in terminal.raw) == ("a\n", is_on)
