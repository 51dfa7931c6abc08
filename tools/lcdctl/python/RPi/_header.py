# SPDX-License-Identifier: GPL-2.0
"""The Pi's header: how its pins are numbered, and which of them are the virtual panel's."""

from __future__ import annotations

import operator

from ._constants import BCM

_NODE = "/dev/lcdterm-header"
_LINES = 54
_LINE_OF_PIN = {
    3: 2, 5: 3, 7: 4, 8: 14, 10: 15, 11: 17, 12: 18, 13: 27, 15: 22, 16: 23, 18: 24, 19: 10, 21: 9,
    22: 25, 23: 11, 24: 8, 26: 7, 27: 0, 28: 1, 29: 5, 31: 6, 32: 12, 33: 13, 35: 19, 36: 16,
    37: 26, 38: 20, 40: 21,
}

with open(_NODE, "rb", buffering=0) as _file:
    CHIP, *PANEL = map(int, _file.read(256).split())

# BCM, BOARD, or None until the program has chosen.
mode: int | None = None


def line_of(channel: int) -> int:
    if mode is None:
        raise RuntimeError("choose a numbering first, with GPIO.setmode()")
    number = operator.index(channel)
    line = number if mode == BCM else _LINE_OF_PIN.get(number, -1)
    if not 0 <= line < _LINES:
        raise ValueError(f"a Raspberry Pi has no channel {channel}")
    return line


def report_output(channel: int) -> None:
    """lcdctl needs this to name the program's wiring, should that be wrong."""
    with open(_NODE, "wb", buffering=0) as file:
        file.write(bytes([line_of(channel)]))
