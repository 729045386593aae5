"""Runs the command in tmux, types, and draws the screens as demo.svg: `make demo`."""

import shlex
from collections.abc import Iterator
from itertools import groupby
from pathlib import Path
from xml.sax.saxutils import escape

import pyte

from tests.support.tmux import Tmux

COLUMNS, CELL_WIDTH, CELL_HEIGHT, MARGIN = 80, 9, 18, 14
COLOURS = {"default": "#e6edf3", "green": "#7ee787", "red": "#ff7b72"}

# The command, a text that shows it is waiting, and the keys.
INLINE = [
    ("city=$(wstrread -p 'City: ' -n 40)", "City:", "Θεσσαλονίκη\r"),
    ("pin=$(wstrread -p 'PIN: ' -n 4 --mask • --allow '[0-9]' --auto-accept)", "PIN:", "24x68"),
    ("port=$(wstrread -p 'Port: ' --range 1..65535)", "Port:", "80a\r"),
]
DIALOG = "ssid=$(wstrread --dialog --title Wi-Fi --header 'Join which network?')"


def as_typed(command: str) -> str:
    return f"\x1b[32m$ {command}\x1b[m"


def inline_rows() -> list[str]:
    script = "\n".join(f"echo {shlex.quote(as_typed(command))}; {command}" for command, _, _ in INLINE)
    with Tmux(script, (2 * len(INLINE) + 1, COLUMNS)) as pane:
        for _, prompt, keys in INLINE:
            pane.until(lambda prompt=prompt: pane.rows[-1] == prompt).type(keys)
        return pane.until(lambda: pane.rows[-1].startswith("!")).capture("-e")


def dialog_rows() -> tuple[list[str], tuple[int, int]]:
    with Tmux(DIALOG, (11, COLUMNS)) as pane:
        pane.until(lambda: "Esc" in "".join(pane.rows)).type("Café Crème")
        return pane.until(lambda: "Crème" in "".join(pane.rows)).capture("-e"), pane.cursor


def box(y: int, x: int, cells: int, colour: str) -> str:
    place = f'x="{MARGIN + x * CELL_WIDTH}" y="{MARGIN + y * CELL_HEIGHT}"'
    return f'<rect {place} width="{cells * CELL_WIDTH}" height="{CELL_HEIGHT}" fill="{colour}"/>'


def shapes(screen: pyte.Screen) -> Iterator[str]:
    for y, row in sorted(screen.buffer.items()):
        for (ink, paper, bold), run in groupby(range(COLUMNS), lambda x, row=row: (row[x].fg, row[x].bg, row[x].bold)):
            columns = list(run)
            if paper != "default":
                yield box(y, columns[0], len(columns), f"#{paper}")
            if text := "".join(row[x].data for x in columns).rstrip():
                place = f'x="{MARGIN + columns[0] * CELL_WIDTH}" y="{MARGIN + (y + 1) * CELL_HEIGHT - 4}"'
                style = f'fill="{COLOURS.get(ink, "#" + ink)}"' + ' font-weight="bold"' * bold
                yield f'<text {place} textLength="{len(text) * CELL_WIDTH}" {style}>{escape(text)}</text>'


def picture() -> str:
    above, (dialog, (y, x)) = [*inline_rows(), "\x1b[m", as_typed(DIALOG)], dialog_rows()
    screen = pyte.Screen(COLUMNS, len(above) + len(dialog))
    pyte.Stream(screen).feed("\r\n".join(above + dialog))
    size = f'width="{COLUMNS * CELL_WIDTH + 2 * MARGIN}" height="{screen.lines * CELL_HEIGHT + 2 * MARGIN}"'
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" {size} font-family="monospace" font-size="15" xml:space="preserve">',
        f'<rect {size} rx="8" fill="#161b22"/>',
        *shapes(screen),
        box(len(above) + y, x, 1, COLOURS["default"]),
    ]
    return "\n".join([*parts, "</svg>\n"])


Path(__file__).with_name("demo.svg").write_text(picture(), "utf-8")
