"""GNU readline, by way of bash's `read -e`, and random sequences of the keys that we support.

`python -m tests.editing.full.readline_peer COUNT SEED` measures the agreement, and prints what differs.
"""

import contextlib
import os
import random
import select
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from unittest import mock

from wstrread.waiting import queued_bytes

from ...support.keys import DELETE, DOWN, END, ERASE, ESC, HOME, LEFT, RIGHT, UP, alt, ctrl
from ...support.programs import PATIENCE, environment
from ...support.simulation import Typist

HISTORY = ["make all", "cp -r src/a.c /tmp", "say one (two) one", "cat notes.txt", "cp a b"]
INPUTRC = {"emacs": "", "vi": "set editing-mode vi\nset keyseq-timeout 1\n"}
_READ = """exec <>"$1" >&0 2>&0; stty -ixon; history -r "$2/history"
IFS= read -r -e -p '> ' line && printf %s "$line" >"$2/answer" """
_WORDS = ["one", "a", "Two", "b.c", " ", " ", "  ", "(x)", "a_b", "-", "o"]


def _text(rng):
    return list("".join(rng.choices(_WORDS, k=rng.randint(1, 2))))


def _emacs_command(rng):
    counted = [*map(ctrl, "bftkwpn_"), *map(alt, "bfdulct"), alt(ERASE), ERASE, LEFT, RIGHT, DELETE, "x"]
    simple = [*map(ctrl, "aeuyg"), *map(alt, "yr<>.\\"), ctrl("x") + ctrl("u"), HOME, END, UP, DOWN, "\x1b[1;5D"]
    kind = rng.random()
    if kind < 0.2:
        return _text(rng)
    if kind < 0.3:
        return [rng.choice([alt("2"), alt("3"), alt("-")]), rng.choice(counted)]
    if kind < 0.35:
        return [rng.choice([ctrl("]"), alt(ctrl("]")), ctrl("q")]), rng.choice("ao ")]
    if kind < 0.43:
        steps = rng.choices([*"oanct ", ctrl("r"), ctrl("r"), ctrl("s"), ERASE], k=rng.randint(0, 2))
        ending = rng.choice([ctrl("g"), ctrl("f"), ctrl("e"), ctrl("k"), LEFT, UP])
        return [rng.choice([ctrl("r"), ctrl("r"), ctrl("s")]), rng.choice("oanct"), *steps, ending]
    return [rng.choice(counted + simple)]


def _vi_motion(rng):
    key = rng.choice("hl wWbBeE0^$|fFtT;,%")
    return [*rng.choice(["", "", "2", "3"]) * (key not in "0%"), key, *rng.choice("ao .") * (key in "fFtT")]


def _vi_command(rng):
    count, kind = list(rng.choice(["", "", "", "2", "3"])), rng.random()
    if kind < 0.3:
        return _vi_motion(rng)
    if kind < 0.5:
        operator = rng.choice("dcy")
        motion = [operator] if rng.random() < 0.1 else _vi_motion(rng)
        return [operator, *motion, *([*"z", ESC] if operator == "c" else [])]
    if kind < 0.65:
        return [rng.choice("iIaARsSC"), *_text(rng), *[ERASE] * (rng.random() < 0.2), ESC]
    if kind < 0.8:
        return [*count, *rng.choice([*"xX~pP", "rq"])]
    if kind < 0.83:
        return ["/", *rng.choice(["one", "cp", "a"]), "\r"]
    return [rng.choice([*"DYuuU..kkj+-GnN", LEFT, RIGHT])]


def random_keys(mode, rng):
    """Some text, and one to eight commands."""
    start = [key for _ in range(rng.randint(1, 4)) for key in _text(rng)]
    command = _emacs_command if mode == "emacs" else _vi_command
    return [[*start, *[ESC] * (mode == "vi")], *(command(rng) for _ in range(rng.randint(1, 8)))]


@contextlib.contextmanager
def _files(inputrc):
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "history").write_text("".join(entry + "\n" for entry in HISTORY))
        Path(folder, "inputrc").write_text(inputrc)
        yield Path(folder)


def by_wstrread(keys, inputrc):
    with _files(inputrc) as folder, mock.patch.dict(os.environ, INPUTRC=str(folder / "inputrc")):
        return Typist(history=folder / "history").type(*keys).line.text


def by_readline(keys, inputrc):
    """Each key is sent once bash sleeps again, since readline treats a burst differently from typing."""
    master, slave = os.openpty()
    with _files(inputrc) as folder, open(master, "r+b", 0) as terminal, open(slave):
        argv = ["bash", "--norc", "-c", _READ, "bash", os.ttyname(slave), folder]
        process = subprocess.Popen(argv, env=environment(INPUTRC=folder / "inputrc"), start_new_session=True)
        drawn, deadline = b"", time.monotonic() + PATIENCE

        def until(holds):
            nonlocal drawn
            while not holds() and process.poll() is None:
                assert time.monotonic() < deadline, keys
                drawn += terminal.read(4096) if select.select([master], [], [], 0.0002)[0] else b""

        def is_idle():
            select.select([slave], [], [], 0)  # Linux moves written bytes to the queue no later than this
            return not queued_bytes(slave) and Path(f"/proc/{process.pid}/stat").read_text().split()[2] == "S"

        until(lambda: b"> " in drawn)
        for key in [*keys, "\r"]:
            terminal.write(key.encode())
            until(is_idle)
        until(lambda: False)
        return (folder / "answer").read_text() if (folder / "answer").exists() else None


def compare(mode, commands):
    """The two lines, each with @ typed where the cursor was."""
    keys = [*(key for command in commands for key in command), *"i" * (mode == "vi"), "@"]
    return by_wstrread(keys, INPUTRC[mode]), by_readline(keys, INPUTRC[mode])


def differences(mode, count, seed):
    """Each sequence that gives two results, cut down to the commands that it takes, and those results."""
    rng = random.Random(seed)
    for commands in [random_keys(mode, rng) for _ in range(count)]:
        if len(set(compare(mode, commands))) > 1:
            for index in range(len(commands) - 1, 0, -1):
                if len(set(compare(mode, fewer := commands[:index] + commands[index + 1 :]))) > 1:
                    commands = fewer
            yield ["".join(command) for command in commands], *compare(mode, commands)


if __name__ == "__main__":
    total, first_seed = map(int, sys.argv[1:3])
    for name in sys.argv[3:] or INPUTRC:
        found = list(differences(name, total, first_seed))
        print(*(f"{keys}: wstrread {ours!r}, readline {theirs!r}" for keys, ours, theirs in found), sep="\n")
        print(f"{name}: {total - len(found)} of {total} agree")
