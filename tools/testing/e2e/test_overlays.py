# SPDX-License-Identifier: GPL-2.0
"""The overlays as files: the labels that they need, and where their parameters aim."""

import re

import pytest

from harness import firmware
from harness.build import TOP, run
from harness.devicetree import unflatten

# The labels that every model's tree has.
BASE = b"/dts-v1/; / { aliases { }; gpio: gpio { }; pwm: pwm { }; i2c_arm: i2c { }; };"
STOCK = {"pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_en", "pin_rs", "pin_bl", "display_width",
         "display_height"}


@pytest.fixture(params=["lcdterm", "lcdterm-i2c"])
def dtbo(request):
    return TOP / f"dts-overlays/{request.param}.dtbo"


def fdtget(*arguments):
    return run("fdtget", *arguments).decode().split()


def overrides(dtbo):
    return firmware.overrides(unflatten(dtbo.read_bytes()))


def test_needs_only_labels_that_every_model_has(dtbo, tmp_path):
    (tmp_path / "base").write_bytes(run("dtc", "-q", "-@", "-O", "dtb", feed=BASE))
    run("fdtoverlay", "-i", tmp_path / "base", "-o", tmp_path / "merged", dtbo)
    assert set(fdtget("-p", dtbo, "/__fixups__")) <= {"gpio", "pwm", "i2c_arm"}
    assert fdtget(dtbo, "/", "compatible") == ["brcm,bcm2835"]


def test_parameters_aim_at_what_exists(dtbo):
    bindings = "".join(path.read_text() for path in TOP.glob("Documentation/devicetree/*/*/*"))
    nodes = {int(fdtget(dtbo, path, "phandle")[0]): path
             for label in fdtget("-p", dtbo, "/__symbols__")
             for path in fdtget(dtbo, "/__symbols__", label)}
    for name, phandle, action in overrides(dtbo):
        if not phandle:
            assert {f"fragment@{number}" for number in re.findall(r"\d+", action)} <= set(
                fdtget("-l", dtbo, "/")), name
            continue
        target, offset = re.match(r"([\w,-]+)(?::(\d+))?", action).groups()
        if target in fdtget("-p", dtbo, nodes[phandle]):
            cells = len(fdtget("-tbx", dtbo, nodes[phandle], target)) // 4
            assert int(offset or 0) // 4 < cells or (name, cells) == ("pin_en2", 1), name
            # Every third cell of such a list is a phandle.
            assert not (target.endswith("gpios") and int(offset) % 12 == 0), name
        else:
            assert f"  {target}:" in bindings or re.fullmatch(
                r"name|reg|target-path|lcd\d", target), name


def test_the_manual_lists_every_parameter(dtbo):
    manual = (TOP / "Documentation/overlays.md").read_text()
    sections = dict(section.split("\n", 1) for section in manual.split("\n## ")[1:])
    listed = {name for title in ("Both overlays", dtbo.stem)
              for cell in re.findall(r"(?m)^\| (.*?) \|", sections[title])
              for name in re.findall(r"`([\w-]+)`", cell)}
    assert listed == {name for name, _, _ in overrides(dtbo)} > STOCK
