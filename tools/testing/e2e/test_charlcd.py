# SPDX-License-Identifier: GPL-2.0
"""/dev/lcd against mainline's driver: the same bytes must give the same panel."""

import random
from contextlib import contextmanager

import pytest

from harness.display import Display, mainline_display
from harness.guest import Guest
from harness.wiring import Wiring, overlay

PANELS = ["16x2", "20x4", "40x2"]
BATCHES, STREAMS = 4, 84
L = b"\x1b[L"
# Mainline leaves CGRAM random.
GLYPHS = b"".join(L + b"G%d" % slot + b"%02x" % (slot + 1) * 8 + b";" for slot in range(8))


@pytest.fixture(scope="module")
def mainline(system):
    """Mainline waits by spinning, so a guest with a slow CPU has fewer instructions to emulate."""
    with Guest(system, halvings=3) as guest:
        guest.load("lcdsim", "lcdtest", "charlcd", "hd44780_common")
        yield guest


@pytest.fixture
def pair(attach, mainline):
    @contextmanager
    def both(panel):
        ours = attach(panel)
        ours.node = "/dev/lcd"
        with mainline_display(mainline, Wiring(panel, 8)) as theirs:
            def compare(*pieces):
                for lcd in ours, theirs:
                    for piece in pieces:
                        lcd.write(piece)
                states = ours.sync(), theirs.state()
                mine, reference = ((state.cells, state.cursors, state.light) for state in states)
                assert mine == reference, pieces
                assert not states[0].breaches

            compare(GLYPHS)
            yield compare
    return both


class Streams:
    """Random streams. It follows the column, to stay clear of mainline's known faults."""

    def __init__(self, seed, glass):
        self.random, self.glass, self.column = random.Random(seed), glass, 0

    def text(self):
        codes = [code for code in range(256) if code not in b"\b\n\f\r\x1b"]
        text = bytes(self.random.choices(codes, k=self.random.choice([1, 2, 3, 5, 9, 21])))
        self.column = max(self.column, min(self.column + len(text), self.glass.columns))
        return text

    def control(self):
        self.column = 0
        return self.random.choice([b"\n", b"\n", b"\r", b"\r\n", b"\f", b"\x1b[H", b"\x1b[2J"])

    def step(self):
        width = self.glass.columns
        if self.random.random() < 0.3:
            self.column += self.column < width
            return L + b"r"
        if self.column == width == 16:
            return b""
        if self.random.random() < 0.5:
            self.column = max(self.column - 1, 0)
            return L + b"l"
        self.column = max(self.column - 1 - (self.column > width), 0)
        return b"\b"

    def move(self):
        column = self.random.randrange(self.glass.columns + 4)
        x, y = b"x%d" % column, b"y%02d" % self.random.randrange(self.glass.rows)
        command = self.random.choice([x + y, y + x, x, y, x + b"z", b"x" + y])
        if command in (x + y, y + x, x):
            self.column = column
        return L + command + b";"

    def letter(self):
        return L + bytes([self.random.choice(b"DDDdCCcBBb+-fFNLLRRk")])

    def glyph(self):
        rows = self.random.randbytes(self.random.choice([8, 8, 3, 0, 9])).hex().encode()
        return L + b"G%d" % self.random.randrange(9) + rows + b";"

    def unknown(self):
        """Mainline swallows 24 bytes after an escape that it does not know, or up to LF."""
        start = self.random.choice([b"[2;5H", b"[K", b"c", b"[Lz", b"[32m", b"\x1b[H", b"[Lx1"])
        if self.random.random() < 0.5:
            return b"\x1b" + start.ljust(24, b".")
        self.column = 0
        return b"\x1b" + start + b"lost\n"

    def stream(self):
        makers = [self.text] * 5 + [self.control, self.step, self.move, self.letter] * 2 + \
            [self.glyph, self.unknown]
        stream = b"".join(self.random.choice(makers)() for _ in range(self.random.randint(1, 10)))
        cut = self.random.randint(0, len(stream))
        return stream[:cut], stream[cut:]


@pytest.mark.parametrize("batch", range(BATCHES))
@pytest.mark.parametrize("panel", PANELS)
def test_random_streams(pair, panel, batch):
    streams = Streams(f"{panel} {batch}", Wiring(panel).glass)
    with pair(panel) as compare:
        for _ in range(STREAMS):
            compare(*streams.stream())


@pytest.mark.parametrize("panel", PANELS)
def test_what_real_programs_send(pair, panel):
    glass = Wiring(panel).glass
    heart = L + b"G3000a1f1f1f0e0400;"
    with pair(panel) as compare:
        compare(L + b"I")
        for frame in b"ab":
            compare(b"\x1b[H" + b"".join(bytes([frame + row]) * glass.columns + b"\n"
                                         for row in range(glass.rows)))
        compare(L + b"x2y1;\x03\xdf\xff", heart)
        compare(*(heart.replace(b"1f", b"11")[at:at + 3] for at in range(0, 30, 3)))
        compare(L + b"x5y0;", b"text")
        compare(*(bytes([byte]) for byte in L + b"x1y1;a new open for each"))
        compare(b"\x1b[unfinished", b"\n\f")
        compare(b"scroll", L + b"R", L + b"R")
        compare((L + b"L") * 45)
        compare(b"\fone\ntwo", L + b"n")
        compare(L + b"N")


def test_flash(attach):
    lcd = attach()
    assert lcd.show("\x1b[L-\x1b[L*").light == 100
    lcd.guest.sleep(3900)
    assert (lcd.state().light, lcd.get("backlight")) == (100, "0")
    lcd.guest.sleep(200)
    assert lcd.state().light == 0


@pytest.mark.parametrize("stream, rows, cursor", [
    (b"0123456789abcdef\bX", ["0123456789abcdeX", ""], (0, 15)),
    (b"0123456789abcdef" + L + b"lX", ["0123456789abcdeX", ""], (0, 15)),
    (L + b"x1y3;a", ["", " a"], (1, 2)),
    (b"\nab" + L + b"Ic\nd", ["c", "d"], (1, 1)),
])
def test_where_mainline_is_broken(attach, stream, rows, cursor):
    lcd = attach()
    lcd.node = "/dev/lcd"
    state = lcd.show(L + b"C", stream)
    assert (state.text, state.cursors[0][:2]) == (rows, cursor)


@pytest.mark.parametrize("clear", ["\x1b[H\x1b[2J\x1b[3J", "\x1b[H\x1b[J", "\x1b[H\x1b[J\x1b[3J",
                                   "\x1b[3J\x1b[H\x1b[2J", "\x1b[3;J\x1b[H\x1b[2J"])
def test_clear_does_not_swallow_the_next_line(attach, clear):
    """What clear(1) sends for xterm, the VT100, the console and PuTTY, and in older versions."""
    lcd = attach()
    lcd.node = "/dev/lcd"
    lcd.show("an older text\nin two rows")
    lcd.write(clear)
    assert lcd.show("Hello\n").text == ["Hello", ""]


def test_erase_to_the_end_of_the_screen(attach):
    lcd = attach("20x4")
    lcd.node = "/dev/lcd"
    assert lcd.show(b"one\ntwo\nthree" + L + b"x2y1;\x1b[J!").text == ["one", "tw!", "", ""]


def test_both_nodes_share_the_screen(lcd):
    with lcd.guest.open("/dev/lcd") as first, lcd.guest.open("/dev/lcd") as second:
        lcd.guest.write(first, b"5\xdf")
        lcd.write("é")
        lcd.guest.write(second, b"!")
    assert lcd.read() == ["5°é!", ""]
    assert lcd.guest.sh("stat -c %t:%T /dev/lcd") == "a:9c\n"


def test_carries_on_when_the_name_is_taken(mainline):
    with mainline_display(mainline, Wiring()):
        wiring = Wiring("nhd-0216sz", index=1)
        with mainline.overlay(overlay(wiring)):
            mainline.load("lcdterm")
            text = Display(mainline, wiring).show("fine").text
            mainline.sh("rmmod lcdterm")
    assert text == ["fine", ""]
    assert "without /dev/lcd" in mainline.log()
