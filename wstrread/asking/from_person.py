"""Asking a person: read, validate, confirm, and ask again until there is a result."""

from ..editing.editor import Editor
from ..editing.limit import Limit
from ..editing.line import Line
from ..editing.scene import Scene
from ..editing.single_key import ENTER, KeyPicker, key_label
from ..errors import TimedOut
from ..keyboard.events import Key
from ..result import Status
from ..terminal.console import Console
from ..terminal.read_loop import Listener, read
from ..terminal.session import Session
from .choose_editor import MakeEditor
from .choose_view import make_view
from .options import bell_from_environment
from .question import Question

_REPEAT = "type it again to confirm"
_MISMATCH = "the two answers do not match"


class Conversation:
    """Draws the first frame as it is made, of which `shown` is on the screen already."""

    def __init__(self, question: Question, make_editor: MakeEditor, session: Session, shown: str) -> None:
        self._question = question
        self._options = options = question.options
        self._console = console = Console(session, question.input_encoding, options.bell or bell_from_environment())
        self._make_editor = make_editor
        self._validator = question.validator(session.wait, session.holding_signals)
        self._scene = Scene(self._line(options.initial))
        self._editor: Editor | None = None
        self._text = ""  # of the latest entry
        self._takes_no_key = options.auto_accept and question.limit.most == 0

        console.guards_secret = options.is_secret
        console.listen_for(keys=options.keypad, pastes=not options.key)
        console.start(make_view(question, console, self._scene), options.flush, shown)
        self._chars = console.special_chars
        console.keyboard.stop_at("".join(self._chars))
        console.draw(may_ask=not console.device.queued())

    def run(self) -> tuple[Status, str, str | None]:
        """The status, the answer or the text so far, and the reason for INVALID."""
        options = self._options
        try:
            status, reason = self._try_until_done()
        except TimedOut:
            status, reason = Status.TIMEOUT, None
        text = self._question.answer_for(self._text) if status is Status.OK else self._text
        self._console.guards_secret &= status in (Status.TIMEOUT, Status.KEY_RESIZE)
        takes_default = status in (Status.WEOF, Status.TIMEOUT) or (status is Status.OK and not self._text)
        if takes_default and options.default is not None and not options.is_secret:
            self._show(options.default)
        return status, text, reason

    def _try_until_done(self) -> tuple[Status, str | None]:
        options = self._options
        rejections = 0
        while True:
            status = self._read_entry()
            if status is not Status.OK:
                return status, None
            reason = self._objection()
            if reason is None and options.confirm:
                first = self._question.answer_for(self._text)
                status = self._read_again()
                if status is not Status.OK or self._question.answer_for(self._text) == first:
                    return status, None
                reason = _MISMATCH
            if reason is None:
                return status, None

            self._console.bell.ring()
            rejections += 1
            if rejections == options.tries or self._takes_no_key:
                return Status.INVALID, reason
            if options.is_secret or options.key or reason is _MISMATCH:
                self._start_line("" if options.is_secret else options.initial)
            self._scene.note = reason

    def _objection(self) -> str | None:
        console, check = self._console, self._options.check
        if check is not None:
            console.draw(may_ask=False)  # it may take a while
        # A pattern or a Python function does not return to our loop, and Ctrl-C must still end it.
        with console.session.holding_signals(False):
            return self._validator.reason(self._question.answer_for(self._text))

    def _read_again(self) -> Status:
        self._start_line("")
        self._scene.note, self._scene.instruction = "", _REPEAT
        status = self._read_entry()
        self._scene.instruction = ""
        return status

    def _read_entry(self) -> Status:
        return self._read_key() if self._options.key else self._read_line()

    def _read_line(self) -> Status:
        self._editor = editor = self._editor or self._make_editor(self._scene, self._chars, self._console.bell.ring)
        status = Status.OK if self._takes_no_key else self._read(editor)
        self._question.overflow |= editor.overflow
        self._text = editor.line.text
        return status

    def _read_key(self) -> Status:
        picker = KeyPicker(
            self._chars.end_of_file, lambda key: self._key_text(key) is not None, self._console.bell.ring
        )
        status = self._read(picker)
        self._text = (self._key_text(picker.key) or "") if status is Status.OK else ""
        if len(self._text) == 1:
            self._show(self._text)
        return status

    def _key_text(self, key: Key) -> str | None:
        """What a key answers under --key, or None if it is refused. Enter takes the default, as on an empty line."""
        label = key_label(key)
        if label == ENTER and self._options.default is not None:
            return ""
        return label if label and self._options.allows(label) else None

    def _read(self, listener: Listener) -> Status:
        options = self._options
        return read(
            self._console,
            listener,
            deadline=self._question.deadline,
            idle_timeout=options.idle_timeout,
            return_on_resize=options.on_resize == "return",
        )

    def _line(self, text: str, limit: Limit | None = None) -> Line:
        line = Line(limit or self._question.limit)
        line.insert(text)
        return line

    def _start_line(self, text: str) -> None:
        """With a new editor, so that neither undo nor yank brings a secret back."""
        self._scene.line, self._editor = self._line(text), None

    def _show(self, text: str) -> None:
        self._scene.line = self._line(text, Limit())
