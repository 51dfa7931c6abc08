# SPDX-License-Identifier: GPL-2.0
"""Pacing by the busy flag."""

import pytest

from patterns import fill, frame_ms

READ_BACK = {"read-back": True}


@pytest.mark.parametrize("hz", [190000, 270000, 350000])
@pytest.mark.parametrize("bits", [4, 8])
@pytest.mark.parametrize("panel", ["20x4", "40x4"])
@pytest.mark.timing
def test_runs_at_the_real_oscillator(attach, panel, bits, hz):
    lcd = attach(panel, bits, sim={"oscillator-hz": hz}, node=READ_BACK)
    assert frame_ms(lcd) < 80 * (11.6e3 / hz / 0.9 + 0.006) + 0.5
    assert lcd.counter("measured_hz") == pytest.approx(hz, rel=0.03)
    state = lcd.state()
    assert not state.breaches
    assert not state.levels & 0xe00, "R/W and E must rest low"


@pytest.mark.parametrize("quirk", ["can-sleep", "posted"])
def test_awkward_wiring(attach, quirk):
    lcd = attach("20x4", sim={quirk: True, "oscillator-hz": 190000}, node=READ_BACK)
    rows = fill(lcd)
    state = lcd.sync()
    assert (state.codes, state.breaches) == (rows, {})


@pytest.mark.parametrize("bits", [4, 8])
@pytest.mark.parametrize("hz", [190000, 270000, 350000])
def test_a_tenth_slower_in_the_middle_of_a_frame(attach, hz, bits):
    lcd = attach("20x4", bits, sim={"oscillator-hz": hz}, node=READ_BACK)
    frame_ms(lcd)
    lcd.control(f"after 40 oscillator {hz * 9 // 10}")
    rows = fill(lcd, 7)
    state = lcd.sync()
    assert (state.codes, state.breaches, state.countdown) == (rows, {}, 0)


def test_follows_a_clock_that_keeps_drifting(attach):
    lcd = attach("20x4", sim={"oscillator-hz": 350000}, node=READ_BACK)
    for step, hz in enumerate([350000, 318000, 289000, 262000, 238000, 216000, 196000, 178000]):
        lcd.control(f"oscillator {hz}")
        for frame in range(30):
            rows = fill(lcd, step + frame)
            state = lcd.sync()
            assert (state.codes, state.breaches) == (rows, {})


def test_a_stuck_flag_falls_back_to_timed_writes(attach):
    lcd = attach("20x4", sim={"oscillator-hz": 190000}, node=READ_BACK)
    lcd.control("stuck 1")
    for frame in range(12):
        lcd.guest.sleep(1000)
        rows = fill(lcd, frame)
        assert lcd.sync().codes == rows
    assert lcd.guest.log().count("busy flag is stuck") == 1
    assert (lcd.get("status"), lcd.state().breaches) == ("ok", {})
