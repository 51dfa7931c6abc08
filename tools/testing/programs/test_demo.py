# SPDX-License-Identifier: GPL-2.0
"""The demo, without a terminal and with one."""

import fcntl
import os
import pty
import re
import select
import struct
import subprocess
import termios
import time
from contextlib import contextmanager

import pytest

from harness.build import TOP

COMMAND = ["make", "-s", "-C", TOP, "demo"]
ENVIRONMENT = {name: value for name, value in os.environ.items()
               if not name.startswith(("PYTEST", "MAKE", "LINES", "COLUMNS"))}


@pytest.mark.parametrize("panel", ["20x4", "ks0073", "us2066-20x4"])
def test_plays_a_script_without_a_terminal(panel):
    output = subprocess.run([*COMMAND, f"PANEL={panel}"], env=ENVIRONMENT, stdin=subprocess.DEVNULL,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                            check=True).stdout
    assert output.count(f"|{'Hello':20}|") == 2, "before a brown-out, and after it"
    assert output.count(f"|{'23.5°C café ▁▃▅▇':20}|") == 2
    assert re.match(r"demo: .* \(about ", output) and "\nBooting the guest (about " in output
    assert "█▄▄▄█" in output or "█▀▀▀█" in output


@contextmanager
def live(*arguments):
    """The demo on a terminal: its keyboard, expect(text) and resize(rows, columns)."""
    ours, theirs = pty.openpty()

    def resize(rows, columns):
        fcntl.ioctl(theirs, termios.TIOCSWINSZ, struct.pack("4H", rows, columns, 0, 0))

    def expect(text):
        seen, deadline = b"", time.monotonic() + 600
        while text.encode() not in seen:
            assert time.monotonic() < deadline and demo.poll() is None, seen[-2000:]
            if select.select([ours], [], [], 1)[0]:
                seen += os.read(ours, 65536)

    resize(24, 80)
    with subprocess.Popen([*COMMAND, *arguments], env=ENVIRONMENT, stdin=theirs, stdout=theirs,
                          stderr=theirs) as demo:
        try:
            expect("guest:")
            yield ours, expect, resize
            os.write(ours, b"exit\r")
            expect("\x1b[r\x1b[999H")
            assert demo.wait(60) == 0, os.read(ours, 65536).decode(errors="replace")
        finally:
            demo.kill()


def test_gives_a_shell_under_a_live_panel():
    with live() as (ours, expect, resize):
        os.write(ours, b"printf '\\e[LG01f1f1f1f1f1f1f1f;\\0' > /dev/lcd0\r")
        expect("⣿⣿")
        os.write(ours, b"fault brownout; scramble; echo $? scrambled\r")
        expect("0 scrambled")
        os.write(ours, b"sleep 0.3; printf '\\f\\n\\0' > /dev/lcd0\r")
        expect("⣿⣿")
        os.write(ours, b"echo 0 > backlight\r")
        expect("48;2;70;84;56m")
        # Square dots take ten rows, where Braille took five; the legend follows.
        resize(40, 120)
        expect("\x1b[12;40r")
        os.write(ours, b"sleep 1; stty size; echo 100 > backlight\r")
        expect("29 120")
        expect("▀")
        resize(20, 60)
        expect("⣿⣿")


# As xterm, rxvt and Linux's console send them.
KEYS = {
    "up": [b"\x1b[1;2A", b"\x1b[1;3A", b"\x1b[a", b"\x1b\x1b[A"],
    "down": [b"\x1b[1;2B", b"\x1b\x1bOB"],
    "right": [b"\x1b[1;3C"],
    "left": [b"\x1b[1;2D"],
    "enter": [b"\x1bOQ", b"\x1b[12~", b"\x1b[[B", b"\x1b\r"],
    "back": [b"\x1bOS", b"\x1b[14~", b"\x1b[[D"],
}


def listen(ours, expect):
    """Have the name of each key printed. A press of Right shows when that has begun."""
    os.write(ours, b"lcdctl key --all | tee /tmp/keys & "
                   b"until [ -s /tmp/keys ]; do press right; sleep 0.5; done; echo $? ready\r")
    expect("0 ready")


def test_the_keyboard_presses_the_buttons():
    with live() as (ours, expect, _):
        expect("Buttons: Shift or Alt with an arrow; F2 or Alt+Enter for Enter; F4 for Back")
        listen(ours, expect)
        for name, sequences in KEYS.items():
            for sequence in sequences:
                os.write(ours, sequence)
                expect(f"{name}\r\n")
        # The shell gets a plain Left, and nothing of a Shift+Left.
        os.write(ours, b"echo $((6 * 7)) ac\x1b[D\x1b[1;2Db\r")
        expect("42 abc")


def test_the_suggested_menu_works():
    with live("PANEL=grove") as (ours, expect, _):
        os.write(ours, b"(until grep -q Tea /dev/lcd0; do sleep 0.2; done; echo $? shown) & "
                       b"echo chose $(lcdctl menu Tea Coffee Water)\r")
        expect("0 shown")
        os.write(ours, b"\x1b[1;2B\x1bOQ")
        expect("chose Coffee")


def test_a_plate_is_tinted_and_has_buttons():
    with live("PANEL=plate") as (ours, expect, _):
        os.write(ours, b"echo 0 > backlight\r")
        expect("48;2;70;84;56m")
        os.write(ours, b"echo 100 > backlight\r")
        expect("48;2;235;235;235m")
        os.write(ours, b"press up; echo $? pressed\r")
        expect("0 pressed")
        os.write(ours, b"press nothing\r")
        expect("press select|right|down|up|left")
        listen(ours, expect)
        os.write(ours, b"\x1bOQ")
        expect("enter\r\n")
