# SPDX-License-Identifier: GPL-2.0
"""One line of a GPIO chip, through the second ABI of its character device (linux/gpio.h)."""

from __future__ import annotations

import fcntl
import os
import struct

INPUT, OUTPUT, EDGE_RISING, EDGE_FALLING = 1 << 2, 1 << 3, 1 << 4, 1 << 5
PULL_UP, PULL_DOWN, NO_BIAS = 1 << 8, 1 << 9, 1 << 10

_GET_LINE, _SET_CONFIG, _GET_VALUES, _SET_VALUES = 0xc250b407, 0xc110b40d, 0xc010b40e, 0xc010b40f
_OUTPUT_VALUES = 2
_CONFIG = struct.Struct("=QI20xI4xQQ216x")
_REQUEST = struct.Struct("=I252x32s272sI24xi")
_VALUES = struct.Struct("=QQ")
_EVENT = struct.Struct("=Q40x")
_LEVELS = _VALUES.pack(0, 1), _VALUES.pack(1, 1)


def _config(flags: int, level: bool) -> bytes:
    return _CONFIG.pack(flags, 1, _OUTPUT_VALUES, level, 1)


class Line:
    def __init__(self, chip: int, offset: int, flags: int, level: bool) -> None:
        request = _REQUEST.pack(offset, b"RPi.GPIO", _config(flags, level), 1, -1)
        with open(f"/dev/gpiochip{chip}", "rb", buffering=0) as file:
            self.fd: int = _REQUEST.unpack(fcntl.ioctl(file, _GET_LINE, request))[-1]
        self.flags = flags
        # What it was last set to, or None while it has a duty cycle.
        self.level: bool | None = level

    def configure(self, flags: int, level: bool = False) -> None:
        fcntl.ioctl(self.fd, _SET_CONFIG, _config(flags, level))
        self.flags, self.level = flags, level

    def get(self) -> int:
        return int(_VALUES.unpack(fcntl.ioctl(self.fd, _GET_VALUES, _LEVELS[0]))[0] & 1)

    def set(self, level: bool) -> None:
        # Most of a display driver's calls change nothing, and each costs a round trip.
        if level != self.level:
            fcntl.ioctl(self.fd, _SET_VALUES, _LEVELS[level])
            self.level = level

    def set_duty(self, percent: int) -> None:
        """Only a virtual panel's lines can do this."""
        os.write(self.fd, bytes([percent]))
        self.level = None

    def read_edge(self) -> float:
        """Wait for an edge, and return its time in milliseconds."""
        return float(_EVENT.unpack(os.read(self.fd, _EVENT.size))[0] / 1e6)

    def close(self) -> None:
        os.close(self.fd)
