# SPDX-License-Identifier: GPL-2.0
"""/dev/ttyLCDN."""

import errno
import os
import signal
import struct
import termios

import pytest

TTY = "/dev/ttyLCD0"
N_NULL = 27
TIOCGEXCL = 0x80045440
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


def change_the_line_discipline(guest, fd):
    with pytest.raises(OSError) as error:
        guest.call("ioctl", fd, termios.TIOCSETD, struct.pack("i", N_NULL))
    assert error.value.errno == errno.EINVAL


def write_utf16(guest, fd):
    with pytest.raises(OSError) as error:
        guest.write(fd, "text".encode("utf-16"))
    assert error.value.errno == errno.EILSEQ


VISITORS = {
    "line discipline": change_the_line_discipline,
    "UTF-16": write_utf16,
    "raw bytes": lambda guest, fd: guest.write(fd, b"\x1b%@\xdf"),
    "stopped": lambda guest, fd: guest.call("ioctl", fd, termios.TCXONC, termios.TCOOFF),
    "exclusive": lambda guest, fd: guest.call("ioctl", fd, termios.TIOCEXCL),
}


@pytest.mark.parametrize("visitor", VISITORS)
def test_a_logger_outlasts_a_visitor(lcd, visitor):
    guest = lcd.guest
    with guest.open(TTY, FLAGS) as logger:
        with guest.open(TTY, FLAGS) as fd:
            VISITORS[visitor](guest, fd)
        guest.write(logger, "\fcafé\n")
        assert lcd.read() == ["café", ""]
        assert guest.call("ioctl", logger, TIOCGEXCL, b"", out=4).data == bytes(4)


def test_raw_mode_outlasts_a_visitor(lcd):
    with lcd.guest.open(TTY, FLAGS) as fd:
        lcd.guest.write(fd, b"\x1b%@")
        lcd.guest.sh(f"stty size <{TTY}")
        lcd.guest.write(fd, b"\xc3\xa9")
        assert lcd.sync().codes[0][:2] == b"\xc3\xa9"


def test_a_session_leaders_exit_hangs_up_the_tty_and_not_the_node(lcd):
    """The tty core does that, so the manual's log goes to the node."""
    guest = lcd.guest
    with guest.open(TTY, FLAGS) as tty, guest.open(lcd.node) as node:
        guest.sh(f"setsid -c printf '\\033%%@' <>{TTY} >&0")
        with pytest.raises(OSError) as error:
            guest.write(tty, "lost")
        assert error.value.errno == errno.EIO
        guest.write(node, "café")
        guest.put(TTY, " again")
    assert lcd.read() == ["café again", ""]
