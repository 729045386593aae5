"""Tab in each real shell."""

import contextlib
import re
import runpy

import pytest

from ..support.programs import ROOT, need
from ..support.tmux import Tmux

FOLDER = ROOT / "completions"
SHELLS = {
    "bash": ("bash --norc", f"source {FOLDER}/wstrread.bash; PS1='> '"),
    "zsh": ("zsh -f", f"fpath=({FOLDER} $fpath); autoload compinit; compinit -uD; PS1='> '"),
    "fish": (
        "fish --no-config",
        f"source {FOLDER}/wstrread.fish; set fish_autosuggestion_enabled 0; function fish_prompt; echo '> '; end",
    ),
}


def test_the_files_are_what_the_options_generate():
    for name, generate in runpy.run_path(FOLDER / "generate.py")["FILES"].items():
        assert (FOLDER / name).read_text() == generate(), "run `make completions`"


def line_is(pane, text):
    return pane.until(lambda: pane.rows[-1] == f"> {text}".strip(), text)


@contextlib.contextmanager
def at_prompt(shell, folder):
    need(shell)
    start, setup = SHELLS[shell]
    (folder / "my words").touch()
    with Tmux(f"cd {folder}; {start}", (20, 100), HOME=folder) as pane:
        yield line_is(pane.type(setup + "; clear\r"), "")


@pytest.mark.parametrize("shell", SHELLS)
def test_flags_values_and_files_complete(shell, tmp_path):
    with at_prompt(shell, tmp_path) as pane:
        for typed, completed in [
            ("--full", "--fullscreen"),
            ("--noe", "--noecho"),
            ("-s --unit gr", "-s --unit grapheme"),
            ("--bell=vi", "--bell=visible"),
            ("--complete-from my", "--complete-from my\\ words"),
        ]:
            pane.type(f"wstrread {typed}\t")
            line_is(pane, f"wstrread {completed}").type("\x15")
            line_is(pane, "")
        listed = "--complete-path" if shell == "bash" else "Complete file names on Tab"
        assert pane.type("wstrread --complete-\t\t").until(lambda: listed in "".join(pane.rows[1:]), listed)


@pytest.mark.parametrize(
    ("typed", "completed"),
    [
        ("--stdin < my", "--stdin < my\\ words"),
        ("> my", "> my\\ words"),
        ("-p Q >>my", "-p Q >>my\\ words"),
        ("2> my", "2> my\\ words"),
        ("--stdin <", "--stdin <my\\ words"),
        ("< file --noe", "< file --noecho"),
        ("-p '> ' --noe", "-p '> ' --noecho"),
        ("-p '>' --noe", "-p '>' --noecho"),
    ],
)
def test_bash_completes_a_file_name_after_a_redirection_only(typed, completed, tmp_path):
    with at_prompt("bash", tmp_path) as pane:
        assert line_is(pane.type(f"wstrread {typed}\t"), f"wstrread {completed}")


@pytest.mark.parametrize("name", ["_wstrread", "wstrread.fish"])
def test_opposite_flags_have_their_own_descriptions(name):
    (line,) = [line for line in (FOLDER / name).read_text().splitlines() if re.search(r"(\)--|-l )noecho", line)]
    assert "Hide" in line
