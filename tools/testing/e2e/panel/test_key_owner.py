# SPDX-License-Identifier: GPL-2.0
"""Whose the keys are, where they come from, and what happens when they or their reader go away."""

import os
import signal
import termios

import pytest

from front import (ALL_KEYS, KEY_A, KEY_DOWN, KEY_ENTER, KEY_ESC, Asking, move, remote, shows,
                   windows)
from harness.wiring import Backpack
from patience import eventually

BENEATH = ["beneath", "it all"]
MENU = "menu Status Network Disks Logs 'Shut down'"


@pytest.mark.parametrize("keys", ["knob", "plate", "up down enter"])
@pytest.mark.parametrize("stopped", [False, True])
def test_a_covered_menu_gets_no_key_then_or_later(front, keys, stopped):
    """A menu that is stopped reads the presses only when the pop-up has gone."""
    lcd = front(keys)
    menu = Asking(lcd, MENU)
    lcd.guest.sh("lcdctl notify --for 2 Disk full")
    if stopped:
        lcd.guest.call("kill", menu.pid, signal.SIGSTOP)
    move(lcd, 4)
    lcd.tap("enter")
    assert lcd.read() == ["Disk full", ""]
    shows(lcd, ">Status")
    lcd.guest.call("kill", menu.pid, signal.SIGCONT)
    lcd.guest.sleep(500)
    assert (menu.waits, lcd.read()[0]) == (True, ">Status")
    move(lcd, 1)
    lcd.tap("enter")
    assert menu.answer() == (0, "Network\n")


@pytest.mark.parametrize("key", ["enter", "down"])
def test_the_key_that_ends_an_alert_does_nothing_else(lcd, key):
    menu = Asking(lcd, MENU)
    lcd.guest.sh("lcdctl notify --until-key Alert")
    lcd.tap(key, ms=1500)
    assert (menu.waits, lcd.read()[0]) == (True, ">Status")


@pytest.mark.parametrize("key", ["enter", "down"])
def test_a_key_that_is_held_while_a_pop_up_passes_does_no_more(lcd, key):
    menu = Asking(lcd, MENU)
    lcd.hold(key)
    lcd.guest.sleep(30)
    before = lcd.read()
    lcd.guest.sh("lcdctl notify --wait --for 0.05 Trifle")
    lcd.guest.sleep(200 if key == "enter" else 1500)
    lcd.let_go(key)
    lcd.guest.sleep(100)
    assert (menu.waits, lcd.read()) == (True, before)


def test_each_menu_gets_its_keys_in_turn(lcd):
    lower, urgent, upper = (Asking(lcd, f"menu {options}") for options in
                            ("a b c", "--priority 3 p q r", "x y z"))
    for asking, steps, answer in (urgent, 2, "r\n"), (upper, 1, "y\n"), (lower, 0, "a\n"):
        lcd.tap(*["down"] * steps, "enter")
        assert asking.answer() == (0, answer)


def test_a_late_reader_takes_the_knob_and_its_button_in_order(lcd):
    menu = Asking(lcd, MENU)
    lcd.guest.call("kill", menu.pid, signal.SIGSTOP)
    move(lcd, 2)
    lcd.tap("enter")
    move(lcd, 2)
    lcd.guest.sleep(1000)
    lcd.guest.call("kill", menu.pid, signal.SIGCONT)
    assert menu.answer() == (0, "Disks\n")


@pytest.mark.parametrize("keys", ["plate", "up down enter"])
def test_a_late_reader_loses_no_press(front, keys):
    lcd = front(keys)
    menu = Asking(lcd, MENU)
    lcd.guest.call("kill", menu.pid, signal.SIGSTOP)
    lcd.tap("down", "down", "down", "enter")
    lcd.guest.call("kill", menu.pid, signal.SIGCONT)
    assert menu.answer() == (0, "Logs\n")


def test_each_display_has_its_own_keys(front, attach):
    first = front("knob")
    second = attach(Backpack(keys=("enter",), knob=True))
    menus = [Asking(lcd, f"-d {lcd.node} {MENU}") for lcd in (first, second)]
    move(first, 1)
    move(second, 3)
    second.tap("enter")
    assert (menus[1].answer(), menus[0].waits) == ((0, "Logs\n"), True)
    first.tap("enter")
    assert menus[0].answer() == (0, "Network\n")


def test_they_do_not_type_at_the_console(lcd):
    """The remote control does, which shows that this test would see it."""
    guest = lcd.guest
    with guest.open("/dev/tty1", os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK) as console:
        # The remote controls of earlier tests have typed there.
        guest.call("ioctl", console, termios.TCFLSH, termios.TCIFLUSH)
        assert "kbd" not in guest.get("/proc/bus/input/devices")
        lcd.tap(*ALL_KEYS)
        lcd.turn(2)
        with remote(guest, [KEY_A, KEY_ENTER]) as control:
            control.tap(KEY_A, KEY_ENTER)
        assert guest.read(console, 100) == b"a\n"


def test_a_remote_control_adds_to_the_displays_own_keys(lcd):
    with remote(lcd.guest) as control:
        menu = Asking(lcd, f"{MENU} --keys {control.node}")
        control.tap(KEY_DOWN)
        lcd.tap("down")
        control.tap(KEY_ENTER)
        assert menu.answer() == (0, "Disks\n")
        menu = Asking(lcd, f"{MENU} --keys {control.node}")
        control.tap(KEY_ESC)
        assert menu.answer() == (1, "")


def test_a_remote_control_is_enough(attach):
    lcd = attach("16x2")
    with remote(lcd.guest) as control:
        menu = Asking(lcd, f"{MENU} --keys {control.node}")
        control.tap(KEY_DOWN, KEY_ENTER)
        assert menu.answer() == (0, "Network\n")


def test_a_device_that_is_named_twice_counts_once(front):
    lcd = front("plate")
    event = lcd.guest.sh(f"basename {lcd.sysfs}/device/input/input*/event*").strip()
    menu = Asking(lcd, f"{MENU} --keys {event}")
    lcd.tap("down", "enter")
    assert menu.answer() == (0, "Network\n")


def test_a_device_with_no_such_keys_is_refused(lcd):
    with remote(lcd.guest, [KEY_A]) as control:
        status, said = lcd.guest.run(f"lcdctl key --keys {control.node}")
    assert (status, "has no arrow keys" in said) == (2, True)


@pytest.mark.parametrize("keys, loss", [
    ("knob", "display"), ("plate", "display"), ("knob", "keys"), ("plate", "unplug 1")])
def test_going_away_with_enter_down_is_no_choice(front, keys, loss):
    """The kernel releases the keys of a device that goes away, and a lost plate has none down."""
    lcd = front(keys)
    menu = Asking(lcd, MENU)
    lcd.hold("enter")
    lcd.guest.sleep(100)
    if loss == "display":
        lcd.unbind()
    elif loss == "keys":
        lcd.guest.put("/sys/bus/platform/drivers/gpio-keys/unbind", f"{lcd.device}:keys")
    else:
        lcd.control(loss)
    assert (menu.answer(), menu.said.startswith("lcdctl: /dev/lcd0")) == ((2, ""), True)


def test_a_remote_control_that_is_unplugged_is_no_choice(lcd):
    with remote(lcd.guest) as control:
        menu = Asking(lcd, f"{MENU} --keys {control.node}")
        control.send(KEY_ENTER, 1)
    assert (menu.answer(), menu.said) == ((2, ""), "lcdctl: /dev/lcd0: its keys have gone away\n")
    assert lcd.sync().text == BENEATH


@pytest.mark.parametrize("command", [MENU, "key", "notify --wait --until-key Alert"])
def test_a_killed_command_leaves_no_window_and_holds_no_key(lcd, command):
    lower = Asking(lcd, "menu a b")
    Asking(lcd, command).kill()
    assert [window["pid"] for window in windows(lcd)] == [lower.pid]
    lcd.tap("down", "enter")
    assert (lower.answer(), lcd.state().text) == ((0, "b\n"), BENEATH)


def test_a_menu_ends_with_the_script_that_asked(lcd):
    pid = lcd.guest.spawn("choice=$(lcdctl menu a b); echo $choice")
    shows(lcd, ">a")
    lcd.guest.call("kill", pid, signal.SIGKILL)
    lcd.guest.wait(pid)
    shows(lcd, *BENEATH)


@pytest.mark.parametrize("keys", ["knob", "up down enter"])
@pytest.mark.parametrize("command", [MENU, "ask --text T", "key", "notify --wait --until-key A"])
def test_waiting_wakes_nothing(front, keys, command):
    def activity():
        status = lcd.guest.get(f"/proc/{asking.pid}/status").splitlines()
        interrupts = lcd.guest.get("/proc/interrupts").splitlines()
        return ([line for line in status if "ctxt_switches" in line], lcd.counter("wakeups"),
                [line for line in interrupts if "key" in line or "rotary" in line])

    lcd = front(keys, node={"heal-interval-ms": 0})
    asking = Asking(lcd, command)
    if command == MENU:
        move(lcd, 1)
    lcd.guest.sleep(500)
    before = activity()
    lcd.guest.sleep(60000)
    assert activity() == before and all(before)


def test_keys_whose_driver_comes_late_are_found(lcd):
    driver = "/sys/bus/platform/drivers/rotary-encoder"
    lcd.guest.put(f"{driver}/unbind", f"{lcd.device}:knob")
    menu = Asking(lcd, MENU)
    lcd.guest.put(f"{driver}/bind", f"{lcd.device}:knob")
    lcd.guest.sleep(500)
    move(lcd, 1)
    lcd.tap("enter")
    assert menu.answer() == (0, "Network\n")


def test_run_passes_them_to_its_program(lcd):
    def typed():
        return lcd.guest.get("/tmp/typed")

    lcd.guest.put("/tmp/typed", "", create=True)
    Asking(lcd, "run -- sh -c 'stty raw; echo ready; exec cat >>/tmp/typed'")
    shows(lcd, "ready")
    lcd.tap(*ALL_KEYS)
    move(lcd, 1)
    move(lcd, -1)
    assert typed() == "\x1b[A\x1b[B\x1b[D\x1b[C\r\x1b\x1b[B\x1b[A"

    lcd.guest.sh(": >/tmp/typed; lcdctl notify --id over Over")
    lcd.tap("up", "enter")
    lcd.guest.sh("lcdctl dismiss over")
    lcd.unbind()
    lcd.bind()
    lcd.guest.sleep(1000)
    lcd.tap("down")
    assert typed() == "\x1b[B"


def test_run_does_not_mix_them_into_a_pipe(lcd):
    pid = lcd.guest.spawn("(echo one; sleep 2; echo two) | lcdctl run -- sh -c 'cat >/tmp/got'")
    shows(lcd, "", "")
    lcd.tap("down", "enter")
    assert (lcd.guest.wait(pid), lcd.guest.get("/tmp/got")) == (0, "one\ntwo\n")


def test_a_menu_inside_run_has_the_keys(lcd):
    Asking(lcd, "run -- sh -c 'echo Got $(lcdctl menu a b); read line; echo Line; sleep 9'")
    shows(lcd, ">a")
    lcd.tap("down", "enter")
    shows(lcd, "Got b", "")


def test_serve_passes_a_knob_to_its_client(front):
    lcd = front("knob")
    guest = lcd.guest
    guest.spawn("exec lcdctl serve --link /tmp/orbital >/dev/null")
    eventually(lcd, lambda: guest.exists("/tmp/orbital"), True)
    with guest.open("/tmp/orbital", os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK) as port:
        guest.write(port, "hello")
        shows(lcd, "hello")
        move(lcd, 2)
        move(lcd, -1)
        lcd.tap("enter")
        lcd.tap("enter", ms=1000)
        guest.sh("lcdctl notify Over")
        move(lcd, 3)
        assert guest.read(port, 100) == b"DDCEA"
    guest.sh("rm /tmp/orbital")
