# SPDX-License-Identifier: GPL-2.0
"""The results of a release that were wrong, and differ now on purpose. There is no other list."""

from collections.abc import Callable
from dataclasses import dataclass

from harness.wiring import Backpack, Wiring


@dataclass(frozen=True)
class Correction:
    """
    `steps` is a regular expression for the text of a step, as a failure prints it. Such steps
    are left out of the comparison, so the new result needs an end-to-end test of its own.
    """

    releases: tuple[str, ...]
    steps: str
    reason: str


@dataclass(frozen=True)
class CorrectedDefault:
    """
    On a wiring that `applies` accepts, an attribute that started as `was` now starts as `now`.
    The release is set to that before the first step, so all else is still compared.
    """

    releases: tuple[str, ...]
    attribute: str
    was: str
    now: str
    applies: Callable[[Wiring], bool]
    reason: str


CORRECTED_DEFAULTS = [
    CorrectedDefault(("20d8e78",), "bus_percent", "25", "100",
                     lambda wiring: not isinstance(wiring, Backpack),
                     "No other device uses a panel's GPIO lines, yet a loop that waited for each "
                     "frame was held to a quarter of their speed."),
]

CORRECTIONS = [
    Correction(("574a05e",), r"lcdctl big ",
               "It overwrote user glyphs 5 to 7, and so read back as those. The glass is the same, "
               "which test_big_digits compares."),
    Correction(("574a05e",), r"lcdctl set \w+ \+\d", "A step such as +5 was taken for the value."),
    Correction(("574a05e",), r"\\e\[\d*m.*\| lcdctl print", "A colour code showed as ?[32m."),
    Correction(("574a05e",), r"\\xef\\xbd\\xb1",
               "Characters that the font has gained were ? or a stand-in: Hebrew, Serbian and "
               "Macedonian letters, symbols, and on ROM A02 katakana such as this."),
    Correction(("574a05e",), r"\\xe3\\x8[1-3]", "A voiced kana lost its mark. It takes two cells."),
    Correction(("574a05e",), r"\\xf0\\x9f|\\xef\\xb8\\x8f",
               "An emoji of several characters took several cells, and read back without its "
               "joiners and modifiers."),
    Correction(("574a05e",), r"(\\xd[01]\\x\w\w ?){33}",
               "Where more than eight glyphs were wanted, as in so much Cyrillic, letters were "
               "lost that can now be read."),
    Correction(("20d8e78",), r"tty visitor",
               "A program that opened the tty beside another could leave it raw, exclusive, "
               "refusing all text or on another line discipline."),
    Correction(("574a05e", "20d8e78"), r"^tree .*backlight-gpios = <&sim0 4 0>",
               "A light's line or PWM that was in use kept the display from appearing."),
    Correction(("20d8e78",), r"^tree .*grove-v5.*light = .dfrobot",
               "A DFRobot board whose light is at 0x30 stayed dark."),
]
