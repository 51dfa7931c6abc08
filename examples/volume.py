#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Follows a knob, or Up and Down, and misses no step. Any other key ends it."""

import lcdterm

STEPS = {"next": 5, "up": 5, "previous": -5, "down": -5}

display = lcdterm.Display()
volume = 50
with display.keys() as keys:
    while True:
        display.rows[:] = [f"Volume {volume}", lcdterm.Bar(volume)]
        key = next(keys)
        if key not in STEPS:
            break
        volume = min(max(volume + STEPS[key], 0), 100)
print(volume)
