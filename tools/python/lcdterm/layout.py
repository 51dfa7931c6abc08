# SPDX-License-Identifier: GPL-2.0
"""Fits a value to the width of a row or field: cuts it, aligns it, or draws it as a bar."""

from itertools import islice
from typing import SupportsFloat

from .errors import BadValue
from .text import cells

# The block elements that the driver draws 0 to 5 dots wide.
_BLOCKS = " ▏▍▌▊█"
_DOTS = 5


class _Aligned:
    def __init__(self, value: object) -> None:
        self.value = value

    def __str__(self) -> str:
        return str(self.value)


class Center(_Aligned):
    """The value, in the middle of its row or field."""


class Right(_Aligned):
    """The value, at the right end of its row or field."""


class Bar:
    """A label, and a bar that fills the rest of its row or field at 100 percent."""

    def __init__(self, percent: float, label: object = "") -> None:
        if not (isinstance(percent, SupportsFloat) and 0 <= float(percent) <= 100):
            raise BadValue(f"a bar takes a number from 0 to 100, not {percent!r}")
        self.percent, self.label = float(percent), label


def _cut(value: object, width: int) -> list[str]:
    row = list(islice(cells(value), width + 1))
    # A kana without its voicing mark would be another syllable.
    while len(row) > width:
        while not row.pop():
            pass
    return row


def _bar(bar: Bar, width: int) -> list[str]:
    row = _cut(bar.label, width)
    row += [" "] * bool(row)
    if len(row) >= width:
        raise BadValue(f"the label {bar.label!r} leaves no room for a bar in {width} columns")
    dots = int((width - len(row)) * _DOTS * bar.percent / 100 + 0.5)
    return row + [_BLOCKS[min(left, _DOTS)] for left in range(dots, 0, -_DOTS)]


def fit(value: object, width: int, limit: int) -> list[str]:
    """The cells of a value that is laid out in `width` columns, and cut after `limit`."""
    row = _bar(value, width) if isinstance(value, Bar) else _cut(value, limit)
    spare = max(width - len(row), 0)
    indent = spare if isinstance(value, Right) else spare // 2 if isinstance(value, Center) else 0
    return [" "] * indent + row
