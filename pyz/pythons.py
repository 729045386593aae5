"""Finding the Pythons on this machine."""

import contextlib
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

_DESCRIBE = """
import importlib.util, platform, sys, zlib
assert sys.version_info >= (3, 10)
print(importlib.util.MAGIC_NUMBER.hex(), platform.python_version(), sys.executable)
"""


class Python(NamedTuple):
    version: str
    path: str


def find_pythons() -> list[Python]:
    """One for each kind of bytecode from 3.10 on, oldest first: this one, and those on PATH and in pyenv's folder."""
    pyenv = Path(os.environ.get("PYENV_ROOT") or os.path.expanduser("~/.pyenv"))
    folders = [*map(Path, os.get_exec_path()), *sorted(pyenv.glob("versions/*/bin"))]
    paths = (path for folder in folders for path in sorted(folder.glob("python3*")))
    found: dict[str, Python] = {}
    for path in [Path(sys.executable), *(path for path in paths if re.fullmatch(r"python3(\.[1-9][0-9])?", path.name))]:
        # It may be too old, or a shim of pyenv's for a version that is not chosen.
        with contextlib.suppress(OSError, subprocess.CalledProcessError):
            said = subprocess.check_output([path, "-I", "-c", _DESCRIBE], stderr=subprocess.DEVNULL, text=True)
            magic, version, executable = said.strip().split(" ", 2)
            found.setdefault(magic, Python(version, executable))
    return sorted(found.values(), key=lambda python: int(python.version.split(".")[1]))
