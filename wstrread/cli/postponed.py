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
def postponing(name: str, *unused_classes: str) -> Iterator[None]:
    """Within the block, importing that module gives a stand-in, in which each of `unused_classes` is just `object`."""
    stand_in = _StandIn(name)
    vars(stand_in).update(dict.fromkeys(unused_classes, object), __path__=[])  # `from … import` asks for the path
    sys.modules.setdefault(name, stand_in)
    try:
        yield
    finally:
        stand_in.withdraw()
        for unused in unused_classes:
            delattr(stand_in, unused)
