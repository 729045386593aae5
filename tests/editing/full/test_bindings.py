"""The person's own keys, and any keys at all."""

import os
import tempfile
import termios
from pathlib import Path
from unittest import mock

import pytest
from hypothesis import given
from hypothesis import strategies as st
from wcwidth import iter_graphemes

from wstrread.editing.full.default_keys import TABLES
from wstrread.editing.full.dispatch import NAMES
from wstrread.outcome import Status

from ...support.keys import ERASE, ESC, LEFT, UP, alt, ctrl, paste
from ...support.simulation import Typist
from ...support.strategies import texts


def test_every_bound_name_is_a_command():
    assert {name for tables in TABLES.values() for table in tables for name in table} <= NAMES


@pytest.mark.parametrize(
    ("line", "keys"),
    [
        ("Control-o: beginning-of-line", [ctrl("o")]),
        ('"\\e[D": beginning-of-line', [LEFT]),
        ('"\\e[1;9D": beginning-of-line', ["\x1b[1;9D"]),
        ('"\\C-xa": beginning-of-line', [ctrl("x"), "a"]),
        ("Meta-h: beginning-of-line", [alt("h")]),
        ('"\\C-w": beginning-of-line', [ctrl("w")]),
        ('"§": beginning-of-line', ["§"]),
    ],
)
def test_a_binding(inputrc, line, keys):
    inputrc(line)
    assert Typist("ab|", edit=True).type(*keys).state == ("|ab", 0)


@pytest.mark.parametrize("hidden", [{"echo": False}, {"mask": "*"}])
@pytest.mark.parametrize(
    "lines",
    [
        ["set editing-mode vi", '"jk": vi-movement-mode'],
        ['"j": kill-whole-line', '"§": accept-line', "Space: beginning-of-line", '"\u00a0": undo'],
        ['"k\\C-a": kill-whole-line', '"4": digit-argument'],
    ],
)
def test_in_a_secret_a_printable_character_is_itself(inputrc, lines, hidden):
    inputrc(*lines)
    typist = Typist(edit=True, **hidden).type(*"dijk §\u00a042", gap=0.1)
    assert (typist.state, typist.endings) == (("dijk §\u00a042|", 0), [])


def test_a_secret_keeps_the_bindings_of_other_keys_and_of_vis_command_mode(inputrc):
    inputrc("set editing-mode vi", '"\\C-xa": beginning-of-line', "set keymap vi-command", '"H": beginning-of-line')
    assert Typist("ab|", edit=True, echo=False).type(ctrl("x"), "a").state == ("|ab", 0)
    assert Typist("abc|", edit=True, echo=False).type(ESC, "H").state == ("|abc", 0)


def test_letters_that_may_begin_a_sequence_are_typed_if_it_does_not_follow(inputrc):
    inputrc("set editing-mode vi", '"jk": vi-movement-mode')
    assert Typist(edit=True).type(*"ajk0", gap=0.2).state == ("|a", 0)
    assert Typist(edit=True).type(*"ajk", gap=0.6).state == ("ajk|", 0)
    assert Typist(edit=True).type("jjaj").state == ("jjaj|", 0)
    assert Typist(edit=True).type("j\r").state == ("j|", 0)


def test_enter_stays_enter_and_flags_outrank_the_inputrc(inputrc):
    inputrc("RET: kill-whole-line", '"\\C-j": abort', '"#": kill-whole-line', '"\\C-a": no-such-function')
    typist = Typist("abc|", edit=True, erase="#").type("#", ctrl("a"), "\r", "\n")
    assert (typist.state, typist.endings) == (("|ab", 0), [Status.OK] * 2)


@pytest.mark.parametrize("options", [{"edit": True}, {"dialog": True, "echo": False}, {"edit": True, "erase": "#"}])
@pytest.mark.parametrize("setting", ["", "set editing-mode vi", "set bind-tty-special-chars on"])
@pytest.mark.parametrize("key", ['"\\C-?"', "Rubout", '"\\177"'])
def test_the_ttys_erase_key_is_not_bound_anew(inputrc, key, setting, options):
    inputrc(setting, f"{key}: backward-kill-line")
    assert Typist(**options).type("hellp", ERASE, "o").state == ("hello|", 0)


@pytest.mark.parametrize(("erase", "other"), [(ERASE, ctrl("h")), (ctrl("h"), ERASE)], ids=["DEL", "Ctrl-H"])
def test_only_the_ttys_own_erase_key_is_spared(inputrc, erase, other):
    inputrc('"\\C-?": backward-kill-line', '"\\C-h": backward-kill-line')
    typist = Typist("abc|", edit=True, chars={termios.VERASE: erase.encode()})
    assert (typist.type(erase).state, typist.type(other).state) == (("ab|", 0), ("|", 0))


@pytest.mark.parametrize(
    ("lines", "keys"),
    [
        (['"\\C-?": beginning-of-line', "set bind-tty-special-chars Off"], [ERASE]),
        (["set editing-mode vi", "set keymap vi-command", '"\\C-?": beginning-of-line'], [ESC, ERASE]),
        (['"\\e\\C-?": beginning-of-line'], [alt(ERASE)]),
        (['"\\C-u": beginning-of-line'], [ctrl("u")]),
    ],
    ids=["the file says so", "vi's command mode", "Alt-Backspace", "the kill key"],
)
def test_bindings_of_the_ttys_keys_that_do_apply(inputrc, lines, keys):
    inputrc(*lines)
    assert Typist("abcd|", edit=True).type(*keys).state == ("|abcd", 0)


def test_without_edit_it_is_not_read(inputrc):
    inputrc("set editing-mode vi")
    assert Typist().type("a", ESC, "x").state == ("ax|", 1)


_BINDINGS = st.lists(
    st.tuples(st.sampled_from(["emacs", "vi", "vi-insert"]), st.sampled_from(sorted(NAMES))), max_size=4
)
_KEYS = st.sampled_from(
    [*"1-23hlwbeEW0$ft;,%iIaAxXrRsS~dDcCyYpP.uUkjG/nq\t\x7f", *map(ctrl, "abdefgknoprstuvwxy]_"), ESC, UP]
    + [alt(key) for key in "bfdulct.<>y-2r\\"]
)


@given(st.sampled_from(["emacs", "vi"]), _BINDINGS, st.lists(_KEYS | _KEYS | texts | texts.map(paste), max_size=30))
def test_no_keys_and_no_bindings_break_the_line_or_cost_the_answer(mode, bindings, keys):
    lines = [f"set editing-mode {mode}"]
    for key, (keymap, name) in zip(['"q"', "C-o", '"ab"', '"\\e"'], bindings, strict=False):
        lines += [f"set keymap {keymap}", f"{key}: {name}"]
    with tempfile.TemporaryDirectory() as folder, mock.patch.dict(os.environ, INPUTRC=f"{folder}/inputrc"):
        Path(folder, "inputrc").write_text("\n".join(lines))
        Path(folder, "words").write_text("ab\na b 🇫🇷\nที่ (x)\n" + "long " * 9, "utf-8")
        typist = Typist(limit=20, allow="[^~]", history=f"{folder}/words", complete_from=f"{folder}/words")
        for key in keys:
            line = typist.type(key).line
            assert line.clusters == list(iter_graphemes(line.text))
            assert (len(line.text) <= 20, "~" in line.text, 0 <= line.cursor <= len(line.clusters)) == (
                True,
                False,
                True,
            )
        assert typist.type("\r", "\r").endings[-1] is Status.OK


@pytest.mark.parametrize("left", [LEFT, "\x1b[D"])
@pytest.mark.parametrize("other", ["", '"\\e[D": backward-char'])
def test_puttys_ctrl_left_binding_leaves_the_plain_arrow_alone(inputrc, left, other):
    inputrc(other, '"\\eOD": backward-word')
    assert Typist("ab cd|", edit=True).type(left).state == ("ab c|d", 0)


@pytest.mark.parametrize(("sent", "key"), [("\\e[27;5;9~", "\t"), ("\\eOp", "0"), ("\\e[32;2u", " "), ("\\e[0nx", "x")])
def test_nor_does_any_other_sequence_change_a_plain_key(inputrc, sent, key):
    inputrc(f'"{sent}": kill-whole-line')
    assert Typist("ab|", edit=True).type(key).state == (f"ab{key}|", 0)


@pytest.mark.parametrize(
    "line", ['"\\C-d": delete-char', "C-d: kill-word", '"\\C-d\\C-d": abort', "set editing-mode vi"]
)
def test_ctrl_d_on_an_empty_line_is_the_end_of_the_file_whatever_it_is_bound_to(inputrc, line):
    inputrc(line)
    assert Typist(edit=True).type(ctrl("d")).endings == [Status.WEOF]
    assert Status.WEOF not in Typist("|ab", edit=True).type(ctrl("d")).endings
    assert Typist(edit=True).type(ctrl("v"), ctrl("d")).state == (ctrl("d") + "|", 0)
