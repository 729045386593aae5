"""`read_line`, the command as a Python function."""

from collections.abc import Sequence

from .asking.call import ask
from .asking.options import Bounds, Check, OnResize, Options, Path, Pattern
from .asking.threads import one_at_a_time
from .errors import HangUp
from .outcome import Outcome, Status
from .reasons import reasons_from_keyword
from .result import NoAnswer, Result
from .terminal.bell import BellStyle
from .text.limit import Unit

__all__ = ["NoAnswer", "Result", "Status", "read_line"]


# Editors see only a signature that is written out. A test holds it to the fields of Options.
def read_line(
    prompt: str = "",
    *,
    limit: int | None = None,
    unit: Unit = "char",
    echo: bool = True,
    keypad: bool = True,
    left_kills: bool = False,
    erase: str | None = None,
    kill: str | None = None,
    bell: BellStyle | None = None,
    timeout: float | None = None,
    idle_timeout: float | None = None,
    key: bool = False,
    on_resize: OnResize = "keep",
    fullscreen: bool = False,
    window: tuple[int, int, int, int] | None = None,
    border: bool = False,
    at: tuple[int, int] | None = None,
    header: str = "",
    width: int | None = None,
    clear: bool = False,
    stdin: bool = False,
    tty: bool = False,
    encoding: str | None = None,
    flush: bool = False,
    default: str | None = None,
    initial: str | None = None,
    placeholder: str = "",
    mask: str | None = None,
    confirm: bool = False,
    allow: str | Sequence[str] | None = None,
    auto_accept: bool = False,
    required: bool = False,
    match: Pattern | Sequence[Pattern] | None = None,
    check: Check | Sequence[Check] | None = None,
    error: str | Sequence[str] | None = None,
    tries: int | None = None,
    edit: bool = False,
    history: Path | None = None,
    complete_from: Path | Sequence[str] | None = None,
    complete_path: bool = False,
    cancel: bool = False,
    range: Bounds | str | None = None,
    trim: bool = False,
    countdown: bool = False,
    confirm_prompt: str | None = None,
    title: str = "",
    dialog: bool = False,
) -> Result:
    """Asks a person for one line. The keywords are the options of wstrread(1), which has the details.

    prompt, header, title: text before the answer, in the rows above it, and in the top edge of a frame.
    default, initial, placeholder: the answer to an empty line; text to start with; a hint that is never the answer.
    limit, unit: how long the answer may be, and what that counts. auto_accept: return as soon as it is reached.
    echo, mask: False hides a secret; a character is drawn in its place.
    confirm, confirm_prompt: ask twice; the prompt for the second time.
    key: return at the first key, with its character or name. trim: drop white space from both ends.
    required, range: reject an empty answer; reject all but a whole number within (least, most).
    match, allow: patterns that the whole answer, and that each character, must match.
    check: shell commands that get the answer on stdin, or functions. A false value or a string, the reason, rejects.
    error: the reason for every rule, or a list with one for each pattern of match, which is for those alone.
    tries: how many rejections end the call with INVALID.
    edit: readline's keys. history: a file of earlier answers. complete_from, complete_path: what Tab completes.
    timeout, idle_timeout: seconds for the whole call, and since the last key. countdown: show those that are left.
    cancel: let Esc end the call with CANCEL. on_resize: "return" ends it at a resize.
    width: a field of so many columns that scrolls sideways. clear: wipe prompt and answer afterwards.
    dialog, fullscreen: ask in a centred box; on a screen of its own.
    window, border, at: there, a window (rows, columns, y, x); a frame around it; the prompt's (y, x) within it.
    erase, kill: keys such as "^H" that erase a character, and the line. left_kills: Left erases the line.
    keypad: False inserts what function keys send as text. bell: how to beep.
    stdin, tty: take the answer from standard input; never take it from a pipe or a file.
    encoding: that of the input, if not the locale's. flush: drop keys typed before the call.

    The terminal and the signal handlers are as they were when it returns or raises. Raises ValueError for a bad
    argument, and KeyboardInterrupt for Ctrl-C.
    """
    keywords = dict(locals())
    del keywords["error"]
    options = Options(**keywords)
    options = options._replace(reasons=reasons_from_keyword(options, error))
    try:
        outcome = ask(options, without_terminal=_read_standard_input, wait_for_threads=one_at_a_time)
    except HangUp as hang_up:
        return Result(Status.ERR, error=str(hang_up))
    return Result(outcome.status, outcome.text, outcome.overflow, outcome.typed, outcome.error, outcome.warnings)


def _read_standard_input(options: Options, deadline: float | None) -> Outcome:
    """With no terminal, that is where an IDE's console has the person."""
    from .asking.unattended import from_pipe

    return from_pipe(options, deadline, may_be_in_console=True)
