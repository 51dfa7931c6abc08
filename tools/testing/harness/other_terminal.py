# SPDX-License-Identifier: GPL-2.0
"""Opens an 80x24 pty in the guest, which stands for the terminal at which a user sits."""

import os
import struct
import termios
from collections.abc import Iterator
from contextlib import contextmanager

from .guest import Guest

TIOCGPTN, TIOCSPTLCK = 0x80045430, 0x40045431


@contextmanager
def other_terminal(guest: Guest) -> Iterator[tuple[int, str]]:
    """The agent's file for the master, and the path of the slave."""
    with guest.open("/dev/ptmx", os.O_RDWR | os.O_NOCTTY) as master:
        guest.call("ioctl", master, TIOCSPTLCK, bytes(4))
        guest.call("ioctl", master, termios.TIOCSWINSZ, struct.pack("<4H", 24, 80, 0, 0))
        number, = struct.unpack("<I", guest.call("ioctl", master, TIOCGPTN, b"", out=4).data)
        yield master, f"/dev/pts/{number}"
