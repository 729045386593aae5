"""What a command leaves for the very next one, and for no later one, so that the two can act as one."""

from typing import NamedTuple

from ...files.history_file import Entry
from .candidates import Completion


class Killed:
    """A further kill joins this one."""


class Yanked(NamedTuple):
    start: int


class YankedWord(NamedTuple):
    number: int  # of the word; negative counts from the end
    back: int  # how many entries were passed over
    step: int
    is_inserted: bool


class PrefixSearch(NamedTuple):
    start: str
    found: Entry


class Menu(NamedTuple):
    """Candidates to step through."""

    typed: str
    completion: Completion
    chosen: int | None = None
    is_listed: bool = False


Trace = Killed | Yanked | YankedWord | PrefixSearch | Menu
