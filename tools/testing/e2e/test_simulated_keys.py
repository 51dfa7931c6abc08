# SPDX-License-Identifier: GPL-2.0
"""
The simulated buttons and knob, with no display. They are watched through the GPIO character
device, and through the kernel's own gpio-keys and rotary-encoder drivers.
"""

import os
import re
import struct
from itertools import groupby

import pytest

from harness.boards import Board
from harness.display import Display
from harness.keypad import CODES, KNOB_A, KNOB_B, NUMBERS, REL_DIAL
from harness.wiring import Wiring, compile_overlay

MS = 1000000
EV_KEY, EV_REL = 1, 2
# From linux/gpio.h.
GET_LINE, GET_VALUES = 0xc250b407, 0xc010b40e
INPUT, RISING, FALLING, PULL_UP, PULL_DOWN, NO_BIAS = 4, 0x10, 0x20, 0x100, 0x200, 0x400
LINE_REQUEST = struct.Struct("<64I32xQ264xII20xi")
LINE_EVENT = struct.Struct("<QII32x")
ROSE = 1


@pytest.fixture
def keypad(guest, cleanup):
    """keypad(drivers, ...) adds a keypad, and with `drivers` the top-level nodes that use it."""
    def add(drivers=False, **options):
        wiring = Wiring(keys=list(NUMBERS), knob=True, **options)
        cleanup.enter_context(guest.overlay(compile_overlay(
            wiring.keypad_source() + wiring.children_source() * drivers)))
        return Display(guest, wiring)

    return add


def read_all(guest, fd):
    try:
        return guest.read(fd, 48000)
    except BlockingIOError:
        return b""


class Lines:
    """Some of the keypad's lines, requested through the GPIO character device."""

    def __init__(self, guest, numbers, flags=PULL_UP | RISING | FALLING):
        chip = guest.sh("basename /sys/devices/platform/keypad0/gpiochip*").strip()
        request = LINE_REQUEST.pack(*numbers, *[0] * (64 - len(numbers)), INPUT | flags,
                                    len(numbers), 1000, 0)
        with guest.open(f"/dev/{chip}", os.O_RDONLY) as fd:
            reply = guest.call("ioctl", fd, GET_LINE, request, out=len(request))
        self.guest, self.fd = guest, LINE_REQUEST.unpack(reply.data)[-1]

    def __enter__(self):
        return self

    def __exit__(self, *unused):
        self.guest.call("close", self.fd)

    def level(self):
        return self.guest.call("ioctl", self.fd, GET_VALUES, struct.pack("<QQ", 0, 1),
                               out=1).data[0]

    def edges(self):
        """The time, the line and the new level of each edge so far. There must be one."""
        return [(at, line, int(kind == ROSE))
                for at, kind, line in LINE_EVENT.iter_unpack(self.guest.read(self.fd, 48000))]


@pytest.fixture
def listen(guest, cleanup):
    """listen(node) opens that node's input device, and returns a function for its new events."""
    def start(node):
        event = guest.sh(f"basename /sys/devices/platform/{node}/input/input*/event*").strip()
        fd = cleanup.enter_context(guest.open(f"/dev/input/{event}", os.O_RDONLY | os.O_NONBLOCK))
        layout = guest.system.arch.timespec + "HHi"
        return lambda: [event[2:] for event in struct.iter_unpack(layout, read_all(guest, fd))
                        if event[2]]

    return start


def interrupts(guest):
    return sum(map(int, re.findall(r"(\d+) +lcdsim ", guest.get("/proc/interrupts"))))


@pytest.mark.timing
def test_a_button_bounces_for_5_ms_with_an_interrupt_at_each_edge(guest, keypad):
    pad, line, counted = keypad(), NUMBERS["back"], 0
    with Lines(guest, [line]) as lines:
        for move, level in [(pad.hold, 0), (pad.let_go, 1)] * 5:
            move("back")
            guest.sleep(20)
            edges, state = lines.edges(), pad.contacts_state()
            counted += len(edges)
            assert len(edges) >= 3 and state.edges[line] == counted == interrupts(guest)
            assert [new for _, _, new in edges] == [level, 1 - level] * (len(edges) // 2) + [level]
            assert 0 <= edges[0][0] - state.button_at < 0.1 * MS
            assert 5 * MS <= edges[-1][0] - state.button_at < 5.1 * MS
            assert not state.moving and state.closed == (1 - level) << line


@pytest.mark.parametrize("edge, level", [(RISING, 1), (FALLING, 0)])
def test_only_the_chosen_edge_interrupts(guest, keypad, edge, level):
    pad = keypad()
    with Lines(guest, [0], PULL_UP | edge) as lines:
        for closed in 1, 0:
            guest.put(pad.contacts, f"contact 0 {closed}")
            guest.sleep(10)
            assert interrupts(guest) == (edge == FALLING or not closed)
        assert [new for _, _, new in lines.edges()] == [level]


@pytest.mark.parametrize("bias", [0, NO_BIAS, PULL_DOWN])
def test_an_open_contact_is_high_only_with_a_pull_up(guest, keypad, bias):
    pad = keypad()
    with Lines(guest, [NUMBERS["up"]], PULL_UP) as lines:
        assert lines.level() == 1
    with Lines(guest, [NUMBERS["up"]], bias | RISING | FALLING) as lines:
        assert lines.level() == 0
        pad.tap("up")
        assert (lines.level(), interrupts(guest)) == (0, 0)


@pytest.mark.timing
@pytest.mark.parametrize("half_period", [False, True])
@pytest.mark.parametrize("sign, first, second", [(1, KNOB_A, KNOB_B), (-1, KNOB_B, KNOB_A)])
def test_the_knob_is_in_quadrature(guest, keypad, half_period, sign, first, second):
    pad = keypad(half_period=half_period)
    with Lines(guest, [KNOB_A, KNOB_B]) as lines:
        pad.turn(sign * (4 if half_period else 2))
        bursts = [list(burst) for _, burst in groupby(lines.edges(), lambda edge: edge[1])]
    assert [burst[-1][1:] for burst in bursts] == [(first, 0), (second, 0),
                                                   (first, 1), (second, 1)] * 2
    for burst in bursts:
        assert burst[-1][0] - burst[0][0] == pytest.approx(2 * MS, abs=0.1 * MS)
    assert bursts[-1][0][0] - bursts[0][0][0] == pytest.approx(
        7 * (25 if half_period else 12.5) * MS, abs=0.1 * MS)
    assert 0 <= bursts[-1][0][0] - pad.contacts_state().step_at < 0.1 * MS


def test_gpio_keys_sees_one_event_for_each_press(keypad, listen):
    pad = keypad(drivers=True)
    events = listen("keys")
    for name in list(NUMBERS) * 4:
        pad.tap(name)
        assert events() == [(EV_KEY, CODES[name], 1), (EV_KEY, CODES[name], 0)]


@pytest.mark.parametrize("half_period", [False, True])
def test_rotary_encoder_loses_no_step(keypad, listen, half_period):
    pad = keypad(drivers=True, half_period=half_period)
    events = listen("knob")
    for steps in 20, -20, 1, -1, -3, 20, 20:
        pad.turn(steps, per_second=20)
        assert events() == [(EV_REL, REL_DIAL, steps // abs(steps))] * abs(steps)


def test_a_turn_runs_by_itself_and_another_adds_to_it(guest, keypad, listen):
    pad = keypad(drivers=True)
    events = listen("knob")
    pad.turn(3, per_second=5, wait=False)
    guest.sleep(300)
    assert len(events()) == 1 and pad.contacts_state().moving
    pad.turn(2)
    assert events() == [(EV_REL, REL_DIAL, 1)] * 4


def test_a_timer_runs_only_while_a_contact_moves(guest, keypad):
    pad = keypad()

    def timers():
        return guest.get("/proc/timer_list").count("edge_is_due")

    assert timers() == 0
    pad.turn(2, per_second=1, wait=False)
    assert timers() == 1
    pad.turn(-2)
    pad.hold("up")
    guest.sleep(10)
    assert timers() == 0


def test_removal_in_the_middle_of_a_turn(guest, keypad, cleanup):
    pad = keypad(drivers=True)
    pad.turn(1000, per_second=250, wait=False)
    guest.sleep(20)
    assert interrupts(guest)
    cleanup.close()
    guest.sleep(100)
    assert not guest.exists(pad.contacts)


@pytest.mark.parametrize("command", ["press 6", "release -1", "press", "contact 0", "turn 1",
                                     "turn 1 0", "turn 1 251", "brownout"])
def test_a_bad_command_is_refused(guest, keypad, command):
    pad = keypad()
    with pytest.raises(OSError, match="Invalid argument"):
        guest.put(pad.contacts, command)
    assert not pad.contacts_state().moving


def test_a_plate_says_when_a_button_moved(guest, attach):
    lcd = attach(Board(product="plate"))
    for move in lcd.hold, lcd.let_go:
        before = guest.sleep(10)
        move("enter")
        after = guest.sleep(10) - 10 * MS
        move("enter")
        assert before < lcd.contacts_state().button_at < after
