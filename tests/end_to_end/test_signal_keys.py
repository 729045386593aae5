"""Ctrl-C, Ctrl-\\ and Ctrl-Z: the terminal is restored before the script hears of them, and they still act at once."""

import os
import signal
import sys
import termios

import pytest

from ..support.keys import ESC, PASTE_START, ctrl, paste
from ..support.programs import need, need_root
from ..support.shell import Shell
from ..support.systems import NOBODY
from ..support.terminal import Terminal, answer, python, script, start

# Stands for a script that dies at once. It tells what the tty's modes were at the signal.
WITNESS = """
import signal, subprocess, sys, termios
numbers = {signal.SIGINT, signal.SIGQUIT, signal.SIGTSTP}
before = termios.tcgetattr(0)
child = subprocess.Popen(["sh", "-c", "ulimit -c 0; exec wstrread -p 'Q>' " + sys.argv[1]])
signal.pthread_sigmask(signal.SIG_BLOCK, numbers)
print(signal.sigwait(numbers).name, termios.tcgetattr(0) == before)
child.kill()
"""


@pytest.mark.parametrize("flags", ["", "-s", "--key", "--dialog"])
@pytest.mark.parametrize(("key", "name"), [("c", "SIGINT"), ("\\", "SIGQUIT"), ("z", "SIGTSTP")])
def test_the_script_gets_its_signal_after_the_terminal_is_restored(saved, key, name, flags):
    with Shell("dash") as shell:
        shell.send(f"{sys.executable} {saved([WITNESS])} '{flags}'\r").until(lambda: "Q>" in shell.raw).send(ctrl(key))
        assert f"{name} True" in shell.until(lambda: name in shell.raw).at_prompt().raw


@pytest.mark.parametrize("key", ["c", "z"])
@pytest.mark.parametrize("line", ["cat {} | dash", "bash {}", "zsh {}"])
@pytest.mark.parametrize("name", ["bash", "zsh"])
def test_the_interactive_shell_keeps_its_modes_and_its_bracketed_paste(saved, tmp_path, name, line, key):
    need("zsh")
    source = saved(["v=$(wstrread -p 'Q> ')", "echo went on"])
    with Shell(name, cwd=tmp_path) as shell:
        shell.send(f"stty -g >before; {line.format(source)}\r").asks("Q>").type("a").send(ctrl(key)).at_prompt()
        shell.send("stty -g >after; echo do''ne\r").shows_row("done").at_prompt()
        assert (tmp_path / "before").read_text() == (tmp_path / "after").read_text()
        assert shell.raw.index("?2004l", shell.raw.index("Q> ")) < shell.raw.index("$ ", shell.raw.index("Q> "))
        assert "went on" not in shell.rows


@pytest.mark.parametrize("shell", ["dash", "bash", "zsh"])
def test_the_scripts_trap_runs_once(shell):
    with script("trap 'echo trapped' INT; v=$(wstrread); echo $?", need(shell)) as terminal:
        assert terminal.type("a").send(ctrl("c")).finish() == (0, "trapped\n130\n", "")


@pytest.mark.parametrize(("flags", "left"), [("", "ls\n"), ("-s", "")])
def test_keys_after_ctrl_c_are_the_shells_unless_they_may_be_a_secret(flags, left):
    with start(flags) as terminal:
        assert terminal.type("a").send("b" + ctrl("c") + "ls\r").finish().code == -signal.SIGINT
        assert terminal.left_over() == left


@pytest.mark.parametrize("flags", ["", "-e", "--no-keypad"])
def test_right_after_esc(flags):
    with start(flags) as terminal:
        assert terminal.type("a").send(ESC + ctrl("c")).finish().code == -signal.SIGINT


def test_on_a_printable_key():
    with start(chars={termios.VINTR: b"q"}) as terminal:
        assert terminal.type("a").send("q").finish().code == -signal.SIGINT


def test_ignored_it_changes_nothing():
    with script("trap '' INT; exec wstrread -p Q") as terminal:
        assert (terminal.type("a", ctrl("c"), "b\r").finish().out, terminal.rows) == ("ab\n", ["Qab"])


def test_in_a_short_paste_it_is_text():
    assert answer("", paste("a" + ctrl("c"))) == ("a" + ctrl("c"), 0)


@pytest.mark.parametrize(
    ("flags", "keys"),
    [("--check 'sleep 60'", "\r"), ("--match '(a*)*b'", "a" * 60 + "\r"), ("", PASTE_START + "x" * 10_000)],
    ids=["check", "pattern", "paste"],
)
def test_during_long_work(flags, keys):
    with script(f"v=$(wstrread {flags}); echo went on") as terminal:
        terminal.type(keys).until(lambda: terminal.sends_signals).send(ctrl("c"))
        assert (terminal.finish(), terminal.is_restored) == ((-signal.SIGINT, "", ""), True)


def test_during_a_completion_that_never_ends():
    source = """
import contextlib, itertools, os, wstrread
entry = next(iter(os.scandir(b"/")))
os.scandir = lambda folder: contextlib.nullcontext(itertools.repeat(entry))
wstrread.read_line(complete_path=True)
"""
    with python(source) as terminal:
        terminal.type("~~\t").until(lambda: terminal.sends_signals).send(ctrl("c"))
        assert terminal.finish().err.endswith("KeyboardInterrupt\n")


def test_while_the_terminal_takes_no_output():
    with start("-p Q") as terminal:
        terminal.type("a").shows(["Qa"])
        termios.tcflow(terminal.tty, termios.TCOOFF)
        assert terminal.type("b").until(lambda: terminal.sends_signals).send(ctrl("c")).finish().code == -signal.SIGINT


def test_between_two_reads_of_a_curses_program():
    source = "import time; from wstrread.xcurses import *\nwith initscr():\n get_wstr()\n while 1: time.sleep(0.01)"
    with python(source) as terminal:
        terminal.type("a\r").until(lambda: terminal.sends_signals).send(ctrl("c"))
        assert terminal.finish().err.endswith("KeyboardInterrupt\n")


@pytest.mark.parametrize("call", ["{}", "sh -c '{}; :'"])
def test_it_stops_another_users_script_whose_pipeline_has_no_leader_left(public_wstrread, tmp_path, call):
    need_root("setpriv")
    source = f"{NOBODY} {call.format(f'{public_wstrread} -p Q')}; touch went_on"
    with Shell("bash", cwd=tmp_path) as shell:
        assert shell.send(f'echo "{source}" | sh\r').asks("Q").type("a").sends_signals
        shell.send(ctrl("c")).until(lambda: os.tcgetpgrp(shell.master) == shell.child.pid, "the script to end")
        assert not (tmp_path / "went_on").exists()


def test_under_a_sudo_that_shares_the_job_the_tty_sends_it(tmp_path):
    """Such a sudo would pass our signal on, and the script would get two."""
    (tmp_path / "sudo").symlink_to(need("dash"))
    with Terminal([tmp_path / "sudo", "-c", "wstrread -p Q; :"], env={"SUDO_COMMAND": "script"}) as terminal:
        assert terminal.shows(["Q"]).sends_signals


def test_a_refused_signal_to_the_job_still_ends_the_prompt():
    source = """
import os, wstrread
kill = os.kill
def as_on_macos(process, number):
    if process == 0:
        raise PermissionError
    kill(process, number)
os.kill = as_on_macos
wstrread.read_line()
"""
    with python(source) as terminal:
        assert terminal.type("a").send(ctrl("c")).finish().err.endswith("KeyboardInterrupt\n")
        assert terminal.is_restored
