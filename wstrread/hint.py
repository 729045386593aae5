"""The kinds of faint text on an empty line."""

import enum


class Hint(enum.Enum):
    NONE = enum.auto()
    PLACEHOLDER = enum.auto()  # is never the answer, so Tab on it beeps
    DEFAULT = enum.auto()  # Tab takes it into the line
