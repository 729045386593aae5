"""From options to a result: the one way in for the command and for `read_line`.

It chooses where the answer comes from, and loads only the code for that source.
"""

import contextlib
from collections.abc import Callable

from ..errors import Failure, TimedOut
from ..outcome import Outcome
from ..terminal.find_tty import open_terminal
from ..terminal.tty import Tty
from ..waiting import after, earliest
from .option_rules import check_usage
from .options import Options, input_from_environment, with_home

Source = Callable[[Options, float | None], Outcome]  # is given the deadline too

_NO_TERMINAL = "there is no terminal to ask on; run this in one, or set WSTRREAD_INPUT=defaults to take the defaults"


def ask(
    options: Options,
    without_terminal: Source,
    wait_for_threads: Callable[[float | None], contextlib.AbstractContextManager[object]] = contextlib.nullcontext,
) -> Outcome:
    """Raises OptionError for bad options, and HangUp if the terminal vanishes.

    `without_terminal` gives the result if there is no terminal, and the script has not said where else to look.
    """
    options = options._replace(history=with_home(options.history), complete_from=with_home(options.complete_from))
    check_usage(options)
    deadline = after(options.timeout)
    try:
        with wait_for_threads(earliest(deadline, after(options.idle_timeout))):
            return _ask_source(options, deadline, without_terminal)
    except (Failure, TimedOut) as cause:
        from .question import Question

        return Question(options, deadline).cut_short(cause)


def _ask_source(options: Options, deadline: float | None, without_terminal: Source) -> Outcome:
    source = input_from_environment()
    if source == "defaults":
        from .unattended import from_defaults

        return from_defaults(options, deadline)
    only_stdin = options.stdin or (source == "stdin" and not options.tty)
    if tty := _terminal_to_ask(only_stdin):
        from .on_terminal import ask_on

        return ask_on(tty, options, deadline)
    if only_stdin:
        from .unattended import from_pipe

        return from_pipe(options, deadline)
    if options.tty:
        raise Failure(_NO_TERMINAL)
    return without_terminal(options, deadline)


def _terminal_to_ask(only_stdin: bool) -> Tty | None:
    if only_stdin:
        from ..files.replaced_stdin import replaced_stdin

        if replaced_stdin() is not None:
            return None
    descriptors = open_terminal(only_stdin)
    return Tty(*descriptors) if descriptors else None
