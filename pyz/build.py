"""Builds wstrread.pyz beside a wheel of wstrread: `python -m pyz.build WHEEL`, which `make dist` runs.

The same sources, dependencies and Pythons give the same bytes, in any folder and at any time.
"""

import os
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path

from .pythons import Python, find_pythons

_HERE = Path(__file__).resolve().parent
_FOR_ANY_PROCESSOR = "--only-binary :all: --python-version 3.10 --implementation py --abi none --platform any"
# The hash seed decides the order of a set's members in the bytecode. Columns for tracebacks would only take room.
_COMPILING = {"PYTHONHASHSEED": "0", "PYTHONNODEBUGRANGES": "1"}


def unpack(wheel: Path, stage: Path) -> None:
    """wstrread, and click and wcwidth with their licences."""
    pip = [sys.executable, "-m", "pip", "install", "--quiet", "--no-compile", *_FOR_ANY_PROCESSOR.split()]
    subprocess.run([*pip, "--target", stage, wheel], check=True)
    for folder in (stage / "bin", stage / "share", *stage.glob("wstrread-*.dist-info")):
        shutil.rmtree(folder)
    for record in stage.glob("*.dist-info/RECORD"):  # it would differ with the folder of this build's Python
        record.unlink()


def pack(stage: Path, pythons: list[Python], archive: Path) -> None:
    """Adds the start and each Python's bytecode to the packages in `stage`, and writes them all to one file."""
    shutil.copy(_HERE / "start.py", stage / "__main__.py")
    shutil.copy(_HERE / "importer.py", stage / "wstrread_importer.py")
    for python in pythons:
        subprocess.run([python.path, "-BS", _HERE / "compile.py"], cwd=stage, env=os.environ | _COMPILING, check=True)
    with archive.open("wb") as file:
        file.write(b"#!/usr/bin/env python3\n")
        with zipfile.ZipFile(file, "w") as members:
            for path in sorted(filter(Path.is_file, stage.rglob("*"))):
                member = zipfile.ZipInfo(path.relative_to(stage).as_posix())  # dated 1980
                member.external_attr = 0o644 << 16
                is_compressed_already = path.parent == stage / "bytecode"
                member.compress_type = zipfile.ZIP_STORED if is_compressed_already else zipfile.ZIP_DEFLATED
                members.writestr(member, path.read_bytes(), compresslevel=9)
    archive.chmod(0o755)


def main(wheel: Path) -> None:
    pythons, archive = find_pythons(), wheel.with_name("wstrread.pyz")
    with tempfile.TemporaryDirectory() as stage:
        unpack(wheel, Path(stage))
        pack(Path(stage), pythons, archive)
    print(f"{archive}: {archive.stat().st_size / 1e6:.1f} MB, with bytecode for")
    for version, path in pythons:
        print(f"    Python {version} ({path})")


if __name__ == "__main__":
    main(Path(sys.argv[1]))
