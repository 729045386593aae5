"""Seeded random typing, given both to wstrread and to the system's ncursesw.

The cases stay clear of the departures that docs/conformance.md lists.
"""

import ast
import contextlib
import json
import os
import random
import sys

import pytest

from ..support.keys import ERASE, KILL
from ..support.terminal import Terminal, start
from . import curses_driver

pytestmark = pytest.mark.skipif(not curses_driver.NCURSES, reason="ncursesw is not installed")

SETTINGS = {"size": (16, 24), "env": {"TERM": "linux"}}  # ncurses then uses no sequence that the emulator lacks
LEFT, F1, HOME = "\x1b[D", "\x1b[[A", "\x1b[1~"
NARROW = [*"abc xyz\\", "\x01"]
WIDE = [*NARROW, *"éЖ日本", "e\u0301"]
EDITING = [ERASE, ERASE, LEFT, KILL, F1]
SEEDS = range(int(os.environ.get("DIFFERENTIAL_CASES", 150)))


class Library:
    def __init__(self, terminal, cases, results):
        self._terminal, self._cases, self._results = terminal, cases, results

    def run(self, case, keys):
        terminal, line = self._terminal, []
        terminal.screen.at_beeps.clear()
        print(json.dumps(case), file=self._cases, flush=True)
        terminal.send(keys).until(lambda: line.append(self._results.readline()) or line[-1].endswith("\n"), case)
        while terminal.pump():
            pass
        seen = {"screen": (terminal.rows, terminal.screen.position), "beeps": len(terminal.screen.at_beeps)}
        return {**json.loads("".join(line)), **seen}

    @property
    def cursor_at_last_beep(self):
        return self._terminal.screen.at_beeps[-1]


@contextlib.contextmanager
def opened(name, folder):
    cases, results = folder / f"{name}.cases", folder / f"{name}.results"
    os.mkfifo(cases)
    results.touch()
    argv = [sys.executable, curses_driver.__file__, name, cases, results]
    with Terminal(argv, **SETTINGS).ready() as terminal, cases.open("w") as sink, results.open() as source:
        yield Library(terminal, sink, source)


@pytest.fixture
def ncurses(tmp_path):
    with opened("ncurses", tmp_path) as library:
        yield library


@pytest.fixture
def xcurses(tmp_path):
    with opened("xcurses", tmp_path) as library:
        yield library


def some(chance, choices, most):
    return chance.choices(choices, k=chance.randint(0, most))


def random_case(chance, **changes):
    """A window with some text in it, and the cursor where twelve keys cannot reach its last cell."""
    rows, columns = chance.randint(8, 12), chance.randint(7, 16)
    calls = [
        ["waddwstr", "".join(some(chance, [*NARROW, "é", "\t", "\n"], 5))],
        ["wmove", chance.randint(0, 2), chance.randrange(columns)],
    ]
    window = [rows, columns, chance.randint(0, 4), chance.randint(0, 8)]
    return {
        "window": window,
        "keypad": True,
        "scrolls": False,
        "echo": chance.random() < 0.8,
        "calls": calls,
        **changes,
    }


def line_case(function, characters):
    def make(chance):
        case = random_case(chance)
        case["calls"].append([function, chance.choice([-1, 0, 1, 3, 6, 40])])
        return case, "".join(some(chance, characters + EDITING, 12)) + "\r"

    return make


def key_case(chance):
    case = random_case(chance)
    # In echoing these, ncurses departs from X/Open.
    keys = some(chance, [*NARROW, "é", "日"] + ["\r", "\t", ERASE, LEFT, F1, HOME] * (not case["echo"]), 8)
    case["calls"] += [["wget_wch"]] * len(keys)
    return case, "".join(keys)


def read_back_case(chance):
    rows, columns = chance.randint(1, 4), chance.randint(4, 12)
    # In the last row, ncurses scrolls twice for a wide character that wraps, and drops the marks of the last cell.
    characters = [*NARROW, "é", "\t", "\n"]
    if chance.random() < 0.7:
        rows, characters = 14, [*WIDE, "o\u0323\u0302"]
    calls = [["waddwstr", "".join(some(chance, characters, 20))]]
    for _ in range(8):
        calls += [
            ["wmove", chance.randint(-1, min(rows, 4)), chance.randint(-1, columns)],
            ["winnwstr", chance.randint(1, 15)],
        ]
    return random_case(chance, window=[rows, columns, 1, 1], scrolls=chance.random() < 0.5, calls=calls), ""


@pytest.mark.parametrize(
    "make_case",
    [line_case("wgetn_wstr", WIDE), line_case("wgetnstr", NARROW), key_case, read_back_case],
    ids=["wgetn_wstr", "wgetnstr", "wget_wch", "winnwstr"],
)
def test_the_library(ncurses, xcurses, make_case):
    for seed in SEEDS:
        case, keys = make_case(random.Random(seed))
        assert xcurses.run(case, keys) == ncurses.run(case, keys), (seed, case, keys)


def test_the_command(ncurses):
    for seed in SEEDS[::5]:
        chance = random.Random(seed)
        case, n = random_case(chance), chance.choice([-1, 2, 5, 40])
        _, y, x = case["calls"][1]
        case["calls"] = [["wmove", y, x], ["waddwstr", "Q:"], ["wgetn_wstr", n]]
        keys = "".join(some(chance, [*WIDE, "\t", *EDITING], 12)) + F1  # its beep marks the screen before Enter
        expected = ncurses.run(case, keys + "\r")
        flags = f"--window {','.join(map(str, case['window']))} --at {y},{x} -p Q: -n {n}" + " -s" * (not case["echo"])
        with start(flags, **SETTINGS) as terminal:
            terminal.type(keys).shows(expected["screen"][0], ncurses.cursor_at_last_beep)
            out = terminal.type("\r").finish().out
            assert (out[:-1], terminal.beeps) == (ast.literal_eval(expected["results"])[-1][1], expected["beeps"]), seed
