# SPDX-License-Identifier: GPL-2.0
"""
RPi.GPIO, as a program sees it under lcdctl adopt. The classic library maps the GPIO registers,
where lcdctl cannot follow it. So this module takes its place, and sends the panel's pins to the
character device. A call for any other pin goes to the installed library as it is.
"""

from __future__ import annotations

import functools
import importlib.machinery
import importlib.util
from typing import Any, Callable, Sequence

from . import __path__ as _folders, _header, _pins
from ._constants import *  # noqa: F401, F403
from ._constants import BCM, BOARD, OUT

_warnings = True
# The installed library, once a pin has needed it. A program that uses only the panel needs none.
_library: Any = None


def _load_library() -> Any:
    spec = importlib.machinery.PathFinder.find_spec(__name__, list(_folders)[1:])
    if not spec or not spec.loader:
        return _pins
    try:
        library = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(library)
    except (ImportError, RuntimeError):
        # Both the classic library and rpi-lgpio refuse a computer that they do not know.
        return _pins
    library.setwarnings(_warnings)
    if _header.mode:
        library.setmode(_header.mode)
    return library


def _others() -> Any:
    global _library
    _library = _library or _load_library()
    return _library


def _installed() -> list[Any]:
    return [] if _library in (None, _pins) else [_library]


def _owner(channel: int) -> Any:
    return _pins if _header.line_of(channel) in _header.PANEL else _others()


def _each(channels: int | Sequence[int]) -> Sequence[Any]:
    return channels if isinstance(channels, (list, tuple)) else (channels,)


def __getattr__(name: str) -> Any:
    """VERSION, RPI_INFO and the like are the installed library's."""
    if name.startswith("__"):
        raise AttributeError(name)
    return getattr(_others(), name)


def setwarnings(state: bool) -> None:
    global _warnings
    _warnings = state
    for library in _installed():
        library.setwarnings(state)


def setmode(mode: int) -> None:
    if mode not in (BCM, BOARD) or _header.mode not in (None, mode):
        raise ValueError("setmode() takes GPIO.BCM or GPIO.BOARD, and the choice cannot be changed")
    _header.mode = mode
    for library in _installed():
        library.setmode(mode)


def getmode() -> int | None:
    return _header.mode


def setup(channel: int | Sequence[int], direction: int, *more: Any, **named: Any) -> None:
    for each in _each(channel):
        if direction == OUT:
            _header.report_output(each)
        _owner(each).setup(each, direction, *more, **named)


def output(channel: int | Sequence[int], value: Any) -> None:
    channels = _each(channel)
    values = value if isinstance(value, (list, tuple)) else [value] * len(channels)
    if len(values) != len(channels):
        raise RuntimeError("output() needs as many values as channels")
    for each, level in zip(channels, values):
        _owner(each).output(each, level)


def cleanup(channel: int | Sequence[int] | None = None) -> None:
    if channel is None:
        for library in _pins, *_installed():
            library.cleanup()
        _header.mode = None
    elif _header.mode:
        for each in _each(channel):
            _owner(each).cleanup(each)


def _passed_on(function: Callable[..., Any]) -> Callable[..., Any]:
    """The function of this name, from whichever library has the channel."""
    @functools.wraps(function, updated=())
    def call(channel: int, *more: Any, **named: Any) -> Any:
        return getattr(_owner(channel), function.__name__)(channel, *more, **named)

    return call


input = _passed_on(_pins.input)
gpio_function = _passed_on(_pins.gpio_function)
add_event_detect = _passed_on(_pins.add_event_detect)
add_event_callback = _passed_on(_pins.add_event_callback)
remove_event_detect = _passed_on(_pins.remove_event_detect)
event_detected = _passed_on(_pins.event_detected)
wait_for_edge = _passed_on(_pins.wait_for_edge)
PWM = _passed_on(_pins.PWM)
