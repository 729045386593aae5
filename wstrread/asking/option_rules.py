"""Which values, and which pairs of options, make sense. This runs before the prompt, so rare checks import late."""

import os
import re
from collections.abc import Callable
from typing import Any, get_args

from ..errors import OptionError
from .options import CEILING, BellStyle, OnResize, Options, Unit, bell_from_environment, parse_key

_Rule = tuple[Callable[[Any], object], str]

_EDITING = ("edit", "history", "complete_from", "complete_path")
_NEEDS_A_LINE = ("limit", "unit", "left_kills", "erase", "kill", "width", "initial", "mask", "auto_accept", *_EDITING)
_CONFLICTS = {
    "stdin": ("tty",),
    "key": _NEEDS_A_LINE,
    "left_kills": ("keypad", *_EDITING),  # these need Left to be a key, or to move
    "keypad": _EDITING,
    "echo": _EDITING[1:],  # history and completion would give a secret away
    "mask": _EDITING[1:],
}
_POSIX_CLASS = r"\[[^]]*\[:(alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit):\]"
_NEEDS = {"auto_accept": "limit"}


def _is_whole(value: object) -> bool:
    return isinstance(value, int) and not isinstance(value, bool)


def _are_whole(value: object, count: int) -> bool:
    return isinstance(value, tuple | list) and len(value) == count and all(map(_is_whole, value))


def _is_text(value: object) -> bool:
    return isinstance(value, str) and "\0" not in value


def _is_encoding(name: Any) -> bool:
    from ..text.encodings import canonical_encoding, marking_decoder

    try:
        encoding = canonical_encoding(name)
        return marking_decoder(encoding).decode("a\n".encode(encoding)) == "a\n"
    except (LookupError, TypeError, ValueError):
        return False


def _is_mask(value: object) -> bool:
    from ..display.cells import Glyphs, visible
    from ..text.clusters import split_clusters

    return (
        isinstance(value, str)
        and len(split_clusters(value)) == 1
        and value == visible(value)
        and Glyphs().width(value) > 0
    )


def _one_of(choices: object) -> _Rule:
    return lambda value: value in get_args(choices), "one of " + ", ".join(get_args(choices))


_FLAG: _Rule = (lambda value: value in (True, False), "True or False")
_TEXT: _Rule = (_is_text, "text without NUL")
_SHOWN: _Rule = (lambda value: isinstance(value, str), "text")
_COUNT: _Rule = (lambda value: _is_whole(value) and value > 0, "a whole number above 0")
_SECONDS: _Rule = (
    lambda value: (_is_whole(value) or isinstance(value, float)) and 0 <= value < 1e308,
    "0 or more seconds",
)
_PATH: _Rule = (lambda value: isinstance(value, str | os.PathLike) and _is_text(os.fspath(value)), "a file name")
_KEY: _Rule = (
    lambda value: isinstance(value, str) and parse_key(value) not in (None, "\0", "\r", "\n"),
    "one character other than Enter, such as #, ^X or ^?",
)
_RULES: dict[str, _Rule] = {
    **dict.fromkeys(("prompt", "header", "placeholder", "error"), _SHOWN),
    **dict.fromkeys(("default", "initial", "allow", "match"), _TEXT),
    **dict.fromkeys(("width", "tries"), _COUNT),
    **dict.fromkeys(("timeout", "idle_timeout"), _SECONDS),
    **dict.fromkeys(("history", "complete_from"), _PATH),
    **dict.fromkeys(("erase", "kill"), _KEY),
    "limit": (lambda value: _is_whole(value) and value <= CEILING, f"a whole number up to the ceiling, {CEILING:,}"),
    "unit": _one_of(Unit),
    "bell": _one_of(BellStyle),
    "on_resize": _one_of(OnResize),
    "window": (lambda value: _are_whole(value, 4) and min(value[:2]) >= 0, "H,W,Y,X, with no negative height or width"),
    "at": (lambda value: _are_whole(value, 2), "Y,X"),
    "encoding": (_is_encoding, "the name of a text encoding, such as utf-8, cp1252 or euc-jp"),
    "mask": (_is_mask, "one visible character"),
    "check": (lambda value: callable(value) or (_is_text(value) and value.strip()), "a command"),
}


def check_usage(options: Options) -> None:
    """Raises OptionError for the first thing wrong."""
    defaults = Options._field_defaults
    given = {name: value for name, value in options._asdict().items() if value is not defaults[name]}
    for name, value in given.items():
        holds, wanted = _RULES.get(name, _FLAG)
        if not holds(value):
            raise OptionError("{} must be " + wanted, name)
    _check_pairs({name for name, value in given.items() if value != defaults[name]})
    if options.erase and options.kill and parse_key(options.erase) == parse_key(options.kill):
        raise OptionError("{} and {} must be different keys", "erase", "kill")
    if not options.bell and bell_from_environment() not in get_args(BellStyle):
        raise OptionError("WSTRREAD_BELL, the default for {}, must be " + _RULES["bell"][1], "bell")
    if (path := options.complete_from) is not None and (os.path.isdir(path) or not os.access(path, os.R_OK)):
        raise OptionError("{} needs a file that can be read", "complete_from", detail=os.fspath(path))
    _check_patterns(options)
    _check_initial(options)


def _check_pairs(given: set[str]) -> None:
    for name in sorted(given):
        for other in _CONFLICTS.get(name, ()):
            if other in given:
                raise OptionError("{} cannot be used with {}", name, other)
        if name in _NEEDS and _NEEDS[name] not in given:
            raise OptionError("{} needs {}", name, _NEEDS[name])


def _check_patterns(options: Options) -> None:
    for name in ("allow", "match"):
        if not (pattern := getattr(options, name)):
            continue
        if re.search(_POSIX_CLASS, pattern):  # Python would take it, for something else
            raise OptionError("{} is in Python's syntax, which has no [[:digit:]] and the like; write [0-9]", name)
        try:
            re.compile(pattern)
        except (re.error, OverflowError, RecursionError, ValueError) as error:
            raise OptionError("{} is not a regular expression", name, detail=str(error)) from None


def _check_initial(options: Options) -> None:
    if not options.initial:
        return
    from ..display.cells import Glyphs
    from ..editing.limit import make_limit
    from ..text.clusters import split_clusters
    from ..text.encodings import locale_encoding

    most, measure = make_limit(options.limit, options.unit, locale_encoding(), Glyphs().width)
    if len(options.initial) > CEILING or (most is not None and measure(split_clusters(options.initial)) > most):
        raise OptionError("{} is longer than {} allows", "initial", "limit")
    if not all(map(options.allows, set(options.initial))):
        raise OptionError("{} holds a character that {} refuses", "initial", "allow")
