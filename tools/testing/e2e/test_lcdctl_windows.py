# SPDX-License-Identifier: GPL-2.0
"""lcdctl notify and run."""

import signal
import termios
from contextlib import ExitStack

import pytest

from harness.other_terminal import other_terminal
from patience import eventually

pytestmark = pytest.mark.nothing_to_sanitise

BENEATH = ["beneath", "it all"]


@pytest.fixture
def lcd(lcd):
    lcd.show("\n".join(BENEATH))
    return lcd


def after(lcd, ms):
    lcd.guest.sleep(ms)
    return lcd.state().text


def test_pop_ups_over_a_clock(lcd):
    guest = lcd.guest
    lcd.write("\f12:00:00")
    guest.sh("lcdctl notify Volume 40")
    assert lcd.state().text == ["Volume 40", ""]
    for second, shown in enumerate(["Volume 40", "Volume 45", "Volume 45", "Volume 45"], 1):
        lcd.write(f"\r12:00:0{second}")
        if second == 2:
            guest.sh("lcdctl notify Volume 45")
        assert after(lcd, 900) == [shown, ""]
    assert after(lcd, 500) == ["12:00:04", ""]


@pytest.mark.parametrize("arguments, rows", [
    ("--row 2 --center Door open", ["1", "     Door open", "3", "4"]),
    ("--row 2 The washing machine has finished", ["1", "The washing machine", "has finished", "4"]),
    ("--row 3 '\x1b[31mhot\x1b[0m\n\n'", ["1", "2", "hot", "4"]),
    ("'\x1b[=0wstays in'", ["?[=0wstays in", "", "", ""]), ("''", [""] * 4)])
def test_notify_covers(attach, arguments, rows):
    lcd = attach("20x4")
    lcd.write("1\n2\n3\n4")
    lcd.guest.sh(f"lcdctl notify --for 0.8 {arguments} <&- >&-")
    assert (after(lcd, 400), after(lcd, 600)) == (rows, list("1234"))


def test_notify_turns_pages_and_waits(lcd):
    pid = lcd.guest.spawn("exec lcdctl notify --wait --for 2 --row 2 Washing machine finished")
    assert [after(lcd, 1500) for _ in range(2)] == [["beneath", "Washing machine"],
                                                    ["beneath", "finished"]]
    assert (lcd.guest.wait(pid), lcd.state().text) == (0, BENEATH)


def test_notify_keeps_no_pipe_open(lcd):
    lcd.guest.sh("lcdctl notify --for 2 hello 2>&1 7>&1 | cat")
    assert (lcd.state().text, after(lcd, 2100)) == (["hello", ""], BENEATH)


@pytest.mark.parametrize("command", ["notify late", "run touch /tmp/ran"])
def test_a_window_too_many(lcd, command):
    guest = lcd.guest
    with ExitStack() as files:
        for index in range(16):
            guest.write(files.enter_context(guest.open(lcd.node)), f"\x1b[=1;{index + 1};1;1w*")
        assert guest.run(f"lcdctl {command}") == (
            1, "lcdctl: /dev/lcd0: all 16 windows are in use\n")
        assert (lcd.sync().text, guest.exists("/tmp/ran")) == (["*" * 16, "it all"], False)


@pytest.mark.parametrize("options, rows", [
    ("", ["2 16 lcdterm", ""]), ("--row 2 --col 4", ["beneath", "it 1 13 lcdterm"]),
    ("--cols 6", ["2 6 lch", "dterm"]),
    ("--row 9 --rows 9 --cols 99", ["beneath", "1 16 lcdterm"])])
def test_run_in_a_rectangle(lcd, options, rows):
    pid = lcd.guest.spawn(f"LINES=9 exec lcdctl run {options} -- sh -c "
                          "'echo $(tput lines) $(tput cols) $LINES $TERM; sleep 1' </dev/null")
    assert after(lcd, 900) == rows
    assert (lcd.guest.wait(pid), lcd.sync().text) == (0, BENEATH)


@pytest.mark.parametrize("command, status", [
    ("true", 0), ("sh -c 'exit 42'", 42), ("sh -c 'kill -9 $$'", 137), ("test -t 0 -a -t 2", 0),
    ("sh -c 'seq 3000; exit 3'", 3), ("sh -c 'exec <&- >&- 2>&-; sleep 1; exit 4'", 4),
    ("sh -c 'yes & exit 5'", 5), ("sh -c '! ls -l /proc/self/fd | grep -e lcd0 -e ptmx'", 0)])
def test_run_exits_with_the_status(lcd, command, status):
    assert lcd.guest.run(f"lcdctl run {command}") == (status, "")
    assert lcd.sync().text == BENEATH


WAYS_OUT = [b"\x1b[=0w", b"\x1b[=1;1w", b"\x1b[=0\xc2\x85w", b"\x1b\xc2\x85[=1;1w",
            b"\x1b[=\xc2\xc2\x85\x1b[=0\xc2\x9fw", b"\x1b%@\x1b[=0\xa0\x1b[=0\x7fw\x1b%G",
            b"\x1b[Lx\x1b[=0\xc2\x80w", b"\x1b]\xc2\x9c\x1bc\x1b[=!w\x1b[=0\x00\xc2\x85w"]


@pytest.mark.parametrize("way", WAYS_OUT)
@pytest.mark.parametrize("split", [False, True])
def test_run_keeps_the_program_in_its_window(lcd, way, split):
    guest = lcd.guest
    pieces = [bytes([byte]) for byte in way] if split else [way]
    guest.put("/tmp/program", "".join(
        "printf '" + "".join(f"\\{byte:03o}" for byte in piece) + "'; usleep 20000\n"
        for piece in pieces) + r"printf '\fgone'; exec sleep 99", create=True)
    pid = guest.spawn("exec lcdctl run --row 2 --col 4 -- sh /tmp/program </dev/null")
    eventually(lcd, lcd.read, ["beneath", "it gone"])
    guest.call("kill", pid, signal.SIGTERM)
    assert (guest.wait(pid), lcd.sync().text) == (143, BENEATH)


@pytest.mark.parametrize("number, status", [(signal.SIGTERM, 143), (signal.SIGINT, 130),
                                            (signal.SIGKILL, -9)])
def test_a_signal_ends_the_program_too(lcd, number, status):
    guest = lcd.guest
    pid = guest.spawn("exec lcdctl run -- sh -c 'echo up; exec sleep 987' </dev/null")
    assert after(lcd, 1000) == ["up", ""]
    guest.call("kill", pid, number)
    assert (guest.wait(pid), after(lcd, 200)) == (status, BENEATH)
    assert "sleep 987" not in guest.sh("ps")


@pytest.mark.parametrize("feed", ["seq 3000", "printf 'no line end'"])
def test_run_passes_a_pipe_on(lcd, feed):
    guest = lcd.guest
    guest.sh(f"{feed} | lcdctl run -- sh -c 'sleep 1; cat >/tmp/got'")
    assert guest.get("/tmp/got") == guest.sh(feed)


def test_run_passes_keys_on_and_restores_the_terminal(lcd):
    guest = lcd.guest
    with other_terminal(guest) as (master, path):
        before = guest.call("ioctl", master, termios.TCGETS, b"", out=36).data
        pid = guest.spawn("exec setsid -c lcdctl run -- sh -c 'read name; echo Hi $name; sleep 9' "
                          f"<>{path}")
        guest.sleep(1000)
        guest.write(master, "Zoé\x7f")
        assert after(lcd, 200) == ["Zo", ""]
        guest.write(master, "e\r")
        assert after(lcd, 200) == ["Zoe", "Hi Zoe"]
        guest.write(master, "\x03")
        assert guest.wait(pid) == 130
        assert guest.call("ioctl", master, termios.TCGETS, b"", out=36).data == before


def test_curses_in_a_row_each(lcd):
    guest = lcd.guest
    pids = [guest.spawn(f"exec lcdctl run -r {row} --rows 1 /bin/watch -t echo {text} </dev/null")
            for row, text in [(1, "upper"), (2, "lower")]]
    assert after(lcd, 3000) == ["upper", "lower"]
    for pid, rows in zip(pids, [["beneath", "lower"], BENEATH]):
        guest.call("kill", pid, signal.SIGTERM)
        guest.wait(pid)
        assert lcd.sync().text == rows
