"""From options to a result: the one way in for the command and for `read_line`.

Loading the editor and the views takes a third as long as starting Python with click. So this module imports little,
and shows a plain prompt before it loads the rest. Keys typed meanwhile wait in the tty, unechoed.
"""

import contextlib
import threading
from typing import TYPE_CHECKING

from ..terminal.session import Session
from ..waiting import after, open_terminal
from .option_rules import check_usage
from .options import Options

if TYPE_CHECKING:
    from ..result import Result

_one_at_a_time = threading.RLock()  # two threads would each restore the modes that the other had set


def ask(options: Options) -> "Result":
    """Raises OptionError for bad options, and HangUp if the terminal vanishes."""
    check_usage(options)
    deadline = after(options.timeout)
    with _one_at_a_time:
        terminal = open_terminal(only_stdin=options.stdin)
        if terminal is None:
            from .sources import from_pipe

            return from_pipe(options, deadline)
        with contextlib.closing(Session(terminal, deadline)) as session, session.holding_signals():
            shown = _show_plain_prompt(options, session)
            from .sources import from_person

            return from_person(options, deadline, session, shown)


def _show_plain_prompt(options: Options, session: Session) -> str:
    """Gives what it wrote, which every view's first frame would begin with."""
    prompt = options.prompt
    around = options.header or options.placeholder or options.default or options.initial or options.width
    needs_more = around or options.is_fullscreen or options.clear or options.encoding or options.complete_from
    if needs_more or not (prompt.isascii() and prompt.isprintable()):
        return ""
    if len(prompt) >= session.device.size()[1] or not session.device.is_in_front():
        return ""
    session.enter(options.flush)
    session.write(prompt.encode())
    return prompt
