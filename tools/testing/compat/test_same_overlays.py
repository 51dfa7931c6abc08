# SPDX-License-Identifier: GPL-2.0
"""Lines of config.txt. A guest boots with each, on a simulated panel that is wired as it says."""

from contextlib import ExitStack
from random import Random

import pytest

from comparison import compare, expect_same, is_corrected
from harness import firmware
from harness.boards import Board
from harness.build import TOP
from harness.devicetree import flatten, unflatten
from harness.display import Display
from harness.guest import Guest, device_tree
from harness.wiring import E, LIGHT, PANELS, RS, RW, UNUSED, Backpack, Wiring, compile_overlay
from releases import RELEASES, Version, released
from steps import shell, write
from vocabulary import NAMED_PANELS, SIZES

PINS = {"pin_en": E, "pin_en2": E + 1, "pin_rs": RS, "pin_rw": RW, "pin_bl": LIGHT,
        **{f"pin_d{bit}": bit for bit in range(8)}}
# The manual's defaults.
HEADER = {"pin_d0": 22, "pin_d1": 23, "pin_d2": 24, "pin_d3": 25, "pin_d4": 6, "pin_d5": 13,
          "pin_d6": 19, "pin_d7": 26, "pin_en": 21, "pin_rs": 20}
PORT = {"pin_d4": 4, "pin_d5": 5, "pin_d6": 6, "pin_d7": 7, "pin_en": 2, "pin_rs": 0, "pin_bl": 3}


def seeded_line(overlay, size):
    random = Random(f"{overlay} {size}")
    pins = ["pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_en", "pin_rs", "pin_rw", "pin_bl"]
    numbers = random.sample(range(8) if overlay.endswith("i2c") else range(2, 22), len(pins))
    settings = [f"backlight={random.randrange(101)}", f"rom={random.choice(['a00', 'a02'])}",
                f"oscillator_hz={random.randrange(50, 250)}000", "retain", "boot_message=Hello you",
                f"heal_interval_ms={random.randrange(60, 99)}000",
                f"controller={random.choice(['splc780d', 'ks0066u', 'st7066u'])}"]
    return ",".join([overlay, f"panel={size}", *(f"{pin}={at}" for pin, at in zip(pins, numbers)),
                     *random.sample(settings, 4)])


LINES = [
    "lcdterm", "lcdterm,panel=20x4,pin_bl=12,bl_active_low", "lcdterm,controller=ws0010",
    "lcdterm,panel=16x1,split_row",
    "lcdterm,panel=40x4,pin_en2=16,pin_en=17", "lcdterm,eight_bit,pin_rw=5,read_back",
    "lcdterm,pin_d0=2,pin_d1=3,pin_d2=4,pin_d3=5,pin_d4=7,pin_d5=8,pin_d6=9,pin_d7=10",
    "lcdterm,panel=20x4,pwm_contrast=12,pwm_backlight=13,pin_d5=5,contrast=70,backlight=40",
    "lcdterm,pwm_contrast=13,pin_d5=5,lcd1", "lcdterm,display_width=20,display_height=4,lcd2",
    "lcdterm,pwm_backlight=12,pwm_bl_active_low=1,backlight=25,lcd3",
    "lcdterm-i2c", "lcdterm-i2c,addr=0x3f,panel=16x1,split_row,bl_active_low",
    "lcdterm-i2c,mjkdz,display_width=20,display_height=4", "lcdterm-i2c,lcdxio,no_backlight",
    "lcdterm-i2c,panel=40x4,pin_en2=1", "lcdterm-i2c,i2c-path=i2c0,controller=ws0010",
    "lcdterm-i2c,adafruit", "lcdterm-i2c,adafruit,addr=0x21,panel=20x4,i2c-path=i2c0,retain",
    *(seeded_line(["lcdterm", "lcdterm-i2c"][index % 2], size)
      for index, size in enumerate(NAMED_PANELS + SIZES)),
]
# Lines with parameters that the second release added, and the product that each is for.
LATER_LINES = {
    "lcdterm,bus_percent=60,rom=cyrillic": None,
    "lcdterm-i2c,board=plate,bus_percent=100": "plate",
    "lcdterm-i2c,board=grove,backlight=40": "grove",
    "lcdterm-i2c,board=st7032,supply_5v,contrast=50": "st7032-5v",
    "lcdterm-i2c,board=us2066,sequential_segments": "us2066",
}


def lines_of(release):
    return LINES if release == RELEASES[0] else [*LINES, *LATER_LINES]


def route(defaults, given, count):
    used = {int(number): PINS[name] for name, number in (defaults | given).items() if name in PINS}
    return [used.get(line, UNUSED) for line in range(count)]


def wire(overlay, given, product):
    """The panel that a user with these parameters has."""
    if product:
        return Board(product=product, described=False, sim={
            "powered-before": True, "sequential-segments": "sequential_segments" in given})
    size = given.get("panel", f"{given.get('display_width', 16)}x{given.get('display_height', 2)}")
    panel = "nhd-0116gz" if "split_row" in given else size if size in PANELS else "40x2"
    board = next((name for name in ("mjkdz", "lcdxio", "adafruit") if name in given), None)
    sim = {"chip": "ws0010" if given.get("controller") == "ws0010" else None,
           "powered-before": True,
           "light-active-low": "bl_active_low" in given or board in ("mjkdz", "lcdxio")}
    if overlay == "lcdterm":
        return Wiring(panel, 8 if given.keys() & {"eight_bit", "pin_d0"} else 4,
                      pwm="pwm_backlight" in given, sim=sim | {"header": route(HEADER, given, 28)})
    sim["i2c-address"] = int(given.get("addr", "0x20" if board == "adafruit" else "0x27"), 0)
    return Backpack(panel, board=board or "usual", described=False,
                    sim=sim if board else sim | {"port": route(PORT, given, 8)})


def bare_pi(system, wiring, given):
    """A tree with the labels that the overlays need, each on the simulator or on nothing."""
    ours = {"gpio", "pwm"} if wiring.bus == "platform" else set() if "i2c-path" in given else \
        {"i2c_arm"}
    nodes = [f"{label}: {label} {{ }};" for label in sorted({"gpio", "pwm", "i2c_arm"} - ours)]
    nodes += ['aliases { i2c0 = "/sim0"; };', *(f"{label}:" for label in sorted(ours)),
              wiring.source() if wiring.bus == "i2c" else wiring.sim_source()]
    return device_tree(system, [compile_overlay("\n".join(nodes), "-@")])


def boot_tree(base, overlay, parameters):
    """The simulator is no pin controller, so the functions of the pins come back on their own."""
    tree = unflatten(base)
    firmware.apply(tree, unflatten(overlay), parameters)
    groups, functions = tree.phandles(), []
    for node in tree.walk():
        functions += [(groups[group].cells("brcm,pins"), groups[group].cells("brcm,function"))
                      for group in node.cells("pinctrl-0")]
        for name in "pinctrl-0", "pinctrl-names":
            node.properties.pop(name, None)
    return flatten(tree), {"pin functions": sorted(functions)}


def split(line):
    overlay, *parameters = line.split(",")
    return overlay, parameters, dict(parameter.partition("=")[::2] for parameter in parameters)


@pytest.mark.parametrize("line", [*LINES, *LATER_LINES])
def test_line(release, system, line):
    if line not in lines_of(release):
        pytest.skip("a later release added this")
    if is_corrected(release, f"dtoverlay={line}"):
        pytest.skip("corrected since")
    overlay, parameters, given = split(line)
    then, now = released(release, system), Version(system, TOP)
    wiring = wire(overlay, given, LATER_LINES.get(line))
    base = bare_pi(system, wiring, given)
    (old, old_pins), (new, new_pins) = (
        boot_tree(base, version.overlay(overlay), parameters) for version in (then, now))
    expect_same(old_pins, new_pins, [line])

    number = next((number for number in (1, 2, 3) if f"lcd{number}" in given), 0)
    steps = [write("\f1°µä€\n2 two\n3 three\n4 four\x1b[H>".encode(), node=f"/dev/lcd{number}"),
             shell("rmmod lcdterm")]
    with ExitStack() as stack:
        def boot(version, tree):
            guest = stack.enter_context(Guest(version.system, tree=tree))
            guest.load("lcdsim", "regmap-i2c", "pinctrl-mcp23s08", "pinctrl-mcp23s08_i2c",
                       "lcdterm")
            # Some glasses are slow to light.
            guest.sleep(600)
            return Display(guest, wiring, number)

        # After an upgrade the boot partition may still have the old overlay.
        seen = compare(release, boot(then, old), [boot(now, tree) for tree in {old, new}], steps)
    assert seen[1]["glass"][0][0] == ord(">")


def test_the_checks_leave_each_line_as_it_is(pair):
    for line in lines_of(pair.release):
        printed = pair.now.sh(f"lcdctl overlay '{line}'").replace("dtparam=i2c_vc=on\n", "")
        assert printed.replace("\ndtparam=", ",") == f"dtoverlay={line}\n"


@pytest.mark.parametrize("overlay", ["lcdterm", "lcdterm-i2c"])
def test_the_lines_use_every_parameter(release, system, overlay):
    offered = firmware.overrides(unflatten(released(release, system).overlay(overlay)))
    assert {name for line in lines_of(release) if split(line)[0] == overlay
            for name in split(line)[2]} >= {name for name, _, _ in offered}
