"""A call that would have asked on the terminal, and finds none."""

from collections.abc import Callable

from ..errors import Failure, TimedOut
from ..files.piped_line import is_at_end
from ..outcome import Outcome, Status
from ..waiting import after, earliest
from .options import Options
from .question import Question
from .unattended import from_pipe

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

    A byte gives ERR, which prints no default: whoever pipes "n" must not get "y".
    A secret does not wait, since whoever typed it meanwhile would see it echoed.
    """
    until = after(0) if options.is_secret else earliest(deadline, after(options.idle_timeout))
    try:
        return Status.WEOF if is_at_end(until) else Status.ERR
    except TimedOut:
        return Status.ERR if options.is_secret else Status.TIMEOUT
    except OSError:  # it is closed, or cannot be read
        return Status.ERR
