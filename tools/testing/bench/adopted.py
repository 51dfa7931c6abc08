# SPDX-License-Identifier: GPL-2.0
"""Times a Python clock on a backpack: alone with no driver, and under lcdctl adopt.

RPLCD in the environment names a copy of that library's package folder, for the clock to use. The
run fails if the two runs leave different text.
"""

import os
import sys
from dataclasses import dataclass
from pathlib import Path

from harness import build
from harness.adoption import PACKAGES
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Backpack, overlay


@dataclass
class Redraw:
    """The means for one frame, and the text of the last."""

    ms: float
    asleep_ms: float
    wire_ms: float
    text: list[str]


def run_clock(lcd: Display, prefix: str) -> Redraw:
    ms, asleep_ms, frames = map(float, lcd.guest.sh(
        f"{prefix} python3 /tmp/clock.py {lcd.adapter} {lcd.sim}/control").split())
    state = lcd.state()
    return Redraw(ms, asleep_ms, state.wire_ns / 1e6 / frames, state.text)


def main() -> None:
    library = os.environ.get("RPLCD")
    wiring = Backpack("20x4")
    with Guest(build.with_packages(build.system("6.12"), PACKAGES),
               overlays=[overlay(wiring)]) as guest:
        guest.load("lcdsim")
        guest.put("/tmp/clock.py", Path(__file__).with_name("clock.py").read_bytes(), create=True)
        for module in Path(library).rglob("*.py") if library else []:
            place = Path("/tmp/RPLCD") / module.relative_to(str(library))
            guest.sh(f"mkdir -p {place.parent}")
            guest.put(str(place), module.read_bytes(), create=True)

        lcd = Display(guest, wiring)
        # This comes first, because RPLCD's initialisation is too quick for a controller in use.
        alone = run_clock(lcd, "")
        guest.load("lcdterm")
        results = {"adopted": run_clock(lcd, "lcdctl adopt --")}
        lcd.set("heal_interval_ms", 0)
        results["adopted, with healing off"] = run_clock(lcd, "lcdctl adopt --")

    title = f"A 20x4 clock through {'RPLCD' if library else 'smbus'}, PCF8574"
    print(f"\n{title:38}ms  of alone  asleep ms   wire ms  of alone")
    for name, result in ({"alone": alone} | results).items():
        print(f"  {name:28}{result.ms:10.2f}{result.ms / alone.ms:10.2f}{result.asleep_ms:11.2f}"
              f"{result.wire_ms:10.2f}{result.wire_ms / alone.wire_ms:10.3f}")
        if result.text != alone.text:
            sys.exit(f"the glass shows {result.text}, but alone {alone.text}")
