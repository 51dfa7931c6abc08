#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Shows two rows of text, with accents and a glyph of its own. The text stays when it ends."""

import lcdterm

display = lcdterm.Display()
bell = display.glyph("""
    ..#..
    .###.
    .###.
    .###.
    #####
    .....
    ..#..
""")
display.rows[:] = [f"{bell} Café is open", lcdterm.Right("23.5°C")]
