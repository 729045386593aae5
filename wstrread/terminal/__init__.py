"""The tty: its modes, signals and capabilities, and the loop that reads from it."""
