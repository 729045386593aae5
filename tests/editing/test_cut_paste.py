"""A stop discards the rest of a paste, and nothing of that paste carries over."""

import pytest

from ..support.keys import ESC, KILL, PASTE_END, PASTE_START, alt, ctrl, paste
from ..support.simulation import Stage, Typist, both_editors

UNDO = ctrl("_")


def cut_short(typist, text):
    return typist.type(PASTE_START + text).stop_and_resume(queued="rest" + PASTE_END)


@both_editors
def test_the_next_paste_is_stored(edit):
    assert cut_short(Typist(limit=4, edit=edit), "123456").type(KILL, paste("78")).state == ("78|", 1)


@both_editors
def test_the_next_paste_has_its_own_beep(edit):
    assert cut_short(Typist(allow="[0-9]", edit=edit), "1x").type(paste("2y")).state == ("12|", 2)


@both_editors
@pytest.mark.parametrize(("pasted", "reason"), [("2", ""), ("2y", "no y")])
def test_the_next_paste_has_its_own_reason(pasted, reason, edit):
    reasons = {("left out", 0): "no x", ("left out", 1): "no y"}
    typist = cut_short(Typist(allow=["[^x]", "[^y]"], reasons=reasons, edit=edit), "1x")
    assert typist.type(paste(pasted)).scene.reason == reason


@pytest.mark.parametrize("keys", ["cd", paste("cd"), ctrl("w")], ids=["typing", "paste", "command"])
def test_what_comes_next_is_a_step_of_its_own(keys):
    typist = cut_short(Typist("x|", edit=True), "ab").type(keys)
    assert [typist.type(UNDO).line.text for _ in range(2)] == ["xab", "x"]


def test_the_next_paste_ends_a_command_that_is_half_typed():
    assert cut_short(Typist(edit=True), "a").type(alt("3"), paste("b"), "c").state == ("abc|", 0)


def test_in_vis_command_mode_the_next_command_finds_the_cursor_on_the_text(inputrc):
    inputrc("set editing-mode vi")
    assert cut_short(Typist(edit=True).type(ESC), "abc").type("x").state == ("a|b", 0)


def test_a_paste_in_several_pieces_is_drawn_as_it_comes_and_is_still_one_step():
    shown = Stage().type("x", PASTE_START + "ab")
    assert shown.screen.rows == ["xab"]
    assert shown.type("cdefgh" + PASTE_END, UNDO).screen.rows == ["x"]


@both_editors
def test_a_paste_stays_open_if_the_shell_had_the_terminal_before_its_rest_could_be_discarded(edit):
    typist = Typist(edit=edit).type(PASTE_START + "a")
    typist.system.is_in_front = lambda: False
    typist.stop_and_resume(queued="").type("\rls\r" + PASTE_END)
    assert (typist.line.text, typist.endings) == ("a ls", [])
