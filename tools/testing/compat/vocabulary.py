# SPDX-License-Identifier: GPL-2.0
"""The sizes, sequences and text that the first release takes, and seeded mixtures of them."""

from collections.abc import Sequence
from random import Random

from harness.wiring import Value
from steps import Step, store, write

# Neither a heal nor a marquee may move between two looks at a panel.
STILL: dict[str, Value] = {"heal-interval-ms": 0}
HOLD_THE_MARQUEE = store("scroll_step_ms", 60000)

SIZES = "8x1 8x2 12x2 16x1 16x2 16x4 20x1 20x2 20x4 24x2 40x1 40x2".split()
NAMED_PANELS = "nhd-0116gz nhd-0208bz nhd-0216sz nhd-0416bz nhd-0420dz".split()

CONTROLS = [bytes([code]) for code in [*range(0x1b), *range(0x1c, 0x20), 0x7f]]
TERMINAL = [
    *(f"\x1b[{count}{final}".encode() for final in "ABCDEFGdX@PMST" for count in ("", 0, 2, 99)),
    *(f"\x1b[{how}{final}".encode() for final in "JK" for how in ("", 0, 1, 2)),
    *(f"\x1b[{place}{final}".encode() for final in "Hf"
      for place in ("", "3", ";4", "2;7", "4;20", "99;99")),
    *(f"\x1b[?{modes}{final}".encode() for final in "hl" for modes in (7, 12, 25, "12;25")),
    *(f"\x1b{final}".encode() for final in ["D", "M", "E", "7", "8", "c", "%@", "%G"]),
    b"\x1b[1L", b"\x1b[2L", b"\x1b[s", b"\x1b[u",
    # These are consumed.
    b"\x1b[1;31m", b"\x1b]0;title\x07", b"\x1b]0;title\x1b\\", b"\x1b(B", b"\x1b[?1049h",
    b"\x1b]0;broken\n",
]
# But for the flash, which ends by the clock.
COMMANDS = [b"\x1b[L" + command for command in [
    *(bytes([letter]) for letter in b"DdCcBb+-FfNnlrLRkI"), b"x3y1;", b"x7;", b"y2;", b"x99y9;",
    b"G0000a1f1f1f0e0400;", b"G71F11;", b"G3" + b"15" * 8 + b";", b"G9ff;"]]
# Any screen of these fits in the eight slots, beside the user glyphs above.
TEXT = [text.encode() for text in [
    "x", "Hello", "0123456789" * 3, "  ", "23.5°C", "ä µ", "café", "cafe\u0301", "\\", "▃▇",
    "¥→", "“A”", "Ж", "中", "\u200b", "\ufeff", "\uf0df", "\uf000"]] + [b"caf\xe9 ", b"\x93"]


def _cut(random: Random, data: bytes) -> list[bytes]:
    ends = sorted(random.randrange(len(data) + 1) for _ in range(random.randrange(3)))
    return [data[start:end] for start, end in zip([0, *ends], [*ends, len(data)]) if start < end]


def mixture(random: Random, words: Sequence[bytes], node: str = "/dev/lcd0") -> Step:
    """Text and these words, cut into writes at any byte."""
    data = b"".join(random.choice(random.choice([TEXT, words]))
                    for _ in range(random.randint(1, 8)))
    return write(*_cut(random, data), node=node)
