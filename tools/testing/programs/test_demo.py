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
        # Square dots take ten rows, where Braille took five; a blank one follows.
        resize(40, 120)
        expect("\x1b[12;40r")
        os.write(ours, b"sleep 1; stty size; echo 100 > backlight\r")
        expect("29 120")
        expect("▀")
        resize(20, 60)
        expect("⣿⣿")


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
