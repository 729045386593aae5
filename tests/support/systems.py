"""The command as another user runs it, and as it runs on a system that is not Linux."""

import contextlib
import shlex
import shutil
import sys
import tempfile
from pathlib import Path

import click
import wcwidth

from .programs import ROOT

NOBODY = "setpriv --reuid 65534 --regid 65534 --clear-groups"
# Linux's kernel runs the other systems' branch too: its locks work on devices, and it has ps.
ELSEWHERE = "import wstrread.system; wstrread.system.IS_LINUX = False"
COMMAND_ELSEWHERE = shlex.join([sys.executable, "-c", ELSEWHERE + "; from wstrread.__main__ import main; main()"])


@contextlib.contextmanager
def public_command():
    """A copy that anyone can run, on the system's Python: the one under test may lie where only its owner can read."""
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        for package in (ROOT / "wstrread", Path(click.__file__).parent, Path(wcwidth.__file__).parent):
            shutil.copytree(package, folder / "lib" / package.name)
        command = folder / "wstrread"
        command.write_text(
            f"#!/usr/bin/python3 -IB\nimport sys\nsys.path.insert(0, {str(folder / 'lib')!r})\n"
            "from wstrread.__main__ import main\nmain()\n"
        )
        for path in (folder, *folder.rglob("*")):
            path.chmod(0o755)
        yield command
