"""Answer and screen in real emulators: xterm, which cuts rows off on a resize, and VTE, which rewraps them."""

import pytest

from ..support.keys import FAMILY
from ..support.x_terminal import XTerminal

pytestmark = pytest.mark.parametrize("name", ["xterm", "vte"])

DIGITS = "0123456789" * 6


def test_editing_keys_and_the_number_pad(name):
    with XTerminal(name, "-e -p '> ' -i 'one two'") as terminal:
        terminal.press("Home", "Delete", "ctrl+Right", "KP_Add", "End", "shift+BackSpace").shows("above", "> ne+ tw")
        assert terminal.answer() == "ne+ tw"


def test_erasing_back_across_the_wrap_from_mid_row(name):
    with XTerminal(name, "", before="printf 'Name: '") as terminal:
        terminal.type(DIGITS).shows("above", "Name:", DIGITS).press(*["BackSpace"] * 57).shows("above", "Name: 012")
        assert terminal.answer() == "012"


@pytest.mark.parametrize(
    "text", ["👩\u200d💻" + DIGITS, "किताब" * 14, "น้ำที่" * 20, (FAMILY + "👍🏽❤\ufe0f") * 5, "日本語" * 9]
)
def test_text_of_any_script_shows_whole_and_goes_without_debris(name, text):
    with XTerminal(name, "-p 'Text: '") as terminal:
        terminal.shows("above", "Text:").paste(text).shows("above", "Text:", text)
        assert terminal.press("ctrl+u", "z").shows("above", "Text: z").answer() == "z"


def test_a_pasted_crlf_is_one_space(name):
    with XTerminal(name, "-p '> '") as terminal:
        assert terminal.shows("above", ">").paste("a\r\nb\r\n").shows("above", "> a b").answer() == "a b"


def test_a_field_touches_nothing_outside_itself(name):
    with XTerminal(name, "--width 8 -i abc", before="printf '[        ] end\\r['") as terminal:
        terminal.shows("above", "[abc] end").paste("é日किताबé").press("ctrl+u", "z").shows("above", "[z] end")


@pytest.mark.parametrize("widths", [(23,), (70,), (23, 70, 40)], ids=str)
def test_one_copy_after_resizing(name, widths):
    with XTerminal(name, f"-p 'Text: ' -i {DIGITS}", before="seq 20") as terminal:
        for count, width in enumerate(widths):
            terminal.ends_with("18 19 20 Text:", DIGITS, "z" * count).resize(width).press("z")
        assert terminal.ends_with("18 19 20 Text:", DIGITS, "z" * len(widths)).answer() == DIGITS + "z" * len(widths)


def test_narrowing_spares_the_scripts_own_prompt(name):
    with XTerminal(name, f"-i {DIGITS[:30]}", before="printf 'Text: '") as terminal:
        terminal.shows("above", "Text:", DIGITS[:30]).resize(23).press("BackSpace", "z")
        terminal.until(lambda: terminal.text.endswith(DIGITS[:29] + "z"), "the line")
        assert terminal.text.startswith("aboveText:")


def test_a_dialog_gives_the_screen_back(name):
    with XTerminal(name, "--dialog --title T -i a") as terminal:
        assert terminal.until(lambda: "Cancel" in terminal.text, "the dialog").answer() == "a"
        terminal.shows("above")
