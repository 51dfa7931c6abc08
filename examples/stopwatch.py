#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Counts seconds in a window on the last row, until a key. What was there then shows again."""

import time

import lcdterm

display = lcdterm.Display()
with display.window(row=-1) as window, display.keys() as keys:
    began = time.monotonic()
    while not keys.get(timeout=0.1):
        window.rows[0] = lcdterm.Center(f"{time.monotonic() - began:.1f} s")
print(f"{time.monotonic() - began:.1f}")
