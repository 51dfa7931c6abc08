# SPDX-License-Identifier: GPL-2.0
"""Reads what the simulator logs of a panel when no program can: at suspend, halt and panic."""

import re
from dataclasses import dataclass


@dataclass(frozen=True)
class Remains:
    """
    `text` is all cells in reading order, without blanks at the end. `halves` and `cursors` count
    the controllers that hold half a byte, and those that show a cursor.
    """

    text: str
    light: int
    levels: int
    driven: int
    halves: int
    cursors: int
    violations: int


def remains(log: str, event: str = "left", sim: str = "") -> Remains:
    """The last report of this event, from the simulator of this name or from any."""
    found = re.findall(rf"{sim}: {event} with \|(.*)\| light (\d+) pins (\w+) driven (\w+) "
                       r"halves (\d+) cursors (\d+) violations (\d+)", log)
    assert found, log[-6000:]
    text, light, levels, driven, halves, cursors, violations = found[-1]
    return Remains(text.rstrip(" "), int(light), int(levels, 16), int(driven, 16), int(halves),
                   int(cursors), int(violations))
