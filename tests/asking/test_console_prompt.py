"""With no terminal, as in an IDE's console, `read_line` shows its prompt if it has to wait for the answer."""

import subprocess
import sys

import pytest

from ..support.programs import PATIENCE, environment, without_terminal


def program(arguments, before=""):
    return [sys.executable, "-c", f"import os, sys, wstrread\n{before}\nprint(wstrread.read_line({arguments}).text)"]


def waiting(argv, **env):
    pipes = dict.fromkeys(["stdin", "stdout", "stderr"], subprocess.PIPE)
    return subprocess.Popen(argv, env=environment(**env), start_new_session=True, bufsize=0, **pipes)


# As IDLE does it: a stream with no descriptor, whose readline waits for the person.
OWN_STREAM = """
import io
class Console(io.TextIOBase):
    readable = lambda self: True
    read = lambda self, size: ""
    readline = lambda self, size: sys.__stdin__.readline()
sys.stdin = Console()
"""


@pytest.mark.parametrize("before", ["", OWN_STREAM], ids=["pipe", "stream"])
def test_the_header_and_the_prompt_go_to_stderr_as_plain_text(before):
    with waiting(program(r"'\x1b[1mName\a: ', header='Hello'", before)) as child:
        assert child.stderr.readline() == b"Hello\n"
        assert child.communicate(b"bob\n", PATIENCE) == (b"bob\n", b"Name^G: ")


@pytest.mark.parametrize(("data", "out"), [(b"bob\n", "bob\n"), (b"", "None\n")])
def test_nothing_is_written_if_a_line_or_the_end_of_the_file_waits(data, out):
    once_it_is_there = "import select; select.select([0], [], [])"
    assert without_terminal(program("'Name: '", once_it_is_there), data) == (0, out, "")


@pytest.mark.parametrize(
    ("argv", "source"),
    [
        (["wstrread", "-p", "Name: ", "-t", "0.01"], "stdin"),
        (program("'Name: ', timeout=0.01, stdin=True"), None),
        (program("'Name: ', timeout=0.01"), "stdin"),
        (program("'Name: ', tty=True"), None),
    ],
)
def test_nor_by_a_call_that_chose_its_source(argv, source):
    with waiting(argv, WSTRREAD_INPUT=source) as child:
        assert child.stderr.read() == b""


# As Python 3.12.1 does in an atexit handler.
NO_NEW_THREADS = """
import threading
def refuse(thread):
    raise RuntimeError("can't create new thread at interpreter shutdown")
threading.Thread.start = refuse
"""


@pytest.mark.parametrize("arguments", ["'Name: '", "'Name: ', timeout=600, check=bool"])
def test_a_stream_is_read_though_no_thread_can_start(arguments):
    assert without_terminal(program(arguments, OWN_STREAM + NO_NEW_THREADS), b"bob\n") == (0, "bob\n", "")
