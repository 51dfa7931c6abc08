#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Text, a glyph of our own and a setting, with nothing but open()."""

BELL = [0b00100, 0b01110, 0b01110, 0b01110, 0b11111, 0b00000, 0b00100, 0b00000]

with open("/sys/class/misc/lcd0/cursor", "w") as cursor:
    cursor.write("off")

with open("/dev/lcd0", "w", encoding="utf-8") as lcd:
    lcd.write(f"\x1b[LG0{bytes(BELL).hex()};")
    lcd.write("\f\x00 Café 23.5°C\n")
    lcd.write("▁▃▅▇ rising")
