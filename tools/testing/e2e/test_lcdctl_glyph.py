# SPDX-License-Identifier: GPL-2.0
"""lcdctl glyph, with pictures and with the arrays that people paste."""

import pytest

pytestmark = pytest.mark.nothing_to_sanitise

HEART = bytes([0, 10, 31, 31, 14, 4, 0, 0])
OLD = bytes([21] * 8)


def rows(form, between=", ", dots=HEART):
    return between.join(form.format(row) for row in dots)


PICTURE = rows("{:05b}", "\n").replace("0", ".").replace("1", "#")
SKETCH = f"""#include <LiquidCrystal.h>
// RS, E, D4 to D7
LiquidCrystal lcd(12, 11, 5, 4, 3, 2);

/* byte old[8] = {{1, 2, 3, 4, 5, 6, 7, 8}}; */
byte customChar[8] = {{
  {rows("B{:05b}", ",  // a row" + chr(10) + "  ")}
}};

void setup() {{
  lcd.begin(16, 2);
  lcd.createChar(0, customChar);
}}
"""
PASTED = [
    "{0x0,0xa,0x1f,0x1f,0xe,0x4,0x0,0x0}", SKETCH, PICTURE,
    f"uint8_t heart[8] = {{{rows('0x{:02X}')}}};",
    f"static const unsigned char h[] PROGMEM =\n{{\n\t{rows('0x{:02x}u')},\n}};\n",
    f"byte heart[8] = {{ {rows('0b{:08b}')} }};", f"{{{rows('{}')}}}",
    f"heart = (\n    {rows('0b{:05b}', ',  # row' + chr(10) + '    ')},\n)",
    f"heart = [{rows('{}')}]", f"heart = bytearray([{rows('0x{:02x}', ',')}])",
    f"lcd.create_char(0, [{rows('{}')}])", f"lcd.custom_char(1, {HEART[:6]!r})".replace(
        "\\n", "\\x0a").replace("')", "\\x00\\x00')"),
    "heart = [" + rows('"{:05b}"') + "]", rows("{}"), rows("0x{:02x}", " "), rows("{}", "\n"),
    rows("${:02X}"), rows("%{:05b}", "\n"), f"{{{rows('{}', dots=HEART[:7])}}}",
    rows("    {:05b}", "\n"), "\n" + rows("\t{:05b}", "\n\n"), rows("\u00a0\u00a0{:05b},", "\n"),
    f"```cpp\nbyte heart[8] = {{{rows('B{:05b}')}}};\n```",
    "\n".join(f"  {row}" for row in PICTURE.split()),
    PICTURE.replace(".", " ").replace("#", "█").rstrip(),
    SKETCH.replace("\n", "\r\n").encode("utf-16"), SKETCH.encode("utf-8-sig"),
    (PICTURE + "\n\n").replace("\n", "\r\n").encode("utf-16"),
]


def define(lcd, text, command="lcdctl glyph 3 /tmp/glyph"):
    """The exit code, the messages and the glyph."""
    lcd.write(f"\f\x1b[LG3{OLD.hex()};\3")
    lcd.guest.put("/tmp/glyph", text, create=True)
    return *lcd.guest.run(command), lcd.sync().cells[0][0]


def test_each_way_to_write_a_heart(lcd):
    for text in PASTED:
        assert define(lcd, text) == (0, "", HEART), text
    assert define(lcd, SKETCH, "cat /tmp/glyph | lcdctl glyph 3") == (0, "", HEART)


def test_what_was_a_picture_still_is(lcd):
    """A row's dots start at its left end, and a blank is a dot."""
    for text, dots in [("#\n #", [16, 8]), ("1", [16]), ("0x1\nx", [12, 16]),
                       ("\n 1 1\n11111\n11111\n 111\n  1", HEART), (rows("{:05b}", "\n"), HEART)]:
        assert define(lcd, text) == (0, "", bytes(dots).ljust(8, b"\0")), text


def test_a_picture_that_could_be_numbers_gets_a_warning(lcd):
    code, said, dots = define(lcd, "0\n10\n11\n1\n")
    assert (code, dots) == (0, bytes([0, 16, 24, 16, 0, 0, 0, 0]))
    assert "read as a picture" in said


def test_errors_name_their_cause_and_change_nothing(lcd):
    for text, cause in [
            ("", "no dots"), ("#\n######", "line 2: a glyph is 8 rows of 5"),
            ("#?", "line 1: a dot is"), ("{1, 2, 3}", "has 3 rows"),
            (f"{{{rows('{}')}, 0}}", "has 9 rows"), (f"{{{rows('{}')}", "no '}'"),
            ("{0, 0, 0,\n0x20, 0, 0, 0, 0}", "line 2: a row has 5 dots"),
            ("{0, 1, 2, 3, 4, 5, 6, LAST}", "not 'LAST'"), ("{0, 1, 2, -3}", "not '-3'"),
            ("{0, 012, 2, 3, 4, 5, 6, 7}", "not '012'"),
            ("0, 10, 11, 1, 0, 10, 11, 1", "decimal or binary"),
            ("{0, 01010, 11111, 10, 0, 0, 0, 0}", "decimal or binary"),
            (f"a = [{rows('{}')}]\nb = [{rows('{}')}]", "line 2: this is a second glyph"),
            (SKETCH + " " * 70000, "more than 65536 characters")]:
        code, said, dots = define(lcd, text)
        assert (code, cause in said, dots) == (1, True, OLD), (text, said)
