"""Prompts on one terminal take turns, and nothing else makes one wait."""

import contextlib
import os
import shlex
import signal
import sys
from pathlib import Path

import pytest

from ..support.programs import need, need_root
from ..support.systems import COMMAND_ELSEWHERE, NOBODY
from ..support.terminal import Terminal, python, script, start

on_each_system = pytest.mark.parametrize("command", ["wstrread", COMMAND_ELSEWHERE], ids=["Linux", "elsewhere"])


def beside(terminal, command):
    """A shell command for another session, with the same terminal on its stdin."""
    return ["sh", "-c", f"exec {command} <>{os.ttyname(terminal.tty)}"]


def someone_waits_for(terminal):
    """Whether a process of the terminal's session is blocked on a lock."""
    for line in Path("/proc/locks").read_text().splitlines():
        with contextlib.suppress(ProcessLookupError):
            if "->" in line and os.getsid(int(line.split()[5])) == terminal.child.pid:
                return True
    return False


def check_turns(first, second, tmp_path):
    """The second starts once the first has the terminal. Each is a shell command, to which flags are added."""
    os.mkfifo(gate := tmp_path / "gate")
    ask = f'echo "A=$({first} -s -p A)" | {{ read _ <{gate}; echo "B=$({second} -s -p B)"; cat; }}'
    with script(ask) as terminal:
        terminal.shows(["A"])
        gate.write_text("\n")
        terminal.until(lambda: someone_waits_for(terminal), "the second to wait").type(*"first\r")
        terminal.shows(["A", "B"]).type(*"second\r")
        assert (terminal.finish(), terminal.is_restored) == ((0, "B=second\nA=first\n", ""), True)


@on_each_system
def test_prompts_that_start_together_each_get_a_whole_line(command):
    with script(f'ask() {{ echo "$1=$({command} -s -p $1)" >&2; }}; ask A | ask B | ask C') as terminal:
        for count, secret in enumerate(["first", "second", "third"], 1):
            terminal.until(lambda count=count: len(terminal.rows) == count and not terminal.echoes).type(*secret, "\r")
        answers = dict(line.split("=") for line in terminal.finish().err.split())
        assert [answers[prompt] for prompt in terminal.rows] == ["first", "second", "third"]
        assert terminal.is_restored


@on_each_system
def test_one_on_stdin_and_one_on_the_controlling_terminal(command, tmp_path):
    check_turns(command, command, tmp_path)


@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("", NOBODY),
        (NOBODY, ""),
        (NOBODY, NOBODY),
        ("setsid -w", ""),
        (f"setsid -w {NOBODY}", ""),
        ("unshare -pf", NOBODY),
    ],
)
def test_other_users_sessions_and_namespaces(first, second, public_wstrread, tmp_path):
    need_root("setpriv", "setsid", "unshare")
    check_turns(f"{first} {public_wstrread}", f"{second} {public_wstrread}", tmp_path)


@on_each_system
@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGSTOP])
def test_a_prompt_that_is_killed_or_stopped_holds_up_nobody(number, command):
    with start("-p A") as first, Terminal(beside(first.shows(["A"]), f"{command} -p B")) as second:
        first.until(lambda: someone_waits_for(second)).child.kill(number)
        first.shows(["AB"]).send("b\r")
        assert second.finish().out == "b\n"


def check_no_waiting(command):
    """Runs the shell command on two terminals, and answers the second while the first is still asking."""
    with script(f"{command} -p A") as first, script(f"{command} -p B") as second:
        first.shows(["A"])
        assert second.shows(["B"]).type("b\r").finish().out == "b\n"


@on_each_system
def test_a_prompt_on_another_terminal_holds_up_nobody(command):
    check_no_waiting(f"{command} </dev/null")


@pytest.mark.parametrize("modes", ["sane", "raw -echo -iexten"])
def test_nor_does_one_in_another_sandbox(modes):
    need_root("bwrap")
    check_no_waiting(f"stty {modes}; bwrap --ro-bind / / --dev /dev --unshare-pid --proc /proc wstrread")


@pytest.mark.parametrize("kind", ["LOCK_EX", "LOCK_SH"])
def test_nor_does_another_programs_lock(kind):
    # In a /dev of its own, or the lock would reach the tests that run beside this one.
    need_root("unshare")
    source = f"""
import fcntl, os, stat, subprocess
subprocess.check_call("mount -t tmpfs tmpfs /dev".split())
os.mknod("/dev/tty", stat.S_IFCHR | 0o666, os.makedev(5, 0))
for descriptor in (0, os.open("/dev/tty", os.O_RDWR)):
    fcntl.lockf(descriptor, fcntl.{kind})
subprocess.call("true | wstrread -p B", shell=True)
"""
    with Terminal(["unshare", "-m", sys.executable, "-c", source]) as terminal:
        assert terminal.shows(["B"]).type("b\r").finish().out == "b\n"


def test_the_timeout_holds_while_it_waits_for_its_turn():
    with start("-p A") as first, Terminal(beside(first.shows(["A"]), "wstrread -p B -t 0.2 --default d")) as second:
        assert second.finish() == (124, "d\n", "")
        assert (first.type("a\r").finish().out, first.rows) == ("a\n", ["Aa"])


@on_each_system
def test_a_prompt_that_a_check_starts_does_not_wait_for_its_caller(command):
    need("ps")
    check = f"lambda text: not subprocess.call({command + ' -p B; true'!r}, shell=True)"
    with python(f"import subprocess, wstrread; print(wstrread.read_line('A', check={check}).text)") as terminal:
        assert terminal.type("a\r").shows(["AaB"]).type("b\r").finish().out == "b\na\n"


@on_each_system
def test_nor_does_one_that_a_check_command_starts(command):
    with script(f"{command} -p A --check {shlex.quote(command + ' -p B <&3')} 3<&0") as terminal:
        assert terminal.type("a\r").shows(["AaB"]).type("b\r").finish().out == "a\n"
