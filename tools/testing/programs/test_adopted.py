# SPDX-License-Identifier: GPL-2.0
"""Debian's own display software under lcdctl adopt, and edges on a real GPIO controller."""

import textwrap

import pytest

from bench.lcdd import CONFIGURATION
from harness import build
from harness.devicetree import unflatten
from harness.display import Display
from harness.guest import Guest, device_tree
from harness.wiring import Backpack, compile_overlay, overlay

PACKAGES = ["lcdproc", "lcdproc-extra-drivers", "python3-libgpiod", "python3-luma.lcd",
            "python3-rpi.gpio"]
# QEMU's power button is on this line of its PL061.
BUTTON = 3


@pytest.fixture(scope="module")
def debian_system():
    return build.with_packages(build.system("debian"), PACKAGES)


@pytest.fixture(scope="module")
def backpack(debian_system):
    wiring = Backpack("20x4")
    with Guest(debian_system, overlays=[overlay(wiring)]) as guest:
        guest.load("i2c-dev", "lcdsim", "lcdterm")
        guest.sh("ip link set lo up; printf '%s\\n' root:x:0:0::/: nobody:x:9:9::/: >/etc/passwd")
        lcd = Display(guest, wiring)
        lcd.sync()
        yield lcd


def both_ways(lcd, command, end=":"):
    """What the command has left on the panel after five seconds: alone, and then adopted."""
    seen = []
    for prefix, change in ("", lcd.unbind), ("lcdctl adopt --", lcd.bind):
        change()
        lcd.guest.sh(f"{prefix} {command} && sleep 5")
        state = lcd.state()
        seen.append((state.text, state.cells, state.cursors, state.light))
        lcd.guest.sh(f"{end}; sleep 2")
    return seen


def test_luma(backpack):
    backpack.guest.put("/tmp/luma_text.py", create=True, data=f"""
from luma.core.interface.serial import pcf8574
from luma.lcd.device import hd44780
device = hd44780(pcf8574(port={backpack.adapter}, address=0x27), width=20, height=4,
                 backlight=lambda on: None)
device.text = "From luma\\nsecond row"
# At a normal exit, luma clears the panel.
import os
os._exit(0)""")
    alone, adopted = both_ways(backpack, "python3 /tmp/luma_text.py")
    assert adopted == alone and alone[0][:2] == ["From luma", "second row"]


def test_lcdd_as_a_daemon_that_gives_up_root(backpack):
    text = CONFIGURATION.format(triplet=backpack.guest.system.arch.triplet,
                                adapter=backpack.adapter, delay_bus="yes")
    backpack.guest.put("/tmp/LCDd.conf", text.replace("User=root", "User=nobody").replace(
        "ServerScreen=off", "ServerScreen=on"), create=True)
    alone, adopted = both_ways(backpack, "LCDd -c /tmp/LCDd.conf", "killall LCDd")
    assert adopted == alone and "LCDproc" in alone[0][0]


def test_pigpio_is_named(backpack):
    """Its library connects to a daemon on this port. The guest has no network card."""
    output = backpack.guest.run("""lcdctl adopt -- python3 -c '
import socket
socket.create_connection(("127.0.0.1", 8888))'""")[1]
    assert "the program uses pigpiod, which cannot be adopted" in output


WATCHERS = {
    "RPi.GPIO": f"""
        import RPi.GPIO as GPIO, threading
        GPIO.setmode(GPIO.BCM)
        GPIO.setup(0, GPIO.OUT)
        GPIO.setup({BUTTON}, GPIO.IN)
        pressed = threading.Event()
        GPIO.add_event_detect({BUTTON}, GPIO.RISING, lambda pin: print(pin) or pressed.set())
        open("/tmp/ready", "w").close()
        pressed.wait()
        assert GPIO.event_detected({BUTTON}) and not GPIO.event_detected({BUTTON})
        GPIO.cleanup()""",
    "one request with a line of the panel": f"""
        import fcntl, select, struct
        # Both are inputs, with rising edges.
        request = struct.pack("=II248x32xQ264xI28x", 0, {BUTTON}, 4 | 16, 2)
        fd, = struct.unpack("=588xi", fcntl.ioctl(open("/dev/gpiochip0"), 0xc250b407, request))
        open("/tmp/ready", "w").close()
        select.select([fd], [], [])
        print(struct.unpack("=12xI32x", os.read(fd, 48))[0])""",
}


@pytest.mark.parametrize("watcher", WATCHERS)
def test_a_buttons_edge_beside_the_panels_lines(debian_system, watcher):
    """Debian's RPi.GPIO is installed, and refuses to run on this computer."""
    tree = unflatten(device_tree(debian_system, [compile_overlay("")]))
    chip, = next(node for node in tree.children if node.name.startswith("pl061")).cells("phandle")
    lines = [f"<{chip} {line} 0>" for line in range(8) if line != BUTTON]
    node = f"""lcd {{ compatible = "newhaven,nhd-0216sz"; data-gpios = {", ".join(lines[:4])};
                      rs-gpios = {lines[4]}; enable-gpios = {lines[5]}; }};"""
    with Guest(debian_system, overlays=[compile_overlay(node)]) as guest:
        guest.load("lcdterm")
        guest.put("/tmp/watch.py", create=True,
                  data="import os\n" + textwrap.dedent(WATCHERS[watcher]))
        pid = guest.spawn("exec lcdctl adopt -- python3 /tmp/watch.py >/tmp/said 2>&1")
        guest.sh("timeout 30 sh -c 'until [ -e /tmp/ready ]; do sleep 1; done' || cat /tmp/said")
        guest.monitor("system_powerdown")
        guest.run(f"sleep 2; kill {pid}")
        assert (guest.wait(pid), guest.get("/tmp/said")) == (0, f"{BUTTON}\n")
