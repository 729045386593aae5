"""The rows under the field."""

from collections.abc import Sequence

from ..editing.scene import Scene
from ..text.clusters import split_clusters
from .cells import Glyphs, Row, visible
from .flow import end_line, flow_spans
from .prompt import Span

_MOST_ROWS = 10
_GAP = 2


def footer_rows(glyphs: Glyphs, scene: Scene, width: int, most: int, dim: str) -> list[Row]:
    """At most `most` rows with the scene's note, candidates or instruction."""
    most = min(most, _MOST_ROWS)
    if most <= 0 or not (scene.note or scene.candidates or scene.instruction):
        return []
    if scene.note:
        span = Span(scene.note)
    elif scene.candidates:
        span = Span("\n".join(_in_columns(glyphs, scene.candidates, width, most)))
    else:
        span = Span(scene.instruction, dim)
    return [Row(row.cells) for row in end_line(flow_spans(glyphs, width, (), [span]))[:most]]


def _in_columns(glyphs: Glyphs, candidates: Sequence[str], width: int, most: int) -> list[str]:
    names = [visible(name) for name in candidates[: most * width]]
    widths = [sum(map(glyphs.width, split_clusters(name))) for name in names]
    column = max(widths) + _GAP
    across = max((width + _GAP) // column, 1)
    count = len(candidates) if len(candidates) <= across * most else across * max(most - 1, 1)
    padded = [name + " " * (column - used) for name, used in zip(names[:count], widths, strict=False)]
    lines = ["".join(padded[start : start + across]).rstrip() for start in range(0, count, across)]
    return lines if count == len(candidates) else [*lines, f"({len(candidates) - count} more)"]
