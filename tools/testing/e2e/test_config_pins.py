# SPDX-License-Identifier: GPL-2.0
"""
Pins that another line of config.txt takes. The expected pins are those of Raspberry Pi's
overlays, merged into its own trees.
"""

import re
from contextlib import ExitStack

import pytest

from harness.boot_partition import BOOT, CONFIG, STOCK, Pi
from harness.guest import Guest
from harness.wiring import compile_overlay

pytestmark = pytest.mark.nothing_to_sanitise

PI_3, PI_4, PI_5 = "3 Model B Plus Rev 1.3", "4 Model B Rev 1.4", "5 Model B Rev 1.0"
DAC = "dtoverlay=hifiberry-dac"

# Lines of config.txt, of which the last takes the pins; our overlay; the pins, or None.
CASES = {PI_4: [
    (DAC, "lcdterm,panel=20x4", "19 to 21"),
    ("dtoverlay=iqaudio-dacplus,unmute_amp", "lcdterm,pin_bl=22", "19 to 22"),
    ("dtoverlay=allo-boss-dac-pcm512x-audio", "lcdterm", "6, 19 to 21"),
    ("dtoverlay=max98357a", "lcdterm,pin_d4=4", "4, 19 to 21"),
    ("dtoverlay=max98357a,no-sdmode", "lcdterm,pin_d4=4", "19 to 21"),
    ("dtparam=i2s=on", "lcdterm", "19 to 21"),
    ("dtoverlay=hifiberry-dacplus", "lcdterm-i2c", None),

    ("dtparam=spi=on", "lcdterm,pin_rs=7", "7"),
    ("dtparam=audio=on,spi", "lcdterm,pin_rs=11,pin_en=10", "10, 11"),
    ("dtparam=spi=on", "lcdterm", None),
    ("dtparam=spi=on\ndtparam=spi=off", "lcdterm,pin_rs=7", None),
    ("dtparam=spi=on\ndtoverlay=spi0-1cs", "lcdterm,pin_rs=7", None),
    ("dtoverlay=spi0-2cs,cs1_pin=26", "lcdterm,pin_rs=7", "26"),
    ("dtoverlay=spi0-1cs,no_miso", "lcdterm,pin_rs=9", None),
    ("dtoverlay=spi1-1cs", "lcdterm", "19 to 21"),
    ("dtoverlay=mcp2515-can0,interrupt=6", "lcdterm,pin_rs=25,pin_en=8", "6, 8"),

    ("enable_uart=1", "lcdterm,pin_d6=14", "14"),
    ("enable_uart=1\nenable_uart=0", "lcdterm,pin_d6=14", None),
    ("enable_uart=1\ndtoverlay=uart1,txd1_pin=32,rxd1_pin=33", "lcdterm,pin_d6=14", None),
    ("dtoverlay=uart5", "lcdterm", "13"),
    ("dtoverlay=uart3,ctsrts", "lcdterm", "6"),
    ("dtoverlay=uart3", "lcdterm", None),

    ("dtparam=i2c_arm=on", "lcdterm,pin_rs=2", "2"),
    ("dtparam=i2c=on\ndtparam=i2c_arm=off", "lcdterm,pin_rs=2", None),
    ("dtparam=i2c_arm=on\ndtoverlay=i2c-rtc,ds3231", "lcdterm-i2c", None),
    ("dtoverlay=i2c-rtc,ds3231", "lcdterm,pin_rs=3", "3"),
    ("dtoverlay=i2c-rtc,ds3231,i2c0", "lcdterm,pin_rs=3", None),
    ("dtoverlay=i2c-gpio,bus=3", "lcdterm,eight_bit", "23, 24"),
    ("dtoverlay=i2c4,pins_6_7", "lcdterm,pin_rs=8", "6"),
    ("dtoverlay=i2c3,pins_2_3", "lcdterm-i2c", "2, 3"),

    ("dtoverlay=w1-gpio", "lcdterm,pin_d4=4", "4"),
    ("dtoverlay=w1-gpio,gpiopin=17", "lcdterm,pin_d4=4", None),
    ("dtoverlay=w1-gpio:gpiopin=0x1a", "lcdterm", "26"),
    ("dtoverlay=w1-gpio\ndtparam=gpiopin=17", "lcdterm,pin_d4=4", None),
    ("dtoverlay=w1-gpio\n[pi5]\ndtparam=gpiopin=6\n[all]", "lcdterm", None),
    ("dtoverlay=gpio-shutdown", "lcdterm-i2c", "3"),
    ("dtoverlay=gpio-shutdown,gpio_pin=17", "lcdterm-i2c", None),
    ("dtoverlay=gpio-shutdown", "lcdterm-i2c,i2c-path=i2c0", None),
    ("dtoverlay=gpio-shutdown", "lcdterm", None),
    ("dtoverlay=gpio-poweroff", "lcdterm", "26"),
    ("dtoverlay=gpio-fan,temp=60000", "lcdterm,pwm_backlight=12", "12"),
    ("dtoverlay=hd44780-lcd", "lcdterm", "6, 13, 19 to 21, 26"),
    ("dtoverlay=my-own,gpiopin=6", "lcdterm", None),

    ("gpio=5-6,26=op,dh", "lcdterm", "6, 26"),
    ("gpio=21=op,dl\ngpio=12=op,dh", "lcdterm,pin_bl=12", None),

    ("dtoverlay=w1-gpio", "lcdterm,key_up=4", "4"),
    ("dtoverlay=w1-gpio", "lcdterm-i2c", None),
    (DAC, "lcdterm-i2c,board=plate,knob_a=17,knob_b=18", "18"),
    ("dtparam=i2c_vc=on", "lcdterm-i2c,key_up=1", "1"),
    ("dtparam=i2c_arm=on", "lcdterm-i2c,key_up=4", None),
    ("dtoverlay=gpio-key,gpio=22", "lcdterm-i2c,key_enter=22", "22"),
    ("gpio=17,27=ip,pu", "lcdterm,knob_a=17,knob_b=27", None),
    ("gpio=17,20=pu", "lcdterm,key_up=17", "20"),
    ("gpio=17=op,dh", "lcdterm-i2c,key_up=17", "17"),
    ("gpio=17=ip,pd", "lcdterm-i2c,key_up=17", "17"),

    (f"#{DAC}", "lcdterm", None),
    (f"[none]\n{DAC}", "lcdterm", None),
    (f"[pi5]\n{DAC}", "lcdterm", None),
    (f"[pi4]\n{DAC}", "lcdterm", "19 to 21"),
], PI_3: [
    ("dtoverlay=uart5", "lcdterm", None),
    ("dtparam=uart0=on", "lcdterm,pin_d6=14", None),
], PI_5: [
    (DAC, "lcdterm", "19 to 21"),
    ("dtoverlay=uart4", "lcdterm", "13"),
    ("dtoverlay=i2c3", "lcdterm", "6"),
    ("dtparam=uart0=on", "lcdterm,pin_d6=14", "14"),
    ("enable_uart=1", "lcdterm,pin_d6=14", None),
]}


def warnings(text):
    return re.findall(r"needs GPIO (.*?), which (\S+) at (\S+) takes", text)


def numbers(words):
    ends = [[int(end) for end in part.split(" to ")] for part in words.split(", ")]
    return {pin for part in ends for pin in range(part[0], part[-1] + 1)}


@pytest.mark.parametrize("model", CASES)
def test_set_up_and_the_doctor_name_the_line(pi, model):
    pi.become(model)
    for text, typed, pins in CASES[model]:
        lines = text.split("\n")
        expected = [(pins, lines[-1], f"{CONFIG}:{len(lines)}")] if pins else []
        pi.edit(f"{text}\n")
        code, output = pi.setup(typed)
        assert (code, warnings(output), pi.added()[0]) == (0, expected, f"dtoverlay={typed}"), text
        notes = [(kind, *warnings(said)) for kind, _, said in pi.doctor() if "jack" not in said]
        assert notes == [("note", warning) for warning in expected], text


def test_try_warns_too(pi):
    pi.edit(f"{DAC}\n")
    assert warnings(pi.guest.run("lcdctl try panel=20x4")[1]) == [("19 to 21", DAC, f"{CONFIG}:1")]


def test_the_pins_that_it_offers_are_free(pi):
    pi.edit(f"{DAC}\ndtoverlay=w1-gpio,gpiopin=5\ndtoverlay=gpio-poweroff\ndtoverlay=i2c-gpio\n"
            "dtoverlay=lcdterm,lcd1,pin_en=16,pin_rs=7,pin_d4=8,pin_d5=9,pin_d6=10,pin_d7=11\n")
    output = pi.setup("lcdterm")[1]
    assert [numbers(free) for free in re.findall(r"Free: GPIO ([^.]*)", output)] == [
        {4, 12, 17, 22, 25, 27}] * 2
    code, output = pi.setup(",".join(["lcdterm", *re.findall(r"and give (\S+)", output)]))
    assert (code, warnings(output), pi.doctor()) == (0, [], [])


def test_it_offers_a_backpack_free_pins_for_its_keys(pi):
    pi.edit(f"{DAC}\n")
    output = pi.setup("lcdterm-i2c,key_enter=5,knob_a=20,knob_b=21")[1]
    assert re.findall(r"the display needs GPIO 20, 21, .* Free: GPIO (.*)", output) == [
        "4, 6, 12, 13, 16, 17, 22 to 27. For example, move the wires and give knob_a=16,knob_b=22"]


def test_with_no_pin_free(pi):
    pi.edit("dtoverlay=dpi24\n")
    assert "No spare pin is free" in pi.setup("lcdterm")[1]


def test_wherever_the_line_is(pi):
    pi.guest.put(f"{BOOT}/sound.txt", f"\r\n{DAC}\r\n", create=True)
    pi.edit("include sound.txt\n")
    assert warnings(pi.setup("lcdterm")[1]) == [("19 to 21", DAC, f"{BOOT}/sound.txt:2")]
    pi.edit(f"# lcdterm-setup: begin\n[all]\ndtoverlay=lcdterm-i2c\n{DAC}\n# lcdterm-setup: end\n")
    assert warnings(pi.setup("lcdterm")[1]) == [("19 to 21", DAC, f"{CONFIG}:4")]


def test_a_display_that_the_user_added(pi):
    pi.edit(STOCK + (line := "dtoverlay=lcdterm,lcd1,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25"))
    assert warnings(pi.setup("lcdterm")[1]) == [("20, 21", line, f"{CONFIG}:6")]


def test_the_keys_of_a_backpack_that_the_user_added(pi):
    pi.edit(line := "dtoverlay=lcdterm-i2c,addr=0x3f,key_up=17")
    for typed, clashes in [("lcdterm-i2c,key_down=17", True), ("lcdterm,pin_bl=17", True),
                           ("lcdterm-i2c,key_up=27", False),
                           ("lcdterm-i2c,addr=0x3f,key_up=17", False)]:
        assert warnings(pi.setup(typed)[1]) == [("17", line, f"{CONFIG}:1")] * clashes, typed


def test_sections_on_a_board_that_is_not_known(pi):
    pi.edit(f"[pi5]\n{DAC}\n[pi4]\ndtoverlay=lcdterm\n")
    assert pi.doctor() == []
    assert "takes if its section applies" in pi.setup("lcdterm,panel=20x4")[1]


def test_sections_for_a_board_type_or_a_serial_number(system):
    # Raspberry Pi's documentation has c03114 for a 4B, which is of type 0x11.
    board = compile_overlay('model = "Raspberry Pi 4 Model B"; serial-number = "1000000012345678";'
                            "system { linux,revision = <0xc03114>; };")
    with Guest(system, overlays=[board]) as guest, ExitStack() as cleanup:
        pi = Pi(guest, cleanup)
        for section, warns in [("board-type=0x11", True), ("board-type=0x14", False),
                               ("0x12345678", True), ("0x12345679", False)]:
            pi.edit(f"[{section}]\n{DAC}\n")
            assert bool(warnings(pi.setup("lcdterm")[1])) == warns, section
