# SPDX-License-Identifier: GPL-2.0
"""The tests of the Python package share a guest that has Python, the package and the examples."""

import pytest

from harness import build
from harness.adoption import PACKAGES
from harness.guest import Guest
from harness.wiring import Wiring
from interpreter import Interpreter

SITE = "/usr/lib/python3/dist-packages/lcdterm"
KEYS = ("up", "down", "left", "right", "enter", "back")
END_ALL = """
killall -9 python3 lcdctl 2>/dev/null
until [ "$(cat /sys/module/lcdterm/refcnt)" = 0 ]; do usleep 20000; done"""


@pytest.fixture(scope="session")
def boot_guest(system):
    with_python = build.with_packages(system, PACKAGES)

    def start():
        guest = Guest(with_python)
        for source, folder in ("tools/python/lcdterm", SITE), ("examples", "/tmp/examples"):
            guest.sh(f"mkdir -p {folder}")
            for file in (build.TOP / source).glob("*.py"):
                guest.put(f"{folder}/{file.name}", file.read_bytes(), create=True)
        return guest

    return start


@pytest.fixture
def lcd(attach, cleanup, guest):
    """A 16x2 with six buttons and a knob, and text on it. No program outlasts the test."""
    display = attach(Wiring("16x2", keys=KEYS, knob=True))
    cleanup.callback(guest.sh, END_ALL)
    display.show("beneath\nit all")
    yield display
    assert not display.state().breaches


@pytest.fixture
def python(lcd):
    """An interpreter in which `display` is that 16x2."""
    python = Interpreter(lcd.guest)
    python("display = Display()")
    return python
