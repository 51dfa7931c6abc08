# SPDX-License-Identifier: GPL-2.0
"""Scripts other than Latin, and emoji, in real texts and as people report them."""

import re
import unicodedata
from random import Random
from statistics import median

import pytest

import shapes
from bench.measure import timed_write
from corpus import texts
from harness.build import unpacked
from readability import misread, unreadable

PROMISED = """German Polish Czech Turkish Vietnamese Russian Ukrainian Bulgarian Serbian
    Greek""".split()
CROWDED = ["Температура воды", "в котле {} градусов", "Давление в норме"]


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("panel, least", [("16x2", 0.95), ("20x4", 0.85)])
@pytest.mark.parametrize("language", PROMISED)
def test_real_texts_are_readable(attach, language, panel, least):
    """A sample. make languages takes them all."""
    lcd = attach(panel)
    sample = Random(0).sample(texts(language, lcd.wiring.glass.columns, lcd.wiring.glass.rows), 100)
    assert len(unreadable(lcd, sample)) <= round((1 - least) * len(sample))


@pytest.mark.parametrize("written, shown, wrong", [
    ("Зима, żółć", "3ИMA, zolc", ""), ("ή ς", "H σ", ""), ("がパ", "ｶﾞﾊ°", ""),
    ("мой", "MOИ", "й"), ("її", "ii", "її"), ("шея", "We?", "шя"), ("ьb", "bb", "ь"),
    ("が", "ｶ", "\u3099"), ("да", "д", "а"), ("ặặặặặ", "ạăaậá", "ặặ")])
def test_the_rule_itself(written, shown, wrong):
    assert "".join(misread([written], [shown])) == wrong


def test_the_rule_for_every_mark():
    assert misread(["Độ ẩm tốt"], ["ĐỘ âm tot"], marked=True) == ["ẩ", "ố"]


@pytest.mark.parametrize("letters", [
    "ЂђЈјЉљЊњЋћЏџ", "ЃѓЅѕЌќЀѐЍѝ", "ЎўІі", "".join(map(chr, range(0x5d0, 0x5eb))),
    "🎵🔊🔇⏭⏮⏯🔀🔁☀☁⛅☂🌧❄🌙🌡💧🔋🪫📶🔔⚠"], ids=lambda letters: ascii(letters[0]))
def test_each_has_a_shape_of_its_own(lcd, letters):
    looks = [lcd.show(f"\f{letter}").cells[0][0] for letter in letters]
    assert ord("?") not in looks and len(set(looks)) == len(letters)


@pytest.mark.timing
@pytest.mark.parametrize("writer", ["printf '\\f{}' | cat", "bash -c \"printf '\\f{}'\"",
                                    "printf '\\033[H{}'"])
def test_a_changing_digit_changes_no_letter(attach, writer):
    lcd = attach("20x4")
    for number in 60, 63, 64:
        lcd.control("zero")
        lcd.guest.sh(writer.format("\\n".join(CROWDED).format(number)) + " >/dev/lcd0")
        lcd.guest.sleep(100)
        state = lcd.state()
        assert number == 60 or (state.cell_changes, state.reshapes) == (1, 0)
    assert shapes.text(state)[1] == "B KOTЛE 64 ГPAДУCOB "


def test_a_new_text_replaces_a_crowded_one(attach):
    lcd = attach("20x4")
    lcd.show("\n".join(CROWDED))
    lcd.write("\fДа")
    lcd.guest.sleep(100)
    assert [row.strip() for row in shapes.text(lcd.state())] == ["Дa", "", "", ""]


def idle_frame_us(lcd, text):
    """The CPU time of a frame that has nothing to send, because `text` is already shown.

    It is a median, as the meter drops by a task's whole run time when an idle kworker exits.
    """
    lcd.show(f"\f{text}")
    with lcd.guest.open(lcd.node) as fd:
        return median(timed_write(lcd, fd, b"\r", "run_us")[2] for _ in range(7))


def assert_choosing_is_quick(lcd, text):
    spent = idle_frame_us(lcd, text) - idle_frame_us(lcd, "x" * len(text))
    print(f"{spent} µs")
    assert 0 < spent < 1000


@pytest.mark.timing
def test_choosing_for_russian_takes_less_than_a_millisecond(attach):
    lcd = attach("20x4", node={"heal-interval-ms": 0})
    assert_choosing_is_quick(lcd, (" ".join(CROWDED).format(64) * 2)[:80])


@pytest.mark.timing
@pytest.mark.parametrize("first", [0x100, 0x386, 0x400, 0x410, 0x1ea0, 0x3041], ids=hex)
@pytest.mark.parametrize("rom", ["a00", "ascii"])
def test_choosing_takes_less_than_a_millisecond(attach, rom, first):
    """The worst case: each controller has 80 different characters."""
    lcd = attach("40x4", node={"character-rom": rom, "heal-interval-ms": 0})
    assert_choosing_is_quick(lcd, "".join(map(chr, range(first, first + 80))) * 2)


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("writer", ["echo -n '{}' >/dev/lcd0", "lcdctl print '{}'"])
def test_vietnamese_keeps_its_marks(lcd, writer, form):
    rows = ["Nhiệt độ: 31°C", "Mưa nhỏ"]
    lcd.guest.sh(writer.format(unicodedata.normalize(form, "\n".join(rows))))
    assert ([row.rstrip() for row in shapes.text(lcd.sync())], lcd.read()) == (rows, rows)


def test_vietnamese_marks_in_the_order_of_typing(lcd):
    """Windows's keyboard sends the vowel and then its tone, which is not Unicode's order."""
    for letter in map(chr, range(0x1ea0, 0x1efa)):
        base, *marks = unicodedata.normalize("NFD", letter)
        lcd.write("\f", *(unicodedata.normalize("NFC", base + order[0]) + "".join(order[1:])
                          for order in (marks, marks[::-1])))
        assert lcd.read()[0] == letter * 2
    lcd.write("\fa\u0340ê\u0341")
    assert lcd.read()[0] == "àế"


def test_a_40x4_has_sixteen_slots(attach):
    rows = ["àáâã", "èéêë", "ìíîï", "òóôõ"]
    assert [row[:4] for row in shapes.text(attach("40x4").show("\n".join(rows)))] == rows


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("writer", ["echo -n {} >/dev/lcd0", "lcdctl print {}"])
def test_voiced_kana(lcd, writer, form):
    lcd.guest.sh(writer.format(unicodedata.normalize(form, "でんげんパン")))
    assert lcd.sync().codes[0].rstrip() == bytes.fromhex("c3 de dd b9 de dd ca df dd")
    assert lcd.read() == ["でんげんパン", ""]


def test_kana_agree_with_the_half_width_ones(lcd):
    """Shift JIS has those at the codes of ROM A00."""
    for half in (bytes([code]) + mark for code in range(0xa6, 0xde)
                 for mark in (b"", b"\xde", b"\xdf")):
        wide = unicodedata.normalize("NFKC", half.decode("shift_jis"))
        if len(wide) == 1 and wide != "ー":
            hiragana = chr(ord(wide) - 0x60) if wide <= "ヶ" else wide
            assert lcd.show(f"\f{wide}{hiragana}Ａ１").codes[0].rstrip() == 2 * half + b"A1", wide


@pytest.mark.parametrize("form", ["NFC", "NFD"])
@pytest.mark.parametrize("writer", ["echo -n {} >/dev/lcd0", "lcdctl print {}"])
@pytest.mark.parametrize("overflow, second", [("wrap", "\xb6\xde"), ("clip", "")])
def test_a_kana_is_not_parted_from_its_mark(lcd, overflow, second, writer, form):
    lcd.set("overflow", overflow)
    lcd.guest.sh(writer.format("x" * 15 + unicodedata.normalize(form, "ガ")))
    assert lcd.sync().text == ["x" * 15, second]


@pytest.mark.parametrize("command, rows", [
    ("print בוקר טוב 7", ["7 בוט רקוב", ""]),
    ("print --right 'חם (28)'", ["         (28) םח", ""]),
    ("print Now: גשם קל", ["Now: לק םשג", ""]),
    ("print --wrap בוקר טוב לכל בית Linux 6!", ["תיב לכל בוט רקוב", "!Linux 6"]),
    ("print 'טוב!\nok!'", ["!בוט", "ok!"]),
    ("print '\u200fok!'", ["!ok", ""]),
    ("bar 0 קול", ["לוק", ""]),
])
def test_right_to_left(lcd, command, rows):
    lcd.guest.sh(f"lcdctl {command}")
    assert lcd.read() == rows
    assert not misread(rows, shapes.text(lcd.state()))


def test_the_driver_keeps_the_order_that_it_gets(lcd):
    assert shapes.text(lcd.show("טוב"))[0].strip() == "טוב"


SEQUENCES = ["🇩🇪", "1\ufe0f\u20e3", "#\u20e3", "👩\u200d👦", "👍🏽", "☀\ufe0f"]


@pytest.mark.parametrize("sequence", SEQUENCES, ids=ascii)
def test_an_emoji_is_one_cell(lcd, sequence):
    text = f"<{sequence * 14}>"
    for write in (lambda: lcd.write(*(bytes([byte]) for byte in f"\f{text}".encode())),
                  lambda: lcd.guest.sh(f"lcdctl print '{text}'")):
        write()
        assert re.fullmatch(r"<(.)\1{13}>/", "/".join(lcd.sync().text), re.S)
        assert lcd.read() == [text, ""]
    assert f"│{text}│" in lcd.guest.sh("lcdctl show")


def test_every_emoji_of_unicode_is_one_cell(attach):
    listing = (unpacked("unicode-data") / "share/unicode/emoji/emoji-test.txt").read_text()
    emoji = ["".join(chr(int(code, 16)) for code in codes.split())
             for codes in re.findall(r"^([0-9A-F ]+); \S*qualified", listing, re.M)]
    assert len(emoji) > 4000
    lcd = attach("20x4")
    with lcd.guest.open(lcd.node) as fd:
        for at in range(0, len(emoji), 8):
            row = "".join(f"{one}|" for one in emoji[at:at + 8])
            lcd.guest.write(fd, f"\f{row}\x1b[1;{2 * len(emoji[at:at + 8]) + 1}H.")
            assert lcd.read()[0] == f"{row}."


@pytest.mark.parametrize("text, read, cells", [
    ("🇩🇪🇫", "🇩🇪🇫", 2), ("a\u200d👦", "a👦", 2), ("👩\u200da", "👩\u200da", 2),
    ("🇩\b\x1b[C🇪", "🇩🇪", 2), ("👩" + "\u200d👩" * 9, "👩" + "\u200d👩" * 4 + "\u200d", 1)],
    ids=ascii)
def test_what_is_no_emoji_of_several(lcd, text, read, cells):
    lcd.write(text)
    assert (lcd.read()[0], lcd.get("position")) == (read, f"1 {cells + 1}")


def test_more_continuations_than_a_screen_keeps(attach):
    lcd = attach("40x4")
    joined = [f"👩\u200d{chr(code)}" for code in range(0x1f400, 0x1f400 + 80)]
    assert len(lcd.show("".join(joined) + ".").text[2]) == 1
    assert "".join(lcd.read()) == "".join(joined[:62]) + "👩\u200d" * 18 + "."
    lcd.write("\f" + joined[-1])
    assert lcd.read()[0] == joined[-1]
