# SPDX-License-Identifier: GPL-2.0
"""The tests of lcdctl adopt share a guest of their own, with Python and Debian's libraries."""

from pathlib import Path

import pytest

from harness import build
from harness.adoption import PACKAGES, Script
from harness.guest import Guest


@pytest.fixture(scope="session")
def boot_guest(system):
    with_python = build.with_packages(system, PACKAGES)

    def start():
        guest = Guest(with_python)
        guest.load("gpio-pcf857x")
        for module in Path(__file__).with_name("guest").glob("*.py"):
            guest.put(f"/tmp/{module.name}", module.read_bytes(), create=True)
        return guest

    return start


@pytest.fixture
def script(attach):
    """script(wiring, way) wires a display up, and returns a Script for it."""
    return lambda wiring, way="": Script(attach(wiring), way)
