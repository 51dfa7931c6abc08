# SPDX-License-Identifier: GPL-2.0
"""Fixtures for the tests of a front panel."""

import pytest

from front import wiring_with

END_ALL = """
killall -9 lcdctl 2>/dev/null
until [ "$(cat /sys/module/lcdterm/refcnt)" = 0 ]; do usleep 20000; done
rm -rf /tmp/asking*"""


@pytest.fixture
def front(attach, cleanup, guest):
    """front(keys, panel) wires a display up. No lcdctl outlasts the test."""
    def add(keys="all", panel="16x2", **options):
        lcd = attach(wiring_with(keys, panel, **options))
        cleanup.callback(guest.sh, END_ALL)
        return lcd

    return add


@pytest.fixture
def lcd(front):
    """A 16x2 with six buttons and a knob, and text on its base screen."""
    display = front()
    display.show("beneath\nit all")
    yield display
    assert not display.state().breaches
