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

import pytest

from harness.build import TOP

COMMAND = ["make", "-s", "-C", TOP, "demo"]
ENVIRONMENT = {name: value for name, value in os.environ.items()
               if not name.startswith(("PYTEST", "MAKE", "LINES", "COLUMNS"))}


@pytest.fixture(autouse=True)
def once(system):
    if system.name != "6.12":
        pytest.skip("the demo has a kernel of its own")


def test_plays_a_script_without_a_terminal():
    output = subprocess.run([*COMMAND, "PANEL=20x4"], env=ENVIRONMENT, stdin=subprocess.DEVNULL,
                            stdout=subprocess.PIPE, stderr=subprocess.STDOUT, text=True,
                            check=True).stdout
    assert output.count(f"|{'Hello':20}|") == 2, "before a brown-out, and after it"
    assert output.count(f"|{'23.5°C café ▁▃▅▇':20}|") == 2
    assert re.match(r"demo: .* \(about ", output) and "\nBooting the guest (about " in output
    assert "█▄▄▄█" in output or "█▀▀▀█" in output


def test_gives_a_shell_under_a_live_panel():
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
    with subprocess.Popen(COMMAND, env=ENVIRONMENT, stdin=theirs, stdout=theirs,
                          stderr=theirs) as demo:
        try:
            expect("guest:")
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
            os.write(ours, b"exit\r")
            expect("\x1b[r\x1b[999H")
            assert demo.wait(60) == 0
        finally:
            demo.kill()
