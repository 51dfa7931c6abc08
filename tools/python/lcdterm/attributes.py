# SPDX-License-Identifier: GPL-2.0
"""A display's sysfs attributes, as Python's attributes. The driver checks the values."""

import errno
import os
from collections.abc import Callable
from typing import Generic, TypeVar

from .errors import BadValue, Error, NotWired, explained
from .node import Node
from .screen import Screen
from .text import plain

_Value = TypeVar("_Value")


def _open(node: Node, name: str, flags: int) -> int:
    # This fails if the display has gone, even if another has its name by now.
    node.read()
    if not os.path.isdir(node.sysfs):
        raise Error(f"{name} needs {node.sysfs}, and /sys is not mounted")
    if not os.path.exists(f"{node.sysfs}/{name}"):
        raise NotWired(f"{node.path} has no {name} wired to it")
    with explained(f"{node.sysfs}/{name}"):
        return os.open(f"{node.sysfs}/{name}", flags)


def load(node: Node, name: str) -> str:
    with open(_open(node, name, os.O_RDONLY), "rb", buffering=0) as file, explained(node.path):
        return file.read().decode().strip()


def store(node: Node, name: str, text: str) -> bool:
    """Returns whether the driver takes the value."""
    with open(_open(node, name, os.O_WRONLY), "wb", buffering=0) as file, explained(node.path):
        try:
            file.write(f"{text}\n".encode())
        except OSError as error:
            if error.errno not in (errno.EINVAL, errno.ERANGE):
                raise
            return False
    return True


class Attribute(Generic[_Value]):
    """`takes` is for the message about a bad value. `switch` is what False and True stand for."""

    def __init__(self, parse: Callable[[str], _Value], takes: str,
                 switch: tuple[object, object] = (False, True)) -> None:
        self._parse, self._takes, self._switch = parse, takes, switch

    def __set_name__(self, owner: type, name: str) -> None:
        self._name = name

    def __get__(self, screen: Screen, owner: object = None) -> _Value:
        # help() looks the attribute up in the class.
        if screen is None:
            return self
        return self._parse(load(screen._node, self._name))

    def __set__(self, screen: Screen, value: object) -> None:
        if not store(screen._node, self._name, plain(self._spell(value))):
            raise BadValue(f"{self._name} takes {self._takes}, not {value!r}")

    def _spell(self, value: object) -> object:
        if isinstance(value, (tuple, list)):
            return " ".join(map(str, value))
        return self._switch[value] if isinstance(value, bool) else value


def numbers(text: str) -> tuple[int, ...]:
    return tuple(map(int, text.split()))


class Position(Attribute[tuple[int, ...]]):
    """sysfs counts rows and columns from 1."""

    def __init__(self) -> None:
        super().__init__(lambda text: tuple(number - 1 for number in numbers(text)),
                         "a row and a column of the panel, from 0")

    def _spell(self, value: object) -> object:
        if isinstance(value, (tuple, list)) and all(isinstance(one, int) for one in value):
            return super()._spell([one + 1 for one in value])
        return ""
