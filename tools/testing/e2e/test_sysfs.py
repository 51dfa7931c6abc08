# SPDX-License-Identifier: GPL-2.0
"""The attributes, and the backlight as an LED."""

import errno

import pytest

LED = "/sys/class/leds/lcd0::backlight"


def test_defaults(attach):
    lcd = attach("nhd-0420dz", pwm=True)
    expected = {"backlight": "100", "cursor": "off", "position": "1 1", "display": "on",
                "geometry": "20x4", "oscillator_hz": "190000", "status": "ok",
                "overflow": "wrap", "character_rom": "a00", "heal_interval_ms": "5000",
                "bus_percent": "100"}
    assert {name: lcd.get(name) for name in expected} == expected


def test_properties_set_the_starting_values(attach):
    lcd = attach(pwm=True, node={"default-contrast": 70, "default-backlight": 25,
                                 "oscillator-hz": 100000, "bus-percent": 60})
    assert [lcd.get(name) for name in ("contrast", "backlight", "oscillator_hz", "bus_percent")] \
        == ["70", "25", "100000", "60"]
    assert (lcd.state().v0, lcd.state().light) == (30, 25)


def test_attributes_need_their_hardware(attach):
    lcd = attach(node={"backlight-gpios": None})
    for path in f"{lcd.sysfs}/contrast", f"{lcd.sysfs}/backlight", LED:
        assert not lcd.guest.exists(path)


def test_pwm_levels(attach):
    lcd = attach(pwm=True)
    for level in 0, 1, 37, 100:
        lcd.set("contrast", level)
        lcd.set("backlight", level)
        state = lcd.sync()
        assert (state.v0, state.light) == (100 - level, level)


@pytest.mark.parametrize("sim", [{}, {"light-active-low": True}])
def test_switched_backlight(attach, sim):
    lcd = attach(sim=sim)
    for level, light in (0, 0), (1, 100), (100, 100):
        lcd.set("backlight", level)
        assert (lcd.sync().light, lcd.get("backlight")) == (light, str(level))
    lcd.control("zero")
    assert lcd.show("no pulse meanwhile").light_changes == 0


def test_led_class(attach):
    lcd = attach(pwm=True)
    guest = lcd.guest
    guest.put(f"{LED}/brightness", "40")
    guest.sleep(100)
    assert (lcd.state().light, lcd.get("backlight")) == (40, "40")
    lcd.set("backlight", 60)
    assert guest.get(f"{LED}/brightness") == "60\n"

    guest.put(f"{LED}/trigger", "timer")
    lights = set()
    for _ in range(12):
        guest.sleep(100)
        lights.add(lcd.state().light > 0)
    assert lights == {False, True}


@pytest.mark.parametrize("style", ["underline", "block", "both"])
def test_cursor_and_position(lcd, style):
    lcd.set("position", "2 5")
    lcd.set("cursor", style)
    assert lcd.sync().cursors == [(1, 4, style)]
    assert lcd.show("x").text == ["", "    x"]
    assert (lcd.get("cursor"), lcd.get("position")) == (style, "2 6")
    lcd.set("cursor", "off")
    assert lcd.sync().cursors == []


def test_display_off_keeps_the_text(lcd):
    lcd.set("display", "off")
    assert lcd.show("hidden").text == ["", ""]
    lcd.set("display", "on")
    assert lcd.sync().text == ["hidden", ""]


def test_escapes_read_back(lcd):
    lcd.write("\x1b[?25h\x1b[2;9H\x1b[L-\x1b[Ld")
    assert [lcd.get(name) for name in ("cursor", "position", "backlight", "display")] == \
        ["underline", "2 9", "0", "off"]


def test_oscillator_hz_paces_the_bus(lcd):
    lcd.guest.sleep(5)
    lcd.control("oscillator 20000")
    lcd.set("oscillator_hz", 20000)
    assert lcd.show("a slow clone").text[0] == "a slow clone"


@pytest.mark.parametrize("attribute, values", [
    ("contrast", ["101", "-1", "", "5x", "4294967346", "1 2"]),
    ("backlight", ["101", "on", "0x10"]),
    ("cursor", ["1", "on", "blocks", ""]),
    ("display", ["1", "of"]),
    ("overflow", ["scroll", "0"]),
    ("heal_interval_ms", ["-1", "86400001", "off"]),
    ("bus_percent", ["0", "101", "25%", "281"]),
    ("scroll_step_ms", ["0", "9", "60001"]),
    ("character_rom", ["a01", "A00"]),
    ("position", ["0 1", "1 0", "3 1", "1 17", "1", "1 1 1", "1,1", "1 -1", "4294967297 1"]),
    ("oscillator_hz", ["9999", "350001", "0"]),
])
def test_bad_values_change_nothing(attach, attribute, values):
    lcd = attach(pwm=True)
    lcd.write("\n  ")
    before = lcd.get(attribute)
    for value in values:
        with pytest.raises(OSError) as error:
            lcd.set(attribute, value)
        assert (error.value.errno, lcd.get(attribute)) == (errno.EINVAL, before), value
