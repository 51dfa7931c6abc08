# SPDX-License-Identifier: GPL-2.0
"""Gives a test both sides of a display: the simulated panel, and the driver's files for it."""

import json
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from .guest import Guest
from .keypad import NUMBERS
from .wiring import Backpack, Wiring, overlay


@dataclass(frozen=True)
class State:
    """One reading of the simulator. Its fields can be had as attributes."""

    fields: dict[str, Any]

    def __getattr__(self, name: str) -> Any:
        return self.fields[name]

    @property
    def codes(self) -> list[bytes]:
        """The character codes on the glass, row by row."""
        glass = bytes.fromhex(self.glass)
        return [glass[at:at + self.columns] for at in range(0, len(glass), self.columns)]

    @property
    def text(self) -> list[str]:
        """The same, as Latin-1 and without trailing blanks."""
        return [row.decode("latin-1").rstrip(" ") for row in self.codes]

    @property
    def cells(self) -> list[list[int | bytes]]:
        """What each cell looks like: its ROM code, or the rows of its glyph."""
        def look(row: int, code: int) -> int | bytes:
            chip = self.chips[row // 2 if len(self.chips) > 1 else 0]
            if code >= chip["glyph_codes"]:
                return code
            # The 5x10 font has four glyphs, and ignores a code's lowest bit.
            if chip["tall_font"] and not chip["two_lines"]:
                code &= ~1
            cgram = bytes.fromhex(chip["cgram"])
            return bytes(dots & 0x1f for dots in cgram[code % 8 * 8:][:8])

        return [[look(index, code) for code in row] for index, row in enumerate(self.codes)]

    @property
    def rom(self) -> str:
        return str(self.chips[0]["rom"])

    @property
    def cursors(self) -> list[tuple[int, int, str]]:
        """Row, column (from 0) and style of each cursor that can be seen."""
        styles = ["off", "underline", "block", "both"]
        return [(chip["cursor_cell"] // self.columns, chip["cursor_cell"] % self.columns,
                 styles[chip["cursor"] + 2 * chip["blink"]])
                for chip in self.chips
                if chip["cursor_cell"] >= 0 and (chip["cursor"] or chip["blink"])]

    @property
    def breaches(self) -> dict[str, int]:
        return {kind: count for kind, count in self.violations.items() if count}

    @property
    def transfers(self) -> int:
        return int(self.instructions + self.data)


class Display:
    def __init__(self, guest: Guest, wiring: Wiring, number: int = 0) -> None:
        self.guest = guest
        self.wiring = wiring
        self.node = f"/dev/lcd{number}"
        self.sysfs = f"/sys/class/misc/lcd{number}"
        self.debugfs = f"/sys/kernel/debug/lcdterm/lcd{number}"
        self.sim = f"/sys/kernel/debug/lcdsim/{wiring.name}"
        # A plate's own buttons are part of the panel's simulator.
        self._keypad = f"/sys/kernel/debug/lcdsim/{wiring.keypad or wiring.name}"

    def state(self) -> State:
        """The panel at this instant."""
        return State(json.loads(self.guest.get(f"{self.sim}/state")))

    def control(self, *commands: str) -> None:
        for command in commands:
            self.guest.put(f"{self.sim}/control", command)

    @property
    def contacts(self) -> str:
        """The control file of the keypad or, if there is none, of the plate's buttons."""
        return f"{self._keypad}/control"

    def contacts_state(self) -> State:
        """The state that goes with `contacts`. Both kinds have `now` and `button_at`."""
        return State(json.loads(self.guest.get(f"{self._keypad}/state")))

    def _move(self, verb: str, name: str) -> None:
        control = self.contacts if name in self.wiring.keys else f"{self.sim}/control"
        self.guest.put(control, f"{verb} {NUMBERS[name]}")

    def hold(self, name: str) -> None:
        """Press the button of this name among the wiring's `keys`, or else the plate's."""
        self._move("press", name)

    def let_go(self, name: str) -> None:
        self._move("release", name)

    def tap(self, *names: str, ms: float = 60) -> None:
        for name in names:
            self.hold(name)
            self.guest.sleep(ms)
            self.let_go(name)
            self.guest.sleep(60)

    def turn(self, steps: int, per_second: int = 20, wait: bool = True) -> None:
        """Turn the knob, clockwise if `steps` is positive. `wait` waits until it has settled."""
        self.guest.put(self.contacts, f"turn {steps} {per_second}")
        if wait:
            self.guest.sleep(1000 * abs(steps) / per_second)
            while self.contacts_state().moving:
                self.guest.sleep(3)

    def sync(self) -> State:
        """The panel once the driver says that it is up to date."""
        with self.guest.open(self.node) as fd:
            self.guest.call("fsync", fd)
        return self.state()

    def write(self, *pieces: str | bytes) -> None:
        """One open, and one write for each piece."""
        with self.guest.open(self.node) as fd:
            for piece in pieces:
                self.guest.write(fd, piece)

    def show(self, *pieces: str | bytes) -> State:
        self.write(*pieces)
        return self.sync()

    def read(self) -> list[str]:
        return [row.rstrip(" ") for row in self.guest.get(self.node).split("\n")[:-1]]

    def get(self, attribute: str) -> str:
        return self.guest.get(f"{self.sysfs}/{attribute}").removesuffix("\n")

    def set(self, attribute: str, value: object) -> None:
        self.guest.put(f"{self.sysfs}/{attribute}", f"{value}\n")

    def counter(self, name: str) -> int:
        return int(self.guest.get(f"{self.debugfs}/{name}"))

    @cached_property
    def adapter(self) -> str:
        """The number of a backpack's I2C bus."""
        return self.guest.sh(f"ls -d /sys/devices/platform/{self.wiring.name}/i2c-*").strip(
            ).rsplit("-", 1)[1]

    @property
    def device(self) -> str:
        if isinstance(self.wiring, Backpack) and self.wiring.bus == "i2c":
            return f"{self.adapter}-{self.wiring.address:04x}"
        return self.wiring.device

    @property
    def driver(self) -> str:
        return f"/sys/bus/{self.wiring.bus}/drivers/lcdterm"

    def unbind(self) -> None:
        self.guest.put(f"{self.driver}/unbind", self.device)

    def bind(self) -> None:
        self.guest.put(f"{self.driver}/bind", self.device)


@contextmanager
def mainline_display(guest: Guest, wiring: Wiring) -> Iterator[Display]:
    """A simulated panel that the kernel's own hd44780 driver works, in place of lcdterm."""
    with guest.overlay(overlay(wiring)):
        # That driver assumes that the panel has had power for long enough.
        guest.sleep(50)
        guest.load("hd44780")
        display = Display(guest, wiring)
        display.node = "/dev/lcd"
        try:
            yield display
        finally:
            guest.sh("rmmod hd44780")
