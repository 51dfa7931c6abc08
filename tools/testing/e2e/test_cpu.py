# SPDX-License-Identifier: GPL-2.0
"""No writer or setting lets the driver take the CPU from other processes."""

import pytest

from bench.cpu import HALVINGS, LOOPS, RUSSIAN, WIRINGS, shares
from harness.display import Display
from harness.guest import Guest
from harness.wiring import overlay
from patterns import fill

pytestmark = pytest.mark.timing

SYSFS = "/sys/class/misc/lcd0"


@pytest.fixture(scope="module")
def slow_guest(system):
    with Guest(system, halvings=HALVINGS) as guest:
        guest.load("lcdsim", "lcdtest", "lcdterm")
        yield guest


def expect_fair(guest, bus, loop, heal_ms=5000):
    with guest.overlay(overlay(WIRINGS[bus])):
        lcd = Display(guest, WIRINGS[bus])
        lcd.set("heal_interval_ms", heal_ms)
        result = shares(lcd, loop)
        print(result)
        lcd.write("\fthe end")
        guest.sleep(400)
        assert (lcd.state().text[0], lcd.state().breaches) == ("the end", {})
    assert result.kept >= 0.8 and result.worker < 0.15


@pytest.mark.parametrize("bus, loop", [*(("GPIO", loop) for loop in LOOPS),
                                       ("PCF8574", "ASCII"), ("PCF8574", "one digit")])
def test_a_tight_loop(slow_guest, bus, loop):
    expect_fair(slow_guest, bus, LOOPS[loop])


def test_a_tight_loop_on_an_attribute(slow_guest):
    expect_fair(slow_guest, "GPIO", f"echo 100 >{SYSFS}/backlight")


def test_a_tight_loop_beside_constant_healing(slow_guest):
    expect_fair(slow_guest, "GPIO", LOOPS["no change"], heal_ms=1)


def test_an_animation_on_an_idle_board_skips_no_frame(slow_guest):
    """Its frames take 60 % of the time, far more than the driver may take from a busy CPU."""
    with slow_guest.overlay(overlay(WIRINGS["GPIO"])):
        lcd = Display(slow_guest, WIRINGS["GPIO"])
        lcd.set("heal_interval_ms", 0)
        lcd.sync()
        lcd.control("zero")
        for number in range(100):
            fill(lcd, number % 29)
            slow_guest.sleep(10)
        assert lcd.sync().cell_changes == 100 * 80


def test_a_waiting_loop_that_changes_nothing(slow_guest):
    """Nothing else runs here, so the CPU time is the worker's and the loop's own."""
    with slow_guest.overlay(overlay(WIRINGS["GPIO"])):
        lcd = Display(slow_guest, WIRINGS["GPIO"])
        lcd.show("\f" + "\n".join(RUSSIAN))
        busy = "/sys/kernel/debug/lcdtest/run_us"
        with slow_guest.open(lcd.node) as fd:
            began, before = slow_guest.sleep(0), int(slow_guest.get(busy))
            for _ in range(1000):
                slow_guest.write(fd, "\x1b[4;19H42")
                ended = slow_guest.call("fsync", fd).ended_ns
        assert (int(slow_guest.get(busy)) - before) * 1000 < 0.2 * (ended - began)
