"""`read_line`, the command as a Python function."""

import inspect
from collections.abc import Callable
from typing import ParamSpec

from .asking.call import ask
from .asking.options import Options
from .asking.threads import one_at_a_time
from .errors import HangUp
from .outcome import Status
from .result import NoAnswer, Result

__all__ = ["NoAnswer", "Result", "Status", "read_line"]

_Arguments = ParamSpec("_Arguments")


def _with_arguments_of(options: Callable[_Arguments, Options]) -> Callable[_Arguments, Result]:
    """Editors and `help` see every keyword, though they are declared only once."""
    prompt, *others = inspect.signature(options).parameters.values()
    keywords_only = [other.replace(kind=other.KEYWORD_ONLY) for other in others]
    signature = inspect.Signature([prompt, *keywords_only], return_annotation=Result)

    def read_line(*arguments: _Arguments.args, **keywords: _Arguments.kwargs) -> Result:
        """Asks for one line, as the command does. The keywords are its options; see wstrread(1).

        The terminal and the signal handlers are as they were when it returns or raises. Raises ValueError for bad
        arguments, and KeyboardInterrupt for Ctrl-C.
        """
        signature.bind(*arguments, **keywords)
        try:
            return Result(**ask(options(*arguments, **keywords), one_at_a_time)._asdict())
        except HangUp as hang_up:
            return Result(Status.ERR, error=str(hang_up))

    read_line.__qualname__ = read_line.__name__
    vars(read_line)["__signature__"] = signature
    return read_line


read_line = _with_arguments_of(Options)
