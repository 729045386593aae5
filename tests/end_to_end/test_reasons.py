"""Which --error is the reason for which rule."""

import re

import pytest

from wstrread import read_line

from ..support.keys import KILL
from ..support.programs import piped
from ..support.terminal import outcome, python, start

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
MISMATCH = "the two answers do not match"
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


@pytest.mark.parametrize(
    ("flags", "line", "expected"),
    [
        ("--required --error empty --match a", "", "empty"),
        ("--required --error empty --match a", "b", "the answer is not in the expected form (pattern: a)"),
        ("--range 1024..65535 --check false --error 'in use'", "80", "enter a whole number from 1024 to 65535"),
        ("--match a --error form --check 'echo taken; false'", "a", "taken"),
        (r"--required --error empty --match '\S+' --error spaces --match '.{,40}'", "", "empty"),
        (r"--required --error empty --match '\S+' --error spaces --match '.{,40}'", "a b", "spaces"),
        ("--match a --confirm --error differ", "b", "the answer is not in the expected form (pattern: a)"),
    ],
)
def test_it_goes_to_no_other_rule_however_many_there_are(flags, line, expected):
    assert reason(flags, line) == expected


@pytest.mark.parametrize("between", ["--trim", "-en9 --tries 3", "--placeholder --required"])
def test_other_options_may_stand_between_a_rule_and_its_reason(between):
    flags = f"--match a {between} --error form {FREE}"
    assert reason(flags, "x") == "form"


@pytest.mark.parametrize(("last", "expected"), [("last", "last"), ("", "an answer is required")])
@pytest.mark.parametrize("flags", ["--required {}", "{} --required"], ids=["after", "before"])
def test_of_several_for_one_rule_the_last_counts(flags, last, expected):
    assert reason(flags.format(f"--error earlier --error '{last}'"), "") == expected


EVERY_RULE = "--required --allow '[^x]' --allow '[^y]' --range 1..99 -n 2 --match .. --match 1. --check false"


@pytest.mark.parametrize("line", ["", "x", "y", "0", "100", "1", "22", "11"])
def test_one_before_any_rule_is_for_every_rule(line):
    assert reason(f"--error général {EVERY_RULE}", line) == "général"


def test_but_not_for_one_that_has_its_own_even_if_that_is_empty():
    flags = f"--error general --required {FORM} --check 'echo in use; false' --error ''"
    assert [reason(flags, line) for line in ("", "A", "a")] == ["general", "small letters only", "in use"]


def test_reasons_that_stand_before_their_patterns_do_not_pair_up_with_them():
    flags = "--error one --match a. --error two --match .b"
    assert [reason(flags, line) for line in ("xx", "ax")] == ["two", "one"]


def test_with_no_rule_it_does_nothing():
    assert piped("--error one --error two", b"a\n") == (0, "a\n", "")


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
        ("--confirm --error differ", "differ"),
        ("--confirm --error differ --confirm-prompt Again: --required", "differ"),
        ("--confirm --error earlier --confirm-prompt Again: --error differ", "differ"),
        ("--match . --confirm --error differ", "differ"),
        (f"--confirm-prompt Again: {DIGIT} {FREE}", MISMATCH),
        ("--confirm-prompt Again: --allow . --error other", MISMATCH),
        ("--error general --confirm", "general"),
        ("--error general --confirm --error ''", MISMATCH),
        ("--error general --confirm --allow .", MISMATCH),
        ("--error general --confirm-prompt Again: --allow .", "general"),
        ("--error general --confirm-prompt '' --allow .", "general"),
        *(
            (f"--error general --confirm-prompt Again: {rule}", MISMATCH)
            for rule in ("--required", "--range 1..9", "--match .", "--check true")
        ),
    ],
)
def test_the_reason_for_entries_that_differ(flags, expected):
    assert outcome(f"{flags} --tries 1", "1\r", "2\r") == (4, "", f"wstrread: {expected}\n")


@pytest.mark.parametrize(("rules", "expected"), [("", "differ"), ("required=True", MISMATCH), ("allow='.'", MISMATCH)])
def test_in_python_a_string_serves_confirm_if_that_is_the_only_rule(rules, expected):
    source = f"import wstrread; print(wstrread.read_line(confirm=True, error='differ', tries=1, {rules}).error)"
    with python(source) as terminal:
        assert terminal.type("1\r", "2\r").finish() == (0, expected + "\n", "")


@pytest.mark.parametrize(
    ("error", "reasons"),
    [
        (["one", "two"], ["an answer is required", "one", "two"]),
        (("one", "two"), ["an answer is required", "one", "two"]),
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


@pytest.mark.parametrize("match", [None, "root"])
@pytest.mark.parametrize("error", [[], ""], ids=repr)
def test_an_empty_list_or_string_gives_no_reason(monkeypatch, error, match):
    monkeypatch.setenv("WSTRREAD_INPUT", "defaults")
    assert read_line(default="root", match=match, check=lambda name: "taken", error=error).error == "taken"


@pytest.mark.parametrize(("errors", "patterns"), [(1, 0), (1, 2), (2, 0), (2, 1), (2, 3)])
def test_a_list_of_another_length_is_a_bad_argument(errors, patterns):
    with pytest.raises(ValueError, match=f"one reason for each pattern of match: got {errors} for {patterns}"):
        read_line(match=["a"] * patterns, error=["why"] * errors)


@pytest.mark.parametrize("error", [["one", None], b"ab", {"a": "b"}, 0], ids=repr)
def test_so_is_anything_but_text(error):
    with pytest.raises(ValueError, match="error must be a string of text"):
        read_line(match=["a", "b"], error=error)
