# SPDX-License-Identifier: GPL-2.0
"""The benchmarks' workloads: what typical programs send to a 20x4 panel.

A workload takes the number of a frame and returns two strings of bytes that draw the same
picture, one for lcdterm and one for mainline's driver.
"""

from shapes import font

COLUMNS, ROWS = 20, 4


def for_mainline(start: str, rows: list[str]) -> bytes:
    """The bytes that draw `rows` with mainline's driver: glyph definitions, then raw codes."""
    glyphs = sorted({character for row in rows for character in row if character > "~"} - {"█"})
    codes = {ord(character): slot for slot, character in enumerate(glyphs)} | {ord("█"): 0xff}
    return ("".join(f"\x1b[LG{slot}{font()[character].hex()};"
                    for slot, character in enumerate(glyphs)) +
            start + "\n".join(rows).translate(codes)).encode("latin-1")


def redraw(start: str, rows: list[str]) -> tuple[bytes, bytes]:
    return (start + "\n".join(rows)).encode(), for_mainline(start, rows)


def letters(frame: int) -> list[str]:
    return [chr(ord("A") + frame * ROWS % 24 + row) * COLUMNS for row in range(ROWS)]


def full_frame(frame: int) -> tuple[bytes, bytes]:
    return redraw("\x1b[H", letters(frame))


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
    """Vertical and horizontal bars alternate, and together they need more than eight glyphs."""
    if frame % 2:
        rows = ["█" * ((frame + 5 * row) % 15) + "▏▍▌▊"[row] + "░▒"[row % 2] for row in range(ROWS)]
    else:
        rows = ["".join("▁▂▃▄▅▆▇█"[(frame + row + column) % 8] for column in range(COLUMNS))
                for row in range(ROWS)]
    return redraw("\x1b[H", [row.ljust(COLUMNS) for row in rows])


WORKLOADS = {"full frame": full_frame, "one digit": one_digit, "scrolling log": scrolling_log,
             "bar graph": bar_graph}
