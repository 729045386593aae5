"""With no terminal, a call with a prompt, a header or a title says so, and takes no byte of standard input."""

import contextlib
import os
import socket
import subprocess
import sys

import pytest

from ..support.programs import (
    AT_FIRST_WAIT,
    PATIENCE,
    command,
    environment,
    is_one_error,
    need,
    piped,
    piped_script,
    without_terminal,
)
from ..support.shell import each_shell

NOTICE = (
    'wstrread: there is no terminal for the prompt "Go?"; run this in one (ssh -t), set WSTRREAD_INPUT=defaults to take'
    " the defaults, or set WSTRREAD_INPUT=stdin only if standard input holds the answers\n"
)


@contextlib.contextmanager
def after_notice(flags, stdin):
    """A call with a prompt and a default, which has said that it has no terminal."""
    argv, pipe = command(f"-p 'Go? ' --default y {flags}"), subprocess.PIPE
    streams = {"stdin": stdin, "stdout": pipe, "stderr": pipe, "text": True}
    with subprocess.Popen(argv, env=environment(), start_new_session=True, **streams) as child:
        try:
            assert child.stderr.readline() == NOTICE
            yield child
        finally:
            child.kill()


def ending(child):
    """Its status and output. No second line may follow the notice."""
    code = child.wait(PATIENCE)
    assert child.stderr.read() == ""
    return code, child.stdout.read()


@pytest.fixture(params=["pipe", "socket"])
def channel(request):
    """Its two ends, with nothing written yet."""
    source, sink = os.pipe() if request.param == "pipe" else (end.detach() for end in socket.socketpair())
    with open(source, "rb", buffering=0) as reader, open(sink, "wb", buffering=0) as writer:
        yield reader, writer


@each_shell
def test_a_script_that_is_piped_to_a_shell_keeps_its_next_line(shell):
    source = b"go=$(wstrread -p 'Go? ')\necho \"[$go]\"\n"
    assert without_terminal([need(shell)], source) == (0, "[]\n", NOTICE)


@pytest.mark.parametrize("loop", ["cat hosts | {}", "{} <hosts"])
def test_a_loop_keeps_its_data(saved, tmp_path, loop):
    saved(["web1", "web2"], "hosts")
    source = loop.format("while read host; do tag=$(wstrread -p Go?); echo $host $? $tag; done")
    assert without_terminal(["sh", "-c", source], cwd=tmp_path) == (0, "web1 3\nweb2 1\n", NOTICE * 2)


@pytest.mark.parametrize("flags", ["-p Go?", "--header Go?", "--title Go?", "-p ' ' --header '\x1b[1mGo?\n'"])
@pytest.mark.parametrize("more", ["", "-s", "--key", "-t 0", "--default y"])
def test_a_prompt_a_header_or_a_title_leaves_the_input_unread(saved, flags, more):
    assert piped_script(f"(wstrread {flags} {more}; echo $?; cat) <{saved(['n'])}") == (0, "3\nn\n", NOTICE)


@pytest.mark.parametrize(
    ("flags", "out"), [("--status", "ERR\n"), ("--json", '{"status": "ERR", "text": null, "overflow": false}\n')]
)
def test_a_call_that_prints_its_status_gets_the_notice_too(flags, out):
    assert piped(f"-p Go? --default y {flags}", b"n\n") == (3, out, NOTICE)


def test_an_empty_variable_is_as_none():
    assert piped("-p Go?", b"n\n", WSTRREAD_INPUT="") == (3, "", NOTICE)


@pytest.mark.parametrize("flags", ["", "-t 1m", "--idle-timeout 1m"])
def test_a_byte_that_comes_later_is_an_error_with_no_default_and_stays_unread(channel, flags):
    reader, writer = channel
    with after_notice(flags, reader) as child:
        writer.write(b"n")
        assert ending(child) == (3, "")
    writer.close()
    assert reader.read() == b"n"


def test_an_end_that_comes_later_gives_the_default(channel):
    reader, writer = channel
    with after_notice("-t 1m", reader) as child:
        writer.close()
        assert ending(child) == (1, "y\n")


def test_with_no_timeout_an_input_that_stays_open_is_an_error_with_no_default(channel):
    with after_notice("", channel[0]) as child:
        assert ending(child) == (3, "")


AS_COMMAND = "from wstrread.__main__ import main; main()"


@pytest.mark.parametrize(
    ("call", "flags", "source", "seconds"),
    [
        (AS_COMMAND, "-p Go?", None, 1.0),
        (AS_COMMAND, "-p Go? -t 20", None, 20.0),
        (AS_COMMAND, "-p Go? --idle-timeout 20", None, 20.0),
        (AS_COMMAND, "-p Go? --stdin", None, None),
        (AS_COMMAND, "-p Go?", "stdin", None),
        (AS_COMMAND, "", None, None),
        ("import wstrread; wstrread.read_line('Go?')", "", None, None),
    ],
)
def test_only_a_call_that_can_get_no_answer_gives_up_after_a_second(call, flags, source, seconds):
    argv = [sys.executable, "-c", AT_FIRST_WAIT + call, *flags.split()]
    assert without_terminal(argv, WSTRREAD_INPUT=source).out == f"{seconds}\n"


@pytest.mark.parametrize("flags", ["-t 0", "-t 0.1", "--idle-timeout 0.1"])
def test_a_timeout_gives_the_default(channel, flags):
    with after_notice(flags, channel[0]) as child:
        assert ending(child) == (124, "y\n")


@pytest.mark.parametrize("flags", ["-s", "--mask .", "-s -t 10m"])
def test_a_secret_does_not_wait(channel, flags):
    with after_notice(flags, channel[0]) as child:
        assert ending(child) == (3, "")


@pytest.mark.parametrize("flags", ["", "-s"])
def test_an_end_that_has_come_already_gives_the_default(channel, flags):
    reader, writer = channel
    writer.close()
    with after_notice(flags, reader) as child:
        assert ending(child) == (1, "y\n")


@pytest.mark.parametrize("flags", ["", "-s"])
@pytest.mark.parametrize(
    ("redirection", "code", "out"),
    [("</dev/null", 1, "y\n"), ("</dev/zero", 3, ""), ("<&-", 3, ""), ("0>/dev/null", 3, "")],
)
def test_other_kinds_of_input(redirection, code, out, flags):
    assert piped_script(f"wstrread -p Go? --default y {flags} {redirection}") == (code, out, NOTICE)


def test_a_terminal_that_has_hung_up_has_ended():
    master, terminal = os.openpty()
    os.close(master)
    with open(terminal, "rb") as stdin, after_notice("", stdin) as child:
        assert ending(child) == (1, "y\n")


def test_the_name_is_spelled_out_on_one_line():
    assert is_one_error(piped("-p 'Which\ndisk?\a\x1b[2J'", b"a\n"), '"Which disk?^G^[[2J"')


@pytest.mark.parametrize(
    ("flags", "source"),
    [
        ("-p Go? --stdin", None),
        ("-p Go?", "stdin"),
        ("-n 40 --noecho", None),
        ("-p ' \x1b[1m' --header '' --placeholder Go? --confirm-prompt Again --dialog", None),
    ],
)
def test_a_call_that_is_told_to_or_has_no_prompt_takes_a_line(flags, source):
    assert piped(flags, b"Ada\n", WSTRREAD_INPUT=source) == (0, "Ada\n", "")


def test_so_does_read_line():
    source = "import wstrread; print(wstrread.read_line('Go?').answer)"
    assert without_terminal([sys.executable, "-c", source], b"Ada\n")[:2] == (0, "Ada\n")


def test_under_tty_the_end_of_the_input_is_an_error_too():
    result = piped("-p Go? --default y --tty")
    assert (result.code, result.out, is_one_error(result, "no terminal to ask on")) == (3, "", True)
