# SPDX-License-Identifier: GPL-2.0
"""lcdterm and mainline's hd44780 on the same simulated 20x4, in instruction-counted time."""

import math
import sys
from collections.abc import Callable
from dataclasses import dataclass, replace

from harness import build
from harness.boards import Board
from harness.display import Display
from harness.guest import Guest
from harness.mainline import mainline_display
from harness.wiring import Backpack, Wiring, overlay
from limits import frame_limit_ms
from shapes import font

COLUMNS, ROWS = 20, 4
FRAMES = 6
SETTLE_MS = 500
# A data byte at 270 kHz, from the datasheets. The first is the simulator's default.
BYTE_US = {"ks0066u": 43, "splc780d": 38}

WIRINGS = {
    "4-bit, write-only, 190 kHz": Wiring("20x4", sim={"oscillator-hz": 190000}),
    "8-bit, write-only, 190 kHz": Wiring("20x4", 8, sim={"oscillator-hz": 190000}),
    "4-bit, read-back, 270 kHz": Wiring("20x4", sim={"oscillator-hz": 270000},
                                        node={"read-back": True}),
    "the same, SPLC780D": Wiring("20x4", sim={"oscillator-hz": 270000, "chip": "splc780d"},
                                 node={"read-back": True}),
    "PCF8574 at 100 kHz, 190 kHz": Backpack("20x4", sim={"oscillator-hz": 190000}),
    "PCF8574 at 400 kHz, 190 kHz": Backpack("20x4", hz=400000, sim={"oscillator-hz": 190000}),
}
BOARDS = [("mcp23008", "20x4"), ("plate", "16x2"), ("aip31068", "16x2"), ("aip31068", "20x4"),
          ("st7032", "16x2"), ("us2066", "16x2"), ("us2066-20x4", "20x4-us2066")]


def for_mainline(start: str, rows: list[str]) -> bytes:
    """What a program sends to /dev/lcd for these rows: its own glyphs, then raw codes."""
    glyphs = sorted({character for row in rows for character in row if character > "~"} - {"█"})
    codes = {ord(character): slot for slot, character in enumerate(glyphs)} | {ord("█"): 0xff}
    return ("".join(f"\x1b[LG{slot}{font()[character].hex()};"
                    for slot, character in enumerate(glyphs)) +
            start + "\n".join(rows).translate(codes)).encode("latin-1")


def redraw(start: str, rows: list[str]) -> tuple[bytes, bytes]:
    return (start + "\n".join(rows)).encode(), for_mainline(start, rows)


def full_frame(frame: int) -> tuple[bytes, bytes]:
    return redraw("\x1b[H", [chr(ord("A") + frame * ROWS % 24 + row) * COLUMNS
                             for row in range(ROWS)])


def one_digit(frame: int) -> tuple[bytes, bytes]:
    return redraw("\f", [f"Spindle   {1000 + frame} r/min", "Feed      250 mm/min",
                         "Tool 4     6 mm mill", "Coolant on  Door off"])


def scrolling_log(frame: int) -> tuple[bytes, bytes]:
    """Mainline does not scroll, so its program sends all four rows."""
    events = ["link up", "lease renewed", "backup done", "door open", "fan on"]
    lines = [f"12:{7 * line % 60:02} {events[line % 5]}" for line in range(frame, frame + ROWS)]
    new = lines[-1:] if frame else lines
    return "".join(f"{line}\n" for line in new).encode(), \
        for_mainline("\x1b[H", [line.ljust(COLUMNS) for line in lines])


def bar_graph(frame: int) -> tuple[bytes, bytes]:
    """Columns and rows in turn need more than eight glyphs between them."""
    if frame % 2:
        rows = ["█" * ((frame + 5 * row) % 15) + "▏▍▌▊"[row] + "░▒"[row % 2] for row in range(ROWS)]
    else:
        rows = ["".join("▁▂▃▄▅▆▇█"[(frame + row + column) % 8] for column in range(COLUMNS))
                for row in range(ROWS)]
    return redraw("\x1b[H", [row.ljust(COLUMNS) for row in rows])


WORKLOADS = {"full frame": full_frame, "one digit": one_digit, "scrolling log": scrolling_log,
             "bar graph": bar_graph}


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


def byte_ms(wiring: Wiring) -> float:
    """The least time for a character: the controller's, in whole I2C bytes on a backpack."""
    oscillator = wiring.sim["oscillator-hz"]
    assert isinstance(oscillator, int)
    busy = BYTE_US[str(wiring.sim.get("chip", "ks0066u"))] * 270 / oscillator
    if not isinstance(wiring, Backpack):
        return busy
    wire = 9e3 / wiring.hz
    return wire * (2 + max(2, math.ceil(busy / wire)))


def run(guest: Guest, wiring: Wiring) -> dict[str, tuple[Result, Result]]:
    frames = {name: list(zip(*map(make, range(FRAMES + 1)))) for name, make in WORKLOADS.items()}
    with guest.overlay(overlay(replace(wiring, node=wiring.node | {"heal-interval-ms": 0}))):
        guest.load("lcdterm")
        ours = [measure(Display(guest, wiring), list(both[0])) for both in frames.values()]
        guest.sh("rmmod lcdterm")
    if isinstance(wiring, Backpack):
        wiring = replace(wiring, through_gpio=True)
    with mainline_display(guest, wiring) as lcd:
        theirs = [measure(lcd, list(both[1])) for both in frames.values()]
    return dict(zip(frames, zip(ours, theirs)))


def whole_frames(guest: Guest, wiring: Wiring) -> Result:
    """lcdterm must be loaded."""
    glass = wiring.glass
    frames = [b"\x1b[H" + b"\n".join([bytes([ord("A") + frame]) * glass.columns] * glass.rows)
              for frame in range(FRAMES + 1)]
    with guest.overlay(overlay(replace(wiring, node=wiring.node | {"heal-interval-ms": 0}))):
        return measure(Display(guest, wiring), frames)


def print_boards(guest: Guest) -> None:
    """Mainline has no driver for most of these."""
    def row(name: str, wiring: Backpack, limit: float) -> None:
        result = whole_frames(guest, wiring)
        print(f"  {name:24}{wiring.hz // 1000:4}{result.glass_ms:10.3f}{limit:10.3f}"
              f"{result.glass_ms / limit:7.2f}{result.cpu_ms:9.3f}{result.violations:12}")
        if result.violations or result.differ < wiring.glass.columns * wiring.glass.rows - 0.01:
            sys.exit(f"{name}: the timing was broken, or the glass is wrong")

    print(f"\nA full frame on each board{'kHz':>4}  glass ms  limit ms  ratio   CPU ms  violations")
    guest.load("regmap-i2c", "pinctrl-mcp23s08", "pinctrl-mcp23s08_i2c", "lcdterm")
    for hz in 100000, 400000:
        for product, panel in BOARDS:
            board = Board(panel, product=product, hz=hz)
            row(f"{product.split('-')[0]} {panel.split('-')[0]}", board, frame_limit_ms(board))
        ks0073 = Backpack("20x4-ks0073", chip="ks0073", hz=hz, sim={"oscillator-hz": 190000})
        row("ks0073 20x4, PCF8574", ks0073, frame_limit_ms(ks0073))
        by_pins = Backpack("20x4", board="adafruit", through_gpio=True, hz=hz)
        row("mcp23008 20x4, by pins", by_pins, frame_limit_ms(by_pins))


def print_results(wiring: Wiring, results: dict[str, tuple[Result, Result]]) -> None:
    print(f"{'':25}glass ms  write() ms   CPU ms   bytes   cells  violations")
    for workload, (ours, theirs) in results.items():
        for label, driver, result in (workload, "lcdterm", ours), ("", "mainline", theirs):
            print(f"  {label:14}{driver:9}{result.glass_ms:8.3f}{result.write_ms:12.3f}"
                  f"{result.cpu_ms:9.3f}{result.bytes:8.1f}{result.cells:8.1f}"
                  f"{result.violations:12}")
        print(f"  {'':14}{'limit':9}{ours.least * byte_ms(wiring):8.3f}{0:12}{0:9}"
              f"{ours.least:8.1f}{ours.differ:8.1f}")


def main() -> None:
    results = {}
    with Guest(build.system("6.12")) as guest:
        guest.load("lcdsim", "lcdtest", "charlcd", "hd44780_common", "gpio-pcf857x")
        for name, wiring in WIRINGS.items():
            results[name] = run(guest, wiring)
            print(f"\n{name}")
            print_results(wiring, results[name])
        print_boards(guest)

    def ratio(title: str, wiring: str, workload: str, figure: Callable[[Result], float]) -> None:
        ours, theirs = results[wiring][workload]
        print(f"  {title + ', ' + wiring:50}{figure(theirs) / figure(ours):8.2f}x")

    print("\nMainline's figure over ours, in simulated time")
    first = next(iter(WIRINGS))
    for name in WIRINGS:
        ratio("full frame", name, "full frame", lambda result: result.glass_ms)
    ratio("CPU time", first, "full frame", lambda result: result.cpu_ms)
    ratio("time in write()", first, "full frame", lambda result: result.write_ms)
    ratio("bytes for one digit", first, "one digit", lambda result: result.bytes)

    for pairs in results.values():
        for workload, (ours, theirs) in pairs.items():
            if ours.violations or (ours.last != theirs.last and not theirs.violations):
                sys.exit(f"{workload}: the timing was broken, or the glass is wrong")


if __name__ == "__main__":
    main()
