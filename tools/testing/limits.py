# SPDX-License-Identifier: GPL-2.0
"""The least time in which a whole frame can reach an I2C board, from the datasheets."""

import math

from harness.boards import PRODUCTS, Board
from harness.wiring import Backpack

# A data byte at the controller's slowest clock. The US2066's datasheet gives no time.
BYTE_US = {"aip31068": 43 * 270 / 190, "st7032": 26.3 * 380 / 350, "us2066": 0}
PARALLEL_US = 43 * 270 / 190


def frame_limit_ms(board: Backpack) -> float:
    """Each cell and each address that is needed, in whole I2C bytes."""
    glass, wire_us = board.glass, 9e6 / board.hz
    cells = glass.columns * glass.rows
    starts = {address for _, address, _ in glass.segments}
    # The counter runs on from one row to another that follows it, and from 0x27 to 0x40.
    ends = {{0x28: 0x40}.get(address + length, address + length)
            for _, address, length in glass.segments}
    addresses = len(starts - ends)

    chip = PRODUCTS[board.product].sim.get("chip") if isinstance(board, Board) else None
    if not chip:
        # Two strobes, of which the first may overlap the wait.
        count: float = (cells + addresses) * (2 + max(2, math.ceil(PARALLEL_US / wire_us)))
    else:
        # A stream of cells needs the chip's address and two control bytes as well.
        each: float = math.ceil(BYTE_US[str(chip)] / wire_us)
        # Only a message of its own makes a cell last three bytes. That has a start and a stop.
        each += 2 / 9 if each > 2 else 0
        count = max((cells + addresses) * each, cells + 4 * addresses)
    return count * wire_us / 1e3
