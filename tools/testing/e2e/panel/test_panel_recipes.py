# SPDX-License-Identifier: GPL-2.0
"""
The manual's three front panels, as they are written, on a knob and on a plate. Only what they
control is replaced: sudo, mpc, pinctrl and the sensor.
"""

import pytest

from appliances import LOG_CALL, MPC
from front import move, shows
from harness.manual import scripts
from patience import eventually

pytestmark = pytest.mark.nothing_to_sanitise


@pytest.fixture(params=["knob", "plate"])
def lcd(front, request):
    display = front(request.param)
    yield display
    assert not display.state().breaches


@pytest.fixture
def start(lcd, cleanup):
    """start(heading, before) runs that recipe in a home and a mount namespace of its own."""
    guest = lcd.guest

    def run(heading, before):
        script, = scripts("Documentation/panel.md", heading)
        assert len(script.splitlines()) <= 15
        guest.sh("rm -rf /tmp/home; mkdir -p /tmp/home/bin /srv; : >/tmp/home/calls")
        for name, body in ("sudo", LOG_CALL), ("pinctrl", LOG_CALL), ("mpc", MPC):
            guest.put(f"/tmp/home/bin/{name}", f"#!/bin/sh\n{body}", create=True)
        guest.put("/tmp/home/recipe", script, create=True)
        pid = guest.spawn("export HOME=/tmp/home PATH=/tmp/home/bin:$PATH; cd\n"
                          f"exec setsid unshare -m sh -c '{before}; exec bash recipe' "
                          "</dev/null >said 2>&1")
        cleanup.callback(guest.wait, pid)
        cleanup.callback(guest.call, "kill", -pid, 9)

    yield run
    assert guest.get("/tmp/home/said") == ""


def calls(lcd):
    return lcd.guest.get("/tmp/home/calls").splitlines()


def more(lcd, steps):
    move(lcd, steps if lcd.wiring.knob else -steps)


def test_a_nas(lcd, start):
    start("A NAS", "hostname nas; mount -t tmpfs -o size=400k none /srv\n"
                   "head -c 380k /dev/zero >/srv/full")
    shows(lcd, "nas", "no network")
    move(lcd, 1)
    shows(lcd, "Disk", "███████████████▏", within_ms=500)
    shows(lcd, "nas", within_ms=6000)
    move(lcd, 21)
    lcd.guest.sleep(1000)
    assert lcd.read()[0] == "Disk"

    lcd.guest.sleep(35000)
    lcd.tap("enter")
    shows(lcd, ">Restart Samba", " Shut down")
    shows(lcd, "Disk 95% full", within_ms=25000)
    lcd.tap("enter")
    shows(lcd, ">Restart Samba")
    for answer, done in (0, []), (1, ["sudo poweroff"]):
        move(lcd, 1)
        lcd.tap("enter")
        shows(lcd, "Shut down now?", ">No  Yes")
        if answer:
            move(lcd, answer)
        lcd.tap("enter")
        shows(lcd, "nas")
        assert calls(lcd) == done
        lcd.tap("enter")
        shows(lcd, ">Restart Samba")
    lcd.tap("enter")
    shows(lcd, "Restarted")
    assert calls(lcd)[1:] == ["sudo systemctl restart smbd"]


def test_a_radio(lcd, start):
    start("A radio", "mkfifo changes; echo 10 >level; echo Silence >playing")
    shows(lcd, "Silence")
    lcd.guest.sleep(300)
    more(lcd, 40)
    shows(lcd, "Volume", "██████████████▍")
    more(lcd, -20)
    shows(lcd, "Volume", "████████")
    assert lcd.guest.get("/tmp/home/level") == "50\n"

    shows(lcd, "Silence")
    lcd.tap("enter")
    shows(lcd, "Station", ">Jazz          ↓")
    move(lcd, 2)
    lcd.tap("enter")
    shows(lcd, "Rock & Roll: a t")
    shows(lcd, "a title that is", within_ms=8000)
    assert lcd.guest.get("/tmp/home/level") == "50\n"


def test_a_thermostat(lcd, start):
    sensor = "/sys/bus/w1/devices/28-0000075a"
    start("A thermostat", f"mount -t tmpfs none /sys/bus; mkdir -p {sensor}\n"
                          f"echo 20437 >reading; ln -s ~/reading {sensor}/temperature")
    shows(lcd, "20.4°C     →20°C", "▁")
    assert calls(lcd) == ["pinctrl set 23 op dl"]
    lcd.tap("enter")
    shows(lcd, "Target")
    more(lcd, 20)
    more(lcd, -17)
    lcd.tap("enter")
    shows(lcd, "20.4°C   →21.5°C")

    lcd.guest.put("/tmp/home/reading", "20938\n")
    shows(lcd, "20.9°C   →21.5°C", "▁█", within_ms=61000)
    assert calls(lcd)[-1] == "pinctrl set 23 op dh"
    lcd.tap("enter")
    shows(lcd, "Target")
    more(lcd, 2)
    lcd.tap("enter", ms=1000)
    shows(lcd, "20.9°C   →21.5°C")

    # A sensor that fails turns the heating off.
    lcd.guest.sh("rm /tmp/home/reading")
    eventually(lcd, lambda: calls(lcd)[-1], "pinctrl set 23 op dl", 61000)
    lcd.guest.sh(": >/tmp/home/said")
