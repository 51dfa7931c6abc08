# SPDX-License-Identifier: GPL-2.0
"""
Finds a display by the same rules as lcdctl, and makes the system calls on its node. A file that is
not a display's is never written to.
"""

import errno
import fcntl
import glob
import os
import re
import stat
import struct
import termios
import threading
from contextlib import suppress
from typing import NamedTuple

from .errors import Error, NoDisplay, explained

_CLASS = "/sys/class/misc"
_MISC_MAJOR = 10
# The kernel keeps these for devices such as /dev/watchdog and /dev/lcd.
_FIXED_MINORS = range(128, 256)

# From the driver's uapi.h. Of a window's traits, only began_ns and priority are used.
_TRAITS = struct.Struct("=16xI68x")
_WINDOW = struct.Struct("=Q84xi4H")
_WINDOW_LIST = struct.Struct(f"=I4x{16 * _WINDOW.size}s")
_SET_TRAITS = 0x4000c700 | _TRAITS.size << 16
_GET_WINDOWS = 0x8000c701 | _WINDOW_LIST.size << 16


class Place(NamedTuple):
    """A rectangle of the panel."""

    row: int
    col: int
    height: int
    width: int


class OpenWindow(NamedTuple):
    began_ns: int
    pid: int
    place: Place


def path_of(name: str) -> str:
    """The node of "1", "lcd1" or a path. "" is the first display."""
    if not name:
        found = glob.glob(f"{_CLASS if os.path.isdir(_CLASS) else '/dev'}/lcd[0-9]*")
        if not found:
            raise NoDisplay("there is no display; lcdctl doctor says why")
        name = os.path.basename(min(found))
    elif name.startswith("/sys/"):
        name = os.path.basename(os.path.realpath(name))
    if "/" in name:
        return os.path.abspath(name)
    return f"/dev/lcd{name}" if name[:1].isdigit() else f"/dev/{name}"


def _kernel_name(path: str) -> str:
    """Rules out other devices without opening them. An open starts a watchdog, for one."""
    status = os.stat(path)
    minor = os.minor(status.st_rdev)
    if stat.S_ISCHR(status.st_mode) and os.major(status.st_rdev) == _MISC_MAJOR and \
            minor not in _FIXED_MINORS:
        # A container may know a display by another name than the kernel does.
        listed = None
        with suppress(OSError), open("/proc/misc", encoding="latin-1") as misc:
            listed = re.search(f"(?m)^ *{minor} (.*)", misc.read())
        if not listed:
            return os.path.basename(os.path.realpath(path))
        if re.match("lcd[0-9]", listed[1]):
            return listed[1]
    raise OSError(errno.ENOTTY, path)


class Node:
    """An open file of a display. It has at most one window."""

    _fd = _tty = -1

    def __init__(self, path: str) -> None:
        self.path = path
        self._reading = threading.Lock()
        with explained(path):
            self.sysfs = f"{_CLASS}/{_kernel_name(path)}"
            self._fd = os.open(path, os.O_RDWR)
            # No other misc device has rows and columns.
            size = fcntl.ioctl(self._fd, termios.TIOCGWINSZ, bytes(8))
        self.panel = Place(0, 0, *struct.unpack("2H4x", size))

    def close(self) -> None:
        for fd in {self._fd, self._tty} - {-1}:
            os.close(fd)
        self._fd = self._tty = -1

    __del__ = close

    @property
    def fd(self) -> int:
        if self._fd < 0:
            raise Error(f"{self.path}: this display or window has been closed")
        return self._fd

    @property
    def diverted(self) -> bool:
        return self._tty >= 0

    def divert(self) -> None:
        """From now on, write to the controlling terminal. lcdctl run shows that in its window."""
        with explained("/dev/tty"):
            self._tty = os.open("/dev/tty", os.O_WRONLY)

    def write(self, text: str) -> None:
        data = text.encode()
        with explained(self.path):
            while data:
                data = data[os.write(self._tty if self.diverted else self.fd, data):]

    def read(self) -> list[str]:
        with self._reading, explained(self.path):
            os.lseek(self.fd, 0, os.SEEK_SET)
            return os.read(self.fd, 1 << 16).decode(errors="replace").split("\n")

    def sync(self) -> None:
        with explained(self.path):
            os.fsync(self.fd)

    def set_priority(self, priority: int) -> None:
        with explained(self.path):
            fcntl.ioctl(self.fd, _SET_TRAITS, _TRAITS.pack(priority))

    def windows(self) -> list[OpenWindow]:
        listing = bytearray(_WINDOW_LIST.size)
        with explained(self.path):
            fcntl.ioctl(self.fd, _GET_WINDOWS, listing)
        count, entries = _WINDOW_LIST.unpack(listing)
        return [OpenWindow(began_ns, pid, Place(*place))
                for began_ns, pid, *place in _WINDOW.iter_unpack(entries)][:count]
