"""The command line. Each flag's name, help and type stand here once; the completions are generated from them."""

from typing import Any, get_args

import click

from ..asking.options import Bounds, OnResize, parse_range
from ..terminal.bell import BellStyle
from ..text.limit import Unit
from .help import GroupedCommand

_SECONDS_IN = {"ms": 0.001, "s": 1, "m": 60, "h": 3600, "": 1}


def _numbers(context: click.Context, option: click.Parameter, value: str | None) -> tuple[int, ...] | None:
    try:
        return None if value is None else tuple(int(number) for number in value.split(","))
    except ValueError:
        raise click.BadParameter(f"{value!r} is not {option.metavar} in whole numbers.") from None


def _seconds(context: click.Context, option: click.Parameter, value: str | None) -> float | None:
    if value is None:
        return None
    unit = next(unit for unit in _SECONDS_IN if value.endswith(unit))
    try:
        return float(value.removesuffix(unit)) * _SECONDS_IN[unit]
    except ValueError:
        raise click.BadParameter(f"{value!r} is not a time, such as 30, 2.5, 500ms, 5s, 2m or 1h.") from None


def _range(context: click.Context, option: click.Parameter, values: tuple[str, ...]) -> Bounds | str | None:
    """The part that all the ranges share. A bad one is passed on, to be reported as any bad value is."""
    lows, highs = [], []
    for value in values:
        if not (bounds := parse_range(value)):
            return value
        lows.append(bounds[0])
        highs.append(bounds[1])
    least = max((low for low in lows if low is not None), default=None)
    most = min((high for high in highs if high is not None), default=None)
    if not parse_range((least, most)):
        raise click.BadParameter("each range that is given applies, and no number lies in all of them.")
    return (least, most) if values else None


def _option(names: str, help: str, **settings: Any) -> click.Option:
    option = click.Option(names.split(), **settings)
    option.help = help  # as an argument, click would load the inspect module to tidy it
    return option


def _switch(names: str, help: str) -> click.Option:
    return _option(names, help, is_flag=True)


def _value(names: str, metavar: str, help: str, **settings: Any) -> click.Option:
    return _option(names, help, metavar=metavar, **settings)


def _choice(name: str, metavar: str, choices: object, help: str) -> click.Option:
    return _value(name, metavar, help, type=click.Choice(get_args(choices)))


# For each of a pair of flags that switch one thing on and off: its group in the help, and its text.
OPPOSITES = {
    "--noecho": ("Most used", "Hide what is typed, for a password."),
    "--echo": ("Answer", "Show what is typed (the default)."),
    "--keypad": ("Keys", "Take function keys as keys (the default)."),
    "--no-keypad": ("Keys", "Insert what function keys send as text."),
}

COMMAND = GroupedCommand(
    "wstrread",
    help="Ask a person for one line, and print it on standard output.",
    opposites=OPPOSITES,
    groups={
        "Most used": [
            _value("-p --prompt", "TEXT", "Show TEXT before the answer."),
            _value("-n --max limit", "N", "Take at most N characters, and beep at more.", type=int),
            click.Option(["--echo/--noecho", " /-s"], default=True),
            _value("--default", "TEXT", "Answer TEXT if the line is left empty."),
            _switch("-e --edit", "Edit with readline's keys. Without it, Left erases."),
            _switch("--required", "Reject an empty answer."),
            _value(
                "--range", "MIN..MAX", "Reject all but a whole number in this range.", multiple=True, callback=_range
            ),
            _switch("--cancel", "Let Esc or Ctrl-G back out, with exit status 6."),
            _switch("--dialog", "Ask in a centred box. Implies --edit and --cancel."),
        ],
        "Answer": [
            _value("-i --initial", "TEXT", "Start with TEXT in the line. Use it with -e."),
            _value("--placeholder", "TEXT", "Show a hint while the line is empty."),
            _value("--mask", "CHAR", "Hide what is typed, and draw CHAR in its place."),
            _switch("--confirm", "Ask twice, until both answers agree."),
            _value("--confirm-prompt", "TEXT", "Ask twice, the second time with this prompt."),
            _switch("--trim", "Drop white space from both ends of the answer."),
            _choice("--unit", "UNIT", Unit, "What -n counts: char (default), grapheme, column or byte."),
            _switch("--auto-accept", "Return as soon as -n is reached."),
            _switch("--key", "Return at the first key, with its character or name."),
        ],
        "Validation": [
            _value("--match", "REGEX", "Reject an answer that does not match in full.", multiple=True),
            _value("--check", "COMMAND", "Reject an answer if COMMAND, given it on stdin, fails.", multiple=True),
            _value("--allow", "REGEX", "Beep at each character that does not match.", multiple=True),
            _value("--error", "TEXT", "Give TEXT as the reason for the rule before it.", multiple=True),
            _value("--tries", "N", "Give up after N rejections.", type=int),
        ],
        "History and completion": [
            _value("--history", "FILE", "Recall answers from FILE, and append this one."),
            _value("--complete-from", "FILE", "Complete from the lines of FILE on Tab."),
            _switch("--complete-path", "Complete file names on Tab."),
        ],
        "Time": [
            _value("-t --timeout", "TIME", "Give up after TIME, such as 30, 500ms or 2m.", callback=_seconds),
            _value("--idle-timeout", "TIME", "Give up after TIME without a key.", callback=_seconds),
            _switch("--countdown", "Show the seconds that are left."),
        ],
        "Appearance": [
            _value("--header", "TEXT", "Show TEXT in the rows above the prompt."),
            _value("--width", "N", "Use a field of N columns that scrolls sideways.", type=int),
            _switch("--clear", "Wipe prompt and answer afterwards."),
            _switch("--fullscreen", "Ask on a screen of its own."),
            _value("--window", "H,W,Y,X", "Ask in a window of H rows and W columns at Y,X.", callback=_numbers),
            _switch("--border", "Draw a frame around the window."),
            _value("--title", "TEXT", "Show TEXT in the top edge of the frame."),
            _value("--at", "Y,X", "Start the prompt at this place in the window.", callback=_numbers),
        ],
        "Keys": [
            click.Option(["--keypad/--no-keypad"], default=True),
            _switch("--left-kills", "Let Left erase the whole line."),
            _value("--erase", "KEY", "Let KEY, such as # or ^H, erase a character."),
            _value("--kill", "KEY", "Let KEY, such as @ or ^X, erase the line."),
            _choice("--bell", "STYLE", BellStyle, "How to beep: audible (default), visible or none."),
            _choice("--on-resize", "ACTION", OnResize, "On a resize, keep reading (default) or return."),
        ],
        "Input and output": [
            _switch("--stdin", "Take the answer from standard input."),
            _switch("--tty", "Never take the answer from a pipe or a file."),
            _value("--encoding", "NAME", "Read input in this encoding, not the locale's."),
            _switch("--flush", "Drop keys typed before the start."),
            _switch("--status", "Print the status word and a tab before the text."),
            _switch("--json", "Print the result as one line of JSON."),
            _switch("--version", "Print the version and exit."),
            _switch("-h --help", "Print this help and exit."),
        ],
    },
)


def spell_flag(name: str) -> str:
    """The flags that set an option to other than its default, such as -n/--max."""
    option = next(option for option in COMMAND.params if option.name == name)
    return "/".join(sorted(option.secondary_opts or option.opts, key=len))
