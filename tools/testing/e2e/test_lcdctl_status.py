# SPDX-License-Identifier: GPL-2.0
"""lcdctl status. This guest has no network; test-install covers the address."""

import re
import signal

import pytest

pytestmark = pytest.mark.nothing_to_sanitise

# A stand-in for /sys/class, with the display and a thermometer.
WARM = """rm -rf /tmp/class; mkdir -p /tmp/class/thermal/thermal_zone0
cp -a /sys/class/misc /tmp/class
echo 47650 >/tmp/class/thermal/thermal_zone0/temp
mount --bind /tmp/class /sys/class
lcdctl status; status=$?
umount /sys/class; exit $status"""


@pytest.mark.parametrize("panel, rows", [
    ("20x4", "kitchen/no network/48°C/load N"), ("16x2", "kitchen/no network 48°C"),
    ("40x2", "kitchen/no network 48°C load N"), ("16x1", "kitchen 48°C"),
    ("nhd-0208bz", "kitchen/offline")])
def test_what_fits(attach, panel, rows):
    lcd = attach(panel)
    lcd.guest.sh(f"hostname kitchen.example.org; {WARM}")
    assert re.sub(r"\d+\.\d\d", "N", "/".join(lcd.read())) == rows


def test_watch_follows_a_change(attach):
    lcd = attach("20x4")
    guest = lcd.guest
    guest.sh("hostname a-name-that-is-longer-than-a-row")
    pid = guest.spawn("exec lcdctl status --watch")
    guest.sleep(500)
    assert lcd.state().text[:2] == ["a-name-that-is-longe", "no network"]
    guest.sh("hostname pi; sleep 2")
    assert re.fullmatch(r"pi/no network/load \d+\.\d\d/", "/".join(lcd.read()))
    guest.call("kill", pid, signal.SIGTERM)
    assert guest.wait(pid) == -signal.SIGTERM
