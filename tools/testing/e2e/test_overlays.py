# SPDX-License-Identifier: GPL-2.0
"""The overlays as files: the labels that they need, where their parameters aim, and their keys."""

import re
from itertools import permutations

import pytest

from harness import firmware
from harness.build import TOP, run
from harness.devicetree import unflatten

# The labels that every model's tree has.
BASE = b"""/dts-v1/; / { aliases { i2c0 = "/other"; }; gpio: gpio { phandle = <7>; };
    pwm: pwm { }; i2c_arm: i2c { }; other { }; };"""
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


def merged(*lines):
    tree = unflatten(run("dtc", "-q", "-@", "-O", "dtb", feed=BASE))
    for line in lines:
        name, *parameters = line.split(",")
        blob = (TOP / f"dts-overlays/{name}.dtbo").read_bytes()
        firmware.apply(tree, unflatten(blob), parameters)
    return tree


def below(node):
    """The properties of every node under this one, by its path."""
    found = {}
    for child in node.children:
        found[child.name] = {
            name: child.strings(name) if name in ("compatible", "label") else child.cells(name)
            for name in child.properties if name != "phandle"}
        found |= {f"{child.name}/{path}": each for path, each in below(child).items()}
    return found


def button(name, gpio, code):
    return {"keys": {"compatible": ["gpio-keys"]},
            f"keys/key-{name}": {"label": [f"key_{name}"], "gpios": [7, gpio, 17],
                                 "linux,code": [code], "debounce-interval": [10]}}


def knob(a, b, steps=1):
    return {"knob": {"compatible": ["rotary-encoder"], "gpios": [7, a, 17, 7, b, 17],
                     "linux,axis": [7], "rotary-encoder,relative-axis": [],
                     "rotary-encoder,steps-per-period": [steps]}}


CONTROLS = {
    "panel=20x4": {},
    "knob_steps=2": {},
    "key_back=0": button("back", 0, 0x19c),
    "knob_a=17,knob_b=27": knob(17, 27),
    "knob_a=17": knob(17, 255),
    "knob_b=27": knob(255, 27),
    "knob_steps=4,knob_b=9,key_enter=22,knob_a=10": knob(10, 9, 4) | button("enter", 22, 0x160),
    "key_up=4,key_down=5,key_left=16,key_right=23,key_enter=22,key_back=24":
        button("up", 4, 0x220) | button("down", 5, 0x221) | button("left", 16, 0x222) |
        button("right", 23, 0x223) | button("enter", 22, 0x160) | button("back", 24, 0x19c),
}


@pytest.mark.parametrize("line, path", [
    ("lcdterm", "lcdterm"), ("lcdterm-i2c", "i2c/lcdterm@27"),
    ("lcdterm-i2c,adafruit", "i2c/lcdterm@20"), ("lcdterm-i2c,adafruit=off", "i2c/lcdterm@27"),
    ("lcdterm-i2c,board=plate", "i2c/lcdterm@20"), ("lcdterm-i2c,board=grove", "i2c/lcdterm@3e")])
def test_a_display_has_only_the_controls_that_were_asked_for(line, path):
    for parameters, nodes in CONTROLS.items():
        display = merged(f"{line},{parameters}").at(path)
        assert (below(display), display.cells("idle-timeout-ms")) == (nodes, []), parameters
    assert merged(f"{line},idle_timeout_ms=60000").at(path).cells("idle-timeout-ms") == [60000]


@pytest.mark.parametrize("name, others, path", [
    ("lcdterm", ["lcd2", "pwm_backlight=12"], "lcdterm2"),
    ("lcdterm-i2c", ["addr=0x3f", "i2c-path=i2c0"], "other/lcdterm@3f"),
    ("lcdterm-i2c", ["adafruit", "addr=0x21"], "i2c/lcdterm@21")])
def test_controls_in_any_order(name, others, path):
    for parameters in permutations([*others, "key_up=4", "knob_a=17,knob_b=27"]):
        assert below(merged(",".join([name, *parameters])).at(path)) == \
            button("up", 4, 0x220) | knob(17, 27), parameters


def test_each_display_has_its_own_controls():
    tree = merged("lcdterm,key_up=4", "lcdterm,lcd1,key_up=5", "lcdterm,lcd3",
                  "lcdterm-i2c,knob_a=17,knob_b=27", "lcdterm-i2c,adafruit,knob_a=9,knob_b=10")
    assert [below(tree.at(path)) for path in (
        "lcdterm", "lcdterm1", "lcdterm3", "i2c/lcdterm@27", "i2c/lcdterm@20")] == [
        button("up", 4, 0x220), button("up", 5, 0x220), {}, knob(17, 27), knob(9, 10)]


def test_the_dtoverlay_command_can_move_each_reference(dtbo):
    """When it merges a fragment within the overlay, it loses the references of deeper nodes."""
    overlay = unflatten(dtbo.read_bytes())
    for place in overlay.at("__fixups__").strings("gpio"):
        fragment, *nodes = place.split(":")[0].split("/")[1:]
        inward = overlay.at(fragment).cells("target") not in ([], [0xffffffff])
        assert not inward or len(nodes) == 1, place
