# SPDX-License-Identifier: GPL-2.0
"""Runs a Python program that works a simulated panel's wires, alone or under lcdctl adopt."""

import json
import re
import textwrap
from dataclasses import dataclass
from typing import Any

from .boards import PRODUCTS, Board
from .display import Display, State
from .guest import Guest
from .wiring import BOARDS, E, LIGHT, RS, RW, Backpack

PACKAGES = ["dash", "i2c-tools", "python3-libgpiod", "python3-smbus", "python3-smbus2"]
PRELUDE = "import os, sys, time\nfrom script import *\n"


def servers(guest: Guest) -> list[int]:
    """The processes of lcdctl that still run. The guest's init leaves ended ones as zombies."""
    return [int(line.split()[0]) for line in guest.run("cat /proc/[0-9]*/stat")[1].splitlines()
            if re.search(r"\(lcdctl\) [^Z]", line)]


@dataclass
class Run:
    """What a program has reported, in order, and what was written to standard error."""

    code: int
    reports: list[Any]
    errors: str

    @property
    def states(self) -> list[State]:
        return [State(report) for report in self.reports if isinstance(report, dict)]

    @property
    def seen(self) -> list[Any]:
        """The reports, with each state of the panel cut down to what a user sees."""
        return [(State(report).cells, State(report).cursors, report["rgb"])
                if isinstance(report, dict) else report for report in self.reports]


class Script:
    """`way` is one of those in e2e/adopt/guest/script.py."""

    def __init__(self, lcd: Display, way: str = "") -> None:
        self.lcd, self.guest, wiring = lcd, lcd.guest, lcd.wiring
        self.setting: dict[str, Any] = {"state": f"{lcd.sim}/state"}
        if isinstance(wiring, Backpack):
            port = PRODUCTS[wiring.product].sim.get("port") if isinstance(wiring, Board) else \
                BOARDS[wiring.board]
            self.setting |= {"way": way or "file", "bus": int(lcd.adapter),
                             "address": wiring.address, "pins": wiring.sim.get("port", port),
                             "registers": isinstance(wiring, Board)}
        else:
            chip = self.guest.sh(f"basename /sys/devices/platform/{wiring.name}/gpiochip*").strip()
            self.setting |= {"way": way or "lines", "chip": chip, "pins": [
                *range(8 - wiring.bits, 8), RS, RW, LIGHT, *range(E, E + wiring.glass.chips)]}

    def command(self, code: str, **changes: Any) -> str:
        """Save the program, and return the command that runs it."""
        self.guest.put("/tmp/setting.json", json.dumps(self.setting | changes), create=True)
        self.guest.put("/tmp/program.py", PRELUDE + textwrap.dedent(code), create=True)
        return "python3 /tmp/program.py"

    def run(self, command: str) -> Run:
        code, output = self.guest.run(f"{command} 2>/tmp/errors")
        return Run(code, [json.loads(line) for line in output.splitlines()],
                   self.guest.get("/tmp/errors"))

    def attempt(self, code: str, options: str = "", **changes: Any) -> Run:
        return self.run(f"lcdctl adopt -d {self.lcd.node} {options} -- "
                        f"{self.command(code, **changes)}")

    def adopted(self, code: str, options: str = "", **changes: Any) -> Run:
        """The program must succeed, and lcdctl must have nothing to say."""
        run = self.attempt(code, options, **changes)
        assert (run.code, run.errors) == (0, ""), run.errors
        return run

    def alone(self, code: str, **changes: Any) -> Run:
        self.lcd.unbind()
        run = self.run(self.command(code, **changes))
        self.lcd.bind()
        self.lcd.sync()
        assert (run.code, run.errors) == (0, ""), run.errors
        return run

    def compare(self, code: str) -> Run:
        """Run it both ways. They must report the same. Returns the run with no driver."""
        # The guest has no RPi.GPIO of its own that works, so the same calls go to the chip's node.
        alone = self.alone(code, way=self.setting["way"].replace("rpi", "lines"))
        # A heal moves the cursor for a moment.
        self.lcd.set("heal_interval_ms", 0)
        adopted = self.adopted(code)
        assert len(adopted.seen) == len(alone.seen) > 0
        for index, (one, other) in enumerate(zip(adopted.seen, alone.seen)):
            assert one == other, f"report {index}:\nadopted {one}\nalone   {other}"
        return alone
