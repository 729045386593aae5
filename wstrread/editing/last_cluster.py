"""Finishing the cluster at which --auto-accept has ended the line.

Only reading the next character shows whether it belongs to the cluster, and if it does not, the next reader has lost
it. So it is read only where the number of queued bytes makes that likely.
"""

import unicodedata

from ..keyboard.events import Input, Typed
from ..text.clusters import continues_cluster, is_regional_indicator
from .listener import Listener, Request
from .writer import Writer

# In UTF-8: one accent or two; what makes a digit a keycap; an ideograph's variation selector.
_ACCENTS, _KEYCAP, _VARIANT = (2, 4), (6,), (4,)


def may_go_on(cluster: str, queued: int) -> bool:
    base = cluster[0]
    if is_regional_indicator(base):
        return len(cluster) == 1 and queued >= 4
    if base.islower() or base.isupper():
        return queued in _ACCENTS
    if cluster.isascii():
        return base in "0123456789#*" and queued in _KEYCAP
    if unicodedata.name(base, "").startswith(("CJK UNIFIED", "HANGUL SYLLABLE")):
        return queued in _VARIANT
    return queued > 1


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
