import os

import pytest
from hypothesis import HealthCheck, settings

pytest.register_assert_rewrite("tests.support")

_shared = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
settings.register_profile("quick", derandomize=True, max_examples=150, **_shared)
settings.register_profile("long", max_examples=20_000, **_shared)
settings.load_profile(os.environ.get("HYPOTHESIS_PROFILE", "quick"))

_SETTINGS = ("NO_COLOR", "ESCDELAY", "WSTRREAD_BELL", "WSTRREAD_AMBIGUOUS_WIDTH")
_TERMINAL_NAMES = ("TERM", "TMUX", "STY", "VTE_VERSION", "KONSOLE_VERSION", "WT_SESSION", "TERM_PROGRAM")
for _name in (*_SETTINGS, *_TERMINAL_NAMES):
    os.environ.pop(_name, None)


def pytest_addoption(parser):
    parser.addoption("--no-skips", action="store_true", help="fail a test that lacks an outside program")


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item):
    report = yield
    if report.skipped and item.config.getoption("--no-skips"):
        report.outcome, report.longrepr = "failed", report.longrepr[2]
    return report
