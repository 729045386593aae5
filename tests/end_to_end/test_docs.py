"""The examples in docs/ run, and the pages keep up with the code."""

import re
import subprocess
import sys
import termios

import pytest

from wstrread import xcurses
from wstrread.cli.flags import COMMAND
from wstrread.cli.help import EXIT_STATUSES
from wstrread.cli.output import EXIT_CODES
from wstrread.editing.full.default_keys import EMACS, TABLES, VI_COMMAND, VI_INSERT
from wstrread.editing.full.dispatch import NAMES

from ..support.keys import EOF
from ..support.manual import MAN_PAGE, entries, key_as_people_say_it
from ..support.programs import COMMAND_FOLDER, ROOT, need, piped_script, without_terminal
from ..support.terminal import Terminal, python, script


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


LIBRARY_RUNS = [
    ("\rAda\r", "Hello, Ada.\n"),
    "test",
    "curses",
    ("日本語\r", "'日本語' was read, and the row began with 'Name: 日本'.\n"),
]


EXAMPLES = dict(zip(LIBRARY_RUNS, re.findall(r"(?s)```python\n(.*?)```", page("library.md")), strict=True))


@pytest.mark.parametrize("run", [run for run in EXAMPLES if isinstance(run, tuple)], ids=ascii)
def test_library_examples(run):
    with python(EXAMPLES[run]) as terminal:
        assert terminal.send(run[0]).finish() == (0, run[1], "")


def test_the_first_example_catches_no_answer():
    with python(EXAMPLES[LIBRARY_RUNS[0]]) as terminal:
        assert terminal.send("\a").finish() == (0, "No name (CANCEL: the person cancelled).\n", "")


def test_the_example_of_a_test_passes_at_a_terminal_and_asks_nothing(saved):
    path = saved([EXAMPLES["test"]], "test_example.py")
    with Terminal([sys.executable, "-m", "pytest", "-qs", "-p", "no:cacheprovider", path], cwd=path.parent) as terminal:
        assert ("1 passed" in terminal.finish().out, terminal.raw) == (True, "")


def test_the_example_inside_a_curses_program():
    with python(EXAMPLES["curses"], capture=False) as terminal:
        terminal.until(lambda: "City:" in terminal.raw and terminal.modes[3] & termios.IEXTEN == 0)
        terminal.type("京都").until(lambda: any("City: 京都" + " " * 17 in row for row in terminal.rows))
        assert terminal.type("\r").finish().code == 0
        assert terminal.raw.endswith("京都\r\n")


def test_every_public_name_is_documented():
    words = set(re.findall(r"\w+", page("library.md")))
    assert [name for name in xcurses.__all__ if not {name, re.sub("^(mv)?w?", "", name)} & words] == []


def test_the_conformance_table_names_real_tests():
    tests = {
        name for path in ROOT.glob("tests/**/*.py") for name in re.findall(r"def (test_\w+)", path.read_text("utf-8"))
    }
    assert set(re.findall(r"`(test_\w+)`", page("conformance.md"))) <= tests


def man_tags(section):
    return [tag for tag, _ in entries(section)]


def test_the_man_page_has_the_keymaps_and_every_command():
    (everywhere, *_), (*_, vi_insert), (_, vi_command) = (TABLES[mode] for mode in (EMACS, VI_INSERT, VI_COMMAND))
    lists = {"In emacs mode": TABLES[EMACS], "In vi's insert mode": [vi_insert], "In vi's command mode": [vi_command]}
    for heading, tables in lists.items():
        documented = {re.search(r"\(([a-z-]+)\)", body)[1]: tag.replace(", ", " ") for tag, body in entries(heading)}
        keys = {name: " ".join(table.get(name, "") for table in tables).split() for table in tables for name in table}
        assert documented == {name: " ".join(dict.fromkeys(map(key_as_people_say_it, keys[name]))) for name in keys}
    shared = sorted(re.findall(r"\bC-([^jm])(?!\w)", " ".join(everywhere.values())), key=str.upper)
    assert f"Ctrl with {', '.join(shared[:-1]).upper()} or {shared[-1]}." in MAN_PAGE.read_text()
    assert set(re.findall(r"\\fI([a-z-]+)\\fR", MAN_PAGE.read_text())) >= NAMES


def test_the_man_page_has_every_option_and_choice_and_no_other():
    tags = " ".join(man_tags("OPTIONS"))
    names = [name for option in COMMAND.params for name in (*option.opts, *option.secondary_opts)]
    assert sorted(re.findall(r"(?<![\w-])-[\w-]+", tags)) == sorted(names)
    for option in COMMAND.params:
        assert " | ".join(getattr(option.type, "choices", ())) in tags


def test_the_man_page_and_the_help_have_every_exit_code():
    for status, code in EXIT_CODES.items():
        assert f"{code} {status.name}" in man_tags("EXIT STATUS")
        assert dict(EXIT_STATUSES)[str(code)].startswith(status.name)


def test_the_man_page_is_clean():
    assert subprocess.run([need("mandoc"), "-Tlint", MAN_PAGE], capture_output=True).stdout == b""


def test_the_table_of_shells_and_keys_fits_a_narrow_pane():
    """In a pane of 66 columns, man keeps a margin of two."""
    shown = subprocess.check_output([need("mandoc"), "-Tascii", "-Oindent=7", MAN_PAGE], text=True)
    assert max(len(row) for row in shown.splitlines() if row.endswith("not always")) <= 64


@pytest.mark.parametrize("is_installed", [True, False])
def test_the_readmes_block_for_uv_makes_good_links_and_spoils_none(tmp_path, is_installed):
    block = re.search(r"(?s)```sh\n(uv tool install.*?)```", (ROOT / "README.md").read_text("utf-8"))[1]
    names = re.findall(r'= "share/(.*)"', (ROOT / "pyproject.toml").read_text())
    shipped, links = ([tmp_path / folder / name for name in names] for folder in ("wstrread/share", ".local/share"))
    for path in shipped if is_installed else links:
        path.parent.mkdir(parents=True)
        path.write_text("good")
    piped_script(f"uv() {{ echo {tmp_path}; }}\n{block}", HOME=tmp_path)
    assert [link.read_text() for link in links] == ["good"] * 4


def test_the_readmes_piped_call():
    call = re.search(r"(?m)^echo .*WSTRREAD_INPUT.*", (ROOT / "README.md").read_text("utf-8"))[0]
    assert piped_script(call) == (0, "8080\n", "")
    with script(call) as terminal:
        assert terminal.finish() == (0, "8080\n", "")


CHANGELOG = (ROOT / "CHANGELOG.md").read_text("utf-8")


def test_the_changelogs_piped_answer(saved, tmp_path):
    saved(["#!/bin/sh", "wstrread -p 'Name: '"], "setup.sh").chmod(0o700)
    assert piped_script(re.search(r"(?m)^printf .*", CHANGELOG)[0], cwd=tmp_path) == (0, "Ada\n", "")


@pytest.mark.parametrize(("advice", "code"), [("</dev/null", 1), ("-t 0.1", 124)])
def test_the_changelogs_ways_to_get_the_default_from_a_pipe_that_stays_open(advice, code):
    source = f"mkfifo ~/pipe; exec <>~/pipe; wstrread -p Env: --default staging {advice}"
    assert piped_script(source)[:2] == (code, "staging\n")


@pytest.mark.parametrize(
    ("index", "line", "reason"),
    [(0, "", "letters"), (0, "A", "letters"), (1, "a", "short"), (2, "1", "short"), (2, "abcdefgh", "digit")],
)
def test_the_changelogs_reasons(index, line, reason):
    call = re.findall(r"(?m)^(.*)# after$", CHANGELOG)[index]
    assert piped_script(call, line.encode() + b"\n") == (4, "", f"wstrread: {reason}\n")


MAKE_RUN = ["make", "-sC", ROOT, "run", f"BIN={COMMAND_FOLDER}", "VENV=ready", "--old-file=ready/.run"]


def test_make_run_asks_at_a_terminal():
    need("make")
    with Terminal(MAKE_RUN) as terminal:
        assert terminal.shows(["Name:"]).type("Ada\r").finish() == (0, "Hello, Ada.\n", "")


def test_make_run_takes_a_piped_name():
    need("make")
    assert without_terminal(MAKE_RUN, b"Ada\n") == (0, "Hello, Ada.\n", "")


@pytest.mark.parametrize(("keys", "result"), [("Ada L\r", (0, "[Ada L]\n", "")), (EOF, (1, "", ""))])
def test_the_readmes_call_from_fish(keys, result):
    call = re.search(r"In a fish script, write `(.*?)`", (ROOT / "README.md").read_text("utf-8"))[1]
    with script(f'{call}; echo "[$name]"', need("fish")) as terminal:
        assert terminal.shows(["Name:"]).send(keys).finish() == result
