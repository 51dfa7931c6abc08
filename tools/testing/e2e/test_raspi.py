# SPDX-License-Identifier: GPL-2.0
"""The overlay on QEMU's Raspberry Pi 2 or 3, with the kernel's own tree for it."""

import re

from harness import firmware
from harness.architectures import ARM64
from harness.build import TOP
from harness.devicetree import flatten, unflatten
from harness.guest import Guest, device_tree
from harness.wiring import compile_overlay

KNOB = "knob_a=17,knob_b=27,key_enter=22"
AS_PI = "su pi -c '/usr/local/bin/lcdctl doctor'"


def test_binds_to_the_bcm2835(system):
    overlay = (TOP / "dts-overlays/lcdterm.dtbo").read_bytes()
    with Guest(system, overlays=[overlay], raspi=True, counted=False) as guest:
        guest.load("charlcd", "hd44780_common", "hd44780", "lcdterm")
        assert guest.sh("readlink /sys/class/misc/lcd0/device/driver").endswith("/lcdterm\n")
        # A heal would leave other levels on the lines.
        guest.put("/sys/class/misc/lcd0/heal_interval_ms", "0")
        guest.sleep(500)
        # The last nibble on the bus is the low one of "o", 0x6f.
        guest.sh("printf '\\fHellHello' | dd of=/dev/lcd0 conv=fsync")
        assert guest.sh("head -n 1 /dev/lcd0").strip() == "HellHello"
        chips = guest.get("/sys/kernel/debug/gpio").split("gpiochip")
    chip, = (chip for chip in chips if "pinctrl-bcm2835" in chip)
    # Older kernels number the lines across all chips.
    base = int(first[1]) if (first := re.search(r"GPIOs (\d+)-", chip)) else 0
    lines = re.findall(r"gpio-(\d+) +\(.*\|(\w+) *\) out (\w+)", chip)
    # The board's own LEDs are beyond the header.
    assert {int(number) - base: (name, level) for number, name, level in lines
            if int(number) - base < 28} == {
        6: ("data", "hi"), 13: ("data", "hi"), 19: ("data", "hi"), 26: ("data", "hi"),
        20: ("rs", "hi"), 21: ("enable", "lo")}


def boot(system, parameters, rival=""):
    tree = unflatten(device_tree(system, [compile_overlay(f"spare {{ }}; {rival}")], raspi=True))
    firmware.apply(tree, unflatten((TOP / "dts-overlays/lcdterm.dtbo").read_bytes()),
                   parameters.split(","))
    return Guest(system, tree=flatten(tree), raspi=True, counted=False)


def inputs(guest):
    """For each input device of a display: its node's name, and its lines in /proc."""
    devices = [dict(re.findall(r"(?m)^\w: (\w+)=(.*?) *$", block))
               for block in guest.get("/proc/bus/input/devices").split("\n\n")]
    return {device["Name"].strip('"').split(":")[-1]: device
            for device in devices if "/lcdterm/" in device.get("Sysfs", "")}


def bits(words, system):
    width = 64 if system.arch is ARM64 else 32
    return {index * width + bit for index, word in enumerate(reversed(words.split()))
            for bit in range(width) if int(word, 16) >> bit & 1}


def problems(guest, command="lcdctl doctor"):
    code, output = guest.run(command)
    found = re.findall(r"(?m)^problem: (.*)\n +(.*)", output)
    assert code == bool(found), output
    return found


def test_keys_are_input_devices_of_the_display(system):
    with boot(system, f"{KNOB},key_up=4,key_down=5,key_left=16,key_right=23,key_back=24,"
              "idle_timeout_ms=60000") as guest:
        guest.load("gpio_keys", "rotary_encoder", "lcdterm")
        assert guest.get("/sys/class/misc/lcd0/idle_timeout_ms") == "60000\n"
        devices = inputs(guest)
        events = guest.sh("cd /sys/class/misc/lcd0/device; ls -d */input/input*/event*").split()
        assert "Name=kbd" in guest.get("/proc/bus/input/handlers")
        # The handler lcd0 is the driver's, which restarts the idle timeout.
        assert [set(devices[name]["Handlers"].split()) for name in ("keys", "knob")] == [
            {"lcd0", event.split("/")[-1]} for event in events]
        assert bits(devices["keys"]["KEY"], system) == {0x160, 0x19c, 0x220, 0x221, 0x222, 0x223}
        # EV_SYN and EV_KEY with no EV_REP; EV_SYN and EV_REL; REL_DIAL.
        assert (devices["keys"]["EV"], devices["knob"]["EV"], devices["knob"]["REL"]) == (
            "3", "5", "80")
        assert len(re.findall(r"\|(key_\w+|lcdterm:knob) *\) in .*ACTIVE LOW",
                              guest.get("/sys/kernel/debug/gpio"))) == 8

        guest.sh("rmmod lcdterm")
        assert inputs(guest) == {}


def test_the_doctor_on_missing_modules_and_permissions(system):
    with boot(system, KNOB) as guest:
        guest.load("lcdterm")
        assert problems(guest) == [
            ("the module gpio_keys is not loaded, for the buttons of /dev/lcd0",
             "sudo modprobe gpio_keys"),
            ("the module rotary_encoder is not loaded, for the knob of /dev/lcd0",
             "sudo modprobe rotary_encoder")]
        guest.load("gpio_keys", "rotary_encoder")
        assert "ok:      /dev/input/event1 is the knob of /dev/lcd0" in guest.sh("lcdctl doctor")

        guest.sh("echo pi:x:1000:1000::/:/bin/sh >/etc/passwd; echo lcdterm:x:900: >/etc/group\n"
                 "chmod a+rw /dev/lcd0 /sys/class/misc/lcd0/cursor\n"
                 "chgrp 900 /dev/input/event1; chmod g+r /dev/input/event1")
        assert problems(guest, AS_PI) == [
            ("you may not read /dev/input/event0, the buttons of /dev/lcd0",
             "The udev rule has not run: sudo lcdterm-setup install"),
            ("you may not read /dev/input/event1, the knob of /dev/lcd0",
             "Join the group, and log in again: sudo usermod -aG lcdterm pi")]
        guest.sh("echo lcdterm:x:900:pi >/etc/group; chgrp 900 /dev/input/event0\n"
                 "chmod g+r /dev/input/event0")
        assert problems(guest, AS_PI) == []


def test_the_doctor_on_pins_that_are_taken(system):
    rival = """porch { compatible = "gpio-leds"; a { label = "porch"; gpios = <&gpio 22 0>; };
                                                 b { label = "shed"; gpios = <&gpio 27 0>; }; };"""
    with boot(system, f"key_up=4,{KNOB}", rival) as guest:
        guest.load("gpio_keys", "rotary_encoder", "lcdterm")
        assert [problem for problem, _ in problems(guest)] == [
            'lcdterm:keys: GPIO 22, of key-enter/gpios, is taken by "porch"',
            'lcdterm:knob: GPIO 27, of gpios, is taken by "shed"']

        guest.put("/sys/bus/platform/drivers/leds-gpio/unbind", "porch")
        assert [problem for problem, _ in problems(guest)] == [
            f"there is no input device for the {part} of /dev/lcd0" for part in ("buttons", "knob")]
        remedy = re.search("To try again: (.*)", guest.run("lcdctl doctor")[1])[1]
        guest.sh(remedy.replace("sudo ", ""))
        assert (problems(guest), set(inputs(guest))) == ([], {"keys", "knob"})


def test_half_a_knob_takes_no_pin(system):
    with boot(system, "knob_a=17,key_enter=22") as guest:
        guest.load("gpio_keys", "rotary_encoder", "lcdterm")
        assert set(inputs(guest)) == {"keys"}
        assert "knob" not in guest.get("/sys/kernel/debug/gpio")
        assert problems(guest) == [("the knob of /dev/lcd0 has only one pin",
                                    "Give both knob_a and knob_b in config.txt, and reboot.")]
