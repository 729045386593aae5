"""Imports from wstrread.pyz quickly. In the archive it is wstrread_importer.py.

zipimport can keep bytecode for one Python only. So the archive has plain source, and for each Python that the build
machine had, one file under bytecode/: a marshalled dictionary from module names to their compressed code.
"""

import marshal
import sys
import zipimport
import zlib
from importlib.util import MAGIC_NUMBER
from types import CodeType

# Releases of one version share a tag, but a pre-release may have other bytecode.
BYTECODE_FILE = f"bytecode/{sys.implementation.cache_tag}-{MAGIC_NUMBER[:2].hex()}"


class _Importer(zipimport.zipimporter):
    bytecode: dict[str, bytes]

    def get_filename(self, fullname: str) -> str:
        """zipimport compiles the whole module just to tell this, and then again to run it."""
        stem = f"{self.archive}/{self.prefix}{fullname.rpartition('.')[2]}"
        return stem + ("/__init__.py" if self.is_package(fullname) else ".py")

    def get_code(self, fullname: str) -> CodeType:
        if fullname not in self.bytecode:
            return super().get_code(fullname)
        code: CodeType = marshal.loads(zlib.decompress(self.bytecode[fullname]))
        return code


def install(archive: str) -> None:
    def importer_for(path: str) -> _Importer:
        if not path.startswith(archive + "/"):
            raise ImportError
        return _Importer(path)

    sys.path_hooks.insert(0, importer_for)
    sys.path_importer_cache[archive] = importer = _Importer(archive)
    try:
        _Importer.bytecode = marshal.loads(importer.get_data(BYTECODE_FILE))
    except OSError:  # the build machine did not have this Python
        _Importer.bytecode = {}
