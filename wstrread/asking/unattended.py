"""An answer with nobody to ask: a line of standard input, or the script's own default. It gets one try."""

import contextlib
from functools import partial
from typing import TextIO

from ..editing.line import Line
from ..errors import Failure, TimedOut
from ..files.piped_line import BEYOND_CEILING, read_piped
from ..files.replaced_stdin import encoding_of_duplicate, may_block, read_stream, replaced_stdin
from ..keyboard.names import ENTER
from ..outcome import Outcome, Status
from ..terminal.signals import SignalTrap
from ..text.limit import CEILING
from ..waiting import after, earliest
from .options import Options
from .question import Question
from .validation import Validator


def from_pipe(options: Options, deadline: float | None, may_be_in_console: bool = False) -> Outcome:
    """A line from descriptor 0, or from a stream in its place, is data: no prompt, and no editing keys."""
    question, stream = Question(options, deadline), replaced_stdin()
    if may_be_in_console:
        from .console_prompt import prompt_unless_line_waits

        with prompt_unless_line_waits(options, stream):
            status, text = _read_line(question, stream)
    else:
        status, text = _read_line(question, stream)
    text = question.trimmed(text)
    if options.key:
        text = text[:1]
    elif question.limit.most is not None:
        kept = Line(question.limit).insert(text)
        if kept < len(text):
            text, dropped = text[:kept], text[kept:]
            question.overflow, question.lost_only_blanks = True, dropped.isspace()
            # A number that is cut would be a wrong answer that looks right: 80 for 8080.
            if options.range is not None and status is Status.OK and not question.lost_only_blanks:
                usual = f"the number is longer than the limit of {question.limit.most}"
                return _rejection(question, options.reason_for("range", usual))
            question.warn(f"the line is longer than the limit of {question.limit.most}, so its rest was dropped")
    if status is Status.WEOF and not options.stdin:  # a call with --stdin expects the end, and needs no message
        return question.result(status)._replace(unseen_prompt=question.name)
    if status is not Status.OK:
        return question.result(status, text)
    return _judge(question, ENTER if options.key and not text and options.default is None else text)


def from_defaults(options: Options, deadline: float | None) -> Outcome:
    question = Question(options, deadline)
    if options.initial is None and options.default is None:
        raise Failure(
            (question.name or "this prompt")
            + " has no --default or --initial for WSTRREAD_INPUT=defaults to take; give it one, or unset the variable"
        )
    return _judge(question, options.initial or "")


def _read_line(question: Question, stream: TextIO | None) -> tuple[Status, str]:
    options = question.options
    if stream is None:
        encoding = options.encoding or encoding_of_duplicate()
        status, line = read_piped(encoding, question.deadline, options.idle_timeout)
    else:
        from .timed_call import call_until

        deadline = earliest(question.deadline, after(options.idle_timeout)) if may_block(stream) else None
        status, line = call_until(partial(read_stream, stream), deadline)
    text = line.removesuffix("\n").removesuffix("\r")
    if len(text) > CEILING:
        raise Failure(f"the line on standard input {BEYOND_CEILING}")
    if line.endswith("\r") and "\r" in text:  # as old Macintosh text does
        question.warn("the lines of standard input end in CR alone, so all were read as one; convert them to LF")
    return status, text


def _judge(question: Question, text: str) -> Outcome:
    options, answer = question.options, question.answer_for(text)
    with contextlib.closing(SignalTrap()) as trap:
        validator = Validator(options, question.deadline, trap.wait, trap.installed)
        try:
            reason = validator.refused_characters([text] if options.key and text else text) or validator.reason(answer)
        except (Failure, TimedOut) as cause:
            return question.cut_short(cause, text)
    return _rejection(question, reason) if reason else question.result(Status.OK, answer)


def _rejection(question: Question, reason: str) -> Outcome:
    """Nobody has seen the prompt, so the log of a script with several must say which one it was."""
    return question.result(Status.INVALID, error=reason)._replace(unseen_prompt=question.name)
