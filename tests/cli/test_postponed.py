"""Imports that are put off while the command starts."""

import sys

from ..support.programs import without_terminal


def test_a_module_is_loaded_at_its_first_real_use():
    source = """
import sys
from wstrread.cli.postponed import postponing
with postponing("uuid", "UUID"):
    import uuid
    from uuid import UUID
    list[uuid.UUID]
print("uuid" in sys.modules, uuid.UUID(int=1).int)
"""
    assert without_terminal([sys.executable, "-c", source]) == (0, "False 1\n", "")
