"""Checks what `make dist` has built into a folder, and installing from a git URL: each must read a line.

It needs a package index, so CI runs it and `make test` does not. Arguments: the folder, and any Pythons before 3.10.
"""

import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from pyz.pythons import find_pythons

from .support.programs import ROOT, is_one_error, without_terminal
from .support.terminal import Terminal

SHIPPED = [
    "share/man/man1/wstrread.1",
    "share/bash-completion/completions/wstrread",
    "share/zsh/site-functions/_wstrread",
    "share/fish/vendor_completions.d/wstrread.fish",
    "lib/*/site-packages/wstrread/py.typed",
]


def check_reading(argv, **settings):
    with Terminal([*argv, "-p", "Name: ", "-n", "2"], **settings) as terminal:
        assert terminal.ready().type("日本語").shows(["Name: 日本"]).type("\r").finish() == (0, "日本\n", "")


def check_install(source, prefix):
    subprocess.run([sys.executable, "-m", "venv", prefix], check=True)
    subprocess.run([prefix / "bin/pip", "install", "--quiet", source], check=True, cwd=prefix)
    assert [name for name in SHIPPED if not any(prefix.glob(name))] == []
    check_reading([prefix / "bin/wstrread"], cwd=prefix)
    print(f"installs and reads a line: {source}")


def check_archive(archive, folder):
    names = zipfile.ZipFile(archive).namelist()
    assert [name for name in names if name.endswith((".so", ".pyd", ".dylib"))] == []
    assert sorted(name.partition("-")[0] for name in names if "LICENSE" in name) == ["click", "wcwidth"]

    for name in ("click", "wcwidth", "wstrread", "signal", "termios", "typing", "unicodedata"):
        (folder / f"{name}.py").write_text("raise SystemExit('imported from PYTHONPATH')")
    check_reading([archive], env={"PYTHONPATH": folder}, cwd=folder)

    for python in find_pythons():
        check_reading([python.path, "-S", archive], cwd=folder)

    pretends = f"import runpy, sys; sys.version_info = (3, 9); runpy.run_path({str(archive)!r})"
    for argv in [[sys.executable, "-c", pretends], *([python, archive] for python in sys.argv[2:])]:
        result = without_terminal(argv)
        assert (result.code, is_one_error(result, "3.10 or newer")) == (3, True), result
    print(f"reads a line on each Python and any PYTHONPATH, and refuses {len(sys.argv[2:])} old Pythons: {archive}")


with tempfile.TemporaryDirectory() as name:
    dist, work = Path(sys.argv[1]).resolve(), Path(name)
    (wheel,), (sdist,) = dist.glob("*.whl"), dist.glob("*.tar.gz")
    for number, source in enumerate([wheel, sdist, f"git+{ROOT.as_uri()}"]):
        check_install(source, work / str(number))
    check_archive(dist / "wstrread.pyz", work)
