# SPDX-License-Identifier: GPL-2.0
"""Text that several tests write."""

from harness.display import Display

CODES = bytes([*range(0x21, 0x7f), *range(0xa1, 0x100)])


def fill(lcd: Display, start: int = 0) -> list[bytes]:
    """Write a different ROM code to every cell, and return the rows."""
    glass = lcd.wiring.glass
    rows = [(CODES * 2)[start + row * glass.columns:][:glass.columns] for row in range(glass.rows)]
    lcd.write(b"\x1b%@\x1b[H" + b"\n".join(rows))
    return rows


def frame_ms(lcd: Display) -> float:
    """How long a frame takes in which every cell changes."""
    fill(lcd)
    began = lcd.sync().now
    rows = fill(lcd, 1)
    state = lcd.sync()
    assert state.codes == rows
    return float(state.changed_at - began) / 1e6
