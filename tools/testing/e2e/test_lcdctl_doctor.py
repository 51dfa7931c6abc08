# SPDX-License-Identifier: GPL-2.0
"""Each of lcdctl doctor's diagnoses, by causing its fault."""

import re

import pytest

from harness.architectures import ARM64
from harness.guest import Guest
from harness.wiring import Backpack, Wiring, compile_overlay, overlay

MODULES = "/lib/modules/$(uname -r)"
AS_PI = "su pi -c '/usr/local/bin/lcdctl doctor'"


def diagnose(guest, problem, *remedies, command="lcdctl doctor"):
    """There must be this one problem, and no other."""
    code, output = guest.run(command)
    problems = re.findall(r"(?m)^problem: (.*)", output)
    assert code == 1 and len(problems) == 1 and problem in problems[0], output
    assert all(remedy in output for remedy in remedies), output
    return output


def test_all_is_well(guest, attach):
    attach(pwm=True)
    attach(Backpack("20x4"))
    output = guest.sh("lcdctl doctor")
    assert "/dev/lcd0 is a 16x2" in output and "/dev/lcd1 is a 20x4" in output
    assert re.findall(r"(\S+) is blank .* potentiometer", output) == ["/dev/lcd1"]


def test_module(system):
    with Guest(system, overlays=[overlay(Wiring())]) as guest:
        guest.load("lcdsim")
        diagnose(guest, "not built for this kernel", "apt install linux-headers-")
        if system.arch is ARM64:
            guest.sh("cd /lib; mv ld-linux-aarch64.so.1 ld-linux-armhf.so.3")
            assert "arm_64bit" not in diagnose(guest, "not built for this kernel", "the 64-bit")
        guest.sh(f"mkdir -p {MODULES}/build")
        diagnose(guest, "not built for this kernel", "dkms autoinstall")
        guest.sh(f"cp /modules/lcdterm.ko {MODULES}; depmod")
        diagnose(guest, "not loaded", "modprobe lcdterm")
        guest.sh("modprobe lcdterm && lcdctl doctor")


def test_stock_driver(system):
    with Guest(system, overlays=[overlay(Wiring())]) as guest:
        guest.sh(f"mkdir -p {MODULES}; cp /modules/lcdterm.ko {MODULES}; depmod")
        guest.load("lcdsim", "charlcd", "hd44780_common", "hd44780", "lcdterm")
        output = diagnose(guest, "display0 is bound to the hd44780 driver")
        guest.sh(re.search("Hand it over: (.*)", output)[1].replace("sudo ", ""))
        assert "/dev/lcd0" in guest.sh("lcdctl doctor")


@pytest.mark.parametrize("boot", ["/boot/firmware", "/boot"])
def test_overlay(guest, cleanup, boot):
    cleanup.callback(guest.sh, "rm -r /boot")
    guest.sh(f"mkdir -p {boot}/overlays; echo '#dtoverlay=lcdterm' > {boot}/config.txt")
    diagnose(guest, "no overlay", "lcdterm-setup overlay")
    guest.sh(f"echo dtoverlay=lcdterm-i2c,addr=0x3f >> {boot}/config.txt")
    diagnose(guest, "no overlay", f"{boot}/overlays/lcdterm-i2c.dtbo, which is missing")
    guest.sh(f"touch {boot}/overlays/lcdterm-i2c.dtbo")
    diagnose(guest, "no overlay", "so reboot")
    guest.sh(f"echo os_prefix=new/ >> {boot}/config.txt; mkdir -p {boot}/new/overlays")
    diagnose(guest, "no overlay", "so reboot")
    guest.sh(f"touch {boot}/new/overlays/README")
    diagnose(guest, "no overlay", f"{boot}/new/overlays/lcdterm-i2c.dtbo, which is missing")
    guest.sh(f"echo dtoverlay=lcdterm-12c > {boot}/config.txt")
    diagnose(guest, "no overlay", "no overlay of that name")
    guest.sh(f"echo dtoverlay=lcdterm,pin_rs=21 > {boot}/config.txt")
    diagnose(guest, "are both GPIO 21", "Mend config.txt")


def behind(guest, rival, wiring):
    """The display, after another device that has had its pick."""
    return guest.overlay(compile_overlay(
        wiring.source().replace("\ndisplay0 {", f"\nrival {{ {rival} }};\ndisplay0 {{")))


@pytest.mark.parametrize("lcdctl", ["lcdctl1", "lcdctl2"])
def test_pin_taken(guest, lcdctl):
    led = 'compatible = "gpio-leds"; led { label = "porch"; gpios = <&sim0 6 0>; };'
    with behind(guest, led, Wiring()):
        diagnose(guest, 'GPIO 6, of data-gpios, is taken by "porch"', command=f"{lcdctl} doctor")


def test_pwm_taken(guest):
    led = 'compatible = "pwm-leds"; fan { label = "fan"; pwms = <&sim0 1 1000 0>; ' \
          'max-brightness = <1>; };'
    with behind(guest, led, Wiring(pwm=True)):
        diagnose(guest, 'PWM channel 1 is taken by "')


def test_one_pin_twice(guest):
    with guest.overlay(overlay(Wiring(node={"rs-gpios": "<&sim0 4 0>"}))):
        diagnose(guest, "has not taken display0", "data-gpios: no line", "one pin twice")


def test_expander_missing(guest):
    with guest.overlay(overlay(Backpack(board="adafruit", through_gpio=True))):
        diagnose(guest, "the controller of enable-gpios has not appeared")


def test_impossible_node(guest):
    with guest.overlay(overlay(Wiring(node={"display-width-chars": 41}))):
        diagnose(guest, "has not taken display0", "It logged: ", "display-width-chars")


@pytest.mark.parametrize("address, remedy", [(0x3f, "addr=0x3f"), (0x50, "check power")])
def test_nothing_at_the_address(guest, address, remedy):
    with guest.overlay(overlay(Backpack(sim={"i2c-address": address}))):
        diagnose(guest, "nothing answers on i2c-0 at 0x27", remedy)
        guest.sh("rm /dev/i2c-0")
        diagnose(guest, "has not taken 0-0027", "modprobe i2c-dev", "at 0x27; try 0x3f")


def test_unreachable(guest, attach):
    lcd = attach(Backpack())
    lcd.control("unplug 1")
    lcd.write("x")
    guest.sleep(100)
    diagnose(guest, "/dev/lcd0 is unreachable")


def test_a_file_in_place_of_the_node(guest, attach, cleanup):
    guest.sh("echo early > /dev/lcd0")
    cleanup.callback(guest.sh, "rm /dev/lcd0")
    attach()
    diagnose(guest, "/dev/lcd0 is not the display's device node")


def test_permissions(guest, attach, cleanup):
    lcd = attach()
    cleanup.callback(guest.sh, "rm /etc/passwd /etc/group")
    guest.sh("echo pi:x:1000:1000::/:/bin/sh > /etc/passwd; echo lcdterm:x:900: > /etc/group")
    diagnose(guest, "may not write to /dev/lcd0", "udev rule has not run", command=AS_PI)
    guest.sh(f"for f in /dev/lcd0 {lcd.sysfs}/cursor; do chgrp 900 $f; chmod g+rw $f; done")
    diagnose(guest, "may not write", "usermod -aG lcdterm pi", command=AS_PI)
    diagnose(guest, "may not write", "Log in again",
             command=f"(sleep 1; echo lcdterm:x:900:pi > /etc/group) & "
                     f"{AS_PI.replace('/usr', 'sleep 2; /usr')}")
    guest.sh(AS_PI)


@pytest.mark.parametrize("attribute, value, problem", [
    ("contrast", 20, "too faint"), ("backlight", 0, "backlight of /dev/lcd0 is off"),
    ("display", "off", "turned off")])
def test_settings_that_hide_the_text(guest, attach, attribute, value, problem):
    lcd = attach(pwm=True)
    lcd.set(attribute, value)
    guest.sh(re.search("lcdctl .*", diagnose(guest, problem))[0])
    guest.sh("lcdctl doctor")
