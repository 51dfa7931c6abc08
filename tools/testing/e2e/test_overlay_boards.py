# SPDX-License-Identifier: GPL-2.0
"""Each board's line of config.txt, from the overlay to the glass."""

import pytest

from harness import firmware
from harness.boards import PLATE_CLONE, Board
from harness.build import TOP, run
from harness.devicetree import flatten, unflatten
from harness.display import Display
from harness.guest import Guest, device_tree
from harness.wiring import BLUE, BOARDS, GREEN, RED, STOCK_HEADER, Backpack, Wiring, compile_overlay
from patterns import expect_screen, put_screen

pytestmark = pytest.mark.nothing_to_sanitise


def merge(base, *lines, name="lcdterm-i2c"):
    tree = unflatten(base)
    for line in lines:
        firmware.apply(tree, unflatten((TOP / f"dts-overlays/{name}.dtbo").read_bytes()),
                       line.split(","))
    return tree


@pytest.mark.parametrize("line, wiring, light", [
    ("adafruit,pin_rs=5", Board(product="mcp23008"), 100),
    ("board=mcp23008,pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=0,pin_bl=3",
     Board(product="mcp23008", sim={"port": BOARDS["usual"]}), 100),
    ("addr=0x21,board=plate", Board(product="plate", at=0x21), 100),
    ("board=plate,light=a5", Board(product="plate", sim=dict(PLATE_CLONE)), 100),
    ("light=none,board=grove", Board(product="grove"), 0),
    ("board=aip31068", Board(product="aip31068"), 0),
    ("board=grove", Board(product="grove-v5"), 100),
    ("board=dfrobot,backlight=40", Board(product="dfrobot-v2"), 40),
    ("board=waveshare", Board(product="waveshare-mono"), 100),
    ("board=st7032,supply_5v,contrast=50", Board(product="st7032-5v"), 0),
    ("board=us2066,addr=0x3d,panel=20x4,supply_5v,sequential_segments",
     Board(product="us2066-20x4", at=0x3d, sim={"supply-mv": 5000, "sequential-segments": True}),
     0),
    ("mjkdz,board=pcf8574,controller=ks0073,panel=20x4",
     Backpack("20x4-ks0073", chip="ks0073", board="mjkdz", sim={"light-active-low": True}), 100),
], ids=lambda value: value if isinstance(value, str) else "")
def test_line(system, line, wiring, light):
    wiring.described = False
    wiring.sim["powered-before"] = True
    base = device_tree(system, [
        compile_overlay(f"gpio: gpio {{ }}; i2c_arm: {wiring.source()}", "-@")])
    with Guest(system, tree=flatten(merge(base, line))) as guest:
        guest.load("lcdsim", "lcdterm")
        lcd = Display(guest, wiring)
        rows = put_screen(lcd)
        guest.sleep(600)
        expect_screen(lcd, rows)
        assert (lcd.state().light, lcd.state().breaches) == (light, {})


@pytest.mark.parametrize("switched, parameter", [(False, ",color_active_low"), (True, "")])
def test_an_rgb_panel_on_the_header(system, switched, parameter):
    header = [{17: RED, 27: GREEN, 22: BLUE}.get(gpio, pin)
              for gpio, pin in enumerate(STOCK_HEADER)]
    wiring = Wiring(sim={"header": header, "colors-switched": switched})
    base = device_tree(system, [compile_overlay(f"gpio: pwm: {wiring.sim_source()}", "-@")])
    tree = merge(base, f"pin_red=17,pin_green=27,pin_blue=22{parameter}", name="lcdterm")
    with Guest(system, tree=flatten(tree)) as guest:
        guest.load("lcdsim", "lcdterm")
        lcd = Display(guest, wiring)
        for color, rgb in ("green", [0, 255, 0]), ("red", [255, 0, 0]), ("blue", [0, 0, 255]):
            guest.sh(f"lcdctl set color {color}")
            assert lcd.sync().rgb == rgb


def test_several_boards_on_one_bus():
    base = run("dtc", "-q", "-@", "-O", "dtb",
               feed=b"/dts-v1/; / { gpio: gpio { }; i2c_arm: i2c { }; };")
    tree = merge(base, "panel=20x4", "board=grove", "board=plate", "board=plate,addr=0x21")
    nodes = tree.at("i2c").children
    assert [(node.cells("reg"), node.strings("compatible")) for node in nodes] == [
        ([0x27], ["lcdterm,pcf8574-backpack"]), ([0x3e], ["lcdterm,aip31068"]),
        ([0x20], ["lcdterm,mcp23017-plate"]), ([0x21], ["lcdterm,mcp23017-plate"])]
