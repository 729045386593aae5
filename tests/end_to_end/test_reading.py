"""Keys in, result out."""

import json
import signal
import sys
import termios

import pytest

import wstrread

from ..support.keys import DOWN, EOF, ERASE, ESC, F1, FAMILY, KILL, LEFT, UP, alt, ctrl
from ..support.programs import is_one_error, piped, without_terminal
from ..support.terminal import answer, outcome, start


@pytest.mark.parametrize(
    ("flags", "keys", "text", "beeps"),
    [
        ("", "", "", 0),
        ("", " \\n\t" + ctrl("s") + ctrl("o") + " ", " \\n\t\x13\x0f ", 0),
        ("", "a" + FAMILY + ERASE + "ที่" + LEFT, "aที", 0),
        ("", "a" + DOWN + F1 + "b" + ESC, "ab", 3),
        ("-n 40", "x" * 42, "x" * 40, 2),
        ("-n -1", "x" * 2048, "x" * 2047, 1),
        ("-n 3 --unit byte", "é日a", "éa", 1),
        ("--no-keypad", LEFT, LEFT, 0),
        ("--left-kills", "ab" + LEFT + "c", "c", 0),
        ("--erase '#' --kill ^x", "a" + ctrl("x") + "bc#" + KILL, "b" + KILL, 0),
        ("-n 0 --bell none", "a", "", 0),
    ],
    ids=lambda value: str(value)[:20],
)
def test_answers(flags, keys, text, beeps):
    assert answer(flags, keys) == (text, beeps)


def test_the_ttys_own_characters_apply():
    chars = {termios.VERASE: b"#", termios.VKILL: b"@", termios.VEOL: b";", termios.VWERASE: b"\0"}
    assert outcome("", "x@ab#" + ctrl("w") + ";", chars=chars) == (0, "a\x17\n", "")


@pytest.mark.parametrize("key", [ctrl("c"), "\r"])
def test_literal_next_takes_what_the_tty_would_act_on(key):
    with start() as terminal:
        terminal.type(ctrl("v")).until(lambda: not terminal.sends_signals)
        terminal.type(key).until(lambda: terminal.sends_signals)
        assert terminal.type("\r").finish().out == key + "\n"


@pytest.mark.parametrize(
    ("flags", "keys", "code", "out"),
    [
        ("", EOF, 1, ""),
        ("", "ab" + EOF, 0, "ab\n"),
        ("--status", EOF, 1, "WEOF\n"),
        ("--status", "\r", 0, "OK\t\n"),
        ("--status --default x", EOF, 1, "WEOF\tx\n"),
        ("-t 0.2", "", 124, ""),
        ("--idle-timeout 0.2 --status --default x", "", 124, "TIMEOUT\tx\n"),
        ("--key", "語", 0, "語\n"),
        ("--key", "\t", 0, "\t\n"),
        ("--key", "\r", 0, "KEY_ENTER\n"),
        ("--key", ESC, 0, "KEY_ESCAPE\n"),
        ("--key", ERASE, 0, "KEY_BACKSPACE\n"),
        ("--key", alt("x") + UP, 0, "KEY_UP\n"),
        ("--key", "\x1b[1;2P", 0, "KEY_F(13)\n"),
        ("--key", EOF, 1, ""),
    ],
)
def test_endings(flags, keys, code, out):
    assert outcome(flags, keys) == (code, out, "")


@pytest.mark.parametrize(
    ("flags", "keys", "fields"),
    [
        ("-n 3", '"é\x9b!\r', {"status": "OK", "text": '"é\x9b', "overflow": True}),
        ("", EOF, {"status": "WEOF", "text": None, "overflow": False}),
        ("-t 0", "ab", {"status": "TIMEOUT", "text": None, "overflow": False, "typed": "ab"}),
        ("-t 0 -s", "ab", {"status": "TIMEOUT", "text": None, "overflow": False}),
        ("--at 99,0", "", {"status": "ERR", "text": None, "overflow": False}),
    ],
)
def test_json(flags, keys, fields):
    out = outcome("--json " + flags, typed_ahead=keys).out
    assert json.loads(out) == fields
    assert out[:-1].isprintable()


def test_the_timeout_holds_while_keys_keep_coming():
    with start("-t 0.5 -s -n 1 --bell none") as terminal:
        terminal.until(lambda: not terminal.send("x" * 100).child.isalive())
        assert terminal.finish().code == 124


def test_return_on_resize():
    with start("--on-resize return") as terminal:
        assert terminal.type("ab").resize(20, 60).finish() == (5, "ab\n", "")
        assert terminal.rows == ["ab"]


def test_a_resize_signal_alone_does_not_disturb():
    with start() as terminal:
        terminal.type("a").child.kill(signal.SIGWINCH)
        assert terminal.type("b\r").finish().out == "ab\n"


@pytest.mark.parametrize(("flags", "env"), [("--bell visible", {}), ("", {"WSTRREAD_BELL": "visible"})])
def test_visible_bell(flags, env):
    with start("-n 0 " + flags, env=env) as terminal:
        terminal.type("a\r").finish()
        assert "\x1b[?5h\x1b[?5l" in terminal.raw
        assert terminal.beeps == 0


@pytest.mark.parametrize("flags", ["--at 0,80", "--at -1,0", "--window 25,1,0,0", "--window 2,2,0,0 --border"])
def test_off_the_screen_is_an_error_before_anything_is_drawn(flags):
    with start(flags) as terminal:
        result = terminal.finish()
        assert (result.code, result.out, terminal.raw) == (3, "", "")
        assert is_one_error(result, flags.split()[-1 if "border" in flags else 0])


def test_help_and_version():
    result = without_terminal([sys.executable, "-m", "wstrread", "--help"])
    assert result.code == 0
    assert all(heading in result.out for heading in ("Usage: wstrread", "Most used:", "Examples:", "Exit status:"))
    assert piped("--version") == (0, f"wstrread {wstrread.__version__}\n", "")
