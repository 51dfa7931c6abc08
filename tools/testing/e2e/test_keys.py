# SPDX-License-Identifier: GPL-2.0
"""The plate's buttons."""

import os
import signal
import struct

import pytest

from harness.boards import BUTTONS, Board

EV_KEY = 1
# From linux/input-event-codes.h.
CODES = {"select": 28, "right": 106, "down": 108, "up": 103, "left": 105}
INTERVAL_MS = 1000


@pytest.fixture
def lcd(attach):
    return attach(Board(product="plate", node={"heal-interval-ms": INTERVAL_MS}))


def open_keys(lcd):
    event = lcd.guest.sh(f"basename {lcd.sysfs}/device/input/input*/event*").strip()
    return lcd.guest.open(f"/dev/input/{event}", os.O_RDONLY | os.O_NONBLOCK)


def events(lcd, fd):
    try:
        data = lcd.guest.read(fd, 4800)
    except BlockingIOError:
        return []
    layout = lcd.guest.system.arch.timespec + "HHi"
    return [(code, value) for _, _, kind, code, value in struct.iter_unpack(layout, data)
            if kind == EV_KEY]


def tap(lcd, button, ms=60):
    lcd.control(f"press {BUTTONS.index(button)}")
    lcd.guest.sleep(ms)
    lcd.control(f"release {BUTTONS.index(button)}")
    lcd.guest.sleep(60)


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("button", BUTTONS)
def test_a_press_is_one_event(lcd, button):
    """The contact bounces, at every phase of the polling and while text is sent."""
    with open_keys(lcd) as fd:
        for round in range(24):
            lcd.write(f"\f{round % 10}" * 32)
            tap(lcd, button, 60 + round)
            assert events(lcd, fd) == [(CODES[button], 1), (CODES[button], 0)], round
    assert not lcd.sync().breaches


@pytest.mark.timing
def test_no_press_is_lost_in_a_heal(lcd):
    """A heal moves the expander's registers for a moment, which few presses meet."""
    lcd.set("heal_interval_ms", 100)
    with open_keys(lcd) as fd:
        for round in range(1000):
            lcd.write(f"\f{round % 10}" * 32)
            tap(lcd, "down", 60 + round % 24)
            assert events(lcd, fd) == [(CODES["down"], 1), (CODES["down"], 0)], round


def test_a_spike_is_none(lcd):
    with open_keys(lcd) as fd:
        for _ in range(40):
            lcd.control("contact 0 1")
            lcd.guest.sleep(3)
            lcd.control("contact 0 0")
            lcd.guest.sleep(18)
        assert events(lcd, fd) == []


def test_two_held_through_heals(lcd):
    with open_keys(lcd) as fd:
        lcd.set("heal_interval_ms", 100)
        lcd.control("press 3", "press 4")
        lcd.guest.sleep(3000)
        assert sorted(events(lcd, fd)) == [(CODES["up"], 1), (CODES["left"], 1)]


def test_polled_only_while_open(lcd):
    def messages():
        lcd.guest.sleep(100)
        lcd.control("zero")
        lcd.guest.sleep(1000)
        return lcd.state().messages

    lcd.set("heal_interval_ms", 0)
    assert messages() == 0
    with open_keys(lcd):
        assert messages() > 30
    assert messages() == 0
    # Or they would type at the console.
    assert "kbd" not in lcd.guest.get("/proc/bus/input/devices")


@pytest.mark.parametrize("begin, end", [("power 0", "power 1"), ("unplug 1", "unplug 0"),
                                        ("expander-reset", "zero")])
def test_a_fault_presses_nothing(lcd, begin, end):
    with open_keys(lcd) as fd:
        lcd.control(begin)
        lcd.write("\fstill here")
        lcd.guest.sleep(300)
        lcd.control(end)
        lcd.guest.sleep(INTERVAL_MS)
        tap(lcd, "down")
        assert events(lcd, fd) == [(CODES["down"], 1), (CODES["down"], 0)]
    assert lcd.state().text[0] == "still here"


def test_unbinding_while_open(lcd):
    with open_keys(lcd) as fd:
        lcd.control("press 0")
        lcd.guest.sleep(25)
        lcd.unbind()
        with pytest.raises(OSError, match="No such device"):
            events(lcd, fd)


def test_serve_sends_them_as_letters(lcd):
    """LCDd's sample configuration has A to E for left, right, up, down and enter."""
    guest = lcd.guest
    lcd.set("heal_interval_ms", 0)
    pid = guest.spawn("exec lcdctl serve --link /tmp/orbital >/dev/null")
    guest.sleep(500)
    with guest.open("/tmp/orbital", os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK) as port:
        guest.write(port, "hello")
        guest.sleep(200)
        for button in "left", "right", "up", "down", "select":
            tap(lcd, button)
        assert guest.read(port, 100) == b"ABCDE"

        lcd.unbind()
        lcd.bind()
        lcd.set("heal_interval_ms", 0)
        guest.write(port, "again")
        guest.sleep(2000)
        tap(lcd, "up")
        assert guest.read(port, 100) == b"C"

    guest.sleep(200)
    lcd.control("zero")
    guest.sleep(1000)
    assert lcd.state().messages == 0
    guest.call("kill", pid, signal.SIGTERM)
    assert guest.wait(pid) == 0
