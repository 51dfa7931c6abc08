# SPDX-License-Identifier: GPL-2.0
"""The lists in repeats.py stay in step with the tests that they name."""

import re
from pathlib import Path

import pytest

from repeats import ANY_VERSION, RISKIEST, VARIATIONS

HERE = Path(__file__).parent
TESTS = [f"{file.relative_to(HERE)}::{function}" for file in HERE.rglob("test_*.py")
         for function in re.findall(r"(?m)^def (test_\w+)", file.read_text())]


@pytest.mark.parametrize("pattern", RISKIEST + VARIATIONS + ANY_VERSION)
def test_each_entry_names_a_test(pattern):
    """A test that is renamed would otherwise drop out of CI's run on the debug kernel unseen."""
    assert any(re.match(pattern.partition(r"\[")[0], test) for test in TESTS)
