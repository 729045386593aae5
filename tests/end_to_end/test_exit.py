"""A program exits while a daemon thread has the terminal.

Exit handlers run last registered first, so those of these programs run after the terminal has been given back.
"""

import sys

import pytest

from ..support.keys import ctrl
from ..support.terminal import Terminal

IMPORTS = "import atexit, threading, time\nfrom wstrread import read_line, xcurses\n"

# Here signal.pause() would miss a Ctrl-C that comes just before it. The thread asks only once `start` has returned,
# since a Ctrl-C within that can break Python's own lock.
UNTIL_CTRL_C = """
is_starting = threading.Lock()
is_starting.acquire()
thread = threading.Thread(target=lambda: is_starting.acquire() and ask(), daemon=True)
thread.start()
try:
    is_starting.release()
    while True: time.sleep(0.01)
except KeyboardInterrupt: pass
"""
ASKING_UNTIL_CTRL_C = "def ask(): read_line('Q')" + UNTIL_CTRL_C
# The thread stands still once it has written the prompt, and goes on in the exit handler.
HELD_UNTIL_THE_EXIT = """
from wstrread.asking import from_person
is_exiting, make_view = threading.Event(), from_person.make_view
def held(*arguments):
    if threading.current_thread() is thread: is_exiting.wait()
    return make_view(*arguments)
from_person.make_view = held
atexit.register(lambda: (is_exiting.set(), {then}))
"""
REPEATING_ON_A_SCREEN = """
stop, is_open = threading.Event(), threading.Event()
def repeat():
    try:
        with xcurses.initscr() as window:
            xcurses.timeout(20)
            is_open.set()
            while not stop.is_set(): {step}
    finally: print("unwound")
thread = threading.Thread(target=repeat, daemon=True)
thread.start()
is_open.wait()
"""
DRAWING = REPEATING_ON_A_SCREEN.format(step="xcurses.wrefresh(window)")
POLLING = REPEATING_ON_A_SCREEN.format(step="xcurses.get_wch(), xcurses.wrefresh(window)")


def program(*parts, **settings):
    return Terminal([sys.executable, "-c", "\n".join([IMPORTS, *parts])], **settings)


@pytest.mark.parametrize("setup", ["", HELD_UNTIL_THE_EXIT.format(then="thread.join()")], ids=["reading", "starting"])
def test_a_thread_left_asking_leaves_the_terminal_whole(setup):
    with program(setup, ASKING_UNTIL_CTRL_C) as terminal:
        assert (terminal.shows(["Q"]).send(ctrl("c")).finish(), terminal.is_restored) == ((0, "", ""), True)


def test_the_exit_hook_does_not_close_a_view_that_the_thread_has_not_opened():
    thread_goes_on_within_the_hook = """
from wstrread.terminal import takeover
allowed_in_background = takeover.allowed_in_background
takeover.allowed_in_background = lambda: (is_exiting.set(), thread.join(), allowed_in_background())[-1]
"""
    with program(HELD_UNTIL_THE_EXIT.format(then=""), thread_goes_on_within_the_hook, ASKING_UNTIL_CTRL_C) as terminal:
        assert (terminal.shows(["Q"]).send(ctrl("c")).finish(), terminal.is_restored) == ((0, "", ""), True)


def test_nor_one_that_the_thread_is_still_opening():
    held_in_opening = """
from wstrread.display.dumb.view import DumbView
is_opening = threading.Event()
DumbView.open = lambda *_: (is_opening.set(), threading.Event().wait())
threading.Thread(target=lambda: read_line("Q", fullscreen=True), daemon=True).start()
is_opening.wait()
"""
    with program(held_in_opening, env={"TERM": "dumb"}) as terminal:
        assert (terminal.finish(), terminal.is_restored) == ((0, "", ""), True)


def test_an_exit_handler_can_ask_after_a_thread_that_was_about_to():
    with program(HELD_UNTIL_THE_EXIT.format(then="print(read_line('Save?').text)"), ASKING_UNTIL_CTRL_C) as terminal:
        terminal.shows(["Q"]).send(ctrl("c")).until(lambda: "Save?" in terminal.raw, "the second prompt")
        assert (terminal.type("y\r").finish(), terminal.is_restored) == ((0, "y\n", ""), True)


@pytest.mark.parametrize("source", [DRAWING, POLLING], ids=["drawing", "polling"])
@pytest.mark.parametrize("handler", ["stop.set(), thread.join()", "thread.join()"], ids=["stopped", "not stopped"])
def test_a_thread_that_is_joined_unwinds_and_leaves_the_terminal_whole(handler, source):
    with program(f"atexit.register(lambda: ({handler}))", source) as terminal:
        assert (terminal.finish(), terminal.is_restored) == ((0, "unwound\n", ""), True)


@pytest.mark.parametrize("call", ["read_line('Q')", "read_line('Q', dialog=True)", "xcurses.initscr().__enter__()"])
def test_a_thread_that_asks_again_gets_no_new_hold_and_uses_up_no_descriptors(call):
    asking_again = f"""
import os
def ask_again():
    descriptors = os.listdir("/dev/fd")
    for _ in range(3):
        try: {call}
        except SystemExit: print("refused")
    print(os.listdir("/dev/fd") == descriptors)
atexit.register(lambda: thread.join())
"""
    with program(asking_again, POLLING.replace('print("unwound")', "ask_again()")) as terminal:
        assert (terminal.finish(), terminal.is_restored) == ((0, "refused\n" * 3 + "True\n", ""), True)
        assert "Q" not in terminal.raw


def test_a_thread_that_unwinds_while_the_terminal_is_being_restored_does_not_spoil_that():
    thread_ends_first = """
from wstrread.terminal.tty import Tty
give_back = Tty.give_back
Tty.give_back = lambda tty: (thread.join(), give_back(tty))
"""
    with program(thread_ends_first, DRAWING) as terminal:
        assert (terminal.finish(), terminal.is_restored) == ((0, "unwound\n", ""), True)


def test_a_thread_that_finishes_its_line_after_the_exit_hook_leaves_the_shells_screen_alone():
    reading = """
def ask():
    with xcurses.initscr():
        xcurses.addwstr("Q")
        print(xcurses.get_wstr()[1])
atexit.register(lambda: thread.join())
"""
    with program(reading, UNTIL_CTRL_C) as terminal:
        terminal.shows(["Q"]).send(ctrl("c")).until(lambda: terminal.is_restored, "the exit hook")
        assert terminal.send("a\r").finish() == (0, "a\n", "")
        assert terminal.raw.endswith("a\r\n")  # the tty's own echo


def test_a_thread_that_is_in_the_middle_of_an_update_ends_without_an_error():
    held_in_painting = """
from wstrread.display.fullscreen.painter import ScreenPainter
is_painting, is_exiting, paint_row = threading.Event(), threading.Event(), ScreenPainter._paint_row
def held(*arguments):
    is_painting.set()
    is_exiting.wait()
    return paint_row(*arguments)
ScreenPainter._paint_row = held
atexit.register(lambda: (is_exiting.set(), thread.join()))
"""
    writing = REPEATING_ON_A_SCREEN.format(step="xcurses.addwstr('a'), xcurses.wrefresh(window)")
    with program(held_in_painting, writing, "is_painting.wait()") as terminal:
        assert (terminal.finish(), terminal.is_restored) == ((0, "unwound\n", ""), True)


def test_a_prompt_that_ends_before_its_exit_hooks_turn_shuts_no_thread_out():
    """The handler that is registered last runs before the first prompt's hook, and the other after it."""
    two_threads = """
is_asking, is_exiting, may_ask = threading.Event(), threading.Event(), threading.Event()
def ask_first(): print(read_line("Q", check=lambda text: is_asking.set() or is_exiting.wait()).text)
def ask_later(): may_ask.wait(), print(read_line("Save?").text)
first, later = (threading.Thread(target=ask, daemon=True) for ask in (ask_first, ask_later))
atexit.register(lambda: (may_ask.set(), later.join()))
first.start(), later.start(), is_asking.wait()
atexit.register(lambda: (is_exiting.set(), first.join()))
"""
    with program(two_threads) as terminal:
        terminal.shows(["Q"]).type("a\r").shows(["Qa", "Save?"])
        assert (terminal.type("y\r").finish(), terminal.is_restored) == ((0, "a\ny\n", ""), True)
