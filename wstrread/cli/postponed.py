"""Putting off a slow import that a dependency makes and seldom needs."""

import contextlib
import sys
from collections.abc import Iterator
from types import ModuleType


class _StandIn(ModuleType):
    """Imports the real module when an attribute is first asked for."""

    def __getattr__(self, name: str) -> object:
        self.withdraw()
        return getattr(__import__(self.__name__), name)

    def withdraw(self) -> None:
        if sys.modules.get(self.__name__) is self:
            del sys.modules[self.__name__]


@contextlib.contextmanager
def postponing(name: str) -> Iterator[None]:
    """Within the block, importing that module gives a stand-in."""
    stand_in = _StandIn(name)
    sys.modules.setdefault(name, stand_in)
    try:
        yield
    finally:
        stand_in.withdraw()
