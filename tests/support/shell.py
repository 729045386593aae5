"""The shells that run scripts, and an interactive one with job control."""

import os

import pytest

from .programs import need
from .terminal import Terminal

SHELLS = ("dash", "bash", "zsh")
each_shell = pytest.mark.parametrize("shell", SHELLS)

_WITHOUT_SETTINGS = {
    "bash": ["--norc"],
    "zsh": ["-f"],
    "fish": ["--no-config", "--init-command", "function fish_prompt; printf '$ '; end"],
}


class Shell(Terminal):
    """dash is the harder case, as it never repairs the tty's modes."""

    def __init__(self, name, **settings):
        argv = [need(name), *_WITHOUT_SETTINGS.get(name, []), "-i"]
        super().__init__(argv, env={"PS1": "$ ", "HISTFILE": os.devnull}, capture=False, **settings)
        self.at_prompt()

    def has_terminal(self):
        return os.tcgetpgrp(self.master) == self.child.pid

    def at_prompt(self):
        return self.until(lambda: self.rows[-1:] == ["$"] and self.has_terminal(), "the shell")

    def asks(self, row):
        return self.until(lambda: self.rows[-1:] == [row] and not self.echoes, row)

    def wait_for_stop(self):
        def is_stopped():
            self.send("jobs\r").until(lambda: self.rows[-1] == "$")
            return any("Stopped" in row for row in self.rows)

        return self.until(is_stopped, "the job to stop").at_prompt()
