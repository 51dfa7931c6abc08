# SPDX-License-Identifier: GPL-2.0
"""Wirings, text and measurements that several tests use."""

import re
from collections.abc import Callable
from functools import partial

from harness.display import Display
from harness.guest import Guest
from harness.wiring import CHIPS, Backpack, Wiring
from shapes import font

WIRINGS: dict[str, Callable[[], Wiring]] = {
    "write-only": lambda: Wiring(sim={"oscillator-hz": 190000}),
    "read-back": lambda: Wiring(node={"read-back": True}),
    "i2c": lambda: Backpack(sim={"oscillator-hz": 190000}),
    "fast i2c": lambda: Backpack("20x4", hz=400000, sim={"oscillator-hz": 190000}),
    "8-bit": lambda: Wiring("20x4", 8),
    "grounded": lambda: Wiring(sim={"grounded": True}),
    "40x4": lambda: Wiring("40x4"),
}
# Each takes a panel and a chip.
BUSES: dict[str, Callable[[str, str], Wiring]] = {
    "write-only": lambda panel, chip: Wiring(panel, chip=chip),
    "read-back": lambda panel, chip: Wiring(panel, chip=chip, node={"read-back": True}),
    "8-bit read-back": lambda panel, chip: Wiring(panel, 8, chip=chip, node={"read-back": True}),
    "fast i2c": lambda panel, chip: Backpack(panel, chip=chip, hz=400000),
}
WIRINGS |= {f"{chip} {bus}": partial(BUSES[bus], panel, chip) for chip in CHIPS
            for bus, panel in [("write-only", "20x4"), ("read-back", "40x2"), ("fast i2c", "16x2")]}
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


def slab_kib(guest: Guest) -> int:
    return int(re.findall(r"Slab: +(\d+)", guest.get("/proc/meminfo"))[0])


def suspend_and_resume(guest: Guest) -> None:
    guest.sh("echo 0 >/sys/module/suspend/parameters/pm_test_delay; "
             "echo devices >/sys/power/pm_test; echo freeze >/sys/power/state")


def put_screen(lcd: Display, number: int = 0) -> list[str]:
    """Write a number and glyphs that no ROM has on every row, and leave the cursor in view."""
    glass = lcd.wiring.glass
    rows = [f"{number + row:04} {'łžů'[(number + row) % 3]}ę row {row}".ljust(glass.columns - 1) +
            "x" for row in range(glass.rows)]
    lcd.write("\x1b[H" + "\n".join(rows) + "\x1b[2;3H\x1b[?25h")
    return rows


def expect_screen(lcd: Display, rows: list[str], why: object = None) -> None:
    """A slice of a heal may hide the cursor for a moment."""
    for _ in range(20):
        state = lcd.state()
        if state.cursors:
            break
        lcd.guest.sleep(1)
    assert state.cells == [[font().get(cell, ord(cell)) for cell in row] for row in rows], why
    assert state.cursors == [(1, 2, "underline")], why
