"""The __main__ of wstrread.pyz. Any Python must be able to parse it, to say that it is too old."""

import os
import sys

if sys.version_info < (3, 10):  # noqa: UP036
    sys.stderr.write("wstrread: this is Python " + sys.version.split()[0] + "; run it with Python 3.10 or newer\n")
    sys.exit(3)

# The archive comes first already. Nothing on PYTHONPATH may hide the standard library either.
foreign = set()
for folder in os.environ.get("PYTHONPATH", "").split(os.pathsep):
    try:  # noqa: SIM105 - contextlib could still be hidden
        foreign.add(os.path.abspath(folder))
    except OSError:  # the working folder has been deleted
        pass
sys.path[1:] = sorted(sys.path[1:], key=lambda folder: folder in foreign)

from wstrread_importer import install  # type: ignore[import-not-found]  # noqa: E402

install(os.path.dirname(__file__))

from wstrread.__main__ import main  # noqa: E402

main()
