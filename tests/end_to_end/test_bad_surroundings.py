"""Whatever is missing, full or huge: no traceback, no wrong answer, and no deafness."""

import resource
import signal
import subprocess

import pytest

from ..support.keys import UP, ctrl
from ..support.programs import command, environment, is_one_error, piped, piped_script
from ..support.terminal import Terminal, answer, outcome, python, script, start

BACKTRACKING = r"(\w+ ?)+"


@pytest.fixture
def first_running(saved, tmp_path):
    """An environment in which Python runs these lines before anything else."""
    return lambda *lines: {"PYTHONPATH": saved(lines, "sitecustomize.py").parent}


@pytest.mark.parametrize("flags", ["", "--dialog"])
def test_a_python_without_curses(first_running, flags):
    env = first_running("import sys", "sys.modules['_curses'] = None")
    assert answer(flags, "ab\x1b[D\x7f", env=env)[0] == ("b" if flags else "")
    with python("from wstrread.xcurses import *\nwith initscr(): line = get_wstr()\nprint(line)", env=env) as terminal:
        assert terminal.type("a\r").finish().out == "(0, 'a')\n"


@pytest.mark.parametrize("error", ["MemoryError", "RuntimeError('hunter2')"])
def test_an_unforeseen_exception_is_an_error_with_the_terminal_restored(first_running, error):
    env = first_running("import re", f"def fail(*_): raise {error}", "re.fullmatch = fail")
    result = outcome("--status -s --match x", "hunter2\r", env=env)
    assert (result.code, result.out, is_one_error(result), "hunter2" in result.err) == (3, "ERR\n", True, False)


def test_giving_the_terminal_back_needs_no_import(first_running):
    env = first_running(
        "import sys, termios",
        "def refuse_import(event, _):",
        "    if event == 'import' and not termios.tcgetattr(0)[3] & termios.ECHO: raise MemoryError",
        "sys.addaudithook(refuse_import)",
    )
    with Terminal(command("-p Q"), env=env) as terminal:
        result = terminal.finish()
        assert (result.code, is_one_error(result, "memory")) == (3, True)
        assert (terminal.rows, terminal.is_restored) == (["Q"], True)


@pytest.mark.parametrize("most", range(6, 12))
def test_the_terminal_is_restored_wherever_descriptors_run_out(most):
    with Terminal(["bash", "-c", f"ulimit -n {most}; exec wstrread -p Q"], typed_ahead="a\r") as terminal:
        assert terminal.finish()[:2] in [(0, "a\n"), (3, "")]
        assert terminal.is_restored


def test_a_broken_installation_is_an_error(first_running):
    result = piped("", b"a\n", **first_running("import sys", "sys.modules['click'] = None"))
    assert (result.code, is_one_error(result, "installation")) == (3, True)


@pytest.mark.parametrize(("check", "code"), [("false", 4), ("true", 0), ("if", 3), ("kill -9 0", 4)])
def test_a_check_counts_when_sigchld_is_ignored(first_running, check, code):
    env = first_running("import signal", "signal.signal(signal.SIGCHLD, signal.SIG_IGN)")
    assert piped(f"--check '{check}'", b"a\n", **env).code == code


@pytest.mark.parametrize("flag", ["-t", "--idle-timeout"])
def test_a_timeout_ends_a_pattern_that_backtracks(flag):
    assert outcome(f"{flag} 1 --match '{BACKTRACKING}'", typed_ahead="a" * 45 + "!\r").code == 124
    assert piped(f"{flag} 1 --match '{BACKTRACKING}'", b"a" * 45 + b"!\n").code == 124


@pytest.mark.parametrize(
    ("keys", "timeout", "status"), [("a" * 45 + "!\r", 1, "TIMEOUT"), ("ab\r", 60, "OK"), ("!\r", 60, "INVALID")]
)
def test_and_does_so_off_the_main_thread(keys, timeout, status):
    call = f"print(wstrread.read_line(match={BACKTRACKING!r}, timeout={timeout}, tries=1).status.name)"
    with python(
        f"import threading, wstrread; threading.Thread(target=lambda: {call}).start()", typed_ahead=keys
    ) as terminal:
        assert terminal.finish().out == status + "\n"


def test_a_full_disk_leaves_no_half_entry(saved):
    path = saved(["old"])
    done = subprocess.run(
        command(f"--stdin --history {path}"),
        input=b"a longer answer\n",
        capture_output=True,
        env=environment(),
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9, 9)),
    )
    assert (done.stdout, b"history" in done.stderr, path.read_text()) == (b"a longer answer\n", True, "old\n")


@pytest.fixture(scope="module")
def huge(tmp_path_factory):
    path = tmp_path_factory.mktemp("huge") / "lines"
    path.write_bytes(b"first\n" + b"ab\n" * 20_000_000 + b"zebra\n")
    return path


@pytest.mark.parametrize(
    ("flag", "keys", "text"),
    [("--complete-from", "z\t", "zebra"), ("--history", UP, "zebra"), ("--history", ctrl("r") + "f", "first")],
)
def test_a_huge_file_needs_little_memory(huge, flag, keys, text):
    with script(f"ulimit -v 150000; wstrread {flag} {huge} --tries 1 --check 'cat; false'") as terminal:
        assert terminal.type(keys, "\r").finish() == (4, "", f"wstrread: {text}\n")


@pytest.mark.parametrize(("flags", "keys", "code"), [("-t 1", "", 124), ("", ctrl("c"), -signal.SIGINT)])
def test_a_long_walk_through_the_history_can_be_ended(huge, flags, keys, code):
    with start(f"--history {huge} {flags}") as terminal:
        terminal.type((UP * 3 + "\x1b>") * 40 if not keys else UP * 3)
        assert (terminal.send(keys).finish().code, terminal.is_restored) == (code, True)


def test_an_overlong_shift_sequence_is_undecodable():
    result = piped_script("wstrread --encoding iso2022_jp; cat", b"\x1b(((((((((\nrest\n")
    assert (result.out, is_one_error(result, "iso2022_jp")) == ("rest\n", True)


def test_without_a_terminal_the_advice_does_not_eat_the_scripts_next_line():
    result = piped("--tty", b"next\n")
    assert (result.code, is_one_error(result, "WSTRREAD_INPUT=defaults"), "--tty" in result.err) == (3, True, False)


@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("second", ["Киев", "你好", "plain", "é😀"])
@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_a_later_line_of_a_wide_pipe_names_the_encoding_that_works(encoding, second, newline):
    data = f"\ufeffМосква{newline}{second}{newline}".encode(encoding)
    result = piped_script("wstrread; wstrread", data)
    assert (result.code, result.out, is_one_error(result, f"--encoding {encoding}")) == (3, "Москва\n", True)
    for name in (encoding, encoding[:6]):
        assert piped_script(f"wstrread; wstrread --encoding {name}", data) == (0, f"Москва\n{second}\n", "")


def test_the_wrong_byte_order_is_named():
    result = piped("--encoding utf-16-le", "Киев\nrest\n".encode("utf-16-be"))
    assert (result.code, is_one_error(result, "--encoding utf-16-be")) == (3, True)


@pytest.mark.parametrize("data", [b"ab\n\0bad\n", b"ab\ncd\n", b"a\tb\tc\t\n"])
def test_plain_text_is_not_taken_for_utf_16(data):
    assert piped("", data) == (0, data.decode().partition("\n")[0] + "\n", "")


def test_a_system_that_names_no_line_max_has_the_least_that_posix_allows(first_running):
    env = first_running("import os", "os.sysconf = lambda name: -1")
    assert piped("-n -1", b"x" * 3000 + b"\n", **env).out == "x" * 2047 + "\n"
    with python("from wstrread.xcurses import *\nwith initscr(): line = get_wstr()\nprint(line)", env=env) as terminal:
        assert terminal.type("a\r").finish().out == "(0, 'a')\n"


@pytest.mark.parametrize("number", [3, 4, 9])
@pytest.mark.parametrize(("line", "code"), [(b"beta\n", 0), (b"gamma\n", 4)])
def test_a_check_has_the_scripts_descriptors(saved, number, line, code):
    listed = saved(["alpha", "beta"])
    assert piped_script(f"wstrread --check 'grep -qxFf /dev/fd/{number}' {number}<{listed}", line).code == code


def test_a_check_has_none_of_ours():
    count = "ls /dev/fd | wc -l"
    expected = piped_script(count).out.strip()
    assert outcome(f"--tries 1 --check '{count}; false'", "a\r").err == f"wstrread: {expected}\n"
