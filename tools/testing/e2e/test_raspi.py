# SPDX-License-Identifier: GPL-2.0
"""The overlay on QEMU's Raspberry Pi 2 or 3, with the kernel's own tree for it."""

import re

from harness.build import TOP
from harness.guest import Guest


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
