"""Finishing the cluster at which --auto-accept has ended the line.

Only reading the next character shows whether it belongs to the cluster, and if it does not, the next reader has lost
it. So it is read only after a character that is usually typed with more.
"""

import unicodedata

from ..keyboard.events import Input, Typed
from ..text.clusters import continues_cluster, is_regional_indicator
from .listener import Listener, Request
from .writer import Writer


def may_go_on(cluster: str) -> bool:
    """True for half a flag, an emoji, and a letter that has no case and is not Chinese, Japanese or Korean."""
    base = cluster[0]
    if is_regional_indicator(base):
        return len(cluster) == 1
    if unicodedata.category(base) == "Lo":
        return unicodedata.east_asian_width(base) not in ("W", "H")
    return not base.isascii() and continues_cluster(base + "\u200d", "👍")  # a joiner links only emoji


class ClusterFinisher(Listener):
    """Takes one more character. It joins the cluster before the cursor, or is refused as any past the limit is."""

    def __init__(self, writer: Writer) -> None:
        self.has_added = False
        self._writer = writer

    def handle(self, event: Input) -> Request:
        writer, line = self._writer, self._writer.line
        edits = line.edits
        if isinstance(event, Typed) and continues_cluster(line.clusters[line.cursor - 1], event.text[0]):
            writer.type(event.text)
        elif event.text not in ("\r", "\n"):
            writer.overflow = True
            writer.beep()
        self.has_added = line.edits != edits
        return Request.SUBMIT
