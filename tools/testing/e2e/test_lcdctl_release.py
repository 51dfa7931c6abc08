# SPDX-License-Identifier: GPL-2.0
"""lcdctl release and lcdctl reclaim, with another program that works the panel in between."""

import errno
import os
import struct

import pytest

from harness.boards import Board
from harness.display import Display
from harness.guest import Guest
from harness.wiring import LIGHT, RS, Backpack, Wiring, overlay
from patience import eventually

UNDO = "to undo: sudo lcdctl reclaim\n"
PINS = "pin_d4=4 pin_d5=5 pin_d6=6 pin_d7=7 pin_rs=8 pin_rw=9 pin_en=10 pin_bl=12"
GPIO_V2_GET_LINE = 0xc250b407

# Each wiring, what lcdctl try needs for it, and the commands that leave it in a mess. Those for
# an expander send half a byte. A controller on I2C has no halves, so it is shifted and turned off.
KINDS = {
    "gpio": (Wiring, f"--chip sim0 {PINS}", []),
    "pcf8574": (Backpack, "board=pcf8574", ["0x27 0x4d", "0x27 0x49"]),
    "plate": (lambda: Board(product="plate"), "board=plate",
              ["0x20 0x0a 0", "0x20 0x01 0", "0x20 0x15 0xa4", "0x20 0x15 0x84"]),
    "grove": (lambda: Board(product="grove"), "board=grove",
              ["0x3e 0x80 0x18", "0x3e 0x80 0x08", "0x62 0 0x10", "0x62 8 0"]),
}


def lcdctl_as_pi(guest, cleanup, command):
    cleanup.callback(guest.sh, "rm -f /etc/passwd")
    guest.sh("echo pi:x:1000:1000::/:/bin/sh > /etc/passwd")
    return guest.run(f"su pi -c '/usr/local/bin/lcdctl {command}'")


def hold(guest, line):
    """Claim one line of the first panel's chip, as a script would. Returns the descriptor."""
    chip = guest.sh("basename /sys/devices/platform/sim0/gpiochip*").strip()
    request = struct.pack("<I252x32s272xI28x", line, b"clock.py", 1)
    with guest.open(f"/dev/{chip}", os.O_RDWR) as fd:
        reply = guest.call("ioctl", fd, GPIO_V2_GET_LINE, request, out=len(request))
    return int.from_bytes(reply.data[-4:], "little")


@pytest.mark.parametrize("kind", KINDS)
def test_there_and_back(guest, attach, kind):
    wiring, parameters, mess = KINDS[kind]
    lcd = attach(wiring())
    if lcd.wiring.bus == "i2c":
        parameters += f" --bus {lcd.adapter}"
        assert "UU" in guest.sh(f"i2cdetect -y -q {lcd.adapter}")
    assert guest.run(f"lcdctl try {parameters}")[0]

    with guest.open(lcd.node) as fd:
        assert guest.sh("lcdctl release") == \
            f"released /dev/lcd0 ({lcd.device}) to other programs; {UNDO}"
        with pytest.raises(OSError) as failure:
            guest.write(fd, "x")
        assert failure.value.errno == errno.ENODEV
        if lcd.wiring.bus == "i2c":
            assert "UU" not in guest.sh(f"i2cdetect -y -q {lcd.adapter}")
        guest.sh(f"lcdctl try {parameters}")
        assert (lcd.state().text[1], lcd.state().light) == ("2LMNOPQRSTUVWXY|", 100)

        for write in mess:
            guest.sh(f"i2cset -y {lcd.adapter} {write}")
        if kind == "gpio":
            lcd.control("strobe 1 4")
        assert lcd.state().chips[0]["shift" if kind == "grove" else "half_done"]

        code, advice = guest.run("lcdctl doctor")
        assert code == 1 and advice.count("problem:") == 1, advice
        assert "has released it" in advice and "sudo lcdctl reclaim" in advice, advice
        assert guest.sh("lcdctl reclaim") == f"/dev/lcd0 ({lcd.device}) is back\n"

    assert lcd.sync().text == ["lcd0 16x2", ""]
    state = lcd.show("back\nagain")
    assert (state.text, state.light) == (["back", "again"], 100)
    guest.sh("lcdctl doctor")


def test_twice(guest, lcd):
    assert guest.sh("lcdctl reclaim").startswith("nothing to take back")
    guest.sh("lcdctl release")
    for again in "lcdctl release", "lcdctl release -d 0":
        assert guest.sh(again) == f"display0 is already released; {UNDO}"
    guest.sh("lcdctl reclaim")
    lcd.show("kept")
    assert guest.sh("lcdctl reclaim").startswith("nothing to take back")
    assert lcd.sync().text == ["kept", ""]


def test_a_second_release_leaves_the_next_display_alone(guest, attach):
    first, second = attach(), attach(Backpack())
    second.show("kept")
    guest.sh("lcdctl release")
    for options, message in ("", "add -d lcd1"), ("-d 0", "there is no /dev/lcd0"):
        code, output = guest.run(f"lcdctl release {options}")
        assert code == 1 and "display0 is already released" in output and message in output
    assert second.sync().text == ["kept", ""]

    assert "released /dev/lcd1" in guest.sh("lcdctl release -d lcd1")
    assert guest.sh("lcdctl reclaim") == \
        f"/dev/lcd0 ({first.device}) is back\n/dev/lcd1 ({second.device}) is back\n"


def test_a_running_command_draws_again(guest, lcd, cleanup):
    pid = guest.spawn("exec lcdctl notify --wait --for 99 Door open 2>/dev/null")
    cleanup.callback(guest.wait, pid)
    cleanup.callback(guest.sh, f"kill -9 {pid}")
    eventually(lcd, lcd.read, ["Door open", ""])
    guest.sh("lcdctl release && sleep 1 && lcdctl reclaim")
    eventually(lcd, lcd.read, ["Door open", ""])


def test_a_display_from_new_device(guest, cleanup):
    cleanup.enter_context(guest.overlay(overlay(Backpack(described=False))))
    guest.sh("echo lcdterm-16x2 0x27 > /sys/bus/i2c/devices/i2c-0/new_device; lcdctl release")
    assert guest.sh("lcdctl reclaim") == "/dev/lcd0 (0-0027) is back\n"


def test_not_root(guest, lcd, cleanup):
    assert lcdctl_as_pi(guest, cleanup, "release") == \
        (1, "lcdctl: cannot release /dev/lcd0: Permission denied; use sudo\n")
    guest.sh("lcdctl release")
    assert lcdctl_as_pi(guest, cleanup, "reclaim") == \
        (1, "lcdctl: cannot take display0: Permission denied; use sudo\n")
    assert "sudo lcdctl reclaim" in lcdctl_as_pi(guest, cleanup, "doctor")[1]


@pytest.mark.parametrize("command", ["release", "reclaim"])
def test_no_display(guest, command):
    code, output = guest.run(f"lcdctl {command}")
    assert code == 1 and "there is no display" in output and "lcdctl doctor" in output


@pytest.mark.parametrize("name", ["7", "/dev/null", "/tmp"])
def test_not_a_display(guest, lcd, name):
    assert guest.run(f"lcdctl release -d {name}") == \
        (1, f"lcdctl: {name} is not a display; see lcdctl list\n")
    assert guest.exists(lcd.node)


def test_no_module_and_another_driver(system):
    with Guest(system, overlays=[overlay(Wiring())]) as guest:
        guest.load("lcdsim")
        code, output = guest.run("lcdctl reclaim")
        assert code == 1 and "not loaded; sudo modprobe lcdterm" in output
        guest.load("charlcd", "hd44780_common", "hd44780", "lcdterm")
        code, output = guest.run("lcdctl reclaim")
        assert code == 1 and "the hd44780 driver has it" in output


def test_a_program_still_holds_a_line(guest, attach):
    first, second = attach(), attach(Backpack())
    guest.sh("lcdctl release -d 0 && lcdctl release -d 1")
    line = hold(guest, RS)
    code, output = guest.run("lcdctl reclaim")
    assert code == 1 and "cannot take display0: its GPIO lines are in use" in output
    assert f"({second.device}) is back" in output
    advice = guest.run("lcdctl doctor")[1]
    assert 'taken by "clock.py"' in advice and "sudo lcdctl reclaim" in advice

    guest.call("close", line)
    assert "sudo lcdctl reclaim" in guest.run("lcdctl doctor")[1]
    assert f"({first.device}) is back" in guest.sh("lcdctl reclaim")


def test_a_program_still_holds_the_light(guest, lcd):
    guest.sh("lcdctl release")
    line = hold(guest, LIGHT)
    output = guest.sh("lcdctl reclaim")
    assert "is back" in output and 'of backlight-gpios, is taken by "clock.py"' in output
    guest.call("close", line)
    assert "lcdctl release" in guest.run("lcdctl doctor")[1]
    guest.sh("lcdctl release && lcdctl reclaim")
    assert lcd.sync().light == 100


def test_the_probe_fails(guest, attach):
    lcd = attach(Backpack())
    guest.sh("lcdctl release")
    lcd.control("unplug 1")
    code, output = guest.run("lcdctl reclaim")
    assert code == 1 and f"cannot take {lcd.device}" in output and "lcdctl doctor" in output
    advice = guest.run("lcdctl doctor")[1]
    assert "nothing answers" in advice and "sudo lcdctl reclaim" in advice
    lcd.control("unplug 0")
    guest.sh("lcdctl reclaim")
    assert lcd.sync().text == ["lcd0 16x2", ""]


def test_other_devices_are_left_alone(guest, attach, cleanup):
    """Both are wired to panels that would show a probe, but are described as something else."""
    lcd = attach()
    strangers = [Wiring(index=1, node={"compatible": "acme,relays"}),
                 Backpack(index=2, node={"compatible": "acme,relays"})]
    cleanup.enter_context(guest.overlay(overlay(*strangers)))
    before = {stranger.name: Display(guest, stranger).state() for stranger in strangers}
    guest.sh("echo lcdterm > /sys/bus/platform/devices/display1/driver_override")
    guest.sh("lcdctl release")
    assert guest.sh("lcdctl reclaim") == f"/dev/lcd0 ({lcd.device}) is back\n"
    for stranger in strangers:
        state = Display(guest, stranger).state()
        assert (state.driven, state.messages) == (before[stranger.name].driven, 0)
