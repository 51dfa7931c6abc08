# SPDX-License-Identifier: GPL-2.0
"""A display: its base screen, its attributes and its windows, and lcdctl's pop-ups and dialogs."""

import os
from collections.abc import Iterable
from typing import Optional, TypeVar, Union, overload

from . import lcdctl
from .attributes import Attribute, Position, load, numbers, store
from .errors import BadValue
from .keys import Keys
from .layout import Center, Right
from .nesting import open_screen
from .node import Node, Place
from .screen import Screen, index
from .text import plain

_Item = TypeVar("_Item")

# lcdctl menu takes lines of 4096 bytes, and shows 256 cells of each.
_ITEM_MAX = 1000
# Two characters that take no cell. A number in them tells items apart that look the same.
_UNSEEN_BITS = str.maketrans("01", "\u2060\u2063")


def _alignment(value: object) -> dict[str, bool]:
    return {"center": isinstance(value, Center), "right": isinstance(value, Right)}


def _menu_line(number: int, item: object) -> str:
    """A line that lcdctl menu prints back unchanged. It would drop a byte-order mark."""
    text = plain(item).replace("\ufeff", "")[:_ITEM_MAX].rstrip()
    return text + f"{number:b}".translate(_UNSEEN_BITS)


def _scrolls(node: Node) -> bool:
    return not node.diverted and os.path.isdir(node.sysfs) and load(node, "overflow") == "marquee"


def _extent(name: str, wanted: Optional[int], room: int) -> int:
    if wanted is not None and not (isinstance(wanted, int) and wanted > 0):
        raise BadValue(f"{name} takes a whole number above 0, not {wanted!r}")
    return min(wanted or room, room)


class Display(Screen):
    """
    The display `device`, which is 1, "lcd1" or "/dev/lcd1". The default is LCDTERM_DEVICE, or else
    the first display. `keys` adds an input device to its own keys. Opening changes nothing.

    A dialog raises Timeout if no key comes for `timeout` seconds. A window, pop-up or dialog is
    above all those of lower `priority`, which is 0 to 9, and the topmost gets the keys.
    """

    __slots__ = ("_keys",)

    backlight = Attribute(int, "a whole number from 0 to 100, True or False", (0, 100))
    bus_percent = Attribute(int, "a whole number from 1 to 100")
    character_rom = Attribute(str, "a00, a02, western, cyrillic, f05, st7032 or ascii")
    color = Attribute(numbers, "red, green and blue from 0 to 255, or a name such as orange")
    contrast = Attribute(int, "a whole number from 0 to 100")
    cursor = Attribute(str, "off, underline, block, both, True or False", ("off", "underline"))
    display = Attribute(lambda text: text == "on", "True or False", ("off", "on"))
    heal_interval_ms = Attribute(int, "a whole number from 0 to 86400000")
    idle_timeout_ms = Attribute(int, "a whole number from 0 to 86400000")
    oscillator_hz = Attribute(int, "a whole number from 10000 to 350000")
    overflow = Attribute(str, "wrap, clip or marquee")
    position = Position()
    scroll_step_ms = Attribute(int, "a whole number from 10 to 60000")

    def __init__(self, device: Union[int, str, "os.PathLike[str]", None] = None, *,
                 keys: Union[str, "os.PathLike[str]", None] = None) -> None:
        name = os.fspath(device) if isinstance(device, os.PathLike) else device
        node, place = open_screen("" if name is None else str(name))
        super().__init__(node, place, lambda: _scrolls(node))
        self._keys = keys and os.fspath(keys)

    def __repr__(self) -> str:
        return f"<Display {self._node.path} {self.width}x{self.height}>"

    @property
    def status(self) -> str:
        """Either "ok", or "unreachable" while the bus is failing."""
        return load(self._node, "status")

    def wake(self) -> None:
        """Light an idle display, as a key does."""
        store(self._node, "wake", "1")

    def window(self, row: int = 0, col: int = 0, *, height: Optional[int] = None,
               width: Optional[int] = None, priority: int = 0, scroll: bool = False) -> Screen:
        """
        A blank screen that covers a rectangle until it is closed. That reaches to the display's
        edges at most. With `scroll`, a long row goes round instead of being cut.
        """
        row, col = index(row, self.height, "row"), index(col, self.width, "column")
        place = Place(self._place.row + row, self._place.col + col,
                      _extent("height", height, self.height - row),
                      _extent("width", width, self.width - col))
        if not (isinstance(priority, int) and 0 <= priority <= 9):
            raise BadValue(f"priority takes 0 to 9, not {priority!r}")
        node = Node(self._node.path)
        if priority:
            node.set_priority(priority)
        node.write(f"\033[={place.row + 1};{place.col + 1};{place.height:d};{place.width:d}w"
                   f"\033[?4478{'h' if scroll else 'l'}")
        return Screen(node, place, lambda: scroll)

    def big(self, value: object, row: int = 0) -> None:
        """Show a number, and any unit after it, in digits that fill this row and the next."""
        row = index(row, self.height, "row")
        index(row + 1, self.height, "row")
        lcdctl.finish(lcdctl.start(self._node, "big", plain(value), row=row + 1,
                                   **_alignment(value)))

    def notify(self, *lines: object, seconds: Optional[float] = None, bar: Optional[float] = None,
               row: Optional[int] = None, name: Optional[str] = None, priority: int = 0,
               until_key: bool = False, wait: bool = False) -> None:
        """
        Show a pop-up, by default for 3 seconds. It replaces any other of the same `name`. This
        returns at once unless `wait` is set. All lines are aligned as the first is.
        """
        lcdctl.finish(lcdctl.start(
            self._node, "notify", "\n".join(map(plain, lines)), for_=seconds, bar=bar,
            row=None if row is None else self._place.row + index(row, self.height, "row") + 1,
            id=name, priority=priority, until_key=bool(until_key), wait=bool(wait),
            keys=self._keys if until_key else None, **_alignment(lines[0] if lines else "")))

    def dismiss(self, name: Optional[str] = None) -> None:
        """End the pop-up of this name, or all pop-ups."""
        names = [] if name is None else [plain(name)]
        lcdctl.finish(lcdctl.start(self._node, "dismiss", *names, all=not names))

    def _ask(self, command: str, *operands: str, feed: str = "",
             **options: object) -> Optional[str]:
        process = lcdctl.start(self._node, command, *operands, keys=self._keys, **options)
        return lcdctl.finish(process, feed, dialog=True)

    def key(self, *, timeout: Optional[float] = None, priority: int = 0) -> str:
        """Wait for up, down, left, right, enter or back, or for a knob's next or previous."""
        return str(self._ask("key", timeout=timeout, priority=priority))

    def keys(self, *, timeout: Optional[float] = None, priority: int = 0) -> Keys:
        """Every key from now on, even those that come while the program is busy."""
        return Keys(self._node, lcdctl.start(self._node, "key", all=True, timeout=timeout,
                                             priority=priority, keys=self._keys))

    def menu(self, items: Iterable[_Item], *, title: object = "", start: Optional[_Item] = None,
             timeout: Optional[float] = None, priority: int = 0) -> Optional[_Item]:
        """The item that the user chooses, or None for Back. Each is shown as str() gives it."""
        choices = {_menu_line(number, item): item for number, item in enumerate(items)}
        if not choices or isinstance(items, str):
            raise BadValue(f"a menu takes a list of one or more items, not {items!r}")
        first = [line for line, item in choices.items() if item is start] or \
            [line for line, item in choices.items() if item == start]
        line = self._ask("menu", feed="\n".join(choices), title=plain(title)[:_ITEM_MAX],
                         start=first[0] if first and start is not None else None,
                         timeout=timeout, priority=priority)
        return None if line is None else choices[line]

    @overload
    def ask(self, label: object, min: int, max: int, *, step: int = 1, start: Optional[int] = None,
            timeout: Optional[float] = None, priority: int = 0) -> Optional[int]: ...

    @overload
    def ask(self, label: object, min: float, max: float, *, step: float = 1,
            start: Optional[float] = None, timeout: Optional[float] = None,
            priority: int = 0) -> Optional[float]: ...

    def ask(self, label: object, min: float, max: float, *, step: float = 1,
            start: Optional[float] = None, timeout: Optional[float] = None,
            priority: int = 0) -> Optional[float]:
        """The number that the user sets, or None for Back. It is an int if all those given are."""
        line = self._ask("ask", plain(label), min=min, max=max, step=step, start=start,
                         timeout=timeout, priority=priority)
        whole = all(isinstance(number, int) for number in (min, max, step, start or 0))
        return None if line is None else int(line) if whole else float(line)

    def ask_text(self, label: object, *, start: object = "", timeout: Optional[float] = None,
                 priority: int = 0) -> Optional[str]:
        """The text that the user enters, or None for Back."""
        return self._ask("ask", plain(label), text=True, start=plain(start), timeout=timeout,
                         priority=priority)

    def confirm(self, text: object, *, timeout: Optional[float] = None, priority: int = 0) -> bool:
        """True for Yes, and False for No or Back. It starts at No."""
        return self._ask("confirm", plain(text), timeout=timeout, priority=priority) is not None
