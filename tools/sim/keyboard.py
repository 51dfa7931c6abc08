# SPDX-License-Identifier: GPL-2.0
"""Picks out of what the user types the keys that press the demo's buttons."""

import re
from collections.abc import Collection

ARROWS = {"up": "A", "down": "B", "right": "C", "left": "D"}
# What terminals send. Most follow xterm; rxvt, PuTTY and Linux's console have their own ways.
SEQUENCES = {
    **{name: rf"\x1b\[1;[23]{letter}|\x1b\[{letter.lower()}|\x1b\x1b[\[O]{letter}"
       for name, letter in ARROWS.items()},
    "enter": r"\x1b\r|\x1bOQ|\x1b\[12~|\x1b\[\[B",
    "back": r"\x1bOS|\x1b\[14~|\x1b\[\[D",
}


class Keyboard:
    """`buttons` names those that the panel has. The keys for the others go to the shell."""

    def __init__(self, buttons: Collection[str]) -> None:
        self.legend = ("Buttons: Shift or Alt with an arrow; F2 or Alt+Enter for Enter" +
                       "; F4 for Back" * ("back" in buttons))
        self._keys = re.compile("|".join(f"(?P<{name}>{SEQUENCES[name]})"
                                         for name in buttons).encode())
        self._waiting: list[str] = []

    def sift(self, typed: bytes) -> bytes:
        """Note the presses in what was typed, and return the rest."""
        for key in self._keys.finditer(typed):
            # A key that is held repeats faster than a button can be pressed.
            if self._waiting[-3:] != [key.lastgroup] * 3:
                self._waiting.append(str(key.lastgroup))
        return self._keys.sub(b"", typed)

    def next_press(self) -> str | None:
        return self._waiting.pop(0) if self._waiting else None
