# SPDX-License-Identifier: GPL-2.0
"""Runs the kernel's own hd44780 driver on a simulated panel."""

from collections.abc import Iterator
from contextlib import contextmanager

from .display import Display
from .guest import Guest
from .wiring import Wiring, overlay


@contextmanager
def mainline_display(guest: Guest, wiring: Wiring) -> Iterator[Display]:
    with guest.overlay(overlay(wiring)):
        # The driver takes it that the panel has had power for long enough.
        guest.sleep(50)
        guest.load("hd44780")
        display = Display(guest, wiring)
        display.node = "/dev/lcd"
        try:
            yield display
        finally:
            guest.sh("rmmod hd44780")
