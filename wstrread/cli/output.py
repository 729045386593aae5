"""What goes to standard output and standard error."""

import contextlib
import os
import re

from ..display.cells import visible
from ..encoding import can_encode
from ..result import Result, Status
from ..terminal.descriptors import wait_for

STDOUT, STDERR = 1, 2
_RAW_IN_JSON = "[\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff]"


def as_text(result: Result, with_status: bool) -> str:
    text = result.text
    if text is not None and os.isatty(STDOUT):  # no script gets it, and a terminal would obey it
        text = visible(text, keep="\t\n")
    fields = [result.status.name] * with_status + ([] if text is None else [text])
    return "\t".join(fields) + "\n" if fields else ""


def as_json(result: Result, encoding: str) -> str:
    import json

    fields = {"status": result.status.name, "text": result.text, "overflow": result.overflow}
    if result.status is Status.TIMEOUT and result.typed is not None:
        fields["typed"] = result.typed
    line = re.sub(_RAW_IN_JSON, lambda found: f"\\u{ord(found[0]):04x}", json.dumps(fields, ensure_ascii=False))
    return (line if can_encode(line, encoding) else json.dumps(fields)) + "\n"


def write(descriptor: int, data: bytes) -> None:
    rest = memoryview(data)
    while rest:
        try:
            rest = rest[os.write(descriptor, rest) :]
        except BlockingIOError:
            wait_for((), [descriptor], None)


def complain(text: str, encoding: str) -> None:
    """There is nowhere to report a failure of standard error."""
    with contextlib.suppress(OSError):
        write(STDERR, text.encode(encoding, "backslashreplace"))
