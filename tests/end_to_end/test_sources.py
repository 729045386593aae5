"""Where input comes from, and lines of pipes and files."""

import os
import subprocess
import sys

import pytest

from wstrread.text.limit import CEILING

from ..support.keys import EOF
from ..support.programs import environment, is_one_error, piped, piped_script, without_terminal
from ..support.terminal import outcome, script


@pytest.mark.parametrize(
    ("source", "out"),
    [
        ("printf 'v=$(wstrread -p Q)\\necho got $v\\n' | sh", "got a\n"),
        ("echo 1 | while read -r n; do echo $n$(wstrread -p Q); done", "1a\n"),
        ("echo rest | { wstrread -p Q --tty; cat; }", "a\nrest\n"),
        ("wstrread -p Q </dev/tty 2>/dev/null", "a\n"),
        ("wstrread -p Q <&- 2>&-", "a\n"),
        ("wstrread -p Q --stdin", "a\n"),
    ],
)
def test_the_person_is_asked(source, out):
    with script(source) as terminal:
        assert terminal.type("a").shows(["Qa"]).type("\r").finish() == (0, out, "")


def test_stdin_is_read_though_there_is_a_terminal():
    with script("echo data | wstrread --stdin -p Q") as terminal:
        assert (terminal.finish().out, terminal.raw) == ("data\n", "")


@pytest.mark.parametrize("source", ["cat {} | (wstrread; cat >{}.rest)", "(wstrread; cat >{}.rest) <{}"])
@pytest.mark.parametrize("newline", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le"])
def test_exactly_one_line_is_taken(tmp_path, source, newline, encoding):
    line, path = " é\u010a\u0a05😀\x7f\\ ", tmp_path / "data"
    path.write_bytes(f"\ufeff{line}{newline}rest".encode(encoding))
    assert piped_script(source.replace("{}", str(path))) == (0, line + "\n", "")
    assert path.with_suffix(".rest").read_bytes() == "rest".encode(encoding)


def test_a_files_mark_holds_for_its_later_lines(tmp_path):
    (tmp_path / "data").write_text("é\r\n日\r\n", "utf-16")
    assert piped_script(f"(wstrread; wstrread; wstrread) <{tmp_path}/data") == (1, "é\n日\n", "")


@pytest.mark.parametrize(
    ("flags", "data", "code", "out"),
    [
        ("", b"no newline", 0, "no newline\n"),
        ("", b"\n", 0, "\n"),
        ("", b"", 1, ""),
        ("", b"\xef\xbb\xbf", 1, ""),
        ("--default x", b"\r\n", 0, "x\n"),
        ("--default x", b"", 1, "x\n"),
        ("--encoding cp1252", b"\x80\n", 0, "€\n"),
        ("--encoding shift_jis", "表\n".encode("shift_jis"), 0, "表\n"),
        ("--encoding utf-16", "é\n".encode("utf-16-le"), 0, "é\n"),
        ("--encoding cp037", "é\nb".encode("cp037"), 0, "é\n"),
        ("--key", b"yes\n", 0, "y\n"),
        ("--key", b"\n", 0, "KEY_ENTER\n"),
        ("-s --confirm -i x --at 99,99", b"a\nb\n", 0, "a\n"),
    ],
)
def test_lines(flags, data, code, out):
    assert piped(flags, data) == (code, out, "")


@pytest.mark.parametrize(
    ("source", "word"),
    [
        ("printf 'caf\\351\\n' | wstrread", "--encoding"),
        ("printf 'a\\0b\\n' | wstrread", "--encoding"),
        ("wstrread </dev/zero", "NUL"),
        ("ulimit -v 400000; yes | tr -d '\\n' | wstrread -n 5", "1,048,576"),
        ("wstrread --tty", "terminal"),
        ("wstrread <&-", "standard input"),
        ("wstrread 0>/dev/null", "standard input"),
        ("echo a | wstrread >&-", "standard output"),
        ("echo a | wstrread >/dev/full", "standard output"),
        ("wstrread --help >/dev/full", "standard output"),
    ],
)
def test_errors(source, word):
    result = piped_script(source)
    assert (result.code, result.out) == (3, "")
    assert is_one_error(result, word)


def test_lines_that_end_in_cr_alone_get_a_warning():
    assert piped("", b"a\rb\n") == (0, "a\rb\n", "")
    result = piped("", b"a\rb\r")
    assert (result.out, is_one_error(result, "CR")) == ("a\rb\n", True)


def test_the_ceiling_is_exact():
    assert piped("", b"x" * CEILING + b"\r\n").out == "x" * CEILING + "\n"
    assert piped("", b"x" * (CEILING + 1) + b"\n").code == 3


def test_past_the_limit_the_rest_is_dropped_with_a_warning():
    result = piped_script("wstrread -n 3 --unit column --json; cat", "日本語\nnext\n".encode())
    assert result.out == '{"status": "OK", "text": "日", "overflow": true}\nnext\n'
    assert is_one_error(result, "dropped")


@pytest.mark.parametrize("flag", ["--timeout", "--idle-timeout"])
def test_timeouts_hold_on_a_pipe(flag):
    source, sink = os.pipe()
    os.write(sink, b"half")
    with open(source), open(sink):
        argv = ["wstrread", "--stdin", "--json", flag, "0.1"]
        done = subprocess.run(argv, stdin=source, capture_output=True, env=environment(), timeout=30)
    assert (done.returncode, done.stdout) == (
        124,
        b'{"status": "TIMEOUT", "text": null, "overflow": false, "typed": "half"}\n',
    )


@pytest.mark.parametrize(
    ("flags", "name"),
    [
        ("-p 'Host: ' --header H", "Host:"),
        ("--dialog --title T --header '\x1b[1mWhich\ndisk?\a'", "Which disk?^G"),
        ("--title Wi-Fi -i x", "Wi-Fi"),
        ("-p Sure? --key", "Sure?"),
    ],
)
def test_a_prompt_that_finds_no_line_left_is_named(flags, name):
    result = piped_script(f"set -e; wstrread {flags}; wstrread {flags}; echo went on", b"a\n", WSTRREAD_INPUT="stdin")
    assert result == (1, "a\n", f'wstrread: standard input has no line left for the prompt "{name}"\n')


@pytest.mark.parametrize("default", ["x", ""])
def test_so_is_one_that_prints_its_default(default):
    result = piped(f"-p Q --default '{default}'", WSTRREAD_INPUT="stdin")
    assert result == (1, default + "\n", 'wstrread: standard input has no line left for the prompt "Q"\n')


@pytest.mark.parametrize(
    ("flags", "out"),
    [
        ("-p ' '", ""),
        ("-p Q --stdin", ""),
        ("-p Q --stdin --default x", "x\n"),
        ("--default x", "x\n"),
        ("-p Q --status", "WEOF\n"),
        ("-p Q --json", '{"status": "WEOF", "text": null, "overflow": false}\n'),
    ],
)
def test_not_if_it_has_no_name_or_expects_the_end(flags, out):
    assert piped(flags, WSTRREAD_INPUT="stdin") == (1, out, "")


@pytest.mark.parametrize("source", [None, "stdin"])
def test_nor_at_ctrl_d(source):
    assert outcome("-p Q", EOF, env={"WSTRREAD_INPUT": source}) == (1, "", "")


def test_nor_by_read_line():
    source = "import wstrread; r = wstrread.read_line('Q'); print(r.status.name, r.error, r.warnings)"
    assert without_terminal([sys.executable, "-c", source], WSTRREAD_INPUT="stdin") == (0, "WEOF None ()\n", "")
