# SPDX-License-Identifier: GPL-2.0
"""Characters and their dots: in the panel's ROM, and in the driver's font."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from harness.build import TOP
from harness.display import State

FONT = TOP / "drivers/auxdisplay/lcdterm/font/font.txt"


def read_art(lines: Sequence[str]) -> list[bytes]:
    """The glyphs that stand side by side in lines of dots."""
    return [bytes(int(row.replace(".", "0").replace("#", "1"), 2) for row in rows)
            for rows in zip(*(line.split() for line in lines))]


@cache
def rom() -> dict[int, tuple[str, bytes]]:
    """The character and the rows of each code in ROM A00."""
    table = {code: (" ", bytes(8)) for code in range(256)}
    for strip in Path(__file__).with_name("rom-a00.txt").read_text().split("\n\n")[1:]:
        head, *art = strip.splitlines()
        for index, dots in enumerate(read_art(art)):
            table[int(head[:2], 16) + index] = (head[4 + index], dots)
    return table


def font() -> dict[str, bytes]:
    lines = FONT.read_text().splitlines()
    return {character: dots for at, line in enumerate(lines) if line.startswith("  ")
            for character, dots in zip(line.split(), read_art(lines[at + 1:at + 9]))}


def text(state: State) -> list[str]:
    """The glass, read by its dots. A glyph that is no known character is shaded."""
    known = {dots: character for character, dots in reversed(font().items())}
    return ["".join(rom()[cell][0] if isinstance(cell, int) else known.get(cell, "▒")
                    for cell in row) for row in state.cells]
