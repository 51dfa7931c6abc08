# SPDX-License-Identifier: GPL-2.0
"""
RPi.GPIO's functions for one channel at a time, on the GPIO character device. They serve the panel's
pins, and the other pins too if no RPi.GPIO is installed that works on this computer.
"""

from __future__ import annotations

from typing import Callable

from . import _header, _line
from ._constants import BOTH, FALLING, IN, OUT, PUD_DOWN, PUD_OFF, PUD_UP, RISING
from ._threads import Pulser, Watcher

VERSION = "0.7.1"
RPI_REVISION = 3
RPI_INFO = {"P1_REVISION": RPI_REVISION, "REVISION": "Unknown", "TYPE": "Unknown",
            "MANUFACTURER": "Unknown", "PROCESSOR": "Unknown", "RAM": "Unknown"}

_BIASES = {PUD_OFF: _line.NO_BIAS, PUD_DOWN: _line.PULL_DOWN, PUD_UP: _line.PULL_UP}
_EDGES = {RISING: _line.EDGE_RISING, FALLING: _line.EDGE_FALLING,
          BOTH: _line.EDGE_RISING | _line.EDGE_FALLING}

# Each is by channel.
_lines: dict[int, _line.Line] = {}
_watchers: dict[int, Watcher] = {}
_pulsers: dict[int, Pulser] = {}


def _line_for(channel: int, flag: int, use: str) -> _line.Line:
    line = _lines.get(channel)
    if not line or not line.flags & flag:
        raise RuntimeError(f"channel {channel} has not been set up as {use}")
    return line


def setup(channel: int, direction: int, pull_up_down: int = PUD_OFF,
          initial: int | None = None) -> None:
    if direction not in (IN, OUT) or pull_up_down not in _BIASES:
        raise ValueError("setup() takes GPIO.IN or GPIO.OUT, and one of the GPIO.PUD_ constants")
    flags = _line.OUTPUT if direction == OUT else _line.INPUT | _BIASES[pull_up_down]
    line = _lines.get(channel)
    level = bool(line and line.level if initial in (None, -1) else initial)
    if not line:
        _lines[channel] = _line.Line(_header.CHIP, _header.line_of(channel), flags, level)
    else:
        line.configure(flags | (line.flags & _EDGES[BOTH] if direction == IN else 0), level)


def output(channel: int, value: object) -> None:
    _line_for(channel, _line.OUTPUT, "an output").set(bool(value))


def input(channel: int) -> int:
    return _line_for(channel, _line.INPUT | _line.OUTPUT, "an input or an output").get()


def gpio_function(channel: int) -> int:
    return OUT if channel in _lines and _lines[channel].flags & _line.OUTPUT else IN


def cleanup(channel: int | None = None) -> None:
    for each in [each for each in _lines if channel in (None, each)]:
        remove_event_detect(each)
        if each in _pulsers:
            _pulsers.pop(each).stop()
        line = _lines.pop(each)
        line.configure(_line.INPUT | _line.NO_BIAS)
        line.close()


def add_event_detect(channel: int, edge: int, callback: Callable[[int], object] | None = None,
                     bouncetime: int | None = None) -> None:
    line = _line_for(channel, _line.INPUT, "an input")
    if edge not in _EDGES:
        raise ValueError("an edge is GPIO.RISING, GPIO.FALLING or GPIO.BOTH")
    if channel in _watchers:
        raise RuntimeError(f"edges are being detected on channel {channel} already")
    line.configure(line.flags | _EDGES[edge])
    _watchers[channel] = Watcher(line, channel, max(bouncetime or 0, 0))
    if callback:
        add_event_callback(channel, callback)
    _watchers[channel].thread.start()


def add_event_callback(channel: int, callback: Callable[[int], object]) -> None:
    if channel not in _watchers:
        raise RuntimeError("call add_event_detect() before add_event_callback()")
    _watchers[channel].callbacks.append(callback)


def remove_event_detect(channel: int) -> None:
    if channel in _watchers:
        _watchers.pop(channel).stop()
        _lines[channel].configure(_lines[channel].flags & ~_EDGES[BOTH])


def event_detected(channel: int) -> bool:
    detected = channel in _watchers and _watchers[channel].detected.is_set()
    if detected:
        _watchers[channel].detected.clear()
    return detected


def wait_for_edge(channel: int, edge: int, bouncetime: int | None = None,
                  timeout: int | None = None) -> int | None:
    add_event_detect(channel, edge, bouncetime=bouncetime)
    try:
        seconds = timeout / 1000 if timeout and timeout > 0 else None
        return channel if _watchers[channel].detected.wait(seconds) else None
    finally:
        remove_event_detect(channel)


class PWM:
    """On a panel's pin the duty cycle goes to the display as a brightness, with no pulses."""

    def __init__(self, channel: int, frequency: float) -> None:
        self._channel, self._line = channel, _line_for(channel, _line.OUTPUT, "an output")
        self._running = False
        self.ChangeFrequency(frequency)

    def start(self, dutycycle: float) -> None:
        self._running = True
        self.ChangeDutyCycle(dutycycle)

    def ChangeDutyCycle(self, dutycycle: float) -> None:
        if not 0 <= dutycycle <= 100:
            raise ValueError("a duty cycle is 0 to 100")
        if not self._running or _lines.get(self._channel) is not self._line:
            return
        if _header.line_of(self._channel) in _header.PANEL:
            self._line.set_duty(round(dutycycle))
        elif self._channel in _pulsers:
            _pulsers[self._channel].duty = dutycycle / 100
        else:
            _pulsers[self._channel] = Pulser(self._line, self._period, dutycycle / 100)

    def ChangeFrequency(self, frequency: float) -> None:
        if frequency <= 0:
            raise ValueError("a frequency is above 0")
        self._period = 1 / frequency
        if self._channel in _pulsers:
            _pulsers[self._channel].period = self._period

    def stop(self) -> None:
        if self._channel in _pulsers:
            _pulsers.pop(self._channel).stop()
        if self._running and _lines.get(self._channel) is self._line:
            self._line.set(False)
        self._running = False
