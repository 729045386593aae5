"""Ask a person for one line, as curses' getn_wstr does."""

__version__ = "2.1.0"
__all__ = ["NoAnswer", "Result", "Status", "read_line"]

# The command runs this file before it can take charge of Ctrl-C, so nothing is imported until it is used.
TYPE_CHECKING: bool = False  # without the annotation, Jedi passes over the imports
if TYPE_CHECKING:
    from .library import read_line
    from .outcome import Status
    from .result import NoAnswer, Result
else:

    def __getattr__(name: str) -> object:
        if name not in __all__:
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        from . import library

        return getattr(library, name)

    def __dir__() -> list[str]:
        return [*__all__, "__version__"]
