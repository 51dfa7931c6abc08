#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Shows text and a user glyph, and changes a setting, with no library: only open() and write()."""

BELL = [0b00100, 0b01110, 0b01110, 0b01110, 0b11111, 0b00000, 0b00100, 0b00000]

with open("/sys/class/misc/lcd0/cursor", "w") as cursor:
    cursor.write("off")

with open("/dev/lcd0", "w", encoding="utf-8") as lcd:
    # Define user glyph 0, which the character \x00 then shows. \f clears the screen.
    lcd.write(f"\x1b[LG0{bytes(BELL).hex()};")
    lcd.write("\f\x00 Café 23.5°C\n")
    lcd.write("▁▃▅▇ rising")
