# SPDX-License-Identifier: GPL-2.0
"""A PWM or a line for the light that fails, or that another device has, never stops the text."""

import re

import pytest

from harness.display import Display
from harness.wiring import Wiring, compile_overlay

INTERVAL_MS = 1000
RIVALS = {
    "backlight PWM": 'compatible = "pwm-leds"; led { pwms = <&sim0 1 1000 0>; label = "rival"; '
                     'max-brightness = <1>; };',
    "contrast PWM": 'compatible = "pwm-leds"; led { pwms = <&sim0 0 1000 0>; label = "rival"; '
                    'max-brightness = <1>; };',
    "line": 'compatible = "gpio-leds"; led { gpios = <&sim0 12 0>; label = "rival"; };',
}


def our_lines(guest):
    return [line for line in guest.log().splitlines() if "lcdterm" in line]


@pytest.mark.parametrize("attribute, field, level", [("backlight", "light", 30),
                                                     ("contrast", "v0", 70)])
def test_a_pwm_that_fails(attach, attribute, field, level):
    lcd = attach(pwm=True, node={"heal-interval-ms": INTERVAL_MS})
    lcd.control("pwm-fail 1")
    for value in 10, 20, 30:
        lcd.set(attribute, value)
        assert lcd.show(f"\f{value}").text[0] == str(value)
        lcd.guest.sleep(INTERVAL_MS)
    assert (lcd.get("status"), lcd.counter("bus_errors")) == ("ok", 0)
    line, = our_lines(lcd.guest)
    assert f"the {attribute} PWM fails" in line

    assert lcd.state().fields[field] != level
    lcd.control("pwm-fail 0")
    lcd.guest.sleep(INTERVAL_MS)
    assert lcd.state().fields[field] == level


def test_a_pwm_that_fails_from_the_start(attach):
    lcd = attach(pwm=True)
    lcd.unbind()
    lcd.control("pwm-fail 1")
    lcd.bind()
    assert lcd.show("text").text[0] == "text"


@pytest.mark.parametrize("output", RIVALS)
def test_an_output_that_another_device_has(guest, output):
    wiring = Wiring(pwm="PWM" in output)
    rival = f"\nrival {{ {RIVALS[output]} }};"
    source = wiring.source().replace("\ndisplay0 {", rival + "\ndisplay0 {")
    with guest.overlay(compile_overlay(source)):
        lcd = Display(guest, wiring)
        assert lcd.show("text").text[0] == "text"
        assert guest.exists(f"{lcd.sysfs}/backlight") == (output == "contrast PWM")
        assert guest.exists(f"{lcd.sysfs}/contrast") == (output == "backlight PWM")
        problem, = re.findall("problem: .*", guest.run("lcdctl doctor")[1])
        assert "is taken by" in problem
    line, = our_lines(guest)
    assert f"the {output} is in use" in line
