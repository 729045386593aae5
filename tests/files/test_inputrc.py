import os
import tempfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from wstrread.files.inputrc import Inputrc, read_inputrc

from ..support.terminal import answer


def parsed(*lines):
    inputrc = Inputrc()
    inputrc.parse(iter(lines))
    return inputrc


@pytest.mark.parametrize(
    ("line", "keys"),
    [
        ("Control-o: Yank", "\x0f"),
        ("  c-O:yank  # mine", "\x0f"),
        ("Meta-Rubout: yank", "\x1b\x7f"),
        ("M-C-h: yank", "\x1b\b"),
        ("TAB: yank", "\t"),
        (r"\C-o: yank", "\x0f"),
        (r"\M-\C-h: yank", "\x1b\b"),
        (r'"\C-x\C-r": yank', "\x18\x12"),
        (r'"\e[1;5D" : yank', "\x1b[1;5D"),
        (r'"\M-\C-?" yank', "\x1b\x7f"),
        (r'"\033\x4f\\\"": yank', '\x1bO\\"'),
        ('":": yank', ":"),
    ],
)
def test_bindings(line, keys):
    assert list(parsed(line).bindings()) == [("emacs", keys, "yank")]


@pytest.mark.parametrize(
    "line", ['"\\C-o": "a macro"', "# C-o: yank", "Hyper-o: yank", '"": yank', '"\\C-o', "$else", "set"]
)
def test_what_is_passed_over(line):
    inputrc = parsed(line, "b: yank")
    assert (inputrc.variables, list(inputrc.bindings())) == ({}, [("emacs", "b", "yank")])


def test_variables_and_keymaps():
    inputrc = parsed(
        "SET Editing-Mode VI", "a: yank", "set keymap vi-command", "b: yank", "set keymap emacs-ctlx", "c: yank",
        "set editing-mode other", "set bell-style None  # hush",
        "set keyseq-timeout 20", "set show-all-if-ambiguous On",
    )  # fmt: skip
    assert [binding[:2] for binding in inputrc.bindings()] == [
        ("vi-insert", "a"),
        ("vi-command", "b"),
        ("emacs", "\x18c"),
    ]
    assert (inputrc.is_vi, inputrc.bell, inputrc.key_timeout) == (True, "none", 0.02)
    assert (inputrc.is_on("show-all-if-ambiguous"), inputrc.is_on("completion-ignore-case")) == (True, False)


@pytest.mark.parametrize(
    ("condition", "holds"),
    [
        ("mode=emacs", True), ("mode=vi", False), ("term=xterm", True), ("TERM=xterm-256color", True),
        ("term=rxvt", False),
        ("wstrread", True), ("Bash", False), ("version >= 8.0", True), ("version < 7", False),
        ("editing-mode != vi", True),
    ],
)  # fmt: skip
def test_conditions(monkeypatch, condition, holds):
    monkeypatch.setenv("TERM", "xterm-256color")
    lines = [f"$if {condition}", "$if Python", "x: yank", "$else", "a: yank", "$endif", "$else", "b: yank", "$endif"]
    assert [keys for _, keys, _ in parsed(*lines).bindings()] == ["a" if holds else "b"]


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"])
@pytest.mark.parametrize("newline", ["\n", "\r\n", "\r"])
def test_it_is_read_as_people_save_it(saved, monkeypatch, encoding, newline):
    text = newline.join(["set editing-mode vi", "# réglages", "", "set bell-style none"])
    monkeypatch.setenv("INPUTRC", str(saved(text.encode(encoding))))
    assert read_inputrc().variables == {"editing-mode": "vi", "bell-style": "none"}


def test_includes_may_loop_be_missing_or_be_no_file(saved, tmp_path, monkeypatch):
    monkeypatch.setenv("HOME", str(tmp_path))
    monkeypatch.delenv("INPUTRC")
    os.mkfifo(tmp_path / "pipe")
    saved(["$include ~/.inputrc", "b: yank"], "My Keys")
    saved(
        [f"$include {name}" for name in ("~/My Keys", "~/missing", "~/pipe", "/dev/zero", "/", "\0")] + ["a: yank"],
        ".inputrc",
    )
    assert [keys for _, keys, _ in read_inputrc().bindings()] == ["b", "a"]


@pytest.mark.parametrize(
    ("flags", "env", "beeps"), [("", {}, 0), ("--bell audible", {}, 1), ("", {"WSTRREAD_BELL": "audible"}, 1)]
)
def test_flags_and_variables_outrank_its_bell(saved, flags, env, beeps):
    assert answer(f"-e -n 1 {flags}", "ab", env={"INPUTRC": saved(["set bell-style none"]), **env}) == ("a", beeps)


_PIECES = [
    "set ",
    "keymap ",
    "vi",
    "editing-mode ",
    "keyseq-timeout ",
    "$if ",
    "$else",
    "$endif",
    "$include ",
    "version",
    "~",
]
_PIECES += [*'"\\:=<# \n\n9', "C-", "M-", "\\x", "\\777", "yank", "日"]


@given(st.lists(st.sampled_from(_PIECES).map(str.encode) | st.binary(max_size=3), max_size=40).map(b"".join))
def test_any_bytes_give_usable_settings(data):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "inputrc").write_bytes(data)
        inputrc = Inputrc()
        inputrc.read(f"{folder}/inputrc")
    assert all(keymap in ("emacs", "vi-insert", "vi-command") and keys for keymap, keys, _ in inputrc.bindings())
    assert inputrc.key_timeout is None or 0 < inputrc.key_timeout < 1000


@pytest.mark.parametrize(
    "lines",
    [["a" + " " * 2_000_000 + '"x"'], ['"' + "a" * 200_000 + '": abort'], ["$if wstrread"] * 200_000 + [""] * 200_000],
    ids=["spaces", "key", "conditions"],
)
def test_huge_lines_are_passed_over(lines):
    """At these sizes, anything worse than linear would never end."""
    assert list(parsed(*lines, "b: yank").bindings()) == [("emacs", "b", "yank")]
