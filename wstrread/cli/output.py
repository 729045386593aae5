"""What goes to standard output and standard error. The one place that maps a status to an exit code."""

import contextlib
import io
import os
import re
import unicodedata

import click

from ..outcome import Outcome, Status
from ..text.encodings import can_encode, locale_encoding, to_system, unencodable
from ..text.spelling import visible
from ..waiting import STDERR, STDOUT, wait_for

EXIT_CODES = {
    Status.OK: 0,
    Status.WEOF: 1,
    Status.ERR: 3,
    Status.INVALID: 4,
    Status.KEY_RESIZE: 5,
    Status.CANCEL: 6,
    Status.TIMEOUT: 124,
}
_RAW_IN_JSON = "[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"
_SENTENCE_ENDS = ("FULL STOP", "QUESTION MARK", "EXCLAMATION MARK", "ELLIPSIS", "DANDA")  # how their Unicode names end


def report(result: Outcome, with_status: bool, as_json: bool) -> int:
    encoding = locale_encoding()
    if not as_json and not can_encode(result.text or "", encoding):
        result = Outcome(Status.ERR, overflow=result.overflow, error=unencodable(encoding))
    for message in filter(None, (*result.warnings, _error_line(result, prints_status=with_status or as_json))):
        tell(message)
    return print_text(_json(result, encoding) if as_json else _text(result, with_status), result.status)


def unforeseen(error: Exception) -> Outcome:
    """An exception's own message may hold a secret, so only its kind is named."""
    if isinstance(error, MemoryError):
        return Outcome(Status.ERR, error="there is not enough memory; free some, or raise the limit")
    cause = error.strerror if isinstance(error, OSError) and error.strerror else type(error).__name__
    return Outcome(Status.ERR, error=f"unforeseen failure ({cause}); if the system is not at fault, please report it")


def report_usage_error(error: click.ClickException, advice: str | None) -> int:
    if advice and isinstance(error, click.UsageError):
        error = click.UsageError(advice, error.ctx)
    shown = io.StringIO()
    error.show(shown)
    _complain(visible(shown.getvalue(), keep="\n") + "Try 'wstrread --help' for help.\n")
    return error.exit_code


def print_text(text: str, status: Status = Status.OK) -> int:
    try:
        _write(STDOUT, to_system(text))
    except OSError as error:
        return fail(f"cannot write to standard output: {error.strerror}")
    return EXIT_CODES[status]


def fail(message: str) -> int:
    tell(message)
    return EXIT_CODES[Status.ERR]


def _error_line(result: Outcome, prints_status: bool) -> str | None:
    if result.status is Status.WEOF and result.unseen_prompt and not prints_status:
        return f"standard input has no line left for {result.unseen_prompt}"
    if not (result.error and result.unseen_prompt):
        return result.error
    link = " Rejected at " if _is_sentence(result.error) else "; rejected at "
    return result.error + link + result.unseen_prompt


def _is_sentence(text: str) -> bool:
    last = text.rstrip(" \"'”’»")[-1:]  # a closing quote may follow the mark
    return bool(last) and unicodedata.name(last, "").endswith(_SENTENCE_ENDS)


def _text(result: Outcome, with_status: bool) -> str:
    text = result.text
    if text is not None and os.isatty(STDOUT):  # no script gets it, and a terminal would obey it
        text = visible(text, keep="\t\n")
    fields = [] if text is None else [text]
    if with_status:
        fields.insert(0, result.status.name)
    return "\t".join(fields) + "\n" if fields else ""


def _json(result: Outcome, encoding: str) -> str:
    import json

    fields = {"status": result.status.name, "text": result.text, "overflow": result.overflow}
    if result.typed is not None:
        fields["typed"] = result.typed
    line = re.sub(_RAW_IN_JSON, lambda found: f"\\u{ord(found[0]):04x}", json.dumps(fields, ensure_ascii=False))
    return (line if can_encode(line, encoding) else json.dumps(fields)) + "\n"


def tell(message: str) -> None:
    _complain(f"wstrread: {visible(message)}\n")


def _complain(text: str) -> None:
    with contextlib.suppress(OSError):  # there is nowhere to report that
        _write(STDERR, text.encode(locale_encoding(), "backslashreplace"))


def _write(descriptor: int, data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        try:
            rest = rest[os.write(descriptor, rest) :]
        except BlockingIOError:
            wait_for((), [descriptor], None)
