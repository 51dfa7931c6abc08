# SPDX-License-Identifier: GPL-2.0
"""The results of a release that were wrong, and differ now on purpose. There is no other list."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Correction:
    """
    `steps` is a regular expression for the text of a step, as a failure prints it. Such steps
    are left out of the comparison, so the new result needs an end-to-end test of its own.
    """

    releases: tuple[str, ...]
    steps: str
    reason: str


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
]
