# SPDX-License-Identifier: GPL-2.0
"""Calculates the least time in which a whole frame can reach an I2C board.

The figures come from the datasheets and not from the driver. The benchmarks and the speed tests
compare the driver with this limit.
"""

import math

from harness.boards import PRODUCTS, Board
from harness.wiring import Backpack

# The time for a data byte at the controller's slowest clock. The US2066's datasheet gives none.
BYTE_US = {"aip31068": 43 * 270 / 190, "st7032": 26.3 * 380 / 350, "us2066": 0}
PARALLEL_US = 43 * 270 / 190


def frame_limit_ms(board: Backpack) -> float:
    """The time to send every cell and the address instructions needed, in whole I2C bytes."""
    glass, wire_us = board.glass, 9e6 / board.hz
    cells = glass.columns * glass.rows
    starts = {address for _, address, _ in glass.segments}
    # A row needs no address instruction if the address counter runs into it from another row. The
    # counter jumps from 0x27 to 0x40.
    ends = {{0x28: 0x40}.get(address + length, address + length)
            for _, address, length in glass.segments}
    addresses = len(starts - ends)

    chip = PRODUCTS[board.product].sim.get("chip") if isinstance(board, Board) else None
    if not chip:
        # Through an expander, a transfer is two strobes of two bytes each. The first strobe may
        # overlap the wait for the controller.
        count: float = (cells + addresses) * (2 + max(2, math.ceil(PARALLEL_US / wire_us)))
    else:
        # Each run of cells costs four more bytes: the chip's I2C address, two control bytes and
        # the address instruction.
        each: float = math.ceil(BYTE_US[str(chip)] / wire_us)
        # A cell can take three bytes only as a message of its own, which adds a start and a stop.
        each += 2 / 9 if each > 2 else 0
        count = max((cells + addresses) * each, cells + 4 * addresses)
    return count * wire_us / 1e3
