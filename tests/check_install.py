"""Installs from the wheel, the sdist and a git URL into clean environments, and has each read a line.

It needs a package index, so CI runs it and `make test` does not.
"""

import subprocess
import sys
import tempfile
from pathlib import Path

from .support.programs import ROOT
from .support.terminal import Terminal

SHIPPED = [
    "share/man/man1/wstrread.1",
    "share/bash-completion/completions/wstrread",
    "share/zsh/site-functions/_wstrread",
    "share/fish/vendor_completions.d/wstrread.fish",
    "lib/*/site-packages/wstrread/py.typed",
]


def check(source, prefix):
    subprocess.run([sys.executable, "-m", "venv", prefix], check=True)
    subprocess.run([prefix / "bin/pip", "install", "--quiet", source], check=True, cwd=prefix)
    assert [name for name in SHIPPED if not any(prefix.glob(name))] == []
    with Terminal([prefix / "bin/wstrread", "-p", "Name: ", "-n", "2"], cwd=prefix) as terminal:
        assert terminal.ready().type("日本語").shows(["Name: 日本"]).type("\r").finish() == (0, "日本\n", "")
    print(f"installs and reads a line: {source}")


with tempfile.TemporaryDirectory() as folder:
    work = Path(folder)
    subprocess.run([sys.executable, "-m", "build", "--outdir", work, ROOT], check=True, stdout=subprocess.DEVNULL)
    (wheel,), (sdist,) = work.glob("*.whl"), work.glob("*.tar.gz")
    for number, source in enumerate([wheel, sdist, f"git+{ROOT.as_uri()}"]):
        check(source, work / str(number))
