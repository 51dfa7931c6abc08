# SPDX-License-Identifier: GPL-2.0
"""Characters and their dots: in the panel's ROM, and in the driver's font."""

from collections.abc import Sequence
from functools import cache
from pathlib import Path

from harness.build import TOP
from harness.display import State

FONT = TOP / "drivers/auxdisplay/lcdterm/font/font.txt"
# The masks that an HD44780 is made with.
ROMS = ["a00", "a02", "western", "cyrillic", "f05"]
# No chart of the KS0073's was at hand. LCDproc's table for it fits the US2066's ROM A.
STAND_INS = {"ks0073": "us2066-a"}
SHADE = bytes([0x15, 0x0a] * 4)


def read_art(lines: Sequence[str]) -> list[bytes]:
    """The glyphs that stand side by side in lines of dots."""
    return [bytes(int(row.replace(".", "0").replace("#", "1"), 2) for row in rows)
            for rows in zip(*(line.split() for line in lines))]


def _blocks(name: str) -> list[list[str]]:
    text = Path(__file__).with_name(name).read_text()
    return [block.splitlines() for block in text.split("\n\n")[1:]]


def _row(line: str) -> dict[int, str]:
    return dict(enumerate(line[4:-1], int(line[:2], 16)))


@cache
def rom(name: str = "a00") -> dict[int, tuple[str, bytes]]:
    """The character and the rows of each code. Only A00 is drawn; the others borrow drawings."""
    table = {code: (" ", bytes(8)) for code in range(256)}
    if name == "a00":
        for head, *art in _blocks("rom-a00.txt"):
            table |= dict(zip(_row(head), zip(_row(head).values(), read_art(art))))
        return table

    drawn = font() | dict(reversed(rom().values()))
    drawn |= {new: drawn[old] for new, old in zip("кκνΓΠΦΥЁёАВЕКМНОРСТХ", "ĸĸvГПФYËëABEKMHOPCTX")}
    chart = {code: chr(code) for code in range(0x20, 0x70)}
    name = STAND_INS.get(name, name)
    for line in next(rows for head, *rows in _blocks("rom-charts.txt") if head == name):
        chart |= _row(line)
    return table | {code: (shown, drawn.get(shown, SHADE)) for code, shown in chart.items()}


@cache
def font() -> dict[str, bytes]:
    lines = FONT.read_text().splitlines()
    return {character: dots for at, line in enumerate(lines) if line.startswith("  ")
            for character, dots in zip(line.split(), read_art(lines[at + 1:at + 9]))}


def text(state: State) -> list[str]:
    """The glass, read by its dots. A glyph that is no known character is shaded."""
    known = {dots: character for character, dots in reversed(font().items())}
    return ["".join(rom(state.rom)[cell][0] if isinstance(cell, int) else known.get(cell, "▒")
                    for cell in row) for row in state.cells]
