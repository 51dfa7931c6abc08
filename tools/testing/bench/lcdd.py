# SPDX-License-Identifier: GPL-2.0
"""Times a full frame from lcdterm and from Debian's LCDd, on the same simulated backpack.

LCDd uses its own hd44780 driver through i2c-dev, with and without its DelayBus setting. The run
fails if either shows the wrong text, or if lcdterm breaks a timing rule.
"""

import sys
from collections.abc import Callable
from dataclasses import dataclass

from harness import build
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Backpack, overlay

from .measure import FRAMES, SETTLE_MS
from .workloads import COLUMNS, ROWS, letters

PACKAGES = ["lcdproc", "lcdproc-extra-drivers"]
# The PCF8574's pins are those of the common backpack.
CONFIGURATION = """[server]
Driver=hd44780
DriverPath=/usr/lib/{triplet}/lcdproc/
User=root
ServerScreen=off
Heartbeat=off
[hd44780]
ConnectionType=i2c
Device=/dev/i2c-{adapter}
Port=0x27
Size=20x4
Keypad=no
Backlight=yes
BacklightInvert=yes
DelayBus={delay_bus}
i2c_line_RS=0x01
i2c_line_RW=0x02
i2c_line_EN=0x04
i2c_line_BL=0x08
i2c_line_D4=0x10
i2c_line_D5=0x20
i2c_line_D6=0x40
i2c_line_D7=0x80
"""
GREETING = "hello\nscreen_add s\nscreen_set s -priority alert -heartbeat off\n" + \
    "".join(f"widget_add s w{row} string\n" for row in range(ROWS))


@dataclass
class Painting:
    """The mean time of a frame and its mean time on the wire, and the total of violations."""

    ms: float = 0
    wire_ms: float = 0
    violations: int = 0


def time_frames(lcd: Display, send: Callable[[list[str]], object]) -> Painting:
    """Time the frames that `send` draws, each from its first changed cell to its last.

    That leaves out the time for which LCDd waits for its next tick. The first frame only fills
    the panel, and is not counted.
    """
    result = Painting()
    for frame in range(FRAMES + 1):
        lcd.control("zero")
        send(letters(frame))
        lcd.guest.sleep(SETTLE_MS)
        state = lcd.state()
        if frame:
            if state.text != letters(frame) or state.cell_changes != COLUMNS * ROWS:
                sys.exit(f"the glass is wrong: {state.text}")
            result.ms += (state.changed_at - state.first_change_at) / 1e6 / FRAMES
            result.wire_ms += state.wire_ns / 1e6 / FRAMES
            result.violations += sum(state.breaches.values())
    return result


def time_lcdd(lcd: Display, delay_bus: str) -> Painting:
    guest = lcd.guest
    guest.put("/tmp/LCDd.conf", CONFIGURATION.format(
        triplet=guest.system.arch.triplet, adapter=lcd.adapter, delay_bus=delay_bus), create=True)
    server = guest.spawn("exec LCDd -f -c /tmp/LCDd.conf >/tmp/LCDd.log 2>&1")
    guest.sleep(2000)
    client = guest.spawn("exec nc 127.0.0.1 13666 </tmp/client >/dev/null")
    with guest.open("/tmp/client") as fd:
        guest.write(fd, GREETING)
        guest.sleep(2000)
        result = time_frames(lcd, lambda rows: guest.write(fd, "".join(
            f"widget_set s w{row} 1 {row + 1} {text}\n" for row, text in enumerate(rows))))
        guest.sh(f"kill {client} {server}")
    for pid in client, server:
        guest.wait(pid)
    return result


def main() -> None:
    """This boots Debian's kernel for the sockets that LCDd needs, but with no network card."""
    wiring = Backpack("20x4", sim={"oscillator-hz": 190000}, node={"heal-interval-ms": 0})
    with Guest(build.with_packages(build.system("debian"), PACKAGES),
               overlays=[overlay(wiring)]) as guest:
        guest.load("i2c-dev", "lcdsim", "lcdterm")
        lcd = Display(guest, wiring)
        ours = time_frames(lcd, lambda rows: lcd.write("\x1b[H" + "\n".join(rows)))
        lcd.unbind()
        guest.sh("rmmod lcdterm; ip link set lo up; mkfifo /tmp/client; "
                 "echo root:x:0:0::/: >/etc/passwd")
        results = {"lcdterm": ours, "LCDd": time_lcdd(lcd, "yes"),
                   "LCDd, DelayBus=no": time_lcdd(lcd, "no")}

    print(f"\n{'A full frame, PCF8574 at 100 kHz':34}ms  over ours   wire ms  violations")
    for name, result in results.items():
        print(f"  {name:24}{result.ms:10.3f}{result.ms / ours.ms:11.2f}{result.wire_ms:10.3f}"
              f"{result.violations:12}")
    if ours.violations:
        sys.exit("the timing was broken")
