# SPDX-License-Identifier: GPL-2.0
"""Every kind of controller, on every bus, with its own times and address map."""

import pytest

from harness.wiring import CHIPS
from patterns import BUSES, fill

HEAL_MS = 5000
PANELS = ["16x2", "20x4", "40x2"]


def live_through_a_day(lcd, slower_hz):
    """Frames, a slower clock, damage, a dip in the supply and a restart. Returns the breaches."""
    def expect(rows, when):
        state = lcd.sync()
        assert (state.codes, state.undefined) == (rows, 0), when

    for frame in range(3):
        expect(fill(lcd, frame), "at first")
    lcd.control(f"after 10 oscillator {slower_hz}")
    expect(rows := fill(lcd, 9), "as the clock slows")
    for faults in ["ddram 0x00 0x20", "ddram 0x4f 0x20", "instruction 0x18"], ["brownout"]:
        lcd.guest.sleep(10)
        lcd.control(*faults)
        assert lcd.state().codes != rows
        lcd.guest.sleep(HEAL_MS)
        expect(rows, faults)
    lcd.unbind()
    lcd.bind()
    expect(fill(lcd, 20), "after a restart")
    return lcd.state().breaches


@pytest.mark.parametrize("bus", BUSES)
@pytest.mark.parametrize("panel", PANELS)
@pytest.mark.parametrize("chip", CHIPS)
def test_no_violation(attach, chip, panel, bus):
    assert live_through_a_day(attach(BUSES[bus](panel, chip)), CHIPS[chip].hz * 9 // 10) == {}


@pytest.mark.parametrize("bus", ["write-only", "fast i2c"])
@pytest.mark.parametrize("chip", CHIPS)
def test_the_default_timing_suits_190_khz(attach, chip, bus):
    wiring = BUSES[bus]("20x4", chip)
    wiring.sim["oscillator-hz"] = 190000
    assert live_through_a_day(attach(wiring), 190000) == {}


def outdoors(bus, panel="20x4", hz=None):
    wiring = BUSES[bus](panel, "splc780d")
    wiring.sim["chip"], wiring.node["oscillator-hz"] = "splc780d-outdoors", hz
    return wiring


@pytest.mark.parametrize("panel", PANELS)
@pytest.mark.parametrize("bus, hz", [("read-back", None), ("8-bit read-back", None),
                                     *((bus, 100000) for bus in BUSES)])
def test_outdoors(attach, bus, hz, panel):
    assert live_through_a_day(attach(outdoors(bus, panel, hz)), 243000) == {}


@pytest.mark.timing
def test_outdoors_the_default_timing_is_too_fast(attach):
    lcd = attach(outdoors("write-only"))
    rows = fill(lcd)
    state = lcd.sync()
    assert state.codes != rows and state.breaches["busy"]


@pytest.mark.parametrize("chip", CHIPS)
def test_one_line_of_80_cells(attach, chip):
    """The second frame starts in the middle, so it runs over the end of the line."""
    lcd = attach("16x1", chip=chip, sim={"columns": 80, "segments": [0, 0, 80]},
                 node={"display-width-chars": 80})
    lcd.show("\f" + "a" * 40)
    state = lcd.show("\r" + "b" * 80)
    assert (state.text, state.breaches) == (["b" * 80], {})
