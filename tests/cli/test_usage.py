"""Bad flags, and flags that do not go together."""

import itertools
import shlex

import pytest

from wstrread.asking.option_rules import check_usage
from wstrread.asking.options import Options
from wstrread.cli.flags import COMMAND, spell_flag
from wstrread.errors import OptionError

from ..support.programs import piped


@pytest.mark.parametrize(
    "flags",
    [
        "-n many",
        "-n 1048577",
        "--unit word",
        "--at 1",
        "--at a,b",
        "--window -1,1,0,0",
        "-t -1",
        "--idle-timeout nan",
        "--width 0",
        "--tries 0",
        "--erase ^1",
        "--kill ^M",
        "--mask ab",
        "--mask '\t'",
        "--match '('",
        "--allow '[{'",
        "--allow '[[:digit:]]'",
        "--check ''",
        "--encoding rot13",
        "--encoding nonesuch",
        "--complete-from missing",
        "--auto-accept",
        "--json --status",
        "--stdin --tty",
        "--erase x --kill x",
        "--noecho --history file",
        "--mask x --complete-path",
        "--key --edit",
        "--no-keypad --edit",
        "--encoding bz2",
        "--encoding zlib",
        "--timeout 5x",
        "--timeout -1s",
        "--range 5",
        "--range 9..1",
        "--range 1..2 --range 3..4",
        "--range x --range 3..4",
        "--allow a --allow b",
        "--match '(' --match a",
        "--check '' --check true",
        "--range １..９",
        "--countdown",
        "--allow 0-9",
        "--allow ''",
        "--allow KEY_UP",
        "--dialog --key",
        "--dialog --window 5,9,0,0",
        "--cancel --no-keypad",
        "--trim --key",
    ],
)
def test_a_usage_error_names_the_flags(flags, tmp_path):
    code, out, err = piped(flags, b"a\n", cwd=tmp_path)
    assert (code, out) == (2, "")
    assert all(word in err.split("Error:")[1] for word in shlex.split(flags) if word.startswith("--"))


@pytest.mark.parametrize("name", ["WSTRREAD_BELL", "WSTRREAD_INPUT"])
def test_a_bad_variable_is_named(name):
    code, _, err = piped("", **{name: "loud"})
    assert (code, name in err) == (2, True)


@pytest.mark.parametrize(
    ("flags", "advice"),
    [
        ("'Name: '", "-p TEXT"),
        ("name", "var=$(wstrread)"),
        ("-r", "backslashes"),
        ("-rs", "backslashes"),
        ("--password", "--mask"),
        ("--value=x", "-i TEXT"),
        ("--char-limit 4", "-n N"),
        ("--allow 0-9", "[0-9]"),
        ("--key --allow yes", "no key"),
        ("--allow '[[:upper:]]'", "[A-Z]"),
        ("--match '[_[:space:]]+'", "\\s"),
    ],
)
def test_a_habit_from_another_tool_gets_our_spelling(flags, advice):
    code, _, err = piped(flags)
    assert (code, advice in err) == (2, True)


@pytest.mark.parametrize(("flags", "data"), [("--allow '[\\U0001f600]'", "😀"), ("--key --allow 'KEY_.*'", "")])
def test_a_pattern_that_few_keys_match_is_no_error(flags, data):
    assert piped(flags, data.encode() + b"\n").code == 0


@pytest.mark.parametrize(("time", "seconds"), [("2.5", 2.5), ("250ms", 0.25), ("5s", 5), ("2m", 120), ("1.5h", 5400)])
def test_times_may_have_a_unit(time, seconds):
    given = COMMAND.make_context("wstrread", ["-t", time, "--idle-timeout", time]).params
    assert (given["timeout"], given["idle_timeout"]) == (seconds, seconds)


def test_a_usage_error_holds_no_raw_control():
    assert "\x1b" not in piped("'\x1b]0;title\a'").err


SAMPLES = {
    "limit": 3, "unit": "byte", "echo": False, "keypad": False, "erase": "#", "kill": "@", "bell": "none",
    "on_resize": "return", "window": (5, 9, 0, 0), "at": (1, 1), "width": 4, "encoding": "latin-1", "tries": 2,
    "complete_from": __file__, "timeout": 1, "idle_timeout": 1, "range": "1..2",
}  # fmt: skip


def objection(*names):
    arguments = {name: SAMPLES.get(name, Options._field_defaults[name] is False or "a") for name in names}
    try:
        check_usage(Options(**arguments))
    except OptionError as error:
        return error.describe(spell_flag)
    return None


def test_a_pair_that_is_refused_is_named():
    names = [name for name in Options._fields if name != "reasons"]
    usable_alone = [name for name in names if not objection(name)]
    assert set(names) - set(usable_alone) == {"auto_accept", "countdown"}
    for pair in itertools.combinations(usable_alone, 2):
        message = objection(*pair)
        assert message is None or all(spell_flag(name) in message for name in pair)
