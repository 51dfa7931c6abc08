# SPDX-License-Identifier: GPL-2.0
"""A terminal's screen, as libvterm emulates it."""

import ctypes

LIBRARY = ctypes.CDLL("libvterm.so")


class Position(ctypes.Structure):
    _fields_ = [("row", ctypes.c_int), ("col", ctypes.c_int)]


class Rectangle(ctypes.Structure):
    _fields_ = [(name, ctypes.c_int) for name in ("top", "bottom", "left", "right")]


def _call(name: str, *args: object) -> ctypes.c_void_p:
    function = getattr(LIBRARY, f"vterm_{name}")
    function.restype = ctypes.c_void_p
    return ctypes.c_void_p(function(*args))


class Screen:
    def __init__(self, columns: int, rows: int) -> None:
        self.columns, self.rows = columns, rows
        self._terminal = _call("new", rows, columns)
        _call("set_utf8", self._terminal, 1)
        self._screen = _call("obtain_screen", self._terminal)
        _call("screen_enable_altscreen", self._screen, 1)
        _call("screen_reset", self._screen, 1)

    def __del__(self) -> None:
        _call("free", self._terminal)

    def write(self, data: bytes) -> None:
        _call("input_write", self._terminal, data, ctypes.c_size_t(len(data)))

    def lines(self) -> list[str]:
        """Without trailing blanks."""
        buffer, lines = ctypes.create_string_buffer(8 * self.columns), []
        for row in range(self.rows):
            length = _call("screen_get_text", self._screen, buffer, ctypes.c_size_t(len(buffer)),
                           Rectangle(row, row + 1, 0, self.columns)).value
            lines.append(buffer.raw[:length or 0].decode().rstrip(" "))
        return lines

    @property
    def cursor(self) -> tuple[int, int]:
        """Its row and column, from 0."""
        place = Position()
        _call("state_get_cursorpos", _call("obtain_state", self._terminal), ctypes.byref(place))
        return place.row, place.col
