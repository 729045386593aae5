"""A call that would have asked on the terminal, and finds none."""

from collections.abc import Callable

from ..errors import Failure, TimedOut
from ..files.piped_line import is_at_end
from ..outcome import Outcome, Status
from ..waiting import after, earliest
from .options import Options
from .question import Question
from .unattended import from_pipe

_PATIENCE = 1.0
_NO_TERMINAL = "there is no terminal to ask on; run this in one, or set WSTRREAD_INPUT=defaults to take the defaults"
_REMEDIES = (
    "run this in one (ssh -t), set WSTRREAD_INPUT=defaults to take the defaults,"
    " or set WSTRREAD_INPUT=stdin only if standard input holds the answers"
)


def without_terminal(options: Options, deadline: float | None, tell: Callable[[str], None] | None) -> Outcome:
    """A question of the command leaves standard input unread: that may be the script itself, or a loop's data."""
    if options.tty:
        raise Failure(_NO_TERMINAL)
    if tell is None:
        return from_pipe(options, deadline, may_be_in_console=True)
    question = Question(options, deadline)
    if question.name is None:
        return from_pipe(options, deadline)
    tell(f"there is no terminal for {question.name}; {_REMEDIES}")
    return question.result(_wait_unanswered(options, deadline))


def _wait_unanswered(options: Options, deadline: float | None) -> Status:
    """Failing at once would spoil a timed default, and the status would depend on how soon a pipe is closed.

    But some callers, such as node's `exec`, never close it, so without a timeout the wait is short.
    A byte gives ERR, which prints no default: whoever pipes "n" must not get "y".
    A secret does not wait, since whoever typed it meanwhile would see it echoed.
    """
    time_out = earliest(deadline, after(options.idle_timeout))
    if options.is_secret:
        until, if_still_open = after(0), Status.ERR
    elif time_out is None:
        until, if_still_open = after(_PATIENCE), Status.ERR
    else:
        until, if_still_open = time_out, Status.TIMEOUT
    try:
        return Status.WEOF if is_at_end(until) else Status.ERR
    except TimedOut:
        return if_still_open
    except OSError:  # it is closed, or cannot be read
        return Status.ERR
