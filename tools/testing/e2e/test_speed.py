# SPDX-License-Identifier: GPL-2.0
"""The lead over mainline's driver, on a quick CPU and on a slow one."""

import pytest

from bench.mainline import WIRINGS, WRITE_ONLY, run, waiting_loops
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


@pytest.mark.timing
def test_a_loop_that_waits_for_each_frame(system):
    with Guest(system) as guest:
        guest.load("lcdsim", "lcdtest", "charlcd", "hd44780_common")
        ours, theirs = waiting_loops(guest, WIRINGS[WRITE_ONLY])
    print(f"{ours:.2f} ms a frame, and {theirs:.2f} on mainline")
    assert theirs >= 2.7 * ours


@pytest.mark.parametrize("name", WIRINGS)
@pytest.mark.timing
def test_without_high_resolution_timers(system, name):
    """The simulated I2C adapter needs them itself, so only its timing is checked."""
    times = []
    for options in "", "highres=off":
        with Guest(system, overlays=[overlay(WIRINGS[name])], options=options) as guest:
            guest.load("lcdsim", "lcdterm")
            lcd = Display(guest, WIRINGS[name])
            lcd.sync()
            guest.sleep(500)
            times.append(frame_ms(lcd))
            assert not lcd.state().breaches
    assert WIRINGS[name].bus == "i2c" or times[1] < 1.1 * times[0]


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
