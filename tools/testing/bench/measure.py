# SPDX-License-Identifier: GPL-2.0
"""Times frames on a simulated panel, whichever driver has it."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, replace

from harness.display import Display
from harness.guest import Guest
from harness.wiring import Wiring, overlay

from .workloads import COLUMNS, ROWS

FRAMES = 6
SETTLE_MS = 500


@dataclass
class Result:
    """Means over the frames. `least` is the cells that differ, and an address unless all do."""

    glass_ms: float = 0
    write_ms: float = 0
    cpu_ms: float = 0
    bytes: float = 0
    cells: float = 0
    differ: float = 0
    least: float = 0
    violations: int = 0
    last: object = None


def timed_write(lcd: Display, fd: int, data: bytes, meter: str = "busy_us") -> tuple[int, int, int]:
    """When the write began and ended, and the CPU's microseconds until all is quiet again."""
    def busy() -> int:
        return int(lcd.guest.get(f"/sys/kernel/debug/lcdtest/{meter}"))

    before = busy()
    reply = lcd.guest.write(fd, data)
    lcd.guest.sleep(SETTLE_MS)
    return reply.began_ns, reply.ended_ns, busy() - before


def measure(lcd: Display, frames: list[bytes]) -> Result:
    result = Result()
    with lcd.guest.open(lcd.node) as fd:
        timed_write(lcd, fd, b"\f" + frames[0])
        harness_us = min(timed_write(lcd, fd, b"")[2] for _ in range(3))
        for frame in frames[1:]:
            lcd.control("zero")
            old = lcd.state()
            began, ended, cpu_us = timed_write(lcd, fd, frame)
            new = lcd.state()
            differ = sum(a != b for rows in zip(old.cells, new.cells) for a, b in zip(*rows))
            result.glass_ms += (new.changed_at - began) / 1e6 / FRAMES
            result.write_ms += (ended - began) / 1e6 / FRAMES
            result.cpu_ms += (cpu_us - harness_us) / 1e3 / FRAMES
            result.bytes += new.transfers / FRAMES
            result.cells += new.cell_changes / FRAMES
            result.differ += differ / FRAMES
            result.least += (differ + (differ < COLUMNS * ROWS)) / FRAMES
            result.violations += sum(new.breaches.values())
            result.last = new.cells
    return result


def waiting_loop_ms(lcd: Display, frames: list[bytes], sync: bool) -> float:
    """A frame's time in a loop that waits for each: by fsync, or in mainline's write."""
    with lcd.guest.open(lcd.node) as fd:
        began = lcd.guest.sleep(SETTLE_MS)
        for frame in frames:
            ended = lcd.guest.write(fd, frame).ended_ns
            if sync:
                ended = lcd.guest.call("fsync", fd).ended_ns
    return (ended - began) / 1e6 / len(frames)


@contextmanager
def unhealed(guest: Guest, wiring: Wiring) -> Iterator[Display]:
    """A display of lcdterm's that sends only what is written."""
    with guest.overlay(overlay(replace(wiring, node=wiring.node | {"heal-interval-ms": 0}))):
        yield Display(guest, wiring)


def whole_frames(guest: Guest, wiring: Wiring) -> Result:
    """lcdterm must be loaded."""
    glass = wiring.glass
    frames = [b"\x1b[H" + b"\n".join([bytes([ord("A") + frame]) * glass.columns] * glass.rows)
              for frame in range(FRAMES + 1)]
    with unhealed(guest, wiring) as lcd:
        return measure(lcd, frames)
