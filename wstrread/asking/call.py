"""From options to a result: the one way in for the command and for `read_line`.

Loading the editor, the views and the width tables takes longer than all else before the prompt. So this module imports
little, and writes an inline prompt's opening before it loads the rest. Keys typed meanwhile wait in the tty, unechoed.
"""

import contextlib
import os
from collections.abc import Callable

from ..display.opening import write_opening
from ..errors import Failure, TimedOut
from ..files.replaced_stdin import replaced_stdin
from ..outcome import Outcome
from ..terminal.find_tty import open_terminal
from ..terminal.takeover import Takeover
from ..terminal.tty import Tty
from ..text.encodings import canonical_encoding, locale_encoding
from ..waiting import after, earliest
from .choose_prompt import make_prompt
from .option_rules import check_usage
from .options import Options, input_from_environment, with_home


def ask(
    options: Options,
    wait_for_threads: Callable[[float | None], contextlib.AbstractContextManager[object]] = contextlib.nullcontext,
    may_be_in_console: bool = False,
) -> Outcome:
    """Raises OptionError for bad options, and HangUp if the terminal vanishes."""
    options = options._replace(history=with_home(options.history), complete_from=with_home(options.complete_from))
    check_usage(options)
    deadline, source = after(options.timeout), input_from_environment()
    only_stdin = options.stdin or (source == "stdin" and not options.tty)
    try:
        with wait_for_threads(earliest(deadline, after(options.idle_timeout))):
            stream = replaced_stdin() if only_stdin else None
            if source != "defaults" and stream is None and (descriptors := open_terminal(only_stdin)):
                return ask_on(Tty(*descriptors), options, deadline)
            from .unattended import from_defaults, from_pipe

            if source == "defaults":
                return from_defaults(options, deadline)
            if only_stdin:
                return from_pipe(options, deadline, stream, may_be_in_console=False)
            return from_pipe(options, deadline, replaced_stdin(), may_be_in_console)
    except (Failure, TimedOut) as cause:
        from .question import Question

        return Question(options, deadline).cut_short(cause)


def ask_on(tty: Tty, options: Options, deadline: float | None) -> Outcome:
    encoding = canonical_encoding(options.encoding) if options.encoding else locale_encoding()
    with contextlib.ExitStack() as stack:
        # Without a prompt the row holds the script's own, and around a field it holds a form.
        wipes_echo = options.is_secret and bool(options.prompt) and (options.is_fullscreen or not options.width)
        takeover = Takeover(tty, encoding, deadline=deadline, idle_timeout=options.idle_timeout, wipes_echo=wipes_echo)
        stack.callback(takeover.close)
        words = inputrc = None
        if options.edits:
            from ..files.inputrc import read_inputrc

            inputrc = read_inputrc()
        if isinstance(options.complete_from, str | os.PathLike):
            from ..files.word_list import WordList

            words = stack.enter_context(contextlib.closing(WordList(options.complete_from, encoding, deadline)))
        stack.enter_context(takeover.holding_signals())

        is_inline = not options.is_fullscreen or takeover.controls.is_dumb
        prompt = make_prompt(options, takeover.controls)
        pastes = inputrc.is_on("enable-bracketed-paste", default="on") if inputrc else not options.key
        takeover.use_modes(keys=options.keypad, pastes=pastes, own_screen=not is_inline)
        if not options.is_fullscreen:
            takeover.enter(options.flush)
            takeover.write(write_opening(takeover.controls, prompt, tty.size().columns))
        from .editor_maker import PlainEditorMaker
        from .from_person import from_person
        from .question import Question

        question = Question(options, deadline)
        if inputrc is None:  # only the full editor has one
            return from_person(question, PlainEditorMaker(options), takeover, prompt)
        from .full_editor_maker import FullEditorMaker

        with contextlib.closing(FullEditorMaker(question, words, inputrc, takeover.check_time)) as maker:
            return from_person(question, maker, takeover, prompt)
