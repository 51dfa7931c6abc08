# SPDX-License-Identifier: GPL-2.0
"""What the Python package does with no lcdctl: rows, fields, glyphs, attributes and windows."""

import pytest

from harness.boards import Board
from patience import eventually

pytestmark = pytest.mark.nothing_to_sanitise

FAMILY = "👨\u200d👩\u200d👧\u200d👦"
# Each value, and how it reads back from a field of four cells.
AWKWARD = [
    ("\033[2J", "?[2J"), ("\033c", "?c"), ("\033[L-", "?[L-"), ("a\033", "a?"), ("\x9b2J", "?2J"),
    ("a\fb\vc", "a b"), ("a\r\nb\n", "a b"), ("\ta\rb", " a b"), ("\0\a\b\x7f", "????"),
    ("a\ud800\udcffb", "a??b"), ("\ufeffabcde", "abcd"), ("-x", "-x"), ("x" * 5000, "xxxx"),
    ("e\u0301" * 5, "éééé"), ("\u0301\u200bab", "ab"), ("a" + "\u0363" * 5000 + "b", "ab"),
    (FAMILY * 5, FAMILY * 4), ("🇩🇪🇫🇷👍🏽1\ufe0f\u20e3x", "🇩🇪🇫🇷👍🏽1\ufe0f\u20e3"),
    ("a\u200d👍\u200dbcd", "a👍bc"), ("ガギグ", "ガギ"), ("aガギ", "aガ"), ("abcカ\u3099", "abc"),
    ("21℃!", "21°C"), ("100℉", "100"),
    ("a\u2028b", "a\u2028b"), (12.5, "12.5"), (None, "None"), (b"\n", "b'\\n"), ("", ""),
]


def test_rows_and_fields(lcd, python):
    python("os.environ['PATH'] = '/nowhere'; rows = display.rows")
    assert python("display.width, display.height, len(rows), list(rows)") == (
        16, 2, 2, ["beneath", "it all"])
    for statement, glass in [
        ("rows[1] = 'text'", ["beneath", "text"]),
        ("rows[-2] = Center('mid')", ["      mid", "text"]),
        ("rows[1, 11:16] = Right(4.28)", ["      mid", "text        4.28"]),
        ("rows[1, 1:3] = ''", ["      mid", "t  t        4.28"]),
        ("rows[0, -1] = 'xyz'", ["      mid      x", "t  t        4.28"]),
        ("rows[:] = ['one']", ["one", ""]),
        ("rows[::-1] = iter('12')", ["2", "1"]),
        ("rows[1] = '0123456789abcdefg'", ["2", "0123456789abcdef"]),
    ]:
        python(f"{statement}; display.sync()")
        assert lcd.state().text == python("rows[:]") == glass
    assert python("rows[1, 10:12], rows[-1, -1], rows[0]") == ("ab", "f", "2")

    for statement, message in [
        ("rows[2] = 'x'", "OutOfRange: there is no row 2; the rows are 0 to 1"),
        ("rows[-3]", "OutOfRange: there is no row -3"),
        ("rows[0, 16] = 'x'", "OutOfRange: there is no column 16; the columns are 0 to 15"),
        ("rows[0, 16:] = 'x'", "OutOfRange: a field is"),
        ("rows[0, ::2] = 'x'", "OutOfRange: a field is"),
        ("rows[:] = 1, 2, 3", "OutOfRange: there is no room for 3 rows in 2"),
        ("rows[:] = 'ab'", "BadValue: several rows take a list"),
        ("rows['1'] = 'x'", "TypeError"),
        *((f"Bar({value})", "BadValue: a bar takes a number from 0 to 100")
          for value in (-1, 101, "'5'", "float('nan')")),
        ("rows[0, :4] = Bar(1, 'CPU')", "BadValue: the label 'CPU' leaves no room"),
        ("display.big(1)", "NoLcdctl: big needs the program lcdctl in PATH"),
    ]:
        assert python.error(statement).startswith(message)
    assert lcd.sync().text == ["2", "0123456789abcdef"]

    python("calls, write = [], os.write\n"
           "os.write = lambda *call: calls.append(call) or write(*call)\n"
           "rows[0] = 'row'; rows[0, 2:] = 'field'; rows[:] = 'all', 'rows'; display.clear()")
    assert python("len(calls)") == 4 and lcd.sync().text == ["", ""]


def test_text_stays_text(lcd, python):
    python("display.glyph([31], 0)")
    for value, expected in AWKWARD:
        lcd.write("\fab#e....|\nbelow")
        python(f"display.rows[0, 4:8] = {value!a}")
        top, below = lcd.read()
        assert (top[:4], top[4:-1].rstrip(" "), top[-1], below) == ("ab#e", expected, "|", "below")
        assert lcd.sync().codes[0][8:] == b"|       "
        assert python("display.rows[0, 4:8]") == expected
    assert lcd.get("backlight") == "100"

    # A long text in the last row would scroll the first away, or change its own last cell.
    for mode in "\033[?7h", "\033[?7l", "\033[?4478h":
        lcd.write(f"{mode}\fabove")
        python("display.rows[1, 12:] = 'abcdefgh'")
        assert lcd.read() == ["above", " " * 12 + "abcd"]
        python("display.rows[1] = '0123456789abcdefg' * 20")
        assert lcd.read() == ["above", ("0123456789abcdefg" * 20)[:256 if "4478" in mode else 16]]
    eventually(lcd, lambda: lcd.state().text[1], "123456789abcdefg")


def test_no_mixture_leaves_its_field(lcd, python):
    pieces = ("ae1# \033[\n\0\x9b\xad\u0301\u0338\u05b0\u0898\u200b\u200d\u20e3\ufe0f\ufeff"
              "©☀👍🏽🇩🇪\U000e0067カガヾハｶﾞ\u3099\u309a한℃\udc80")
    # An accent that strayed to the left would join the e.
    python(f"""
import random
choose, spilt = random.Random(1), []
with open("/dev/lcd0", "r+b", buffering=0) as node:
    for _ in range(1500):
        node.write(b"\\fe   |")
        text = "".join(choose.choices({pieces!a}, k=choose.randrange(10)))
        display.rows[0, 1:4] = choose.choice([str, Right])(text)
        top = os.pread(node.fileno(), 999, 0).decode().split("\\n")[0]
        if not (top.startswith("e") and top.endswith("|" + " " * 11)):
            spilt.append(text)""")
    assert python("spilt") == []


def test_bars_and_glyphs(lcd, python):
    # Of 12 cells with 5 dots each, 45 % is 27 dots.
    python("heart = display.glyph('..... .#.#. ##### ##### .###. ..#..')\n"
           "display.rows[:] = Bar(45, 'CPU'), heart + display.glyph([1, 2]) + heart\n"
           "display.rows[1, -2:] = Bar(100)")
    bar, glyphs = lcd.sync().cells
    assert bar == [*b"CPU ", *[0xff] * 5, bytes([0b11000] * 8), *b" " * 6]
    heart, other = bytes([0, 10, 31, 31, 14, 4, 0, 0]), bytes([1, 2, 0, 0, 0, 0, 0, 0])
    assert glyphs == [heart, other, heart, *b" " * 11, 0xff, 0xff]

    assert python("display.glyph([0, 10, 31, 31, 14, 4]) == display.glyph([7] * 8, 0) == heart")
    assert lcd.sync().cells[1][:3] == [bytes([7] * 8), other, bytes([7] * 8)]
    for picture in "''", "'######'", "'##### #x###'", "[32]", "[-1]", "[0] * 9", "5", "['#']":
        assert python.error(f"display.glyph({picture})").startswith("BadValue: a glyph takes")
    assert "0 to 7, not 8" in python.error("display.glyph([1], 8)")
    python("for dots in range(10, 16): display.glyph([dots])")
    assert "all 8 glyphs are defined" in python.error("display.glyph([16])")


def test_attributes(lcd, python, attach):
    rgb = attach(Board(product="grove"))
    python("grove = Display(1); grove.color = 255, 80, 0")
    assert rgb.get("color") == "255 80 0"
    python("grove.color = 'blue'")
    assert python("grove.color, grove.status") == ((0, 0, 255), "ok")

    for name, value, in_sysfs, read in [
        ("backlight", False, "0", 0), ("backlight", 40, "40", 40), ("backlight", True, "100", 100),
        ("display", False, "off", False), ("display", "on", "on", True),
        ("cursor", True, "underline", "underline"), ("position", (1, 4), "2 5", (1, 4)),
        ("overflow", "clip", "clip", "clip"), ("idle_timeout_ms", 100, "100", 100),
    ]:
        python(f"display.{name} = {value!r}")
        assert (lcd.get(name), python(f"display.{name}")) == (in_sysfs, read)
    assert lcd.sync().cursors == [(1, 4, "underline")]
    lcd.set("idle_timeout_ms", 1000)
    eventually(lcd, lambda: lcd.get("wake"), "0")
    python("display.wake()")
    assert lcd.get("wake") == "1"

    missing = {name for name in lcd.guest.files(lcd.sysfs) + rgb.guest.files(rgb.sysfs)
               if not python(f"hasattr(Display, {name!r})")}
    assert missing == {"dev", "uevent", "geometry"}
    for statement, message in [
        ("backlight = 101", "BadValue: backlight takes a whole number from 0 to 100"),
        ("backlight = 10 ** 30", "BadValue"), ("cursor = ''", "BadValue: cursor takes off, "),
        ("cursor = 'off\\0'", "BadValue"), ("position = 2, 0", "BadValue: position takes a row"),
        ("position = -1, 0", "BadValue"), ("position = '1 1'", "BadValue"),
        ("contrast", "NotWired: /dev/lcd0 has no contrast wired to it"),
        ("color = 'red'", "NotWired"), ("backligt = 0", "AttributeError"),
    ]:
        assert python.error(f"display.{statement}").startswith(message)


def test_windows(lcd, python):
    python("high = display.window(1, -4, width=99, priority=1); high.rows[0] = 'abcdefg'\n"
           "low = display.window(col=3, height=2); low.rows[:] = 'a' * 20, Bar(100)\n"
           "low.rows[0, 0] = low.glyph([9]); display.rows[0] = 'changed'")
    state = lcd.sync()
    assert state.cells[0] == [*b"cha", bytes([9, *[0] * 7]), *b"a" * 12]
    assert state.codes[1] == b"it " + b"\xff" * 9 + b"abcd"
    assert python("high.width, high.height, high.rows[:], low.rows[1, -2:]") == (
        4, 1, ["abcd"], "cd")
    assert "ZeroDivisionError" in python.error("with low, high: 1 / 0")
    assert lcd.sync().text == ["changed", "it all"]
    assert "has been closed" in python.error("low.rows[0] = 'late'")

    python("ticker = display.window(1, width=4, scroll=True); ticker.rows[0] = '123456'")
    eventually(lcd, lambda: lcd.state().text[1], "3456ll")
    for arguments, message in [("2", "OutOfRange: there is no row 2"), ("width=0", "BadValue"),
                               ("priority=10", "BadValue: priority takes 0 to 9")]:
        assert python.error(f"display.window({arguments})").startswith(message)
    python("more = [display.window() for _ in range(15)]")
    for call in "window()", "confirm('')":
        refusal = python.error(f"display.{call}")
        assert refusal.startswith("WindowRefused") and "all 16 windows are in use" in refusal
    python("del more, ticker")
    assert lcd.sync().text == ["changed", "it all"]


def test_inside_lcdctl_run(lcd):
    lcd.guest.put("/tmp/nested.py", """if True:
        import lcdterm, time
        display = lcdterm.Display()
        display.rows[0] = lcdterm.Right(f"{display.width}x{display.height}")
        while display.rows[0] != "     8x1":
            time.sleep(0.05)
        with display.window(width=2) as window:
            window.rows[0] = "own"
            time.sleep(600)""", create=True)
    pid = lcd.guest.spawn("exec lcdctl run --row 2 --col 4 --cols 8 python3 /tmp/nested.py "
                          "</dev/null")
    eventually(lcd, lambda: lcd.state().text, ["beneath", "it ow   8x1"], 60_000)
    lcd.guest.call("kill", pid, 15)
    lcd.guest.wait(pid)
    assert lcd.sync().text == ["beneath", "it all"]


def test_which_display(lcd, python, attach, cleanup):
    second = attach(Board(product="mcp23008", panel="20x4"))
    cleanup.callback(lcd.guest.sh, "rm -f /tmp/file /tmp/link /tmp/alias /tmp/fifo")
    lcd.guest.sh("echo mine >/tmp/file; mkfifo /tmp/fifo; ln -s /dev/lcd1 /tmp/link; "
                 "cp -a /dev/lcd1 /tmp/alias")
    for name in 1, "1", "lcd1", "/dev/lcd1", "/tmp/link", "/tmp/alias", second.sysfs:
        assert python(f"Display({name!r}).width, Display({name!r}).bus_percent") == (20, 25)
    python("os.environ['LCDTERM_DEVICE'] = 'lcd1'; Display().rows[3] = 'second'")
    assert second.sync().text[3] == "second" and python("Display(0).width") == 16
    python("del os.environ['LCDTERM_DEVICE']")

    for path in "/tmp/file", "/tmp/fifo", "/tmp", "/dev/null", "/dev/lcd", "/dev/ttyLCD0":
        assert python.error(f"Display({path!r})").startswith(f"NotADisplay: {path}: not a display")
    assert python.error("Display(7)").startswith("NoDisplay: /dev/lcd7: there is no such display")
    assert lcd.guest.get("/tmp/file") == "mine\n" and not lcd.guest.exists("/dev/lcd7")

    python("os.seteuid(1000)")
    for statement in "Display()", "display.cursor = True":
        assert python.error(statement).startswith("NoPermission")
    python("os.seteuid(0)")

    second.control("unplug 1")
    assert python.error("with Display(1) as other: other.clear(); other.sync()").startswith(
        "Unreachable: /dev/lcd1: the panel is unreachable")
    second.control("unplug 0")

    lcd.unbind()
    for statement in "display.rows[0] = 1", "display.rows[0]", "display.backlight":
        assert python.error(statement) == "NoDisplay: /dev/lcd0: the display has gone away"
    assert python.error("display.confirm('')").startswith("NoDisplay")
    assert python("Display().width") == 20
    second.unbind()
    assert python.error("Display()").startswith("NoDisplay: there is no display")
