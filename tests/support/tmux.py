"""A pane of a private tmux server: a real terminal, with an alternate screen, emoji and rewrapping."""

import subprocess
import tempfile
import time

from .programs import PATIENCE, environment, need


class Tmux:
    """Runs a shell script, and stays open after it."""

    def __init__(self, script, size=(10, 40), **env):
        self._folder = tempfile.TemporaryDirectory()
        self._tmux = [need("tmux"), "-u", "-f", "/dev/null", "-S", f"{self._folder.name}/socket"]
        self._env = environment(**env)
        rows, columns = size
        self.run("start", ";", "set", "-g", "status", "off", ";", "new", "-d", "-x", columns, "-y", rows,
                 "sh", "-c", f"{script}\nexec cat")  # fmt: skip

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.run("kill-server")
        self._folder.cleanup()

    def run(self, *arguments):
        argv = [*self._tmux, *map(str, arguments)]
        return subprocess.run(argv, env=self._env, check=True, stdout=subprocess.PIPE, encoding="utf-8").stdout

    def capture(self, *flags):
        return [row.rstrip() for row in self.run("capture-pane", "-p", *flags).rstrip().split("\n")]

    @property
    def rows(self):
        return self.capture()

    @property
    def lines(self):
        """History and screen, with wrapped rows joined."""
        return self.capture("-J", "-S", "-")

    def variable(self, name):
        return int(self.run("display", "-p", f"#{{{name}}}"))

    @property
    def cursor(self):
        return self.variable("cursor_y"), self.variable("cursor_x")

    def type(self, text):
        self.run("send-keys", "-H", *(f"{byte:x}" for byte in text.encode()))
        return self

    def resize(self, rows, columns):
        self.run("resize-window", "-x", columns, "-y", rows)
        expected = f"{rows} {columns}\n"
        tty = self.run("display", "-p", "#{pane_tty}").strip()
        return self.until(lambda: subprocess.check_output(["stty", "-F", tty, "size"], text=True) == expected)

    def until(self, holds, what="a condition"):
        deadline = time.monotonic() + PATIENCE
        while not holds():
            assert time.monotonic() < deadline, (
                f"waited for {what}; saw {self.capture('-S', '-')}, cursor {self.cursor}"
            )
        return self

    def shows(self, rows, cursor=None):
        return self.until(lambda: self.rows == rows and cursor in (None, self.cursor), f"{rows}, {cursor}")

    def holds(self, lines):
        return self.until(lambda: self.lines == lines, lines)
