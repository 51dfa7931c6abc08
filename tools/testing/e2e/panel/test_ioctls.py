# SPDX-License-Identifier: GPL-2.0
"""The ioctls of /dev/lcdN, as Documentation/ioctls.md describes them, with no lcdctl."""

import errno
import os
import select
import struct

import pytest

TRAITS, INFO, STATE = (struct.Struct(layout) for layout in ("<QQII64s", "<88xIi4H", "<QI4x"))
LIST_SIZE = 8 + 16 * INFO.size
BACKDROP, INVISIBLE, NO_KEYS, DISMISSIBLE = 1, 2, 4, 8
NOT_YOURS = 2**64 - 1


def number(direction, index, size):
    return direction << 30 | size << 16 | 0xc7 << 8 | index


SET_TRAITS, GET_WINDOWS = number(1, 0, TRAITS.size), number(2, 1, LIST_SIZE)
GET_STATE, DISMISS, WAKE = number(2, 2, STATE.size), number(1, 3, 4), number(0, 4, 0)


@pytest.fixture
def window(lcd, cleanup):
    """window(text, ...) opens a file and a window with those traits, and returns the file."""
    def add(text, priority=0, flags=0, name=b""):
        fd = cleanup.enter_context(lcd.guest.open(lcd.node, os.O_RDWR))
        lcd.guest.call("ioctl", fd, SET_TRAITS, TRAITS.pack(0, 0, priority, flags, name))
        lcd.guest.write(fd, f"\x1b[=1;2;1;3w{text}")
        return fd

    return add


def listed(guest, fd):
    data = guest.call("ioctl", fd, GET_WINDOWS, b"", out=LIST_SIZE).data
    count, = struct.unpack_from("<I", data)
    assert not any(data[8 + count * INFO.size:])
    return [(TRAITS.unpack_from(data, at), INFO.unpack_from(data, at))
            for at in range(8, 8 + count * INFO.size, INFO.size)]


def state(guest, fd):
    return STATE.unpack(guest.call("ioctl", fd, GET_STATE, b"", out=STATE.size).data)


def error_of(guest, *arguments):
    with pytest.raises(OSError) as failure:
        guest.call(*arguments)
    return failure.value.errno


def test_the_list_keeps_nothing_behind_a_name(lcd, window):
    began = lcd.guest.sleep(0)
    (traits, info), = listed(lcd.guest, window("abc", 4, DISMISSIBLE, b"name\0secret"))
    assert began < traits[0] < lcd.guest.sleep(0)
    assert traits[1:] == (0, 4, DISMISSIBLE, b"name".ljust(64, b"\0"))
    assert info[1:] == (1, 0, 1, 1, 3)


def test_text_for_a_dismissed_window_never_reaches_the_base_screen(lcd, window):
    guest = lcd.guest
    kept, fd = window("one"), window("two", flags=DISMISSIBLE)
    guest.write(fd, b"\xc3")
    upper, lower = (struct.pack("<I", info[0]) for _, info in listed(guest, fd))
    assert error_of(guest, "ioctl", fd, DISMISS, lower) == errno.EPERM
    guest.call("ioctl", kept, DISMISS, upper)
    assert error_of(guest, "ioctl", kept, DISMISS, upper) == errno.ENOENT

    polled = guest.call("ppoll", struct.pack("<ihh", fd, select.POLLPRI, 0), 1, 0, 0, 0, out=8)
    assert struct.unpack("<ihh", polled.data)[2] == select.POLLPRI
    guest.call("ioctl", fd, SET_TRAITS, TRAITS.pack(0, 0, 0, 0, b""))
    for text in b"late", b"\x1b[=wlate":
        assert error_of(guest, "write", fd, text, len(text)) == errno.ECANCELED
    assert (state(guest, fd)[0], lcd.sync().text) == (NOT_YOURS, ["boneath", "it all"])


def test_who_has_the_keys(lcd, window, cleanup):
    def owners():
        return [name for name, fd in files.items() if state(guest, fd)[0] != NOT_YOURS]

    guest = lcd.guest
    files = {"base": cleanup.enter_context(guest.open(lcd.node))}
    files["backdrop"] = window("", 9, BACKDROP)
    assert owners() == ["base", "backdrop"]
    files["invisible"] = window("no", flags=INVISIBLE)
    since = state(guest, files["invisible"])[0]
    files["keyless"] = window("up", flags=NO_KEYS)
    assert (owners(), state(guest, files["invisible"])[0]) == (["invisible"], since)

    guest.write(files["base"], "\x1b[=w")
    assert owners() == ["base"]
    closed = guest.write(files["base"], "\x1b[=0w")
    assert closed.began_ns <= state(guest, files["invisible"])[0] <= closed.ended_ns


def test_the_checksum_follows_only_the_covered_text(lcd, window):
    fd = window("abc")
    first = state(lcd.guest, fd)[1]
    lcd.write("\x1b[HB\x1b[1;5HA\nother")
    assert state(lcd.guest, fd)[1] == first
    lcd.write("\x1b[1;4HX")
    assert state(lcd.guest, fd)[1] != first


@pytest.mark.parametrize("priority, flags, name", [(10, 0, b""), (0, 16, b""), (0, 0, b"n" * 64)])
def test_bad_traits(lcd, priority, flags, name):
    with lcd.guest.open(lcd.node) as fd:
        assert error_of(lcd.guest, "ioctl", fd, SET_TRAITS,
                        TRAITS.pack(0, 0, priority, flags, name)) == errno.EINVAL


def test_other_refusals(lcd):
    guest = lcd.guest
    with guest.open(lcd.node, os.O_RDONLY) as reader, guest.open(lcd.node) as writer:
        for command in SET_TRAITS, DISMISS, WAKE:
            assert error_of(guest, "ioctl", reader, command, bytes(TRAITS.size)) == errno.EBADF
        for command in SET_TRAITS, GET_WINDOWS, GET_STATE, DISMISS:
            assert error_of(guest, "ioctl", writer, command, 8) == errno.EFAULT
        assert error_of(guest, "ioctl", writer, number(0, 5, 0), 0) == errno.ENOTTY
        lcd.unbind()
        for command in SET_TRAITS, GET_WINDOWS, GET_STATE, DISMISS, WAKE:
            assert error_of(guest, "ioctl", writer, command, bytes(LIST_SIZE)) == errno.ENODEV
