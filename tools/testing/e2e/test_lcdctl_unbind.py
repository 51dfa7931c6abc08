# SPDX-License-Identifier: GPL-2.0
"""The commands that stay running, while their display goes and comes. serve has its own tests."""

import os
import re
import select
import signal
import struct

import pytest

from harness.display import Display
from harness.wiring import Wiring, overlay
from patience import eventually

# Each command, and the start of each row that it shows.
COMMANDS = {
    "status": ("lcdctl status --watch", ["pi", "no network"]),
    "print": ("lcdctl print --row 2 </tmp/feed", ["", "50"]),
    "file": ("lcdctl print --encoding utf-8 --file /tmp/feed", ["50", ""]),
    "pages": ("lcdctl print --page 99 '1\n2\n3'", ["1", "2"]),
    "bar": ("lcdctl bar - CPU </tmp/feed", ["CPU ██████ ", ""]),
    "notify": ("lcdctl notify --wait --for 99 --row 2 Door open", ["lcd0 16x2", "Door open"]),
    "rom": ("lcdctl rom </tmp/feed", ["α ｦ ﾆ", ""]),
    "run": ("lcdctl run --row 2 --col 3 -- cat </tmp/feed", ["lcd0 16x2", "  50"]),
}


@pytest.fixture
def start(lcd, cleanup):
    """start(command) runs it until the test ends. /tmp/feed has one line, and stays open."""
    guest = lcd.guest
    guest.sh("hostname pi; rm -f /tmp/feed; mkfifo /tmp/feed")
    guest.write(cleanup.enter_context(guest.open("/tmp/feed", os.O_RDWR)), "50\n")

    def spawn(command):
        pid = guest.spawn(f"exec >/tmp/printed 2>/tmp/said {command}")
        cleanup.callback(guest.wait, pid)
        cleanup.callback(guest.call, "kill", pid, signal.SIGKILL)
        return pid

    return spawn


def expect(lcd, starts):
    eventually(lcd, lambda: [row[:len(start)] if start else row.strip() for row, start in
                             zip(lcd.guest.get(lcd.node).split("\n"), starts)], starts)


def rebind(lcd, away_ms=0):
    lcd.unbind()
    lcd.guest.sleep(away_ms)
    lcd.bind()


def test_poll_reports_an_unbind(lcd):
    guest = lcd.guest

    def poll(fd, events, seconds):
        reply = guest.call("ppoll", struct.pack("<ihh", fd, events, 0), 1,
                           struct.pack(guest.system.arch.timespec, seconds, 0), 0, 0, out=8)
        return struct.unpack("<ihh", reply.data)[2]

    with guest.open(lcd.node) as fd:
        assert poll(fd, select.POLLIN | select.POLLOUT, 0) == select.POLLIN | select.POLLOUT
        pid = guest.spawn(f"sleep 2; echo {lcd.device} >{lcd.driver}/unbind")
        assert poll(fd, 0, 1) == 0
        began = guest.sleep(0)
        assert (poll(fd, 0, 99), guest.wait(pid)) == (select.POLLHUP | select.POLLERR, 0)
        assert guest.sleep(0) - began < 9e9


@pytest.mark.parametrize("name", COMMANDS)
def test_the_picture_comes_back(lcd, start, name):
    command, rows = COMMANDS[name]
    start(command)
    expect(lcd, rows)
    for away_ms in 0, 3000:
        rebind(lcd, away_ms)
        expect(lcd, rows)
    assert lcd.guest.get("/tmp/said").count("tried again") in (1, 2)


@pytest.mark.parametrize("name, rows", [("print", ["", "25"]), ("bar", ["CPU ███ ", ""]),
                                        ("run", ["lcd0 16x2", "  25"])])
def test_what_comes_meanwhile_is_shown(lcd, start, name, rows):
    start(COMMANDS[name][0])
    expect(lcd, COMMANDS[name][1])
    lcd.unbind()
    lcd.guest.sh("echo 25 >/tmp/feed; sleep 1")
    lcd.bind()
    expect(lcd, rows)


def test_a_pop_up_in_the_background_comes_back_and_ends(lcd):
    lcd.guest.sh("cd /dev; lcdctl -d ./lcd0 notify --for 4 Door open")
    rebind(lcd)
    expect(lcd, ["Door open", ""])
    expect(lcd, ["lcd0 16x2", ""])


def test_run_s_new_window_confines_the_program_too(lcd, start):
    start(COMMANDS["run"][0])
    expect(lcd, COMMANDS["run"][1])
    rebind(lcd)
    lcd.guest.put("/tmp/feed", "\x1b[=0w\fgone\n")
    expect(lcd, ["lcd0 16x2", "  gone"])


def test_run_has_a_program_redraw_what_is_too_old_to_be_kept(lcd, start):
    lcd.guest.put("/tmp/program", r"""
        trap 'printf "\e7\e[Hagain\e8"' WINCH
        echo title; printf '\e[2H%s' $(seq 10000 19999) done
        while :; do sleep 0.1; done""", create=True)
    start("lcdctl run -- sh /tmp/program </dev/null")
    eventually(lcd, lcd.read, ["title", "done9"], 60000)
    rebind(lcd)
    expect(lcd, ["again", "done9"])


def test_show_goes_on(lcd, start):
    lcd.write("\fone")
    start("lcdctl show --watch")

    def words():
        return [word for word in re.findall(r"│(\w+)", lcd.guest.get("/tmp/printed"))
                if word != "lcd0"]

    lcd.guest.sleep(500)
    eventually(lcd, words, ["one"])
    rebind(lcd, 500)
    lcd.write("\ftwo")
    eventually(lcd, words, ["one", "two"])


def test_status_outlasts_the_module_and_takes_a_new_size(guest, cleanup):
    small, large = Wiring("16x2"), Wiring("20x4")
    guest.sh("hostname pi")
    with guest.overlay(overlay(small)):
        pid = guest.spawn("exec lcdctl status --watch 2>/dev/null")
        expect(Display(guest, small), ["pi", "no network"])
    guest.sh("sleep 1; rmmod lcdterm")
    guest.load("lcdterm")
    cleanup.enter_context(guest.overlay(overlay(large)))
    expect(Display(guest, large), ["pi", "no network", "load", ""])
    guest.call("kill", pid, signal.SIGTERM)
    assert guest.wait(pid) == -signal.SIGTERM


def test_a_display_that_stays_away_is_an_error_in_the_end(lcd):
    pid = lcd.guest.spawn("(echo one; sleep 2; echo two) | lcdctl print 2>/tmp/said")
    expect(lcd, ["one", ""])
    lcd.unbind()
    assert (lcd.guest.wait(pid), "No such device" in lcd.guest.get("/tmp/said")) == (1, True)
