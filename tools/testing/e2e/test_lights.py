# SPDX-License-Identifier: GPL-2.0
"""Lights on pins: an RGB light on three GPIO lines, and the one on A5 of the plate's clones."""

import re

import pytest

from harness.boards import PLATE_CLONE, Board
from harness.display import Display
from harness.wiring import BLUE, GREEN, LIGHT, RED, Backpack, Wiring, compile_overlay, overlay
from patterns import suspend_and_resume

INTERVAL_MS = 1000
COLORS = {"red": [255, 0, 0], "green": [0, 255, 0], "blue": [0, 0, 255], "yellow": [255, 255, 0],
          "cyan": [0, 255, 255], "magenta": [255, 0, 255], "white": [255, 255, 255],
          "black": [0, 0, 0]}
ACTIVE_LOW = 1


def rgb_panel(lines=(RED, GREEN, BLUE), switched=False, **node):
    """Its LEDs share an anode, so each is lit while its line is low, unless `switched`."""
    wiring = Wiring(sim={"colors-switched": switched})
    wiring.node = {"color-gpios": wiring.lines(*lines, flags=0 if switched else ACTIVE_LOW),
                   "backlight-gpios": None, **node}
    return wiring


def clone(model):
    return Board(product="plate", sim=PLATE_CLONE,
                 node={"lcdterm,light-model": model, "heal-interval-ms": INTERVAL_MS})


@pytest.mark.parametrize("switched", [False, True])
def test_each_color_on_three_lines(attach, switched):
    lcd = attach(rgb_panel(switched=switched))
    assert lcd.state().rgb == COLORS["white"]
    for name, rgb in COLORS.items():
        lcd.guest.sh(f"lcdctl set color {name}")
        state = lcd.show(f"\f{name}")
        assert (state.rgb, state.text[0], state.breaches) == (rgb, name, {})


def test_three_lines_are_a_backlight_like_any_other(attach):
    lcd = attach(rgb_panel(**{"heal-interval-ms": INTERVAL_MS}))
    lcd.guest.put("/sys/class/leds/lcd0:rgb:backlight/multi_intensity", "0 200 190")
    lcd.guest.sleep(20)
    assert lcd.sync().rgb == COLORS["cyan"]
    assert lcd.show("\x1b[L-").rgb == COLORS["black"]
    lcd.set("backlight", 1)
    assert lcd.sync().rgb == COLORS["cyan"]

    lcd.control("zero")
    lcd.guest.sleep(3 * INTERVAL_MS)
    assert lcd.state().light_changes == 0
    suspend_and_resume(lcd.guest)
    assert "light 0" in lcd.guest.log()
    assert lcd.sync().rgb == COLORS["cyan"]
    lcd.unbind()
    assert lcd.state().rgb == COLORS["black"]


def test_a_light_that_starts_dark_never_flashes(attach):
    state = attach(rgb_panel(**{"default-backlight": 0})).state()
    assert (state.rgb, state.light_changes) == (COLORS["black"], 0)


@pytest.mark.parametrize("lines", [(RED, GREEN), (RED, GREEN, BLUE, LIGHT), (RED, GREEN, 255)])
def test_wrong_color_lines_are_refused(guest, lines):
    with guest.overlay(overlay(rgb_panel(lines))):
        assert not guest.exists("/dev/lcd0")
        # To gpiolib, a line that no chip has may be on one that is yet to appear.
        assert "color-gpios" in (guest.get("/sys/kernel/debug/devices_deferred") if 255 in lines
                                 else guest.log())


def test_a_color_line_that_another_device_has(guest):
    wiring = rgb_panel()
    rival = f'\nrival {{ compatible = "gpio-leds"; led {{ gpios = {wiring.lines(BLUE, flags=1)}; ' \
            'label = "rival"; }; };'
    with guest.overlay(compile_overlay(wiring.source().replace("\ndisplay0 {",
                                                               rival + "\ndisplay0 {"))):
        lcd = Display(guest, wiring)
        assert lcd.show("text").text[0] == "text"
        assert not guest.exists(f"{lcd.sysfs}/color")
        problem, = re.findall("problem: .*", guest.run("lcdctl doctor")[1])
        assert f'GPIO {BLUE}, of color-gpios, is taken by "rival"' in problem


def test_a_clone_is_dark_as_a_plate(attach):
    state = attach(clone(None)).state()
    assert (state.text[0], state.light, state.colors_lit) == ("lcd0 16x2", 0, 0b111)


def test_a_clone_with_its_light_named(attach):
    lcd = attach(clone("a5"))
    state = lcd.state()
    assert (state.light, state.light_changes, state.colors_lit) == (100, 1, 0)
    assert not lcd.guest.exists(f"{lcd.sysfs}/color")
    assert [lcd.show(escape).light for escape in ("\x1b[L-", "\x1b[L+")] == [0, 100]

    lcd.control("zero")
    lcd.guest.sleep(3 * INTERVAL_MS)
    assert lcd.state().light_changes == 0
    lcd.control("expander-reset")
    assert lcd.state().light == 0
    lcd.guest.sleep(INTERVAL_MS)
    assert (lcd.state().light, lcd.state().colors_lit) == (100, 0)
    lcd.unbind()
    assert (lcd.state().light, lcd.state().colors_lit) == (0, 0)


@pytest.mark.parametrize("wiring", [Board(product="plate"), Board(product="mcp23008"), Backpack()],
                         ids=["plate", "mcp23008", "pcf8574"])
def test_an_expander_with_no_light(attach, wiring):
    wiring.node = {"lcdterm,light-model": "none"}
    lcd = attach(wiring)
    state = lcd.show("text")
    assert (state.text[0], state.light) == ("text", 0)
    assert not lcd.guest.exists(f"{lcd.sysfs}/backlight")


@pytest.mark.parametrize("product, model", [("plate", "sgm31323"), ("mcp23008", "a5"),
                                            ("grove", "a5"), ("st7032", "pca9633-62"),
                                            ("grove", "pca9634")])
def test_a_light_that_the_board_cannot_have(guest, product, model):
    wiring = Board(product=product, node={"lcdterm,light-model": model})
    with guest.overlay(overlay(wiring)):
        assert not guest.exists("/dev/lcd0")
        assert Display(guest, wiring).state().written == 0
    assert f"lcdterm,light-model: this board has no {model}" in guest.log()
