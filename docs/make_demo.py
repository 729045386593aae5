"""Runs the command in tmux, types, and draws the screen as demo.svg: `make demo`."""

import shlex
from pathlib import Path
from xml.sax.saxutils import escape

import pyte
from wcwidth import wcswidth

from tests.support.tmux import Tmux

COLUMNS, CELL_WIDTH, CELL_HEIGHT, MARGIN = 78, 9, 21, 14
COLOURS = {"default": "#e6edf3", "green": "#7ee787"}

# The command, a text that shows it is waiting, and the keys.
STEPS = [
    ("city=$(wstrread -p 'City: ' -n 40)", "City:", "Θεσσαλονίκη\r"),
    ("pin=$(wstrread -p 'PIN: ' -n 4 --mask • --allow '[0-9]' --auto-accept)", "PIN:", "24x68"),
    ("port=$(wstrread -p 'Port: ' --match '[0-9]+' --error 'digits only')", "Port:", "80a\r"),
]


def run_steps() -> tuple[str, tuple[int, int]]:
    script = "\n".join(f"printf '\\033[32m$ %s\\033[m\\n' {shlex.quote(line)}; {line}" for line, _, _ in STEPS)
    with Tmux(script, (2 * len(STEPS) + 1, COLUMNS)) as pane:
        for _, prompt, keys in STEPS:
            pane.until(lambda prompt=prompt: pane.rows[-1] == prompt).type(keys)
        pane.until(lambda: pane.rows[-1] == "digits only")
        return "\r\n".join(pane.capture("-e")), pane.cursor


def as_svg(drawn: str, cursor: tuple[int, int]) -> str:
    screen = pyte.Screen(COLUMNS, drawn.count("\n") + 1)
    pyte.Stream(screen).feed(drawn)
    width, height = COLUMNS * CELL_WIDTH + 2 * MARGIN, screen.lines * CELL_HEIGHT + 2 * MARGIN
    y, x = cursor
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" font-family="monospace"'
        ' font-size="15" xml:space="preserve">',
        f'<rect width="{width}" height="{height}" rx="8" fill="#161b22"/>',
        f'<rect x="{MARGIN + x * CELL_WIDTH}" y="{MARGIN + y * CELL_HEIGHT}" width="{CELL_WIDTH}"'
        f' height="{CELL_HEIGHT}" fill="#8b949e"/>',
    ]
    for y, row in enumerate(screen.display):
        text = row.rstrip()
        parts.append(
            f'<text x="{MARGIN}" y="{MARGIN + (y + 1) * CELL_HEIGHT - 5}" textLength="{wcswidth(text) * CELL_WIDTH}"'
            f' fill="{COLOURS[screen.buffer[y][0].fg]}">{escape(text)}</text>'
        )
    return "\n".join([*parts, "</svg>\n"])


Path(__file__).with_name("demo.svg").write_text(as_svg(*run_steps()), "utf-8")
