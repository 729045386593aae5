"""An --initial text that breaks -n or --allow."""

import json

import pytest

from wstrread import read_line
from wstrread.text.limit import CEILING

from ..support.keys import ERASE, ESC, KILL, alt, ctrl
from ..support.programs import is_one_error, piped
from ..support.terminal import answer, outcome, python, script, start

REASON = "! part of the starting text was left out"
HOST = "-n 8 --allow '[a-z0-9-]' -i web-1.example.org"


@pytest.mark.parametrize(
    ("flags", "text", "overflow", "cause"),
    [
        (HOST, "web-1exa", True, "limit of 8"),
        ("-n 4 --allow '[a-z]' -i a.b.c.d", "abcd", False, "not allowed"),
        ("--allow '[a-z\u0301]' -i ae\u0301E\u0301b", "ae\u0301b", False, "not allowed"),
        ("-n 5 --unit column -i 東京都", "東京", True, "limit of 5"),
        ("-n 3 --unit byte -i éé", "é", True, "limit of 3"),
        ("-n 1 --unit grapheme -i 🇯🇵🇬🇷", "🇯🇵", True, "limit of 1"),
        ("-n 0 -i a", "", True, "limit of 0"),
        ("-n 2 --trim -i 'a b'", "a", True, "limit of 2"),
    ],
)
def test_it_is_fitted_as_a_paste_and_enter_typed_ahead_gets_a_warning(flags, text, overflow, cause):
    result = outcome(f"{flags} --json", typed_ahead="\r")
    assert json.loads(result.out) == {"status": "OK", "text": text, "overflow": overflow}
    assert is_one_error(result, "starting text", cause)


@pytest.mark.parametrize("flags", ["", "-e", "--width 20", "--fullscreen", "--dialog"])
def test_the_person_is_told_until_the_first_edit(flags):
    with start(f"-p 'Host: ' {HOST} --error no --tries 1 {flags}") as terminal:

        def shows(text):
            return any(text in row for row in terminal.rows)

        terminal.until(lambda: shows(REASON) and shows("Host: web-1exa"))
        terminal.type(ERASE).until(lambda: not shows(REASON))
        assert (terminal.type("\r").finish(), terminal.beeps) == ((0, "web-1ex\n", ""), 1)


def test_the_reason_does_not_stay_on_the_screen():
    with start(f"-p 'Host: ' {HOST}") as terminal:
        terminal.shows(["Host: web-1exa", REASON], (0, 14)).type("\r").finish()
        assert terminal.rows == ["Host: web-1exa"]


@pytest.mark.parametrize("inside_emacs", [None, "29.1,comint"])
def test_a_dumb_terminal_gets_the_reason_and_the_prompt_again(inside_emacs):
    with script(f"wstrread -p 'Host: ' {HOST}", env={"TERM": "dumb", "INSIDE_EMACS": inside_emacs}) as terminal:
        terminal.shows(["Host: web-1exa", REASON, "Host: web-1exa"])
        assert terminal.type("\n").finish().out == "web-1exa\n"


@pytest.mark.parametrize(
    ("flags", "keys"),
    [("-e", KILL + "x" + ctrl("_") * 5), ("-e", KILL + alt("r")), ("--confirm", KILL + "a\rb\r" + "\rweb-1exa")],
    ids=["undo", "revert", "confirm"],
)
def test_going_back_gives_the_fitted_text(flags, keys):
    result = outcome(f"{HOST} {flags}", keys + "\r")
    assert (result.out, is_one_error(result, "starting text")) == ("web-1exa\n", True)


@pytest.mark.parametrize(("flags", "keys", "code"), [("--cancel", ESC, 6), ("-t 0", "", 124)])
def test_with_no_answer_there_is_no_warning(flags, keys, code):
    assert outcome(f"{HOST} {flags}", keys) == (code, "", "")


def test_auto_accept_does_not_take_it_for_typed_text():
    assert outcome(f"{HOST} --auto-accept", ERASE + "z") == (0, "web-1exz\n", "")


def test_a_text_that_just_fits_gets_no_beep_and_no_warning():
    assert answer("-n 3 --allow '[a-z\n]' -i 'a\nb'", "") == ("a\nb", 0)


@pytest.mark.parametrize("line", ["db", ""])
def test_a_piped_line_replaces_it_in_silence(line):
    result = piped(f"{HOST} --json", line.encode() + b"\n")
    assert (json.loads(result.out), result.err) == ({"status": "OK", "text": line, "overflow": False}, "")


@pytest.mark.parametrize("rule", ["--max 4", "--allow [1-4]"])
@pytest.mark.parametrize(("flags", "source"), [("-s", ""), ("--mask x", ""), ("--range 1..", ""), ("", "defaults")])
def test_where_it_is_a_usage_error(rule, flags, source):
    code, out, err = piped(f"-i 12345 {rule} {flags}", b"1\n", WSTRREAD_INPUT=source)
    assert (code, out, "--initial" in err, rule.split()[0] in err, "12345" in err) == (2, "", True, True, False)


def test_beyond_the_ceiling_it_is_a_bad_argument():
    with pytest.raises(ValueError, match="initial is longer than the ceiling"):
        read_line(initial="x" * (CEILING + 1), limit=5)


def test_read_line_has_the_warning_in_its_result():
    source = "import wstrread; r = wstrread.read_line(initial='abc', limit=2); print(r.text, r.overflow, *r.warnings)"
    with python(source, typed_ahead="\r") as terminal:
        warning = "part of the starting text was left out, since it is longer than the limit of 2"
        assert terminal.finish() == (0, f"ab True {warning}\n", "")
