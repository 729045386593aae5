"""The Linux console has sixteen colours, or eight with a font of 512 glyphs, and our text must read in them."""

import pytest

from ..support.colours import contrast
from ..support.keys import ctrl
from ..support.programs import command
from ..support.screen import Screen
from ..support.terminal import Terminal, start

# By pyte's name: the colour, and its bright form.
VGA = {
    "black": ("000000", "555555"), "red": ("aa0000", "ff5555"), "green": ("00aa00", "55ff55"),
    "brown": ("aa5500", "ffff55"), "blue": ("0000aa", "5555ff"), "magenta": ("aa00aa", "ff55ff"),
    "cyan": ("00aaaa", "55ffff"), "white": ("aaaaaa", "ffffff"),
}  # fmt: skip
DIM, BRIGHT = 2, range(90, 98)
DIALOG = "--dialog --title Setup"

with_and_without_colour = pytest.mark.parametrize("no_color", [None, "1"], ids=["colour", "NO_COLOR"])
with_each_font = pytest.mark.parametrize("glyphs", [256, 512])


class ConsoleScreen(Screen):
    """As in the kernel, a bright colour is its bold, dim is dark grey, and italics are green."""

    glyphs = 256  # in its font

    def select_graphic_rendition(self, *codes):
        for code in codes:
            as_shown = (1, 30) if code == DIM else (1, code - 60) if code in BRIGHT else (code,)
            super().select_graphic_rendition(*as_shown)

    def colours(self, text, offset=0):
        """Ink and paper, so many cells from the start of `text`."""
        y, row = next((y, row) for y, row in enumerate(self.rows) if text in row)
        cell = self.buffer[y][row.index(text) + offset]
        assert not cell.underscore, "the console shows that as a colour"
        ink = "green" if cell.italics else cell.fg.replace("default", "white")
        paper = cell.bg.replace("default", "black")
        if cell.reverse:
            ink, paper = paper, ink
        return VGA[ink][cell.bold and self.glyphs == 256], VGA[paper][False]


def console(flags, no_color=None, glyphs=256):
    terminal = Terminal(command(f"-p Word: {flags}"), env={"TERM": "linux", "NO_COLOR": no_color})
    terminal.screen = ConsoleScreen(24, 80)
    terminal.screen.glyphs = glyphs
    return terminal


def colours(terminal, text, offset=0):
    return terminal.until(lambda: any(text in row for row in terminal.rows), text).screen.colours(text, offset)


def hint_and_typed_text(flags, no_color, glyphs):
    with console(f"{flags} main", no_color, glyphs) as terminal:
        return colours(terminal, "main"), colours(terminal.type("dev"), "dev")


@with_each_font
@pytest.mark.parametrize(
    ("place", "no_color"), [("", None), ("", "1"), ("--fullscreen", None), ("--fullscreen", "1"), (DIALOG, None)]
)
@pytest.mark.parametrize("option", ["--default", "--placeholder"])
def test_a_hint_differs_from_typed_text_and_both_can_be_read(option, place, no_color, glyphs):
    hint, typed = hint_and_typed_text(f"{place} {option}", no_color, glyphs)
    assert 4.5 <= contrast(*hint) < contrast(*typed)


@pytest.mark.parametrize(("glyphs", "hint"), [(256, "555555"), (512, "000000")])
def test_without_colour_a_dialogs_hint_is_grey_if_the_font_allows_and_never_hidden(glyphs, hint):
    assert hint_and_typed_text(f"{DIALOG} --default", "1", glyphs) == ((hint, "aaaaaa"), ("000000", "aaaaaa"))


@with_each_font
@with_and_without_colour
def test_a_dialogs_field_has_a_background_of_its_own(no_color, glyphs):
    with console(f"{DIALOG} -i dev", no_color, glyphs) as terminal:
        (_, box), (_, under_text), (_, under_blank) = (colours(terminal, "dev", offset) for offset in (-1, 0, 20))
        assert box != under_text == under_blank


@with_and_without_colour
@pytest.mark.parametrize(
    ("flags", "keys", "text"),
    [
        *(
            (f"{place} {flags}", keys, text)
            for place in ("", DIALOG)
            for flags, keys, text in [
                ("-s --confirm", "a\r", "again"),
                ("-t 999 --countdown", "", "99"),
                ("--required --error needed", "\r", "needed"),
                ("--history /dev/null", ctrl("r"), "search"),
            ]
        ),
        ("--cancel", ctrl("g"), "cancelled"),
        (DIALOG, "", "┌"),
        (DIALOG, "", "Setup"),
    ],
)
def test_our_text_can_be_read(flags, keys, text, no_color):
    with console(flags, no_color) as terminal:
        assert contrast(*colours(terminal.ready().type(keys), text)) >= 4.5


@with_each_font
@pytest.mark.parametrize("place", ["", DIALOG])
def test_a_match_can_be_read_and_stands_out(saved, place, glyphs):
    with console(f"{place} --history {saved(['alphabet'])}", glyphs=glyphs) as terminal:
        terminal.ready().type(ctrl("r") + "pha")
        rest, match = (colours(terminal, "alphabet", offset) for offset in (0, 2))
        assert match != rest
        assert contrast(*match) >= 4.5


def test_the_scripts_colours_are_not_rounded():
    with console("--header '\x1b[38;5;208mHead'") as terminal:
        assert "\x1b[38;5;208mHead" in terminal.shows(["Head", "Word:"]).raw


def test_a_colour_in_a_placeholder_is_shown_as_it_is():
    with console("--placeholder 'plain \x1b[32mgreen'") as terminal:
        assert [colours(terminal, text)[0] for text in ("plain", "green")] == ["00aaaa", "00aa00"]


@pytest.mark.parametrize(
    ("term", "hint"),
    [("linux", "36"), ("linux-16color", "36"), ("xterm", "38;5;243"), ("screen", "38;5;243"), ("ansi", "38;5;243")],
)
def test_the_palette_goes_by_the_name_and_not_by_terminfos_count_of_colours(term, hint):
    with start("--default main", env={"TERM": term}) as terminal:
        assert f"\x1b[{hint}mmain" in terminal.shows(["main"]).raw
