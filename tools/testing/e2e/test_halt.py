# SPDX-License-Identifier: GPL-2.0
"""What stays on the glass after a halt, a power-off and a restart."""

import pytest

from harness.boards import PRODUCTS, Board
from harness.display import Display
from harness.guest import TROUBLE, Guest, GuestError
from harness.remains import remains
from harness.wiring import Backpack, Wiring, overlay
from patterns import WIRINGS

E_AND_RW = 0xe00
MESSAGE = "Safe to unplug"


def stop(guest, command):
    """The console of a guest that `command` stops. A halted guest still runs, but says no more."""
    with pytest.raises(GuestError, match="has stopped|hangs"):
        guest.spawn(command)
        guest.gives_up_at = "System halted"
        guest.sleep(60000)
    assert not TROUBLE.search(guest.console())
    return guest.console()


@pytest.mark.parametrize("command", ["poweroff", "reboot"])
@pytest.mark.parametrize("retain, expected", [(False, ("", 0, 0)), (True, ("bye", 100, 0))])
@pytest.mark.parametrize("name", ["write-only", "i2c"])
def test_with_no_message(system, name, retain, expected, command):
    wiring = WIRINGS[name]()
    wiring.node["retain-state-shutdown"] = retain
    with Guest(system, overlays=[overlay(wiring)]) as guest:
        guest.load("lcdsim", "lcdterm")
        Display(guest, wiring).show("old text")
        left = remains(stop(guest, f"printf '\\fbye' >/dev/lcd0; {command} -f"))
    assert (left.text, left.light, left.levels & E_AND_RW) == expected


def on_lines():
    return [Wiring(), Wiring("20x4", 8), Wiring("40x4"), Wiring("nhd-0116gz"), Wiring(pwm=True),
            Wiring(node={"read-back": True}), Wiring(chip="ws0010"), Wiring("20x4-ks0073"),
            Wiring(sim={"can-sleep": True}), Backpack(through_gpio=True), Backpack()]


def on_boards():
    return [Board(product=product) for product in PRODUCTS]


@pytest.mark.parametrize("command, text", [
    ("halt", MESSAGE), ("poweroff", MESSAGE), ("reboot", "")])
@pytest.mark.parametrize("kinds", [on_lines, on_boards])
def test_the_message_on_each_wiring(system, kinds, command, text):
    wirings = kinds()
    for index, wiring in enumerate(wirings):
        wiring.index, wiring.node["halt-message"] = index, MESSAGE
    with Guest(system, overlays=[overlay(*wirings)]) as guest:
        guest.load("lcdsim", "gpio-pcf857x", "lcdterm")
        guest.sh("for node in /dev/lcd[0-9]*; do echo old | dd of=$node conv=fsync 2>&-; done")
        guest.sleep(200)
        lights = [Display(guest, wiring).state().light for wiring in wirings]
        console = stop(guest, f"{command} -f")
    for wiring, light in zip(wirings, lights):
        left = remains(console, sim=wiring.name)
        assert left.text == text, wiring
        if getattr(wiring, "through_gpio", False):
            # The kernel's own driver for the expander then raises all of its pins at once.
            assert left.levels & 0x700 == 0x700
        else:
            assert not left.violations, wiring
        assert not text or left.light == light, wiring


@pytest.mark.parametrize("command, text", [("poweroff", "Bye" + " " * 13 + "20\ufffdC"),
                                           ("reboot", "kept")])
def test_whatever_programs_have_left(system, command, text):
    """Windows, modes, a dark light and a scrambled controller. The degree sign is no UTF-8."""
    wiring = Wiring(node={"halt-message": "Bye\\n20°C", "retain-state-shutdown": True})
    with Guest(system, overlays=[overlay(wiring)]) as guest:
        guest.load("lcdsim", "lcdterm")
        lcd = Display(guest, wiring)
        guest.spawn("exec lcdctl notify --wait --for 99 kept")
        guest.sleep(500)
        if command == "poweroff":
            lcd.set("overflow", "marquee")
            lcd.show("a row that is too long for it\x1b[?25h\x1b[LL\x1b[Ln\x1b[L-\x1b[Ld")
            lcd.control("ddram 9 0x58", "strobe 0 4")
        left = remains(stop(guest, f"{command} -f"))
    assert (left.text, left.light, left.cursors) == (text, 100, 0)


def test_an_unbind_shows_no_message(attach):
    lcd = attach(node={"halt-message": MESSAGE})
    lcd.unbind()
    assert lcd.state().text == ["", ""]
