# SPDX-License-Identifier: GPL-2.0
"""Panels behind I2C expanders."""

import pytest

from harness.display import Display
from harness.guest import Guest
from harness.wiring import Backpack, overlay
from patterns import fill

I2C_SLAVE = 0x0703
SLOW = {"oscillator-hz": 190000}
LOW_DATA = {"lcdterm,data-pins": [0, 1, 2, 3]}
LIGHT_LOW = {"lcdterm,backlight-active-low": True}


def expect_every_cell(lcd):
    rows = fill(lcd)
    state = lcd.sync()
    assert (state.codes, state.breaches, state.rw_rises) == (rows, {}, 0)
    return state


@pytest.mark.parametrize("hz", [10000, 100000, 400000, 1000000])
@pytest.mark.parametrize("sim", [{}, {"smbus-blocks": True}, {"smbus-bytes": True}], ids=str)
def test_every_clock_and_adapter(attach, hz, sim):
    state = expect_every_cell(attach(Backpack("20x4", hz=hz, sim=SLOW | sim)))
    assert state.longest_message_ns <= 5e6


@pytest.mark.parametrize("hz", [100000, 400000])
def test_an_adapter_that_does_not_tell_its_clock(attach, hz):
    lcd = attach(Backpack("20x4", hz=hz, sim=SLOW | {"clock-frequency": None}))
    assert expect_every_cell(lcd).longest_message_ns <= 5e6


def test_a_frame_is_a_few_messages(attach):
    lcd = attach(Backpack("20x4"))
    lcd.control("zero")
    assert expect_every_cell(lcd).messages <= 7


@pytest.mark.parametrize("board, low, node", [
    ("usual", False, {}),
    ("usual", True, LIGHT_LOW),
    ("mjkdz", True, LOW_DATA | LIGHT_LOW | {"lcdterm,rs-pin": 6, "lcdterm,enable-pins": 4,
                                            "lcdterm,rw-pin": 5, "lcdterm,backlight-pin": 7}),
])
def test_boards_with_a_backlight(attach, board, low, node):
    lcd = attach(Backpack(board=board, sim={"light-active-low": low}, node=node))
    lcd.control("zero")
    state = expect_every_cell(lcd)
    assert (state.light, state.light_changes) == (100, 0)
    lcd.set("backlight", 0)
    assert lcd.show("\fdark").light == 0


def test_a_board_without_one(attach):
    lcd = attach(Backpack(board="lcdxio", node=LOW_DATA | {
        "lcdterm,rs-pin": 4, "lcdterm,enable-pins": 6, "lcdterm,no-backlight": True}))
    expect_every_cell(lcd)
    assert not lcd.guest.exists(f"{lcd.sysfs}/backlight")


def test_two_controllers(attach):
    expect_every_cell(attach(Backpack("40x4", board="two-enables", hz=400000, sim=SLOW,
                                      node={"lcdterm,enable-pins": [2, 1]})))


def test_a_panel_by_name(attach):
    expect_every_cell(attach(Backpack("nhd-0116gz", node={
        "lcdterm,panel": "newhaven,nhd-0116gz", "display-width-chars": None,
        "display-height-chars": None})))


@pytest.mark.parametrize("board, modules", [
    ("usual", ["gpio-pcf857x"]),
    ("adafruit", ["regmap-i2c", "pinctrl-mcp23s08", "pinctrl-mcp23s08_i2c"])])
def test_through_the_kernels_expander_driver(system, board, modules):
    wiring = Backpack(board=board, through_gpio=True, sim=SLOW)
    with Guest(system, overlays=[overlay(wiring)]) as guest:
        guest.load("lcdsim")
        guest.sleep(50)
        guest.load(*modules, "lcdterm")
        lcd = Display(guest, wiring)
        lcd.sync()
        lcd.control("zero")
        assert expect_every_cell(lcd).light == 100


@pytest.mark.parametrize("name, panel", [("lcdterm", "16x2"), ("lcdterm-20x4", "20x4"),
                                         ("lcdterm-nhd-0116gz", "nhd-0116gz")])
def test_new_device(guest, name, panel):
    wiring = Backpack(panel, described=False)
    with guest.overlay(overlay(wiring)):
        lcd = Display(guest, wiring)
        guest.put(f"/sys/bus/i2c/devices/i2c-{lcd.adapter}/new_device", f"{name} 0x27")
        expect_every_cell(lcd)


def test_an_expander_left_with_every_pin_high(attach):
    """That is a data read, which keeps a slow panel busy for over a millisecond."""
    slow = {"oscillator-hz": 10000}
    lcd = attach(Backpack(hz=400000, sim=slow, node=slow))
    lcd.unbind()
    lcd.guest.sleep(100)
    lcd.control("instruction 0x38")
    with lcd.guest.open(f"/dev/i2c-{lcd.adapter}") as fd:
        lcd.guest.call("ioctl", fd, I2C_SLAVE, 0x27)
        lcd.guest.write(fd, b"\xff")
    lcd.control("zero")
    lcd.bind()
    expect_every_cell(lcd)


def test_nothing_at_the_address(guest):
    with guest.overlay(overlay(Backpack(sim={"i2c-address": 0x3f}))):
        assert not guest.exists("/dev/lcd0")
    assert "on i2c-0 at 0x27; try 0x3f" in guest.log()


@pytest.mark.parametrize("culprit, value", [
    ("lcdterm,rs-pin", 8), ("lcdterm,rs-pin", 4), ("lcdterm,data-pins", [4, 5, 6]),
    ("lcdterm,enable-pins", [2, 2]), ("lcdterm,backlight-pin", 2), ("lcdterm,rw-pin", 0),
    ("lcdterm,panel", "acme,lcd"), ("read-back", True)])
def test_impossible_node(guest, culprit, value):
    with guest.overlay(overlay(Backpack(node={culprit: value}))):
        assert not guest.exists("/dev/lcd0")
    assert guest.log().count(culprit) == 1
