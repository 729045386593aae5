"""Getting the answer from a person or from a pipe, and turning what goes wrong into a result."""

import contextlib
from collections.abc import Callable

from ..editing.line import Line
from ..editing.single_key import ENTER
from ..errors import Failure, HangUp, TimedOut
from ..result import Result, Status
from ..terminal.session import Session
from ..terminal.signals import SignalTrap
from .choose_editor import editor_maker
from .options import Options
from .question import Question


def from_person(options: Options, deadline: float | None, session: Session, shown: str) -> Result:
    """`shown` is the start of the first frame, already on the screen."""
    from .from_person import Conversation

    question = Question(options, deadline)

    def converse() -> Result:
        try:
            ending = Conversation(question, editor_maker(question), session, shown).run()
        finally:
            session.leave()
        return question.result(*ending)

    return _guarded(question, converse)


def from_pipe(options: Options, deadline: float | None) -> Result:
    question = Question(options, deadline)
    return _guarded(question, lambda: _take_piped(question))


def _guarded(question: Question, get_result: Callable[[], Result]) -> Result:
    try:
        return get_result()
    except HangUp:
        raise
    except Failure as failure:
        return question.result(Status.ERR, error=str(failure))
    except TimedOut:
        return question.result(Status.TIMEOUT)


def _take_piped(question: Question) -> Result:
    """A line from a pipe or a file is data: no prompt, no editing keys, and one try."""
    from ..files.piped_line import read_piped

    options = question.options
    if options.tty:
        raise Failure("there is no terminal to ask on; leave out --tty to read standard input")
    status, text, ends_in_return = read_piped(question.input_encoding, question.deadline, options.idle_timeout)
    if ends_in_return and "\r" in text:
        question.warn("the lines of standard input end in CR alone, so all were read as one; convert them to LF")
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
    with contextlib.closing(SignalTrap()) as trap:
        validator = question.validator(trap.wait, trap.installed)
        try:
            reason = validator.refused_characters([text] if options.key and text else text) or validator.reason(answer)
        except TimedOut:
            return question.result(Status.TIMEOUT, text)
    return question.result(Status.INVALID, error=reason) if reason else question.result(Status.OK, answer)
