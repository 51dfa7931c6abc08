# SPDX-License-Identifier: GPL-2.0
"""A backpack on a Raspberry Pi's other I2C buses, whose number need not be that of an alias."""

import json
import re
from contextlib import contextmanager

import pytest

import shapes
from harness import firmware
from harness.build import TOP
from harness.devicetree import flatten, unflatten
from harness.display import Display, State
from harness.guest import Guest, device_tree
from harness.wiring import Backpack, compile_overlay

pytestmark = pytest.mark.nothing_to_sanitise

SOFTWARE = "dtoverlay=i2c-gpio,bus=3\n"
HEADER, OTHER = (Backpack(described=False, index=index, sim={"powered-before": True})
                 for index in (0, 1))


def tree(system, aliases=""):
    """The other bus has the node that the i2c-gpio overlay makes. The header's is bus 1."""
    other = OTHER.source().replace("sim1 {", "i2c@3 {", 1)
    return device_tree(system, [compile_overlay(
        f'model = "Raspberry Pi 4 Model B"; aliases {{ i2c1 = "/sim0"; {aliases} }};\n'
        f"gpio: unused {{ }}; i2c_arm: {HEADER.source()}\n{other}", "-@")])


@contextmanager
def booted(system, blob):
    with Guest(system, tree=blob) as guest:
        guest.load("lcdsim", "lcdterm")
        yield guest


def detected(guest, bus):
    return re.findall(r"(?m)^dtoverlay=(.*)", guest.sh(f"lcdctl detect --bus {bus} </dev/null"))


def test_the_line_from_detect_reaches_a_software_bus(system):
    # A bus with no alias gets the number after the highest alias, here 3.
    base = tree(system, 'i2c2 = "/unused";')
    with booted(system, base) as guest:
        assert detected(guest, 1) == ["lcdterm-i2c,board=pcf8574"]
        line, = detected(guest, 3)

    # At the next boot the alias i2c3 is another bus, as on a Pi 4.
    merged = unflatten(tree(system, 'i2c3 = "/unused";'))
    firmware.apply(merged, unflatten((TOP / "dts-overlays/lcdterm-i2c.dtbo").read_bytes()),
                   line.split(",")[1:])
    with booted(system, flatten(merged)) as guest:
        assert guest.sh("readlink -f /sys/class/misc/lcd0/device/of_node").endswith(
            "/i2c@3/lcdterm@27\n")


def test_a_bus_with_an_alias_keeps_it(system):
    with booted(system, tree(system, 'i2c3 = "/i2c@3";')) as guest:
        assert detected(guest, 3) == ["lcdterm-i2c,board=pcf8574,i2c-path=i2c3"]


def test_no_line_for_a_bus_that_the_tree_lacks(system):
    with booted(system, tree(system)) as guest:
        # That hides the buses' nodes.
        guest.sh("mount -t tmpfs none /sys/bus/i2c/devices")
        output = guest.sh("lcdctl detect --bus 2 </dev/null")
        assert "No overlay reaches i2c-2" in output and "dtoverlay" not in output


def test_try_writes_to_the_bus_of_the_path_alone(system):
    with booted(system, tree(system, 'i2c_gpio = "/i2c@3";')) as guest:
        for path in "/i2c@3", "i2c_gpio":
            assert f"i2c-path={path}" in guest.sh(f"lcdctl try lcdterm-i2c,i2c-path={path}")
        assert "i2c-path=" in guest.sh("lcdctl try --bus 2 board=pcf8574")
        code, output = guest.run("lcdctl try lcdterm-i2c,i2c-path=/i2c@4")
        assert (code, "/i2c@4" in output, Display(guest, HEADER).state().written) == (1, True, 0)
        state = State(json.loads(guest.sh("cat /sys/kernel/debug/lcdsim/*i2c*/state")))
        assert shapes.text(state)[0] == "1°µäABCDEFGHIJK|"


def test_the_alias_in_place_of_the_path_is_doubted(pi):
    pi.edit(SOFTWARE)
    assert "that is i2c-path=/i2c@3" in pi.setup("lcdterm-i2c,i2c-path=i2c3")[1]
    (kind, _, text), = pi.doctor()
    assert kind == "note" and text.endswith("i2c-path=/i2c@3")


def test_the_block_moves_after_the_overlay_that_makes_its_bus(pi):
    pi.setup("lcdterm-i2c,i2c-path=/i2c@3")
    pi.edit(pi.config() + SOFTWARE.encode())
    (kind, _, text), = pi.doctor()
    assert kind == "problem" and "must come after" in text
    pi.setup("lcdterm-i2c,i2c-path=/i2c@3")
    assert pi.doctor() == []
