# SPDX-License-Identifier: GPL-2.0
"""The Python package's examples, and the first program of its manual, as they are written."""

import re

import pytest

from harness.manual import scripts
from patience import eventually
from visits import VISITS

pytestmark = pytest.mark.nothing_to_sanitise

# ROM A00 has these at other codes than Latin-1, and the rest come from the font or the program.
CODES = {"°": 0xdf, "█": 0xff}
BELL = bytes([4, 14, 14, 14, 31, 0, 4, 0])


def test_every_example_is_visited():
    listed, = scripts("examples/README.md", "Running those for the Python package")
    assert listed.split() == [f"examples/{name}" for name in VISITS]


@pytest.mark.parametrize("name", VISITS)
def test_example(lcd, name):
    visit = VISITS[name]
    pid = lcd.guest.spawn(f"exec python3 /tmp/examples/{name} </dev/null >/tmp/printed 2>&1")
    for pattern, keys in visit.steps:
        eventually(lcd, lambda: bool(re.fullmatch(pattern, "\n".join(lcd.read()))), True, 60_000)
        for key in keys.split():
            if key in ("next", "previous"):
                lcd.turn(1 if key == "next" else -1)
            else:
                lcd.tap(key)
    eventually(lcd, lambda: "zombie" in lcd.guest.get(f"/proc/{pid}/status"), True, 60_000)
    status, printed = lcd.guest.wait(pid), lcd.guest.get("/tmp/printed")
    assert status == 0 and re.fullmatch(visit.prints, printed), printed

    assert "\n".join(lcd.read()) == visit.after
    for cells, row in zip(lcd.sync().cells, visit.after.split("\n")):
        for cell, character in zip(cells, row.ljust(16)):
            if character == "é":
                assert isinstance(cell, bytes)
            else:
                assert cell == (CODES | {"\uf000": BELL}).get(character, ord(character))


def test_the_manuals_first_program(lcd, python):
    python.start(scripts("Documentation/python.md", "Python")[0])
    eventually(lcd, lcd.read, ["Start the fan?", ">No  Yes"])
    lcd.tap("right", "enter")
    python.result()
    assert lcd.sync().text == ["Fan on", "CPU " + "\xff" * 5]
