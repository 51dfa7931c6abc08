# SPDX-License-Identifier: GPL-2.0
"""Pacing by the busy flag."""

import itertools

import pytest

from bench.measure import FRAMES, measure
from bench.workloads import full_frame
from harness.display import mainline_display
from harness.wiring import CHIPS, Wiring
from patterns import fill, frame_ms

READ_BACK = {"read-back": True}
# Microseconds for which a data byte keeps the flag set at 270 kHz, from the datasheets.
FLAG_US = {"hd44780u": 37, "splc780d": 38, "ks0066u": 43 - 1.85}


@pytest.mark.parametrize("hz", [190000, 270000, 350000])
@pytest.mark.parametrize("panel, bits", [("20x4", 4), ("40x4", 8)])
@pytest.mark.parametrize("chip", FLAG_US)
@pytest.mark.timing
def test_runs_at_the_real_oscillator(attach, chip, panel, bits, hz):
    lcd = attach(panel, bits, chip=chip, sim={"oscillator-hz": hz}, node=READ_BACK)
    # An HD44780U needs 42.6 µs where its flag says 37, and the clock may slow by a tenth.
    byte_us = FLAG_US[chip] * 270000 / hz * 42.6 / 37 / 0.9
    assert frame_ms(lcd) < 80 * (byte_us + 6) / 1000 + 0.5
    state = lcd.state()
    assert not state.breaches
    assert not state.levels & 0xe00, "R/W and E must rest low"


@pytest.fixture(scope="module")
def mainline_ms(mainline):
    """Mainline's frame on this kernel and CPU, as "make bench" measures it."""
    frames = [full_frame(frame)[1] for frame in range(FRAMES + 1)]
    with mainline_display(mainline, Wiring("20x4")) as lcd:
        result = measure(lcd, frames)
        assert lcd.state().text == [letter * 20 for letter in "ABCD"]
    return result.glass_ms


@pytest.mark.parametrize("chip", FLAG_US)
@pytest.mark.timing
def test_meets_its_target(attach, mainline_ms, chip):
    assert mainline_ms / frame_ms(attach("20x4", chip=chip, node=READ_BACK)) > 3.3


@pytest.mark.parametrize("chip", FLAG_US)
@pytest.mark.timing
def test_the_measured_clock_is_safe_without_reading(attach, chip):
    sim = {"oscillator-hz": 100000}
    reader = attach("20x4", chip=chip, sim=sim, node=READ_BACK | sim)
    frame_ms(reader)
    hz = reader.counter("measured_hz")
    assert 88000 < hz < 102000
    writer = attach("20x4", chip=chip, sim=sim, node={"oscillator-hz": hz})
    frame_ms(writer)
    assert not writer.state().breaches


@pytest.mark.parametrize("quirk", ["can-sleep", "posted"])
def test_awkward_wiring(attach, quirk):
    lcd = attach("20x4", sim={quirk: True, "oscillator-hz": 190000}, node=READ_BACK)
    rows = fill(lcd)
    state = lcd.sync()
    assert (state.codes, state.breaches) == (rows, {})


@pytest.mark.parametrize("bits", [4, 8])
@pytest.mark.parametrize("hz", [190000, 270000, 350000])
@pytest.mark.parametrize("chip", CHIPS)
def test_a_tenth_slower_in_the_middle_of_a_frame(attach, chip, hz, bits):
    lcd = attach("20x4", bits, chip=chip, sim={"oscillator-hz": hz}, node=READ_BACK)
    frame_ms(lcd)
    lcd.control(f"after 40 oscillator {hz * 9 // 10}")
    rows = [bytearray(row) for row in fill(lcd, 7)]
    lcd.sync()
    # Each of these cells needs an instruction too.
    for row in rows:
        row[::2] = b"#" * 10
    lcd.write(b"\x1b%@\x1b[H" + b"\n".join(rows))
    state = lcd.sync()
    assert (state.codes, state.breaches, state.countdown) == (rows, {}, 0)


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("chip", CHIPS)
def test_follows_a_clock_that_keeps_drifting(attach, chip):
    """The manual allows for a tenth in 100 ms, so each step lasts just longer than that."""
    lcd = attach("20x4", chip=chip, sim={"oscillator-hz": 350000}, node=READ_BACK)
    frames = itertools.count()
    for hz in 350000, 318000, 289000, 262000, 238000, 216000, 196000, 178000:
        lcd.control(f"oscillator {hz}")
        state = began = lcd.state()
        while state.now < began.now + 101e6:
            rows = fill(lcd, next(frames) % 29)
            state = lcd.sync()
            assert (state.codes, state.breaches) == (rows, {})


def test_an_st7066u_that_is_not_named_loses_nothing(attach):
    lcd = attach("20x4", sim={"chip": "st7066u", "oscillator-hz": 190000}, node=READ_BACK)
    rows = fill(lcd)
    lcd.guest.sleep(6000)
    state = lcd.state()
    assert (state.codes, set(state.breaches)) == (rows, {"early_poll"})


def test_a_stuck_flag_falls_back_to_timed_writes(attach):
    lcd = attach("20x4", sim={"oscillator-hz": 190000}, node=READ_BACK)
    lcd.control("stuck 1")
    for frame in range(12):
        lcd.guest.sleep(1000)
        rows = fill(lcd, frame)
        assert lcd.sync().codes == rows
    assert lcd.guest.log().count("busy flag is stuck") == 1
    assert (lcd.get("status"), lcd.state().breaches) == ("ok", {})

    lcd.control("stuck 0")
    lcd.guest.sleep(5000)
    before = lcd.counter("repairs")
    lcd.control("ddram 0 0x20")
    lcd.guest.sleep(5000)
    assert (lcd.state().codes, lcd.counter("repairs")) == (rows, before + 1), "it reads again"


@pytest.mark.parametrize("chip", ["ks0066u", "ws0010"])
def test_the_slowest_clock_is_no_stuck_flag(attach, chip):
    slow = {"oscillator-hz": 10000}
    lcd = attach(chip=chip, sim=slow, node=READ_BACK | slow)
    rows = fill(lcd)
    state = lcd.sync()
    assert (state.codes, state.breaches, "stuck" in lcd.guest.log()) == (rows, {}, False)
