"""Running the command. The one place that maps a status to an exit code."""

import io
import signal
import sys
import warnings
from typing import Any

import click

from .. import __version__
from ..ask import ask
from ..display.cells import visible
from ..encoding import can_encode, locale_encoding
from ..options import OptionError, Options
from ..question import unencodable
from ..result import HangUp, Result, Status
from .flags import COMMAND, spell_flag
from .output import STDOUT, as_json, as_text, complain, write

EXIT_CODES = {
    Status.OK: 0,
    Status.WEOF: 1,
    Status.ERR: 3,
    Status.INVALID: 4,
    Status.KEY_RESIZE: 5,
    Status.TIMEOUT: 124,
}


def run() -> int:
    warnings.simplefilter("ignore")  # re warns of patterns such as [[:digit:]], in several lines
    try:
        with COMMAND.make_context("wstrread", sys.argv[1:]) as context:
            try:
                return _run(context, **context.params)
            except OptionError as error:
                raise click.UsageError(error.describe(spell_flag) + ".", context) from None
    except click.ClickException as error:
        shown = io.StringIO()
        error.show(shown)
        shown.write("Try 'wstrread --help' for help.\n")
        complain(visible(shown.getvalue(), keep="\n"), locale_encoding())
        return error.exit_code
    except HangUp:
        signal.raise_signal(signal.SIGHUP)
        return 128 + signal.SIGHUP


def _run(context: click.Context, help: bool, version: bool, status: bool, json: bool, **options: Any) -> int:
    if help or version:
        return _print(f"{context.get_help() if help else f'wstrread {__version__}'}\n", Status.OK)
    if status and json:
        raise OptionError("{} cannot be used with {}", "json", "status")
    if sys.stdout is None:  # found out now, before anyone has typed in vain
        return _fail("standard output is closed; redirect it to a file or a pipe")

    result = ask(Options(**{name: value for name, value in options.items() if value is not None}))
    encoding = locale_encoding()
    if not json and not can_encode(result.text or "", encoding):
        result = Result(Status.ERR, overflow=result.overflow, error=str(unencodable(encoding)))
    for message in filter(None, (*result.warnings, result.error)):
        _tell(message)
    return _print(as_json(result, encoding) if json else as_text(result, status), result.status)


def _print(text: str, status: Status) -> int:
    try:
        write(STDOUT, text.encode(locale_encoding(), "surrogateescape"))
    except OSError as error:
        return _fail(f"cannot write to standard output: {error.strerror}")
    return EXIT_CODES[status]


def _fail(message: str) -> int:
    _tell(message)
    return EXIT_CODES[Status.ERR]


def _tell(message: str) -> None:
    complain(f"wstrread: {visible(message)}\n", locale_encoding())
