# SPDX-License-Identifier: GPL-2.0
"""bus_percent: the share that a busy display takes, and the speed that a quiet one keeps."""

from statistics import median

import pytest

from bench.measure import waiting_loop_ms
from bench.sharing import backpack, log_line, watch
from bench.workloads import full_frame
from harness.boards import Board
from harness.wiring import Backpack, Wiring
from patterns import expect_screen, fill, put_screen

GLYPHS = "\x1b[H" + "\n".join(["▁▂▃▄▅▆▇é" * 2 + "▁▂▃▄"] * 4)


@pytest.fixture
def lcd(attach):
    display = attach(backpack())
    display.guest.sleep(500)
    yield display
    assert not display.state().breaches


def time_ms(lcd, text):
    with lcd.guest.open(lcd.node) as fd:
        began = lcd.guest.write(fd, text).began_ns
    lcd.guest.sleep(500)
    return (lcd.state().changed_at - began) / 1e6


@pytest.mark.parametrize("percent, least, most", [(None, 0.22, 0.27), (5, 0.04, 0.06),
                                                  (60, 0.54, 0.62), (100, 0.94, 1)])
@pytest.mark.timing
def test_a_chatty_writer(lcd, percent, least, most):
    if percent:
        lcd.set("bus_percent", percent)
    use = watch(lcd, chatty=True)
    assert least < use.share < most
    assert use.worst_wait_ms < 5.5
    # One frame may have just begun, and then its share must pay for it.
    lcd.guest.sleep(40 + 40 * 100 / (percent or 25))
    assert lcd.state().text == use.lines


@pytest.mark.parametrize("chatty", [False, True])
def test_healing_all_the_time(lcd, chatty):
    lcd.show(GLYPHS)
    lcd.set("heal_interval_ms", 1)
    use = watch(lcd, chatty)
    assert 0.15 < use.share < 0.27
    assert not chatty or lcd.sync().text == use.lines


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("wiring", [
    lambda: Wiring("20x4"), lambda: Wiring("40x4", 8, node={"read-back": True}),
    lambda: Board("20x4", product="mcp23008"), lambda: Board(product="st7032", hz=400000)])
def test_every_wiring_keeps_to_it(attach, wiring):
    """The bus is taken to be in use whenever the glass is changing."""
    lcd = attach(wiring())
    lcd.set("bus_percent", 25)
    lcd.set("heal_interval_ms", 0)
    samples = []
    # Other work in the guest can stretch one frame.
    for start in range(3, 0, -1):
        lcd.guest.sleep(500)
        lcd.control("zero")
        fill(lcd, start)
        alone = lcd.sync()
        samples.append((alone.changed_at - alone.first_change_at) / alone.cell_changes)
    cell_ns = median(samples)
    lcd.control("zero")
    for number in range(1500):
        rows = fill(lcd, number % 29)
        lcd.guest.sleep(2)
    state = lcd.sync()
    # Under the sanitisers a frame on GPIO lines fills the CPU and keeps the writer waiting. The
    # limit that it meets first is then the driver's tenth of the CPU.
    fills_cpu = lcd.guest.system.name.endswith("debug") and not isinstance(lcd.wiring, Backpack)
    allowed = 0.1 if fills_cpu else 0.25
    assert 0.6 * allowed < state.cell_changes * cell_ns / (state.now - alone.now) < 0.27
    assert (state.codes, state.breaches) == (rows, {})


@pytest.mark.parametrize("start", ["\x1b[H", "\f"])
def test_frames_are_skipped_whole(lcd, start):
    """Whenever the bus rests, the glass shows one frame, and a later one each time."""
    lcd.set("heal_interval_ms", 0)
    lcd.control("zero")
    seen, before, began = [], None, lcd.state().now
    for number in range(400):
        lcd.write(start + "\n".join([log_line(number)] * 4))
        lcd.guest.sleep(10)
        state = lcd.state()
        if before and state.messages == before.messages:
            seen.append(int(state.text[0][:4]))
            assert state.text == [log_line(seen[-1])] * 4
            assert number - seen[-1] < 20
        before = state
    assert seen == sorted(seen) and 20 < len(set(seen)) < 50
    assert state.wire_ns < 0.26 * (state.now - began) + 32e6


def test_a_busy_writer_does_not_starve_healing(lcd):
    rows = put_screen(lcd)
    lcd.sync()
    lcd.control("strobe 1 5")
    for number in range(500):
        lcd.write("\x1b[H" + "\n".join([log_line(number)[:16]] * 2))
        lcd.guest.sleep(10)
    assert lcd.sync().text[:2] == [log_line(499)[:16] + row[16:] for row in rows[:2]]
    put_screen(lcd)
    lcd.sync()
    expect_screen(lcd, rows)


@pytest.mark.timing
def test_a_lone_change_goes_out_at_once(lcd):
    def cell_and_frame(percent):
        lcd.set("bus_percent", 100)
        for text in "\fБГДЖЗИЛП", "\f":
            time_ms(lcd, text)
        lcd.set("bus_percent", percent)
        return time_ms(lcd, "\x1b[3;7Hx"), time_ms(lcd, GLYPHS)

    lcd.set("heal_interval_ms", 0)
    (cell, frame), (_, unlimited) = cell_and_frame(1), cell_and_frame(100)
    print(f"a cell takes {cell:.2f} ms, and a frame with eight new glyphs {frame:.1f} ms")
    assert cell < 3 and 40 < frame < unlimited * 1.01


def test_only_lines_of_its_own_default_to_the_whole_bus(guest, attach, cleanup):
    guest.load("gpio-pcf857x")
    cleanup.callback(guest.sh, "rmmod gpio-pcf857x")
    wirings = Wiring(), Backpack(), Backpack(through_gpio=True), Board(product="st7032")
    assert [attach(wiring).get("bus_percent") for wiring in wirings] == ["100", "25", "25", "25"]


@pytest.mark.timing
def test_a_share_that_is_set_holds_for_a_waiting_loop(attach):
    lcd = attach("20x4", node={"heal-interval-ms": 0})
    frames = [full_frame(frame)[0] for frame in range(200)]
    whole_ms = waiting_loop_ms(lcd, frames, sync=True)
    lcd.set("bus_percent", 25)
    assert 0.23 < whole_ms / waiting_loop_ms(lcd, frames, sync=True) < 0.27


def test_a_larger_share_ends_the_wait(lcd):
    lcd.set("bus_percent", 1)
    for start in range(2):
        fill(lcd, start)
        lcd.sync()
    rows = fill(lcd, 2)
    lcd.guest.sleep(1000)
    assert lcd.state().codes != rows
    lcd.set("bus_percent", 100)
    lcd.guest.sleep(50)
    assert lcd.state().codes == rows
