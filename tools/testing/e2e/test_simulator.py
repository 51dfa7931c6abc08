# SPDX-License-Identifier: GPL-2.0
"""The simulator, against mainline's driver, real recordings and the timing diagrams."""

import configparser
import itertools
import re
import struct
import zipfile

import pytest

from harness.build import TOP
from harness.display import Display, mainline_display
from harness.wiring import Wiring, compile_overlay

CAPTURES = TOP.parent / "shared/captures"
RS, RW, E, SAMPLE = 0x100, 0x200, 0x400, 0x8000
ALL, CONTROL = 0x7ff, 0x700
MS = 1000000


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("bits", [4, 8])
@pytest.mark.parametrize("panel", ["16x2", "40x2", "20x4"])
@pytest.mark.parametrize("chip", ["hd44780u", "splc780d", "ks0066u", "st7066u"])
def test_mainline_shows_its_text(mainline, chip, panel, bits):
    with mainline_display(mainline, Wiring(panel, bits, sim={"chip": chip})) as lcd:
        rows = [f"row {row} of {panel}" for row in range(lcd.wiring.glass.rows)]
        lcd.write("\n".join(rows), "\x1b[LG2000a1f1f1f0e0400;\x1b[Lx15y0;\x02\x1b[Lx3y1;")
        lcd.write("\x1b[LC\x1b[LB")
        state = lcd.state()
    assert state.text == [rows[0].ljust(15) + "\x02", *rows[1:]]
    assert state.cells[0][15] == bytes.fromhex("000a1f1f1f0e0400")
    assert state.cursors == [(1, 3, "both")]
    assert not state.breaches


@pytest.fixture
def bare(guest, cleanup):
    """bare(bits) gives a panel with no driver."""
    def add(bits, chip=None, panel="16x2"):
        wiring = Wiring(panel, bits, sim={"chip": chip})
        cleanup.enter_context(guest.overlay(compile_overlay(wiring.sim_source())))
        return Display(guest, wiring)
    return add


def replay(panel, steps):
    """Each step is a delay in ns, the levels of the pins, and the pins that are driven."""
    panel.guest.put(f"{panel.sim}/replay", b"".join(
        struct.pack("<IHH", min(delay, 2**32 - 1), levels, driven[0] if driven else ALL)
        for delay, levels, *driven in steps))
    return panel.state()


def transfer(pins, after=100000):
    return [(after, pins), (200, pins | E), (500, pins)]


def instructions(*values):
    return [step for value in values for step in transfer(value, 2 * MS)]


WAKE = [step for _ in range(3) for step in transfer(0x38, 5 * MS)]
READY = [(500 * MS, 0), *WAKE, *instructions(0x06, 0x0c, 0x01), (7 * MS, 0)]
A = RS | ord("A")


@pytest.mark.parametrize("kind, steps", [
    (None, [(MS, A), (100, A | E), (450, A), (20, 0)]),
    ("setup", [(MS, A), (99, A | E), (450, A)]),
    ("pulse", [(MS, A), (100, A | E), (449, A)]),
    ("hold", [(MS, A), (100, A | E), (450, A), (19, A & ~RS)]),
    ("hold", [(MS, A), (100, A | E), (100, A & ~RS | E), (450, A & ~RS)]),
    ("data_setup", [(MS, RS), (100, RS | E), (256, A | E), (194, A)]),
    ("data_hold", [(MS, A), (100, A | E), (450, A), (19, RS)]),
    ("cycle", [(MS, RW, CONTROL), *[(100, RW | E, CONTROL), (450, RW, CONTROL),
                                    (649, RW, CONTROL)] * 2]),
    ("read_delay", [(MS, RW, CONTROL), (100, RW | E, CONTROL), (359, SAMPLE)]),
    ("fight", [(MS, RW), (100, RW | E)]),
])
def test_counts_each_breach(bare, kind, steps):
    assert replay(bare(8), READY + steps).breaches == ({kind: 1} if kind else {})


def read(pins, after):
    pins |= RW
    return [(after, pins, CONTROL), (100, pins | E, CONTROL), (360, SAMPLE),
            (100, pins, CONTROL), (1000, 0, CONTROL)]


# Microseconds for an instruction, a data byte, a clear and a home, from the datasheets.
TIMES = {"hd44780u": (37, 37 + 1.5 / 0.27, 1520, 1520), "splc780d": (38, 38, 1520, 1520),
         "splc780d-outdoors": (100, 100, 4100, 4100), "ks0066u": (39, 43, 1530, 1530),
         "st7066u": (37, 37, 1520, 1520), "ws0010": (0, 0, 6200, 0)}


@pytest.mark.parametrize("chip", TIMES)
def test_execution_times(bare, chip):
    panel = bare(8, chip)
    replay(panel, READY[:-4] + transfer(0x01, 5 * MS))
    for pins, us in zip([0x0c, A, 0x01, 0x02], TIMES[chip]):
        for ns, breaches in [(10, {}), (-10, {"busy": 1} if us else {})]:
            panel.control("zero")
            steps = transfer(pins, 10 * MS) + transfer(A, max(1200, int(us * 1000) + ns) - 700)
            assert replay(panel, steps).breaches == breaches, (pins, ns)


@pytest.mark.parametrize("chip, flag_ns", [("hd44780u", 37000), ("ks0066u", 41148)])
def test_the_flag_clears_before_a_byte_is_done(bare, chip, flag_ns):
    panel = bare(8, chip)
    assert replay(panel, READY + transfer(A) + read(0, flag_ns - 110)).sampled & 0x80
    assert not replay(panel, transfer(A) + read(0, flag_ns - 90)).sampled & 0x80
    assert replay(panel, transfer(A) + transfer(A, flag_ns)).breaches == {"busy": 1}


@pytest.mark.parametrize("us, breaches", [(79, {"early_poll": 1}), (80, {})])
def test_an_st7066u_wants_80_us_before_a_poll(bare, us, breaches):
    assert replay(bare(8, "st7066u"), READY + transfer(A) + read(0, us * 1000)).breaches == breaches


@pytest.mark.parametrize("chip, text", [("hd44780u", ["a", "bc"]), ("ws0010", ["a", ""])])
def test_what_follows_the_fortieth_address(bare, chip, text):
    letters = [step for code in b"abc" for step in transfer(RS | code)]
    state = replay(bare(8, chip, "40x2"), READY + instructions(0x17, 0xa7) + letters)
    assert [row.strip() for row in state.text] == text


@pytest.mark.parametrize("first", [[], transfer(0x80), transfer(A)], ids=["", "address", "data"])
@pytest.mark.parametrize("chip, waits_us", [("hd44780u", (4100, 100, 37)),
                                            ("splc780d", (5000, 160, 160))])
def test_nothing_waives_a_wake_up_wait(bare, chip, waits_us, first):
    panel = bare(8, chip)
    for short in None, 0, 1, 2:
        panel.control("brownout", "zero")
        steps = [(500 * MS, 0), *first, *transfer(0x38)]
        for index, us in enumerate(waits_us if short is None else waits_us[:short + 1]):
            steps += transfer(0x38, us * 1000 - 700 - (index == short))
        assert replay(panel, steps).breaches == ({} if short is None else {"busy": 1})


@pytest.mark.parametrize("wake_ups, awake", [(0, False), (2, False), (3, True)])
def test_the_reset_has_not_worked(bare, wake_ups, awake):
    steps = [(40 * MS, 0), *WAKE[:3 * wake_ups], (5 * MS, 0), *instructions(0x06, 0x0c, 0x01, A)]
    assert replay(bare(8), steps).text == ["A" * awake, ""]


def test_follows_the_cursor(bare):
    panel = bare(8)
    replay(panel, READY + instructions(0x0e))
    panel.control("zero")
    state = replay(panel, instructions(0x0c, 0x85, 0x80, 0x0e))
    assert (state.cursor_strays, round(state.longest_away_ns / MS)) == (0, 6)
    state = replay(panel, instructions(0x85, 0x80, 0x0f, 0x0e))
    assert (state.cursor_strays, round(state.cursor_away_ns / MS)) == (2, 10)


def test_drops_what_comes_while_busy(bare):
    state = replay(bare(8), READY + transfer(A) + transfer(A + 1, 5000) + transfer(A + 2))
    assert state.text == ["AC", ""]


def test_busy_time_follows_the_oscillator(bare):
    panel = bare(8)
    panel.control("oscillator 190000")
    assert replay(panel, READY + transfer(A) + transfer(A, 60000)).breaches == {"busy": 1}


@pytest.mark.parametrize("ms, breaches", [(39, {"busy": 1}), (40, {})])
def test_needs_40_ms_after_power(bare, ms, breaches):
    panel = bare(8)
    # So the power comes on by the recording's clock.
    panel.control("power 0", "after 1 power 1")
    assert replay(panel, transfer(0x30) + transfer(0x30, ms * MS)).breaches == breaches


def test_reads_status_and_data(bare):
    panel = bare(8)
    assert replay(panel, READY + instructions(0xc5) + transfer(A) + read(0, 2000)).sampled == 0xc6
    assert replay(panel, read(0, 50000)).sampled == 0x46
    state = replay(panel, instructions(0xc5) + read(RS, 50000))
    assert (state.sampled, state.chips[0]["counter"], state.breaches) == (ord("A"), 0x46, {})


def test_entry_modes_and_shifts(bare):
    panel = bare(8)
    text = [step for code in b"abc" for step in transfer(RS | code)]
    assert replay(panel, READY + instructions(0x85, 0x04) + text).text[0] == "   cba"
    assert replay(panel, instructions(0x1c)).text[0] == "    cba"
    assert replay(panel, instructions(0x01, 0x07, 0x90) + text).text[0] == " " * 13 + "abc"
    assert replay(panel, instructions(0x02, 0x06, 0xa7) + text).text == ["", "bc"]


def strobes(name):
    """A recording, as lists of steps that each end with a fall of E."""
    if not CAPTURES.is_dir():
        pytest.skip("the sigrok recordings are not beside the checkout")
    with zipfile.ZipFile(CAPTURES / f"hd44780-{name}.sr") as archive:
        metadata = configparser.ConfigParser()
        metadata.read_string(archive.read("metadata").decode())
        parts = sorted((part for part in archive.namelist() if part.startswith("logic-1-")),
                       key=lambda part: int(part.rsplit("-", 1)[1]))
        samples = b"".join(map(archive.read, parts))
    number, unit = metadata["device 1"]["samplerate"].split()
    period = 1e9 / float(number) / {"kHz": 1e3, "MHz": 1e6}[unit]

    if name == "reset-init-hello":
        levels = [byte & 0xf0 | (byte & 0x0e) << 7 for byte in range(256)]
        samples = samples[::2]
    else:
        levels = [(byte & 0x3c) << 2 | (byte & 1) << 8 | (byte & 2) << 9 for byte in range(256)]

    steps, last, then = [(40 * MS, 0)], 0, 0
    for run in re.finditer(rb"(?s)(.)\1*+", samples):
        pins = levels[run[1][0]]
        if pins != last:
            steps.append((int((run.start() - then) * period), pins))
            if last & ~pins & E:
                yield steps
                steps = []
            last, then = pins, run.start()


def film(bare, name):
    """The panel after each strobe of a recording."""
    panel = bare(4)
    return [replay(panel, steps) for steps in strobes(name)]


def changes(values):
    return [value for value, _ in itertools.groupby(values)]


HELLO = ["hello, world!", ""]


@pytest.mark.parametrize("name, mode", [("blink", "blink"), ("cursor", "cursor"),
                                        ("power", "display")])
def test_recording_toggles_a_mode(bare, name, mode):
    states = film(bare, name)
    shown = states[[state.text for state in states].index(HELLO):]
    assert len(changes(state.chips[0][mode] for state in shown)) >= 4
    for state in shown:
        assert state.text == (HELLO if state.chips[0]["display"] else ["", ""])


def test_recording_scrolls(bare):
    states = film(bare, "scroll")
    shown = states[[state.text for state in states].index(HELLO):]
    shifts = changes(state.chips[0]["shift"] for state in shown)
    assert shifts[:44] == [shift % 80 for shift in [*range(13), *range(13, -17, -1), -15]]
    rows = changes(state.text[0] for state in shown)
    assert rows[:3] == ["hello, world!", "ello, world!", "llo, world!"]
    assert "   hello, world!" in rows


def test_recording_shifts_the_cursor(bare):
    rows = changes(state.text[0] for state in film(bare, "shiftcursor"))
    assert rows.index("hello, world!") < rows.index("Hello, World?")


def test_recording_defines_glyphs(bare):
    states = film(bare, "customcharacter")
    assert states[-1].text[0] == "I \x00 Arduino! \x01"
    assert states[-1].cells[0][2] == bytes.fromhex("000a1f1f1f0e0400")
    assert changes(state.codes[1][4] for state in states)[:4] == [0x20, 3, 4, 3]


def test_recording_pages_through_the_font(bare):
    assert any(state.codes[0][:8] == bytes(range(8)) for state in film(bare, "font"))


def test_recording_with_exact_timing(bare):
    states = film(bare, "reset-init-hello")
    assert states[-1].text[0] == "Hello LCD"
    assert states[-1].undefined
    assert any(bytes.fromhex(state.chips[0]["ddram"])[0x28:].startswith(b"counter 0x0")
               for state in states)
