"""The command line. Each flag's name, help and type stand here once; the completions are generated from them."""

from typing import Any, get_args

import click

from ..asking.options import BellStyle, OnResize, Unit
from .help import GroupedCommand


def _numbers(context: click.Context, option: click.Parameter, value: str | None) -> tuple[int, ...] | None:
    try:
        return None if value is None else tuple(int(number) for number in value.split(","))
    except ValueError:
        raise click.BadParameter(f"{value!r} is not {option.metavar} in whole numbers.") from None


def _switch(names: str, help: str, **settings: Any) -> click.Option:
    return click.Option(names.split(), is_flag=True, help=help, **settings)


def _value(names: str, metavar: str, help: str, **settings: Any) -> click.Option:
    return click.Option(names.split(), metavar=metavar, help=help, **settings)


def _choice(name: str, metavar: str, choices: object, help: str) -> click.Option:
    return _value(name, metavar, help, type=click.Choice(get_args(choices)))


COMMAND = GroupedCommand(
    "wstrread",
    help="Ask a person for one line, as curses' getn_wstr does, and print it on standard output.",
    groups={
        "Reading": [
            _value("-p --prompt", "TEXT", "Show TEXT before the answer."),
            _value("-n --max limit", "N", "Take at most N characters, and beep at more.", type=int),
            _choice("--unit", "UNIT", Unit, "What N counts: char (default), grapheme, column or byte."),
            click.Option(["--echo/--noecho", " /-s"], default=True, help="Show what is typed (default), or not."),
            click.Option(["--keypad/--no-keypad"], default=True, help="Recognize function keys (default), or not."),
            _switch("--left-kills", "Let Left and the Backspace key erase the whole line."),
            _value("--erase", "KEY", "Use KEY as the erase character, such as # or ^H."),
            _value("--kill", "KEY", "Use KEY as the kill character, such as @ or ^X."),
            _choice("--bell", "STYLE", BellStyle, "How to beep: audible (default), visible or none."),
            _value("-t --timeout", "S", "Give up after S seconds.", type=float),
            _value("--idle-timeout", "S", "Give up after S seconds without a key.", type=float),
            _switch("--key", "Return at the first key, with its character or name."),
            _choice("--on-resize", "ACTION", OnResize, "On a resize, keep reading (default) or return."),
        ],
        "Window": [
            _switch("--fullscreen", "Ask on the alternate screen."),
            _value("--window", "H,W,Y,X", "Ask in a window of H rows and W columns at Y,X.", callback=_numbers),
            _switch("--border", "Draw a frame around the window."),
            _value("--at", "Y,X", "Start the prompt at this place in the window.", callback=_numbers),
            _value("--header", "TEXT", "Show TEXT in the rows above the prompt."),
            _value("--width", "N", "Use a field of N columns that scrolls sideways.", type=int),
            _switch("--clear", "Wipe prompt and answer afterwards."),
        ],
        "Input": [
            _switch("--stdin", "Always read standard input."),
            _switch("--tty", "Always ask on the terminal."),
            _value("--encoding", "NAME", "Read input in this encoding, not the locale's."),
            _switch("--flush", "Drop keys typed before the start."),
        ],
        "Answer": [
            _value("--default", "TEXT", "Answer TEXT if the line is empty or time runs out."),
            _value("-i --initial", "TEXT", "Start with TEXT in the line."),
            _value("--placeholder", "TEXT", "Show a hint while the line is empty."),
            _value("--mask", "CHAR", "Keep the answer secret, and draw CHAR in its place."),
            _switch("--confirm", "Ask twice, until both answers agree."),
            _value("--allow", "REGEX", "Beep at each character that does not match."),
            _switch("--auto-accept", "Return as soon as -n is reached."),
        ],
        "Validation": [
            _switch("--required", "Reject an empty answer."),
            _value("--match", "REGEX", "Reject an answer that does not match in full."),
            _value("--check", "COMMAND", "Reject an answer if COMMAND, given it on stdin, fails."),
            _value("--error", "TEXT", "Give TEXT as the reason for a rejection."),
            _value("--tries", "N", "Give up after N rejections.", type=int),
        ],
        "Editing": [
            _switch("-e --edit", "Edit with readline's emacs keys."),
            _value("--history", "FILE", "Recall answers from FILE, and append this one."),
            _value("--complete-from", "FILE", "Complete from the lines of FILE on Tab."),
            _switch("--complete-path", "Complete file names on Tab."),
        ],
        "Output": [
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
