# SPDX-License-Identifier: GPL-2.0
"""The search for a backlight chip finds the real one, and never changes another kind of chip."""

import pytest

from harness.boards import PRODUCTS, Board
from harness.display import Display
from harness.wiring import overlay

INTERVAL_MS = 500
STRANGERS = ["mcp4725", "si5351", "pca9685", "tea5767", "scd40"]
# The makers that put a PCA9633 at each address.
PLACES = [("dfrobot", 0x60), ("waveshare", 0x60), ("grove", 0x62)]


def beside(chip, address, product="aip31068", sim={}, **node):
    return Board(product=product, node={"heal-interval-ms": INTERVAL_MS, **node},
                 sim={"bystander-chip": chip, "bystander-address": address, **sim})


def after_three_heals(lcd):
    lcd.show("\ftext")
    for _ in range(3):
        lcd.control("brownout")
        lcd.guest.sleep(2 * INTERVAL_MS)
        assert lcd.state().text[0] == "text"
    return lcd.state()


def our_lines(guest):
    return [line for line in guest.log().splitlines() if "lcdterm" in line]


@pytest.mark.parametrize("chip", STRANGERS)
@pytest.mark.parametrize("maker, address", PLACES)
def test_a_stranger_is_left_alone(attach, chip, maker, address):
    lcd = attach(beside(chip, address, **{"lcdterm,light": maker}))
    at_start = lcd.state().bystander_writes
    state = after_three_heals(lcd)
    assert (state.bystander_changes, state.bystander_writes) == (0, at_start)
    assert not lcd.guest.exists(f"{lcd.sysfs}/backlight")
    # Its own driver, or a program, can still have it.
    assert not lcd.guest.exists(f"/sys/bus/i2c/devices/{lcd.adapter}-{address:04x}")

    lines = our_lines(lcd.guest)
    assert any(f"no {maker} backlight answers" in line for line in lines)
    # An SCD40 does not answer a read, so the driver cannot know that it is there.
    assert any(f"at {address:#x} is no backlight" in line for line in lines) == (chip != "scd40")


@pytest.mark.parametrize("chip", ["mcp4725", "si5351"])
def test_a_stranger_on_an_smbus_adapter(attach, chip):
    lcd = attach(beside(chip, 0x60, sim={"smbus-byte-data": True}, **{"lcdterm,light": "dfrobot"}))
    assert after_three_heals(lcd).bystander_changes == 0


@pytest.mark.parametrize("product", ["dfrobot-mono", "waveshare-mono"])
def test_the_real_light_is_found_beyond_a_stranger(attach, product):
    state = after_three_heals(attach(beside("mcp4725", 0x60, product)))
    assert (state.light, state.bystander_writes) == (100, 0)


# What other software may have left a PCA9633 with: a lit light, and its register pointer standing
# still or going round each of the ranges that the datasheet's control byte can choose.
@pytest.mark.parametrize("last", ["0x02 0xff", "0x08 0xaa", "0x80 0x00", "0xa2 0x11", "0xc6 0x80",
                                  "0xe3 0x22", "0xa8 0xff", "0xcc"])
@pytest.mark.parametrize("sim", [{}, {"smbus-byte-data": True}], ids=["i2c", "smbus"])
def test_a_pca9633_after_a_warm_restart(attach, last, sim):
    lcd = attach(Board(product="grove", sim=sim))
    lcd.unbind()
    for write in "0x04 0x33", "0x08 0xff", last:
        lcd.guest.sh(f"i2cset -y {lcd.adapter} 0x62 {write}")
    lcd.bind()
    lcd.set("color", "200 100 20")
    assert lcd.sync().rgb == [200, 100, 20]
    assert not our_lines(lcd.guest)


@pytest.mark.parametrize("address", [0x2d, 0x30, 0x60, 0x6b])
def test_with_no_light_nothing_else_is_addressed(attach, address):
    lcd = attach(beside("pcf8574", address, **{"lcdterm,light": "dfrobot",
                                               "lcdterm,light-model": "none"}))
    assert after_three_heals(lcd).bystander_writes == 0
    assert not our_lines(lcd.guest)
    assert "problem" not in lcd.guest.run("lcdctl doctor")[1]


@pytest.mark.parametrize("product, model", [
    ("grove", "pca9633-62"), ("grove-v5", "sgm31323"), ("dfrobot", "pca9633-60"),
    ("dfrobot-v2", "dfrobot-v2"), ("dfrobot-mono", "sn3193-dfrobot"),
    ("waveshare-mono", "sn3193-waveshare")])
def test_a_named_light_is_the_only_chip_addressed(attach, product, model):
    """The stranger is where a search would have taken it for the light."""
    address = 0x30 if product in ("grove", "dfrobot-v2") else 0x2d
    assert address != PRODUCTS[product].light_address
    state = after_three_heals(attach(beside("pcf8574", address, product,
                                            **{"lcdterm,light-model": model})))
    assert (state.light, state.bystander_writes, state.breaches) == (100, 0, {})


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("chip", STRANGERS)
def test_lcdctl_leaves_a_stranger_alone(guest, chip):
    wiring = beside(chip, 0x60)
    wiring.described = False
    with guest.overlay(overlay(wiring)):
        lcd = Display(guest, wiring)
        guest.sh("lcdctl detect </dev/null")
        assert lcd.state().written == 0
        assert guest.sh("yes | lcdctl detect").endswith("\ndtoverlay=lcdterm-i2c,board=aip31068\n")
        assert "no dfrobot backlight answers" in guest.sh("lcdctl try board=dfrobot 2>&1")
        assert lcd.state().bystander_changes == 0


def test_the_doctor_does_not_take_a_stranger_for_the_light(attach):
    lcd = attach(beside("si5351", 0x60, **{"lcdterm,light": "dfrobot"}))
    status, output = lcd.guest.run("lcdctl doctor")
    assert (status, lcd.state().bystander_changes) == (1, 0)
    assert "light=none" in output and "board=waveshare" not in output
