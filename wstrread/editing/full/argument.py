"""The numeric argument, as it is typed before a command."""

LARGEST_ARGUMENT = 1_000_000  # as in readline


class Argument:
    def __init__(self, value: int | None = None) -> None:
        self.is_negative = value is not None and value < 0
        self.size = None if value is None else abs(value)  # None until a digit comes

    @property
    def value(self) -> int:
        size = 1 if self.size is None else self.size
        return -size if self.is_negative else size

    @property
    def has_digits(self) -> bool:
        return self.size is not None

    def add(self, char: str) -> None:
        if char == "-":
            self.is_negative = True
        elif char.isdecimal():
            self.size = 10 * (self.size or 0) + int(char)
