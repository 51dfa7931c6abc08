# SPDX-License-Identifier: GPL-2.0
"""Draws the driver's built-in font as a PNG picture, into the file that is its argument."""

import sys
from pathlib import Path

import view
from shapes import font

WIDTH = 32


if __name__ == "__main__":
    glyphs = list(font().values())
    glyphs += [bytes(8)] * (-len(glyphs) % WIDTH)
    rows = [glyphs[at:at + WIDTH] for at in range(0, len(glyphs), WIDTH)]
    Path(sys.argv[1]).write_bytes(view.png(view.lay_out(rows), view.palette(), scale=5))
