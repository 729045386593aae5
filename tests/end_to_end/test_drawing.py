"""What the options put on the screen."""

import pytest

from ..support.keys import ERASE, KILL, paste
from ..support.terminal import Terminal, script, start


def test_a_start_in_mid_line_on_the_last_row():
    with script("seq 3; printf 'Name: '; v=$(wstrread); echo \"[$v]\"", size=(3, 10), capture=False) as terminal:
        terminal.type("ab日cd").shows(["3", "Name: ab日", "cd"], (2, 2))
        terminal.type(ERASE, ERASE, ERASE).shows(["3", "Name: ab"], (1, 8))
        terminal.type("\r").finish()
        assert terminal.rows == ["Name: ab", "[ab]"]


@pytest.mark.parametrize(
    ("flags", "rows", "cursor"),
    [
        ("--header H", ["H", "> abcdef"], (1, 8)),
        ("--width 4", ["> def"], (0, 5)),
        ("--fullscreen --width 4", ["> def"], (0, 5)),
        ("--at 1,3", ["", "   > abcde", "f"], (2, 1)),
        ("--window 1,5,1,1", ["", " def"], (1, 4)),
        ("--window 0,6,1,1 --border --at 0,1", ["", " ┌────┐", " │bcde│", " │f   │", " └────┘"], (3, 3)),
        ("--noecho", [">"], (0, 2)),
    ],
)
def test_layouts(flags, rows, cursor):
    with start("-p '> ' " + flags, size=(5, 10)) as terminal:
        assert terminal.type("abcdef").shows(rows, cursor).type("\r").finish().out == "abcdef\n"
        assert terminal.is_restored


def test_clear():
    with script("printf 'ab'; wstrread -p '> ' --clear >/dev/null", size=(5, 10), capture=False) as terminal:
        terminal.shows(["ab>"]).type("0123456789").shows(["ab> 012345", "6789"]).type("\r").finish()
        assert (terminal.rows, terminal.screen.position) == (["ab"], (0, 2))


@pytest.mark.parametrize("settings", [{"env": {"WSTRREAD_AMBIGUOUS_WIDTH": 2}}, {"encoding": "latin-1"}])
def test_the_border_is_ascii_where_lines_would_not_do(settings):
    with start(f"--window 3,3,0,0 --border --encoding {settings.get('encoding', 'utf-8')}", **settings) as terminal:
        assert terminal.shows(["+-+", "| |", "+-+"]).screen.position == (1, 1)


@pytest.mark.parametrize(("no_color", "colour"), [(None, "red"), ("1", "default")])
def test_colours_pass_and_other_controls_do_not(no_color, colour):
    with Terminal(["wstrread", "-p", "\x1b[31mQ\x1b]0;x\a\x9b"], env={"NO_COLOR": no_color}) as terminal:
        terminal.ready().type("a").shows(["Q^[]0;x^G<9B>a"])
        assert [terminal.screen.buffer[0][x].fg for x in (0, 13)] == [colour, "default"]


def test_an_answer_printed_to_the_terminal_stays_text():
    with start(capture=False) as terminal:
        terminal.type(paste("\x1b[2J"), "\r").finish()
        assert terminal.rows == ["^[[2J", "^[[2J"]


def test_full_screen_follows_a_resize():
    with start("--fullscreen", size=(4, 12)) as terminal:
        terminal.type("0123456789").resize(4, 4).shows(["0123", "4567", "89"], (2, 2))
        terminal.resize(1, 1).resize(4, 20).shows(["0123456789"], (0, 10))
        assert terminal.type(KILL + "a\r").finish().out == "a\n"


@pytest.mark.parametrize("flags", ["", "--header '\x1b[1m見出し' --default d", "-e --clear --width 9 -i é"])
def test_the_opening_is_written_before_the_editor_and_the_width_tables_load(saved, flags):
    refusing = saved(
        ["import sys", "sys.modules['wcwidth'] = sys.modules['wstrread.editing'] = None"], "sitecustomize.py"
    )
    with start(f"-p '名前: ' {flags}", env={"PYTHONPATH": refusing.parent}) as terminal:
        assert (terminal.finish().code, terminal.rows[-1], terminal.is_restored) == (3, "名前:", True)


def test_a_header_keeps_a_comma_from_beginning_a_row():
    with start("--fullscreen --header 请输入名，称 -p '>'", size=(4, 8)) as terminal:
        assert terminal.shows(["请输入", "名，称", ">"]).type("a\r").finish() == (0, "a\n", "")


def test_the_mark_of_a_japanese_reason_does_not_stand_alone():
    with start("--window 4,20,0,0 --border -p 名前: --required --error 名前は空にできません。") as terminal:
        terminal.type("\r").shows_row("│! 名前は空にできま│")
