"""Running the command."""

import signal
import sys
import warnings
from typing import Any

import click

from .. import __version__
from ..asking.call import ask
from ..asking.options import Options
from ..errors import HangUp, OptionError
from .flags import COMMAND, spell_flag

_FOR_THE_SYSTEM = ("check", "history", "complete_from")


def run() -> int:
    """The exit code. What only printing needs is imported once there is something to print."""
    warnings.simplefilter("ignore")  # re warns of some valid patterns, in several lines
    try:
        with COMMAND.make_context("wstrread", sys.argv[1:]) as context:
            try:
                return _run(context, **context.params)
            except OptionError as error:
                raise click.UsageError(error.describe(spell_flag) + ".", context) from None
    except click.ClickException as error:
        from .output import report_usage_error

        return report_usage_error(error)
    except HangUp:
        signal.raise_signal(signal.SIGHUP)
        return 128 + signal.SIGHUP


def _decoded(name: str, value: Any) -> Any:
    if not isinstance(value, str) or value.isascii() or name in _FOR_THE_SYSTEM:
        return value
    from ..text.encodings import from_system

    return from_system(value)


def _run(context: click.Context, help: bool, version: bool, status: bool, json: bool, **options: Any) -> int:
    if help or version:
        from .output import print_text

        return print_text((context.get_help() if help else f"wstrread {__version__}") + "\n")
    if status and json:
        raise OptionError("{} cannot be used with {}", "json", "status")
    if sys.stdout is None:  # found out now, before anyone has typed in vain
        from .output import fail

        return fail("standard output is closed; redirect it to a file or a pipe")
    result = ask(Options(**{name: _decoded(name, value) for name, value in options.items() if value is not None}))
    from .output import report

    return report(result, status, json)
