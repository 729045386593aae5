"""Tab in each real shell."""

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


@pytest.mark.parametrize("shell", SHELLS)
def test_flags_values_and_files_complete(shell, tmp_path):
    need(shell)
    start, setup = SHELLS[shell]
    (tmp_path / "my words").touch()
    with Tmux(f"cd {tmp_path}; {start}", (20, 100), HOME=tmp_path) as pane:

        def line_is(text):
            return pane.until(lambda: pane.rows[-1] == f"> {text}".strip(), text)

        pane.type(setup + "; clear\r")
        line_is("")
        for typed, completed in [
            ("--full", "--fullscreen"),
            ("--noe", "--noecho"),
            ("-s --unit gr", "-s --unit grapheme"),
            ("--bell=vi", "--bell=visible"),
            ("--complete-from my", "--complete-from my\\ words"),
        ]:
            pane.type(f"wstrread {typed}\t")
            line_is(f"wstrread {completed}").type("\x15")
            line_is("")
        listed = "--complete-path" if shell == "bash" else "Complete file names on Tab"
        assert pane.type("wstrread --complete-\t\t").until(lambda: listed in "".join(pane.rows[1:]), listed)


@pytest.mark.parametrize("name", ["_wstrread", "wstrread.fish"])
def test_opposite_flags_have_their_own_descriptions(name):
    (line,) = [line for line in (FOLDER / name).read_text().splitlines() if re.search(r"(\)--|-l )noecho", line)]
    assert "Hide" in line
