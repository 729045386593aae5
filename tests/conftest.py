import os

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("tests.support")

_shared = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, max_examples=150, **_shared)
settings.register_profile("long", max_examples=20_000, **_shared)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))

_SETTINGS = ("NO_COLOR", "ESCDELAY", "WSTRREAD_BELL", "WSTRREAD_AMBIGUOUS_WIDTH", "WSTRREAD_INPUT", "INSIDE_EMACS")
_TERMINAL_NAMES = ("TERM", "XTERM_VERSION", "VTE_VERSION", "KONSOLE_VERSION", "WT_SESSION", "TERM_PROGRAM")
for _name in (*_SETTINGS, *_TERMINAL_NAMES, "TMUX", "ZELLIJ"):
    os.environ.pop(_name, None)
os.environ["INPUTRC"] = os.devnull


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """The home folder of the programs that a test starts."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setattr("tests.support.programs.HOME", folder)
    return folder


@pytest.fixture
def saved(tmp_path):
    """Saves lines, or bytes, in a new file, and gives its path."""

    def save(content, name="file"):
        data = content if isinstance(content, bytes) else "".join(line + "\n" for line in content).encode()
        (tmp_path / name).write_bytes(data)
        return tmp_path / name

    return save


@pytest.fixture
def inputrc(saved, monkeypatch):
    """Makes these lines the person's inputrc."""
    return lambda *lines: monkeypatch.setenv("INPUTRC", str(saved(lines, "inputrc")))


@pytest.fixture(scope="session")
def public_wstrread():
    from .support.systems import public_command

    with public_command() as command:
        yield command


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that lacks an outside program, or root")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome, report.longrepr = "failed", report.longrepr[2]
    return report
