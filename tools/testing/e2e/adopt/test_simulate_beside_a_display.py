# SPDX-License-Identifier: GPL-2.0
"""lcdctl simulate on a computer that has a real display and bus, which it must leave alone."""

import pytest

from harness import build
from harness.wiring import Backpack

pytestmark = pytest.mark.nothing_to_sanitise

EVERY_WAY = """set -e
echo text > /dev/lcd0; echo tty > /dev/ttyLCD0; echo old > /dev/lcd; cd /dev; echo here > lcd0
echo 0 > /sys/class/misc/lcd0/backlight; echo 0 > /sys/class/leds/lcd0::backlight/brightness
echo both > {real}/cursor || :; echo {device} > /sys/bus/i2c/drivers/lcdterm/unbind || :
lcdctl release || :; lcdctl notify Hello; i2cdetect -y {bus} > /tmp/scan
i2cset -f -y {bus} 0x27 0xff
python3 -c 'import gpiod; print(gpiod.Chip("gpiochip0").get_line(4).offset())' > /tmp/line
"""


@pytest.fixture(scope="module")
def dynamic(system):
    """The guest's own lcdctl is linked statically, and so cannot be simulated."""
    out = build.BUILD / f"lcdctl-dynamic-{system.arch.debian}"
    build.cross_build(build.TOP, out, system.arch, 2, "-s")
    return (out / "lcdctl").read_bytes()


def test_the_real_display_and_bus_are_never_touched(attach, guest, dynamic, cleanup):
    lcd = attach(Backpack())
    lcd.set("heal_interval_ms", 0)
    before = lcd.show("real")
    for start in range(0, len(dynamic), 1 << 19):
        guest.put("/tmp/part", dynamic[start:start + (1 << 19)], create=True)
        guest.sh("cat /tmp/part >> /usr/local/bin/dynamic")
    cleanup.callback(guest.sh, "rm /usr/local/bin/dynamic /tmp/part")
    guest.sh("chmod +x /usr/local/bin/dynamic")
    simulate = f"dynamic simulate --bus {lcd.adapter} --"
    if system_is_32_bit := guest.system.arch.debian == "armhf":
        assert guest.run(f"{simulate} true") == (1, "dynamic: simulate needs a 64-bit system\n")

    if not system_is_32_bit:
        guest.put("/tmp/ways", create=True, data=EVERY_WAY.format(
            real=guest.sh(f"realpath {lcd.sysfs}").strip(), device=lcd.device, bus=lcd.adapter))
        guest.sh(f"{simulate} bash /tmp/ways")
        assert guest.get("/tmp/scan").split().count("27") == 1 and guest.get("/tmp/line") == "4\n"

        code, said = guest.run(f"{simulate} busybox sh -c 'echo static > /dev/lcd0'")
        assert code == 126 and "is linked statically, so it would leave the simulation" in said
        code, said = guest.run("lcdctl simulate -- lcdctl print static")
        assert code == 1 and "needs a dynamically linked lcdctl" in said

    after = lcd.sync()
    assert (after.text, after.transfers, after.wire_ns) == (
        ["real", ""], before.transfers, before.wire_ns)
    assert (lcd.get("backlight"), lcd.get("cursor")) == ("100", "off")
