"""Telling the person why --allow has left a character out."""

import json

import pytest

from ..support.keys import ESC, F1, UP, alt, paste
from ..support.terminal import python, start

HEX = "--allow '[0-9a-f]' --error 'hex only'"
OTHER_RULES = ["--required", "--range 1..9", "--match ..", "--check false", "--confirm-prompt Again:"]
YES_OR_NO = "-p Sure? --key --allow '[yn]' --error 'y or n'"


def shows_reason(terminal, reason):
    return terminal.until(lambda: f"! {reason}" in "".join(terminal.rows), reason)


def reasons_shown(flags, keys="g"):
    """A beep is sent after the update that goes with it."""
    with start(flags) as terminal:
        terminal.type(keys).until(lambda: terminal.beeps)
        return [row[2:] for row in terminal.rows if row.startswith("! ")]


@pytest.mark.parametrize("keys", ["c0#", paste("#c0")], ids=["typed", "pasted"])
@pytest.mark.parametrize("flags", ["", "-e", "-s", "--mask .", "--width 9", "--border", "--dialog"])
def test_it_shows_and_is_no_rejection(flags, keys):
    with start(f"-p Colour: {HEX} --tries 1 --json {flags}") as terminal:
        code, out, err = shows_reason(terminal.type(keys), "hex only").type("\r").finish()
        assert (code, json.loads(out), err) == (0, {"status": "OK", "text": "c0", "overflow": False}, "")
        assert (terminal.beeps, "hex" in "".join(terminal.rows), terminal.is_restored) == (1, False, True)


def test_read_line_shows_it_too():
    with python(
        "import wstrread; print(wstrread.read_line('>', allow='[0-9a-f]', error='hex only').answer)"
    ) as terminal:
        assert terminal.type("ag").shows([">a", "! hex only"]).type("\r").finish() == (0, "a\n", "")


@pytest.mark.parametrize(
    "flags",
    [
        HEX,
        f"{HEX} --confirm",
        f"{HEX} --allow .",
        "--error 'hex only' --trim --allow '[0-9a-f]'",
        f"--error earlier {HEX}",
        f"{HEX} --required --error other",
        f"--check false --error other {HEX}",
        f"{HEX} --match .. --error ''",
        f"{HEX} --confirm-prompt Again: --error other",
        *(f"{HEX} {rule}" for rule in OTHER_RULES),
        f"--error earlier --required {HEX}",
        "--error 'hex only' --confirm --allow . --allow '[0-9a-f]'",
    ],
)
def test_a_reason_that_cannot_be_about_another_rule_shows(flags):
    assert reasons_shown(flags) == ["hex only"]


@pytest.mark.parametrize(
    "flags",
    [
        "--allow a",
        "--allow a --error ''",
        *(f"--error general --allow a {rule}" for rule in OTHER_RULES),
        "--error general --allow a --error ''",
        "--allow a --allow . --error other",
        "--allow a --confirm --error other",
        "--allow a --required --error one --check false --error two",
    ],
)
def test_any_other_call_only_beeps(flags):
    assert reasons_shown(flags) == []


def test_it_gives_way_to_the_instruction_at_the_next_edit():
    with start(f"-p Id: {HEX} --confirm") as terminal:
        terminal.type("ab\r", "ax").shows(["Id:a", "! hex only"])
        terminal.type("b").shows(["Id:ab", "type it again to confirm"])


@pytest.mark.parametrize(
    ("key", "reasons"), [("x", ["y or n"]), ("\r", ["y or n"]), (UP, ["y or n"]), (ESC, ["y or n"]), (alt("y"), [])]
)
def test_under_key_it_is_for_the_keys_that_allow_refuses(key, reasons):
    assert reasons_shown(YES_OR_NO, key) == reasons


def test_a_key_is_matched_by_its_whole_name():
    assert reasons_shown("--key --allow '[A-Z_0-9()]' --error 'one character'", F1) == ["one character"]


def test_a_key_that_is_taken_is_an_edit():
    with start(f"{YES_OR_NO} --check 'sleep 60' --error no") as terminal:
        terminal.type("x").shows(["Sure?", "! y or n"]).type("y").shows(["Sure?y"])


def test_a_refused_key_with_no_reason_leaves_that_of_a_rejection():
    with start("--key --allow '[yn]' --match y --error 'say y'") as terminal:
        terminal.type("n").shows_row("! say y").type("x").until(lambda: terminal.beeps == 2)
        assert terminal.rows[-1] == "! say y"


@pytest.mark.parametrize("term", ["dumb", "vt52"])  # the second has no ANSI sequences, and is drawn on in the same way
@pytest.mark.parametrize(("flags", "keys", "last"), [(f"-p Card: {HEX}", "4111 ", "\r"), (YES_OR_NO, "x", "y")])
def test_a_dumb_terminal_gets_only_the_beep_and_so_is_cleared(flags, keys, last, term):
    with start(f"{flags} --clear", env={"TERM": term}) as terminal:
        terminal.type(keys).until(lambda: terminal.beeps)
        assert (terminal.type(last).finish().code, "!" in terminal.raw, "\n" in terminal.raw) == (0, False, False)


def test_a_terminal_that_echoes_by_itself_gets_only_the_beep():
    with start(f"-p Id: {HEX} --confirm", env={"TERM": "dumb", "INSIDE_EMACS": "28.2,comint"}) as terminal:
        assert terminal.type("ax\r", "ax\r").finish().out == "a\n"
        assert (terminal.beeps, "hex" in terminal.raw) == (2, False)
