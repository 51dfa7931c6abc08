# SPDX-License-Identifier: GPL-2.0
"""What a display and a window have in common: rows, fields and glyphs. Each change is one write."""

import operator
import re
from collections.abc import Callable, Iterable, Iterator
from typing import Optional, TypeVar, Union, overload

from .errors import BadValue, OutOfRange
from .layout import fit
from .node import Node, Place
from .text import cells

# The cells that a row holds in marquee mode.
_ROW_MAX = 256
# The character that shows the controller's code 0, which is the first user glyph.
_RAW = 0xf000
_GLYPHS = 8

_Self = TypeVar("_Self", bound="Screen")
_Field = tuple[int, Union[int, slice]]


def index(number: int, count: int, what: str) -> int:
    """The row or column of this number, which counts from the end if it is negative."""
    if not -count <= operator.index(number) < count:
        raise OutOfRange(f"there is no {what} {number}; the {what}s are 0 to {count - 1}")
    return number % count


class Rows:
    """
    A screen's text: rows[1] is a row, rows[1, 11:16] a field of it, and rows[:] all rows.

    Assigning blanks that place and shows the value there, cut to fit. Reading gives what is in view
    there, without the blanks at its end.
    """

    def __init__(self, node: Node, place: Place, scrolls: Callable[[], bool]) -> None:
        self._node, self._place, self._scrolls = node, place, scrolls

    def __len__(self) -> int:
        return self._place.height

    def __iter__(self) -> Iterator[str]:
        return iter(self[:])

    def __repr__(self) -> str:
        return f"<Rows {self[:]}>"

    def _columns(self, which: Union[int, slice]) -> range:
        width = self._place.width
        if not isinstance(which, slice):
            return range(width)[index(which, width, "column"):][:1]
        columns = range(width)[which]
        if not columns or columns.step != 1:
            raise OutOfRange(f"a field is one or more neighbouring columns from 0 to {width - 1}, "
                             f"not {which}")
        return columns

    def _read(self, lines: list[str], row: int, columns: Optional[range] = None) -> str:
        line, left = lines[self._place.row + index(row, len(self), "row")], self._place.col
        # A row of the marquee is longer than the panel, and reads back whole.
        if columns or self._place.width < self._node.panel.width:
            columns = columns or range(self._place.width)
            line = "".join(list(cells(line))[left + columns.start:left + columns.stop])
        return line.rstrip(" ")

    @overload
    def __getitem__(self, where: Union[int, _Field]) -> str: ...

    @overload
    def __getitem__(self, where: slice) -> list[str]: ...

    def __getitem__(self, where: Union[int, _Field, slice]) -> Union[str, list[str]]:
        lines = self._node.read()
        if isinstance(where, slice):
            return [self._read(lines, row) for row in range(len(self))[where]]
        if isinstance(where, tuple):
            return self._read(lines, where[0], self._columns(where[1]))
        return self._read(lines, where)

    def _draw_row(self, row: int, value: object) -> str:
        width = self._place.width
        text = fit(value, width, _ROW_MAX)
        # The answer may come from sysfs, so only a long text asks.
        if len(text) > width and not self._scrolls():
            text = fit(value, width, width)
        return f"\033[{index(row, len(self), 'row') + 1};1H\033[2K{''.join(text)}"

    def _draw_field(self, row: int, columns: range, value: object) -> str:
        width = len(columns)
        return (f"\033[{index(row, len(self), 'row') + 1};{columns.start + 1}H\033[{width}X" +
                "".join(fit(value, width, width)))

    def _draw_rows(self, rows: range, values: object) -> str:
        if isinstance(values, (str, bytes)) or not isinstance(values, Iterable):
            raise BadValue(f"several rows take a list, not {values!r}")
        given = list(values)
        if len(given) > len(rows):
            raise OutOfRange(f"there is no room for {len(given)} rows in {len(rows)}")
        return "".join(map(self._draw_row, rows, given + [""] * len(rows)))

    def __setitem__(self, where: Union[int, _Field, slice], value: object) -> None:
        if isinstance(where, slice):
            self._node.write(self._draw_rows(range(len(self))[where], value))
        elif isinstance(where, tuple):
            self._node.write(self._draw_field(where[0], self._columns(where[1]), value))
        else:
            self._node.write(self._draw_row(where, value))


def _dots(picture: Union[str, Iterable[int]]) -> bytes:
    try:
        if isinstance(picture, str):
            drawn = picture.split()
            rows = [int(row.translate(str.maketrans("#.", "10")), 2)
                    for row in drawn if re.fullmatch("[#.]{5}", row)]
            if len(rows) < len(drawn):
                raise ValueError
        else:
            rows = list(picture)
        if 1 <= len(rows) <= 8 and max(rows) < 1 << 5:
            return bytes(rows).ljust(8, b"\0")
    except (TypeError, ValueError):
        pass
    raise BadValue("a glyph takes 1 to 8 rows, each of five '#' or '.', or each a number from 0 "
                   f"to 31, not {picture!r}")


class Screen:
    """A display's base screen, or a window. In a `with` statement, it is closed at the end."""

    # A misspelt attribute is then an error.
    __slots__ = ("_node", "_place", "_rows", "_glyphs", "__weakref__")

    def __init__(self, node: Node, place: Place, scrolls: Callable[[], bool]) -> None:
        self._node, self._place = node, place
        self._rows = Rows(node, place, scrolls)
        self._glyphs: dict[int, bytes] = {}

    def __enter__(self: _Self) -> _Self:
        return self

    def __exit__(self, *unused: object) -> None:
        self.close()

    @property
    def rows(self) -> Rows:
        return self._rows

    @property
    def width(self) -> int:
        return self._place.width

    @property
    def height(self) -> int:
        return self._place.height

    def clear(self) -> None:
        self._node.write("\f")

    def glyph(self, picture: Union[str, Iterable[int]], number: Optional[int] = None) -> str:
        """
        Define a user glyph, and return the character that shows it. The picture is rows of five
        "#" or ".", or of numbers. Giving a number redefines that glyph, wherever it shows.
        """
        dots = _dots(picture)
        if number is None:
            number = next((free for free in range(_GLYPHS) if self._glyphs.get(free) == dots), None)
        if number is None:
            number = next((free for free in range(_GLYPHS) if free not in self._glyphs), None)
        if number is None:
            raise BadValue("all 8 glyphs are defined; give the number of one to replace")
        if number not in range(_GLYPHS):
            raise BadValue(f"a glyph's number is 0 to 7, not {number!r}")
        self._node.write(f"\033[LG{int(number)}{dots.hex()};")
        self._glyphs[number] = dots
        return chr(_RAW + int(number))

    def sync(self) -> None:
        """Wait until the glass shows what has been written."""
        self._node.sync()

    def close(self) -> None:
        """A window disappears. The text of a base screen stays."""
        self._node.close()
