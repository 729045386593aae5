"""Which values, and which pairs of options, make sense."""

import os
import re
import reprlib
import sys
from collections.abc import Callable, Iterator
from itertools import chain
from typing import Any, get_args

from ..errors import OptionError
from ..keyboard.names import ALL_NAMES
from ..terminal.bell import BellStyle, bell_from_environment
from ..text.clusters import split_clusters
from ..text.encodings import MarkingDecoder, canonical_encoding, locale_encoding
from ..text.limit import CEILING, Limit, Unit
from ..text.spelling import visible
from ..text.widths import unicode_width
from .options import OnResize, Options, input_from_environment, listed, parse_key, parse_range

_Rule = tuple[Callable[[Any], object], str]

_FILES = ("history", "complete_from", "complete_path")
_EDITING = ("edit", "dialog", *_FILES)
_NEEDS_A_LINE = ("limit", "unit", "left_kills", "erase", "kill", "width", "initial", "mask", "auto_accept", "trim")
_CONFLICTS = {
    "stdin": ("tty",),
    "key": (*_NEEDS_A_LINE, *_EDITING),
    "left_kills": ("keypad", *_EDITING),  # these need Left to be a key, or to move
    "keypad": (*_EDITING, "cancel"),  # every arrow would begin with the key that cancels
    "echo": _FILES,  # history and completion would give a secret away
    "mask": _FILES,
    "dialog": ("window", "at"),  # it places itself
}
_REPEATABLE = ("allow", "match", "check")
_NEEDS = {"auto_accept": ("limit",), "countdown": ("timeout", "idle_timeout")}
_POSIX_CLASSES = {
    "alnum": r"[^\W_]",
    "alpha": r"[^\W\d_]",
    "blank": r"[ \t]",
    "cntrl": r"[\x00-\x1f\x7f]",
    "digit": "[0-9]",
    "graph": r"\S",
    "lower": "[a-z]",
    "print": r"[^\x00-\x1f\x7f]",
    "punct": r"[!-/:-@\[-`{-~]",
    "space": r"\s",
    "upper": "[A-Z]",
    "xdigit": "[0-9A-Fa-f]",
}


def _is_whole(value: object) -> bool:
    return isinstance(value, int) and not isinstance(value, bool)


def _are_whole(value: object, count: int) -> bool:
    return isinstance(value, tuple | list) and len(value) == count and all(map(_is_whole, value))


def _is_text(value: object) -> bool:
    return isinstance(value, str) and "\0" not in value


def _is_path(value: object) -> bool:
    return isinstance(value, str | os.PathLike) and _is_text(os.fspath(value))


def _are_lines(value: object) -> bool:
    return isinstance(value, list | tuple) and all(_is_text(line) and "\n" not in line for line in value)


def _is_encoding(name: Any) -> bool:
    try:
        encoding = canonical_encoding(name)
        sample = "a\n".encode(encoding)  # first, since it refuses the codecs that are not for text
        return MarkingDecoder(encoding).decode(sample) == "a\n"
    except (LookupError, TypeError, ValueError):
        return False


def _is_mask(value: object) -> bool:
    return (
        isinstance(value, str)
        and len(split_clusters(value)) == 1
        and value == visible(value)
        and unicode_width(value) > 0
    )


def _one_of(choices: object) -> _Rule:
    return lambda value: value in get_args(choices), "one of " + ", ".join(get_args(choices))


_FLAG: _Rule = (lambda value: value in (True, False), "True or False")
_TEXT: _Rule = (_is_text, "a string of text")
_SHOWN: _Rule = (lambda value: isinstance(value, str), "a string of text")
_COUNT: _Rule = (lambda value: _is_whole(value) and value > 0, "a whole number above 0")
_SECONDS: _Rule = (
    lambda value: (_is_whole(value) or isinstance(value, float)) and 0 <= value < 1e308,
    "0 or more seconds",
)
_KEY: _Rule = (
    lambda value: isinstance(value, str) and parse_key(value) not in (None, "\0", "\r", "\n"),
    "one character other than Enter, such as #, ^X or ^?",
)
_RULES: dict[str, _Rule] = {
    **dict.fromkeys(("prompt", "header", "placeholder", "title", "confirm_prompt"), _SHOWN),
    **dict.fromkeys(("default", "initial", "allow"), _TEXT),
    "match": (lambda value: _is_text(value.pattern if isinstance(value, re.Pattern) else value), "a pattern"),
    **dict.fromkeys(("width", "tries"), _COUNT),
    **dict.fromkeys(("timeout", "idle_timeout"), _SECONDS),
    "history": (_is_path, "a file name"),
    "complete_from": (lambda value: _is_path(value) or _are_lines(value), "a file name, or a list of one-line strings"),
    **dict.fromkeys(("erase", "kill"), _KEY),
    "limit": (lambda value: _is_whole(value) and value <= CEILING, f"a whole number up to the ceiling, {CEILING:,}"),
    "unit": _one_of(Unit),
    "bell": _one_of(BellStyle),
    "on_resize": _one_of(OnResize),
    "window": (lambda value: _are_whole(value, 4) and min(value[:2]) >= 0, "H,W,Y,X, with no negative height or width"),
    "at": (lambda value: _are_whole(value, 2), "Y,X"),
    "encoding": (_is_encoding, "the name of a text encoding, such as utf-8, cp1252 or euc-jp"),
    "mask": (_is_mask, "one visible character"),
    "range": (parse_range, "MIN..MAX in whole numbers, the least first; either may be left out"),
    "check": (lambda value: callable(value) or (_is_text(value) and value.strip()), "a command"),
}


def check_usage(options: Options) -> None:
    """Raises OptionError for the first thing wrong."""
    defaults = Options._field_defaults
    given = {name: value for name, value in options._asdict().items() if value is not defaults[name]}
    given.pop("reasons", None)  # the fronts have built them, and they conflict with nothing
    for name, value in given.items():
        holds, wanted = _RULES.get(name, _FLAG)
        for each in listed(value) if name in _REPEATABLE else [value]:
            if not holds(each):
                raise OptionError("{} must be " + wanted, name, detail=_describe(name, each, options), given=type(each))
    _check_pairs(
        {name for name, value in given.items() if value != defaults[name] and (name, value) != ("initial", "")}
    )
    erase, kill = options.erase_and_kill
    if erase and erase == kill:
        raise OptionError("{} and {} must be different keys", "erase", "kill")
    if input_from_environment() not in ("", "stdin", "defaults"):
        raise OptionError("WSTRREAD_INPUT must be stdin or defaults, if it is set")
    if not options.bell and bell_from_environment() not in (None, *get_args(BellStyle)):
        raise OptionError("WSTRREAD_BELL, the default for {}, must be " + _RULES["bell"][1], "bell")
    path = options.complete_from
    if isinstance(path, str | os.PathLike) and (os.path.isdir(path) or not os.access(path, os.R_OK)):
        raise OptionError("{} needs a file that can be read", "complete_from", detail=os.fspath(path))
    for name in ("allow", "match"):
        for pattern in listed(getattr(options, name)):
            if isinstance(pattern, str):
                _check_pattern(name, pattern)
    _check_allow(options)
    _check_initial(options)


def _describe(name: str, value: object, options: Options) -> str:
    if isinstance(value, str) and "\0" in value:
        return "got a NUL in it"
    return "got another type" if options.is_secret and name in ("default", "initial") else f"got {reprlib.repr(value)}"


def _check_pairs(given: set[str]) -> None:
    for name in sorted(given):
        for other in _CONFLICTS.get(name, ()):
            if other in given:
                raise OptionError("{} cannot be used with {}", name, other)
        if (needed := _NEEDS.get(name)) and given.isdisjoint(needed):
            raise OptionError("{} needs " + " or ".join(["{}"] * len(needed)), name, *needed)


def _check_pattern(name: str, pattern: str) -> None:
    for word in re.findall(r"\[:([a-z]+):\]", pattern):
        if word in _POSIX_CLASSES:  # Python would read it as a set of its letters
            advice = f"write {_POSIX_CLASSES[word]} for [[:{word}:]]"
            raise OptionError("{} is in Python's syntax, which has no POSIX classes", name, detail=advice)
    try:
        re.compile(pattern)
    except (re.error, OverflowError, RecursionError, ValueError) as error:
        raise OptionError("{} is not a regular expression", name, detail=str(error)) from None


def _check_allow(options: Options) -> None:
    patterns = listed(options.allow)
    if not patterns:
        return
    # The patterns' own characters are tried first, since one of them usually matches.
    keys: Iterator[str] = chain(*patterns, ALL_NAMES if options.key else (), map(chr, range(1, sys.maxunicode + 1)))
    for pattern in patterns:
        keys = filter(re.compile(pattern).fullmatch, keys)
    if next(keys, None):
        return
    if len(patterns) > 1:
        advice = "each one given must match; for either of two, write one with |"
    else:
        advice = f"for any of these characters, write [{patterns[0]}]" if patterns[0][:1].isalnum() else ""
    what = "no key" if options.key else "no single character"
    raise OptionError(
        "{} matches " + what + ", so all would be refused; {} is for whole answers", "allow", "match", detail=advice
    )


def _check_initial(options: Options) -> None:
    """A text that breaks -n or --allow is fitted later, unless nobody would see that, or it would change a number."""
    initial = options.initial or ""
    if len(initial) > CEILING:
        raise OptionError(f"{{}} is longer than the ceiling of {CEILING:,} characters", "initial")
    if not (options.is_secret or input_from_environment() == "defaults" or options.range is not None):
        return
    limit = Limit(options.limit, options.unit, locale_encoding())
    by_code_points = options.unit in ("char", "byte")  # then the clusters do not matter, and need no table
    if limit.most is not None and limit.measure([initial] if by_code_points else split_clusters(initial)) > limit.most:
        raise OptionError("{} is longer than {} allows", "initial", "limit")
    if not all(map(options.allows, set(initial))):
        raise OptionError("{} holds a character that {} refuses", "initial", "allow")
