# SPDX-License-Identifier: GPL-2.0
"""The idle timeout."""

import os

import pytest

from front import KEY_DOWN, KEY_ENTER, Asking, move, remote
from harness.boards import Board
from harness.wiring import Wiring

TIMEOUT = {"idle-timeout-ms": 2000}


def lit_after(lcd, ms):
    lcd.guest.sleep(ms)
    state = lcd.state()
    return any(state.rgb) if isinstance(lcd.wiring, Board) else bool(state.light)


@pytest.mark.parametrize("keys, event", [
    ("knob", lambda lcd: lcd.turn(1)), ("knob", lambda lcd: lcd.tap("enter")),
    ("plate", lambda lcd: lcd.tap("up")), ("knob", lambda lcd: lcd.guest.sh("lcdctl wake")),
    ("knob", lambda lcd: lcd.guest.sh("lcdctl notify --for 9 Hi")),
    ("knob", lambda lcd: lcd.set("wake", 1)), ("knob", lambda lcd: lcd.set("idle_timeout_ms", 2000))
], ids=["turn", "button", "plate", "wake", "pop-up", "attribute", "new timeout"])
def test_the_light_goes_out_and_comes_back(front, keys, event):
    """No program reads the keys."""
    lcd = front(keys, node=TIMEOUT)
    assert [lit_after(lcd, ms) for ms in (1500, 700)] == [True, False]
    event(lcd)
    assert lit_after(lcd, 1500)
    event(lcd)
    assert [lit_after(lcd, ms) for ms in (1700, 400)] == [True, False]
    assert not lcd.state().breaches


def test_text_a_menu_and_a_heal_do_not_count(front):
    lcd = front("knob", node=TIMEOUT | {"heal-interval-ms": 500})
    for _ in range(5):
        lcd.guest.sh("lcdctl print --row 1 Text; echo more >/dev/ttyLCD0; usleep 450000")
    Asking(lcd, "menu a b")
    assert (lit_after(lcd, 1000), lcd.state().text) == (False, [">a", " b"])


def test_sysfs_and_the_doctor_tell_of_it(front):
    lcd = front("knob", node=TIMEOUT)
    for pause, wake in (0, "1"), (2100, "0"):
        lcd.guest.sh("lcdctl wake")
        lcd.guest.sleep(pause)
        assert lcd.get("wake") == wake
    assert "/dev/lcd0 is idle" in lcd.guest.run("lcdctl doctor")[1]


def test_the_level_is_kept_while_it_is_dark(front):
    lcd = front("knob", pwm=True, node=TIMEOUT)
    assert not lit_after(lcd, 2100)
    lcd.set("backlight", 40)
    assert (lcd.sync().light, lcd.get("backlight")) == (0, "40")
    lcd.set("idle_timeout_ms", 0)
    lcd.guest.sleep(10000)
    assert lcd.state().light == 40


@pytest.mark.parametrize("wiring", [Board(product="us2066"), Wiring(chip="ws0010")],
                         ids=["us2066", "ws0010"])
def test_an_oled_goes_dark(attach, wiring):
    lcd = attach(wiring)
    lcd.set("idle_timeout_ms", 1000)
    lcd.show("first")
    lcd.guest.sleep(6000)
    assert (lcd.show("\fsecond").text, lcd.get("display")) == (["", ""], "on")
    lcd.guest.sh("lcdctl wake; usleep 300000")
    assert (lcd.state().text, lcd.state().breaches) == (["second", ""], {})


@pytest.mark.parametrize("keys", ["knob", "plate", "up down enter"])
def test_a_key_that_wakes_does_nothing_else(front, keys):
    lcd = front(keys, node=TIMEOUT)
    menu = Asking(lcd, "menu a b c")
    for press in (lambda: move(lcd, 1), lambda: lcd.tap("enter"), lambda: lcd.tap("enter", ms=900)):
        assert not lit_after(lcd, 2100)
        press()
        assert (lit_after(lcd, 50), menu.waits, lcd.read()[0]) == (True, True, ">a")
    move(lcd, 1)
    lcd.tap("enter")
    assert menu.answer() == (0, "b\n")


def test_nor_for_a_program_that_reads_the_input_device(front):
    lcd = front("knob", node=TIMEOUT)
    event = lcd.guest.sh(f"basename {lcd.sysfs}/device/*knob/input/input*/event*").strip()
    with lcd.guest.open(f"/dev/input/{event}", os.O_RDONLY | os.O_NONBLOCK) as fd:
        lcd.guest.sleep(2100)
        lcd.turn(1)
        with pytest.raises(BlockingIOError):
            lcd.guest.read(fd, 480)
        lcd.turn(1)
        assert lcd.guest.read(fd, 480)


def test_nor_from_a_remote_control(front):
    lcd = front("knob", node=TIMEOUT)
    with remote(lcd.guest) as control:
        menu = Asking(lcd, f"menu a b c --keys {control.node}")
        assert not lit_after(lcd, 2100)
        control.tap(KEY_ENTER)
        assert (lit_after(lcd, 1500), menu.waits) == (True, True)
        control.tap(KEY_DOWN)
        assert lit_after(lcd, 1500)
        control.tap(KEY_ENTER)
        assert menu.answer() == (0, "b\n")


def test_no_key_is_lost_to_a_light_that_was_off_anyway(front):
    lcd = front("knob", node=TIMEOUT | {"default-backlight": 0})
    menu = Asking(lcd, "menu a b")
    lcd.guest.sleep(2100)
    lcd.tap("enter")
    assert menu.answer() == (0, "a\n")


def test_the_keys_of_another_display_do_not_count(front):
    first, second = front("knob", node=TIMEOUT), front("knob", node=TIMEOUT)
    first.guest.sleep(2100)
    second.turn(1)
    assert (lit_after(first, 50), lit_after(second, 0)) == (False, True)


def test_it_costs_nothing_when_off(front):
    def activity():
        lcd.guest.sleep(200)
        lcd.control("zero")
        before = lcd.counter("wakeups")
        lcd.guest.sleep(5000)
        return (lcd.state().messages > 0, lcd.counter("wakeups") - before,
                "lcd0" in lcd.guest.get("/proc/bus/input/handlers"))

    lcd = front("plate", node={"heal-interval-ms": 0})
    assert (lcd.get("idle_timeout_ms"), activity()) == ("0", (False, 0, False))
    lcd.set("idle_timeout_ms", 100)
    assert activity() == (True, 0, True)
    lcd.set("idle_timeout_ms", 0)
    assert activity() == (False, 0, False)


def test_a_panel_that_keeps_its_text_is_left_lit(front):
    lcd = front("plate", node=TIMEOUT | {"retain-state-shutdown": True})
    assert not lit_after(lcd, 2100)
    lcd.unbind()
    assert lit_after(lcd, 0)


@pytest.mark.parametrize("attribute, value", [
    ("idle_timeout_ms", -1), ("idle_timeout_ms", 86400001), ("idle_timeout_ms", "5s"), ("wake", 0)])
def test_bad_values(lcd, attribute, value):
    with pytest.raises(OSError, match="Invalid argument"):
        lcd.set(attribute, value)
