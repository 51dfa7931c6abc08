# SPDX-License-Identifier: GPL-2.0
"""Device trees: each compatible string and property, and seeded mixtures of them."""

from random import Random

import pytest

from comparison import is_corrected
from harness.wiring import PANELS, Backpack, Wiring, properties
from steps import shell, write
from vocabulary import SIZES

STEPS = [write("\f1°µä€\\\n2 two\n3 three\n4 four".encode()), write(b"\x1b[H" + b"wrapped " * 20),
         shell("echo $(cd /sys/class/misc/lcd0/device/driver; pwd -P) >/tmp/driver; "
               "basename $(readlink /sys/class/misc/lcd0/device) >$(cat /tmp/driver)/unbind")]
COMMON = {
    "boot-message": ["Booting", "é ▃\\nsecond", ""],
    "character-rom": ["a00", "a02"],
    "default-backlight": [0, 30, 100],
    "default-contrast": [0, 70, 100],
    "display-height-chars": [1, 2, 3],
    "display-width-chars": [1, 8, 16],
    "heal-interval-ms": [0, 86400000],
    "internal-buffer-width": [20],
    "oscillator-hz": [10000, 350000],
    "retain-state-shutdown": [True],
}
GPIO = COMMON | {
    "compatible": ["samsung,ks0066u", "sitronix,st7066u", "sunplus,splc780d"],
    "read-back": [True], "pwm-names": ['"backlight", "contrast"'],
}
I2C = COMMON | {
    "lcdterm,panel": ["st7066u", "sunplus,splc780d"], "lcdterm,rw-pin": [1],
    "lcdterm,no-backlight": [True], "lcdterm,backlight-active-low": [True],
}
BAD = {
    "character-rom": ["a01"], "default-backlight": [101], "default-contrast": [101],
    "display-height-chars": [0, 5], "display-width-chars": [0, 21], "split-row": [True],
    "heal-interval-ms": [86400001], "internal-buffer-width": [0, 16, 40],
    "oscillator-hz": [9999, 350001],
}
BAD_GPIO = BAD | {"compatible": ["newhaven,nhd-0216sz"], "rs-gpios": [None], "pwm-names": [None],
                  "data-gpios": ["<&sim0 4 0>"]}
BAD_I2C = BAD | {"lcdterm,panel": ["unheard-of"], "lcdterm,rw-pin": [0, 8], "read-back": [True],
                 "reg": [0x3f]}
FAST = {"oscillator-hz": 350000}


def gpio(node):
    return Wiring("20x4", pwm=True, sim=FAST, node=node)


def i2c(node):
    return Backpack("20x4", sim=FAST, node=node)


def each(make, choices):
    return [make({name: value}) for name, values in choices.items() for value in values]


def mixed(make, choices, seed):
    random = Random(seed)
    return make({name: random.choice(choices[name]) for name in random.sample(list(choices), 5)})


# On a Pi the panel has had power for seconds, and the release counts on that.
OLED = {"chip": "ws0010", "powered-before": True}
WORKING = [
    *map(Wiring, PANELS), Wiring("20x4", 8), Wiring(sim={"light-active-low": True}),
    Wiring(sim=OLED, node={"compatible": "winstar,ws0010"}),
    Backpack(sim=OLED, node={"lcdterm,panel": "ws0010"}),
    Backpack(node={"display-width-chars": None, "display-height-chars": None}),
    Backpack("20x4", node={"lcdterm,panel": "nhd-0420dz", "display-width-chars": None}),
    Wiring("nhd-0116gz", node={"compatible": "hit,hd44780", "display-width-chars": 16,
                               "display-height-chars": 1, "split-row": True}),
    Wiring(node={"rw-gpios": None}), Backpack(hz=400000), Backpack(through_gpio=True),
    Backpack(board="mjkdz", sim={"light-active-low": True}, node={
        "lcdterm,data-pins": [0, 1, 2, 3], "lcdterm,enable-pins": 4, "lcdterm,rs-pin": 6,
        "lcdterm,backlight-pin": 7, "lcdterm,backlight-active-low": True}),
    Backpack("40x4", board="two-enables", node={"lcdterm,enable-pins": [2, 1]}),
]
VARIED = [*each(gpio, GPIO), *(mixed(gpio, GPIO, seed) for seed in range(12)),
          *each(i2c, I2C), *(mixed(i2c, I2C, seed) for seed in range(12))]


def describe(wiring):
    return f"tree {wiring.bus} {wiring.panel} {properties(wiring.node)}".replace("\n", " ")


def compare_tree(pair, wiring):
    if is_corrected(pair.release, describe(wiring)):
        pytest.skip("corrected since")
    return pair.compare(wiring, STEPS)


@pytest.mark.parametrize("wiring", WORKING, ids=describe)
def test_wirings(pair, wiring):
    seen = compare_tree(pair, wiring)
    assert seen[2]["glass"][0][0] in b"wraped " and seen[2]["light"] == 100
    assert (seen[2]["bound"], seen[3]["bound"]) == (True, False)


@pytest.mark.parametrize("wiring", VARIED, ids=describe)
def test_properties(pair, wiring):
    assert compare_tree(pair, wiring)[0]["bound"]


@pytest.mark.parametrize("wiring", each(gpio, BAD_GPIO) + each(i2c, BAD_I2C), ids=describe)
def test_refusals(pair, wiring):
    assert not compare_tree(pair, wiring)[0]["bound"]


@pytest.mark.parametrize("name", ["lcdterm", "pcf8574-backpack", "lcdterm-nhd-0116gz",
                                  *(f"lcdterm-{size}" for size in SIZES)])
def test_a_backpack_with_no_tree(pair, name):
    seen = pair.compare(Backpack("20x4", described=False), [
        shell(f"echo {name} 0x27 >$(echo /sys/devices/platform/sim0/i2c-*)/new_device"), *STEPS])
    assert seen[1]["bound"]
