"""The order of the options on a command line. click tells it only through its parser, which it has deprecated."""

from collections.abc import Iterable, Iterator

from .flags import COMMAND

_OPTIONS = {
    flag: option
    for group in COMMAND.groups.values()
    for option in group
    for flag in option.opts + option.secondary_opts
}


def flag_order(accepted_words: Iterable[str]) -> Iterator[str]:
    """An option's name for each time that it is given. click must have accepted the words, with none left over."""
    words = iter(accepted_words)
    for word in words:
        if word == "--":
            return
        for flag, rest in _flags_in(word):
            option = _OPTIONS[flag]
            yield str(option.name)
            if not option.is_flag:
                if not rest:
                    next(words)  # its value, even if that looks like a flag
                break


def _flags_in(word: str) -> Iterator[tuple[str, str]]:
    """Each flag that a word may hold, with the rest of the word. --error=TEXT has one, and -en9 begins with two."""
    if word.startswith("--"):
        flag, equals, value = word.partition("=")
        yield flag, equals + value
    else:
        for at in range(1, len(word)):
            yield "-" + word[at], word[at + 1 :]
