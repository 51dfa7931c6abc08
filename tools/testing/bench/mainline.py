# SPDX-License-Identifier: GPL-2.0
"""Compares lcdterm with mainline's hd44780 driver, on the same simulated 20x4 panel.

Each workload runs on each wiring. The run fails if lcdterm breaks a timing rule, or if the two
drivers end with different glass although mainline broke none.
"""

import math
import sys
from collections.abc import Callable
from dataclasses import replace

from harness import build
from harness.display import Display, mainline_display
from harness.guest import Guest
from harness.wiring import Backpack, Wiring, overlay

from .measure import FRAMES, Result, measure, unhealed, waiting_loop_ms
from .workloads import WORKLOADS, full_frame

# The time for a data byte at 270 kHz, from the datasheets. The simulator's default is the
# KS0066U.
BYTE_US = {"ks0066u": 43, "splc780d": 38}

WIRINGS = {
    "4-bit, write-only, 190 kHz": Wiring("20x4", sim={"oscillator-hz": 190000}),
    "8-bit, write-only, 190 kHz": Wiring("20x4", 8, sim={"oscillator-hz": 190000}),
    "4-bit, read-back, 270 kHz": Wiring("20x4", sim={"oscillator-hz": 270000},
                                        node={"read-back": True}),
    "the same, SPLC780D": Wiring("20x4", sim={"oscillator-hz": 270000, "chip": "splc780d"},
                                 node={"read-back": True}),
    "PCF8574 at 100 kHz, 190 kHz": Backpack("20x4", sim={"oscillator-hz": 190000}),
    "PCF8574 at 400 kHz, 190 kHz": Backpack("20x4", hz=400000, sim={"oscillator-hz": 190000}),
}
WRITE_ONLY = next(iter(WIRINGS))
# The rate limits allow a burst at first, so the loop must be long enough to hide that. Mainline
# has no such limit, and needs only a few frames.
LOOP_FRAMES = 120

Results = dict[str, tuple[Result, Result]]


def byte_ms(wiring: Wiring) -> float:
    """The least time for one character: the controller's, or on a backpack whole I2C bytes."""
    oscillator = wiring.sim["oscillator-hz"]
    assert isinstance(oscillator, int)
    busy = BYTE_US[str(wiring.sim.get("chip", "ks0066u"))] * 270 / oscillator
    if not isinstance(wiring, Backpack):
        return busy
    wire = 9e3 / wiring.hz
    return wire * (2 + max(2, math.ceil(busy / wire)))


def run(guest: Guest, wiring: Wiring) -> Results:
    frames = {name: list(zip(*map(make, range(FRAMES + 1)))) for name, make in WORKLOADS.items()}
    with unhealed(guest, wiring) as lcd:
        guest.load("lcdterm")
        ours = [measure(lcd, list(both[0])) for both in frames.values()]
        guest.sh("rmmod lcdterm")
    if isinstance(wiring, Backpack):
        wiring = replace(wiring, through_gpio=True)
    with mainline_display(guest, wiring) as lcd:
        theirs = [measure(lcd, list(both[1])) for both in frames.values()]
    return dict(zip(frames, zip(ours, theirs)))


def waiting_loops(guest: Guest, wiring: Wiring) -> tuple[float, float]:
    """The milliseconds for a frame in a loop, for lcdterm and mainline, with default settings."""
    ours, theirs = zip(*map(full_frame, range(LOOP_FRAMES)))
    with guest.overlay(overlay(wiring)):
        guest.load("lcdterm")
        our_ms = waiting_loop_ms(Display(guest, wiring), list(ours), sync=True)
        guest.sh("rmmod lcdterm")
    with mainline_display(guest, wiring) as lcd:
        return our_ms, waiting_loop_ms(lcd, list(theirs[:FRAMES]), sync=False)


def print_results(wiring: Wiring, results: Results) -> None:
    print(f"{'':25}glass ms  write() ms   CPU ms   bytes   cells  violations")
    for workload, (ours, theirs) in results.items():
        for label, driver, result in (workload, "lcdterm", ours), ("", "mainline", theirs):
            print(f"  {label:14}{driver:9}{result.glass_ms:8.3f}{result.write_ms:12.3f}"
                  f"{result.cpu_ms:9.3f}{result.bytes:8.1f}{result.cells:8.1f}"
                  f"{result.violations:12}")
        print(f"  {'':14}{'limit':9}{ours.least * byte_ms(wiring):8.3f}{0:12}{0:9}"
              f"{ours.least:8.1f}{ours.differ:8.1f}")


def compare(wirings: list[str], halvings: int = 0) -> dict[str, Results]:
    results = {}
    with Guest(build.system("6.12"), halvings=halvings) as guest:
        guest.load("lcdsim", "lcdtest", "charlcd", "hd44780_common", "gpio-pcf857x")
        for name in wirings:
            results[name] = run(guest, WIRINGS[name])
            print(f"\n{name}, {1 << halvings} ns an instruction")
            print_results(WIRINGS[name], results[name])
            if name == WRITE_ONLY:
                our_ms, their_ms = waiting_loops(guest, WIRINGS[name])
                print(f"  {'waiting loop':14}{'lcdterm':9}{our_ms:8.3f}\n"
                      f"  {'':14}{'mainline':9}{their_ms:8.3f}{their_ms / our_ms:11.2f}x")
            for workload, (ours, theirs) in results[name].items():
                if ours.violations or (ours.last != theirs.last and not theirs.violations):
                    sys.exit(f"{workload}: the timing was broken, or the glass is wrong")
    return results


def main() -> None:
    def ratio(title: str, pair: tuple[Result, Result], figure: Callable[[Result], float]) -> None:
        print(f"  {title:50}{figure(pair[1]) / figure(pair[0]):8.2f}x")

    results = compare(list(WIRINGS))
    slow = {1 << halvings: compare([WRITE_ONLY], halvings)[WRITE_ONLY] for halvings in (2, 3)}

    print("\nMainline's figure over ours: a full frame")
    for name, pairs in results.items():
        ratio(name, pairs["full frame"], lambda result: result.glass_ms)
    print(f"The same: {WRITE_ONLY}")
    pairs = results[WRITE_ONLY]
    ratio("CPU time", pairs["full frame"], lambda result: result.cpu_ms)
    ratio("time in write()", pairs["full frame"], lambda result: result.write_ms)
    ratio("bytes for one digit", pairs["one digit"], lambda result: result.bytes)
    ratio("bar graph", pairs["bar graph"], lambda result: result.glass_ms)
    for ns, pairs in slow.items():
        ratio(f"time at {ns} ns", pairs["full frame"], lambda result: result.glass_ms)
        ratio(f"CPU time at {ns} ns", pairs["full frame"], lambda result: result.cpu_ms)
