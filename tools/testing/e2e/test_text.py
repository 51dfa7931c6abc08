# SPDX-License-Identifier: GPL-2.0
"""Text as people send it: the faults that users report, and the encodings."""

import errno
import string
import unicodedata

import pytest

from harness.build import BUILD, run
from shapes import font

FONT = font()
HEART = "000a1f1f1f0e0400"


def bytewise(text):
    return [bytes([byte]) for byte in text.encode()]


@pytest.mark.parametrize("pieces", [["7°C Köln"], bytewise("7°C Köln")])
def test_rom_characters(lcd, pieces):
    assert lcd.show(*pieces).codes[0][:8] == bytes.fromhex("37 df 43 20 4b ef 6c 6e")


def test_backslash_and_tilde(lcd):
    cells = lcd.show("C:\\tmp ~").cells[0]
    assert cells[2] == bytes([0, 16, 8, 4, 2, 1, 0, 0])
    assert cells[7] == FONT["~"]


def test_more_than_eight_accents(lcd):
    rows = ["příliš žluťoučký", "kůň úpěl"]
    state = lcd.show("\n".join(rows))
    for row, cells in zip(rows, state.cells):
        for letter, cell in zip(row, cells):
            assert cell in (FONT.get(letter), ord(unicodedata.normalize("NFD", letter)[0]))
    assert len({cell for row in state.cells for cell in row if isinstance(cell, bytes)}) == 8
    assert lcd.read() == rows


def test_decomposed_accent(lcd):
    assert lcd.show(b"n\xcc\x83").text == ["\xee", ""]


def height(cell):
    """Of a piece of an upright bar, in dots."""
    return {ord("_"): 1, 0xff: 8}[cell] if isinstance(cell, int) else cell.count(0x1f)


def test_no_false_peak(lcd):
    heights = list(map(height, lcd.show("\fOslo ☀ é\n▁▂▃▄▅▆▇▇█").cells[1][:9]))
    assert (heights == sorted(heights), len(set(heights))) == (True, 7), heights


def test_all_of_a_16x1(attach):
    assert attach("nhd-0116gz").show("0123456789ABCDEF").text == ["0123456789ABCDEF"]


@pytest.mark.parametrize("panel", ["nhd-0416bz", "nhd-0420dz"])
def test_rows_three_and_four(attach, panel):
    assert attach(panel).show("A\nB\nC\nD").text == list("ABCD")


@pytest.mark.parametrize("overflow, second", [("wrap", "UVWXY"), ("clip", "")])
def test_row_one_does_not_spill_into_row_three(attach, overflow, second):
    lcd = attach("20x4")
    lcd.set("overflow", overflow)
    letters = string.ascii_uppercase[:25]
    assert lcd.show(letters).text == [letters[:20], second, "", ""]


def test_both_halves_of_a_40x4(attach):
    state = attach("40x4").show(f"\x1b[LG1{HEART};\x1b[?25h" + "\n".join(["\x01"] * 4))
    assert [row[0] for row in state.cells] == [bytes.fromhex(HEART)] * 4
    assert state.cursors == [(3, 1, "underline")]


@pytest.mark.parametrize("text, rows", [
    ("up\r\n42\r\n", ["up", "42"]),
    ("0123456789abcdef\nnext", ["0123456789abcdef", "next"]),
    ("\x1b[32mOK\x1b[0m", ["OK", ""]),
    (f"ab\x1b[LG0{HEART};cd", ["abcd", ""]),
    ("“it’s” – fine", ['"it\'s" - fine', ""]),
    ("АВС ΟΚ", ["ABC OK", ""]),
    ("アイウ ｱ円", ["\xb1\xb2\xb3 \xb1\xfc", ""]),
    ("a\u200b\ufe0f\u00adb👍🏽漢c", ["ab??c", ""]),
    ("21℃ 70℉", ["21\xdfC 70\xdfF", ""]),
    ("\uf0f7\uf05c", ["\xf7\\", ""]),
    (b"\x1b%@\xdf\\\x7f\x1b[2;1H\xc3\x1b%G\xc3\xa4", ["\xdf\\\x7f", "\xc3\xe1"]),
])
def test_shows(lcd, text, rows):
    assert lcd.show(text).text == rows


@pytest.mark.timing
@pytest.mark.parametrize("writer", ["printf '\\fRPM {}\\nok' | cat >/dev/lcd0",
                                    "bash -c \"printf '\\fRPM {}\\nok' >/dev/lcd0\"",
                                    "for s in '\\f' 'RPM {}\\n' ok; do "
                                    "printf \"$s\" >/dev/lcd0; usleep 3000; done"])
def test_a_redraw_does_not_flicker(lcd, writer):
    lcd.guest.sh(writer.format(1000))
    lcd.sync()
    lcd.control("zero")
    lcd.guest.sh(writer.format(1001))
    lcd.guest.sleep(100)
    state = lcd.state()
    assert (state.text, state.cell_changes, state.clears) == (["RPM 1001", "ok"], 1, 0)


def test_a_clear_by_itself_reaches_the_glass(lcd):
    lcd.show("one\ntwo")
    lcd.write("\f")
    lcd.guest.sleep(100)
    assert lcd.state().text == ["", ""]


@pytest.mark.nothing_to_sanitise
def test_two_scripts_a_row_each(lcd):
    lcd.write("\f")
    pid = lcd.guest.spawn(r"""set -e
        row() { for i in $(seq 1000); do
            printf "\033[$1;1H$2$2$2$2%04d$2$2$2$2" $i >/dev/lcd0; usleep 300; done; }
        row 1 a & a=$!
        row 2 b & b=$!
        for i in $(seq 300); do echo $((i % 101)) >/sys/class/misc/lcd0/backlight; usleep 999; done
        wait $a; wait $b""")
    for _ in range(100):
        lcd.guest.sleep(5)
        first, second = lcd.state().text
        assert "b" not in first and "a" not in second
    assert lcd.guest.wait(pid) == 0
    assert lcd.sync().text == ["aaaa1000aaaa", "bbbb1000bbbb"]


CLEAN = "Köln €5 naïve\nà la café"


@pytest.mark.parametrize("content", [
    CLEAN.replace("\n", "\r\n").encode(), CLEAN.encode("utf-8-sig"), CLEAN.encode("cp1252"),
    unicodedata.normalize("NFD", CLEAN).encode()], ids=["crlf", "bom", "cp1252", "nfd"])
def test_a_file_looks_like_the_clean_one(lcd, content):
    clean = lcd.show(CLEAN).cells
    lcd.show("\f")
    lcd.guest.put("/tmp/text", content, create=True)
    lcd.guest.sh("cat /tmp/text >/dev/lcd0")
    assert lcd.sync().cells == clean
    assert lcd.read() == CLEAN.split("\n")


@pytest.mark.parametrize("pieces", [[b"\xff\xfeh\0i\0"], [b"\xfe", b"\xff\0h"]])
def test_utf16_is_refused(lcd, pieces):
    lcd.show("kept")
    with pytest.raises(OSError) as error:
        lcd.write(*pieces)
    assert (error.value.errno, lcd.read()) == (errno.EILSEQ, ["kept", ""])
    assert "UTF-16" in lcd.guest.log()


def test_rom_a02(attach):
    lcd = attach(node={"character-rom": "a02"})
    assert lcd.show("é\\~ЖΩ▶°").codes[0][:7] == bytes.fromhex("e9 5c 7e 82 9a 10 b0")
    lcd.set("character_rom", "a00")
    assert lcd.sync().cells[0][:5] == [*(FONT[letter] for letter in "é\\~Ж"), 0xf4]


def test_read_gives_back_the_characters(lcd):
    lcd.write(f"“ł” 漢😀 А\n\x1b[LG2{HEART};\x02\uf0df")
    assert lcd.read() == ["“ł” 漢😀 А", "\uf002°"]


def span(first, last):
    return "".join(map(chr, range(first, last + 1)))


REPERTOIRE = (span(0x21, 0x7e) + span(0xa1, 0x17f).replace("\xad", "") + "ȘșȚț" +
              span(0x391, 0x3ce).replace("\u03a2", "") + "ΆΈΉΊΌΎΏΐ" + span(0x410, 0x44f) +
              "ЁёЄєІіЇїҐґ€←↑→↓" + span(0x2580, 0x2595) + "─│┌┐└┘├┤┬┴┼✓✗♥♪▶⏸" +
              "ƠơƯư₫" + span(0x1ea0, 0x1ef9))


@pytest.mark.parametrize("rom", ["a00", "a02"])
def test_every_promised_character_has_its_own_shape(attach, rom):
    """With slots free, nothing may fall back to "?" or to its bare letter."""
    lcd = attach(node={"character-rom": rom})
    looks = {}
    for at in range(0, len(REPERTOIRE), 8):
        chunk = REPERTOIRE[at:at + 8]
        looks.update(zip(chunk, lcd.show(f"\f{chunk}").cells[0]))
    for character, look in looks.items():
        base = unicodedata.normalize("NFD", character)[0]
        assert character == "?" or look != ord("?"), character
        assert base == character or look != looks[base], character
    assert len(set(FONT.values())) == len(FONT)


def test_composition_agrees_with_python(attach):
    lcd = attach("40x4")
    letters = REPERTOIRE + "ガパヴ"
    # Two marks compose one at a time, in Unicode's canonical order.
    for at in range(0, len(letters), 20):
        lcd.write("\f" + unicodedata.normalize("NFD", letters[at:at + 20]))
        assert lcd.read()[0] == unicodedata.normalize("NFC", letters[at:at + 20])


def test_zero_width_agrees_with_python(lcd):
    marks = [chr(code) for code in range(0xa0, 0xe1000)
             if unicodedata.ucd_3_2_0.category(chr(code)) == unicodedata.category(chr(code))
             and unicodedata.category(chr(code)) in ("Mn", "Me", "Cf")
             and "VOICED SOUND" not in unicodedata.name(chr(code))]
    lcd.write("1" + "".join(marks) + "2")
    assert lcd.read() == ["12", ""]


@pytest.mark.timing
def test_the_module_is_small(system, tmp_path):
    run(system.arch.tool("strip"), "--strip-unneeded", "-o", tmp_path / "stripped",
        BUILD / system.name / "root/modules/lcdterm.ko")
    assert (tmp_path / "stripped").stat().st_size < 176 * 1024


def test_writing_allocates_nothing(lcd):
    guest = lcd.guest
    guest.put("/sys/kernel/debug/failslab/ignore-gfp-wait", "N")
    with guest.open(lcd.node) as fd, guest.open("/proc/self/fail-nth", 2) as allocations:
        guest.write(allocations, "1000")
        guest.write(fd, "příliš žluťoučký\n\x1b[2J" * 1000)
        left = guest.read(allocations)
        guest.write(allocations, "0")
    assert left == b"1000\n"
