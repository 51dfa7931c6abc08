# SPDX-License-Identifier: GPL-2.0
"""Every panel and wiring shows every cell, within the datasheets' timing."""

import pytest

from harness.display import Display
from harness.guest import Guest
from harness.wiring import CHIPS, PANELS, Wiring, compile_overlay, overlay
from patterns import fill

NEWHAVEN = [name for name in PANELS if name.startswith("nhd")]


@pytest.mark.parametrize("hz", [190000, 270000, 350000])
@pytest.mark.parametrize("bits", [4, 8])
@pytest.mark.parametrize("panel", [*NEWHAVEN, "40x2", "40x4", "16x1"])
def test_every_cell(attach, panel, bits, hz):
    lcd = attach(panel, bits, sim={"oscillator-hz": hz})
    rows = fill(lcd)
    state = lcd.sync()
    assert state.codes == rows
    assert (state.breaches, state.rw_rises, state.undefined) == ({}, 0, 0)


@pytest.mark.parametrize("quirk", ["can-sleep", "posted", "grounded"])
@pytest.mark.parametrize("panel", ["20x4", "40x4"])
def test_awkward_wiring(attach, panel, quirk):
    lcd = attach(panel, sim={quirk: True, "oscillator-hz": 190000}, node={"rw-gpios": None})
    rows = fill(lcd)
    state = lcd.sync()
    assert (state.codes, state.breaches) == (rows, {})


def test_split_row_property(attach):
    lcd = attach("nhd-0116gz", node={"compatible": "hit,hd44780", "split-row": True,
                                     "display-width-chars": 16, "display-height-chars": 1})
    assert lcd.show("0123456789ABCDEF\n").text == ["0123456789ABCDEF"]


def test_internal_buffer_width(attach):
    lcd = attach("nhd-0416bz", node={"internal-buffer-width": 20},
                 sim={"segments": [0, 0x00, 16, 0, 0x40, 16, 0, 0x14, 16, 0, 0x54, 16]})
    assert lcd.show("A\nB\nC\nD").text == list("ABCD")


@pytest.mark.parametrize("chip, grounded", [*((chip, False) for chip in CHIPS), ("ks0066u", True)])
@pytest.mark.parametrize("before", [
    ["instruction 0x38"], ["instruction 0x28"],
    *(["instruction 0x28", f"strobe 0 {nibble}"] for nibble in range(16)),
    ["instruction 0x20", "instruction 0x05", "instruction 0x1c", "instruction 0x0f",
     "instruction 0x47"],
])
def test_starts_from_any_state(attach, before, chip, grounded):
    lcd = attach(chip=chip, sim={"oscillator-hz": 190000, "grounded": grounded})
    lcd.unbind()
    for command in before:
        lcd.guest.sleep(10)
        lcd.control(command)
    lcd.bind()
    state = lcd.show("TOP\nBOTTOM")
    assert (state.text, state.cursors, state.breaches) == (["TOP", "BOTTOM"], [], {})


def test_two_displays(attach):
    first, second = attach("16x2"), attach("20x4", 8)
    assert second.state().text[0] == "lcd1 20x4"
    first.write("first\n1")
    second.write("second\n2")
    assert first.sync().text == ["first", "1"]
    assert second.sync().text == ["second", "2", "", ""]


def test_aliases_choose_the_number(system):
    wirings = [Wiring(index=index) for index in range(3)]
    aliases = compile_overlay('aliases { lcd0 = "/display2"; lcd7 = "/display0"; };')
    with Guest(system, overlays=[overlay(*wirings), aliases]) as guest:
        guest.load("lcdsim", "lcdterm")
        for wiring, number in zip(wirings, [7, 1, 0]):
            assert Display(guest, wiring, number).sync().text[0] == f"lcd{number} 16x2"


def test_an_alias_that_comes_with_its_display(system):
    first, second, third = (Wiring(index=index) for index in range(3))
    aliases = 'aliases { lcd0 = "/display2"; lcd7 = "/display0"; lcdx = "/display1"; };'
    with Guest(system) as guest:
        guest.load("lcdsim", "lcdtest", "lcdterm")
        with guest.overlay(compile_overlay(
                "\n".join([first.source(), second.source(), third.source(), aliases]))):
            for wiring, number in (first, 7), (second, 1), (third, 0):
                assert Display(guest, wiring, number).sync().text[0] == f"lcd{number} 16x2"


FIVE_LINES = Wiring().lines(3, 4, 5, 6, 7)


@pytest.mark.parametrize("culprit, node", [
    ("data-gpios", {"data-gpios": FIVE_LINES}),
    ("data-gpios", {"data-gpios": None}),
    ("rs-gpios", {"rs-gpios": None}),
    ("rs-gpios", {"rs-gpios": Wiring().lines(10)}),
    ("enable-gpios", {"enable-gpios": None}),
    ("enable-gpios", {"enable-gpios": Wiring().lines(10, 11)}),
    ("display-width-chars", {"display-width-chars": None}),
    ("display-width-chars", {"display-width-chars": 40, "display-height-chars": 4}),
    ("display-width-chars", {"compatible": "newhaven,nhd-0208bz"}),
    ("display-height-chars", {"display-height-chars": 5}),
    ("internal-buffer-width", {"display-height-chars": 4, "internal-buffer-width": 8}),
    ("split-row", {"split-row": True}),
    ("read-back", {"read-back": True, "rw-gpios": None}),
    ("oscillator-hz", {"oscillator-hz": 400000}),
    ("bus-percent", {"bus-percent": 0}), ("bus-percent", {"bus-percent": 101}),
    ("character-rom", {"character-rom": "a01"}),
    ("default-contrast", {"default-contrast": 101}),
    ("default-backlight", {"default-backlight": True}),
    ("pwm-names", {"pwms": "<&sim0 0 50000 0>"}),
    ("pwm-names", {"pwms": "<&sim0 0 50000 0>", "pwm-names": "bias"}),
    ("pwms", {"pwms": "<&sim0 0 0 0>", "pwm-names": "contrast"}),
])
def test_impossible_node(guest, culprit, node):
    with guest.overlay(overlay(Wiring(node=node))):
        assert not guest.exists("/dev/lcd0")
    ours = [line for line in guest.log().splitlines()
            if "lcdterm display0:" in line and "failed with error" not in line]
    assert len(ours) == 1 and culprit in ours[0], guest.log()
