# SPDX-License-Identifier: GPL-2.0
"""The manual's commands that give the panel back to a script that drives it itself."""

import re

import pytest

from harness import firmware
from harness.build import TOP
from harness.devicetree import flatten, unflatten
from harness.guest import Guest, device_tree
from harness.wiring import STOCK_HEADER, Backpack, Wiring, compile_overlay

pytestmark = pytest.mark.nothing_to_sanitise

# The bare tree for each overlay, and a program that asks for the panel as a library does.
WAYS = {
    "lcdterm-i2c": ('aliases { i2c1 = "/sim0"; }; gpio: gpio { }; i2c_arm: ' +
                    Backpack(described=False).source(), "i2cset -y 1 0x27 8"),
    "lcdterm": ("aliases { }; pwm: pwm { }; gpio: " +
                Wiring(sim={"header": STOCK_HEADER, "label": "pinctrl-rp1"}).sim_source(),
                "lcdctl try"),
}


@pytest.mark.parametrize("overlay", WAYS)
@pytest.mark.parametrize("page", ["README.md", "Documentation/troubleshooting.md"])
def test_command(system, overlay, page):
    manual, (nodes, script) = (TOP / page).read_text(), WAYS[overlay]
    release, reclaim = (re.findall(f"sudo (lcdctl {name}[^`\n]*)", manual)[-1]
                        for name in ("release", "reclaim"))
    assert "resource busy" in manual and "the next chip" in manual

    tree = unflatten(device_tree(system, [compile_overlay(nodes, "-@")]))
    firmware.apply(tree, unflatten((TOP / f"dts-overlays/{overlay}.dtbo").read_bytes()), [])
    with Guest(system, tree=flatten(tree)) as guest:
        guest.load("lcdsim", "lcdterm")
        code, output = guest.run(script)
        assert code and re.search("busy|is held", output), output
        # A release works even while the display is open.
        guest.sh(f"{release} 3>/dev/lcd0")
        guest.sh(script)
        guest.sh(reclaim)
        assert guest.get("/dev/lcd0").startswith("lcd0 16x2")
