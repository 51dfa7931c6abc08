# SPDX-License-Identifier: GPL-2.0
"""Fixtures that only the end-to-end tests need."""

import pytest

from harness.boot_partition import Pi


@pytest.fixture
def pi(guest, cleanup, lcd):
    return Pi(guest, cleanup)
