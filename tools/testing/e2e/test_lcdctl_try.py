# SPDX-License-Identifier: GPL-2.0
"""lcdctl try, through the GPIO character device, under both versions of libgpiod."""

import pytest

from harness.display import Display
from harness.wiring import STOCK_HEADER, Wiring, compile_overlay

PINS = "pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_rw=9 pin_en=10"
# °, µ and ä are DF, E4 and E1 in ROM A00.
ROWS_16X2 = ["1\xdf\xe4\xe1ABCDEFGHIJK|", "2LMNOPQRSTUVWXY|"]


@pytest.fixture(params=["lcdctl1", "lcdctl2"])
def lcdctl(request):
    return request.param


@pytest.fixture
def bare(guest, cleanup):
    """A slow panel on a chip that is labelled as a Pi's, with no node for the driver."""
    def add(panel="16x2", bits=4, **sim):
        wiring = Wiring(panel, bits, sim={"label": "pinctrl-bcm2711", "oscillator-hz": 190000,
                                          **sim})
        decoy = Wiring(index=1)
        cleanup.enter_context(guest.overlay(compile_overlay(decoy.sim_source())))
        cleanup.enter_context(guest.overlay(compile_overlay(wiring.sim_source())))
        return Display(guest, wiring)

    return add


@pytest.mark.parametrize("panel, bits, sim, parameters, rows", [
    ("16x2", 4, {}, "", ROWS_16X2),
    ("16x2", 4, {"label": "pinctrl-rp1", "posted": True}, "", ROWS_16X2),
    ("16x2", 8, {"label": "pinctrl-bcm2835"}, "pin_d0=0,pin_d1=1,pin_d2=2,pin_d3=3", ROWS_16X2),
    *(("16x2", 4, {"chip": chip}, f"controller={chip}", ROWS_16X2)
      for chip in ("splc780d", "st7066u", "ws0010")),
    ("16x2", 4, {"oscillator-hz": 20000}, "oscillator_hz=20000", ROWS_16X2),
    ("16x2", 4, {}, "rom=a02", ["1\xb0\xb5\xe4ABCDEFGHIJK|", ROWS_16X2[1]]),
    ("16x2", 4, {}, "knob_a=17 knob_b=27 knob_steps=2 key_enter=22 idle_timeout_ms=9", ROWS_16X2),
    ("nhd-0116gz", 4, {}, "panel=nhd-0116gz", ROWS_16X2[:1]),
    ("20x4", 4, {}, "panel=20x4", ["1\xdf\xe4\xe1ABCDEFGHIJKLMNO|", "2PQRSTUVWXYZABCDEFG|",
                                   "3HIJKLMNOPQRSTUVWXY|", "4ZABCDEFGHIJKLMNOPQ|"]),
])
def test_pattern(guest, bare, lcdctl, panel, bits, sim, parameters, rows):
    lcd = bare(panel, bits, **sim)
    output = guest.sh(f"{lcdctl} try {PINS} pin_bl=12 {parameters}")
    state = lcd.state()
    assert (state.text, state.breaches, state.rw_rises, state.light) == (rows, {}, 0, 100)
    assert "│1°µäABC" in output

    lines = output[output.index("dtoverlay="):].splitlines()
    assert max(map(len, lines)) <= 98
    assert ",".join(line.removeprefix("dtparam=") for line in lines) == ",".join(
        f"dtoverlay=lcdterm {PINS} pin_bl=12 {parameters}".split())


def test_the_default_pins_are_the_stock_overlays(guest, bare, lcdctl):
    lcd = bare(header=STOCK_HEADER)
    assert guest.sh(f"{lcdctl} try").endswith("\ndtoverlay=lcdterm\n")
    assert (lcd.state().text, lcd.state().breaches) == (ROWS_16X2, {})


def test_two_controllers_and_an_inverted_light(guest, bare, lcdctl):
    lcd = bare("40x4", **{"light-active-low": True})
    guest.sh(f"{lcdctl} try {PINS} panel=40x4 pin_en2=11 pin_bl=12 bl_active_low")
    state = lcd.state()
    assert [(row[0], row[39]) for row in state.text] == [(digit, "|") for digit in "1234"]
    assert (state.breaches, state.light) == ({}, 100)


@pytest.mark.parametrize("switched, parameter", [(False, "color_active_low"), (True, "")])
def test_an_rgb_light_is_white(guest, bare, lcdctl, switched, parameter):
    lcd = bare(**{"colors-switched": switched})
    guest.sh(f"{lcdctl} try {PINS} pin_red=13 pin_green=14 pin_blue=15 {parameter}")
    assert (lcd.state().text, lcd.state().rgb) == (ROWS_16X2, [255, 255, 255])


def test_a_wrong_size_shows(guest, bare):
    lcd = bare("20x4")
    guest.sh(f"lcdctl try {PINS} panel=16x4")
    assert not any(row[19:] == "|" and row[0] in "34" for row in lcd.state().text)


def test_swapped_data_lines_show(guest, bare):
    lcd = bare()
    guest.sh(f"lcdctl try {PINS} pin_d6=7 pin_d7=6")
    assert "ABC" not in "".join(lcd.state().text)


@pytest.mark.parametrize("chip", ["other", "gpiochip$n", "$n", "/dev/gpiochip$n"])
def test_another_chip(guest, bare, lcdctl, chip):
    lcd = bare(label="other")
    code, output = guest.run(f"{lcdctl} try {PINS}")
    assert code == 1 and "--chip takes one of: sim1 other" in output
    guest.sh(f"n=$(ls -d /sys/devices/platform/sim0/gpiochip*); n=${{n##*chip}}\n"
             f"{lcdctl} try --chip {chip} {PINS}")
    assert lcd.state().text == ROWS_16X2


def test_names_the_holder_of_a_pin(guest, lcdctl):
    sim = Wiring(sim={"label": "pinctrl-rp1"})
    with guest.overlay(compile_overlay(sim.sim_source() + """leds {
            compatible = "gpio-leds"; led { label = "porch"; gpios = <&sim0 8 0>; }; };""")):
        code, output = guest.run(f"{lcdctl} try {PINS}")
        assert code == 1 and 'pin_rs: GPIO 8 is held by "porch"' in output
        assert Display(guest, sim).state().strobes == 0


@pytest.mark.parametrize("parameters, message", [
    ("pin_rs=10", "pin_en and pin_rs are both GPIO 10"), ("pin_rs=99", "has no GPIO 99"),
    ("pin_rs=x", "pin_rs takes 0 to"), ("panel=40x4", "needs pin_en2"),
    ("panel=17x3", "takes 8x1, 8x2"), ("rom=b", "rom takes a00, a02"),
    ("key_up=8", "pin_rs and key_up are both GPIO 8"), ("knob_b=27", "a knob needs both"),
    ("split_row", "no such panel"), ("colour=red", "no parameter 'colour'")])
def test_bad_parameters(guest, bare, parameters, message):
    lcd = bare()
    code, output = guest.run(f"lcdctl try {PINS} {parameters}")
    assert (code, message in output, lcd.state().strobes) == (2, True, 0), output
