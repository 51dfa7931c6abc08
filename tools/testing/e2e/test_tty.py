# SPDX-License-Identifier: GPL-2.0
"""/dev/ttyLCDN."""

import errno
import os
import signal

import pytest

TTY = "/dev/ttyLCD0"
FLAGS = os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK


def test_each_display_has_one_of_its_size(attach):
    first, second = attach("16x2"), attach("40x4")
    guest = first.guest
    assert guest.sh("stty size </dev/ttyLCD0; stty size </dev/ttyLCD1") == "2 16\n4 40\n"
    guest.sh("echo one >/dev/ttyLCD0; printf 'two\\n\\tcafé\\n' >/dev/ttyLCD1")
    assert (first.read(), second.read()) == (["one", ""], ["two", "        café", "", ""])


def test_it_is_the_same_screen(lcd):
    lcd.write("a")
    lcd.guest.sh(f"printf 0123456789abcde\\\\nb >{TTY}")
    assert lcd.show("c").text == ["a0123456789abcde", "bc"]


def test_stty(lcd):
    guest = lcd.guest
    guest.sh(f"exec <{TTY} >{TTY}; stty raw; echo a; stty sane rows 2; echo b; test -t 1")
    assert lcd.sync().text == ["a", "b"]
    assert "Invalid argument" in guest.run(f"stty -F {TTY} cols 80")[1]
    assert guest.sh(f"stty size <{TTY}") == "2 16\n"


def test_it_has_no_input(lcd):
    with lcd.guest.open(TTY, FLAGS) as fd, pytest.raises(BlockingIOError):
        lcd.guest.write(fd, "\x1b[6n\x1b[c")
        lcd.guest.read(fd)


def test_a_buffered_pipeline(lcd):
    guest = lcd.guest
    guest.put("/tmp/log", "", create=True)
    pid = guest.spawn(f"timeout 9 tail -f /tmp/log | grep x >{TTY}")
    for line, rows in [("x1", ["x1", ""]), ("y", ["x1", ""]), ("x2", ["x1", "x2"])]:
        guest.sh(f"echo {line} >>/tmp/log; sleep 2")
        assert lcd.state().text == rows
    guest.wait(pid)


def test_the_last_close_ends_the_stream(lcd):
    for text in b"caf\xe9", b"\x1b%@\x1b[", "é".encode():
        lcd.guest.put(TTY, text)
    assert lcd.read() == ["caféé", ""]


def test_a_long_write(lcd):
    with lcd.guest.open(TTY, FLAGS) as fd:
        text = "".join(f"é {number}\n" for number in range(2000)).encode()
        assert lcd.guest.write(fd, text).result == len(text)
        assert lcd.read() == ["é 1998", "é 1999"]


def test_unbinding_hangs_it_up(lcd):
    guest = lcd.guest
    leader = guest.spawn(f"exec setsid -c sleep 99 <>{TTY}")
    guest.sleep(500)
    with guest.open(TTY, FLAGS) as fd:
        lcd.unbind()
        assert guest.wait(leader) == -signal.SIGHUP
        assert not guest.exists(TTY) and guest.read(fd) == b""
        lcd.bind()
        with pytest.raises(OSError) as error:
            guest.write(fd, "old")
        assert error.value.errno == errno.EIO
        assert guest.run("rmmod lcdterm")[0]
        guest.put(TTY, "new")
    assert lcd.sync().text == ["new", ""]
