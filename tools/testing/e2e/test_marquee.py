# SPDX-License-Identifier: GPL-2.0
"""Long rows that scroll with no program running."""

import itertools

import pytest

LONG = "The quick brown fox jumps"
WHEEL = (LONG + "   ") * 2


@pytest.fixture
def marquee(lcd):
    lcd.set("overflow", "marquee")
    lcd.set("scroll_step_ms", 100)
    return lcd


def between_steps(lcd):
    """A step can begin just after a sync, and a reading in the middle of it is no frame."""
    state = lcd.sync()
    while (later := lcd.sync()).transfers != state.transfers:
        state = later
    return tuple(state.text)


def watch(lcd, ms, between=lambda: None):
    frames = []
    for _ in range(ms // 50):
        between()
        frames.append(between_steps(lcd))
        lcd.guest.sleep(50)
    return [frame for frame, _ in itertools.groupby(frames)]


def test_a_long_row_goes_round_and_a_short_one_stays(marquee):
    marquee.write(f"{LONG}\nstill")
    expected = [(WHEEL[at:at + 16].rstrip(), "still") for at in range(len(LONG) + 4)]
    assert watch(marquee, 3100)[:len(expected)] == expected
    assert marquee.read() == [LONG, "still"]


def test_it_keeps_the_pace(marquee):
    marquee.write("".join(chr(ord("A") + column % 26) for column in range(256)))
    marquee.guest.sleep(10250)
    # 102 steps, of which two are the pause at the start.
    assert marquee.state().text[0][0] == chr(ord("A") + 100 % 26)


def test_a_row_holds_256_characters(marquee):
    marquee.write("x" * 300 + "\nnext")
    assert marquee.read() == ["x" * 256, "next"]


def test_a_redraw_does_not_start_it_over(marquee):
    frames = watch(marquee, 1000, lambda: marquee.write("\f", f"{LONG}\n", "clock"))
    assert frames[:8] == [(WHEEL[at:at + 16].rstrip(), "clock") for at in range(8)]


def test_no_timer_runs_when_everything_fits(marquee):
    marquee.set("heal_interval_ms", 0)
    marquee.show(LONG)
    marquee.show("\fshort")
    marquee.guest.sleep(200)
    wakeups = marquee.counter("wakeups")
    marquee.guest.sleep(2000)
    assert marquee.counter("wakeups") == wakeups


def test_leaving_it_cuts_the_row(marquee):
    marquee.write(LONG)
    marquee.guest.sleep(600)
    marquee.set("overflow", "clip")
    assert marquee.sync().text[0] == marquee.read()[0] == LONG[:16].rstrip()
