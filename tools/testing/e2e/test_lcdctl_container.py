# SPDX-License-Identifier: GPL-2.0
"""lcdctl in a root that has a display's node, but no /sys."""

import signal
import termios

import pytest

from harness.other_terminal import other_terminal
from patience import eventually

pytestmark = pytest.mark.nothing_to_sanitise

ROOT = "/tmp/container"
INSIDE = f"chroot {ROOT} /lcdctl"


@pytest.fixture(params=["with /proc", "without /proc"])
def lcd(lcd, cleanup, request):
    guest = lcd.guest
    cleanup.callback(guest.sh, f"umount {ROOT}/proc; umount {ROOT}/dev/pts && rm -r {ROOT}")
    guest.sh(f"""mkdir -p {ROOT}/dev/pts {ROOT}/proc && cd {ROOT} &&
                 cp /usr/local/bin/lcdctl /bin/busybox . &&
                 cp -a /dev/lcd0 /dev/null /dev/ptmx dev && mount --bind /dev/pts dev/pts""")
    if request.param == "with /proc":
        guest.sh(f"mount -t proc proc {ROOT}/proc")
    return lcd


@pytest.mark.parametrize("arguments, rows", [
    ("-d /dev/lcd0 print hi", ["hi", ""]), ("-d 0 print hi", ["hi", ""]), ("print hi", ["hi", ""]),
    ("print 0123456789abcdefXYZ", ["0123456789abcdef", "XYZ"]), ("clear", ["", ""]),
    ("print --row 2 --right hi", ["old", "hi".rjust(16)]), ("bar 50", ["█" * 8, ""]),
    ("big 1", ["⠛█", "▃█▃"]), ("glyph 0 <<E\n#\nE", ["old", ""]), ("status", ["pi", "no network"]),
    ("notify --wait --for 0.1 hi", ["old", ""]), ("run /busybox true", ["old", ""])])
def test_what_needs_only_the_node_works(lcd, arguments, rows):
    lcd.write("old")
    assert lcd.guest.sh(f"hostname pi; {INSIDE} {arguments}") == ""
    assert lcd.read() == rows


def test_show_notify_and_serve(lcd):
    guest = lcd.guest
    guest.sh(f"{INSIDE} notify --for 2 Door open 7>&1 | cat")
    assert "│Door open       │" in guest.sh(f"{INSIDE} show")
    pid = guest.spawn(f"exec {INSIDE} serve --link /port >/dev/null")
    guest.sh(f"sleep 3; printf 'served\\376\\231\\200' >$(readlink {ROOT}/port)")
    eventually(lcd, lcd.read, ["served", ""])
    guest.call("kill", pid, signal.SIGTERM)
    assert guest.wait(pid) == 0


def test_the_rest_says_what_it_lacks(lcd):
    for arguments, status in [("get", 1), ("get cursor", 1), ("set cursor on", 1), ("list", 0)]:
        code, output = lcd.guest.run(f"{INSIDE} {arguments}")
        assert (code, "/sys, which is not mounted" in output) == (status, True)


def test_strangers_are_refused(lcd):
    """Each has a display's name. A tty even has a size, and /dev/lcd is the driver's own."""
    guest = lcd.guest
    with other_terminal(guest) as (master, path):
        for stranger in ["echo mine >lcd0", "mkfifo lcd0", "mkdir lcd0", f"ln -s {path} lcd0",
                         *(f"cp -a /dev/{node} lcd0" for node in ["null", "ttyLCD0", "lcd"])]:
            guest.sh(f"cd {ROOT}/dev; rm -r lcd0; {stranger}")
            for command in [f"{INSIDE} print x", f"{INSIDE} -d /dev/lcd0 run /busybox echo x",
                            f"{INSIDE} show", f"lcdctl -d {ROOT}/dev/lcd0 print x"]:
                code, output = guest.run(command)
                assert (code, "is not a display" in output) == (1, True), (stranger, command)
            if "mine" in stranger:
                assert guest.get(f"{ROOT}/dev/lcd0") == "mine\n"
        assert guest.call("ioctl", master, termios.FIONREAD, b"", out=4).data == bytes(4)
    assert lcd.sync().text == ["lcd0 16x2", ""]


def test_a_device_that_the_kernel_calls_something_else_is_refused(lcd):
    """This guest has no other misc device with a dynamic number, so /proc/misc is made up."""
    lcd.guest.sh(f"umount {ROOT}/proc; sed s/lcd0/vchiq/ /proc/misc >{ROOT}/proc/misc")
    code, output = lcd.guest.run(f"{INSIDE} print x")
    assert (code, "is not a display" in output, lcd.read()) == (1, True, ["lcd0 16x2", ""])


def test_a_node_under_another_display_s_name(guest, attach):
    first, second = attach("16x2"), attach("20x4")
    guest.sh("cp -a /dev/lcd1 /tmp/lcd0; lcdctl -d /tmp/lcd0 print --row 4 hi")
    assert guest.sh("lcdctl -d /tmp/lcd0 get geometry; rm /tmp/lcd0") == "20x4\n"
    assert (first.read(), second.read()) == (["lcd0 16x2", ""], ["", "", "", "hi"])


def test_a_file_in_the_node_s_place_is_not_written_to(attach):
    lcd = attach()
    lcd.guest.sh("mv /dev/lcd0 /dev/kept; echo mine >/dev/lcd0")
    code, output = lcd.guest.run("lcdctl print x")
    left = lcd.guest.sh("cat /dev/lcd0; lcdctl get geometry; mv /dev/kept /dev/lcd0")
    assert (code, "doctor" in output, left) == (1, True, "mine\n16x2\n")
