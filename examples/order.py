#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Takes an order with a menu, a number and a question. Back or No cancels it."""

import lcdterm

display = lcdterm.Display()
drink = display.menu(["Tea", "Coffee", "Water"], title="Drink")
cups = display.ask("Cups", 1, 6) if drink else None
if cups and display.confirm(f"{cups} x {drink}?"):
    display.rows[:] = ["Ordered", f"{cups} x {drink}"]
else:
    display.rows[:] = ["No order"]
