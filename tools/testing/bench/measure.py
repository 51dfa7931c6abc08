# SPDX-License-Identifier: GPL-2.0
"""Times frames on a simulated panel, in the same way for lcdterm and for mainline's driver."""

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
    """The cost of a frame. All fields are means, except `violations` and `last`.

    `glass_ms` runs from the start of the write to the last change on the glass. `bytes` counts
    the transfers to the controller, `cells` the changes of a cell, and `differ` the cells that
    end up different. `least` is the fewest transfers that could do it: one for each cell that
    differs, and an address unless all differ. `violations` is a total, and `last` is the final
    glass.
    """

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
    """Write `data`. Return when the call began and ended, in ns, and the CPU time in us.

    The CPU time includes the driver's work in the SETTLE_MS after the call.
    """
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
    """The mean time of a frame in a loop that waits until each is on the glass.

    lcdterm needs `sync` for that, which adds an fsync(). Mainline's write() waits by itself.
    """
    with lcd.guest.open(lcd.node) as fd:
        began = lcd.guest.sleep(SETTLE_MS)
        for frame in frames:
            ended = lcd.guest.write(fd, frame).ended_ns
            if sync:
                ended = lcd.guest.call("fsync", fd).ended_ns
    return (ended - began) / 1e6 / len(frames)


@contextmanager
def unhealed(guest: Guest, wiring: Wiring) -> Iterator[Display]:
    """Add a display whose heal is switched off, so that it sends only what is written."""
    with guest.overlay(overlay(replace(wiring, node=wiring.node | {"heal-interval-ms": 0}))):
        yield Display(guest, wiring)


def whole_frames(guest: Guest, wiring: Wiring) -> Result:
    """Measure frames in which every cell changes. The lcdterm module must already be loaded."""
    glass = wiring.glass
    frames = [b"\x1b[H" + b"\n".join([bytes([ord("A") + frame]) * glass.columns] * glass.rows)
              for frame in range(FRAMES + 1)]
    with unhealed(guest, wiring) as lcd:
        return measure(lcd, frames)
