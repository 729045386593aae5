"""The terminal's foreground group has no process left, and the cases that only look like that."""

import shlex
import signal
import sys

import pytest

from ..support.keys import ctrl
from ..support.programs import need, need_root
from ..support.shell import SHELLS, Shell, each_shell
from ..support.systems import NOBODY
from ..support.terminal import Terminal

NOTICE = "waiting for the foreground"
# Longer than the second after which a prompt takes an abandoned terminal.
TIMEOUT = "-t 2"

_GIVING_TO_JOBS = """
import os, signal, subprocess, sys, time
signal.signal(signal.SIGTTOU, signal.SIG_IGN)
def start_job():
    job = subprocess.Popen("cat", stdin=subprocess.PIPE, preexec_fn=os.setpgrp)
    os.tcsetpgrp(0, job.pid)
    return job
"""
ABANDON = shlex.join([sys.executable, "-c", _GIVING_TO_JOBS + "start_job().communicate()"])


def after_an_ended_job(commands, shell="sh"):
    return Terminal([need(shell), "-c", f"{ABANDON}; {commands}"])


@each_shell
@pytest.mark.parametrize("flags", ["", "-t 600"])
def test_the_prompt_takes_it_in_silence_and_the_script_keeps_it(shell, flags):
    with after_an_ended_job(f'a=$(wstrread -p Q {flags}); read b; echo "$a $b"', shell) as terminal:
        assert terminal.shows(["Q"]).send("a\rb\r").finish() == (0, "a b\n", "")
        assert terminal.is_restored


def test_ctrl_c_then_stops_the_script():
    with after_an_ended_job("wstrread -p Q; echo went on", "bash") as terminal:
        assert terminal.shows(["Q"]).send(ctrl("c")).finish() == (-signal.SIGINT, "", "")
        assert terminal.is_restored


def test_a_script_that_has_run_an_interactive_zsh(saved):
    source = saved([f"{need('zsh')} -fic 'env true; env true'", "wstrread --status -p 'Q> '"])
    with Shell("bash") as shell:
        shell.send(f"sh {source}\r").asks("Q>").type("a\r").shows_row("OK      a")
        assert NOTICE not in shell.raw


@pytest.mark.parametrize("flag", ["-t", "--idle-timeout"])
def test_a_timeout_holds_meanwhile(flag):
    with after_an_ended_job(f"wstrread -p Q {flag} 0 --default d") as terminal:
        assert (terminal.finish(), terminal.raw) == ((124, "d\n", ""), "")


def test_the_second_starts_over_with_each_group():
    """On a clock that only sleeping moves, a new job ends at every fifth look."""
    source = """
import itertools, wstrread
looks, now = itertools.count(1), 0
def sleep(seconds):
    global now
    now += seconds
    if next(looks) % 5 == 0: start_job().communicate()
time.monotonic, time.sleep = lambda: now, sleep
start_job().communicate()
print(wstrread.read_line("Q", timeout=5).status.name, os.tcgetpgrp(0) == os.getpgrp())
"""
    with Terminal([sys.executable, "-c", _GIVING_TO_JOBS + source]) as terminal:
        assert (terminal.finish(), terminal.raw) == ((0, "TIMEOUT False\n", ""), "")


def check_only_waits(terminal):
    _, out, err = terminal.finish()
    assert (out, err.count(NOTICE), terminal.raw) == ("TIMEOUT\n", 1, "")


@pytest.mark.parametrize("user", ["", NOBODY], ids=["our own", "another user's"])
def test_a_living_job_keeps_it(user, public_wstrread):
    if user:
        need_root("setpriv")
    source = _GIVING_TO_JOBS + "job = start_job(); subprocess.call(sys.argv[1], shell=True)"
    asking = f"{user} {public_wstrread if user else 'wstrread'} --status -p Q {TIMEOUT}"
    with Terminal([sys.executable, "-c", source, asking]) as terminal:
        check_only_waits(terminal)


def test_so_does_the_first_process_of_a_container():
    """Its group is 1, and there is no other process but the prompt."""
    need_root("unshare")
    source = """
os.setpgrp()
os.tcsetpgrp(0, 1)
subprocess.call(sys.argv[1:], preexec_fn=os.setpgrp)
"""
    asking = f"wstrread --status -p Q {TIMEOUT}".split()
    with Terminal(["unshare", "-pf", sys.executable, "-c", _GIVING_TO_JOBS + source, *asking]) as terminal:
        check_only_waits(terminal)


def test_a_prompt_that_cannot_take_it_says_why_it_waits():
    need_root("unshare")
    with Terminal(["unshare", "-pf", "sh", "-c", f"{ABANDON}; wstrread --status -p Q -t 5"]) as terminal:
        check_only_waits(terminal)


@pytest.mark.parametrize("name", [*SHELLS, "fish"])
def test_a_background_prompt_takes_nothing_while_short_jobs_come_and_go(name, tmp_path):
    result = tmp_path / "result"
    with Shell(name) as shell:
        shell.send(f"clear; wstrread --status -p 'Q''>' {TIMEOUT} >{result} &\r").until(lambda: NOTICE in shell.raw)

        def has_timed_out():
            shell.send("clear; env true\r").at_prompt()
            return result.read_text() == "TIMEOUT\n"

        assert "Q>" not in shell.until(has_timed_out, "the timeout").raw


@pytest.mark.parametrize("name", [*SHELLS, "fish"])
def test_nor_during_a_job_that_has_left_its_group(name, tmp_path):
    """timeout makes a group of its own, so the pipeline's is empty once the first command has ended."""
    result = tmp_path / "result"
    job = f"env true | {need('timeout')} 600 sh -c 'until [ -s {result} ]; do sleep 0.1; done'"
    with Shell(name) as shell:
        shell.send(f"clear; wstrread --status -p 'Q''>' -t 3 >{result} &\r").until(lambda: NOTICE in shell.raw)
        shell.send(f"{job}\r").until(result.read_text, "the timeout").until(shell.has_terminal, "the job to end")
        assert (result.read_text(), "Q>" in shell.raw) == ("TIMEOUT\n", False)


def test_it_is_taken_once_every_group_that_was_seen_in_front_has_ended():
    source = """
first = start_job()
prompt = subprocess.Popen(sys.argv[1:], stderr=subprocess.PIPE)
prompt.stderr.readline()  # the notice, so it has seen the first job
start_job().communicate()
first.communicate()
prompt.wait()
"""
    with Terminal([sys.executable, "-c", _GIVING_TO_JOBS + source, "wstrread", "-p", "Q", "-t", "600"]) as terminal:
        assert terminal.shows(["Q"]).send("a\r").finish() == (0, "a\n", "")
