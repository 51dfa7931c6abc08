# SPDX-License-Identifier: GPL-2.0
"""Waiting for what a program does in its own time, on a guest of any speed."""

from collections.abc import Callable

from harness.display import Display

STEP_MS = 50


def eventually(lcd: Display, look: Callable[[], object], expected: object,
               within_ms: int = 5000) -> None:
    for _ in range(within_ms // STEP_MS):
        if look() == expected:
            return
        lcd.guest.sleep(STEP_MS)
    seen = look()
    assert seen == expected, f"{seen!r} is not {expected!r}"
