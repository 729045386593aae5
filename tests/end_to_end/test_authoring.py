"""Backing out, numbers, trimming, countdowns, dialogs and unattended runs."""

import json
import sys

import pytest

from wstrread.text.limit import CEILING

from ..support.keys import ERASE, ESC, KILL, LEFT, UP, ctrl, paste
from ..support.programs import is_one_error, piped, piped_script, without_terminal
from ..support.terminal import answer, outcome, python, script, start

everywhere = pytest.mark.parametrize(("where", "term"), [("", "xterm"), ("--border", "xterm"), ("", "dumb")])


@everywhere
@pytest.mark.parametrize("key", [ESC, ctrl("g"), "\x1b[27u"])
@pytest.mark.parametrize("flags", ["", "-e", "-s --confirm", "--key --allow y"])
def test_cancel(flags, key, where, term):
    result = outcome(f"--cancel --status --default y {flags} {where}", "a", key, env={"TERM": term})
    assert result == (6, "CANCEL\n", "")


def test_after_a_cancel_the_script_goes_on_with_the_keys_that_follow():
    with script("wstrread -s --cancel -p Q --json; read -r next; echo $next") as terminal:
        cancelled, following = terminal.send("a" + ctrl("g") + "next\r").finish().out.splitlines()
        assert (json.loads(cancelled), following) == ({"status": "CANCEL", "text": None, "overflow": False}, "next")
        assert terminal.rows == ["Q (cancelled)"]


@pytest.mark.parametrize(
    ("flags", "keys", "text", "beeps"),
    [
        ("--cancel", "ab" + LEFT + ctrl("v") + ctrl("g"), "a\a", 0),
        ("--range 1..65535", "0\r" + KILL + "１２\r" + KILL + "+080", "80", 2),
        ("--range 1..9 --confirm", "07\r7", "7", 0),
        ("--range 1..9 --default 03", "", "3", 0),
        ("--range 1..99 --match 80 --check 'grep -qx 80' --confirm", "80 \r" + paste(" 80"), "80", 0),
        ("--range 1..9 --default 3", " \r" + KILL + "4", "4", 1),
        ("--trim -s", paste("\ufeff\u00a0a b\u200b\t"), "a b", 0),
        ("--trim -s -n 6", paste("   abcdef"), "abcdef", 0),
        ("--trim -n 5 --range 1..65535", paste(" 54321"), "54321", 0),
        ("--trim -n 4 --confirm --dialog", paste(" abcd") + "\r" + paste("\tabcd"), "abcd", 0),
        ("--trim --required --default d", "  ", "d", 0),
        ("--dialog -i wg0", LEFT + "x", "wgx0", 0),
        ("--dialog --mask '*' --confirm-prompt Again --countdown -t 1m", "a\rb\rc\rc", "c", 1),
    ],
)
def test_answers(flags, keys, text, beeps):
    assert answer(flags, keys) == (text, beeps)


@pytest.mark.parametrize(
    ("bounds", "line", "said"),
    [
        ("-5..5", "-0", "0"),
        ("-5..5", "-05", "-5"),
        ("0..", "9" * 5000, "9" * 5000),
        ("..", "1_0", "enter a whole number"),
        ("1..65535", " 80", "80"),
        ("-9..9", "\t-08\u00a0\u3000", "-8"),
        ("1..65535", "8 0", "enter a whole number from 1 to 65535"),
        ("..", "- 8", "enter a whole number"),
        ("..", " ", "enter a whole number"),
        ("1..", "", "enter a whole number, 1 or more"),
        ("..9", "9" * 5000, "enter a whole number, 9 or less"),
    ],
    ids=lambda value: value[:12],
)
def test_range(bounds, line, said):
    result = piped(f"--range={bounds}", f"{line}\n".encode())
    assert result == ((4, "", f"wstrread: {said}\n") if said.startswith("enter") else (0, said + "\n", ""))


@pytest.mark.parametrize(("limit", "text"), [(5, "22 "), (5, " 22"), (5, " 022 "), (-1, "22\u00a0")])
def test_a_number_that_fits_its_limit_may_have_spaces_around_it(limit, text):
    flags = f"--range 1.. -n {limit} --tries 1"
    results = [outcome(flags, text + "\r"), outcome(flags, paste(text) + "\r"), piped(flags, f"{text}\n".encode())]
    assert results == [(0, "22\n", "")] * 3


@pytest.mark.parametrize("accepting", ["", "--auto-accept"])
@pytest.mark.parametrize("text", [" 54321", "1000 000"])
def test_a_space_beside_a_number_that_was_cut_may_mean_lost_digits(text, accepting):
    flags = f"--range 1.. -n 5 --tries 1 {accepting}"
    for keys in (text, paste(text)):
        assert outcome(flags, keys + "\r") == (4, "", "wstrread: enter a whole number, 1 or more\n")
    assert piped(flags, text.encode() + b"\n")[:2] == (4, "")


def test_a_second_enter_does_not_accept_a_number_that_was_cut():
    assert outcome("--range 1.. -n 5 --tries 2", " 54321\r\r")[:2] == (4, "")


def test_nor_does_the_history_bring_one_in(saved):
    assert outcome(f"--range 1.. -n 5 --tries 1 --history {saved([' 54321'])}", UP + "\r")[:2] == (4, "")


def test_without_a_limit_the_ceiling_does_not_make_spaces_count():
    assert answer("--range 1..", paste("1" * (CEILING + 1)) + KILL + "22 ", emulates=False) == ("22", 1)


def test_a_piped_line_is_trimmed_before_the_limit_and_allow():
    assert piped("--trim -n 2 --allow '[0-9]'", b"  42 \n") == (0, "42\n", "")


@pytest.mark.parametrize("term", ["xterm", "dumb"])
def test_a_timeout_is_seen_coming_and_going(term):
    with start("-p 'Host: ' --idle-timeout 2 --countdown", env={"TERM": term}, typed_ahead="exa") as terminal:
        assert terminal.finish().code == 124
        assert terminal.rows[-1].endswith("Host: exa (timed out)")
        assert "2s" in terminal.raw


@everywhere
def test_the_second_prompt_shows_no_english(where, term):
    flags = f"-s -p Passwort: --confirm-prompt Nochmal: --error verschieden {where}"
    with start(flags, env={"TERM": term}) as terminal:
        terminal.type("a\r").until(lambda: "Nochmal:" in "".join(terminal.rows))
        terminal.type("b\r").until(lambda: "! verschieden" in "".join(terminal.rows))
        assert terminal.type("c\r", "c\r").finish().out == "c\n"
        assert not any(word in terminal.raw for word in ("again", "match"))


def test_on_a_dumb_terminal_a_dialog_is_lines_of_text():
    with start("--dialog --title Setup --header Host -p '> '", env={"TERM": "dumb"}) as terminal:
        assert terminal.type("ab" + ERASE).shows(["Setup", "Host", "> a"]).type(ESC).finish().code == 6
        assert "\x1b" not in terminal.raw


def test_where_there_is_no_other_screen_a_box_is_cleared():
    with start("--dialog", env={"TERM": "screen"}) as terminal:  # the emulated screen ignores the switch
        assert (terminal.type("a\r").finish().out, terminal.rows) == ("a\n", [])


def test_in_vi_mode_the_dialog_names_the_key_that_cancels(saved):
    with start("--dialog", env={"INPUTRC": saved(["set editing-mode vi"])}) as terminal:
        terminal.until(lambda: "Ctrl-G Cancel" in "".join(terminal.rows))
        assert terminal.type("ab", ESC + "x", "\r").finish().out == "a\n"


@pytest.mark.parametrize(
    ("flags", "out"),
    [
        ("--default 8 --tty", "8\n0"),
        ("--default 8 -i ' 07' --trim --range 1..9 --stdin", "7\n0"),
        ("--default '' --dialog", "\n0"),
        ("--default x --check false", "4"),
        ("", "3"),
    ],
)
def test_unattended_defaults_read_nothing(flags, out):
    result = piped_script(f"wstrread {flags}; echo $?; cat", b"rest\n", WSTRREAD_INPUT="defaults")
    assert result.out == f"{out}\nrest\n"


def test_unattended_defaults_leave_the_terminal_alone_and_name_the_prompt_that_has_none():
    with start("-p '\x1b[1mUser name\x1b[m: '", env={"WSTRREAD_INPUT": "defaults"}) as terminal:
        assert (is_one_error(terminal.finish(), '"User name:"'), terminal.raw) == (True, "")


def test_unattended_stdin_gives_way_to_tty():
    with script("echo piped | { wstrread; wstrread --tty -p Q; }", env={"WSTRREAD_INPUT": "stdin"}) as terminal:
        assert terminal.shows(["Q"]).type("typed\r").finish().out == "piped\ntyped\n"


def test_the_library_takes_the_same_options():
    calls = "read_line(range=(1, None), trim=True), read_line(range='..9', dialog=True, title='T')"
    with python(f"from wstrread import *\nprint([(r.status.name, r.text) for r in ({calls})])") as terminal:
        assert terminal.send(" 080\r1" + ctrl("g")).finish().out == "[('OK', '80'), ('CANCEL', None)]\n"


@pytest.mark.parametrize(
    ("flags", "reason"),
    [
        ("--match '.{8,}' --match '.*2'", "pattern: .{8,}"),
        ("--match '..' --match '.*b' --match x", "pattern: .*b"),
        ("--check 'echo one; false' --check true", "one"),
        ("--check true --check 'echo two; false' --check 'echo three; false'", "two"),
        ("--check 'echo one; false' --match x", "pattern: x"),
        ("--range 1..9 --range 5..99", "from 5 to 9"),
        ("--allow '[0-1]' --allow '[0-9]'", "must match [0-1]"),
    ],
)
def test_each_repeated_rule_applies_and_the_first_rejection_is_the_reason(flags, reason):
    result = piped(flags, b"12\n")
    assert (result.code, result.out, reason in result.err) == (4, "", True)


def test_an_answer_that_all_rules_accept_reaches_each_check():
    rules = "--match .. --match '1.' --range 1.. --range ..12 --check 'grep -q 12' --check 'grep -qx 12'"
    assert piped(rules, b"12\n") == (0, "12\n", "")


def test_a_piped_number_that_the_limit_cuts_is_no_answer():
    result = piped("--range 1..100 -n 3", b"1000\n")
    assert (result.code, result.out, is_one_error(result, "limit of 3")) == (4, "", True)
    assert piped("--range 1..100 -n 3 --trim", b" 100 \n") == (0, "100\n", "")


@pytest.mark.parametrize(("line", "code", "out"), [(b"42   \n", 0, "42\n"), (b"42\t\n", 0, "42\n"), (b"42 1\n", 4, "")])
def test_a_piped_number_that_loses_only_blanks_is_whole(line, code, out):
    assert piped("--range 1..99 -n 2", line)[:2] == (code, out)


@pytest.mark.parametrize("flags", ["", "--auto-accept", "--default 1", "--match 80 --check 'grep -qx 80'"])
@pytest.mark.parametrize("line", ["80      ", " 080    ", "   80 ", "80\t\u3000\u3000\u3000"])
def test_so_is_one_that_keeps_other_blanks(line, flags):
    result = piped(f"-n 5 --range 1..65535 --json {flags}", line.encode() + b"\n")
    assert json.loads(result.out) == {"status": "OK", "text": "80", "overflow": True}
    assert is_one_error(result, "dropped")


@pytest.mark.parametrize(
    ("flags", "line"), [("--default 1", " " * 8), ("", "8 0     "), ("", "80     1"), ("--allow '[0-9]'", "80      ")]
)
def test_but_padding_makes_no_other_line_an_answer(flags, line):
    assert piped(f"-n 5 --range 1..65535 {flags}", line.encode() + b"\n")[:2] == (4, "")


def test_the_limit_and_allow_do_not_apply_to_the_default():
    flags = "-n 2 --allow '[0-9]' --default none"
    assert (piped(flags, b"\n"), outcome(flags, "\r")) == ((0, "none\n", ""),) * 2


@pytest.mark.parametrize(
    ("flags", "code", "out"), [("", 0, "\n"), ("--default d", 0, "d\n"), ("--required", 4, ""), ("--key", 0, "\n")]
)
def test_unattended_an_empty_initial_is_an_empty_line(flags, code, out):
    assert piped(f"-i '' {flags}", WSTRREAD_INPUT="defaults")[:2] == (code, out)


@pytest.mark.parametrize("term", ["xterm", "dumb"])
@pytest.mark.parametrize(
    ("flags", "row"),
    [
        ("--default y", "Go? y (end of input)"),
        ("--default y -e --placeholder yes", "Go? y (end of input)"),
        ("--default y --key", "Go? y (end of input)"),
        ("--default y -s", "Go?"),
        ("", "Go?"),
    ],
)
def test_a_default_after_ctrl_d_does_not_look_accepted(flags, row, term):
    with start(f"-p 'Go? ' {flags}", env={"TERM": term}) as terminal:
        assert (terminal.type(ctrl("d")).finish().code, terminal.rows) == (1, [row])


@pytest.mark.parametrize(
    ("flags", "name"),
    [
        ("-p 'Port: ' --header H --title T", "Port:"),
        ("-p '\x1b[1m \x1b[m' --header 'Which\n  port?' --title T", "Which port?"),
        ("--title '\x1b[1mSet\aup'", "Set^Gup"),
    ],
)
@pytest.mark.parametrize(
    ("rule", "source"),
    [
        ("--range 1..9 --stdin", None),
        ("--range 1..9", "defaults"),
        ("--range 1.. -n 1", "stdin"),
        ("--allow 2", "stdin"),
    ],
)
def test_with_nobody_to_ask_a_rejection_names_its_prompt(flags, name, rule, source):
    result = piped(f"{flags} {rule} --error 'no port' --default 10", b"10\n", WSTRREAD_INPUT=source)
    assert result == (4, "", f'wstrread: no port; rejected at the prompt "{name}"\n')


@pytest.mark.parametrize(
    ("reason", "link"),
    [
        *(
            (text, " Rejected")
            for text in ("Give a port.", "Which?", "No!", 'Say "yes."', "必須です。", "पोर्ट दें।", "لماذا؟")
        ),
        *((text, "; rejected") for text in ("give a port", 'add an "@"', "no match (pattern: ab?)", "use 0%", '"')),
    ],
)
def test_the_name_starts_a_sentence_of_its_own_after_a_reason_that_is_one(reason, link):
    result = piped(f"--stdin -p Port: --required --error '{reason}'", b"\n")
    assert result.err == f'wstrread: {reason}{link} at the prompt "Port:"\n'


def test_the_name_is_in_nothing_but_that_line():
    result = piped("--stdin -p Q --required --json", b"\n")
    assert result.out == '{"status": "INVALID", "text": null, "overflow": false}\n'
    assert outcome("-p Q --required --tries 1", "\r").err == "wstrread: an answer is required\n"
    source = "import wstrread; print(wstrread.read_line('Q', required=True, stdin=True).error)"
    assert without_terminal([sys.executable, "-c", source], b"\n").out == "an answer is required\n"
