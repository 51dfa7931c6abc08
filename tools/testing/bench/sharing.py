# SPDX-License-Identifier: GPL-2.0
"""Measures a busy display's share of its I2C bus, and how long it delays a second device.

The run fails if the driver breaks a timing rule, or if the last lines written do not show.
"""

import sys
from dataclasses import dataclass
from random import Random

from harness import build
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Backpack, overlay

I2C_SLAVE = 0x0703
SECOND_DEVICE = 0x20
LINE_MS = 10
SECONDS = 10


@dataclass(frozen=True)
class Use:
    """The display's share of the bus, the second device's longest wait, and the last lines.

    The wait does not include the time of the second device's own message.
    """

    share: float
    worst_wait_ms: float
    lines: list[str]


def backpack(hz: int = 100000) -> Backpack:
    return Backpack("20x4", hz=hz,
                    sim={"oscillator-hz": 190000, "bystander-address": SECOND_DEVICE})


def log_line(number: int) -> str:
    """A line that has little in common with the one before, so a scroll changes most cells."""
    return f"{number:04} " + "".join(Random(number).choices("abcdefghijklmnopqrstuvwxyz", k=14))


def watch(lcd: Display, chatty: bool) -> Use:
    """Send the second device a byte every 10 ms, and write a line as often if `chatty`."""
    guest, dice, times = lcd.guest, Random(0), []
    lines = [log_line(number) for number in range(SECONDS * 1000 // LINE_MS)]
    with guest.open(lcd.node) as fd, guest.open(f"/dev/i2c-{lcd.adapter}") as second:
        guest.call("ioctl", second, I2C_SLAVE, SECOND_DEVICE)
        lcd.control("zero")
        began = guest.sleep(0)
        for number, line in enumerate(lines, 1):
            if chatty:
                guest.write(fd, f"{line}\n")
            guest.sleep(dice.uniform(0, LINE_MS / 2))
            reply = guest.write(second, b"\xff")
            times.append(reply.ended_ns - reply.began_ns)
            guest.sleep(max(0, number * LINE_MS - (reply.ended_ns - began) / 1e6))
    state = lcd.state()
    assert isinstance(lcd.wiring, Backpack)
    # The second device's message takes 20 bits: a start, the address, the byte and a stop.
    own_ns = 20 * 10**9 / lcd.wiring.hz
    return Use((state.wire_ns - state.bystander_writes * own_ns) / (state.now - began),
               (max(times) - own_ns) / 1e6, lines[-4:] if chatty else [])


def main() -> None:
    print(f"\n{'A PCF8574 at 100 kHz':26}bus_percent   share  second device's worst wait, ms")
    with Guest(build.system("6.12")) as guest:
        guest.load("lcdsim", "lcdtest", "lcdterm")
        for name, heal_ms in ("100 lines a second", 5000), ("heal_interval_ms=1", 1):
            for percent in 25, 100:
                with guest.overlay(overlay(backpack())):
                    lcd = Display(guest, backpack())
                    lcd.sync()
                    lcd.set("bus_percent", percent)
                    lcd.set("heal_interval_ms", heal_ms)
                    use = watch(lcd, chatty=heal_ms > 1)
                    print(f"  {name:24}{percent:11}{use.share:8.1%}{use.worst_wait_ms:8.2f}")
                    guest.sleep(250)
                    state = lcd.state()
                    if state.breaches or (use.lines and state.text != use.lines):
                        sys.exit(f"{name}: the timing was broken, or the glass is wrong")
