# SPDX-License-Identifier: GPL-2.0
"""The time that other devices, or a time-out, take on the bus is not held against the display."""

import pytest

from bench.sharing import I2C_SLAVE, SECOND_DEVICE
from harness.boards import Board
from harness.display import Display
from harness.wiring import LIGHT, Backpack, Wiring, overlay
from patterns import expect_screen, fill, put_screen

INTERVAL_MS = 5000
SIM = {"bystander-address": SECOND_DEVICE + 1}
BOARDS = {
    "pcf8574": lambda: Backpack("20x4", sim=SIM),
    "mcp23008": lambda: Board("20x4", product="mcp23008", sim=SIM),
    "grove-v5": lambda: Board(product="grove-v5", sim=SIM),
    "aip31068 at 400 kHz": lambda: Board("20x4", hz=400000, sim=SIM),
    "pin by pin": lambda: Backpack(through_gpio=True, sim=SIM),
}


@pytest.fixture
def beside(guest, attach, cleanup):
    """beside(board, percent) gives a display at rest, and a file for a second chip on its bus."""
    def add(board, percent):
        if board == "pin by pin":
            guest.load("gpio-pcf857x")
            cleanup.callback(guest.sh, "rmmod gpio-pcf857x")
        lcd = attach(BOARDS[board]())
        lcd.set("bus_percent", percent)
        second = cleanup.enter_context(guest.open(f"/dev/i2c-{lcd.adapter}"))
        guest.call("ioctl", second, I2C_SLAVE, SIM["bystander-address"])
        return lcd, second

    return add


@pytest.mark.parametrize("percent", [25, 5])
@pytest.mark.parametrize("board, victim", [
    *((board, "text") for board in BOARDS if board != "pin by pin"), ("grove-v5", "light"),
    ("pcf8574", "neighbour"), ("pin by pin", "neighbour")])
def test_text_follows_a_time_out_within_a_second(beside, board, victim, percent):
    lcd, _ = beside(board, percent)
    guest = lcd.guest
    lcd.set("heal_interval_ms", 0)
    guest.sleep(3000)
    lcd.control("timeout 1000")
    if victim == "neighbour":
        neighbour = guest.spawn(f"i2cset -y {lcd.adapter} {SIM['bystander-address']} 0 2>&-")
        while lcd.state().pending:
            guest.sleep(1)
    elif victim == "light":
        lcd.set("color", "red")
    began = guest.sleep(0)
    lcd.write("\x1b[Hx")
    guest.sleep(500)
    rows = fill(lcd)
    assert not lcd.state().pending
    guest.sleep(2000 - (guest.sleep(0) - began) / 1e6)
    assert lcd.state().codes == rows
    assert victim != "neighbour" or guest.wait(neighbour)


@pytest.mark.parametrize("percent", [25, 5])
def test_text_follows_a_time_out_of_the_light_during_a_heal(guest, attach, cleanup, percent):
    """The backlight's line is on an expander, and the panel's own lines are not."""
    guest.load("gpio-pcf857x")
    cleanup.callback(guest.sh, "rmmod gpio-pcf857x")
    expander = Backpack(through_gpio=True, node={"status": "disabled"}, index=1)
    wiring = Wiring(node={"backlight-gpios": expander.lines(LIGHT)})
    cleanup.enter_context(guest.overlay(overlay(expander, wiring)))
    lcd, bus = Display(guest, wiring, 0), Display(guest, expander, 1)
    lcd.set("bus_percent", percent)
    lcd.sync()

    bus.control("timeout 1000")
    while bus.state().pending:
        guest.sleep(10)
    rows = fill(lcd)
    guest.sleep(1900)
    assert lcd.state().codes == rows


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("board, length, percent", [
    ("pcf8574", 255, 25), ("pcf8574", 255, 5), ("pcf8574", 512, 25), ("mcp23008", 255, 25),
    ("aip31068 at 400 kHz", 255, 25)])
def test_a_repair_beside_a_busy_neighbour(beside, board, length, percent):
    """The neighbour starts without warning, and then sends messages of this length end to end."""
    lcd, second = beside(board, percent)
    guest = lcd.guest
    rows = put_screen(lcd)
    lcd.sync()

    def until_a_heal_has_begun(pass_time):
        """A fault then spoils that heal, and so has the longest to wait."""
        for resting in True, False:
            while True:
                before = lcd.state()
                while (after := lcd.state()).now < before.now + (400e6 if resting else 1e6):
                    pass_time()
                if (after.data == before.data) == resting:
                    break

    def chatter():
        guest.write(second, b"\xff" * length)

    for pass_time in lambda: guest.sleep(10), chatter:
        until_a_heal_has_begun(pass_time)
        lcd.control("brownout")
        due = lcd.state().fault_at + INTERVAL_MS * 1e6
        while lcd.state().now < due - 50e6:
            chatter()
        expect_screen(lcd, rows)
