"""Another program switches echo on while a secret is typed, as node does when it ends."""

import os
import signal
import sys
import termios

import pytest

from ..support.keys import EOF, PASTE_END, PASTE_START, ctrl
from ..support.programs import AT_FIRST_WAIT, command
from ..support.shell import Shell
from ..support.terminal import Terminal, start

_LOCAL = 3
ASK = "import threading, wstrread\ndef ask(): print(wstrread.read_line('Pw:', echo=False).answer)\n"
ON_MAIN_THREAD, ON_OTHER_THREAD = ASK + "ask()", ASK + "threading.Thread(target=ask).start()"
CALLS = {
    "noecho": command("-p Pw: -s"),
    "mask": command("-p Pw: --mask '*'"),
    "dialog": command("-p Pw: -s --dialog"),
    "read_line": [sys.executable, "-c", ON_MAIN_THREAD],
    "thread": [sys.executable, "-c", ON_OTHER_THREAD],
}
each_call = pytest.mark.parametrize("argv", CALLS.values(), ids=CALLS)


def asking(argv):
    terminal = Terminal(argv)
    return terminal.until(lambda: "Pw:" in terminal.raw)


def set_modes(terminal, modes):
    termios.tcsetattr(terminal.tty, termios.TCSANOW, modes)


def switch_echo_on(terminal):
    """With modes that are not those which the prompt has found."""
    modes = list(terminal.modes_before)
    modes[_LOCAL] ^= termios.ECHOCTL
    set_modes(terminal, modes)
    return terminal


@each_call
def test_it_goes_off_again_and_the_modes_of_the_start_come_back_at_the_end(argv):
    with asking(argv) as terminal:
        ours = terminal.type("abc").modes
        for _ in range(2):
            switch_echo_on(terminal).until(lambda: terminal.modes == ours, "our modes")
        assert terminal.type("xyz\r").finish() == (0, "abcxyz\n", "")
        assert ("xyz" in terminal.raw, terminal.is_restored) == (False, True)


def test_the_screen_is_left_alone():
    with start("-p Pw: --mask '*'") as terminal:
        drawn = terminal.type("abc").shows(["Pw:***"]).raw
        switch_echo_on(terminal).ready().type("d").shows(["Pw:****"])
        assert terminal.raw == drawn + "*"


@each_call
def test_no_key_that_was_queued_meanwhile_is_lost(argv):
    with asking(argv) as terminal:
        switch_echo_on(terminal.type("abc")).send("xyz")  # in line mode, these wait for the next look
        assert terminal.ready().type("\r").finish() == (0, "abcxyz\n", "")


@each_call
def test_nor_is_the_rest_of_a_paste(argv):
    with asking(argv) as terminal:
        switch_echo_on(terminal.type(PASTE_START + "abc")).send("defghi" + PASTE_END)
        assert terminal.ready().type("\r").finish() == (0, "abcdefghi\n", "")


def test_nor_is_a_ctrl_d_that_line_mode_has_taken(tmp_path):
    os.mkfifo(tmp_path / "gate")
    with start("-p Pw: -s --confirm --check 'cat gate'", cwd=tmp_path) as terminal:
        terminal.type("abc\r")
        with (tmp_path / "gate").open("w"):  # during a check, nothing switches echo off
            switch_echo_on(terminal).send("abc" + EOF).until(lambda: "abc" in terminal.raw)
        assert terminal.finish() == (0, "abc\n", "")


def test_the_key_after_ctrl_v_still_comes_as_it_is():
    with start("-p Pw: -s") as terminal:
        terminal.type(ctrl("v")).until(lambda: not terminal.sends_signals)
        assert switch_echo_on(terminal).ready().type(ctrl("c"), "\r").finish() == (0, ctrl("c") + "\n", "")


def test_on_a_thread_a_stop_still_brings_the_prompt_and_bracketed_paste_back(saved):
    with Shell("bash") as shell:
        shell.send(f"{sys.executable} {saved([ON_OTHER_THREAD])}\r").asks("Pw:")
        os.killpg(os.tcgetpgrp(shell.master), signal.SIGSTOP)
        shell.at_prompt().send("fg\r").asks("Pw:")
        assert shell.raw.rfind("\x1b[?2004h") > shell.raw.rfind("\x1b[?2004l")


XCURSES = "from wstrread import xcurses as x\nwith x.initscr(): x.noecho(); x.addwstr('Pw:'); x.get_wstr()"
WATCHING = [
    pytest.param([], ON_MAIN_THREAD, True, id="secret"),
    pytest.param([], ON_MAIN_THREAD.replace("False", "True"), False, id="no secret"),
    pytest.param([], XCURSES, False, id="xcurses"),
    pytest.param(["setsid", "-w"], ON_MAIN_THREAD, False, id="not the controlling terminal"),
]


@pytest.mark.parametrize(("wrapper", "source", "watches"), WATCHING)
def test_any_other_prompt_leaves_the_modes_alone(wrapper, source, watches):
    with asking([*wrapper, sys.executable, "-c", source]) as terminal:
        modes = terminal.modes
        modes[_LOCAL] |= termios.ECHO
        set_modes(terminal, modes)
        terminal.send("\0").until(lambda: terminal.beeps, "the beep, which comes after a look")
        assert terminal.echoes != watches
        terminal.send("\r").finish()


@pytest.mark.parametrize(("wrapper", "source", "watches"), WATCHING)
def test_any_other_prompt_does_not_wake(wrapper, source, watches):
    with Terminal([*wrapper, sys.executable, "-c", AT_FIRST_WAIT + source]) as terminal:
        assert terminal.finish().out == ("0.1\n" if watches else "None\n")


LOSING_THE_TERMINAL = """
import fcntl, os, select, signal, subprocess, termios
for number in (signal.SIGTTOU, signal.SIGHUP):  # the first as in an interactive shell's $(...), the second as by nohup
    signal.signal(number, signal.SIG_IGN)
job = subprocess.Popen("cat", stdin=subprocess.PIPE, preexec_fn=os.setpgrp)
found, echoing = termios.tcgetattr(0), []
def lose_and_look(readers, writers, others, timeout, wait=select.select):
    if timeout and not echoing:
        {}
        termios.tcsetattr(0, termios.TCSANOW, found)
    if timeout:
        echoing.append(bool(termios.tcgetattr(0)[3] & termios.ECHO))
    if len(echoing) == 3:
        print(*echoing, flush=True)
        os._exit(0)
    return wait(readers, writers, others, timeout)
select.select = lose_and_look
"""


@pytest.mark.parametrize(
    ("loss", "echoing"),
    [
        ("pass", "True False False"),
        ("os.tcsetpgrp(0, job.pid)", "True True True"),
        ("signal.signal(signal.SIGCONT, signal.SIG_IGN); fcntl.ioctl(0, termios.TIOCNOTTY)", "True True True"),
    ],
    ids=["in front", "in the background", "cut off from its terminal"],
)
def test_an_orphaned_prompt_leaves_the_modes_to_the_next_command(loss, echoing):
    source = LOSING_THE_TERMINAL.format(loss)
    with Terminal([sys.executable, "-c", source + ON_MAIN_THREAD]) as terminal:
        assert terminal.finish().out == echoing + "\n"
