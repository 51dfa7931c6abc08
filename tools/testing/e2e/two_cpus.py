# SPDX-License-Identifier: GPL-2.0
"""A guest for races: two CPUs in real time. The slab's own checks serve where there is no KASAN."""

from collections.abc import Iterator
from contextlib import contextmanager

from harness.build import System
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Backpack, Wiring, compile_overlay


@contextmanager
def on_two_cpus(system: System, *wirings: Wiring) -> Iterator[tuple[Guest, list[Display]]]:
    aliases = "".join(f'lcd{wiring.index} = "{path_of(wiring)}";' for wiring in wirings)
    tree = compile_overlay("".join(wiring.source() for wiring in wirings) +
                           f"aliases {{ {aliases} }};")
    options = "" if system.name.endswith("debug") else "slub_debug=FZP"
    with Guest(system, overlays=[tree], cpus=2, counted=False, options=options) as guest:
        if any(wiring.keypad for wiring in wirings):
            guest.load_key_drivers()
        guest.load("lcdsim", "lcdterm")
        # A writer that finds no node must not be able to make a file in its place.
        guest.sh("mount -o remount,ro /dev")
        yield guest, [Display(guest, wiring, wiring.index) for wiring in wirings]


def path_of(wiring: Wiring) -> str:
    if isinstance(wiring, Backpack) and wiring.bus == "i2c":
        return f"/{wiring.name}/port@{wiring.address:x}"
    return f"/{wiring.device}"
