# SPDX-License-Identifier: GPL-2.0
"""Tests Debian's LCDd and lcd4linux through "lcdctl serve", with the configurations we ship."""

import re

import pytest

from harness.boards import BUTTONS, Board
from harness.build import TOP

# This replaces /proc/meminfo. Both programs work out from it that 45.2 % of memory is in use.
MEMINFO = """MemTotal: 1000000 kB
MemFree: 548000 kB
MemAvailable: 548000 kB
Buffers: 0 kB
Cached: 0 kB
SwapTotal: 1000000 kB
SwapFree: 200000 kB
"""
CLIENT = """import socket, sys, time
server = socket.create_connection(("127.0.0.1", 13666))
server.sendall(b"hello\\nscreen_add s\\nscreen_set s -priority alert -heartbeat off\\n" +
               open("/tmp/widgets", "rb").read())
time.sleep(99)
"""


def dots(cell):
    return {0x20: bytes(8), 0xff: b"\x1f" * 8}[cell] if isinstance(cell, int) else cell


def bar_length(cells):
    """The length in dots of a horizontal bar, which must be unbroken from its left end."""
    lit = "".join(f"{dots(cell)[3]:05b}" for cell in cells)
    assert re.fullmatch("1*0*", lit)
    return lit.count("1")


@pytest.fixture
def encoding():
    """That of the client's text, and the options that lcdctl serve needs for it."""
    return "latin-1", ""


@pytest.fixture(autouse=True)
def server(panel, start, encoding):
    panel.guest.put("/tmp/meminfo", MEMINFO, create=True)
    panel.guest.sh("mount --bind /tmp/meminfo /proc/meminfo")
    panel.guest.run(f"echo 10 >{panel.sysfs}/contrast")
    panel.set("backlight", 0)
    start(f"exec lcdctl serve --link /run/lcdterm/orbital {encoding[1]}")
    yield
    panel.guest.sh("umount -l /proc/meminfo")


def configure(guest, name, *edits):
    text = (TOP / "packaging" / name).read_text().replace("@MULTIARCH@", guest.system.arch.triplet)
    for old, new in edits:
        assert old in text
        text = text.replace(old, new)
    guest.put(f"/etc/{name}", text, create=True)
    guest.sh(f"chmod 600 /etc/{name}")


@pytest.fixture
def lcdd(panel, start):
    configure(panel.guest, "LCDd.conf")
    start("exec LCDd -f -c /etc/LCDd.conf")


@pytest.fixture
def show(panel, start, lcdd, encoding):
    """show(*widgets) sends widgets to LCDd as a client, and returns the panel's state.

    Each widget is a type and its values, in LCDproc's protocol.
    """
    def client(*widgets, then=""):
        lines = [f"widget_add s w{index} {kind}\nwidget_set s w{index} {values}\n"
                 for index, (kind, values) in enumerate(widgets)]
        widgets = f"{''.join(lines)}{then}\n".encode(encoding[0])
        panel.guest.put("/tmp/widgets", widgets, create=True)
        panel.guest.put("/tmp/client.py", CLIENT, create=True)
        start("exec python3 /tmp/client.py")
        return panel.sync()

    return client


def test_lcdd_alone(panel, lcdd):
    state = panel.sync()
    assert state.codes[0][:19] == b"\xff\xff LCDproc Server \xff"
    assert (state.text[1:], state.light, panel.get("contrast")) == (
        ["Clients: 0", "Screens: 0", ""], 100, "90")
    hearts = set()
    for _ in range(10):
        panel.guest.sleep(230)
        hearts.add(panel.sync().cells[0][19])
    assert len(hearts) == 2 and all(isinstance(heart, bytes) for heart in hearts)


@pytest.mark.parametrize("applications", [Board("20x4", product="plate")], indirect=True,
                         ids=["plate"])
def test_the_buttons_work_lcdd_s_menu(panel, lcdd):
    def tap(button):
        for verb in "press", "release":
            panel.control(f"{verb} {BUTTONS.index(button)}")
            panel.guest.sleep(300)
        return "\n".join(panel.sync().text)

    assert "LCDproc Menu" in tap("left")
    assert "Options" in (options := tap("select")) and "Heartbeat" in options
    assert tap("down") != options


def test_the_lcdproc_client(panel, start, lcdd):
    start("exec lcdproc -f -s 127.0.0.1")
    screens = {}
    for _ in range(25):
        panel.guest.sleep(1000)
        state = panel.sync()
        screens |= dict.fromkeys(re.findall("CPU|Totl|LOAD|Up", "".join(state.text)), state)
    assert set(screens) == {"CPU", "Totl", "LOAD", "Up"}
    memory = screens["Totl"]
    assert memory.text[1:3] == [" 976.6M Totl 976.6M", " 535.2M Free 195.3M"]
    assert re.fullmatch("E.{7}F  E.{7}F", memory.text[3], re.DOTALL)
    assert [bar_length(memory.cells[3][at:at + 7]) for at in (1, 12)] == [
        round(used * 7 * 5) for used in (0.452, 0.8)]


def test_lcdd_s_horizontal_bars(show):
    state = show(*(("hbar", f"1 {row} {length}") for row, length in enumerate([1, 37, 58, 99], 1)))
    assert [bar_length(row) for row in state.cells] == [1, 37, 58, 99]


def test_lcdd_s_vertical_bars(show):
    heights = [1, 2, 3, 4, 5, 6, 7, 8, 13, 22, 31]
    state = show(*(("vbar", f"{col} 4 {height}") for col, height in enumerate(heights, 1)))
    for col, height in enumerate(heights):
        assert b"".join(dots(row[col]) for row in state.cells) == bytes(32 - height) + \
            b"\x1f" * height


def test_lcdd_s_text_icons_and_cursor(show):
    state = show(("string", '1 1 "7°C Köln"'), ("icon", "1 2 ARROW_LEFT"),
                 ("icon", "2 2 ARROW_RIGHT"), ("icon", "3 2 BLOCK_FILLED"),
                 ("icon", "4 2 ARROW_UP"), ("icon", "5 2 ARROW_DOWN"),
                 then="screen_set s -cursor under -cursor_x 7 -cursor_y 3 -backlight off")
    assert state.codes[0][:8] == bytes.fromhex("37 df 43 20 4b ef 6c 6e")
    left, right, block, up, down = state.cells[1][:5]
    assert (left, right, block) == (0x7f, 0x7e, 0xff)
    assert up != down and up.strip(b"\0") == down.strip(b"\0")[::-1]
    assert (state.cursors, state.light) == ([(2, 6, "underline")], 20)


@pytest.mark.parametrize("encoding", [("utf-8", "--encoding utf-8")])
def test_a_utf8_client_of_lcdd(panel, show):
    state = show(("string", '1 1 "Zoë Göran"'), ("string", '1 2 "Привет"'), ("string", "17 2 4:28"),
                 ("string", '1 3 "Müll"'), ("hbar", "7 3 23"))
    assert panel.read()[:2] == ["Zoë Göran", "Привет".ljust(16) + "4:28"]
    assert (state.codes[2][:6], bar_length(state.cells[2][6:])) == (b"M\xf5ll  ", 23)


def test_lcdd_s_big_digits(show):
    """Sample one dot in each of the seven segments of a big 0 and a big 8."""
    state = show(("num", "1 0"), ("num", "5 8"))
    picture = ["".join(f"{dots(cell)[line]:05b}" for cell in row)
               for row in state.cells for line in range(8)]
    segments = [(1, 6), (9, 11), (18, 11), (25, 6), (18, 0), (9, 0), (13, 6)]
    assert ["".join(picture[y][left + x] for y, x in segments) for left in (0, 20)] == [
        "1111110", "1111111"]


@pytest.mark.parametrize("edits", [[], [("Model 'LCD2041'", "Model 'LK204-25'")],
                                   [("Model 'LCD2041'", "")]])
def test_lcd4linux(panel, start, edits):
    """If its configuration names no model, lcd4linux asks the display for its type."""
    configure(panel.guest, "lcd4linux.conf", *edits)
    start("exec lcd4linux -F")
    panel.guest.sleep(4000)
    state = panel.sync()
    assert re.fullmatch(r"pi {13}./Mem .*/Load +\d+\.\d\d/Up 0d \d\d:\d\d:\d\d",
                        "/".join(panel.read()))
    assert bar_length(state.cells[1][4:]) == round(0.452 * 12 * 5)
    assert (state.light, panel.get("contrast")) == (100, "90")
    assert state.cells[0][15].hex() == "000a1f1f1f0e0400"
