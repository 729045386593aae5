"""Tab where there is nothing to complete from."""

import pytest

from ..support.keys import ERASE, alt, ctrl, paste
from ..support.simulation import Typist

each_editor = pytest.mark.parametrize("kind", [{}, {"edit": True}, {"dialog": True}], ids=["plain", "edit", "dialog"])


@each_editor
@pytest.mark.parametrize(
    ("options", "keys", "state"),
    [
        ({}, "\t", ("main|", 0)),
        ({}, "a" + ERASE + "\t" + ERASE + "l", ("mail|", 0)),
        ({"limit": 4, "auto_accept": True}, "\t", ("main|", 0)),
        ({"limit": 3}, "\t", ("|", 1)),
        ({"allow": "[a-m]"}, "\t", ("|", 1)),
        ({"placeholder": "a branch"}, "\t", ("|", 1)),
        ({"placeholder": "a branch", "default": None}, "\t", ("|", 1)),
        ({}, ctrl("v") + "\t", ("\t|", 0)),
        ({}, paste("\t"), ("\t|", 0)),
    ],
)
def test_it_takes_the_default_that_is_shown(kind, options, keys, state):
    typist = Typist(**{"default": "main", **kind, **options}).type(keys)
    assert (typist.state, typist.endings, typist.editor.writer.overflow) == (state, [], False)


@each_editor
@pytest.mark.parametrize(
    ("options", "text"),
    [({}, ""), ({"default": ""}, ""), ({"default": "d"}, "a"), ({"default": "d", "echo": False}, ""),
     ({"placeholder": "p", "mask": "*"}, "")],
)  # fmt: skip
def test_otherwise_it_is_text_but_in_a_dialog(kind, options, text):
    expected = (text + "|", 1) if "dialog" in kind else (text + "\t|", 0)
    assert Typist(**kind, **options).type(text + "\t").state == expected


def test_candidates_come_before_the_default():
    assert Typist(default="main", complete_from=["dev"]).type("\t").state == ("dev|", 0)


def test_taking_the_default_is_undone_as_one_step_and_alt_tab_is_still_text():
    assert Typist(default="main", edit=True).type("\t", ctrl("_"), alt("\t")).state == ("\t|", 0)


@pytest.mark.parametrize(
    ("line", "kind"), [("set editing-mode vi", "edit"), ("TAB: menu-complete", "edit"), ("TAB: tab-insert", "dialog")]
)
def test_under_an_inputrc(inputrc, line, kind):
    inputrc(line)
    assert Typist(default="main", **{kind: True}).type("\t").state == ("main|", 0)


def test_it_takes_a_default_that_shows_because_the_placeholder_has_no_text():
    assert Typist(default="main", placeholder="\x1b[1m\x1b[m").type("\t").state == ("main|", 0)
