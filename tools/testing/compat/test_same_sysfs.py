# SPDX-License-Identifier: GPL-2.0
"""Writes to the attributes and the LED, good and bad."""

from random import Random

import pytest

from harness.wiring import Backpack, Wiring
from releases import RELEASES
from steps import pause, shell, store
from vocabulary import STILL, TERMINAL, mixture

NONSENSE = ["", "-1", "x", "1 2 3", "4294967297"]
# A short interval or step would have the panel in motion.
VALUES = {
    "backlight": [0, 1, 50, 100, 101, "0x10", "+7", "007"],
    "bus_percent": [0, 25, 60, 100, 101],
    "character_rom": ["a00", "a02", "A00"],
    "contrast": [0, 37, 100, 101],
    "cursor": ["off", "underline", "block", "both", 1],
    "display": ["on", "off", 0],
    "geometry": ["8x1"],
    "heal_interval_ms": [0, 3600000, 86400000, 86400001],
    "idle_timeout_ms": [0, 86400000, 86400001],
    "oscillator_hz": [9999, 10000, 190000, 350000, 350001],
    "overflow": ["wrap", "clip", "marquee"],
    "position": ["1 1", "2 5", "4 20", "2 17", "0 1", "5 1", "1 21", "2"],
    "scroll_step_ms": [9, 50000, 60000, 60001],
    "status": ["ok"],
    "wake": [0, 1],
}
# How many releases lack an attribute.
ADDED_AFTER = {"bus_percent": 1, "idle_timeout_ms": 2, "wake": 2}
OPTIONS = {"sim": {"oscillator-hz": 350000}, "node": STILL}
LED = "/sys/class/leds/lcd0::backlight"


@pytest.mark.parametrize("seed, wiring", [*enumerate([
    Wiring("20x4", pwm=True, **OPTIONS), Wiring("16x2", **OPTIONS), Backpack("20x4", **OPTIONS)])])
def test_seeded_writes(pair, seed, wiring):
    random = Random(seed)
    steps = [store(name, value) for name, values in VALUES.items() for value in values + NONSENSE
             if pair.release not in RELEASES[:ADDED_AFTER.get(name, 0)]]
    steps += [mixture(random, TERMINAL) for _ in range(30)]
    random.shuffle(steps)
    seen = pair.compare(wiring, [store("scroll_step_ms", 10), store("scroll_step_ms", 60000),
                                 *steps])
    assert {one["result"] for one in seen if "result" in one} >= {None, "EINVAL"}
    assert {name for name in seen[0] if name.startswith("attribute ")} <= {
        f"attribute {name}" for name in VALUES}


def test_the_led(pair):
    steps = [shell(f"cat {LED}/max_brightness", parsed=True)]
    for level in 0, 40, 255, "x":
        steps += [shell(f"echo {level} >{LED}/brightness && sleep 0.1"),
                  shell(f"cat {LED}/brightness", parsed=True)]
    seen = pair.compare(Wiring(pwm=True, node=STILL), [
        *steps, shell(f"echo timer >{LED}/trigger && sleep 0.25"), pause(500)])
    assert {one["light"] for one in seen} == {0, 40, 100}
