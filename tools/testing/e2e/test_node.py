# SPDX-License-Identifier: GPL-2.0
"""The calls on /dev/lcdN."""

import errno
import os
import random
import struct
import termios

import pytest


def test_echo(lcd):
    assert lcd.state().text == ["lcd0 16x2", ""]
    lcd.guest.sh("echo Hello > /dev/lcd0; echo world > /dev/lcd0; sleep 0.2")
    state = lcd.state()
    assert (state.text, state.cursors, state.light) == (["Hello", "world"], [], 100)


@pytest.mark.parametrize("message, rows", [("Booting\\nplease wait", ["Booting", "please wait"]),
                                           ("", ["", ""])])
def test_boot_message(attach, message, rows):
    lcd = attach(node={"boot-message": message})
    assert lcd.state().text == rows
    assert lcd.show("up").text == ["up", ""]


def test_opening_changes_nothing(lcd):
    before = lcd.state()
    lcd.write()
    lcd.write("")
    after = lcd.sync()
    assert (after.text, after.transfers) == (before.text, before.transfers)


def test_write_does_not_wait_but_fsync_and_o_sync_do(attach):
    """The slowest panel needs 75 ms for this text, far longer than a reading takes."""
    lcd = attach("20x4", sim={"oscillator-hz": 10000}, node={"oscillator-hz": 10000})
    rows = ["0123456789abcdef"] * 4
    lcd.write("\n".join(rows))
    assert lcd.state().text != rows
    assert lcd.sync().text == rows
    with lcd.guest.open(lcd.node, os.O_WRONLY | os.O_SYNC) as fd:
        lcd.guest.write(fd, "\fsynchronous")
        assert lcd.state().text == ["synchronous", "", "", ""]


def test_read(lcd):
    lcd.write("one\n two")
    assert lcd.guest.sh("cat /dev/lcd0") == "one".ljust(16) + "\n" + " two".ljust(16) + "\n"
    with lcd.guest.open(lcd.node, os.O_RDWR) as fd:
        assert [lcd.guest.read(fd, 2) for _ in range(2)] == [b"on", b"e "]
        lcd.guest.write(fd, "\fnew")
        lcd.guest.call("lseek", fd, 0, os.SEEK_SET)
        assert lcd.guest.read(fd).startswith(b"new ")
        assert lcd.guest.read(fd) == b""


@pytest.mark.parametrize("node", ["/dev/lcd0", "/dev/lcd"])
def test_appending(lcd, node):
    guest = lcd.guest
    lcd.write("\fone\n")
    with guest.open(node, os.O_RDWR | os.O_APPEND | os.O_CREAT) as fd:
        guest.call("lseek", fd, 0, os.SEEK_END)
        guest.write(fd, "two")
        assert guest.read(fd).split() == [b"one", b"two"]
    assert lcd.sync().text == guest.sh(f"cat {node}").split() == ["one", "two"]


def test_ioctl(attach):
    lcd = attach("20x4")
    with lcd.guest.open(lcd.node) as fd:
        size = lcd.guest.call("ioctl", fd, termios.TIOCGWINSZ, b"", out=8).data
        assert struct.unpack("<4H", size)[:2] == (4, 20)
        for request, address, code in [(termios.TCGETS, b"", errno.ENOTTY),
                                       (termios.TIOCGWINSZ, 8, errno.EFAULT)]:
            with pytest.raises(OSError) as error:
                lcd.guest.call("ioctl", fd, request, address)
            assert error.value.errno == code


def test_each_file_has_its_own_parser(lcd):
    guest = lcd.guest
    with guest.open(lcd.node) as first, guest.open(lcd.node) as second:
        guest.write(first, "\x1b[2;")
        guest.write(second, "5H")
        guest.write(first, "3Hx")
    assert lcd.sync().text == ["5H", "  x"]


def test_two_processes_hold_it_open(lcd):
    lcd.guest.sh("""
        (exec > /dev/lcd0; printf a; sleep 1; printf c) &
        (exec > /dev/lcd0; sleep 0.5; printf b; sleep 1; printf d) &
        wait""")
    assert lcd.sync().text[0] == "abcd"


def test_every_call_fails_after_unbind(lcd):
    guest = lcd.guest
    with guest.open(lcd.node, os.O_RDWR) as fd:
        lcd.unbind()
        assert not guest.exists(lcd.node)
        for call in (lambda: guest.write(fd, "x"), lambda: guest.read(fd),
                     lambda: guest.call("fsync", fd),
                     lambda: guest.call("ioctl", fd, termios.TIOCGWINSZ, b"")):
            with pytest.raises(OSError) as error:
                call()
            assert error.value.errno == errno.ENODEV


def test_random_bytes_do_no_harm(lcd):
    noise = random.Random(1)
    for _ in range(20):
        lcd.show(b" " + noise.randbytes(5000))
    assert lcd.show("\x1bcfine").text == ["fine", ""]
