# SPDX-License-Identifier: GPL-2.0
"""lcdctl serve, byte by byte. test-programs runs the real LCDd and lcd4linux against it."""

import os
import signal
import struct
import termios
from contextlib import ExitStack, contextmanager
from random import Random

import pytest

from patience import eventually

pytestmark = pytest.mark.nothing_to_sanitise

# Not in /tmp itself, where the kernel lets only its owner follow a link.
LINK = "/tmp/ports/orbital"
FLAGS = os.O_RDWR | os.O_NOCTTY | os.O_NONBLOCK
HEART = "00 0a 1f 1f 1f 0e 04 00"


@contextmanager
def serving(lcd, options="", runner="sh"):
    guest = lcd.guest
    guest.sh("mkdir -p -m 777 /tmp/ports")
    pid = guest.spawn(f"exec {runner} -c 'exec /usr/local/bin/lcdctl serve --link {LINK} "
                      f"{options}' >/tmp/port 2>/tmp/said")
    guest.sleep(500)
    yield pid
    guest.call("kill", pid, signal.SIGTERM)
    assert (guest.wait(pid), guest.run(f"test -L {LINK}")[0]) == (0, 1)


@pytest.fixture
def lcd(attach):
    lcd = attach(pwm=True)
    with serving(lcd):
        yield lcd


@pytest.fixture
def port(lcd):
    with lcd.guest.open(LINK, FLAGS) as fd:
        yield fd


def stream(text):
    """Hex bytes, and text between quotes."""
    return b"".join(part.encode("latin-1") if index % 2 else bytes.fromhex(part)
                    for index, part in enumerate(text.split("'")))


def send(lcd, fd, text):
    lcd.guest.write(fd, stream(text))
    lcd.guest.sleep(100)
    return lcd.sync()


@pytest.mark.parametrize("text, rows", [
    ("fe47 03 02 'Hi'", ["", "  Hi"]), ("'old' fe58 'new'", ["new", ""]),
    ("'older' 0c 'new'", ["new", ""]), ("fe47 0f 01 'wrap'", ["wr".rjust(16), "ap"]),
    ("fe44 fe47 0f 01 'clip'", ["cl".rjust(16), ""]),
    ("'top' fe47 10 02 'xy'", ["yop", "x".rjust(16)]),
    ("fe51 'top' fe47 10 02 'xy'", ["x".rjust(16), "y"]),
    ("fe47 00 00 'a' fe47 fe fe 'z'", ["a", "z".rjust(16)]),
    ("'abc' 08 0a 'def' 0d 'D' fe4d 'F' fe48 fe4d fe4d fe4c 'B'", ["aB", "DeF"]),
    ("fe56 'a' fe57 06 'b' fe56 fe57 01 'c' fec0 01 41 fe42 41 'd'", ["abcd", ""]),
    ("'a' fe fe47 03 01 'b' fe21 'c'", ["a bc", ""]),
    ("'7°C' ff 7e 7f", ["7°C█→←", ""]), ("1b '[=0w' 9b '2J'", ["?[=0w?2J", ""])])
def test_text(lcd, port, text, rows):
    for byte in stream(text):
        lcd.guest.write(port, bytes([byte]))
        lcd.guest.sleep(2)
    lcd.guest.sleep(100)
    assert lcd.read() == rows


def test_glyphs_are_its_own(lcd, port):
    lcd.write("\x1b[LG01f1f1f;\0")
    state = send(lcd, port, f"fe4e 00 {HEART} fe4e 07 {'fe' * 8} fe4e 08 {'41' * 8} 00 07 ff 7e")
    assert state.cells[0][:5] == [bytes.fromhex(HEART), b"\x1e" * 8, 0xff, 0x7e, 0x20]
    assert send(lcd, port, f"fe4e 07 {HEART}").cells[0][1] == bytes.fromhex(HEART)


def test_raw_codes(attach):
    lcd = attach()
    with serving(lcd, "--encoding rom"), lcd.guest.open(LINK, FLAGS) as port:
        assert send(lcd, port, "df 5c 1b b0").codes[0][:4] == stream("df 5c 1b b0")


def test_utf8(attach):
    """The client counts a column for each byte, and may send a part of a character."""
    def utf8(text):
        return text.encode().hex()

    lcd = attach()
    with serving(lcd, "--encoding UTF-8"), lcd.guest.open(LINK, FLAGS) as port:
        for text, row in [
                (utf8("Zoë Göran"), "Zoë Göran"), ("fe47 04 01 a9", "Zoé Göran"),
                ("fe47 0f 01 '42'", "Zoé Göran     42"), ("fe58" + utf8("€5") + "ff", "€5  █"),
                ("fe58 ab" + utf8(" Да") + "d0", " Да"), ("fe58" + utf8("ﬂn\u0303"), "flñ"),
                ("fe58 1b '[2J' c29b '2J'", "?[2J?2J")]:
            send(lcd, port, text)
            assert lcd.read() == [row, ""], text
        assert send(lcd, port, "fe58 fe4a" + utf8("Zoë")).cursors == [(0, 3, "underline")]


def test_cursor(lcd, port):
    assert send(lcd, port, "fe4a 'ab'").cursors == [(0, 2, "underline")]
    assert send(lcd, port, "fe4a fe47 05 02 fe47 01 01 'xyz'").cursors == [(1, 4, "underline")]
    assert send(lcd, port, "fe4b fe53").cursors == [(0, 3, "block")]
    assert send(lcd, port, "fe54").cursors == []


def test_light_and_contrast(lcd, port):
    for text, light in [("fe46", 0), ("fe42 00", 100), ("fe99 80", 50), ("fe46", 0),
                        ("fe42 01", 50), ("fe99 00", 0), ("fe99 01", 1), ("fe59 03", 100)]:
        assert send(lcd, port, text).light == light
    send(lcd, port, "fe50 cc")
    assert lcd.get("contrast") == "80"


def test_a_repeated_frame_changes_nothing(lcd, port):
    frame = f"fe99 ff fe56 fe4b fe47 01 01 fe4e 00 {HEART} fe47 01 01 'Hi' 00"
    send(lcd, port, frame)
    lcd.set("heal_interval_ms", 0)
    lcd.set("backlight", 30)
    lcd.sync()
    wakeups = lcd.counter("wakeups")
    lcd.guest.write(port, stream(frame))
    lcd.guest.sleep(100)
    assert (lcd.counter("wakeups"), lcd.get("backlight")) == (wakeups, "30")


@pytest.mark.parametrize("panel, kind", [("16x2", 0x34), ("20x4", 0x09), ("40x4", 0x0a)])
def test_queries(attach, panel, kind):
    lcd = attach(panel)
    with serving(lcd), lcd.guest.open(LINK, FLAGS) as port:
        replies = []
        for query in "fe37", "fe36", "fe35", "fec1 02":
            send(lcd, port, query)
            replies.append(lcd.guest.read(port, 99))
    assert (replies[0][0], [len(reply) for reply in replies]) == (kind, [1, 1, 2, 7])
    assert replies[3][:5] == stream("23 2a 03 52 02") and any(replies[3][5:])


def test_it_covers_the_panel_from_the_first_byte_until_it_ends(attach):
    lcd = attach()
    with serving(lcd):
        assert lcd.guest.sh(f"readlink {LINK}") == lcd.guest.get("/tmp/port")
        assert lcd.sync().text == ["lcd0 16x2", ""]
        lcd.guest.sh(f"printf left >{LINK}; sleep 1; printf ' on' >{LINK}; sleep 1")
        assert lcd.sync().text == ["left on", ""]
    assert lcd.sync().text == ["lcd0 16x2", ""]


def test_a_client_dies_in_mid_command(lcd):
    lcd.guest.sh(rf"exec <>{LINK} >&0; stty sane; printf '\376\067\376\116\0\1'")
    lcd.guest.sleep(100)
    with lcd.guest.open(LINK, FLAGS) as port:
        assert send(lcd, port, "fe58 fe47 0a 01 'next' fe36").text == [" " * 9 + "next", ""]
        assert len(lcd.guest.read(port, 99)) == 1


def test_a_client_falls_silent_in_mid_command(lcd, port):
    send(lcd, port, "fe4e 00")
    lcd.guest.sleep(1000)
    assert send(lcd, port, "'awake'").text == ["awake", ""]


def test_garbage_and_queries_whose_replies_nobody_reads(lcd):
    lcd.guest.put("/tmp/garbage", Random(1).randbytes(50000) + stream("fec1 01") * 20000,
                  create=True)
    lcd.guest.sh(f"cat /tmp/garbage >{LINK}; sleep 2")
    with lcd.guest.open(LINK, FLAGS) as port:
        assert send(lcd, port, "fe58 'sound' fe37").text == ["sound", ""]
        assert lcd.guest.read(port, 99) == b"\x34"


def test_it_sleeps_with_no_client(attach):
    lcd = attach()
    with serving(lcd) as pid:
        lcd.guest.sh(f"echo >{LINK}; sleep 2")
        before = lcd.guest.get(f"/proc/{pid}/status")
        lcd.guest.sleep(10000)
        assert "(sleeping)" in before and lcd.guest.get(f"/proc/{pid}/status") == before


def test_it_outlasts_an_unbind_and_a_lack_of_windows(attach):
    lcd = attach()
    guest = lcd.guest
    with serving(lcd) as pid, guest.open(LINK, FLAGS) as port:
        send(lcd, port, "'one'")
        # Or it would be the first to claim a window.
        guest.call("kill", pid, signal.SIGSTOP)
        lcd.unbind()
        lcd.bind()
        with ExitStack() as files:
            for _ in range(16):
                guest.write(files.enter_context(guest.open(lcd.node)), "\x1b[=wfull")
            guest.call("kill", pid, signal.SIGCONT)
            assert send(lcd, port, "' two'").text == ["full", ""]
            guest.sleep(2000)
        guest.sleep(1200)
        assert (lcd.state().text, guest.get("/tmp/said").count("\n")) == (["one two", ""], 1)


@pytest.mark.parametrize("away_ms", [0, 3000])
def test_a_quiet_client_s_screen_comes_back_after_an_unbind(lcd, port, away_ms):
    before = send(lcd, port, f"fe99 80 fe4e 00 {HEART} 'quiet' 00 fe4a")
    lcd.guest.sleep(2000)
    lcd.unbind()
    lcd.guest.sleep(away_ms)
    lcd.bind()
    eventually(lcd, lambda: lcd.sync().cells, before.cells)
    assert (lcd.state().cursors, lcd.state().light) == ([(0, 6, "underline")], 50)


def test_an_unbind_changes_nothing_with_no_client(lcd):
    for client, rows in [("true", ["lcd0 16x2", ""]), (f"printf left >{LINK}", ["left", ""])]:
        lcd.guest.sh(f"{client}; sleep 2")
        lcd.unbind()
        lcd.bind()
        lcd.guest.sleep(2000)
        assert lcd.sync().text == rows


N_NULL = 27
# A struct termios that turns LF into CR LF, raises the case of text, and echoes replies.
COOKED = struct.pack("<4I20x", termios.IXON, termios.OPOST | termios.OLCUC | termios.ONLCR,
                     termios.B0 | termios.CS8, termios.ICANON | termios.ECHO)
LEFT_BEHIND = {
    "stopped": [(termios.TCXONC, termios.TCOOFF)],
    "exclusive": [(termios.TIOCEXCL, 0)],
    "discipline": [(termios.TIOCSETD, struct.pack("<i", N_NULL))],
    "cooked": [(termios.TCSETS, COOKED)],
    "locked": [(termios.TCSETS, COOKED), (termios.TIOCSLCKTRMIOS, b"\xff" * 36)],
}
LEFT_BEHIND["all"] = [*LEFT_BEHIND["cooked"], *LEFT_BEHIND["stopped"], *LEFT_BEHIND["exclusive"],
                      *LEFT_BEHIND["discipline"]]


@pytest.fixture
def as_user(guest, cleanup):
    """Root may open a port that is exclusive, but the service and its clients are not root."""
    cleanup.callback(guest.sh, "rm /etc/passwd")
    guest.sh("echo pi:x:1000:1000::/:/bin/sh >/etc/passwd")
    return "su pi"


@pytest.mark.parametrize("state", LEFT_BEHIND)
@pytest.mark.parametrize("first_words", ["", "fe58"])
@pytest.mark.parametrize("server_is_root", [False, True])
def test_no_client_shuts_out_the_next(attach, as_user, state, first_words, server_is_root):
    lcd = attach()
    guest = lcd.guest
    guest.sh(f"chgrp 1000 {lcd.node}; chmod 660 {lcd.node}")
    with ExitStack() as stack:
        # A lower number for a pty falls free, and must not tempt the server.
        with guest.open("/dev/ptmx", FLAGS):
            pid = stack.enter_context(serving(lcd, runner="sh" if server_is_root else as_user))
        before = guest.sh(f"readlink {LINK}; stat -Lc '%a %u %g' {LINK}")
        for text in "second", "third":
            with guest.open(LINK, FLAGS) as port:
                send(lcd, port, first_words)
                for request, argument in LEFT_BEHIND[state]:
                    guest.call("ioctl", port, request, argument)
            guest.sleep(200)
            assert guest.sh(rf"""timeout 5 {as_user} -c 'exec <>{LINK} >&0
                printf "\f{text}\nrow\376\067"; head -c 1 >&2'""") == "\x34"
            eventually(lcd, lcd.read, [text, "row"])
        assert guest.sh(f"readlink {LINK}; stat -Lc '%a %u %g' {LINK}") == before
        assert "exists" in guest.run(f"timeout 5 lcdctl serve --link {LINK}")[1]
        asleep = guest.get(f"/proc/{pid}/status")
        guest.sleep(3000)
        assert guest.get(f"/proc/{pid}/status") == asleep


def test_a_client_that_comes_before_the_last_one_has_gone(lcd, port):
    with lcd.guest.open(LINK, FLAGS) as last:
        lcd.guest.call("ioctl", last, termios.TCXONC, termios.TCOOFF)
    lcd.guest.sleep(200)
    assert send(lcd, port, "'next'").text == ["next", ""]


def test_a_client_that_sends_nothing_hides_nothing(lcd):
    lcd.guest.sh(f"stty -F {LINK} 19200; sleep 2")
    assert lcd.sync().text == ["lcd0 16x2", ""]


def test_only_a_stale_link_is_replaced(attach):
    lcd = attach()
    lcd.guest.sh("mkdir -p -m 777 /tmp/ports; "
                 f"timeout -s KILL 1 lcdctl serve --link {LINK}; test -L {LINK}")
    with serving(lcd):
        code, output = lcd.guest.run(f"lcdctl serve --link {LINK}")
        assert (code, "exists" in output) == (1, True)
        lcd.guest.sh(f"printf mine >{LINK}; sleep 1")
        assert lcd.sync().text == ["mine", ""]
