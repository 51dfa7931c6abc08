# SPDX-License-Identifier: GPL-2.0
"""RGB backlights, and the other lights that have an I2C chip of their own."""

import errno

import pytest

from harness.boards import PRODUCTS, Board
from harness.display import Display
from harness.guest import Guest
from harness.wiring import overlay
from patterns import suspend_and_resume

INTERVAL_MS = 1000
DIMMED = ["grove", "grove-v5", "dfrobot", "dfrobot-v2", "waveshare"]
MONO = ["dfrobot-mono", "waveshare-mono"]
# One of each chip.
RGB = ["plate", "grove", "grove-v5", "dfrobot-v2"]
NAMES = {"red": (255, 0, 0), "green": (0, 255, 0), "blue": (0, 0, 255), "yellow": (255, 255, 0),
         "cyan": (0, 255, 255), "magenta": (255, 0, 255), "white": (255, 255, 255),
         "black": (0, 0, 0)}
MULTI = "/sys/class/leds/lcd0:rgb:backlight"


@pytest.fixture
def board(attach):
    def add(product, **options):
        return attach(Board(product=product, node={"heal-interval-ms": INTERVAL_MS}, **options))

    return add


def expect_light(state, rgb):
    """An SGM31323 has 192 steps. Dark must be wholly dark."""
    assert state.rgb == pytest.approx(list(rgb), abs=2)
    assert [bool(level) for level in state.rgb] == [bool(level) for level in rgb]


def settled(lcd):
    """The LED core sets a level from a workqueue."""
    lcd.guest.sleep(20)
    return lcd.sync()


@pytest.mark.parametrize("product", ["plate", *DIMMED])
def test_each_color(board, product):
    lcd = board(product)
    assert lcd.get("color") == "255 255 255"
    expect_light(lcd.state(), NAMES["white"])
    for name, rgb in NAMES.items():
        lcd.set("color", name)
        expect_light(lcd.show(f"\f{name}"), rgb)
        assert lcd.get("color") == " ".join(map(str, rgb))
    assert not lcd.state().breaches


@pytest.mark.parametrize("product", DIMMED)
def test_the_backlight_dims_a_color(board, product):
    lcd = board(product)
    lcd.set("color", "200 100 20")
    expect_light(lcd.sync(), (200, 100, 20))
    lcd.set("backlight", 50)
    expect_light(lcd.sync(), (100, 50, 10))


@pytest.mark.parametrize("color, rgb", [
    ("255 165 0", (255, 255, 0)), ("255 100 0", (255, 0, 0)), ("9 0 9", (255, 0, 255))])
def test_the_plate_shows_the_nearest_of_its_colors(board, color, rgb):
    lcd = board("plate")
    lcd.set("backlight", 1)
    lcd.set("color", color)
    assert tuple(lcd.sync().rgb) == rgb


@pytest.mark.parametrize("product", MONO)
def test_a_light_of_one_color(board, product):
    lcd = board(product)
    assert not lcd.guest.exists(f"{lcd.sysfs}/color") and not lcd.guest.exists(MULTI)
    for level in 100, 0, 40:
        lcd.set("backlight", level)
        assert lcd.sync().light == level
    lcd.control("light-reset")
    lcd.guest.sleep(INTERVAL_MS)
    assert lcd.state().light == 40


@pytest.mark.parametrize("product", ["mcp23008", "aip31068", "st7032", "us2066"])
def test_no_color_without_such_a_light(board, product):
    lcd = board(product)
    assert not lcd.guest.exists(f"{lcd.sysfs}/color")
    assert lcd.guest.exists(f"{lcd.sysfs}/backlight") == (product == "mcp23008")


def test_bad_colors(board):
    lcd = board("grove-v5")
    lcd.set("color", "1 2 3")
    for text in ["", "1 2", "1 2 3 4", "256 0 0", "-1 0 0", "mauve", "red 1", "0x10 0 0",
                 "4294967297 0 0", "000000001 2"]:
        with pytest.raises(OSError) as error:
            lcd.set("color", text)
        assert (error.value.errno, lcd.get("color")) == (errno.EINVAL, "1 2 3"), text


@pytest.mark.parametrize("product", RGB)
def test_escapes_and_triggers(board, product):
    lcd = board(product)
    lcd.set("color", "cyan")
    expect_light(lcd.show("\x1b[L-"), NAMES["black"])
    expect_light(lcd.show("\x1b[L+"), NAMES["cyan"])
    for led in "/sys/class/leds/lcd0::backlight", MULTI:
        lcd.guest.put(f"{led}/trigger", "timer")
        seen = set()
        for _ in range(8):
            lcd.guest.sleep(250)
            seen.add(tuple(lcd.sync().rgb))
        lcd.guest.put(f"{led}/trigger", "none")
        assert seen == {NAMES["cyan"], NAMES["black"]}
        settled(lcd)
        lcd.set("backlight", 100)


def test_the_multicolor_device(board):
    lcd = board("dfrobot-v2")
    guest = lcd.guest
    assert guest.get(f"{MULTI}/multi_index") == "red green blue\n"
    assert guest.get(f"{MULTI}/multi_intensity") == "255 255 255\n"

    lcd.set("color", "10 20 30")
    lcd.set("backlight", 20)
    assert guest.get(f"{MULTI}/multi_intensity") == "10 20 30\n"
    assert guest.get(f"{MULTI}/brightness") == "51\n"

    guest.put(f"{MULTI}/multi_intensity", "250 100 0")
    expect_light(settled(lcd), (50, 20, 0))
    assert (lcd.get("color"), lcd.get("backlight")) == ("250 100 0", "20")
    guest.put(f"{MULTI}/brightness", "255")
    expect_light(settled(lcd), (250, 100, 0))


@pytest.mark.parametrize("product", RGB)
def test_a_color_survives(board, product):
    lcd = board(product)
    rgb = (255, 255, 0) if product == "plate" else (255, 140, 0)
    lcd.set("color", "255 140 0")
    lcd.show("\ftext")
    lcd.control("zero")
    lcd.guest.sleep(3 * INTERVAL_MS)
    assert lcd.state().light_changes == 0

    reset = "expander-reset" if product == "plate" else "light-reset"
    for fault in ["power 0", "power 1"], [reset]:
        lcd.control(*fault)
        assert lcd.state().rgb != pytest.approx(list(rgb), abs=2)
        lcd.guest.sleep(INTERVAL_MS)
        expect_light(lcd.state(), rgb)

    suspend_and_resume(lcd.guest)
    assert "light 0" in lcd.guest.log()
    expect_light(lcd.sync(), rgb)
    assert lcd.state().text[0] == "text"
    lcd.unbind()
    expect_light(lcd.state(), NAMES["black"])


def test_the_kernels_driver_does_not_get_the_pca9633(board, guest, cleanup):
    guest.load("leds-pca963x")
    cleanup.callback(guest.sh, "rmmod leds-pca963x")
    lcd = board("grove")
    lcd.set("color", "200 100 20")
    expect_light(lcd.sync(), (200, 100, 20))
    assert guest.sh("ls /sys/class/leds").split() == ["lcd0::backlight", "lcd0:rgb:backlight"]


@pytest.mark.parametrize("product", ["grove", "plate"])
def test_retain_keeps_the_color(system, product):
    wiring = Board(product=product, node={"retain-state-shutdown": True})
    with Guest(system, overlays=[overlay(wiring)]) as guest:
        guest.load("lcdsim", "lcdterm")
        lcd = Display(guest, wiring)
        lcd.set("color", "magenta")
        guest.sh("rmmod lcdterm")
        expect_light(lcd.state(), NAMES["magenta"])


@pytest.mark.parametrize("product", ["grove-v5", "grove"])
def test_a_failing_light_never_stops_the_text(board, product):
    lcd = board(product)
    lcd.control("light-unplug 1")
    for number, color in enumerate(["red", "green", "blue"]):
        lcd.set("color", color)
        assert lcd.show(f"\f{number}").text[0] == str(number)
        lcd.guest.sleep(INTERVAL_MS)
    assert lcd.get("status") == "ok"
    line, = (line for line in lcd.guest.log().splitlines() if "lcdterm" in line)
    assert f"i2c-0 at {PRODUCTS[product].light_address:#x} fails" in line

    lcd.control("light-unplug 0")
    lcd.guest.sleep(INTERVAL_MS)
    expect_light(lcd.state(), NAMES["blue"])


def test_an_empty_glyph_does_not_shut_the_sgm31323_down(board):
    lcd = board("grove-v5")
    lcd.control("zero")
    state = lcd.show("\x1b[LG00000000000000000;\0")
    assert (state.cells[0][0], state.light, state.light_changes) == (bytes(8), 100, 0)


def test_a_dfrobot_with_the_groves_chip(attach):
    lcd = attach(Board(product="grove-v5", node={"lcdterm,light": "dfrobot"}))
    lcd.set("color", "200 100 20")
    expect_light(lcd.sync(), (200, 100, 20))


def test_a_missing_light_never_stops_the_text(attach):
    lcd = attach(Board(product="aip31068", node={"lcdterm,light": "grove"}))
    assert lcd.show("\fdark").text[0] == "dark"
    line, = (line for line in lcd.guest.log().splitlines() if "lcdterm" in line)
    assert "i2c-0 at 0x30" in line and "lcdctl detect" in line
    assert "board=aip31068" in lcd.guest.run("lcdctl doctor")[1]


def test_lcdctl_sets_a_color(board):
    lcd = board("dfrobot-v2")
    for words, rgb in ("1 2 3", (1, 2, 3)), ("Orange", (255, 165, 0)):
        lcd.guest.sh(f"lcdctl set color {words}")
        assert tuple(lcd.sync().rgb) == rgb
    assert lcd.guest.sh("lcdctl get color") == "255 165 0\n"
    assert "color             255 165 0\n" in lcd.guest.sh("lcdctl get")
    assert lcd.guest.run("lcdctl set color mauve")[0] == 2
