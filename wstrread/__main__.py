"""The command's entry point."""

import gc
import signal


def main() -> None:
    if signal.getsignal(signal.SIGINT) is signal.default_int_handler:
        signal.signal(signal.SIGINT, signal.SIG_DFL)  # a shell goes on with its script unless we die of it
    gc.disable()  # importing leaves no garbage, and looking for it would delay the prompt
    from .cli.run import run

    gc.freeze()
    gc.enable()
    raise SystemExit(run())


if __name__ == "__main__":
    main()
