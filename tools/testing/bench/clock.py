# SPDX-License-Identifier: GPL-2.0
"""
A 20x4 clock that runs in the guest. Its arguments are the bus, and the simulator's control file. It
prints the mean time of a redraw and of the sleeps in that, in milliseconds, and the frame count.

It uses RPLCD if that can be imported. Otherwise it uses the class here, which makes as many calls
to smbus as RPLCD does after a clear, and sleeps for as long.
"""

import sys
import time
from typing import Any

import smbus  # type: ignore[import]

ADDRESS, RS, E, LIGHT = 0x27, 0x01, 0x04, 0x08
ROW_ADDRESSES = 0x00, 0x40, 0x14, 0x54
FRAMES = 20

slept = 0.0
real_sleep = time.sleep


def timed_sleep(seconds: float) -> None:
    global slept
    slept -= time.monotonic()
    real_sleep(seconds)
    slept += time.monotonic()


class Plain:
    def __init__(self, bus: int) -> None:
        self.bus = smbus.SMBus(bus)
        for nibble in 0x30, 0x30, 0x30, 0x20:
            self.strobe(nibble)
            time.sleep(0.005)
        for code in 0x28, 0x0c, 0x06:
            self.send(code)

    def strobe(self, pins: int) -> None:
        self.bus.write_byte(ADDRESS, pins | LIGHT)
        for enable, seconds in (0, 1e-6), (E, 1e-6), (0, 100e-6):
            self.bus.write_byte(ADDRESS, pins | enable | LIGHT)
            time.sleep(seconds)

    def send(self, byte: int, select: int = 0) -> None:
        self.strobe(byte & 0xf0 | select)
        self.strobe(byte << 4 & 0xf0 | select)

    def clear(self) -> None:
        self.send(0x01)
        time.sleep(0.002)

    def write_string(self, text: str) -> None:
        for row, line in zip(ROW_ADDRESSES, text.split("\r\n")):
            self.send(0x80 | row)
            for code in line.encode():
                self.send(code, RS)


def connect(bus: int) -> Any:
    try:
        from RPLCD.i2c import CharLCD  # type: ignore[import]
    except ImportError:
        return Plain(bus)
    return CharLCD("PCF8574", ADDRESS, port=bus)


def main() -> None:
    global slept
    lcd = connect(int(sys.argv[1]))
    setattr(time, "sleep", timed_sleep)
    busy = 0.0
    for second in range(FRAMES + 1):
        if second == 1:
            # The first frame only fills the panel.
            with open(sys.argv[2], "w") as control:
                control.write("zero")
            busy = slept = 0
        began = time.monotonic()
        lcd.clear()
        lcd.write_string(f"Time:      12:34:{second:02}\r\nDate:    2026-03-14\r\n"
                         "Up:  3 days, 2 hrs.\r\nIP:    192.168.1.20")
        busy += time.monotonic() - began
        real_sleep(began + 1 - time.monotonic())
    print(busy * 1000 / FRAMES, slept * 1000 / FRAMES, FRAMES)


if __name__ == "__main__":
    main()
