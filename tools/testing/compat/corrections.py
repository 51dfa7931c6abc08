# SPDX-License-Identifier: GPL-2.0
"""The results of a release that were wrong, and differ now on purpose. There is no other list."""

from collections.abc import Callable
from dataclasses import dataclass

from harness.wiring import Backpack, Wiring


@dataclass(frozen=True)
class Correction:
    """
    `steps` is a regular expression for the text of a step, as a failure prints it. Such steps
    are left out of the comparison. It is None if no seeded step meets the case. Either way, the
    new result needs an end-to-end test of its own.
    """

    releases: tuple[str, ...]
    steps: str | None
    reason: str


@dataclass(frozen=True)
class CorrectedDefault:
    """
    On a wiring that `applies` accepts, an attribute that started as `was` now starts as `now`.
    The release is set to that before the first step, so all else is still compared.
    """

    releases: tuple[str, ...]
    attribute: str
    was: str
    now: str
    applies: Callable[[Wiring], bool]
    reason: str


CORRECTED_DEFAULTS = [
    CorrectedDefault(("20d8e78",), "bus_percent", "25", "100",
                     lambda wiring: not isinstance(wiring, Backpack),
                     "No other device uses a panel's GPIO lines, yet a loop that waited for each "
                     "frame was held to a quarter of their speed."),
]

CORRECTIONS = [
    Correction(("574a05e",), r"lcdctl big ",
               "It overwrote user glyphs 5 to 7, and so read back as those. The glass is the same, "
               "which test_big_digits compares."),
    Correction(("574a05e",), r"lcdctl set \w+ \+\d", "A step such as +5 was taken for the value."),
    Correction(("574a05e",), r"\\e\[\d*m.*\| lcdctl print", "A colour code showed as ?[32m."),
    Correction(("574a05e",), r"\\xef\\xbd\\xb1",
               "Characters that the font has gained were ? or a stand-in: Hebrew, Serbian and "
               "Macedonian letters, symbols, and on ROM A02 katakana such as this."),
    Correction(("574a05e",), r"\\xe3\\x8[1-3]", "A voiced kana lost its mark. It takes two cells."),
    Correction(("574a05e",), r"\\xf0\\x9f|\\xef\\xb8\\x8f",
               "An emoji of several characters took several cells, and read back without its "
               "joiners and modifiers."),
    Correction(("574a05e",), r"(\\xd[01]\\x\w\w ?){33}",
               "Where more than eight glyphs were wanted, as in so much Cyrillic, letters were "
               "lost that can now be read."),
    *(Correction(("574a05e", "20d8e78"), None, reason) for reason in [
        "A light's line or PWM that was in use kept the display from appearing, and a PWM that "
        "failed stopped the text.",
        "A display did not get the number of an alias that an overlay had added at run time.",
        "The escape ESC[=!w was ignored, and epoll refused the node.",
        "An lcdctl command that waits ended with status 1 at an unbind, or left the greeting on "
        "the glass. It now draws again when the display is back.",
        "lcdctl failed at a glitch of the bus. It now reports an unreachable panel after 2 s.",
        "lcdterm-setup lost lines of config.txt, or moved them to another section.",
        "With a standard file closed, lcdctl read or wrote a device in its place.",
        "lcdctl -d PATH needed /sys, and used the node of that name in /dev in place of PATH.",
        "Vietnamese lost its marks while slots were free, and ℃ and ℉ lost their degree sign.",
        "lcdctl showed ? for a sign that has a transliteration.",
        "When slots ran short, a bar could show taller than a longer one.",
        "On /dev/lcd, the escapes of clear(1) swallowed the next line.",
    ]),
    *(Correction(("20d8e78",), None, reason) for reason in [
        "A program that opened the tty beside another could leave it raw, exclusive, refusing all "
        "text or on another line discipline.",
        "A Grove v5's light went out when an empty glyph was loaded, and a DFRobot board with the "
        "same chip stayed dark. lcdctl detect now names both boards for that chip.",
        "For a bus with no alias, lcdctl detect and try printed a line that reached another bus.",
        "Every write to character_rom of a ROM that a WS0010 cannot select logged a line.",
        "Under lcdctl run, Ctrl-C and Ctrl-Z missed the program, a shell had no cursor, and a "
        "program could leave its window.",
        "A client of lcdctl serve could leave the port in a state that shut the next one out.",
        "A short press of a plate's button was lost if a heal fell in it.",
        "A PCA9633 was handed to leds-pca963x, and a trigger on one of that driver's three LEDs "
        "could run in freed memory at an unbind. Those LEDs are gone, and lcdterm's own remain.",
        "Any chip at 0x60 or 0x62 was taken for a PCA9633 and written to, by the driver and by "
        "lcdctl try and detect.",
    ]),
]
