"""The footer: the rows under the line."""

from collections.abc import Mapping

from ..editing.scene import Listing, Scene
from ..text.clusters import split_clusters
from ..text.spelling import visible
from .cells import Row
from .fixed_text import flow_words
from .glyphs import Glyphs
from .long_labels import shortened
from .prompt import Span

_MOST_ROWS = 10
_GAP = 2


def footer_rows(glyphs: Glyphs, styles: Mapping[str, str], scene: Scene, width: int, most: int) -> list[Row]:
    """At most `most` rows: the scene's message, and under it the countdown."""
    countdown = flow_words(glyphs, width, [Span(scene.countdown, styles["instruction"])]) if scene.countdown else []
    return (message_rows(glyphs, styles, scene, width, max(most - len(countdown), 1)) + countdown)[: max(most, 0)]


def message_rows(glyphs: Glyphs, styles: Mapping[str, str], scene: Scene, width: int, most: int) -> list[Row]:
    """The most urgent of a search, a list of candidates, a reason and an instruction."""
    most = min(most, _MOST_ROWS)
    if most <= 0:
        return []
    if scene.search:
        spans = [Span(scene.search, styles["instruction"])]
    elif scene.listing:
        spans = _in_columns(glyphs, styles, scene.listing, width, most)
    elif scene.reason:
        spans = [Span("! " + scene.reason, styles["reason"])]
    elif scene.instruction:
        spans = [Span(scene.instruction, styles["instruction"])]
    else:
        return []
    return flow_words(glyphs, width, spans)[:most]


def _in_columns(glyphs: Glyphs, styles: Mapping[str, str], listing: Listing, width: int, most: int) -> list[Span]:
    """The page of candidates that holds the chosen one, and how many others there are."""
    labels, total, chosen = listing
    near = most * (width // _GAP + 1)  # more than can be shown
    first = (chosen or 0) // near * near
    names = [visible(label) for label in shortened(glyphs, labels[first : first + near], width, labels)]
    widths = [sum(map(glyphs.width, split_clusters(name))) for name in names]
    column = max(widths) + _GAP
    across = max((width + _GAP) // column, 1)
    page = across * (most if total <= across * most else max(most - 1, 1))
    start = ((chosen or 0) - first) // page * page
    shown = range(start, min(start + page, len(names)))
    spans = []
    for index in shown:
        if index > start:
            spans.append(Span(" " * (column - widths[index - 1]) if (index - start) % across else "\n"))
        spans.append(Span(names[index], styles["chosen"] if first + index == chosen else ""))
    if total > len(shown):
        spans.append(Span(f"\n... and {total - len(shown):,} more", styles["hint"]))
    return spans
