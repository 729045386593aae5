"""On macOS, `select` reports the end of a named pipe only until a read has found it. This stands in for that rule."""

import io
import os

import pytest

from wstrread.errors import Failure
from wstrread.files import piped_line
from wstrread.outcome import Status
from wstrread.waiting import wait_for


@pytest.fixture
def read_from_macos_pipe(monkeypatch):
    """Reads a line from a pipe that holds these bytes and is closed. A wait that would never end times out at once."""
    source, sink = os.pipe()

    class NamedPipe(io.FileIO):
        has_told_end = False

        def read(self, size):
            data = super().read(size)
            NamedPipe.has_told_end |= not data
            return data

    monkeypatch.setattr(piped_line, "STDIN", source)
    monkeypatch.setattr(io, "FileIO", NamedPipe)
    monkeypatch.setattr(piped_line, "wait_for", lambda *what: [] if NamedPipe.has_told_end else wait_for(*what))

    def read(data):
        os.write(sink, data)
        os.close(sink)
        return piped_line.read_piped("utf-8", None, None)

    yield read
    os.close(source)


@pytest.mark.parametrize(
    ("data", "result"),
    [
        (b"", (Status.WEOF, "")),
        (b"\xef\xbb\xbf", (Status.WEOF, "")),
        (b"\xff\xfe", (Status.WEOF, "")),  # the mark of UTF-16 is the start of that of UTF-32
        (b"last", (Status.OK, "last")),
    ],
)
def test_a_call_does_not_wait_again_once_it_has_read_the_end(read_from_macos_pipe, data, result):
    assert read_from_macos_pipe(data) == result


def test_nor_after_half_a_byte_order_mark(read_from_macos_pipe):
    with pytest.raises(Failure, match="not utf-8"):
        read_from_macos_pipe(b"\xef\xbb")
