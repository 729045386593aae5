"""Arbitrary bytes through the real read loop, on a pseudo-terminal inside this process."""

import codecs
import os
import re
import termios
import threading
import time
import tty

from hypothesis import given
from hypothesis import strategies as st

from wstrread.asking.on_terminal import ask_on
from wstrread.asking.options import Options
from wstrread.outcome import Status
from wstrread.terminal.tty import Tty
from wstrread.text.clusters import split_clusters
from wstrread.text.encodings import is_text
from wstrread.text.limit import Limit
from wstrread.text.spelling import is_control
from wstrread.waiting import queued_bytes

from ..support.keys import PASTE_END
from ..support.strategies import noise

OUR_SEQUENCES = r"\x1b\[[\d;]*[A-DHJKXm]|\x1b\[\?(7|1049|2004)[hl]|\x1b[78D]|[\a\b\r\n]"
WITNESSES = [b"\x1b]0;title\x07", b"\x1b[9Z", b"\x1bc", "\x9b1m".encode()]


def run(options, data):
    """The result, and all that was drawn. A deadline of now takes what is already typed and never waits."""
    master, slave = os.openpty()
    tty.setraw(slave)
    modes = termios.tcgetattr(slave)
    for index in (termios.VINTR, termios.VQUIT, termios.VSUSP):  # they would signal the test
        modes[6][index] = b"\0"
    termios.tcsetattr(slave, termios.TCSANOW, modes)
    os.write(master, data)
    deadline = time.monotonic() + 30
    while queued_bytes(slave) < len(data):
        assert time.monotonic() < deadline
    drawn = []
    reader = threading.Thread(target=lambda: drawn.extend(read_all(master)))
    reader.start()
    result = ask_on(Tty(slave, os.dup(slave)), options, time.monotonic())
    reader.join()
    os.close(master)
    return result, codecs.decode(b"".join(drawn))


def read_all(master):
    try:
        while chunk := os.read(master, 4096):
            yield chunk
    except OSError:  # Linux's way to say that the other side is closed
        return


options = st.builds(
    lambda **given: Options(**given),
    limit=st.none() | st.integers(0, 9),
    unit=st.sampled_from(["char", "grapheme", "column", "byte"]),
    keypad=st.booleans(),
    edit=st.booleans(),
    required=st.booleans(),
    border=st.booleans(),
    width=st.none() | st.integers(1, 5),
    dialog=st.booleans(),
    placeholder=st.sampled_from(["", "hint"]),
)


@given(options, st.lists(noise | st.sampled_from(WITNESSES), max_size=4).map(b"".join))
def test_any_bytes(options, data):
    result, drawn = run(options, data + PASTE_END.encode())
    assert result.status in (Status.OK, Status.WEOF, Status.TIMEOUT, Status.INVALID, Status.CANCEL)
    text = result.text or result.typed or ""
    assert options.limit is None or Limit(options.limit, options.unit).measure(split_clusters(text)) <= options.limit
    assert is_text(text)
    assert not any(map(is_control, re.sub(OUR_SEQUENCES, "", drawn)))
