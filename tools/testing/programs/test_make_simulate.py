# SPDX-License-Identifier: GPL-2.0
"""The README's first way to try lcdterm, from a fresh copy of the last commit."""

from bench.laptop import first_text
from harness.home import Home
from harness.manual import scripts


def test_from_a_fresh_clone_to_text_from_python():
    assert scripts("README.md", "Try it with no panel")[0].startswith("make simulate ")
    with Home() as home:
        first_text(home)
        assert home.is_tidy()
