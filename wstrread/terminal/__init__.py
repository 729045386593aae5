"""The code that touches descriptors, processes, termios, signals and terminfo."""
