#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Shows a job's progress as a number and a bar, and then a pop-up that goes away by itself."""

import time

import lcdterm

display = lcdterm.Display()
display.rows[:] = ["Backup"]
for percent in range(0, 101, 5):
    display.rows[0, -4:] = lcdterm.Right(f"{percent}%")
    display.rows[1] = lcdterm.Bar(percent)
    time.sleep(0.1)
display.notify("Backup done", seconds=2, wait=True)
