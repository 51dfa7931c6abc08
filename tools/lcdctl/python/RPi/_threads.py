# SPDX-License-Identifier: GPL-2.0
"""What RPi.GPIO does in the background: watching a line for edges, and pulsing one."""

from __future__ import annotations

import os
import select
import threading
import traceback
from typing import Callable

from ._line import Line

# Programs expect their callbacks to run one at a time.
_calling = threading.Lock()


class Watcher:
    """Calls its callbacks at each edge that comes at least `bounce_ms` after the one before."""

    def __init__(self, line: Line, channel: int, bounce_ms: float) -> None:
        self.callbacks: list[Callable[[int], object]] = []
        self.detected = threading.Event()
        stopped, self._running = os.pipe()
        self.thread = threading.Thread(target=self._watch, args=(line, channel, bounce_ms, stopped),
                                       daemon=True)

    def _watch(self, line: Line, channel: int, bounce_ms: float, stopped: int) -> None:
        last = -bounce_ms
        poll = select.poll()
        poll.register(line.fd, select.POLLIN)
        poll.register(stopped, select.POLLIN)
        while stopped not in dict(poll.poll()):
            now = line.read_edge()
            if now - last >= bounce_ms:
                last = now
                self.detected.set()
                self._call(channel)
        os.close(stopped)

    def _call(self, channel: int) -> None:
        for callback in self.callbacks:
            try:
                with _calling:
                    callback(channel)
            except Exception:
                traceback.print_exc()

    def stop(self) -> None:
        os.close(self._running)


class Pulser:
    """Software PWM. `period` and `duty`, a fraction, may be changed while it runs."""

    def __init__(self, line: Line, period: float, duty: float) -> None:
        self.period, self.duty = period, duty
        self._stopped = threading.Event()
        self._thread = threading.Thread(target=self._pulse, args=(line,), daemon=True)
        self._thread.start()

    def _pulse(self, line: Line) -> None:
        while not self._stopped.is_set():
            for level, share in (True, self.duty), (False, 1 - self.duty):
                if share:
                    line.set(level)
                    self._stopped.wait(share * self.period)

    def stop(self) -> None:
        self._stopped.set()
        self._thread.join()
