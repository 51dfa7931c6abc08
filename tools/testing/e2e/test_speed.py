# SPDX-License-Identifier: GPL-2.0
"""The lead over mainline's driver, on a quick CPU and on a slow one."""

import pytest

from bench.mainline import WIRINGS, WRITE_ONLY, run
from harness.display import Display
from harness.guest import Guest
from harness.wiring import CHIPS, Wiring, overlay
from patterns import frame_ms


@pytest.mark.parametrize("halvings, time, cpu", [(0, 2.85, 14), (3, 2.2, 3.2)])
@pytest.mark.timing
def test_the_lead_over_mainline(system, halvings, time, cpu):
    """The bounds hold on every test kernel. "make bench" has the figures."""
    with Guest(system, halvings=halvings) as guest:
        guest.load("lcdsim", "lcdtest", "charlcd", "hd44780_common")
        results = run(guest, WIRINGS[WRITE_ONLY])
    ours, theirs = results["full frame"]
    print(f"{theirs.glass_ms / ours.glass_ms:.2f}x in time, {theirs.cpu_ms / ours.cpu_ms:.2f}x CPU")
    assert theirs.glass_ms > time * ours.glass_ms and theirs.cpu_ms > cpu * ours.cpu_ms
    ours, theirs = results["bar graph"]
    # Five glyphs are new in each frame.
    assert ours.bytes < 1.2 * (ours.differ + 5 * 8) < theirs.bytes
    assert all(not ours.violations and ours.last == theirs.last
               for ours, theirs in results.values())


@pytest.mark.nothing_to_sanitise
def test_a_slow_cpu_breaks_no_timing(system):
    with Guest(system, halvings=3) as guest:
        guest.load("lcdsim", "lcdtest", "lcdterm")
        for chip in CHIPS:
            for wiring in (Wiring("20x4", chip=chip), Wiring("40x4", 8, chip=chip),
                           Wiring("40x2", chip=chip, node={"read-back": True})):
                with guest.overlay(overlay(wiring)):
                    lcd = Display(guest, wiring)
                    frame_ms(lcd)
                    assert not lcd.state().breaches, wiring
