"""A call of the command that would have asked on the terminal, and finds none."""

from collections.abc import Callable

from ..errors import TimedOut
from ..files.piped_line import is_at_end
from ..outcome import Outcome, Status
from ..waiting import after, earliest
from .options import Options
from .question import Question
from .unattended import from_pipe

_PATIENCE = 1.0
_REMEDIES = (
    "run this in one (ssh -t), set WSTRREAD_INPUT=defaults to take the defaults,"
    " or set WSTRREAD_INPUT=stdin only if standard input holds the answers"
)


def read_unless_prompted(options: Options, deadline: float | None, tell: Callable[[str], None]) -> Outcome:
    """A question with a prompt, a header or a title leaves standard input unread, and tells why at once.

    That input may be the script itself, or a loop's data. Any other question takes a line of it, as `read` does.
    """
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
