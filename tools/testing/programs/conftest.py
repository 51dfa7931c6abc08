# SPDX-License-Identifier: GPL-2.0
"""A guest that has Debian's own programs, in place of busybox's."""

import pytest

from harness import build
from harness.guest import Guest

PACKAGES = ["coreutils", "dash", "mawk", "sed", "perl-base", "python3", "nodejs"]


@pytest.fixture(scope="session")
def debian(system):
    with Guest(build.with_packages(system, PACKAGES), counted=False) as guest:
        guest.load("lcdsim", "lcdtest", "charlcd", "hd44780_common")
        yield guest
