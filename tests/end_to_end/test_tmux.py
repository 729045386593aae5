"""What only a real terminal shows: the alternate screen, emoji and Indic widths, and rewrapping."""

import re
from itertools import product

import pytest

from ..support.keys import ERASE, FAMILY, HOME, KILL, LEFT, NEW_CHARACTERS, RIGHT
from ..support.tmux import Tmux

SCRIPTS = [
    "日本語のテキスト",
    "ที่นี่น้ำ",
    "स्त्री हिन्दी क्षि",
    "한국어",
    FAMILY + "🇫🇷",
    "👍🏽❤\ufe0f1\ufe0f\u20e3",
    "می\u200cخواهم",
]


def asking(flags="", before="echo above", size=(10, 40)):
    pane = Tmux(f"{before}; v=$(wstrread -p 'Q: ' {flags}); echo \"[$v]\"", size)
    return pane.until(lambda: any("Q:" in row for row in pane.rows))


def test_the_screen_is_given_back():
    with asking("--border") as pane:
        assert pane.variable("alternate_on")
        pane.type("a\r").shows(["above", "[a]"], (2, 0))
        assert not pane.variable("alternate_on")
        assert not pane.variable("keypad_cursor_flag")


@pytest.mark.parametrize("flags", ["", "--window 12,14,0,1 --border", "--width 9"])
@pytest.mark.parametrize("text", SCRIPTS)
def test_typing_and_erasing_leaves_no_debris_and_no_drift(text, flags):
    with asking(flags, size=(14, 16)) as pane:
        rows, cursor = pane.rows, pane.cursor
        # tmux 3.3 joins a joiner that ends one update to the start of the next, if it reads both at once.
        for char in re.findall("\u200d?.", text * 3):
            pane.type(char)
        pane.type("!").until(lambda: "!" in "".join(pane.rows))
        for _ in text * 3 + "!":
            pane.type(ERASE)
        pane.type("z").shows([row.replace("Q:  ", "Q: z") if "│" in row else row.replace("Q:", "Q: z") for row in rows])
        assert pane.cursor == (cursor[0], cursor[1] + 1)


@pytest.mark.parametrize("flags", ["--border", "--dialog"])
@pytest.mark.parametrize("sign", ["⚠\ufe0f", "❤\ufe0f" * 3, NEW_CHARACTERS], ids=ascii)
def test_a_title_that_tmux_draws_narrow_leaves_the_frame_closed(sign, flags):
    with asking(f"{flags} --title '{sign} Careful'") as pane:
        assert re.search("Careful ─+┐$", next(filter(None, pane.rows)))


@pytest.mark.parametrize("char", NEW_CHARACTERS, ids=ascii)
def test_erasing_a_character_that_tmux_may_not_know_spares_the_prompt(char):
    with asking() as pane:
        pane.type(f"a{char}b").until(lambda: pane.rows[-1].endswith("b"))
        assert pane.type(ERASE * 3 + "xy").shows(["above", "Q: xy"], (1, 5))


@pytest.mark.parametrize("char", NEW_CHARACTERS, ids=ascii)
def test_clearing_a_prompt_with_such_a_character_spares_the_scripts_text(char):
    with Tmux(f"printf 'step 1>'; v=$(wstrread --clear -p '{char} Q: '); echo \"[$v]\"") as pane:
        pane.until(lambda: pane.rows[-1].endswith("Q:"))
        assert pane.type("a\r").shows(["step 1>", "[a]"])


def test_wrapped_hindi_loses_no_letter():
    with asking(size=(14, 16)) as pane:
        pane.type("स्त्री" * 12 + "\r").until(lambda: pane.rows[-1].endswith("]"))
        assert "".join(pane.rows).startswith("aboveQ: " + "स्त्री" * 12 + "[")


def test_the_cursor_follows_the_terminals_own_widths():
    with asking("-e") as pane:
        pane.type("स्त्री👍🏽").until(lambda: "👍" in pane.rows[1])
        end = pane.cursor
        pane.type("x" + LEFT).until(lambda: "x" in pane.rows[1])
        pane.until(lambda: pane.cursor == end).type(HOME).until(lambda: pane.cursor == (1, 3))
        assert pane.type(RIGHT * 2).until(lambda: pane.cursor == end)


@pytest.mark.parametrize(
    ("before", "text"), [*product(["", "Say "], ["short", "x" * 37, "0123456789" * 6]), ("", "a" + "日本語" * 9)]
)
@pytest.mark.parametrize("widths", [(20, 60), (13,), (80, 17, 40)])
def test_one_copy_after_resizing(before, text, widths):
    with asking(before=f"seq 3; printf '{before}'") as pane:
        pane.type(text)
        for width in widths:
            pane.until(lambda: pane.lines[-1].replace(" ", "").endswith(text)).resize(10, width)
            pane.type("!").until(lambda: pane.lines[-1].endswith("!")).type(ERASE)
        pane.type("\r").until(lambda: pane.lines[-1] == f"[{text}]")
        assert [line.replace(" ", "") for line in pane.lines] == [
            "1",
            "2",
            "3",
            f"{before.strip()}Q:{text}",
            f"[{text}]",
        ]


def test_one_copy_after_narrowing_in_zellij_inside_xterm():
    """tmux rewraps as Zellij does, so it can stand in with Zellij's variables."""
    text = "0123456789" * 3
    with asking(before="seq 3; unset TMUX TERM_PROGRAM; export TERM=xterm XTERM_VERSION=379 ZELLIJ=0") as pane:
        pane.type(text).holds([*"123", f"Q: {text}"]).resize(10, 20)
        pane.type("!").until(lambda: pane.lines[-1].endswith("!"))
        assert pane.type("\r").holds([*"123", f"Q: {text}!", f"[{text}!]"])


def test_wide_text_from_mid_row_may_leave_a_stale_copy_but_spares_the_script():
    text = "a" + "日本語" * 9
    with asking(before="seq 3; printf 'Say '") as pane:
        pane.type(text).until(lambda: pane.lines[-1].endswith("語")).resize(10, 13)
        pane.type("!\r").until(lambda: pane.lines[-1] == f"[{text}!]")
        assert (pane.lines[:3], pane.lines[3][:7]) == (["1", "2", "3"], "Say Q: ")
        assert pane.lines[-2].replace(" ", "").endswith(f"{text}!")


@pytest.mark.parametrize(
    ("flags", "lines"),
    [
        ("--header 'a header of some length'", ["a header of some length", "Q: ab"]),
        ("--placeholder 'a hint of some length'", ["Q: ab"]),
        ("--width 30", ["Q: ab"]),
    ],
)
def test_what_surrounds_the_text_survives_a_resize(flags, lines):
    with asking(flags, before="seq 5") as pane:
        pane.until(lambda: "hint" not in flags or "hint" in pane.rows[-1])
        pane.resize(10, 12).type("a").until(lambda: pane.lines[-1] == "Q: a").resize(8, 50)
        assert pane.type("b\r").holds([*"12345", *lines, "[ab]"])


def test_the_scripts_own_wrapped_text_before_a_header_survives_a_resize():
    with asking("--header head", before="seq 5; printf '%045d ' 0") as pane:
        pane.resize(10, 25).type("a").until(lambda: pane.lines[-1] == "Q: a")
        assert pane.type("\r").holds([*"12345", "0" * 45 + " head", "Q: a", "[a]"])


def test_a_prompt_that_narrowing_pushed_into_history_is_not_repeated():
    with asking(before=":") as pane:
        pane.type("x" * 50).until(lambda: pane.cursor == (1, 13)).resize(10, 10)
        pane.type("a").holds(["Q: " + "x" * 50 + "a"]).resize(10, 70)
        assert pane.type("b").shows(["Q: " + "x" * 50 + "ab"], (0, 55))


def test_text_taller_than_the_screen():
    with asking(size=(4, 10)) as pane:
        assert pane.type("x" * 70 + "\r").holds(["above", "Q: " + "x" * 70, "[" + "x" * 70 + "]"])
    with asking(size=(4, 10)) as pane:
        pane.type("x" * 70).until(lambda: pane.cursor == (3, 3))
        assert pane.type(KILL + "a").shows(["Q: a"], (0, 4))


def test_a_full_row_stays_a_line_of_its_own():
    with asking(size=(8, 10)) as pane:
        pane.type("1234567").until(lambda: pane.cursor == (2, 0)).type("\r").until(lambda: "[" in pane.rows[-1])
        assert pane.resize(8, 40).holds(["above", "Q: 1234567", "[1234567]"])


@pytest.mark.parametrize("flags", ["", "-e"])
@pytest.mark.parametrize(("prompt", "in_first_row"), [("Town: ", 17), ("Title: ", 16), ("名前：", 17)])
def test_wide_text_that_wraps_after_the_scripts_prompt(prompt, in_first_row, flags):
    """Its start may be either of two columns. Neither erased text may stay, nor the prompt be harmed."""
    with Tmux(f"printf '{prompt}'; v=$(wstrread {flags}); echo end") as pane:
        first_row = prompt + "東" * in_first_row
        pane.until(lambda: pane.variable("keypad_cursor_flag"))
        pane.type("東" * 20).shows([first_row, "東" * (20 - in_first_row)])
        pane.type(ERASE + "x").shows([first_row, "東" * (19 - in_first_row) + "x"])
        assert pane.type(KILL).shows([prompt.strip()]).type("大阪\r").shows([prompt.strip(), "大阪", "end"])


def test_no_countdown_is_left_under_a_default_that_overflows_the_row():
    default = "/srv/" + "x" * 25
    with Tmux(f"printf 'Where to install? '; v=$(wstrread --default {default} -t 600 --countdown); echo done") as pane:
        pane.until(lambda: re.fullmatch(r"\d+s", pane.rows[-1]), "the countdown")
        pane.type("\r").shows(["Where to install?", default, "done"])
