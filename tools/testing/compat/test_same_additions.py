# SPDX-License-Identifier: GPL-2.0
"""What the second release added: I2C boards, colours, ROMs, windows and the tty."""

from contextlib import ExitStack
from random import Random

import pytest

from comparison import compare
from harness.boards import PRODUCTS, Board
from harness.wiring import Wiring
from steps import Step, shell, store, write
from vocabulary import COMMANDS, HOLD_THE_MARQUEE, STILL, TERMINAL, TEXT, mixture

pytestmark = pytest.mark.usefixtures("since_second")

MULTI = "/sys/class/leds/lcd0:rgb:backlight"
CLAIMS = [f"\x1b[={place}w".encode() for place in ["", "2", "2;5", "1;3;2;8", "9;99", "0"]]


@pytest.mark.parametrize("product", PRODUCTS)
def test_boards(pair, product):
    """At 400 kHz, where the release's glyphs did not yet shut a Grove v5's light down."""
    with pair.attach(Board(product=product, hz=400000, node=STILL)) as (then, now):
        for lcd in then, now:
            lcd.sync()
            # An OLED's glass fades in.
            lcd.guest.sleep(300)
        seen = compare(pair.release, then, now, [
            write("\f1°µä€\\\n▁▃▅▇ two".encode()), store("color", "orange"),
            store("color", "9 0 200"), store("color", "mauve"), store("backlight", 40),
            store("contrast", 70), write(b"\x1b[L-"), write(b"\x1b[L+")])
    assert seen[1]["glass"][0][0] == ord("1")


def test_the_multicolor_led(pair):
    steps = []
    for name, value in [("multi_intensity", "250 100 0"), ("brightness", 51), ("brightness", "x"),
                        ("multi_intensity", "1 2"), ("brightness", 0)]:
        steps += [shell(f"echo {value} >{MULTI}/{name} && sleep 0.1"),
                  shell(f"cd {MULTI}; cat multi_index multi_intensity brightness", parsed=True)]
    seen = pair.compare(Board(product="dfrobot-v2", node=STILL), steps)
    assert len({tuple(one["rgb"]) for one in seen}) == 4


@pytest.mark.parametrize("rom", ["western", "cyrillic", "f05", "st7032", "ascii"])
def test_roms(pair, rom):
    seen = pair.compare(Wiring(node=STILL | {"character-rom": rom}),
                        [write(f"\f{text}".encode()) for text in ["7°C Köln ß", "Жук ж", "αβ ¥→"]])
    assert seen[0]["attribute character_rom"] == rom


def on_file(files, number, data):
    """A write to one of several files that stay open."""
    def act(lcd):
        lcd.guest.write(files[lcd.guest][number], data)
        return {}

    return Step(f"file {number} {data!r}", act)


@pytest.mark.parametrize("seed", range(3))
def test_windows(pair, seed):
    random = Random(seed)
    with pair.attach(Wiring("20x4", node=STILL)) as (then, now), ExitStack() as stack:
        files = {lcd.guest: [stack.enter_context(lcd.guest.open(lcd.node)) for _ in range(3)]
                 for lcd in (then, now)}
        steps = [HOLD_THE_MARQUEE]
        for _ in range(60):
            data = b"".join(random.choice(random.choice([CLAIMS, TEXT, TEXT, TERMINAL]))
                            for _ in range(4))
            steps.append(on_file(files, random.randrange(3), data))
        seen = compare(pair.release, then, now, steps)
    assert len({one["read"] for one in seen}) > 20


def test_the_tty(pair):
    random = Random(0)
    steps = [HOLD_THE_MARQUEE, shell("stty size </dev/ttyLCD0", parsed=True),
             shell("stty -F /dev/ttyLCD0 cols 80")]
    steps += [mixture(random, TERMINAL + COMMANDS + CLAIMS, "/dev/ttyLCD0") for _ in range(40)]
    assert len({one["read"] for one in pair.compare(Wiring("20x4", node=STILL), steps)}) > 15
