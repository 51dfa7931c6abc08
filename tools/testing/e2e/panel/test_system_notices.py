# SPDX-License-Identifier: GPL-2.0
"""lcdctl system, with a script in place of systemctl. test-install has the real systemd."""

import signal
from itertools import groupby

import pytest

from front import shows
from patience import eventually

pytestmark = pytest.mark.nothing_to_sanitise

SYSTEMCTL = """#!/bin/sh
cd /tmp/systemd
case $1 in
is-system-running) cat state ;;
list-units) sed 's/$/ loaded failed failed Its description/' failed ;;
list-jobs) for unit; do grep -qxFe "$unit" jobs && echo "7 $unit start waiting"; done ;;
esac
"""
ADDRESS = ["pi", "no network"]


def tell(lcd, state, failed="", jobs=""):
    for name, text in ("failed", failed), ("jobs", jobs), ("state", state):
        lcd.guest.put(f"/tmp/systemd/{name}", "".join(f"{line}\n" for line in text.split()),
                      create=True)


@pytest.fixture
def start(front, guest):
    """start(state) runs what the status unit and the system unit do."""
    def run(state, **options):
        lcd = front("", **options)
        guest.sh("hostname pi; rm -rf /tmp/systemd; mkdir /tmp/systemd")
        guest.put("/tmp/systemd/systemctl", SYSTEMCTL, create=True)
        tell(lcd, state)
        guest.spawn("exec lcdctl status --watch")
        shows(lcd, *ADDRESS)
        pid = guest.spawn("PATH=/tmp/systemd:$PATH exec lcdctl system 2>/tmp/systemd/said")
        guest.sleep(1000)
        return lcd, pid

    return run


def in_view(lcd, seconds):
    seen = []
    for _ in range(2 * seconds):
        seen.append(lcd.read())
        lcd.guest.sleep(500)
    return [rows for rows, _ in groupby(seen)]


def stop(lcd, pid):
    lcd.guest.call("kill", pid, signal.SIGTERM)
    assert (lcd.guest.wait(pid), lcd.guest.get("/tmp/systemd/said")) == (0, "")
    lcd.guest.sh("killall lcdctl")
    lcd.guest.sleep(200)
    return lcd.state()


def test_starting_leaves_the_address_in_view(start):
    lcd, _ = start("starting")
    assert in_view(lcd, 8) == [["Starting", ADDRESS[1]]]
    tell(lcd, "running")
    shows(lcd, *ADDRESS)
    assert in_view(lcd, 8) == [ADDRESS]


def test_failed_units_take_turns_with_the_address(start):
    lcd, _ = start("running")
    tell(lcd, "degraded", "ssh.service a-rather-long-name@1.service")
    shows(lcd, "Failed:", "ssh.service", within_ms=8000)
    assert in_view(lcd, 26)[:6] == [
        ["Failed:", "ssh.service"], ADDRESS, ["Failed:", "a-rather-long-na"], ["me@1.service", ""],
        ADDRESS, ["Failed:", "ssh.service"]]
    tell(lcd, "running")
    lcd.guest.sleep(7000)
    assert in_view(lcd, 12) == [ADDRESS]


def test_a_program_s_text_is_not_covered(start):
    lcd, _ = start("starting")
    lcd.show("\fmine")
    tell(lcd, "degraded", "ssh.service")
    assert in_view(lcd, 12) == [["mine", ""]]


@pytest.mark.parametrize("job, text", [
    ("poweroff.target", "Shutting down"), ("halt.target", "Shutting down"),
    ("reboot.target", "Restarting"), ("kexec.target", "Restarting"), ("", "mine")])
def test_its_last_words_outlast_it(start, job, text):
    lcd, pid = start("running")
    lcd.show("\fmine\n" + "also mine" * bool(job))
    tell(lcd, "stopping" if job else "running", jobs=job)
    assert stop(lcd, pid).text == [text, ""]


@pytest.mark.parametrize("written, text", [("\fmine", "mine"), ("", "Shutting down")])
def test_a_text_that_is_to_be_retained_stays(start, written, text):
    lcd, pid = start("running", node={"retain-state-shutdown": True})
    lcd.show(written)
    tell(lcd, "stopping", jobs="poweroff.target")
    assert stop(lcd, pid).text == [text, ""]


def test_a_dark_idle_panel_wakes_for_a_shutdown(start):
    lcd, pid = start("running", node={"idle-timeout-ms": 2000})
    eventually(lcd, lambda: lcd.state().light, 0)
    tell(lcd, "stopping", jobs="poweroff.target")
    assert stop(lcd, pid).light == 100


def test_the_display_may_come_back(start):
    lcd, _ = start("starting")
    lcd.unbind()
    lcd.guest.sleep(4000)
    lcd.bind()
    shows(lcd, "Starting", ADDRESS[1], within_ms=8000)


def test_with_no_systemd(lcd):
    code, said = lcd.guest.run("lcdctl system")
    assert (code, "systemd does not answer" in said, lcd.read()) == (1, True, ["beneath", "it all"])
