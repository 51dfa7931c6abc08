# SPDX-License-Identifier: GPL-2.0
"""Hostile input gets a prompt, bounded result."""

import errno
import random
import re

import pytest

BOUND_NS = 20e6


def prompt(lcd, data):
    with lcd.guest.open(lcd.node) as fd:
        reply = lcd.guest.write(fd, data)
    assert reply.result == len(data)
    return reply.ended_ns - reply.began_ns


@pytest.mark.timing
@pytest.mark.parametrize("overflow", ["wrap", "marquee"])
@pytest.mark.parametrize("piece", [
    *(f"\x1b[{'9' * 12}{final}" for final in "ABCDEFGHJKLMPSTX@d"), "\x1b[9S", "\x1bc", "\f",
    "x\n", "\x1b[Lx99999999999999y9;", "\x1b[" + "1;" * 50 + "H", "e\u0301\u036f\u036f"])
def test_a_whole_chunk_of_the_costliest_input(attach, overflow, piece):
    lcd = attach("40x4")
    lcd.set("overflow", overflow)
    assert prompt(lcd, (piece.encode() * 4096)[:4096]) < BOUND_NS
    assert lcd.show("\x1bcfine").text[0] == "fine"


@pytest.mark.parametrize("start", ["\x1b[", "\x1b]", "\x1bP", "\x1b[LG", "\x1b(", "\x1b[Lx"])
@pytest.mark.parametrize("node", ["/dev/lcd0", "/dev/lcd"])
def test_an_escape_that_never_ends(lcd, node, start):
    lcd.node = node
    assert lcd.show(start + "1" * 100000, "\n\fnext").text == ["next", ""]


@pytest.mark.parametrize("node", ["/dev/lcd0", "/dev/lcd"])
def test_ten_mebibytes_of_noise(attach, node):
    lcd, noise = attach("20x4"), random.Random(node)
    lcd.node = node
    lcd.guest.check()
    took = sum(prompt(lcd, b" " + noise.randbytes((1 << 19) - 1)) for _ in range(20))
    state = lcd.show("\n\x1b[LIfine")
    assert (state.text[0], state.breaches, lcd.guest.log()) == ("fine", {}, "")
    assert lcd.guest.system.name.endswith("debug") or took < 5e9


def test_a_bad_pointer(lcd):
    lcd.show("kept")
    with lcd.guest.open(lcd.node, 2) as fd:
        for call in "write", "read":
            for address in 0, 8, -4096:
                with pytest.raises(OSError) as error:
                    lcd.guest.call(call, fd, address, 100)
                assert error.value.errno == errno.EFAULT
    assert lcd.sync().text == ["kept", ""]


def test_utf_16_is_logged_once_for_a_display(attach):
    displays = attach(), attach()
    for lcd in displays * 20:
        with pytest.raises(OSError):
            lcd.write(b"\xff\xfe")
        lcd.guest.sleep(10000)
    assert re.findall(r"(display\d): refusing UTF-16", lcd.guest.log()) == ["display0", "display1"]


def test_a_writer_gets_one_line_of_the_log(attach):
    lcd = attach(chip="ws0010")
    for _ in range(3):
        for rom in "western", "f05":
            lcd.set("character_rom", rom)
            assert lcd.get("character_rom") == "a00"
        with pytest.raises(OSError):
            lcd.write("text".encode("utf-16"))
    line, = (line for line in lcd.guest.log().splitlines() if "lcdterm" in line)
    assert "western needs eight data lines" in line
