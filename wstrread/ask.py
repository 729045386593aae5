"""From options to a result: the one way in for the command and for `read_line`."""

import threading

from .conversation import converse
from .editing.line import Line
from .editing.single_key import ENTER
from .editors import editor_maker
from .options import Options
from .question import Question
from .result import Failure, HangUp, Result, Status, TimedOut
from .terminal.descriptors import open_terminal
from .terminal.signals import SignalTrap
from .usage import check_usage

_one_at_a_time = threading.RLock()  # two threads would each restore the modes that the other had set


def ask(options: Options) -> Result:
    """Raises OptionError for bad options, and HangUp if the terminal vanishes."""
    check_usage(options)
    question = Question(options)
    try:
        make_editor = editor_maker(question)
        with _one_at_a_time:
            terminal = open_terminal(only_stdin=options.stdin)
            if terminal is not None:
                return converse(question, make_editor, terminal)
            if options.tty:
                raise Failure("there is no terminal to ask on; leave out --tty to read standard input")
            return _take_piped(question)
    except HangUp:
        raise
    except Failure as failure:
        return question.result(Status.ERR, error=str(failure))
    except TimedOut:
        return question.result(Status.TIMEOUT)


def _take_piped(question: Question) -> Result:
    """A line from a pipe or a file is data: no prompt, no editing keys, and one try."""
    from .terminal.piped import read_piped

    options = question.options
    status, text = read_piped(question.input_encoding, question.deadline, options.idle_timeout)
    if options.key:
        text = text[:1]
    elif question.limit.most is not None:
        kept = Line(question.limit).insert(text)
        if kept < len(text):
            text, question.overflow = text[:kept], True
            question.warn(f"the line is longer than the limit of {question.limit.most}, so its rest was dropped")
    if status is not Status.OK:
        return question.result(status, text)

    if options.key and not text and options.default is None:
        text = ENTER
    answer = question.answer_for(text)
    trap = SignalTrap()
    validator = question.validator(trap.wait, trap.installed)
    try:
        reason = validator.refused_characters([text] if options.key and text else text) or validator.reason(answer)
    except TimedOut:
        return question.result(Status.TIMEOUT, text)
    finally:
        trap.close()
    return question.result(Status.INVALID, error=reason) if reason else question.result(Status.OK, answer)
