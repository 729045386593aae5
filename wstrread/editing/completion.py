"""Completing the line from a list, or as a path."""

import os
import unicodedata
from collections.abc import Callable, Iterable, Sequence
from itertools import takewhile
from typing import NamedTuple

from ..text.clusters import split_clusters
from ..text.encodings import from_system, to_system


class Candidate(NamedTuple):
    text: str  # the whole line, completed
    label: str  # what a listing shows


Source = Callable[[str], Iterable[Candidate]]


class Completer:
    def __init__(self, sources: Sequence[Source]) -> None:
        self._sources = sources

    def complete(self, typed: str) -> tuple[str, list[str]]:
        """`typed`, carried as far as all candidates agree, and their labels."""
        labels = dict(candidate for source in self._sources for candidate in source(typed))
        if not labels:
            return typed, []
        # Whole clusters only: two flags may share their first half.
        pairs = zip(split_clusters(min(labels)), split_clusters(max(labels)), strict=False)
        common = "".join(first for first, _ in takewhile(lambda pair: pair[0] == pair[1], pairs))
        gains = len(labels) == 1 or len(_composed(common)) > len(_composed(typed))
        return common if gains else typed, list(labels.values())


def from_lines(load: Callable[[], list[str]]) -> Source:
    """Spaces at the end of a line are taken for an accident: nobody can see them."""
    return lambda typed: (Candidate(line, line) for line in _starting_with(typed, map(str.rstrip, load())))


def paths(typed: str) -> list[Candidate]:
    """A leading ~ or ~user is looked up, and stays in the line as it was typed."""
    directory, slash, start = typed.rpartition("/")
    directory += slash
    try:
        if typed.startswith("~") and not slash and _located(typed) != to_system(typed):
            return [Candidate(typed + "/", typed + "/")]
        folder = _located(directory) or b"./"
        names = _starting_with(start, sorted(from_system(os.fsdecode(name)) for name in os.listdir(folder)))
    except (OSError, ValueError):
        return []
    shown = (name for name in names if start or not name.startswith("."))
    labels = (name + "/" * os.path.isdir(folder + to_system(name)) for name in shown)
    return [Candidate(directory + label, label) for label in labels]


def _located(path: str) -> bytes:
    return os.path.expanduser(to_system(path))


def _starting_with(start: str, texts: Iterable[str]) -> list[str]:
    """An é matches whether it is one code point, as keyboards send it, or two, as macOS stores it."""
    composed = _composed(start)
    return [text for text in texts if text.startswith(start) or _composed(text).startswith(composed)]


def _composed(text: str) -> str:
    return unicodedata.normalize("NFC", text)
