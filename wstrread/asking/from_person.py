"""Asking a person: read, validate, confirm, and ask again until there is a result."""

import math
import time
from collections.abc import Iterable

from ..display.prompt import Prompt
from ..editing.editor import Editor
from ..editing.line import Line
from ..editing.listener import Listener
from ..editing.scene import Scene
from ..editing.single_key import KeyPicker, key_label
from ..editing.writer import Writer
from ..errors import Failure, TimedOut
from ..keyboard.events import Key
from ..keyboard.names import ENTER
from ..outcome import Outcome, Status
from ..terminal.bell import bell_from_environment
from ..terminal.console import Console
from ..terminal.read_loop import read
from ..terminal.takeover import Takeover
from ..text.clusters import is_typed_with_more
from ..text.limit import Limit
from ..waiting import after, earliest
from .choose_view import echoes_by_itself, make_view
from .cut_notice import CutNotice
from .editor_maker import EditorMaker, rules_for
from .options import listed
from .question import Question
from .starting_text import StartingText
from .validation import Validator

_REPEAT = "type it again to confirm"
_MISMATCH = "the two answers do not match"
_ENDINGS = {Status.TIMEOUT: "(timed out)", Status.CANCEL: "(cancelled)"}


def from_person(question: Question, maker: EditorMaker, takeover: Takeover, prompt: Prompt) -> Outcome:
    """If the takeover has been entered, the opening is on the screen."""
    try:
        ending = _Conversation(question, maker, takeover, prompt).run()
    except Failure as failure:
        return question.cut_short(failure)
    finally:
        takeover.leave()
    return question.result(*ending)


class _Conversation:
    def __init__(self, question: Question, maker: EditorMaker, takeover: Takeover, prompt: Prompt) -> None:
        self._question = question
        self._options = options = question.options
        self._editor_maker = maker
        self._rules = rules_for(options, prompt.hint_kind)
        bell = options.bell or bell_from_environment() or maker.bell
        self._console = console = Console(takeover, bell, maker.escape_delay, keeps_echo_off=options.is_secret)
        self._validator = Validator(options, question.deadline, takeover.wait, takeover.holding_signals)
        self._scene = Scene(Line(question.limit))
        self._starting_text = StartingText(question, self._scene, self._rules, console.bell.ring)
        self._cut_notice = CutNotice(question)
        self._editor: Editor | None = None
        self._text = ""  # of the latest entry
        self._takes_no_key = options.auto_accept and question.limit.most == 0

        if options.countdown:  # a dialog makes room for it
            self._count_down(earliest(question.deadline, after(options.idle_timeout)) or 0)
        console.listen_for(keys=options.keypad, pastes=not options.key)
        console.start(make_view(options, console, prompt, self._scene, maker.cancel_key), options.flush)
        console.begin_line(options.is_secret)
        console.draw(may_ask=False)

    def run(self) -> tuple[Status, str, str | None]:
        """The status, the answer or the text so far, and the reason for INVALID."""
        options, scene = self._options, self._scene
        try:
            status, reason = self._try_until_done()
        except TimedOut:
            status, reason = Status.TIMEOUT, None
        text = self._text
        if status is Status.OK:
            text = self._question.answer_for(self._text)
            self._starting_text.warn_if_accepted(self._text)
            self._cut_notice.warn_if_cut()
        self._console.end_line(is_finished=status not in (Status.TIMEOUT, Status.KEY_RESIZE))
        is_empty = not self._question.trimmed(self._text)
        takes_default = status in (Status.WEOF, Status.TIMEOUT) or (status is Status.OK and is_empty)
        scene.ending = _ENDINGS.get(status, "")
        if takes_default and options.default is not None and not options.is_secret:
            scene.line = Line(Limit(), options.default)
            if status is Status.WEOF and options.default:  # or it would look accepted
                scene.ending = "(end of input)"
        return status, text, reason

    def _try_until_done(self) -> tuple[Status, str | None]:
        options, rejections = self._options, 0
        while True:
            status = self._read_entry()
            if status is not Status.OK:
                return status, None
            reason, starts_over = self._objection(), options.is_secret or options.key
            if reason is None and options.confirms:
                first = self._question.answer_for(self._text)
                status = self._read_again()
                if status is not Status.OK or self._question.answer_for(self._text) == first:
                    return status, None
                reason, starts_over = options.reason_for("confirm", _MISMATCH), True
            if reason is None:
                return status, None

            self._console.bell.ring()
            rejections += 1
            if rejections == options.tries or self._takes_no_key:
                return Status.INVALID, reason
            if echoes_by_itself(self._console):  # what it has sent cannot be edited
                self._start_over("")
            elif starts_over:
                self._start_over("" if options.is_secret else self._starting_text.text)
            self._scene.reason = reason

    def _objection(self) -> str | None:
        if listed(self._options.check):
            self._scene.is_checking = True
            self._console.draw(may_ask=False)  # only once, since a check may draw a prompt of its own
        # A pattern or a Python function does not return to our loop, and Ctrl-C must still end it.
        with self._console.takeover.holding_signals(False):
            reason = self._validator.reason(self._question.answer_for(self._text))
        self._scene.is_checking = False
        return reason

    def _read_again(self) -> Status:
        scene = self._scene
        self._start_over("")
        scene.reason = ""
        scene.confirming = True
        scene.instruction = _REPEAT if self._options.confirm_prompt is None else ""
        try:
            return self._read_entry()
        finally:
            scene.confirming = False
            scene.instruction = ""

    def _read_entry(self) -> Status:
        return self._read_key() if self._options.key else self._read_line()

    def _read_line(self) -> Status:
        if self._editor is None:
            self._editor = self._editor_maker.make(self._make_writer(), self._console)
        try:
            status = Status.OK if self._takes_no_key else self._read(self._editor)
            if self._editor.writer.was_filled_by_typing and self._options.unit in ("grapheme", "column"):
                self._finish_cluster(self._editor.writer)
            return status
        finally:
            self._question.overflow |= self._editor.writer.overflow
            self._text = self._scene.line.text
            self._cut_notice.note_entry(self._scene)

    def _make_writer(self) -> Writer:
        cut_reason = self._cut_notice.reason if self._tells_while_typing else ""
        return Writer(self._scene, self._rules, self._console.bell.ring, self._reason_against, cut_reason)

    def _finish_cluster(self, writer: Writer) -> None:
        """Marks add nothing to a count of clusters or columns, so a full line may still take those that are queued.

        Only reading the next key shows whether it is one, and if it is not, the next reader has lost it.
        """
        picker = KeyPicker(end_of_file="", wanted=lambda key: True, beep=writer.beep)
        while self._mark_may_be_queued(writer.line):
            has_key = read(self._console, picker, idle_timeout=0) is Status.OK
            if not has_key or picker.key.text in ("\r", "\n") or not writer.add_mark(picker.key.text):
                break
        writer.was_filled_by_typing = False

    def _mark_may_be_queued(self, line: Line) -> bool:
        shortest_mark = 2 if self._console.takeover.encoding == "utf-8" else 1  # in bytes
        return self._console.tty.queued() >= shortest_mark and is_typed_with_more(line.clusters[line.cursor - 1])

    def _read_key(self) -> Status:
        console, scene = self._console, self._scene

        def refuse() -> None:
            console.bell.ring()
            if label := key_label(picker.key):
                scene.reason = self._reason_against([label]) or scene.reason

        picker = KeyPicker(
            console.special_chars.end_of_file,
            lambda key: self._key_text(key) is not None,
            refuse,
            self._options.cancels,
        )
        status = self._read(picker)
        scene.reason = ""  # a key that is taken counts as an edit
        self._text = (self._key_text(picker.key) or "") if status is Status.OK else ""
        if len(self._text) == 1:
            scene.line = Line(Limit(), self._text)
        return status

    def _key_text(self, key: Key) -> str | None:
        """What a key answers under --key, or None if it is refused. Enter takes the default, as on an empty line."""
        label = key_label(key)
        if label == ENTER and self._options.default is not None:
            return ""
        return label if label and self._options.allows(label) else None

    def _reason_against(self, chars: Iterable[str]) -> str:
        return self._validator.reason_for_leaving_out(chars) if self._tells_while_typing else ""

    @property
    def _tells_while_typing(self) -> bool:
        """A dumb terminal would print the line again for each reason, and --clear could not wipe the copies."""
        return self._console.view.can_wipe_messages

    def _read(self, listener: Listener) -> Status:
        options = self._options
        return read(
            self._console,
            listener,
            deadline=self._question.deadline,
            idle_timeout=options.idle_timeout,
            return_on_resize=options.on_resize == "return",
            countdown=self._count_down if options.countdown else None,
        )

    def _count_down(self, time_out: float) -> float:
        """Shows the seconds that are left, and gives the time at which that number changes."""
        now = time.monotonic()
        self._scene.countdown = f"{max(math.ceil(time_out - now), 1)}s"
        return now + ((time_out - now) % 1 or 1)

    def _start_over(self, text: str) -> None:
        self._scene.line = Line(self._question.limit, text)
        self._editor = None
        self._scene.entry += 1
