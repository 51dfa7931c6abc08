# SPDX-License-Identifier: GPL-2.0
"""Slips in an overlay's line, as typed: to lcdterm-setup, and by hand for lcdctl doctor."""

import re

import pytest

from harness import firmware
from harness.boot_partition import BOOT, CONFIG, STOCK
from harness.build import TOP
from harness.devicetree import unflatten

pytestmark = pytest.mark.nothing_to_sanitise

MENDED = [
    ("lcdterm,panel=20X4", "lcdterm,panel=20x4"),
    ("lcdterm,rom=A00", "lcdterm,rom=a00"),
    ("lcdterm-i2c,rom=Cyrillic", "lcdterm-i2c,rom=cyrillic"),
    ("lcdterm-i2c,addr=27", "lcdterm-i2c,addr=0x27"),
    ("lcdterm-i2c,addr=3F", "lcdterm-i2c,addr=0x3f"),
    ("lcdterm-i2c,addr=27h", "lcdterm-i2c,addr=0x27"),
    ("lcdterm-i2c,adafruit,addr=20", "lcdterm-i2c,adafruit,addr=0x20"),
    *((f"lcdterm,panel={size}", "lcdterm,panel=20x4") for size in ("20×4", "20*4", "2004")),
    ("lcdterm,panel=NHD-0420DZ", "lcdterm,panel=nhd-0420dz"),
    ("lcdterm,controller=WS0010", "lcdterm,controller=ws0010"),
    ("lcdterm,controller=hd44780", "lcdterm,controller=splc780d"),
    ("lcdterm,Panel=20x4", "lcdterm,panel=20x4"),
    ("lcdterm, panel = 20x4", "lcdterm,panel=20x4"),
    ("lcdterm,pin-rs=4", "lcdterm,pin_rs=4"),
    ("lcdterm,pin_rs=GPIO4", "lcdterm,pin_rs=4"),
    ("lcdterm,pin_rs=08", "lcdterm,pin_rs=8"),
    ("lcdterm-i2c,pin_rw=P1", "lcdterm-i2c,pin_rw=1"),
    ("lcdterm,backlight=50%", "lcdterm,backlight=50"),
    ("lcdterm,retain=ON", "lcdterm,retain=on"),
    ("lcdterm,pwm_contrast=0xc", "lcdterm,pwm_contrast=12"),
    ("lcdterm-i2c,board=Grove", "lcdterm-i2c,board=grove"),
    ("lcdterm-i2c,board=plate,light=A5", "lcdterm-i2c,board=plate,light=a5"),
    ("lcdterm-i2c,board=grove,light=PCA9633_62", "lcdterm-i2c,board=grove,light=pca9633-62"),
    ("lcdterm_i2c", "lcdterm-i2c"),
    ("lcdterm-i2c,i2c-path=/dev/i2c-1", "lcdterm-i2c,i2c-path=i2c1"),
    ("lcdterm,Key-Up=4", "lcdterm,key_up=4"),
    ("lcdterm-i2c,knob_a=17,knob_b=GPIO27", "lcdterm-i2c,knob_a=17,knob_b=27"),
    ("lcdterm-i2c,idle-timeout-ms=60000", "lcdterm-i2c,idle_timeout_ms=60000"),
]

REFUSED = [
    ("lcdterm,pannel=20x4", "no parameter 'pannel'"),
    ("lcdterm-i2c,pin_d0=1", "no parameter 'pin_d0'"),
    ("lcdterm,panel=20x5", "panel takes 8x1, 8x2"),
    ("lcdterm,panel", "panel takes"),
    ("lcdterm,rom=a01", "rom takes a00, a02"),
    ("lcdterm,controller=ssd1306", "controller takes splc780d"),
    ("lcdterm,retain=maybe", "retain takes on or off"),
    ("lcdterm,display_width=81,display_height=1", "display_width takes 1 to 80; not 81"),
    ("lcdterm,display_width=0", "display_width takes 1 to 80"),
    ("lcdterm,display_height=5", "display_height takes 1 to 4"),
    ("lcdterm,display_width=41", "the width is at most 40"),
    ("lcdterm,panel=40x4", "needs pin_en2"),
    ("lcdterm,display_width=21,display_height=3", "needs pin_en2"),
    ("lcdterm,pin_en2=16", "pin_en2 is for three or four rows"),
    ("lcdterm,split_row", "split_row is for one row"),
    ("lcdterm-i2c,adafruit,panel=40x4,pin_en2=1", "Adafruit's backpack lacks"),
    ("lcdterm,pin_rs=38", "pin_rs takes 0 to 27, a GPIO number; not 38"),
    ("lcdterm,pin_rs=28", "pin_rs takes 0 to 27"),
    ("lcdterm,pin_rs=-1", "pin_rs takes 0 to 27"),
    ("lcdterm,pin_rs=4294967300", "pin_rs takes 0 to 27"),
    ("lcdterm-i2c,pin_bl=8", "pin_bl takes 0 to 7"),
    ("lcdterm,backlight=255", "backlight takes 0 to 100; not 255"),
    ("lcdterm,contrast=101", "contrast takes 0 to 100"),
    ("lcdterm,oscillator_hz=270", "oscillator_hz takes 10000 to 350000"),
    ("lcdterm,heal_interval_ms=5s", "heal_interval_ms takes 0 to 86400000"),
    ("lcdterm-i2c,bus_percent=0", "bus_percent takes 1 to 100"),
    ("lcdterm-i2c,addr=0x127", "addr takes 0x03 to 0x77"),
    ("lcdterm-i2c,addr=auto", "addr takes an address"),
    ("lcdterm-i2c,i2c-path", "i2c-path takes a bus"),
    ("lcdterm,pin_rs=4,pin_en=4", "pin_en and pin_rs are both GPIO 4"),
    ("lcdterm,pin_bl=13", "pin_bl and pin_d5 (by default) are both GPIO 13"),
    ("lcdterm,pwm_backlight=13", "pin_d5 (by default) and pwm_backlight are both GPIO 13"),
    ("lcdterm,pwm_backlight=12,pwm_contrast=12", "are both GPIO 12"),
    ("lcdterm,eight_bit,pin_rs=22", "pin_rs and pin_d0 (by default) are both GPIO 22"),
    ("lcdterm-i2c,pin_en=3", "pin_en and pin_bl (by default) are both P3"),
    ("lcdterm-i2c,mjkdz,pin_rw=1", "are both P1"),
    ("lcdterm,pin_rs=2 lcdterm-i2c", "GPIO 2 is pin_rs of one display, and the I2C bus of"),
    ("lcdterm lcdterm,lcd1,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_en=27",
     "GPIO 20 is pin_rs (by default) of one display"),
    ("lcdterm,pwm_contrast=17", "GPIO 17 has no PWM"),
    ("lcdterm,pwm_backlight=18", "pwm_backlight takes 12 or 13"),
    ("lcdterm-i2c,board=ssd1306", "board takes pcf8574, mcp23008"),
    ("lcdterm-i2c,board=st7032,panel=40x4", "which this board lacks"),
    ("lcdterm-i2c,board=mcp23008,pin_d4=0", "all four data pins"),
    ("lcdterm-i2c,board=mcp23008,pin_rs=7", "pin_rs and pin_bl (by default) are both P7"),
    ("lcdterm-i2c,board=plate lcdterm-i2c,addr=0x21,board=plate", "give addr after board"),
    ("lcdterm,read_back", "read_back needs R/W"),
    ("lcdterm,pin_red=17,pin_blue=27", "needs pin_red, pin_green and pin_blue"),
    ("lcdterm,pin_red=17,pin_green=20,pin_blue=27", "pin_rs (by default) and pin_green are both"),
    ("lcdterm-i2c,light=blue", "light takes none, pin, rgb, a5, dfrobot-v2"),
    ("lcdterm-i2c,light=a5", "with board=pcf8574, light takes none, pin; not a5"),
    ("lcdterm,idle_timeout_ms=86400001", "idle_timeout_ms takes 0 to 86400000; not 86400001"),
    ("lcdterm-i2c,idle_timeout_ms=30s", "idle_timeout_ms takes 0 to 86400000"),
    ("lcdterm,key_up=28", "key_up takes 0 to 27, a GPIO number; not 28"),
    ("lcdterm-i2c,board=plate,key_back=28", "key_back takes 0 to 27, a GPIO number; not 28"),
    ("lcdterm-i2c,key_up=P1", "key_up takes 0 to 27, a GPIO number; not 'P1'"),
    ("lcdterm,key_enter", "key_enter takes 0 to 27"),
    ("lcdterm,knob_a=17", "a knob needs both knob_a and knob_b"),
    ("lcdterm-i2c,knob_b=27,key_enter=22", "a knob needs both knob_a and knob_b"),
    ("lcdterm,knob_a=17,knob_b=27,knob_steps=3", "knob_steps takes 1, 2, 4; not '3'"),
    ("lcdterm-i2c,adafruit,knob_a=17,knob_b=17", "knob_a and knob_b are both GPIO 17"),
    ("lcdterm,key_left=26", "pin_d7 (by default) and key_left are both GPIO 26"),
    ("lcdterm,eight_bit,key_enter=22", "pin_d0 (by default) and key_enter are both GPIO 22"),
    ("lcdterm,key_down=12,pwm_backlight=12", "pwm_backlight and key_down are both GPIO 12"),
    ("lcdterm-i2c,key_right=3", "key_right is GPIO 3, which the I2C bus needs"),
    ("lcdterm-i2c,i2c-path=i2c0,key_up=1", "key_up is GPIO 1, which the I2C bus needs"),
    ("lcdterm,key_up=2 lcdterm-i2c", "GPIO 2 is key_up of one display, and the I2C bus of"),
    ("lcdterm lcdterm-i2c,key_up=21", "GPIO 21 is pin_en (by default) of one display, and key_up"),
    ("lcdterm-i2c,key_up=17 lcdterm-i2c,addr=0x3f,knob_a=17,knob_b=27",
     "GPIO 17 is key_up of one display, and knob_a of another"),
    ("lcdterm-i2c lcdterm-i2c,i2c-path=i2c0,key_up=2", "GPIO 2 is the I2C bus of one display"),
]

# The firmware reads these as the driver needs them, however odd they look.
KEPT = [
    "lcdterm-i2c,addr=39", "lcdterm-i2c,addr=63", "lcdterm-i2c,addr=0x3F", "lcdterm-i2c,addr=0x1b",
    "lcdterm,pin_rs=0x11,pin_en=04,pin_bl=010", "lcdterm,pin_rs=22,pin_en=0,pin_bl=27",
    "lcdterm,heal_interval_ms=off,retain=yes,read_back=off", "lcdterm,backlight=200,backlight=20",
    "lcdterm-i2c,no_backlight,pin_en=3", "lcdterm-i2c,adafruit,pin_en=4",
    "lcdterm-i2c,light=none,pin_en=3", "lcdterm-i2c,board=aip31068,light=sgm31323",
    "lcdterm,pin_red=17,pin_green=27,pin_blue=22,color_active_low",
    "lcdterm,bus_percent=100", "lcdterm-i2c,bus_percent=1",
    "lcdterm,display_width=80,display_height=1", "lcdterm,panel=nhd-0116gz,panel=20x4",
    "lcdterm,boot_message=Hello  World 100% = *", "lcdterm lcdterm,panel=20x4",
    "lcdterm,halt_message=Safe to unplug", "lcdterm-i2c,halt_message=Bye,pin_en=2",
    "lcdterm-i2c,panel=20x4 lcdterm-i2c,addr=0x3f lcdterm",
    "lcdterm-i2c,board=grove lcdterm-i2c lcdterm-i2c,board=us2066,contrast=20,supply_5v",
    "lcdterm-i2c,addr=0x21,adafruit lcdterm-i2c,addr=0x22,adafruit lcdterm-i2c,board=plate",
    "lcdterm lcdterm,lcd1,pin_d4=22,pin_d5=23,pin_d6=24,pin_d7=25,pin_en=27,pin_rs=17",
    "lcdterm,knob_a=17,knob_b=27,key_enter=22,knob_steps=2,idle_timeout_ms=86400000",
    "lcdterm-i2c,key_up=4,key_down=5,key_left=0,key_right=27,idle_timeout_ms=0",
    "lcdterm-i2c,i2c-path=i2c1,key_up=17 lcdterm-i2c,addr=0x3f,key_up=27 lcdterm,key_up=4",
    "lcdterm-i2c,key_up=17 lcdterm-i2c,key_up=17,panel=20x4",
]


def lines(typed):
    return [f"dtoverlay={overlay}" for overlay in re.split(" (?=lcdterm)", typed)]


def test_slips_that_are_mended(pi):
    for typed, clean in MENDED:
        pi.edit("")
        code, output = pi.setup(typed)
        assert (code, pi.added(), pi.doctor()) == (0, lines(clean), []), (typed, output)
        pi.edit(f"# by hand\ndtoverlay={typed}\n")
        (kind, number, text), = pi.doctor()
        assert (kind, number) == ("problem", "2") and text.endswith(clean.split(",")[-1]), typed


def test_slips_that_are_refused(pi):
    for typed, cause in REFUSED:
        pi.edit(STOCK)
        code, output = pi.setup(typed)
        assert (code, cause in output, pi.guest.get(CONFIG)) == (1, True, STOCK), (typed, output)
        pi.edit("\r\n".join(lines(typed)))
        assert any(kind == "problem" and cause in text for kind, _, text in pi.doctor()), typed
    assert pi.guest.sh(f"find {BOOT} -type f") == f"{CONFIG}\n"


def test_lines_that_work_stay_as_they_are(pi):
    for typed in KEPT:
        pi.edit(STOCK)
        code, output = pi.setup(typed)
        assert (code, pi.added()) == (0, lines(typed)), (typed, output)
        assert "problem" not in {kind for kind, _, _ in pi.doctor()}, typed


@pytest.mark.parametrize("typed, warning", [
    ("lcdterm-i2c,addr=38", "addr=38 is read as 0x26"), ("lcdterm,pin_rs=017", "is read as 15"),
    ("lcdterm,pin_bl=on", "is read as 1"), ("lcdterm lcdterm", "needs lcd1"),
    ("lcdterm-i2c lcdterm-i2c,panel=20x4", "the backpack at 0x27"),
    ("lcdterm-i2c,board=plate,pin_rs=1", "pin_rs does not apply to board=plate"),
    ("lcdterm-i2c,board=grove lcdterm-i2c,board=st7032", "the backpack at 0x3e"),
    ("lcdterm-i2c,key_up=021", "key_up=021 is read as 17"),
    ("lcdterm,pin_en=8,halt_message=Bye", "pin_en is GPIO 8, whose pull-up"),
    ("lcdterm,panel=40x4,pin_en2=4,halt_message=Bye", "pin_en2 is GPIO 4, whose pull-up"),
    ("lcdterm,knob_steps=2", "knob_steps does not apply without knob_a and knob_b"),
    ("lcdterm,pwm_contrast=12", f"change dtparam=audio=on, at {CONFIG}:1, to off")])
def test_warnings(pi, typed, warning):
    code, output = pi.setup(typed)
    assert (code, warning in output, pi.added()) == (0, True, lines(typed)), output
    assert [(kind, warning in text) for kind, _, text in pi.doctor()] == [("note", True)]


@pytest.mark.parametrize("config, warns", [
    ("", False), ("#dtparam=audio=on\n", False), ("dtparam=spi=on,audio\n", True),
    ("dtparam=audio=on\ndtparam=audio=off\n", False), (STOCK + "dtparam=audio=off\n", True),
    ("[pi3]\ndtparam=audio=on\n", False), ("[pi4]\ndtparam=audio=on\n", True),
    ("[none]\ndtparam=audio=on\n", False), ("include more.txt\n", True)])
def test_whether_audio_is_on(pi, config, warns):
    pi.become("4 Model B Rev 1.4")
    pi.guest.put(f"{BOOT}/more.txt", "dtparam=audio=on\ninclude more.txt\n", create=True)
    pi.edit(config)
    code, output = pi.setup("lcdterm,pwm_backlight=12")
    assert (code, "audio" in output) == (0, warns), output


def test_a_pi_5_has_no_jack_and_no_multiplexer(pi):
    pi.become("5 Model B Rev 1.0")
    pi.edit(STOCK + "dtoverlay=lcdterm,pwm_backlight=12\ndtoverlay=lcdterm-i2c,i2c-path=i2c0\n")
    assert pi.doctor() == []


def test_a_compute_module_has_more_pins(pi):
    pi.become("Compute Module 3 Plus Rev 1.0")
    assert [pi.setup(f"lcdterm,pin_rs={pin}")[0] for pin in (45, 46)] == [0, 1]
    assert [pi.setup(f"lcdterm-i2c,key_up={pin}")[0] for pin in (45, 46)] == [0, 1]


def test_every_pin_and_key_takes_three_lines(pi):
    written = [
        "dtoverlay=lcdterm,panel=20x4,pin_d4=6,pin_d5=13,pin_d6=19,pin_d7=26,pin_en=21,pin_rs=20,"
        "pin_bl=12",
        "dtparam=key_up=4,key_down=5,key_left=16,key_right=23,key_enter=22,key_back=24,knob_a=17,"
        "knob_b=27",
        "dtparam=knob_steps=2,idle_timeout_ms=60000"]
    assert pi.setup(",".join(line.partition("=")[2] for line in written))[0] == 0
    assert (pi.added(), pi.doctor()) == (written, [])
    pi.edit(pi.guest.get(CONFIG).replace("knob_steps=2", "knob_steps=4,key_up=27"))
    assert [text for _, _, text in pi.doctor()] == ["key_up and knob_b are both GPIO 27"]
    assert (pi.remove()[0], pi.guest.get(CONFIG)) == (0, STOCK)


def test_bus_0_is_turned_on(pi):
    line = "dtoverlay=lcdterm-i2c,i2c-path=i2c0"
    for _ in range(2):
        assert pi.setup("lcdterm-i2c,i2c-path=i2c0")[0] == 0
        assert (pi.added(), pi.doctor()) == ([line, "dtparam=i2c_vc=on"], [])
    pi.edit(f"{line}\n")
    assert pi.doctor() == [("problem", "1", "i2c0 is off: add the line dtparam=i2c_vc=on")]
    pi.edit("dtparam=i2c0=on\n")
    assert (pi.setup(line)[0], pi.added()) == (0, [line])


def test_the_doctor_reads_as_the_firmware_does(pi):
    pi.become("4 Model B Rev 1.4")
    pi.edit("[pi5]\ndtoverlay=lcdterm,rom=A00\n[all]\ndtoverlay=lcdterm:read_back\n"
            "dtparam=spi=on\ndtparam=pin_rw=5,panel=20X4\ndtoverlay=\ndtparam=rom=A00\n"
            f"dtoverlay=lcdterm-i2c,boot_message={'x' * 64}\n")
    assert [(number, text[:23]) for _, number, text in pi.doctor()] == [
        ("6", "'panel=20X4' should be "), ("9", "the firmware cuts this ")]


@pytest.mark.parametrize("config, files, prefix", [
    ("overlay_prefix=mine/", "", "mine/"), ("overlay_prefix=overlays/x-", "", "overlays/x-"),
    ("os_prefix=new/", "new/overlays/README", "new/overlays/"),
    ("os_prefix=new/", "new/overlays/other", "overlays/"),
    ("os_prefix=b-\noverlay_prefix=o/", "b-o/README", "b-o/"),
    ("upstream_kernel=1", "upstream/overlays/README", "upstream/overlays/")])
def test_overlays_go_where_the_firmware_looks(pi, config, files, prefix):
    pi.guest.sh(f"cd {BOOT}; for file in {files}; do mkdir -p ${{file%/*}}; touch $file; done")
    pi.edit(f"{config}\n")
    assert pi.setup("lcdterm")[0] == 0
    assert pi.guest.sh(f"cat {BOOT}/{prefix}lcdterm.dtbo {BOOT}/{prefix}lcdterm-i2c.dtbo") == \
        "one\ntwo\n"
    assert pi.remove()[0] == 0
    assert (pi.overlays(), pi.guest.get(CONFIG)) == ([], f"{config}\n")


@pytest.mark.parametrize("name", ["lcdterm", "lcdterm-i2c"])
def test_lcdctl_knows_the_overlays_parameters(guest, name):
    def offered(overlay):
        blob = (TOP / f"dts-overlays/{overlay}.dtbo").read_bytes()
        return list(firmware.overrides(unflatten(blob)))

    def accepted(parameter):
        return not re.search("no parameter|takes|mended", guest.run(
            f"lcdctl overlay {name},{parameter}")[1])

    ours = {parameter for parameter, _, _ in offered(name)}
    for parameter in {entry[0] for other in ("lcdterm", "lcdterm-i2c") for entry in offered(other)}:
        said = guest.run(f"lcdctl overlay {name},{parameter}=1")[1]
        assert ("no parameter" not in said) == (parameter in ours), said
    words = {f"{parameter}={entry.split('=')[0]}" for parameter, _, action in offered(name)
             for table in re.findall(r"\{(.*)\}", action) for entry in table.split(",")
             if entry[0] != "="}
    assert len(words) > 20 and all(map(accepted, words))
