"""Signals and job control."""

import os
import signal
import termios
from pathlib import Path

import pytest

from wstrread.system import describe_process

from ..support.keys import PASTE_START, ctrl
from ..support.programs import children_of, has_ended, need
from ..support.shell import Shell
from ..support.terminal import Terminal, script, start

ENDING = [signal.SIGINT, signal.SIGQUIT, signal.SIGTERM, signal.SIGHUP, signal.SIGUSR1]


@pytest.mark.parametrize("flags", ["", "--fullscreen", "-s"])
@pytest.mark.parametrize("number", ENDING, ids=lambda number: number.name)
def test_it_restores_the_terminal_and_dies_of_the_signal(flags, number):
    with script(f"ulimit -c 0; exec wstrread {flags}") as terminal:
        terminal.type("half").child.kill(number)
        assert terminal.finish() == (-number, "", "")
        assert terminal.is_restored


def test_one_ctrl_c_stops_the_script():
    with script("v=$(wstrread); echo went on") as terminal:
        assert terminal.type("a", ctrl("c")).finish() == (-signal.SIGINT, "", "")
        assert terminal.is_restored


def test_an_ignored_signal_stays_ignored():
    with script("trap '' INT; exec wstrread") as terminal:
        terminal.type("a").child.kill(signal.SIGINT)
        assert terminal.type("b\r").finish() == (0, "ab\n", "")


@pytest.mark.parametrize("keys", ["half", PASTE_START + "half"])
@pytest.mark.parametrize(("trap", "code"), [("trap '' HUP;", 129), ("", -signal.SIGHUP)])
def test_a_vanished_terminal_is_no_answer(keys, trap, code):
    with script(f"{trap} exec wstrread --status") as terminal:
        assert terminal.type(keys).hang_up().finish() == (code, "", "")


def test_a_signal_ends_it_though_the_terminal_takes_no_output():
    with start("-p '> '") as terminal:
        terminal.type("a").shows(["> a"])
        termios.tcflow(terminal.tty, termios.TCOOFF)
        terminal.type("b").child.kill(signal.SIGTERM)
        assert terminal.finish().code == -signal.SIGTERM
        assert terminal.modes == terminal.modes_before


@pytest.mark.parametrize("seconds", ["1e20", "1e300"])
def test_a_countdown_from_an_enormous_time_sleeps_between_its_ticks(seconds):
    with start(f"-p '> ' --countdown -t {seconds}") as terminal:
        terminal.type("a").until(lambda: terminal.rows[:1] == ["> a"])
        state = Path(f"/proc/{terminal.child.pid}/stat")
        terminal.until(lambda: state.read_text().rpartition(") ")[2].startswith("S"), "it to sleep")
        assert terminal.type("\r").finish().out == "a\n"


def test_waiting_is_one_sleep_with_no_timer():
    with start("-p '> '") as terminal:
        call = Path(f"/proc/{terminal.shows(['>']).child.pid}/syscall")
        if not call.exists():
            pytest.skip("this system does not show a process's system call")
        terminal.until(lambda: call.read_text().split()[5:6] == ["0x0"], "select with no timeout")
        assert terminal.type("\r").finish().code == 0


@pytest.mark.parametrize("name", ["dash", "bash"])
@pytest.mark.parametrize("flags", ["", "--at 20,0"])
def test_suspend_and_resume(name, flags):
    with Shell(name) as shell:
        before = shell.modes
        shell.send(f"wstrread --status -p 'Q> ' {flags}\r").asks("Q>").type("abc").asks("Q> abc").send(ctrl("z"))
        shell.until(lambda: any("Stopped" in row for row in shell.rows) and shell.modes == before)
        assert shell.raw.rfind("?1049h") <= shell.raw.rfind("?1049l")
        shell.send("fg\r").asks("Q> abc").type("d\r").shows_row("OK      abcd")


@pytest.mark.parametrize("name", ["dash", "bash"])
def test_a_start_in_the_background(name):
    with Shell(name) as shell:
        shell.send("wstrread --status -p 'Q> ' &\r").until(lambda: "use -t instead\r\n" in shell.raw, "the notice")
        shell.wait_for_stop()
        assert "Q>" not in shell.rows
        shell.send("fg\r").asks("Q>").type("a\r").shows_row("OK      a")


def test_fish_brings_back_our_own_modes_at_fg_if_the_script_stopped_first(saved):
    source = saved(["wstrread -p 'Q> '", "stty -a | grep -o -- '-*icanon'"])
    with Shell("fish") as shell:
        shell.send(f"sh {source}\r").asks("Q>")
        job = os.tcgetpgrp(shell.master)
        os.kill(job, signal.SIGTSTP)
        shell.at_prompt()
        os.killpg(job, signal.SIGTSTP)
        shell.until(lambda: all(describe_process(child).is_stopped for child in children_of(job)), "the prompt to stop")
        shell.send("fg\r").asks("Q>").type("\r").shows_row("icanon")


def test_a_stop_from_outside():
    with Shell("bash") as shell:
        shell.send("wstrread --status -p 'Q> '\r").asks("Q>").type("a").asks("Q> a")
        os.killpg(os.tcgetpgrp(shell.master), signal.SIGSTOP)
        assert shell.at_prompt().send("fg\r").asks("Q> a").type("b\r").shows_row("OK      ab")


def test_being_killed_after_a_stop_from_outside():
    with Shell("bash") as shell:
        shell.send("wstrread -p 'Q> '\r").asks("Q>").type("a").asks("Q> a")
        job = os.tcgetpgrp(shell.master)
        os.killpg(job, signal.SIGSTOP)
        shell.at_prompt().send("kill %1\r").until(lambda: has_ended(job), "it to end")


def test_being_killed_while_stopped():
    with Shell("dash") as shell:
        shell.send("wstrread -p 'Q> '\r").asks("Q>").type("half")
        job = os.tcgetpgrp(shell.master)
        shell.send(ctrl("z")).at_prompt()
        os.killpg(job, signal.SIGTERM)
        shell.send("fg; echo status $?\r").shows_row("status 143")
        assert shell.is_restored


def test_under_timeout_which_never_brings_it_to_the_front():
    with Terminal(["sh", "-c", f"{need('timeout')} 1 wstrread; echo $?"]) as terminal:
        result = terminal.finish()
        assert (result.out, result.err.count("foreground;")) == ("124\n", 1)
        assert terminal.is_restored


def test_a_background_job_with_a_timeout_is_never_stopped():
    with Shell("bash") as shell:
        shell.send("(v=$(wstrread -t 0.3 --default d); echo got $? $v) & wait $!; echo waited $?\r")
        assert "got 124 d" in shell.shows_row("waited 0").rows
