# SPDX-License-Identifier: GPL-2.0
"""Reads the manual's scripts, so that tests run them as they are written."""

import re
import textwrap

from .build import TOP


def scripts(page: str, heading: str) -> list[str]:
    """The blocks of code under a heading of the manual."""
    _, level, rest = re.split(rf"(?m)^(#+) {re.escape(heading)}\n", (TOP / page).read_text())
    section = re.split(rf"(?m)^#{{1,{len(level)}}} ", rest)[0]
    found = re.findall(r"(?m)^    .*\n(?:\n?    .*\n)*", section)
    assert found
    return [textwrap.dedent(block) for block in found]
