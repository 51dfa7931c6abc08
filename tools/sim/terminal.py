# SPDX-License-Identifier: GPL-2.0
"""Splits the user's terminal for the demo: the panel on top, and the guest's console below.

The console scrolls in a region of its own. The terminal's modes are restored on exit.
"""

import os
import select
import socket
import sys
import termios
import threading
import time
import tty

from keyboard import Keyboard

REDRAW_S = 2
# This much of the console's output is kept, to be shown again after a resize.
KEPT_BYTES = 16384
# Rows that the panel may not take: the legend, and the two that a scrolling region needs.
SPARE_ROWS = 3


def terminal_size() -> os.terminal_size:
    """Ask the terminal itself. shutil prefers LINES and COLUMNS, which do not follow a resize."""
    size = os.get_terminal_size()
    return os.terminal_size((size.columns or 80, size.lines or 24))


class Terminal:
    def __init__(self, console: socket.socket, keyboard: Keyboard) -> None:
        self._console = console
        self._keyboard = keyboard
        self._modes = termios.tcgetattr(sys.stdin)
        self._lock = threading.Lock()
        self._output = b""
        self._layout: tuple[os.terminal_size, int] | None = None
        self._shown: list[str] = []
        self._drawn_at = 0.0

    def __enter__(self) -> "Terminal":
        tty.setraw(sys.stdin)
        threading.Thread(target=self._relay, daemon=True).start()
        return self

    def __exit__(self, *unused: object) -> None:
        with self._lock:
            self._put(b"\x1b[?6l\x1b[r\x1b[999H\r\n")
        termios.tcsetattr(sys.stdin, termios.TCSADRAIN, self._modes)

    def _put(self, data: bytes) -> None:
        sys.stdout.buffer.write(data)
        sys.stdout.buffer.flush()

    def _relay(self) -> None:
        keyboard, console = sys.stdin.fileno(), self._console.fileno()
        while True:
            for source in select.select([keyboard, console], [], [])[0]:
                data = os.read(source, 4096)
                if not data:
                    return
                if source == keyboard:
                    self._console.sendall(self._keyboard.sift(data))
                    continue
                with self._lock:
                    self._output += data
                    if len(self._output) > KEPT_BYTES:
                        self._output = self._output[-KEPT_BYTES:].split(b"\n", 1)[-1]
                    self._put(data)

    def show(self, lines: list[str], size: os.terminal_size) -> os.terminal_size | None:
        """Draw the panel and the legend. Returns the size left for the console, if that is new."""
        legend = f"\x1b[2m{self._keyboard.legend[:size.columns]}\x1b[m"
        lines = [*lines[:max(size.lines - SPARE_ROWS, 0)], legend]
        top, rest = len(lines), None
        with self._lock:
            if (size, top) != self._layout:
                self._layout = size, top
                rest = os.terminal_size((size.columns, max(size.lines - top, 1)))
                self._put(f"\x1b[?6l\x1b[r\x1b[2J\x1b[{top + 1};{size.lines}r\x1b[?6h".encode() +
                          self._output)
            # Redraw now and then even with no change, as the shell may have cleared the screen.
            if rest or lines != self._shown or time.monotonic() > self._drawn_at + REDRAW_S:
                self._shown, self._drawn_at = lines, time.monotonic()
                rows = "".join(f"\x1b[{row}H\x1b[2K{line}" for row, line in enumerate(lines, 1))
                self._put(f"\x1b7\x1b[?6l\x1b[?7l{rows}\x1b[?7h\x1b8".encode())
        return rest
