# SPDX-License-Identifier: GPL-2.0
"""Times a full frame on each I2C board, and compares it with the limit from limits.py.

Mainline has no driver for most of these boards, so it is left out. The run fails if the driver
breaks a timing rule or leaves a cell unchanged.
"""

import sys

from harness import build
from harness.boards import Board
from harness.guest import Guest
from harness.wiring import Backpack
from limits import frame_limit_ms

from .measure import whole_frames

BOARDS = [("mcp23008", "20x4"), ("plate", "16x2"), ("aip31068", "16x2"), ("aip31068", "20x4"),
          ("st7032", "16x2"), ("us2066", "16x2"), ("us2066-20x4", "20x4-us2066")]


def print_boards(guest: Guest) -> None:
    def row(name: str, wiring: Backpack, limit: float) -> None:
        result = whole_frames(guest, wiring)
        print(f"  {name:24}{wiring.hz // 1000:4}{result.glass_ms:10.3f}{limit:10.3f}"
              f"{result.glass_ms / limit:7.2f}{result.cpu_ms:9.3f}{result.violations:12}")
        if result.violations or result.differ < wiring.glass.columns * wiring.glass.rows - 0.01:
            sys.exit(f"{name}: the timing was broken, or the glass is wrong")

    print(f"\nA full frame on each board{'kHz':>4}  glass ms  limit ms  ratio   CPU ms  violations")
    for hz in 100000, 400000:
        for product, panel in BOARDS:
            board = Board(panel, product=product, hz=hz)
            row(f"{product.split('-')[0]} {panel.split('-')[0]}", board, frame_limit_ms(board))
        ks0073 = Backpack("20x4-ks0073", chip="ks0073", hz=hz, sim={"oscillator-hz": 190000})
        row("ks0073 20x4, PCF8574", ks0073, frame_limit_ms(ks0073))
        by_pins = Backpack("20x4", board="adafruit", through_gpio=True, hz=hz)
        row("mcp23008 20x4, by pins", by_pins, frame_limit_ms(by_pins))


def main() -> None:
    with Guest(build.system("6.12")) as guest:
        guest.load("lcdsim", "lcdtest", "regmap-i2c", "pinctrl-mcp23s08", "pinctrl-mcp23s08_i2c",
                   "lcdterm")
        print_boards(guest)
