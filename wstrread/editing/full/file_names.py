"""File names as a source of candidates."""

import os
from collections.abc import Iterator

from ...text.encodings import from_system, to_system
from ...waiting import Attend
from .candidates import Fold, Source, composed


def file_names(attend: Attend) -> Source:
    """A leading ~ or ~user is looked up, and stays in the line as it was typed."""

    def source(typed: str, fold: Fold) -> Iterator[list[str]]:
        folder, slash, start = typed.rpartition("/")
        try:
            if typed.startswith("~") and not slash and _located(typed) != to_system(typed):
                yield [typed + "/"]
                return
            folder = _as_stored(folder + slash, attend)
            found = [folder + "../"] if start == ".." else []
            folded = fold(start)
            for name, entry in _entries(folder, attend):
                if (name.startswith(start) or fold(name).startswith(folded)) and (start or not name.startswith(".")):
                    found.append(folder + name + ("/" if _is_folder(entry) else ""))
            yield sorted(found)
        except (OSError, ValueError):
            return

    return source


def _as_stored(folder: str, attend: Attend) -> str:
    """Each of its parts in the Unicode normal form that the disk has. Raises OSError if one is missing."""
    if folder.isascii() or os.path.isdir(_located(folder)):
        return folder
    stored = ""
    for part in folder.split("/")[:-1]:
        attend()
        if not os.path.isdir(_located(f"{stored}{part}/")):
            wanted = composed(part)
            part = next((name for name, _ in _entries(stored, attend) if composed(name) == wanted), "")
            if not part:
                raise FileNotFoundError
        stored += part + "/"
    return stored


def _entries(folder: str, attend: Attend) -> Iterator[tuple[str, os.DirEntry[bytes]]]:
    """On a network share each file may take long, so signals and the timeout are attended to between any two."""
    with os.scandir(_located(folder) or b"./") as entries:
        for entry in entries:
            attend()
            yield from_system(os.fsdecode(entry.name)), entry


def _is_folder(entry: os.DirEntry[bytes]) -> bool:
    """The listing itself usually tells, and only a link needs a look at the file."""
    try:
        return entry.is_dir()
    except OSError:
        return False


def _located(path: str) -> bytes:
    return os.path.expanduser(to_system(path))
