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
from ..outcome import Outcome
from ..terminal.dispositions import Disposition
from ..text.encodings import from_system
from .flags import COMMAND, spell_flag
from .habits import STRAY_ADVICE, advice_for

_FOR_THE_SYSTEM = ("check", "history", "complete_from")


def run() -> int:
    """The exit code. What only printing needs is imported once there is something to print."""
    warnings.simplefilter("ignore")  # re warns of some valid patterns, in several lines
    Disposition.looks_for_c_handlers = False
    try:
        with COMMAND.make_context("wstrread", sys.argv[1:]) as context:
            try:
                if context.args:
                    context.fail(f"Got unexpected extra argument ({context.args[0]}). {STRAY_ADVICE}")
                return _run(context, **context.params)
            except OptionError as error:
                raise click.UsageError(error.describe(spell_flag) + ".", context) from None
    except click.ClickException as error:
        from . import output

        return output.report_usage_error(error, advice_for(error))
    except HangUp:
        signal.raise_signal(signal.SIGHUP)
        return 128 + signal.SIGHUP


def _run(context: click.Context, help: bool, version: bool, status: bool, json: bool, **given: Any) -> int:
    if status and json and not (help or version):
        raise OptionError("{} cannot be used with {}", "json", "status")
    outcome: Outcome | Exception | None = None
    if not (help or version or sys.stdout is None):  # a closed stdout is found out before anyone has typed in vain
        try:
            outcome = ask(_options(given), without_terminal=_read_unless_prompted)
        except (OptionError, HangUp):
            raise
        except Exception as error:
            outcome = error.with_traceback(None)  # after a MemoryError, the traceback would keep that memory in use
    from . import output

    if help or version:
        return output.print_text((context.get_help() if help else f"wstrread {__version__}") + "\n")
    if outcome is None:
        return output.fail("standard output is closed; redirect it to a file or a pipe")
    return output.report(output.unforeseen(outcome) if isinstance(outcome, Exception) else outcome, status, json)


def _read_unless_prompted(options: Options, deadline: float | None) -> Outcome:
    from ..asking.no_terminal import read_unless_prompted
    from . import output

    return read_unless_prompted(options, deadline, output.tell)


def _options(given: dict[str, Any]) -> Options:
    values = {name: _decoded(name, value) for name, value in given.items() if value not in (None, ())}
    errors = values.pop("error", ())
    options = Options(**values)
    if not errors:
        return options
    from ..reasons import reasons_from_flags
    from .flag_order import flag_order

    return options._replace(reasons=reasons_from_flags(options, errors, flag_order(sys.argv[1:])))


def _decoded(name: str, value: Any) -> Any:
    if isinstance(value, tuple):
        return tuple(_decoded(name, each) for each in value)
    return from_system(value) if isinstance(value, str) and name not in _FOR_THE_SYSTEM else value
