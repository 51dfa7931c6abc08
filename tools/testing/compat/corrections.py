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
]
