# SPDX-License-Identifier: GPL-2.0
"""
The comparisons with the releases, taken again with today's module as the reference, and lcdctl
simulate in the place of today's version.
"""

import os
import select
import struct
import termios
from contextlib import ExitStack
from random import Random

import pytest

import test_same_streams
from comparison import compare
from harness.boards import Board
from harness.guest import Guest
from harness.home import Home
from harness.wiring import Wiring
from simulated import SimulatedPair
from steps import Step, outcome, shell, write
from test_same_additions import (  # noqa: F401
    test_boards, test_roms, test_the_multicolor_led, test_the_tty, test_windows)
from test_same_lcdctl import (  # noqa: F401
    test_big_digits, test_later_commands, test_seeded_command_lines)
from test_same_streams import (  # noqa: F401
    test_other_calls, test_real_texts_that_fit_in_the_slots, test_seeded_streams)
from test_same_sysfs import LED, test_seeded_writes  # noqa: F401
from vocabulary import STILL

SET_TRAITS, GET_WINDOWS, GET_STATE, DISMISS = 0x4058c700, 0x8688c701, 0x8010c702, 0x4004c703


@pytest.fixture(scope="module")
def pair(system, request):
    if request.config.getoption("against") == "earlier":
        pytest.skip("this is no comparison with an earlier release")
    with Guest(system) as guest, Home() as home:
        guest.load("lcdsim", "lcdtest", "lcdterm")
        yield SimulatedPair(guest, home)


@pytest.fixture
def since_second():
    """Today's module has it all."""


@pytest.mark.parametrize("node", test_same_streams.WORDS)
def test_each_sequence(pair, node):
    test_same_streams.test_each_sequence(pair, node, "middle")


def test_the_led(pair):
    steps = [shell(f"cat {LED}/max_brightness", parsed=True)]
    for level in 0, 40, 255, "x":
        steps += [shell(f"echo {level} >{LED}/brightness && sleep 0.1"),
                  shell(f"cat {LED}/brightness", parsed=True)]
    seen = pair.compare(Board(product="grove", node=STILL), steps)
    assert len({tuple(one["rgb"]) for one in seen}) == 3


def random_call(random):
    """Returns the name of a call on an open file, its further arguments, and its `out`."""
    traits = struct.pack("<QQII64s", random.randrange(1, 9), 0, random.randrange(11),
                         random.choice([0, 0, 1, 2, 4, 8, 8, 8, 16]), b"name")
    text = random.choice([b"\x1b[=1;2;1;5wabc", b"\x1b[=wall", b"\x1b[=0w", b"text", b"1\n", b""])
    return random.choice([
        ("ioctl", (SET_TRAITS, traits), 0), ("ioctl", (SET_TRAITS, traits), 0),
        ("ioctl", (DISMISS, struct.pack("<I", random.randrange(12))), 0),
        ("ioctl", (GET_WINDOWS, b""), 4), ("ioctl", (termios.TCGETS, b""), 0),
        ("write", (text, len(text)), 0), ("write", (text, len(text)), 0),
        ("read", (b"", random.choice([3, 999])), -1), ("fsync", (), 0),
        ("lseek", (random.randrange(-1, 4), random.randrange(2)), 0)])


@pytest.mark.parametrize("seed", range(2))
def test_calls_on_open_files(pair, seed):
    """Each step also asks whether the file has the keys, and whether it has been dismissed."""
    def step(index, name, arguments, out):
        def act(lcd):
            guest, fd = lcd.guest, files[lcd.guest][index]
            reply = outcome(lambda: guest.call(name, fd, *arguments, out=out))
            events = guest.call("ppoll", struct.pack("<ihh", fd, select.POLLPRI, 0), 1, bytes(16),
                                0, 8, out=8).data[6:]
            state = outcome(lambda: guest.call("ioctl", fd, GET_STATE, b"", out=16).data[:8])
            return {"reply": reply if isinstance(reply, str) else (reply.result, reply.data),
                    "events": index < 5 and events, "keys": state != b"\xff" * 8}

        return Step(f"file {index}: {name}{arguments}", act)

    random = Random(seed)
    with pair.attach(Wiring(node=STILL)) as (real, simulated), ExitStack() as stack:
        paths = [*((real.node, flags) for flags in [os.O_RDWR] * 3 + [os.O_RDONLY, os.O_WRONLY]),
                 (f"{real.sysfs}/backlight", os.O_RDWR)]
        files = {lcd.guest: [stack.enter_context(lcd.guest.open(*path)) for path in paths]
                 for lcd in (real, simulated)}
        steps = [step(random.randrange(len(paths)), *random_call(random)) for _ in range(400)]
        seen = compare(pair.release, real, simulated, [write(b"base"), *steps])
    assert {one.get("reply") for one in seen} >= {"EBADF", "EINVAL", "ENOTTY", "ECANCELED"}
