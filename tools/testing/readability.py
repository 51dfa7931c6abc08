# SPDX-License-Identifier: GPL-2.0
"""Measures how many real texts can be read on a simulated panel, and prints a Markdown table.

Each text from corpus.py is written to the display, and the glass is read back by its dots. The
rule and the table of accepted shapes come from Documentation/characters.md, not from the driver.
A letter may be in the other case, lack an accent, or be an unambiguous look-alike. Vietnamese words
often differ only in their marks, so that language also gets a figure for which none may be missing.
"""

import argparse
import re
import unicodedata
from collections.abc import Iterable, Sequence
from contextlib import ExitStack
from functools import cache

import shapes
from corpus import LANGUAGES, cells, texts
from harness import build
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Wiring, overlay

MANUAL = build.TOP / "Documentation/characters.md"
PANELS = ["16x2", "20x4"]


@cache
def _pairs(kind: str) -> dict[str, str]:
    """Map each letter in the manual's table rows of this `kind` to the shape it may show as."""
    rows = re.findall(rf"^\| {kind}[^|]*\| `(.+)` \| `(.+)` \|$", MANUAL.read_text(), re.M)
    return {letter: shape for letters, shown in rows
            for letter, shape in zip(letters.split(), shown.replace("\\|", "|").split(),
                                     strict=True)}


def _plain(character: str) -> str:
    """Fold half-width forms, hiragana and signs such as µ into one character for each letter."""
    character = unicodedata.normalize("NFKC", character)[-1]
    return chr(ord(character) + 0x60) if "ぁ" <= character <= "ゖ" else character


def _shape(character: str) -> str:
    character = _plain(character)
    return _pairs("The same shape").get(character, character)


def _barer(letter: str) -> set[str]:
    """The letter without its accents and, if it has two, with either one alone."""
    if not unicodedata.name(letter).startswith(("LATIN", "GREEK")) and letter not in "ЁёЀѐЍѝ":
        return set()
    base, *marks = list(unicodedata.normalize("NFD", letter))
    return {_pairs("A stroke").get(letter, base),
            *(unicodedata.normalize("NFC", base + mark) for mark in marks)}


def _forms(letter: str, marked: bool) -> set[str]:
    """The letter in either case. Unless `marked`, also without an accent that it can do without."""
    return {form for one in {_plain(letter)} | (set() if marked else _barer(_plain(letter)))
            for form in (one, one.upper(), one.lower(), one.upper().lower()) if len(form) == 1}


def is_letter(character: str) -> bool:
    return character.isalpha() or character in "\u3099\u309a"


def misread(written: Sequence[str], shown: Sequence[str], marked: bool = False) -> list[str]:
    """The letters of `written` that are missing from `shown`, or cannot be made out there."""
    letters = [(letter, _shape(shape)) for row, glass in zip(written, shown, strict=True)
               for letter, shape in zip(cells(row), glass.ljust(len(cells(row))))
               if is_letter(letter)]
    wrong = []
    for letter, shape in letters:
        forms = _forms(letter, marked)
        if shape in map(_shape, forms):
            continue
        alike = {_shape(_pairs("A look-alike").get(form, form)) for form in forms}
        if shape not in alike or any(theirs == shape and not _forms(other, marked) & forms
                                     for other, theirs in letters):
            wrong.append(letter)
    return wrong


def unreadable(lcd: Display, sample: Iterable[list[str]],
               marked: bool = False) -> list[tuple[list[str], list[str]]]:
    """Show each text, and return those that cannot be read, each with what the glass showed."""
    failures = []
    with lcd.guest.open(lcd.node) as fd:
        for rows in sample:
            lcd.guest.write(fd, "\f" + "\n".join(rows))
            lcd.guest.call("fsync", fd)
            shown = shapes.text(lcd.state())
            if misread(rows + [""] * (len(shown) - len(rows)), shown, marked):
                failures.append((rows, shown))
    return failures


def _figures(lcd: Display, language: str, marked: bool = False) -> str:
    sample = texts(language, lcd.wiring.glass.columns, lcd.wiring.glass.rows)
    readable = len(sample) - len(unreadable(lcd, sample, marked))
    return f"{100 * readable // len(sample)} % | {len(sample)} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rom", nargs="?", default="a00", choices=shapes.ROMS)
    rom = parser.parse_args().rom

    with Guest(build.system("6.12")) as guest, ExitStack() as stack:
        guest.load("lcdsim", "lcdtest", "lcdterm")
        displays = []
        for index, panel in enumerate(PANELS):
            wiring = Wiring(panel, index=index, sim={"rom": rom}, node={"character-rom": rom})
            stack.enter_context(guest.overlay(overlay(wiring)))
            displays.append(Display(guest, wiring, index))
        print("| Language |", *(f"{panel} | Texts |" for panel in PANELS))
        for language in LANGUAGES:
            print(f"| {language} |", *(_figures(lcd, language) for lcd in displays), flush=True)
        print("| Vietnamese, with every mark |",
              *(_figures(lcd, "Vietnamese", marked=True) for lcd in displays))


if __name__ == "__main__":
    main()
