"""Seeded random keys, given both to our editor and to bash's `read -e`, comparing text and cursor."""

import os
import subprocess

import pytest

from ...support.programs import need
from .readline_peer import differences

CASES = int(os.environ.get("DIFFERENTIAL_CASES", "300"))


@pytest.mark.parametrize(("mode", "least"), [("emacs", 0.98), ("vi", 0.95)])
def test_agreement_with_readline(mode, least):
    version = subprocess.check_output([need("bash"), "-c", "echo $BASH_VERSION"], text=True)
    if not (version.startswith("5.2.") and os.path.exists("/proc/self/stat")):
        pytest.skip("it takes bash 5.2, which has readline 8.2, on Linux")
    found = list(differences(mode, CASES, seed=1))
    assert len(found) <= (1 - least) * CASES, found
