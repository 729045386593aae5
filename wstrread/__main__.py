"""The command's entry point."""

import contextlib
import gc
import os
import signal

from .cli.postponed import postponing

_ERR = 3


def main() -> None:
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell goes on with its script unless we die of it
    gc.disable()  # one line leaves little garbage, and looking for it would delay the prompt and the echo
    try:
        with postponing("inspect"):  # click uses it only for --help
            from .cli.run import run
        with postponing("secrets"):  # wcwidth uses it only to wrap links
            code = run()
    except Exception as error:  # Python would exit with 1, which scripts take for the end of the file
        code = _ERR
        with contextlib.suppress(Exception):
            os.write(
                2, f"wstrread: {type(error).__name__} while loading or printing; check the installation\n".encode()
            )
    gc.freeze()  # or Python would look for garbage as it exits
    raise SystemExit(code)


if __name__ == "__main__":
    main()
