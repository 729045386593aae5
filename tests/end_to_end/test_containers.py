"""Namespaces, in which a terminal's name or a session's number may be someone else's too. All of it needs root."""

import sys

import pytest

from ..support.programs import need_root
from ..support.terminal import Terminal

# Gives the container terminals of its own, types on the one that has our number, and runs a command.
OTHER_TERMINALS = """
import os, subprocess, sys
name = os.ttyname(0)
subprocess.check_call("mount -t devpts -o newinstance,ptmxmode=666 devpts /dev/pts".split())
subprocess.check_call("mount --bind /dev/pts/ptmx /dev/ptmx".split())
while not os.path.exists(name):
    master, _ = os.openpty()
os.write(master, b"typed on another terminal\\n")
sys.exit(subprocess.call(sys.argv[1], shell=True))
"""


@pytest.mark.parametrize("line", ["{}", "{} </dev/null", "{} </dev/tty", "setsid -w {}", "setsid -w {} <>/dev/tty"])
def test_it_asks_on_no_other_terminal_that_has_the_same_number(line):
    need_root("unshare", "setsid")
    with Terminal(["unshare", "-m", sys.executable, "-c", OTHER_TERMINALS, line.format("wstrread -s -p Pw:")]) as ours:
        assert ours.shows(["Pw:"]).type("mine\r").finish() == (0, "mine\n", "")
        assert (ours.rows, ours.is_restored) == (["Pw:"], True)


def test_nor_where_its_own_can_only_be_read():
    need_root("unshare", "setsid")
    line = "setsid -w wstrread -s -p Pw: </dev/tty"
    with Terminal(["unshare", "-m", sys.executable, "-c", OTHER_TERMINALS, line]).ready() as ours:
        assert ours.type("mine\r").finish() == (0, "mine\n", "Pw:\r\n")
