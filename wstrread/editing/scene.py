"""What the editor changes and a view shows."""

from collections.abc import Sequence

from .line import Line


class Scene:
    def __init__(self, line: Line) -> None:
        self.line = line
        self.note = ""  # under the field: a reason, or a history search
        self.candidates: Sequence[str] = ()  # under the field: completions
        self.instruction = ""  # under the field while there is nothing else
        self.keystrokes = 0  # lets a view that is biding its time see that someone waits
