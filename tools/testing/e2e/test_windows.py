# SPDX-License-Identifier: GPL-2.0
"""Windows, as programs use them."""

import errno
import os
import signal
import struct
import termios
from contextlib import ExitStack

import pytest

from harness.display import Display
from harness.guest import Guest
from harness.wiring import Wiring, overlay

HEART, BELL = "000a1f1f1f0e0400", "040e0e0e1f000400"


def size_of(guest, fd):
    return struct.unpack("<2H", guest.call("ioctl", fd, termios.TIOCGWINSZ, b"", out=4).data)


def test_what_was_beneath_comes_back_up_to_date(lcd):
    lcd.write("12:00:00\nMonday")
    with lcd.guest.open(lcd.node) as fd:
        lcd.guest.write(fd, "\x1b[=1;4;1;7wpop")
        lcd.write("\x1b[H12:00:59")
        assert lcd.sync().text == lcd.read() == ["12:pop", "Monday"]
    lcd.guest.sleep(10)
    assert lcd.state().text == lcd.read() == ["12:00:59", "Monday"]


@pytest.mark.parametrize("place, size", [("", (2, 16)), ("2;5", (1, 12)), ("1;3;2;4", (2, 4)),
                                         ("2;10;9;99", (1, 7)), ("99999;99999", (1, 1))])
def test_size(lcd, place, size):
    guest = lcd.guest
    with guest.open(lcd.node) as fd, guest.open(lcd.node) as other:
        guest.write(fd, f"\x1b[={place}w")
        assert (size_of(guest, fd), size_of(guest, other)) == (size, (2, 16))
        guest.write(fd, "\x1b[=0w")
        assert size_of(guest, fd) == (2, 16)
        assert lcd.sync().text == ["lcd0 16x2", ""]


def test_position_and_text_in_separate_writes(lcd):
    guest = lcd.guest
    with guest.open(lcd.node) as first, guest.open(lcd.node) as second:
        for fd, text in [(first, "\x1b[=1;1;1w"), (second, "\x1b[=2;1;1w"), (first, "\x1b[1;3H"),
                         (second, "\x1b[H"), (second, "lower\n"), (first, "upper\n")]:
            guest.write(fd, text)
        assert lcd.sync().text == ["  upper", "lower"]


def test_a_file_that_is_confined_keeps_its_window(lcd):
    guest = lcd.guest
    lcd.write("beneath\nit all")
    with guest.open(lcd.node) as fd:
        guest.write(fd, "\x1b[=!w\x1b[=1;1;1;1w\x1b[=1!w\x1b[=2;4;1;5w\x1b[=!w")
        for escape in "\x1b[=0w", "\x1b[=w", "\x1bc\x1b[=0w", "\x1b[=!w\x1b[=1;1w":
            guest.write(fd, f"{escape}\fin")
            assert (lcd.sync().text, size_of(guest, fd)) == (["beneath", "it in"], (1, 5))
    assert lcd.sync().text == ["beneath", "it all"]


def test_a_killed_program_leaves_nothing(lcd):
    before = lcd.show(f"\x1b[LG1{HEART};\x01 café")
    pid = lcd.guest.spawn(rf"exec >/dev/lcd0; printf '\e[=2w\e[?25h\e[?7l\e[LG1{BELL};\1'; "
                          "exec sleep 99")
    lcd.guest.sleep(500)
    during = lcd.sync()
    assert ([row[0].hex() for row in during.cells], during.cursors) == (
        [HEART, BELL], [(1, 1, "underline")])
    assert [lcd.get(name) for name in ("cursor", "overflow", "position")] == ["off", "wrap", "1 7"]
    lcd.guest.call("kill", pid, signal.SIGKILL)
    lcd.guest.wait(pid)
    lcd.guest.sleep(20)
    assert (lcd.state().cells, lcd.state().cursors) == (before.cells, [])
    assert lcd.show("0123456789ab\x01").cells[1][:3] == [*b"ab", bytes.fromhex(HEART)]


def test_one_too_many(lcd):
    guest = lcd.guest
    lcd.write("\f\nbase")
    with ExitStack() as files:
        fds = [files.enter_context(guest.open(lcd.node)) for _ in range(17)]
        for index, fd in enumerate(fds[:16]):
            guest.write(fd, f"\x1b[=1;{index + 1};1;1w{index:x}")
        # The second claim is in a later part of its write.
        for lead in "", "\x1b[m" * 1365:
            with pytest.raises(OSError) as error:
                guest.write(fds[16], f"{lead}\x1b[=wlost")
            assert error.value.errno == errno.ENOSPC
            assert lcd.sync().text == ["0123456789abcdef", "base"]
        guest.write(fds[0], "\x1b[=0w")
        guest.write(fds[16], "\x1b[=2;5w!")
        assert lcd.sync().text == [" 123456789abcdef", "base!"]


def test_no_memory_for_one(lcd):
    guest = lcd.guest
    guest.sh("cd /sys/kernel/debug/failslab; echo N >ignore-gfp-wait; echo 0 >verbose")
    with guest.open(lcd.node) as fd, guest.open("/proc/self/fail-nth", os.O_RDWR) as nth:
        guest.write(nth, "1")
        with pytest.raises(OSError) as error:
            guest.write(fd, "\x1b[=wlost")
        assert (error.value.errno, lcd.sync().text) == (errno.ENOMEM, ["lcd0 16x2", ""])


def test_the_other_nodes_write_beneath(lcd):
    with lcd.guest.open(lcd.node) as fd:
        lcd.guest.write(fd, "\x1b[=1;1;2;2wab")
        lcd.guest.put("/dev/lcd", "\fmainline\n")
        lcd.guest.put("/dev/ttyLCD0", "\x1b[=wthe tty")
        assert lcd.sync().text == ["abinline", "  e tty"]


def test_the_light_is_the_display_s(attach):
    lcd = attach(pwm=True)
    lcd.set("backlight", 40)
    assert lcd.show("\x1b[=w\x1b[L-").light == 0
    assert lcd.show("\x1b[=w\x1b[L+").light == 40


def test_a_marquee_in_a_window(lcd):
    lcd.set("scroll_step_ms", 1000)
    with lcd.guest.open(lcd.node) as fd:
        lcd.guest.write(fd, "\x1b[=2;3;1;4w\x1b[?4478habcdefgh")
        lcd.guest.sleep(4500)
        assert lcd.state().text == lcd.read() == ["lcd0 16x2", "  cdef"]
        assert lcd.get("overflow") == "wrap"
    lcd.set("heal_interval_ms", 0)
    lcd.guest.sleep(2000)
    wakeups = lcd.counter("wakeups")
    lcd.guest.sleep(5000)
    assert lcd.counter("wakeups") == wakeups


def test_a_marquee_on_the_base_screen(lcd):
    lcd.write("\x1b[?4478h" + "x" * 20 + "\n" + "y" * 20)
    with lcd.guest.open(lcd.node) as fd:
        lcd.guest.write(fd, "\x1b[=2;1;1;2w\x1b[?7h")
        assert (lcd.get("overflow"), lcd.read()) == ("marquee", ["x" * 20, "  " + "y" * 14])
    lcd.write("\x1b[?4478l")
    assert lcd.get("overflow") == "wrap"


def test_a_redraw_sends_only_the_change(lcd):
    lcd.set("heal_interval_ms", 0)
    with lcd.guest.open(lcd.node) as fd:
        lcd.guest.write(fd, "\x1b[=wRPM 1000\nok")
        before = lcd.sync()
        for piece in "\f", "RPM 1001\n", "ok":
            lcd.guest.write(fd, piece)
            lcd.guest.sleep(2)
        assert lcd.sync().transfers - before.transfers == 2


STRESS = r"""
cd /sys/bus/platform/drivers/lcdterm
for n in $(seq 16); do
    while [ ! -e /tmp/stop ]; do
        {
            printf "\e[=$((n % 4 + 1));$n;2;6w\e[?4478;25h\e[LG1$n;" && echo $n >>/tmp/claims
            while printf "\1é$n, and on past the edge\n"; do usleep 100000; done
        } >/dev/lcd0 &
        usleep $((200000 + n * 20000))
        kill -9 $!
        wait
    done 2>/dev/null &
done
for n in 1 2; do
    while [ ! -e /tmp/stop ]; do
        { while [ ! -e /tmp/stop ] && echo "tty $n"; do read -r row </dev/lcd0; usleep 20000; done
          echo $n >>/tmp/hangups; } >/dev/ttyLCD0
        usleep 20000
    done 2>/dev/null &
done
renice -n -10 -p $$
failed=0
for cycle in $(seq 60); do
    echo 10 >/sys/class/misc/lcd0/scroll_step_ms
    usleep $((cycle % 7 * 100000))
    echo display0 >unbind && echo display0 >bind || failed=1
done
touch /tmp/stop
wait
# A killed shell's usleep still has the file open, and with it the window and the module.
until [ "$(cat /sys/module/lcdterm/refcnt)" = 0 ]; do usleep 20000; done
exit $failed
"""


def test_sixteen_are_killed_during_unbinds_with_the_tty_open(system):
    wiring = Wiring("20x4")
    with Guest(system, overlays=[overlay(wiring)], cpus=2, counted=False) as guest:
        guest.timeout = 900
        guest.load("lcdsim", "lcdterm")
        guest.sh("mount -o remount,ro /dev")
        guest.sh(STRESS)
        claims, hangups = (guest.get(f"/tmp/{name}").split() for name in ("claims", "hangups"))
        print(f"{len(claims)} windows, {len(hangups)} hang-ups")
        assert len(set(claims)) == 16 and len(claims) > 100 and len(hangups) > 30
        assert Display(guest, wiring).show("\x1bcsound").text == ["sound", "", "", ""]
        guest.sh("rmmod lcdterm")
