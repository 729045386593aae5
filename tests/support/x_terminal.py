"""xterm or VTE on a private X server, with real key presses."""

import contextlib
import os
import signal
import subprocess
import tempfile
import termios
import time
from pathlib import Path

import pytest

from .programs import PATIENCE, children_of, environment, need

COLUMNS, ROWS = 40, 12
_SYSTEM_PYTHON = "/usr/bin/python3"  # the one that Debian's GTK bindings are for
_FONT = "DejaVu Sans Mono"
_ASK_AGAIN = 5  # seconds; around a resize, xterm now and then leaves a request to print unanswered
_SAVE_SCREEN = "cat >part && mv part screen"
_VTE_WINDOW = f"""
import gi, signal, subprocess, sys
gi.require_versions({{"Gtk": "3.0", "Vte": "2.91"}})
from gi.repository import GLib, Gtk, Pango, Vte

def save_screen():
    subprocess.run({_SAVE_SCREEN!r}, shell=True, input=widget.get_text(None, None)[0].encode())
    return GLib.SOURCE_CONTINUE

GLib.unix_signal_add(GLib.PRIORITY_DEFAULT, signal.SIGUSR1, save_screen)
widget = Vte.Terminal(font_desc=Pango.FontDescription("{_FONT} 10"))
widget.set_size({COLUMNS}, {ROWS})
Gtk.Window(child=widget).show_all()
widget.spawn_sync(Vte.PtyFlags.DEFAULT, None, sys.argv[1:], None, GLib.SpawnFlags.SEARCH_PATH, None, None, None)
Gtk.main()
"""


def _command(name):
    if name == "xterm":
        resources = ["-xrm", f"*printerCommand: {_SAVE_SCREEN}", "-xrm", "*printAttributes: 0"]
        resources += ["-xrm", "*printerAutoClose: true"]
        return [need("xterm"), "-u8", "-fa", _FONT, "-fs", "10", "-geometry", f"{COLUMNS}x{ROWS}", *resources, "-e"]
    has_vte = [need(_SYSTEM_PYTHON), "-c", "import gi; gi.require_versions({'Gtk': '3.0', 'Vte': '2.91'})"]
    if subprocess.run(has_vte, capture_output=True).returncode:
        pytest.skip("VTE's Python bindings are not installed")
    return [_SYSTEM_PYTHON, "-W", "ignore", "-c", _VTE_WINDOW]


class XTerminal(contextlib.ExitStack):
    """Runs `before`, and then the command with these flags, under a row that says "above"."""

    def __init__(self, name, flags, before=""):
        super().__init__()
        self._name, self._argv = name, _command(name)
        for program in ("Xvfb", "xdotool", "xclip"):
            need(program)
        self._script = (
            f"tty >name; echo above; {before or ':'}; wstrread {flags} >part.out; mv part.out answer; exec cat"
        )

    def __enter__(self):
        with contextlib.ExitStack() as unless_started:
            unless_started.push(self)
            self._folder = Path(self.enter_context(tempfile.TemporaryDirectory()))
            self._env = environment(TERM=None, HOME=self._folder, NO_AT_BRIDGE=1, DBUS_SESSION_BUS_ADDRESS="disabled:")
            server = self._start(["Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-noreset"], stdout=subprocess.PIPE)
            self._env["DISPLAY"] = ":" + server.stdout.readline().decode().strip()
            self._process = self._start([*self._argv, "sh", "-c", self._script])
            name = self._folder / "name"
            self.until(lambda: name.exists() and name.read_text(), "the terminal to start")
            self._tty = os.open(name.read_text().strip(), os.O_RDWR | os.O_NOCTTY)
            self.callback(os.close, self._tty)
            self._window = self._x("search", "--sync", "--onlyvisible", "--maxdepth", "1", "--class", ".").split()[0]
            self._x("windowfocus", "--sync", self._window, "mousemove", "9", "9")
            self.until(lambda: not termios.tcgetattr(self._tty)[3] & termios.ICANON, "the prompt")
            unless_started.pop_all()
        return self

    def _start(self, argv, **streams):
        process = subprocess.Popen(argv, env=self._env, cwd=self._folder, stderr=subprocess.DEVNULL, **streams)
        self.enter_context(process)
        self.callback(process.terminate)
        return process

    def _x(self, *arguments):
        return subprocess.check_output(["xdotool", *map(str, arguments)], env=self._env, text=True, timeout=PATIENCE)

    def until(self, holds, what):
        deadline = time.monotonic() + PATIENCE
        while not holds():
            assert time.monotonic() < deadline, f"waited for {what() if callable(what) else what}"
            os.sched_yield()
        return self

    def press(self, *keys):
        self._x("key", *keys)
        return self

    def type(self, text):
        """ASCII only: xdotool would have to remap the keyboard for more, which races with the terminal."""
        self._x("type", "--", text)
        return self

    def paste(self, text):
        for selection in ("primary", "clipboard"):
            copy = ["xclip", "-selection", selection]
            subprocess.run(
                copy, input=text.encode(), env=self._env, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
            )
            self.until(
                lambda copy=copy: (
                    subprocess.run([*copy, "-o"], env=self._env, capture_output=True).stdout == text.encode()
                ),
                "xclip",
            )
        return self.press("shift+Insert")

    def resize(self, columns):
        geometry = dict(line.split("=") for line in self._x("getwindowgeometry", "--shell", self._window).split())
        width, was = int(geometry["WIDTH"]), os.get_terminal_size(self._tty).columns
        self._x("windowsize", self._window, width + (columns - was) * (width // was), geometry["HEIGHT"])
        return self.until(lambda: os.get_terminal_size(self._tty).columns == columns, "the new size")

    @property
    def text(self):
        """The screen without blanks and line breaks, since terminals differ on where rows end."""
        saved = self._folder / "screen"
        saved.unlink(missing_ok=True)
        asked_at = -_ASK_AGAIN

        def is_saved():
            nonlocal asked_at
            if time.monotonic() > asked_at + _ASK_AGAIN:
                asked_at = time.monotonic()
                if self._name == "xterm":
                    os.write(self._tty, b"\x1b[i")
                else:
                    self._process.send_signal(signal.SIGUSR1)
            return saved.exists()

        self.until(is_saved, "the screen")
        if self._name == "xterm":  # it can hang in wait(2) if one print's process ends just as the next print does
            self.until(lambda: len(children_of(self._process.pid)) == 1, "the print to end")
        return _squeezed(saved.read_text("utf-8", "replace"))

    def shows(self, *rows):
        return self.until(lambda: self.text == _squeezed("".join(rows)), lambda: f"{rows}; saw {self.text!r}")

    def ends_with(self, *rows):
        return self.until(lambda: self.text.endswith(_squeezed("".join(rows))), lambda: f"{rows}; saw {self.text!r}")

    def answer(self):
        self.press("Return").until((self._folder / "answer").exists, "the answer")
        return (self._folder / "answer").read_text("utf-8").removesuffix("\n")


def _squeezed(text):
    return "".join(char for char in text if not char.isspace() and char not in "\u200d\ufe0f\uffff")
