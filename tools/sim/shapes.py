# SPDX-License-Identifier: GPL-2.0
"""The dot patterns of characters, from the simulator's ROM charts and from the driver's font.

They serve to draw the simulated glass, and to read it back as text.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from harness.build import TOP
from harness.display import State

FONT = TOP / "drivers/auxdisplay/lcdterm/font/font.txt"
# The character ROMs with which an HD44780 or a clone of it is sold.
ROMS = ["a00", "a02", "western", "cyrillic", "f05"]
# No chart of the KS0073's ROM was at hand. LCDproc's table for it matches the US2066's ROM A.
STAND_INS = {"ks0073": "us2066-a"}
SHADE = bytes([0x15, 0x0a] * 4)


def read_art(lines: Sequence[str]) -> list[bytes]:
    """Parse glyphs that are drawn side by side with "." and "#", into one byte for each row."""
    return [bytes(int(row.replace(".", "0").replace("#", "1"), 2) for row in rows)
            for rows in zip(*(line.split() for line in lines))]


def _blocks(name: str) -> list[list[str]]:
    text = Path(__file__).with_name(name).read_text()
    return [block.splitlines() for block in text.split("\n\n")[1:]]


def _row(line: str) -> dict[int, str]:
    return dict(enumerate(line[4:-1], int(line[:2], 16)))


def _chart(name: str) -> dict[int, str]:
    lines = next(rows for head, *rows in _blocks("rom-charts.txt") if head == name)
    return {code: shown for line in lines for code, shown in _row(line).items()}


@cache
def rom(name: str = "a00") -> dict[int, tuple[str, bytes]]:
    """Map each code of a ROM to its character and its rows of dots.

    Only ROM A00 has drawings of its own. The others use those and the driver's font.
    """
    table = {code: (" ", bytes(8)) for code in range(256)}
    if name == "a00":
        for head, *art in _blocks("rom-a00.txt"):
            table |= dict(zip(_row(head), zip(_row(head).values(), read_art(art))))
        return table

    drawn = font() | dict(reversed(rom().values()))
    drawn |= {new: drawn[_chart("drawn-as")[at]] for at, new in _chart("undrawn").items()}
    chart = {code: chr(code) for code in range(0x20, 0x70)} | _chart(STAND_INS.get(name, name))
    return table | {code: (shown, drawn.get(shown, SHADE)) for code, shown in chart.items()}


@cache
def font() -> dict[str, bytes]:
    lines = FONT.read_text().splitlines()
    return {character: dots for at, line in enumerate(lines) if line.startswith("  ")
            for character, dots in zip(line.split(), read_art(lines[at + 1:at + 9]))}


def text(state: State) -> list[str]:
    """Read the glass as text. A glyph is recognised by its dots, and an unknown one reads as ▒."""
    known = {dots: character for character, dots in reversed(font().items())}
    return ["".join(rom(state.rom)[cell][0] if isinstance(cell, int) else known.get(cell, "▒")
                    for cell in row) for row in state.cells]
