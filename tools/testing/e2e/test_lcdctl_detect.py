# SPDX-License-Identifier: GPL-2.0
"""lcdctl detect, and what try and doctor know of the I2C boards."""

import re

import pytest

import shapes
from harness.boards import PLATE_CLONE, PRODUCTS, Board
from harness.display import Display
from harness.wiring import Backpack, overlay

pytestmark = pytest.mark.nothing_to_sanitise

PATTERN = ["1°µäABCDEFGHIJK|", "2LMNOPQRSTUVWXY|"]
AS_BACKPACK = {"compatible": "lcdterm,pcf8574-backpack"}


@pytest.fixture
def plug(guest, cleanup):
    def add(wiring, described=False):
        wiring.described = described
        cleanup.enter_context(guest.overlay(overlay(wiring)))
        return Display(guest, wiring)

    return add


def detect(lcd, answers="", words=""):
    """The exit status, the overlay lines less their start, and all that it printed."""
    status, output = lcd.guest.run(f"printf '{answers.replace(' ', chr(10))}' | "
                                   f"lcdctl detect {words}")
    return status, re.findall(r"(?m)^dtoverlay=lcdterm-i2c,(.*)$", output), output


def board_name(product):
    return product.split("-")[0]


def expect_pattern(lcd):
    state = lcd.state()
    assert (shapes.text(state), state.breaches) == (PATTERN, {})


@pytest.mark.parametrize("reads_ff", [False, True])
@pytest.mark.parametrize("product, boards", [
    ("mcp23008", "mcp23008"), ("plate", "plate"), ("grove", "grove"),
    ("grove-v5", "grove dfrobot"),
    ("dfrobot", "dfrobot waveshare"), ("dfrobot-v2", "dfrobot"),
    ("waveshare-mono", "dfrobot waveshare"), ("st7032", "aip31068 st7032 pcf8574,addr=0x3e"),
    ("us2066", "us2066 pcf8574,addr=0x3c")])
def test_by_default_it_writes_nothing(plug, product, boards, reads_ff):
    lcd = plug(Board(product=product, sim={"reads-ff": reads_ff}))
    status, lines, _ = detect(lcd)
    assert (status, lines) == (0, [f"board={board}" for board in boards.split()])
    assert lcd.state().written == 0


@pytest.mark.parametrize("product, answers", [
    *((product, "y y") for product in ["mcp23008", "plate", "aip31068", "grove", "grove-v5",
                                       "dfrobot", "dfrobot-v2", "dfrobot-mono", "us2066"]),
    ("waveshare-mono", "n y y"), ("st7032", "y n y y")])
def test_a_pattern_once_it_may(plug, product, answers):
    lcd = plug(Board(product=product))
    assert detect(lcd, answers)[:2] == (0, [f"board={board_name(product)}"])
    expect_pattern(lcd)
    lit = product in ("mcp23008", "plate") or PRODUCTS[product].light_address
    assert lcd.state().light == (100 if lit else 0)


@pytest.mark.parametrize("board, address, answers, line", [
    ("usual", 0x27, "y yes", "board=pcf8574"), ("usual", 0x3f, "Y y", "board=pcf8574,addr=0x3f"),
    ("usual", 0x3e, "n n y y", "board=pcf8574,addr=0x3e"),
    ("mjkdz", 0x20, "y n y y", "board=pcf8574,addr=0x20,mjkdz")])
def test_a_backpack(plug, board, address, answers, line):
    lcd = plug(Backpack(board=board, sim={"i2c-address": address}))
    assert detect(lcd, answers)[:2] == (0, [line])
    assert shapes.text(lcd.state()) == PATTERN


@pytest.mark.parametrize("answers", ["", "n n", " maybe", "n y y"])
def test_a_relay_board_is_left_alone(plug, answers):
    lcd = plug(Backpack(sim={"bystander-address": 0x20}))
    status, _, output = detect(lcd, answers)
    assert (status, lcd.state().bystander_writes) == (0, 0)
    assert output.index("switches the relays") < output.index("Write it?")
    assert (lcd.state().written > 0) == ("y y" in answers)


@pytest.mark.parametrize("product, register, value", [("mcp23008", 5, 0x20), ("plate", 10, 0xa0)])
def test_an_mcp_that_other_software_left_at_one_register(plug, product, register, value):
    lcd = plug(Board(product=product))
    lcd.guest.sh(f"i2cset -y {lcd.adapter} 0x20 {register} {value}")
    assert detect(lcd, "y y")[:2] == (0, [f"board={product}"])
    expect_pattern(lcd)


def test_an_adapter_that_cannot_send_an_address_alone(plug):
    lcd = plug(Board(product="grove", sim={"no-zero-length": True}))
    assert (detect(lcd)[0], lcd.state().written) == (1, 0)
    assert detect(lcd, "y y y")[:2] == (0, ["board=grove"])


def test_parameters_go_into_the_line(plug):
    lcd = plug(Board(product="st7032-5v"))
    assert detect(lcd, "n y y", "supply_5v --bus i2c-0")[:2] == (0, ["board=st7032,supply_5v"])
    expect_pattern(lcd)


def test_keys_go_into_the_line(plug):
    lcd, keys = plug(Backpack()), "knob_a=17,knob_b=27,key_enter=22,idle_timeout_ms=60000"
    assert detect(lcd, "y y", keys)[:2] == (0, [f"board=pcf8574,{keys}"])
    assert lcd.guest.sh(f"lcdctl try addr=0x27 {keys}").endswith(f"lcdterm-i2c,addr=0x27,{keys}\n")
    assert detect(lcd, "y y", "knob_a=17")[:2] == (2, [])


def test_refusals(plug):
    lcd = plug(Board(product="plate"), described=True)
    lcd.sync()
    status, lines, output = detect(lcd, "y y")
    assert (status, lines, lcd.state().text[0]) == (1, [], "lcd0 16x2")
    assert "0x20: in use by a driver" in output
    assert "a driver has the chip" in lcd.guest.run("lcdctl try board=plate")[1]
    assert "modprobe i2c-dev" in detect(lcd, words="--bus 7")[2]
    assert [detect(lcd, words=words)[0] for words in ("board=grove", "--bus x", "size")] == [2] * 3


def test_a_clone_of_the_plate(plug):
    lcd = plug(Board(product="plate", sim=PLATE_CLONE))
    for answers in "", "y y":
        _, lines, output = detect(lcd, answers)
        assert (lines, lcd.state().light) == (["board=plate"], 0) and "add light=a5" in output
    assert detect(lcd, "y n y y")[:2] == (0, ["board=plate,light=a5"])
    expect_pattern(lcd)
    assert (lcd.state().light, lcd.state().colors_lit) == (100, 0)


@pytest.mark.parametrize("product, parameters, light", [
    ("grove", "board=grove light=none", 0), ("grove", "board=aip31068 light=pca9633-62", 100),
    ("plate", "board=plate light=none", 0), ("mcp23008", "adafruit light=none", 0)])
def test_try_takes_the_light_that_is_named(plug, product, parameters, light):
    lcd = plug(Board(product=product))
    lcd.guest.sh(f"lcdctl try {parameters}")
    expect_pattern(lcd)
    assert lcd.state().light == light


def test_no_pattern_is_right(plug):
    assert detect(plug(Board(product="plate")), "y n")[:2] == (1, [])


@pytest.mark.parametrize("wiring, parameters", [
    *((Board(product=product), f"board={board_name(product)}") for product in PRODUCTS
      if product not in ("st7032-5v", "us2066-20x4")),
    (Board(product="st7032-5v"), "board=st7032,supply_5v"),
    (Board(product="mcp23008"), "adafruit"), (Backpack(), "dtoverlay=lcdterm-i2c"),
    (Backpack(board="lcdxio"), "lcdxio,no_backlight"),
    (Backpack(chip="ws0010"), "lcdterm-i2c controller=ws0010")], ids=lambda value: str(value)[:24])
def test_try(plug, wiring, parameters):
    lcd = plug(wiring)
    assert "dtoverlay=lcdterm-i2c" in lcd.guest.sh(f"lcdctl try {parameters}")
    expect_pattern(lcd)


@pytest.mark.parametrize("wiring, parameters", [
    (Board(product="us2066-20x4"), "board=us2066"),
    (Backpack("20x4-ks0073", chip="ks0073"), "addr=0x27 controller=ks0073")], ids=["us", "ks"])
def test_try_on_four_lines(plug, wiring, parameters):
    lcd = plug(wiring)
    lcd.guest.sh(f"lcdctl try panel=20x4 {parameters}")
    assert shapes.text(lcd.state()) == ["1°µäABCDEFGHIJKLMNO|", "2PQRSTUVWXYZABCDEFG|",
                                        "3HIJKLMNOPQRSTUVWXY|", "4ZABCDEFGHIJKLMNOPQ|"]


@pytest.mark.parametrize("product, node, sim, advice", [
    ("grove", AS_BACKPACK, {}, "board=grove."),
    ("grove-v5", AS_BACKPACK, {"reads-ff": True}, "board=grove or board=dfrobot."),
    ("dfrobot-v2", AS_BACKPACK, {}, "board=dfrobot."),
    ("st7032", AS_BACKPACK, {}, "board=aip31068 or board=st7032."),
    ("grove", AS_BACKPACK | {"reg": 0x27}, {}, "board=grove."),
    ("mcp23008", AS_BACKPACK, {}, "board=mcp23008."), ("plate", AS_BACKPACK, {}, "board=plate."),
    ("plate", {"compatible": "lcdterm,mcp23008-backpack"}, {}, "board=plate."),
    ("us2066", {}, {"i2c-address": 0x3d}, "board=us2066,addr=0x3d"),
    ("grove", {"lcdterm,light": None}, {}, "board=grove,")])
def test_the_doctor_names_the_board(plug, product, node, sim, advice):
    lcd = plug(Board(product=product, node=node, sim=sim), described=True)
    status, output = lcd.guest.run("lcdctl doctor")
    assert status == 1 and f"the overlay {advice}" in output
    if not lcd.guest.exists("/dev/lcd0"):
        assert any(line.startswith(f"board={board_name(product)}") for line in detect(lcd)[1])


@pytest.mark.parametrize("product", ["plate", "aip31068", "grove", "st7032", "us2066"])
def test_the_doctor_is_content(attach, product):
    output = attach(Board(product=product)).guest.run("lcdctl doctor")[1]
    assert "ok:      /dev/lcd0" in output and "problem" not in output
