# SPDX-License-Identifier: GPL-2.0
"""lcdctl's commands on a display that works."""

import json
import re
import signal
import textwrap
import unicodedata
from random import Random

import pytest

from harness.build import TOP
from harness.wiring import Backpack
from patience import eventually

TEXT = "Köln 7°C\ncafé 12 €\n"


def lcdctl(lcd, arguments):
    """The glass as soon as the command has returned."""
    assert lcd.guest.sh(f"lcdctl {arguments}") == ""
    return lcd.state()


@pytest.mark.parametrize("arguments, rows", [
    ("Hello, world", ["Hello, world", ""]),
    ("''", ["", ""]),
    ("'one\ntwo'", ["one", "two"]),
    ("0123456789abcdefXYZ", ["0123456789abcdef", "XYZ"]),
    ("'0123456789abcdef\nnext'", ["0123456789abcdef", "next"]),
    ("'1\n2\n3\n\n\n'", ["2", "3"]),
    ("'\nlow'", ["", "low"]),
    ("--row 2 new", ["old", "new"]),
    ("--row 1 ''", ["", "older"]),
    ("--row 1 0123456789abcdefXYZ", ["0123456789abcdef", "older"]),
    ("--center --row 2 mid", ["old", "      mid"]),
    ("'a\nbc' --right", ["a".rjust(16), "bc".rjust(16)]),
    ("--right 'ne\u0301'", ["né".rjust(16), ""]),
    ("-5°C -r 2", ["old", "-5°C"]),
    ("-- --row", ["--row", ""]),
    ("'a\tb'", ["a       b", ""]),
    ("--wrap Washing machine finished", ["Washing machine", "finished"]),
    ("--wrap abcdefghijklmnopqrst up", ["abcdefghijklmnop", "qrst up"]),
    ("--wrap --right 'exactly 16 cells   next'", ["exactly 16 cells", "next".rjust(16)]),
    ("--wrap 'exactly 16 cells \nnext'", ["exactly 16 cells", "next"]),
    ("--wrap 'exactly 16 cells\tnext'", ["exactly 16 cells", "next"]),
    ("--wrap 'it costs just 5\u00a0€'", ["it costs just", "5\u00a0€"]),
    ("--wrap --row 2 Washing machine finished", ["old", "finished"]),
    ("--ro 2 --ce mid", ["old", "      mid"]),
])
def test_print(lcd, arguments, rows):
    lcd.write("old\nolder")
    lcdctl(lcd, f"print {arguments}")
    assert lcd.read() == rows


def test_print_wraps_as_textwrap_does(attach):
    lcd, dice = attach("20x4"), Random(1)
    for _ in range(20):
        text = " ".join("é" + "x" * dice.randrange(20) for _ in range(5))
        lcdctl(lcd, f"print --wrap {text}")
        assert lcd.read() == (textwrap.wrap(text, 20)[-4:] + [""] * 3)[:4]


@pytest.mark.parametrize("arguments, pages", [
    ("--wrap The washing machine has finished its programme at last",
     [["The washing", "machine has"], ["finished its", "programme at"], ["last", ""]]),
    ("'1\n\n\n\n2\n3\n\n'", [["1", ""], ["2", "3"]]),
    ("--row 2 0123456789abcdefXYZ", [["old", "0123456789abcdef"], ["old", "XYZ"]])])
def test_print_pages(lcd, arguments, pages):
    lcd.write("old\nolder")
    pid = lcd.guest.spawn(f"exec lcdctl print --page 2,5 {arguments}")
    for page in pages:
        for pause in 1000, 1000:
            lcd.guest.sleep(pause)
            assert lcd.state().text == page
        lcd.guest.sleep(500)
    assert (lcd.guest.wait(pid), lcd.read()) == (0, pages[-1])


@pytest.mark.parametrize("text, shown", [
    ("\x1b[32mOK\x1b[0m", "OK"), ("\x1b[38;2;1;2;3mO\x1b[4:3mK", "OK"),
    ("a\x1b[01;31m\x1b[Kss\x1b[m\x1b[Kh", "assh"), ("O\x1b(B\x1b[mK\x1b[m\x0f!", "OK!"),
    ("e\x1b[1m\u0301", "é"), ("\x1b[K\x1b(B\x0f", "?[K?(B?"), ("\x1b\x1b[1m[2J", "?[2J"),
    ("\x1b[=1wx\x1b[3", "?[=1wx?[3")])
def test_print_drops_colours_and_nothing_else(lcd, text, shown):
    lcd.guest.put("/tmp/text", text, create=True)
    lcdctl(lcd, "print </tmp/text")
    assert lcd.read() == [shown, ""]


@pytest.mark.parametrize("encoding, data, shown", [
    ("ucs-2be", "Да\r\nok".encode("utf-16-be"), ["Да", "ok"]),
    ("UCS-2LE", b"a\0\0\xd8b\0c", ["a\ufffdb\ufffd", ""]),
    ("ascii", b"caf\xe9!", ["caf\ufffd!", ""]), ("UTF-8", b"\xc3x\xc3", ["\ufffdx\ufffd", ""])])
def test_print_a_named_encoding(lcd, encoding, data, shown):
    """The guest has only a few of the C library's encodings; test-install has the rest."""
    lcd.guest.put("/tmp/text", data, create=True)
    lcdctl(lcd, f"print --encoding {encoding} </tmp/text")
    assert lcd.read() == shown


def test_clear(lcd):
    lcd.write("one\ntwo")
    assert lcdctl(lcd, "clear --row 1").text == ["", "two"]
    assert (lcdctl(lcd, "clear").text, lcd.get("position")) == (["", ""], "1 1")


def test_print_obeys_no_control(lcd):
    lcd.guest.put("/tmp/text", b"a\x1b[Ld\f\b\x07\0\x7f\xc2\x9b2Jz", create=True)
    state = lcdctl(lcd, "print --file /tmp/text")
    assert state.text == ["a?[Ld??????2Jz", ""]


@pytest.mark.parametrize("data", [
    *(TEXT.encode(codec) for codec in ("utf-8", "utf-8-sig", "cp1252", "utf-16-le", "utf-16-be")),
    *(f"\ufeff{TEXT}".replace("\n", "\r\n").encode(f"utf-{bits}-{order}")
      for bits in (16, 32) for order in ("le", "be")),
    TEXT.replace("\n", "\r").encode(), TEXT.strip().encode("cp1252"),
    unicodedata.normalize("NFD", TEXT).encode()])
@pytest.mark.parametrize("how", ["--file /tmp/text", "< /tmp/text"])
def test_print_encodings(lcd, data, how):
    lcd.guest.put("/tmp/text", data, create=True)
    assert lcdctl(lcd, f"print {how}").codes[0][:8] == bytes.fromhex("4b ef 6c 6e 20 37 df 43")
    assert lcd.read() == TEXT.splitlines()


def test_print_surrogates(lcd):
    lcd.guest.put("/tmp/text", "a😀b\ud800c".encode("utf-16", "surrogatepass") + b"d", create=True)
    lcdctl(lcd, "print -f /tmp/text")
    assert lcd.read() == ["a😀b\ufffdc\ufffd", ""]


@pytest.mark.parametrize("codec", ["utf-8", "utf-16", "utf-32"])
def test_print_joins_characters_that_arrive_in_pieces(lcd, codec):
    pieces = (f"printf '\\{byte:03o}'; sleep 0.05" for byte in "é😀\r\n€".encode(codec))
    assert lcd.guest.sh(f"({'; '.join(pieces)}) | lcdctl print") == ""
    assert lcd.read() == ["é😀", "€"]


@pytest.mark.parametrize("data", [b"\xc0\xaf", b"\xe0\x80\xaf", b"\xed\xa0\x80", b"\xe2\x82",
                                  b"\xf4\xa0\x80\x80", b"\xf8\x88\x80\x80\x80"])
def test_print_reads_what_is_not_utf_8_as_windows_1252(lcd, data):
    """These are overlong forms, a surrogate, a cut sequence, and numbers beyond Unicode."""
    lcd.guest.put("/tmp/text", b"a" + data + b"z\n" + data, create=True)
    lcdctl(lcd, "print </tmp/text")
    assert lcd.read() == [f"a{data.decode('cp1252')}z", data.decode("cp1252")]


@pytest.mark.parametrize("options", ["", "--wrap --encoding utf-8"])
def test_print_shows_a_line_as_it_arrives(lcd, options):
    pid = lcd.guest.spawn(f"(echo a; sleep 1; echo b) | lcdctl print --row 2 {options}")
    lcd.guest.sleep(500)
    assert lcd.state().text == ["", "a"]
    assert (lcd.guest.wait(pid), lcd.state().text) == (0, ["", "b"])


@pytest.mark.parametrize("overflow, first", [("clip", "x" * 16), ("marquee", "x" * 40)])
def test_print_follows_overflow(lcd, overflow, first):
    lcd.set("overflow", overflow)
    lcdctl(lcd, f"print {'x' * 40}")
    assert lcd.read() == [first, ""]


@pytest.mark.parametrize("percent, dots", [("0", 0), ("1.7", 1), ("3", 2), ("5%", 3), ("7", 4),
                                           ("50", 30), ("99", 59), ("100", 60)])
def test_bar(lcd, percent, dots):
    lcd.write("first\n0123456789abcdef")
    state = lcdctl(lcd, f"bar --row 2 {percent} CPU")
    assert (state.text[0], state.codes[1][:4]) == ("first", b"CPU ")
    drawn = "".join(f"{({0x20: 0, 0xff: 31}[cell] if isinstance(cell, int) else cell[3]):05b}"
                    for cell in state.cells[1][4:])
    assert drawn == ("1" * dots).ljust(60, "0")


def test_bar_follows_a_stream(lcd):
    pid = lcd.guest.spawn(r"for line in 25 '\n 50,0 %\r' 'oops\n101' '\e[1m100'; do "
                          r'printf "%b\n" "$line"; sleep 1; done | lcdctl bar - CPU 2>/tmp/said')
    lcd.guest.sleep(500)
    for cells in 3, 6, 6, 12:
        assert lcd.state().codes[0] == (b"CPU " + b"\xff" * cells).ljust(16)
        lcd.guest.sleep(1000)
    assert lcd.guest.wait(pid) == 1
    assert re.findall(r"line (\d).*'(.*)'", lcd.guest.get("/tmp/said")) == [
        ("4", "oops"), ("5", "101")]


def art(state):
    """Each cell by whether its top and bottom dots are lit."""
    def look(cell):
        if isinstance(cell, int):
            return {0xff: "#", 0xa5: ":", 0xdf: "°"}.get(cell, chr(cell))
        return " _^="[2 * bool(cell[0]) + bool(cell[7])]

    return ["".join(map(look, row)).rstrip() for row in state.cells]


def test_big(attach):
    lcd = attach("20x4")
    lcd.write("title")
    assert art(lcdctl(lcd, "big --row 2 --right 10:47")) == [
        "title",
        "     ^#  #^#:#_# ^^#",
        "     _#_ #_#:  #   #", ""]
    assert art(lcdctl(lcd, "big 23:56:89"))[:2] == [
        "==#==#:#==#==:#=##=#",
        "#____#:__##_#:#_#__#"]


@pytest.mark.parametrize("text, rows", [
    ("-4°C", ["__ #_#°C", "     #"]), ("+1 km/h", ["_#_ ^#", " ^  _#_ km/h"]),
    ("−7%", ["__ ^^#", "     #%"])])
def test_big_with_a_sign_and_a_unit(lcd, text, rows):
    assert art(lcdctl(lcd, f"big -- '{text}'")) == rows


def test_big_leaves_the_user_glyphs_alone(attach):
    lcd = attach("20x4")
    glyphs = [bytes([number + 1] * 8) for number in range(8)]
    lcd.write(*(f"\x1b[LG{number}{dots.hex()};" for number, dots in enumerate(glyphs)),
              "\x1b[4H\3\4\5\6\7")
    state = lcdctl(lcd, "big 20")
    assert (art(state)[:2], state.cells[3][:5]) == (["==# #^#", "#__ #_#"], glyphs[3:])
    assert lcd.show("\f\0\1\2\3\4\5\6\7").cells[0][:8] == glyphs


def test_show(lcd):
    lcd.write("\x1b[LG0ff;café \0\n€")
    assert lcd.guest.sh("lcdctl show") == (
        "┌────────────────┐\n│café ▒          │\n│€               │\n└────────────────┘\n")


def test_watch_draws_only_changes(lcd):
    lcd.write("\fone")
    pid = lcd.guest.spawn("exec lcdctl show --watch > /tmp/watched")
    lcd.guest.sleep(1000)
    lcd.write("\ftwo")
    lcd.guest.sleep(1000)
    lcd.guest.call("kill", pid, signal.SIGINT)
    lcd.guest.wait(pid)
    assert re.findall(r"\w+", lcd.guest.get("/tmp/watched")) == ["one", "two"]


def test_list_and_choice_of_device(guest, attach):
    assert json.loads(guest.sh("lcdctl list --json")) == []
    first, second = attach("16x2", pwm=True), attach(Backpack("20x4"))
    assert [line.split() for line in guest.sh("lcdctl list").splitlines()] == [
        ["/dev/lcd0", "16x2", "gpio", "ok", "display0"],
        ["/dev/lcd1", "20x4", "i2c", "ok", second.device]]
    listed = json.loads(guest.sh("lcdctl list --json"))
    assert [(one["device"], one["columns"], one["rows"], one.get("contrast"), one["cursor"])
            for one in listed] == [("/dev/lcd0", 16, 2, 90, "off"),
                                   ("/dev/lcd1", 20, 4, None, "off")]
    for name in "1", "lcd1", "/dev/lcd1":
        lcdctl(second, f"-d {name} print {name}")
        assert (first.read()[0], second.read()[0]) == ("lcd0 16x2", name)


def test_get_and_set(attach):
    lcd = attach(pwm=True)
    lcd.guest.sh("lcdctl set backlight 30 && lcdctl set position 2 5 && lcdctl set cursor block")
    state = lcd.sync()
    assert (state.light, state.cursors) == (30, [(1, 4, "block")])
    assert lcd.guest.sh("lcdctl get position") == "2 5\n"
    abi = (TOP / "Documentation/ABI/testing/sysfs-class-misc-lcdterm").read_text()
    assert dict(line.split(None, 1) for line in lcd.guest.sh("lcdctl get").splitlines()) == {
        name: lcd.get(name) for name in re.findall(r"What:.*/(\w+)", abi) if name != "color"}


@pytest.mark.parametrize("attribute, typed, results", [
    ("contrast", ["+5", "-10", "+50", "50%", "-5%", "'20 %'", "-99999999999999999999"],
     [95, 85, 100, 50, 45, 20, 0]),
    ("backlight", ["off", "+10", "ON"], [0, 10, 100]), ("bus_percent", ["50%", "-99"], [50, 1]),
    ("cursor", ["on", "Off", "BLOCK"], ["underline", "off", "block"]),
    ("display", ["off", "On"], ["off", "on"]), ("heal_interval_ms", ["off", "on"], [0, 5000]),
    ("scroll_step_ms", ["+100", "-1000"], [500, 10]), ("character_rom", ["A02"], ["a02"])])
def test_set_takes_values_as_people_type_them(attach, attribute, typed, results):
    lcd = attach(pwm=True)
    for value, result in zip(typed, results, strict=True):
        lcdctl(lcd, f"set {attribute} {value}")
        assert lcd.get(attribute) == str(result)


@pytest.mark.parametrize("arguments, code, message", [
    ("help", 0, "doctor"), ("help notify", 0, "--for SECONDS"), ("help frob", 2, "no command"),
    ("print --encoding klingon x", 2, "unknown encoding 'klingon'"),
    ("print --encoding '' x", 2, "unknown encoding"), ("print --page 0 x", 2, "--page takes"),
    ("notify --for soon x", 2, "--for takes seconds"), ("notify --for nan x", 2, "--for takes"),
    ("notify", 2, "usage:"), ("notify --row 3 x", 2, "no row 3"), ("clear --row 3", 2, "no row 3"),
    ("run", 2, "usage:"), ("run --cols 0 true", 2, "--cols takes"),
    ("run -- nothing", 127, "nothing: No such file"), ("run /tmp", 126, "Permission denied"),
    ("serve --encoding ucs-2", 2, "more than one byte"), ("serve --link /tmp", 1, "/tmp exists"),
    ("serve --link /no/where", 1, "/no/where: No such file"),
    ("big 12x4", 2, "takes digits"), ("big 1234 km/h", 2, "needs 17 columns"),
    ("set backlight +", 2, "takes 0 to 100"), ("set backlight 101%", 2, "not '101%'"),
    ("set backlight %", 2, "takes 0 to 100"), ("set scroll_step_ms off", 2, "takes 10 to 60000"),
    ("", 2, "Usage:"), ("--help", 0, "doctor"), ("print --help", 0, "--center"),
    ("frob", 2, "no command 'frob'"), ("print --frob", 2, "--frob"),
    ("list --watch", 2, "does not take --watch"), ("print --center --right x", 2, "usage:"),
    ("print --row 3 x", 2, "no row 3"), ("print --row 0 x", 2, "--row takes 1 to 4"),
    ("print -f /nowhere", 1, "/nowhere: No such file"), ("print -f /tmp", 1, "Is a directory"),
    ("-d 7 print x", 1, "7 is not a display"), ("-d /dev/null print x", 1, "not a display"),
    ("-d /dev/lcd print x", 1, "not a display"),
    ("bar 101", 2, "0 to 100"), ("bar -1", 2, "0 to 100"), ("bar nan", 2, "0 to 100"),
    ("bar 5 0123456789abcde", 2, "no room"), ("bar", 2, "usage:"),
    ("big 123456", 2, "needs 18 columns"), ("big x", 2, "takes digits"),
    ("big --row 2 1", 2, "no row 3"),
    ("glyph 8", 2, "0 to 7"), ("glyph 0 < /dev/null", 1, "no dots"),
    ("get ../dev", 2, "no attribute"), ("get contrast", 1, "no contrast wired"),
    ("set backlight 101", 2, "backlight takes 0 to 100"), ("set status ok", 2, "read-only"),
    ("show > /dev/full", 1, "standard output"),
])
def test_errors_change_nothing(lcd, arguments, code, message):
    result, output = lcd.guest.run(f"lcdctl {arguments}")
    assert (result, message in output) == (code, True), output
    assert lcd.sync().text == ["lcd0 16x2", ""]


def test_no_display(guest):
    assert guest.run("lcdctl print x") == (
        1, "lcdctl: there is no display; lcdctl doctor says why\n")


@pytest.mark.parametrize("command", ["print x", "notify x"])
def test_an_unreachable_panel_is_an_error(attach, command):
    lcd = attach(Backpack())
    lcd.control("unplug 1")
    began = lcd.guest.sleep(0)
    code, output = lcd.guest.run(f"lcdctl {command}")
    assert (code, "unreachable" in output) == (1, True)
    assert lcd.guest.sleep(0) - began < 4e9


@pytest.mark.parametrize("command, first_row, deaf_ms", [
    ("notify --for 1 Door open", "Door open", 30), ("notify --for 1 Door open", "Door open", 900),
    ("print new", "new", 30), ("print --page 0.1 '1\n2\n3'", "3", 30), ("clear", "", 30),
    ("bar 0 CPU", "CPU", 30), ("big -- ' '", "", 30), ("glyph 0 <<E\n#\nE", "old", 30),
    ("status", "pi", 30), ("rom <<E\n1\nE", "old", 30)])
def test_a_glitch_of_the_bus_is_no_error(attach, command, first_row, deaf_ms):
    lcd = attach(Backpack())
    guest = lcd.guest
    guest.sh("hostname pi")
    lcd.show("old")
    lcd.control("unplug 1")
    lcd.write("\nfails")
    pid = guest.spawn(f"exec lcdctl >/dev/null {command}")
    # The glitch is timed from when the command has the display open.
    guest.run(f"while cd /proc/{pid}/fd && test -e 1 && ! ls -l | grep -q lcd0; do :; done")
    guest.sleep(deaf_ms)
    lcd.control("unplug 0")
    assert (guest.wait(pid), lcd.state().text[0]) == (0, first_row)
    if command.startswith("notify"):
        eventually(lcd, lcd.read, ["old", "fails"])


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("words, offered", [
    ("b", "bar big"), ("-d 0 set c", "character_rom cursor"), ("set cursor b", "block both"),
    ("print --r", "--row --right --rows"), ("run --c", "--col --cols"), ("help n", "notify"),
    ("try pin_e", "pin_en= pin_en2="), ("-d /", "/dev/lcd0"), ("notify --for 1", ""),
    ("--row 2 clear --r", "--row"), ("overlay l", "lcdterm lcdterm-i2c"),
    ("run -- lcdctl2", "lcdctl2"), ("re", "release reclaim"), ("release --d", "--device")])
def test_completion(lcd, words, offered):
    *_, previous, current = words = ["lcdctl", *words.split()]
    lcd.guest.put("/tmp/complete", (TOP / "tools/lcdctl/lcdctl.bash").read_text() + f"""
        compopt() {{ :; }}
        COMP_WORDS=({' '.join(words)}) COMP_CWORD={len(words) - 1}
        _lcdctl lcdctl {current} {previous}
        echo "${{COMPREPLY[*]}}"
        """, create=True)
    lcd.guest.sh("ln -sfn /proc/self/fd /dev/fd")
    assert lcd.guest.sh("bash /tmp/complete") == offered + "\n"
