# SPDX-License-Identifier: GPL-2.0
"""What the tests of a front panel share: kinds of keys, a waiting command, a remote control."""

import json
import os
import struct
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import count
from typing import Any

from harness.boards import Board
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Wiring
from patience import eventually

ALL_KEYS = ("up", "down", "left", "right", "enter", "back")
# From linux/input-event-codes.h and linux/uinput.h.
EV_SYN, EV_KEY, KEY_ESC, KEY_ENTER, KEY_A, KEY_DOWN = 0, 1, 1, 28, 30, 108
UI_DEV_CREATE, UI_DEV_SETUP, UI_SET_EVBIT, UI_SET_KEYBIT = 0x5501, 0x405c5503, 0x40045564, \
    0x40045565

_numbers = count()


def wiring_with(keys: str, panel: str = "16x2", **options: Any) -> Wiring:
    """`keys` is "knob", "plate", "all", or the names of some buttons."""
    if keys == "plate":
        return Board(panel, product="plate", **options)
    if keys == "knob":
        return Wiring(panel, keys=("enter",), knob=True, **options)
    if keys == "all":
        return Wiring(panel, keys=ALL_KEYS, knob=True, **options)
    return Wiring(panel, keys=keys.split(), **options)


def move(lcd: Display, steps: int) -> None:
    """Go down a list, or up it, with whichever keys the display has."""
    if lcd.wiring.knob:
        lcd.turn(steps)
        lcd.guest.sleep(40)
    elif "down" in lcd.wiring.keys or not lcd.wiring.keys:
        lcd.tap(*["down" if steps > 0 else "up"] * abs(steps))
    else:
        lcd.tap(*["right" if steps > 0 else "left"] * abs(steps))


def windows(lcd: Display) -> list[dict[str, Any]]:
    return list(json.loads(lcd.guest.sh(f"lcdctl -d {lcd.node} windows --json")))


def shows(lcd: Display, *rows: str, within_ms: int = 5000) -> None:
    """Wait until the first rows in view are these."""
    eventually(lcd, lambda: lcd.read()[:len(rows)], list(rows), within_ms)


class Asking:
    """An lcdctl command in the background. It has its window when this returns."""

    def __init__(self, lcd: Display, arguments: str) -> None:
        self.guest = lcd.guest
        self.files = f"/tmp/asking{next(_numbers)}"
        self.pid = self.guest.spawn(f"exec </dev/null >{self.files}.out 2>{self.files}.err\n"
                                    f"exec lcdctl {arguments}")
        while self.pid not in [window["pid"] for window in windows(lcd)]:
            assert self.waits, self.said + self.printed
            self.guest.sleep(50)
        lcd.sync()

    @property
    def printed(self) -> str:
        return self.guest.get(f"{self.files}.out")

    @property
    def said(self) -> str:
        return self.guest.get(f"{self.files}.err")

    @property
    def waits(self) -> bool:
        return "zombie" not in self.guest.get(f"/proc/{self.pid}/status")

    def answer(self) -> tuple[int, str]:
        """Its exit status and output. It must end by itself."""
        for _ in range(200):
            if not self.waits:
                return self.guest.wait(self.pid), self.printed
            self.guest.sleep(50)
        raise AssertionError("it is still waiting")

    def kill(self, number: int = 9) -> int:
        self.guest.call("kill", self.pid, number)
        return self.guest.wait(self.pid)


class Remote:
    """An input device that belongs to no display."""

    def __init__(self, guest: Guest, fd: int) -> None:
        self.guest, self.fd = guest, fd
        event = guest.sh("basename /sys/devices/virtual/input/input*/event*").strip()
        self.node = f"/dev/input/{event}"

    def send(self, code: int, value: int) -> None:
        layout = self.guest.system.arch.timespec + "HHi"
        self.guest.write(self.fd, struct.pack(layout, 0, 0, EV_KEY, code, value) +
                         struct.pack(layout, 0, 0, EV_SYN, 0, 0))
        self.guest.sleep(60)

    def tap(self, *codes: int) -> None:
        for code in codes:
            self.send(code, 1)
            self.send(code, 0)


@contextmanager
def remote(guest: Guest, codes: Iterable[int] = (KEY_ESC, KEY_ENTER, KEY_DOWN)) -> Iterator[Remote]:
    guest.sh("[ -e /dev/uinput ] || insmod /modules/uinput.ko")
    with guest.open("/dev/uinput", os.O_RDWR) as fd:
        guest.call("ioctl", fd, UI_SET_EVBIT, EV_KEY)
        for code in codes:
            guest.call("ioctl", fd, UI_SET_KEYBIT, code)
        guest.call("ioctl", fd, UI_DEV_SETUP, struct.pack("8x80s4x", b"remote"))
        guest.call("ioctl", fd, UI_DEV_CREATE, 0)
        yield Remote(guest, fd)
