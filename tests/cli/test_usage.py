"""Bad flags, and flags that do not go together."""

import itertools
import shlex

import pytest

from wstrread.asking.option_rules import check_usage
from wstrread.asking.options import Options
from wstrread.cli.flags import spell_flag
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
        "--complete-from /nonexistent",
        "--auto-accept",
        "--json --status",
        "--stdin --tty",
        "--erase x --kill x",
        "--initial abc --max 2",
        "--initial a --allow b",
        "--noecho --history file",
        "--mask x --complete-path",
        "--key --edit",
        "--no-keypad --edit",
    ],
)
def test_a_usage_error_names_the_flags(flags):
    code, out, err = piped(flags, b"a\n")
    assert (code, out) == (2, "")
    assert all(word in err.split("Error:")[1] for word in shlex.split(flags) if word.startswith("--"))


def test_a_bad_bell_variable_is_named():
    code, _, err = piped("", WSTRREAD_BELL="loud")
    assert (code, "WSTRREAD_BELL" in err) == (2, True)


def test_a_usage_error_holds_no_raw_control():
    assert "\x1b" not in piped("'\x1b]0;title\a'").err


SAMPLES = {
    "limit": 3, "unit": "byte", "echo": False, "keypad": False, "erase": "#", "kill": "@", "bell": "none",
    "on_resize": "return", "window": (5, 9, 0, 0), "at": (1, 1), "width": 4, "encoding": "latin-1", "tries": 2,
    "complete_from": __file__, "timeout": 1, "idle_timeout": 1,
}  # fmt: skip


def objection(*names):
    arguments = {name: SAMPLES.get(name, Options._field_defaults[name] is False or "a") for name in names}
    try:
        check_usage(Options(**arguments))
    except OptionError as error:
        return error.describe(spell_flag)
    return None


def test_a_pair_that_is_refused_is_named():
    usable_alone = [name for name in Options._fields if not objection(name)]
    assert set(Options._fields) - set(usable_alone) == {"auto_accept"}
    for pair in itertools.combinations(usable_alone, 2):
        message = objection(*pair)
        assert message is None or all(spell_flag(name) in message for name in pair)
