# SPDX-License-Identifier: GPL-2.0
"""Draws the simulated panel dot by dot: in a terminal, or as a PNG picture."""

import struct
import zlib
from collections.abc import Sequence

from harness.display import State
from shapes import rom

Colour = tuple[int, int, int]
# A dot is ink, a clear dot of a cell, or the gap between cells.
GAP, CLEAR, INK = range(3)
Dots = list[list[int]]
UNLIT = (70, 84, 56)


def lay_out(cells: Sequence[Sequence[bytes]]) -> Dots:
    dots = [[GAP] * (6 * len(cells[0]) + 1)]
    for row in cells:
        for line in range(8):
            dots.append([GAP])
            for cell in row:
                dots[-1] += [CLEAR + (cell[line] >> bit & 1) for bit in range(4, -1, -1)] + [GAP]
        dots.append([GAP] * len(dots[0]))
    return dots


def glass(state: State, blink: bool = False) -> Dots:
    cells = [[rom(state.rom)[cell][1] if isinstance(cell, int) else cell for cell in row]
             for row in state.cells]
    for row, column, style in state.cursors:
        if style != "block":
            cells[row][column] = cells[row][column][:7] + b"\x1f"
        if style != "underline" and blink:
            cells[row][column] = b"\x1f" * 8
    return lay_out(cells)


def _mix(one: Colour, other: Colour, share: float) -> Colour:
    red, green, blue = (round(a + (b - a) * min(max(share, 0), 1)) for a, b in zip(one, other))
    return red, green, blue


def _shades(paper: Colour, v0: int) -> list[Colour]:
    ink = (14, 26, 10)
    return [paper, _mix(paper, ink, 0.08 + max(8 - v0, 0) / 16), _mix(paper, ink, 1.15 - v0 / 60)]


def palette(light: int = 100, v0: int = 10) -> list[Colour]:
    """The colours of GAP, CLEAR and INK. As V0 falls, first ink darkens and then clear dots."""
    return _shades(_mix(UNLIT, (158, 206, 54), light / 100), v0)


def board_palette(state: State) -> list[Colour]:
    """The palette for an I2C board, which is an OLED or a white LCD lit in the light's colour."""
    if state.rom.startswith("us2066"):
        black, yellow = (8, 8, 8), (255, 224, 64)
        return [black, (20, 20, 16), _mix(black, yellow, 0.3 + 0.7 * state.contrast / 255)]
    red, green, blue = (round(unlit + (235 - unlit) * level / 255)
                        for unlit, level in zip(UNLIT, state.rgb))
    # On an ST7032, unlike on an HD44780, a higher V0 makes the dots darker.
    return _shades((red, green, blue), 10 + (4500 - state.v0_mv) // 50 if state.v0_mv else 10)


def _ansi(layer: int, colour: Colour) -> str:
    return "\x1b[{};2;{};{};{}m".format(layer, *colour)


def _half_blocks(dots: Dots, colours: list[Colour] | None) -> list[str]:
    def pair(top: int, bottom: int) -> str:
        if colours:
            return _ansi(38, colours[top]) + _ansi(48, colours[bottom]) + "▀"
        return " ▄▀█"[2 * (top == INK) + (bottom == INK)]

    return ["".join(map(pair, top, bottom)) for top, bottom in zip(dots[::2], dots[1::2])]


def _braille(dots: Dots, colours: list[Colour] | None) -> list[str]:
    places = [(0, 0), (1, 0), (2, 0), (0, 1), (1, 1), (2, 1), (3, 0), (3, 1)]
    inked = {(y, x) for y, line in enumerate(dots) for x, dot in enumerate(line) if dot == INK}
    start = _ansi(38, colours[INK]) + _ansi(48, colours[GAP]) if colours else ""
    return [start + "".join(
        chr(0x2800 + sum(1 << bit for bit, (dy, dx) in enumerate(places)
                         if (y + dy, x + dx) in inked)) for x in range(0, len(dots[0]), 2))
            for y in range(0, len(dots), 4)]


def draw(dots: Dots, colours: list[Colour] | None, width: int, height: int) -> list[str]:
    """Lines for a terminal: half blocks where they fit, else Braille."""
    fits = len(dots[0]) <= width and len(dots) <= 2 * height
    lines = (_half_blocks if fits else _braille)(dots + [[GAP] * len(dots[0])], colours)
    return [line + "\x1b[m" for line in lines] if colours else lines


def png(dots: Dots, colours: list[Colour], scale: int = 6) -> bytes:
    def chunk(kind: bytes, data: bytes) -> bytes:
        return struct.pack(">I", len(data)) + kind + data + struct.pack(
            ">I", zlib.crc32(kind + data))

    width = (len(dots[0]) + 2) * scale
    blank = bytes(width + 1)
    pixels = blank * scale
    for line in dots:
        row = b"".join(bytes([dot] * (scale - 1) + [GAP]) for dot in [GAP, *line, GAP])
        pixels += (b"\0" + row) * (scale - 1) + blank
    pixels += blank * scale
    header = struct.pack(">IIBBBBB", width, len(pixels) // len(blank), 8, 3, 0, 0, 0)
    return b"\x89PNG\r\n\x1a\n" + chunk(b"IHDR", header) + chunk(
        b"PLTE", b"".join(map(bytes, colours))) + chunk(
        b"IDAT", zlib.compress(pixels, 9)) + chunk(b"IEND", b"")
