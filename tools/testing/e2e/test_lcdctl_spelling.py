# SPDX-License-Identifier: GPL-2.0
"""What lcdctl shows for a sign that the display has no shape for."""

import unicodedata

import pytest

import shapes

pytestmark = pytest.mark.nothing_to_sanitise


def printed(lcd, arguments, environment=""):
    assert lcd.guest.sh(f"{environment} lcdctl {arguments}") == ""
    return [row.rstrip() for row in shapes.text(lcd.state())]


@pytest.mark.parametrize("environment", ["", "LC_ALL=C", "LANG=de_DE.UTF-8", "LC_CTYPE=nonsense"])
def test_signs_with_an_obvious_stand_in(lcd, environment):
    assert printed(lcd, "print 'ﬂ Ⅻ ™ ②\n𝐀 ʻ ₹ ₫ ℉'", environment) == [
        "fl XII (TM) (2)", "A ' INR ₫ °F"]


def test_they_agree_with_unicode_s_compatibility_forms(attach):
    """These are ligatures, Roman numerals, circled signs, and the letters of "fancy" fonts."""
    lcd = attach("40x4")
    signs = [chr(code) for first, last in [(0xfb00, 0xfb04), (0x2160, 0x217f), (0x2460, 0x2473),
                                           (0x24b6, 0x24e9), (0x1d400, 0x1d433), (0x1d7ce, 0x1d7ff)]
             for code in range(first, last + 1)]
    for at in range(0, len(signs), 32):
        text = "".join(signs[at:at + 32])
        shown = "".join(printed(lcd, f"print {text}"))
        assert shown.replace("(", "").replace(")", "") == unicodedata.normalize("NFKC", text)


def test_what_can_be_shown_or_has_no_stand_in_is_left_to_the_driver(lcd):
    text = "é€½…ß漢😀"
    printed(lcd, f"print {text}")
    assert lcd.read() == [text, ""]


def test_a_rom_that_has_the_sign_shows_it(attach):
    lcd = attach(sim={"rom": "western"}, node={"character-rom": "western"})
    assert printed(lcd, "print ™ﬂ") == ["™fl", ""]


@pytest.mark.parametrize("arguments, rows", [
    ("print --right Ⅻ", ["XII".rjust(16), ""]),
    ("print --wrap the chapter ⅫⅠⅠ", ["the chapter", "XIIII"]),
    ("print --col 2 --cols 3 ﬂﬂﬂ", [" flf", ""]), ("bar 0 ﬁll", ["fill", ""])])
def test_a_stand_in_counts_as_its_cells(lcd, arguments, rows):
    assert printed(lcd, arguments) == rows
