# SPDX-License-Identifier: GPL-2.0
"""The udev rules on a display's keys, applied by Debian's udev."""

import pytest

from harness import build
from harness.boards import Board
from harness.guest import Guest
from harness.wiring import Wiring

GROUP = 777
# What Raspberry Pi OS's 99-com.rules does to every input device.
LATER_RULE = 'SUBSYSTEM=="input", GROUP="input", MODE="0660"\n'


@pytest.fixture(scope="session")
def boot_guest(system):
    return lambda: Guest(build.with_packages(system, ["udev"]))


@pytest.mark.parametrize("wiring, devices", [
    (Wiring(keys=("enter",), knob=True), 2), (Board(product="plate", knob=True), 2)],
    ids=["gpio", "plate"])
def test_the_group_may_read_a_displays_keys(attach, wiring, devices):
    lcd = attach(wiring)
    guest = lcd.guest
    guest.sh(f"printf 'lcdterm:x:{GROUP}:\\ninput:x:778:\\n' >/etc/group\n"
             f"echo user:x:1000:{GROUP}::/:/bin/sh >/etc/passwd; mkdir -p /etc/udev/rules.d")
    guest.put("/etc/udev/rules.d/60-lcdterm.rules",
              (build.TOP / "packaging/lcdterm.rules").read_text(), create=True)
    guest.put("/etc/udev/rules.d/99-com.rules", LATER_RULE, create=True)
    key = "su user -c '/usr/local/bin/lcdctl key --timeout 0.1'"

    guest.sh(f"udevadm test --action=add {lcd.sysfs}")
    assert guest.run(key)[1].endswith("Permission denied\n")
    for event in guest.sh("ls /sys/class/input | grep event").split():
        said = guest.sh(f"udevadm test --action=add /sys/class/input/{event}")
        on_gpio = guest.get(f"/sys/class/input/{event}/device/name") != "lcd0 keys\n"
        assert ("LIBINPUT_IGNORE_DEVICE=1" in said) == on_gpio
    assert guest.sh("stat -c '%g %a' /dev/input/event*") == f"{GROUP} 660\n" * devices
    assert guest.run(key) == (124, "")
