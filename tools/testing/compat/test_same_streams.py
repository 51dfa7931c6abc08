# SPDX-License-Identifier: GPL-2.0
"""Bytes written to the two nodes."""

import os
import termios
from random import Random
from string import printable

import pytest

from corpus import texts
from harness.wiring import Backpack, Wiring
from steps import Step, pause, shell, store, write
from vocabulary import COMMANDS, CONTROLS, HOLD_THE_MARQUEE, STILL, TERMINAL, mixture

FULL = (b"\x1b[?7h\x1b[LI\x1b[L+\x1b[Lb\x1b[LG0000a1f1f1f0e0400;" +
        bytes(range(ord("!"), ord("!") + 80)).replace(b"\\", b"|") + b"\x1b[4;9H\x1b7")
# Between them they have each mode both ways, so that no sequence finds its work done.
STARTS = {
    "middle": FULL + b"\x1b[2;6H",
    "corner": FULL + b"\x1b[?12h\x1b[?25l\x1b[L-\x1b[Ld\x1b[LF\x1b[?7l\x1b[4;19H",
    "top": FULL + b"\x1b[?12h\x1b[Ln\x1b[1;3H",
}
# It brings out what a sequence left unseen: modes, glyphs, the saved cursor.
AFTER = b"\xc3\xa4\x00\x03\x07abc\x1b[LD\x1b[?25h\x1b8z"
WORDS = {"/dev/lcd0": CONTROLS + TERMINAL + COMMANDS,
         "/dev/lcd": CONTROLS + COMMANDS + [b"\x1b[2J", b"\x1b[H", b"\x1b[2A" + b"." * 19]}


@pytest.mark.parametrize("start", STARTS)
@pytest.mark.parametrize("node", WORDS)
def test_each_sequence(pair, node, start):
    steps = []
    for word in WORDS[node]:
        steps += [write(STARTS[start]), write(word, node=node), write(word, AFTER, node=node)]
    seen = pair.compare(Wiring("20x4", node=STILL), steps)
    assert len({str(one["glass"]) for one in seen}) > 10


@pytest.mark.parametrize("seed, wiring", [*enumerate([
    Wiring("16x2", node=STILL), Wiring("20x4", 8, pwm=True, node=STILL), Wiring("40x4", node=STILL),
    Wiring("nhd-0116gz", node=STILL), Wiring("16x1", node=STILL | {"character-rom": "a02"}),
    Wiring("nhd-0416bz", node=STILL | {"read-back": True}), Backpack("20x4", node=STILL),
    Wiring("40x2", node=STILL)])])
def test_seeded_streams(pair, seed, wiring):
    random, steps = Random(seed), [HOLD_THE_MARQUEE]
    for _ in range(6):
        steps += [write(b"\x1bc"), store("overflow", random.choice(["wrap", "clip", "marquee"]))]
        for node in random.choices(list(WORDS), [4, 1], k=20):
            steps.append(mixture(random, WORDS[node], node))
    seen = pair.compare(wiring, steps)
    assert len({one["read"] for one in seen}) > 30


@pytest.mark.parametrize("rom", ["a00", "a02"])
@pytest.mark.parametrize("language", ["Czech", "Russian", "Ukrainian", "Greek"])
def test_real_texts_that_fit_in_the_slots(pair, language, rom):
    fitting = [text for text in map("\n".join, texts(language, 16, 2))
               if len(set(text) - set("АВЕКМНОРСТХаекорсухіΑΒΕΗΙΚΜΝΟΡΤκνο" + printable)) <= 8]
    steps = [write(f"\f{text}".encode()) for text in Random(0).sample(fitting, 15)]
    assert len(pair.compare(Wiring(node=STILL | {"character-rom": rom}), steps)) == 16


def test_what_happens_by_the_clock(pair):
    """Each look falls in the middle of a step of the marquee, or well clear of the flash's end."""
    seen = pair.compare(Wiring(node=STILL), [
        store("overflow", "marquee"), store("scroll_step_ms", 10000),
        write(b"A row that is too long\x1b[L-\x1b[L*"), pause(3600), pause(800),
        *[pause(10000)] * 30])
    assert [one["light"] for one in seen[3:6]] == [100, 100, 0]
    assert len({str(one["glass"]) for one in seen}) > 20


def window_size(lcd):
    with lcd.guest.open(lcd.node) as fd:
        return {"size": lcd.guest.call("ioctl", fd, termios.TIOCGWINSZ, b"", out=8).data}


def test_other_calls(pair):
    seen = pair.compare(Wiring("20x4", node=STILL), [
        Step("TIOCGWINSZ", window_size), write(b"in step", flags=os.O_WRONLY | os.O_SYNC),
        write(b"no", flags=os.O_RDONLY), write("text".encode("utf-16"), b"more"),
        write(b"held back \xc3"), write(b"long " * 2000), shell("test -t 0 </dev/lcd0"),
        *(shell(f"TERM=lcdterm-20x4 tput {capability} >/dev/lcd0") for capability in [
            "cup 1 4", "el", "il1", "cvvis", "dch 2", "ri", "civis", "clear", "cols", "lines"])])
    assert seen[4]["results"] == ["EILSEQ"] * 2
