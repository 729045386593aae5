"""What it takes to undo the edits of a line."""

from collections import deque

from ..text.limit import CEILING

_BUDGET = 4 * CEILING  # characters; beyond it the oldest steps are forgotten
_SPLICE_COST = 256

Splice = tuple[int, int, str]  # from this cluster on, so many stand in place of this text


class Step:
    def __init__(self) -> None:
        self.splices: list[Splice] = []
        self.cursor: int | None = None  # where undoing it leaves the cursor
        self.typing_goes_on_at: int | None = None


class UndoList:
    """As in readline, each edit is a step, but typing joins an insertion that it continues. A group is one step."""

    def __init__(self) -> None:
        self._steps: deque[Step] = deque()
        self._group_depth = 0
        self._cost = 0

    def __bool__(self) -> bool:
        return bool(self._steps)

    def begin_group(self) -> None:
        if not self._group_depth:
            self._steps.append(Step())
        self._group_depth += 1

    def end_group(self) -> None:
        self._group_depth = max(self._group_depth - 1, 0)
        if not self._group_depth and self._steps and not self._steps[-1].splices:
            self._steps.pop()

    def record(self, splice: Splice, cursor: int, inserted_to: int | None = None, continues: bool = False) -> None:
        """`cursor` is where to land on undoing. An insertion gives its end, and whether it may join the one before."""
        joins = self._group_depth or (continues and self._steps and self._steps[-1].typing_goes_on_at == cursor)
        if not (joins and self._steps):
            self._steps.append(Step())
        step = self._steps[-1]
        step.cursor = cursor if step.cursor is None else step.cursor
        step.typing_goes_on_at = None if self._group_depth else inserted_to
        self._add(step, splice)
        while self._cost > _BUDGET and len(self._steps) > 1:
            self._forget(self._steps.popleft())

    def pop(self) -> Step | None:
        while self._steps:
            step = self._steps.pop()
            self._forget(step)
            if step.splices:
                if self._group_depth:
                    self._steps.append(Step())
                return step
        return None

    def _add(self, step: Step, splice: Splice) -> None:
        start, added, removed = splice
        if step.splices and len(removed) <= 1:  # typing and erasing within what the last splice added only resize it
            last_start, last_added, last_removed = step.splices[-1]
            if last_start <= start and start + len(removed) <= last_start + last_added:
                step.splices[-1] = (last_start, last_added + added - len(removed), last_removed)
                return
        step.splices.append(splice)
        self._cost += _SPLICE_COST + len(removed)

    def _forget(self, step: Step) -> None:
        self._cost -= sum(_SPLICE_COST + len(removed) for _, _, removed in step.splices)
