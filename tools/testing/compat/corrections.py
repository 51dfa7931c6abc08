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


CORRECTIONS: list[Correction] = []
