# SPDX-License-Identifier: GPL-2.0
"""
A driver such as people paste into their programs, and a way to report to the test. This runs in the
guest, and /tmp/setting.json says how the panel is wired.
"""

import json
import time
from typing import Any

import ports

RS, RW, E, LIGHT = 1 << 8, 1 << 9, 1 << 10, 1 << 12

with open("/tmp/setting.json") as file:
    SETTING = json.load(file)


def report(value: object) -> None:
    print(json.dumps(value), flush=True)


def look(seconds: float = 2) -> None:
    """Report the simulated panel, once the driver has had time."""
    time.sleep(seconds)
    with open(SETTING["state"]) as state:
        report(json.load(state))


def bus(address: int = 0) -> ports.Bus:
    return ports.Bus(SETTING["way"], SETTING["bus"], address or SETTING["address"])


class Lcd:
    """`spare` has the levels of the light's wires. `chip` is the controller that is spoken to."""

    def __init__(self, delays: bool = True) -> None:
        self.delays, self.spare, self.chip = delays, LIGHT, 0

    def wait(self, seconds: float) -> None:
        if self.delays:
            time.sleep(seconds)

    def transfer(self, data: bool, byte: int) -> None:
        raise NotImplementedError

    def command(self, *codes: int) -> None:
        for code in codes:
            self.transfer(False, code)
            self.wait(0.003 if code < 4 else 0.0001)

    def data(self, *codes: int) -> None:
        for code in codes:
            self.transfer(True, code)
            self.wait(0.0001)

    def print(self, text: str, address: int = 0) -> None:
        self.command(0x80 | address)
        self.data(*text.encode("latin-1"))

    def start(self, two_lines: bool = True) -> None:
        self.command(0x30 | 8 * two_lines, 0x0c, 0x06, 0x01)


class Native(Lcd):
    def __init__(self, delays: bool = True) -> None:
        super().__init__(delays)
        self.bus = bus()

    def transfer(self, data: bool, byte: int) -> None:
        self.bus.send(0x40 * data, byte)


class Parallel(Lcd):
    def __init__(self, port: ports.Port, delays: bool = True) -> None:
        super().__init__(delays)
        self.port = port
        self.eight_bit = 0 in port.pins

    def strobe(self, wires: int) -> int:
        self.port.set(wires | self.spare)
        self.port.set(wires | self.spare | E << self.chip)
        levels = self.port.get() if wires & RW else 0
        self.port.set(wires | self.spare)
        return levels & 0xff

    def transfer(self, data: bool, byte: int) -> None:
        for part in [byte] if self.eight_bit else [byte & 0xf0, byte << 4 & 0xf0]:
            self.strobe(part | RS * data)

    def read(self, data: bool) -> int:
        wires = 0xff | RW | RS * data
        self.port.listen(True)
        byte = self.strobe(wires)
        if not self.eight_bit:
            byte = byte & 0xf0 | self.strobe(wires) >> 4
        self.port.set(self.spare)
        self.port.listen(False)
        self.wait(0.0001)
        return byte

    def light(self, wires: int) -> None:
        self.spare = wires
        self.port.set(wires)

    def start(self, two_lines: bool = True) -> None:
        for code in [0x30] * 3 + [0x20] * (not self.eight_bit):
            self.strobe(code)
            self.wait(0.005)
        self.command(0x20 | 0x10 * self.eight_bit | 8 * two_lines, 0x08, 0x01, 0x06, 0x0c)


def connect(delays: bool = True, **changes: Any) -> Any:
    """The display, as SETTING with these changes has it."""
    SETTING.update(changes)
    way, pins = SETTING["way"], SETTING["pins"]
    if way == "rpi":
        return Parallel(ports.RpiGpio(pins), delays)
    if way in ("gpiod", "lines"):
        return Parallel((ports.Gpiod if way == "gpiod" else ports.Lines)(pins, SETTING["chip"]),
                        delays)
    if not pins:
        return Native(delays)
    return Parallel((ports.Mcp230xx if SETTING["registers"] else ports.Pcf8574)(pins, bus()),
                    delays)


def started(delays: bool = True, **changes: Any) -> Any:
    lcd = connect(delays, **changes)
    lcd.start()
    return lcd
