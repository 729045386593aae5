"""Defaults, masks, confirmation and validation."""

import os
import signal
import subprocess
from pathlib import Path

import pytest

from ..support.keys import EOF, ERASE, HOME, LEFT, UP, ctrl
from ..support.programs import command, environment, is_one_error, piped
from ..support.terminal import answer, outcome, start

anywhere = pytest.mark.parametrize("where", ["", "--fullscreen"])


@anywhere
@pytest.mark.parametrize(
    ("flags", "keys", "text", "beeps"),
    [
        ("--default main", "x" + ERASE, "main", 0),
        ("--default main --required", "", "main", 0),
        ("--default bad --match '[0-9]'", "\r1", "1", 1),
        ("--placeholder hint", "", "", 0),
        ("-i ab -n 3", "cd" + ERASE * 2, "a", 1),
        ("--allow '\\d'", "1a٢", "1٢", 1),
        ("--match 'a|ab'", "abc\r" + ERASE, "ab", 1),
        ("--confirm", "a\ra", "a", 0),
        ("--confirm -i x", "a\rb\rc\rxc", "xc", 1),
        ("--confirm --default x", "\r", "x", 0),
        ("--mask • --confirm --required", "\rab\rab", "ab", 1),
        ("--check 'grep -q é'", "e\ré", "eé", 1),
        ("-e --width 4", "0123456789" + HOME + "x", "x0123456789", 0),
    ],
)
def test_answers(flags, keys, text, beeps, where):
    assert answer(f"{flags} {where}", keys) == (text, beeps)


@pytest.mark.parametrize(
    ("flags", "keys", "code", "out"),
    [
        ("-n 2 --auto-accept --match 12", "13" + ERASE + "2", 0, "12\n"),
        ("-n 2 --auto-accept --confirm", "1212", 0, "12\n"),
        ("-n 0 --auto-accept", "", 0, "\n"),
        ("-n 0 --auto-accept --required", "", 4, ""),
        ("--required", EOF, 1, ""),
        ("--match 1", "a" + EOF + ERASE + "1" + EOF, 0, "1\n"),
        ("--confirm", "a\r" + EOF, 1, ""),
        ("--confirm --tries 1 --status", "a\rb\r", 4, "INVALID\n"),
        ("--key --allow '[yn]'", "x" + UP + "\rn", 0, "n\n"),
        ("--key --allow '[yn]' --default y", "\r", 0, "y\n"),
        ("--key --match 'KEY_(UP|DOWN)'", LEFT + UP, 0, "KEY_UP\n"),
    ],
)
def test_endings(flags, keys, code, out):
    assert outcome(flags, keys)[:2] == (code, out)


def test_the_default_is_grey_until_it_is_the_answer():
    with start("-p '> ' --default main") as terminal:
        terminal.shows(["> main"], (0, 2))
        assert "\x1b[38;5;243m" in terminal.raw
        assert terminal.screen.buffer[0][2].fg == "767676"
        terminal.type("x").shows(["> x"]).type(ERASE + "\r").finish()
        assert (terminal.rows, terminal.screen.position) == (["> main"], (1, 0))


@anywhere
@pytest.mark.parametrize(
    ("flags", "reason"),
    [
        ("--match '[0-9]'", "the answer is not in the expected form (pattern: [0-9])"),
        ("--match 1 --error 'one, please'", "one, please"),
        ("--check 'grep -q 1 || { printf \"no\\033[2J\\nmore\" >&2; false; }'", "no^[[2J"),
        ("--check 'grep -q 1'", "the answer was not accepted"),
    ],
)
def test_the_reason_stands_under_the_field_until_the_next_edit(flags, reason, where):
    with start(f"-p '> ' {flags} {where}") as terminal:
        terminal.type("x\r").shows(["> x", "! " + reason], (0, 3)).type(ERASE).shows([">"], (0, 2))
        assert terminal.type("1\r").finish() == (0, "1\n", "")


def test_confirmation_says_what_it_wants():
    with start("--mask '*' --confirm -p '> '") as terminal:
        terminal.type("ab\r").shows([">", "type it again to confirm"]).type("a").shows_row("> *")
        assert terminal.type("\r").shows([">", "! the two answers do not match"]).beeps == 1


@pytest.mark.parametrize("check", ["nonesuch", "/dev/null", "if"])
def test_a_check_that_cannot_run_is_an_error(check):
    result = outcome(f"--check {check}", "a\r")
    assert (result.code, result.out, is_one_error(result, "--check")) == (3, "", True)


@pytest.mark.parametrize(
    ("check", "code"),
    [("true", 0), ("wc -c", 0), ("sleep 60 & true", 0), ("exit 2", 4), ("yes | head -c 9999999; false", 4)],
)
def test_a_check_may_do_as_it_likes_with_a_long_answer(check, code):
    assert piped(f"--check '{check}'", b"x" * 300_000).code == code


@pytest.mark.parametrize("flags", ["--required", "--match x", "--check false"])
def test_piped_input_has_one_try(flags):
    result = piped(flags + " --tries 3 --error why", b"\nx\n")
    assert result == (4, "", "wstrread: why\n")


def test_piped_input_must_be_allowed():
    assert piped("--allow '[0-9]'", b"1a\n").code == 4


def test_keys_typed_during_a_check_are_kept_and_not_echoed(tmp_path):
    os.mkfifo(tmp_path / "gate")
    with start(f"--check 'grep -q b || {{ read _ <{tmp_path}/gate; false; }}'") as terminal:
        terminal.type("a\r").shows(["a"]).send("b").until(lambda: terminal.queued)
        terminal.pump()
        assert terminal.rows == ["a"]
        (tmp_path / "gate").write_text("\n")
        assert terminal.type("\r").finish().out == "ab\n"


class SlowCheck:
    """A check whose child holds a pipe open for as long as it lives."""

    def __init__(self, folder):
        self._path = Path(folder, "alive")
        os.mkfifo(self._path)
        self.flags = f"--check 'sleep 600 >{self._path}; true'"

    def __enter__(self):
        self._pipe = self._path.open()

    def __exit__(self, *_):
        with self._pipe:
            assert self._pipe.read() == ""


@pytest.mark.parametrize(("flags", "keys", "code"), [("-t 2", "", 124), ("", ctrl("c"), -signal.SIGINT)])
def test_a_slow_check_is_ended_with_us(tmp_path, flags, keys, code):
    check = SlowCheck(tmp_path)
    with start(f"{check.flags} {flags}", typed_ahead="a\r") as terminal, check:
        assert terminal.send(keys).finish() == (code, "", "")
        assert terminal.is_restored


def test_a_slow_check_on_piped_input_is_ended_too(tmp_path):
    check = SlowCheck(tmp_path)
    with subprocess.Popen(command(check.flags + " --stdin"), stdin=subprocess.PIPE, env=environment()) as process:
        process.stdin.write(b"a\n")
        process.stdin.flush()
        with check:
            process.terminate()
    assert process.returncode == -signal.SIGTERM
