"""Which --error is the reason for which rule."""

import re

import pytest

from wstrread import read_line

from ..support.programs import piped
from ..support.terminal import outcome, start

PAIRS = "--match '.{8,}' --error 'too short' --match '.*[0-9].*' --error 'needs a digit'"


def reason(flags, line):
    code, _, err = piped(flags, line.encode() + b"\n")
    assert code == 4
    return err.removeprefix("wstrread: ").removesuffix("\n")


def test_each_pattern_has_its_own():
    with start(f"-s -p Pw: {PAIRS}") as terminal:
        terminal.type("abc\r").shows(["Pw:", "! too short"])
        terminal.type("abcdefgh\r").shows(["Pw:", "! needs a digit"])
        assert terminal.type("abcdefg1\r").finish() == (0, "abcdefg1\n", "")


def test_they_pair_up_by_their_order_and_not_by_where_they_stand():
    flags = "--error één --error two --match 'a.' --match '.b'"
    assert [reason(flags, line) for line in ("xx", "ax")] == ["één", "two"]


@pytest.mark.parametrize(
    ("rule", "line", "expected"),
    [
        ("--required", "", "an answer is required"),
        ("--range 1..9", "x", "enter a whole number from 1 to 9"),
        ("--range 1.. -n 1", "10", "the number is longer than the limit of 1"),
        ("--allow '[a-z]'", "X", "each character must match [a-z]"),
        ("--check 'echo taken; false'", "abcdefg1", "taken"),
    ],
)
def test_the_other_rules_then_keep_theirs(rule, line, expected):
    assert reason(f"{PAIRS} {rule}", line) == expected


def test_so_do_two_entries_that_differ():
    result = outcome(f"{PAIRS} --confirm-prompt Again: --tries 1", "abcdefg1\r", "x\r")
    assert result == (4, "", "wstrread: the two answers do not match\n")


def test_an_empty_one_leaves_its_pattern_the_usual_reason():
    assert reason("--match a --error '' --match b --error two", "x").endswith("(pattern: a)")


@pytest.mark.parametrize(("patterns", "errors"), [(1, 1), (2, 1), (0, 2), (1, 2), (2, 3), (3, 2)])
def test_with_any_other_count_the_last_is_the_reason_for_every_rule(patterns, errors):
    flags = "--match a " * patterns + "--error earlier " * (errors - 1) + "--error last --required --check false"
    assert [reason(flags, line) for line in ("", "x", "a")] == ["last"] * 3


@pytest.mark.parametrize(
    ("error", "reasons"),
    [
        (["one", "two"], ["an answer is required", "one", "two"]),
        (("one", "two"), ["an answer is required", "one", "two"]),
        (["all"], ["all"] * 3),
        ("ab", ["ab"] * 3),
    ],
)
def test_read_line_takes_a_list(monkeypatch, error, reasons):
    monkeypatch.setenv("WSTRREAD_INPUT", "defaults")
    rules = {"match": ["a.", re.compile(".b")], "required": True, "error": error}
    assert [read_line(default=text, **rules).error for text in ("", "xx", "ax")] == reasons


@pytest.mark.parametrize("match", [None, "ab", ["a"], ["a", "b", "c"]], ids=str)
def test_a_list_of_another_length_is_a_bad_argument(match):
    with pytest.raises(ValueError, match="error must be one reason, or one for each pattern of match: got 2 for "):
        read_line(match=match, error=["one", "two"])


def test_so_is_a_list_that_holds_something_else():
    with pytest.raises(ValueError, match="error must be a string"):
        read_line(match=["a", "b"], error=["one", None])
