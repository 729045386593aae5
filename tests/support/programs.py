"""Running the command, and the outside programs that some tests need."""

import os
import shlex
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import pytest

ROOT = Path(__file__).parents[2]
COMMAND_FOLDER = os.environ.get("COMMAND_FOLDER") or str(Path(sys.executable).parent)
HOME = os.devnull  # has no settings; each test gets an empty folder of its own instead
PATIENCE = 30  # only a failing test waits this long
# Put before a Python program, it prints how many seconds the first wait for input would last, and ends there.
AT_FIRST_WAIT = """
import os, select, time
time.monotonic = lambda: 1000.0
def tell_timeout(readers, writers, others, timeout, wait=select.select):
    if timeout == 0 or not readers:
        return wait(readers, writers, others, timeout)
    print(timeout and round(timeout, 6), flush=True)
    os._exit(0)
select.select = tell_timeout
"""


class Outcome(NamedTuple):
    code: int  # negative for a signal
    out: str
    err: str = ""


def environment(**changes):
    """A clean one, in which `wstrread` is the command under test. None removes a variable."""
    path = os.pathsep.join([COMMAND_FOLDER, os.environ["PATH"]])
    variables = {"PATH": path, "HOME": HOME, "TERM": "xterm-256color", "LANG": "C.UTF-8", **changes}
    return {name: str(value) for name, value in variables.items() if value is not None}


def need(program):
    return shutil.which(program) or pytest.skip(f"{program} is not installed")


def need_root(*programs):
    for program in programs:
        need(program)
    if os.geteuid():
        pytest.skip("only root can become another user or make a namespace")


def children_of(process):
    listing = subprocess.run([need("pgrep"), "-P", str(process)], capture_output=True, check=True)
    return list(map(int, listing.stdout.split()))


def has_ended(process):
    """A zombie has: an interactive bash now and then reaps a job only at its next command."""
    state = subprocess.run([need("ps"), "-o", "state=", "-p", str(process)], capture_output=True).stdout
    return state.strip() in (b"", b"Z")


def command(flags):
    return ["wstrread", *shlex.split(flags)]


def text(data):
    return data.decode("utf-8", "surrogateescape")


def without_terminal(argv, data=b"", cwd=None, **env):
    done = subprocess.run(
        argv, input=data, capture_output=True, env=environment(**env), cwd=cwd, start_new_session=True, timeout=PATIENCE
    )
    return Outcome(done.returncode, text(done.stdout), text(done.stderr))


def piped(flags, data=b"", **env):
    return without_terminal(command(flags), data, **env)


def piped_script(script, data=b"", **env):
    return without_terminal(["sh", "-c", script], data, **env)


def is_one_error(outcome, *words):
    """Whether stderr is one line of ours that holds all the words."""
    err = outcome.err
    return err.startswith("wstrread: ") and err.count("\n") == 1 and all(word in err for word in words)
