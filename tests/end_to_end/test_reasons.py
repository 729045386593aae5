"""Which --error is the reason for which rule."""

import re

import pytest

from wstrread import read_line

from ..support.keys import KILL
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


FORM = "--match '[a-z]+' --error 'small letters only'"
DIGIT = "--match '[0-9]' --error 'one digit'"
FREE = "--check 'grep -qvx root' --error 'that name is taken'"


@pytest.mark.parametrize("flags", [f"{FORM} {FREE}", f"{FREE} {FORM}"], ids=["pattern first", "check first"])
def test_one_right_after_a_rule_is_for_that_rule(flags):
    with start(f"-p Name: {flags}") as terminal:
        terminal.type("Root\r").shows(["Name:Root", "! small letters only"])
        terminal.type(KILL + "root\r").shows(["Name:root", "! that name is taken"])
        assert terminal.type("s\r").finish() == (0, "roots\n", "")


@pytest.mark.parametrize(
    ("rules", "line", "expected"),
    [
        ("--required --error=名前", "", "名前"),
        ("--range 1..9 --error own", "10", "own"),
        ("--range 1.. --error own -n1", "10", "own"),
        ("--allow '[a-z]' --error first --allow '[^x]' --error second", "1", "first"),
        ("--allow '[a-z]' --error first --allow '[^x]' --error second", "x", "second"),
        ("--match a.. --match .b. --error second --match ..c", "axc", "second"),
        ("--check true --check false --error second", "a", "second"),
        ("--check false --error first --check false --error second", "a", "first"),
        ("--placeholder --error --required --error --match", "", "--match"),
    ],
)
def test_any_rule_can_have_its_own(rules, line, expected):
    assert reason(f"{rules} {FREE}", line) == expected


@pytest.mark.parametrize(
    ("rule", "line", "expected"),
    [
        ("--required", "", "an answer is required"),
        ("--allow '[a-z]'", "X", "each character must match [a-z]"),
        ("--match '.*' --match '.*' --match a", "b", "the answer is not in the expected form (pattern: a)"),
        ("--check 'echo in use; false'", "a", "in use"),
    ],
)
@pytest.mark.parametrize("error", ["", "--error ''"], ids=["none", "empty"])
def test_a_rule_with_none_or_an_empty_one_keeps_its_usual_reason(rule, error, line, expected):
    assert reason(f"{FORM} {rule} {error} {FREE}", line) == expected


@pytest.mark.parametrize("patterns", [1, 2, 3])
def test_with_one_after_every_rule_as_the_manual_advises_none_goes_to_another_rule(patterns):
    flags = "--match '[a-z]+' --error '' " * patterns + FREE
    assert (reason(flags, "root"), "expected form" in reason(flags, "Root")) == ("that name is taken", True)


def test_an_empty_one_keeps_a_single_reason_from_the_other_rules():
    flags = f"{FORM} --check 'echo in use; false' --error ''"
    assert [reason(flags, line) for line in ("A", "a")] == ["small letters only", "in use"]


@pytest.mark.parametrize(("second", "expected"), [("--error second", "second"), ("", "first")])
def test_several_ranges_are_one_rule_with_the_last_reason_that_they_have(second, expected):
    flags = f"--range 1.. --error first --range ..9 {second} {FREE}"
    assert [reason(flags, line) for line in ("0", "10")] == [expected] * 2


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        ("--required --error needed --range 1..9 --error digit", "needed"),
        ("--range 1..9 --error digit --required --error needed", "needed"),
        (f"--required --range 1..9 --error digit {FREE}", "digit"),
        ("--required --range 1..9", "enter a whole number from 1 to 9"),
    ],
)
def test_an_empty_number_gets_the_reason_of_required_if_that_has_its_own(flags, expected):
    assert reason(flags, "") == expected


@pytest.mark.parametrize(
    ("flags", "expected"),
    [
        (f"--confirm --error differ {DIGIT}", "differ"),
        (f"{DIGIT} --confirm-prompt Again: --error differ", "differ"),
        (f"--confirm-prompt Again: {DIGIT} {FREE}", "the two answers do not match"),
        ("--confirm --error single", "the two answers do not match"),
        ("--confirm --error single --confirm-prompt Again:", "single"),
        ("--match . --error '' --match . --error '' --confirm --error differ", "differ"),
        ("--confirm-prompt Again: --error single --allow .", "single"),
        ("--confirm-prompt Again: --error single --required", "the two answers do not match"),
        ("--confirm-prompt Again: --error single --range 1..9", "the two answers do not match"),
        ("--confirm-prompt Again: --error single --match .", "the two answers do not match"),
        ("--confirm-prompt Again: --error single --check true", "the two answers do not match"),
        ("--confirm-prompt Again: --error earlier --error last", "last"),
    ],
)
def test_the_reason_for_entries_that_differ(flags, expected):
    assert outcome(f"{flags} --tries 1", "1\r", "2\r") == (4, "", f"wstrread: {expected}\n")


def test_as_many_as_there_are_patterns_pair_up_even_if_each_stands_after_another_rule():
    flags = "--required --error one --match a. --match .b --check 'echo taken; false' --error two"
    assert [reason(flags, line) for line in ("", "xx", "ax", "ab")] == ["an answer is required", "one", "two", "taken"]


@pytest.mark.parametrize(
    "flags",
    [
        "--match a --error last --check false",
        "--error earlier --match a --check false --error last",
        "--match a --trim --error earlier --check false --error last",
        "--match a --error earlier --check false --placeholder --required --error last",
    ],
)
def test_a_single_one_or_one_that_stands_after_no_rule_makes_the_last_the_reason_for_every_rule(flags):
    assert [reason(flags, line) for line in ("x", "a")] == ["last"] * 2


@pytest.mark.parametrize(("patterns", "errors"), [(1, 1), (2, 1), (0, 2), (1, 2), (2, 3), (3, 2)])
def test_otherwise_the_last_is_the_reason_for_every_rule(patterns, errors):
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


@pytest.mark.parametrize("match", ["[a-z]+", ["[a-z]+"], re.compile("[a-z]+")], ids=str)
@pytest.mark.parametrize(
    ("error", "reasons"),
    [(["form"], ["form", "taken"]), (("form",), ["form", "taken"]), ("form", ["form"] * 2), ("f", ["f"] * 2)],
)
def test_beside_one_pattern_a_list_of_one_is_for_it_and_a_string_for_every_rule(monkeypatch, match, error, reasons):
    monkeypatch.setenv("WSTRREAD_INPUT", "defaults")
    rules = {"match": match, "check": lambda name: "taken", "error": error}
    assert [read_line(default=text, **rules).error for text in ("Root", "root")] == reasons


@pytest.mark.parametrize(("error", "expected"), [(["all"], "all"), ([], "taken"), ("", "taken")])
def test_with_no_pattern_a_list_of_one_is_for_every_rule(monkeypatch, error, expected):
    monkeypatch.setenv("WSTRREAD_INPUT", "defaults")
    assert read_line(default="root", check=lambda name: "taken", error=error).error == expected


@pytest.mark.parametrize("match", [None, "ab", ["a"], ["a", "b", "c"]], ids=str)
def test_a_list_of_another_length_is_a_bad_argument(match):
    with pytest.raises(ValueError, match="error must be one reason, or one for each pattern of match: got 2 for "):
        read_line(match=match, error=["one", "two"])


def test_so_is_a_list_that_holds_something_else():
    with pytest.raises(ValueError, match="error must be a string"):
        read_line(match=["a", "b"], error=["one", None])
