"""Compiles the modules in the working folder into the running Python's file of bytecode, which importer.py reads."""

import marshal
import zlib
from pathlib import Path

from importer import BYTECODE_FILE  # type: ignore[import-not-found]

bytecode = {}
for path in sorted(Path().glob("*/**/*.py")):
    name = ".".join(path.with_suffix("").parts).removesuffix(".__init__")
    code = compile(path.read_bytes(), str(path), "exec", dont_inherit=True, optimize=0)
    bytecode[name] = zlib.compress(marshal.dumps(code), zlib.Z_BEST_COMPRESSION)
Path(BYTECODE_FILE).parent.mkdir(exist_ok=True)
Path(BYTECODE_FILE).write_bytes(marshal.dumps(bytecode))
