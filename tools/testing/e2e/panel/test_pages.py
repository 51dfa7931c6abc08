# SPDX-License-Identifier: GPL-2.0
"""lcdctl pages, and how it and the status unit give way to the base screen."""

import re
import signal
from itertools import groupby

import pytest

from front import Asking, move, shows, windows
from harness.build import TOP

pytestmark = pytest.mark.nothing_to_sanitise


@pytest.fixture
def lcd(front):
    return front()


def fill(lcd, pages):
    """A page whose name ends in .sh is made a program."""
    lcd.guest.sh("rm -rf /tmp/pages; mkdir /tmp/pages")
    for name, content in pages.items():
        script = name.endswith(".sh")
        lcd.guest.put(f"/tmp/pages/{name}", f"#!/bin/sh\n{content}" if script else content,
                      create=True)
        if not script:
            lcd.guest.sh(f"chmod -x '/tmp/pages/{name}'")


def watch(lcd, seconds):
    """What comes into view, with the tenths of a second for which it stays."""
    seen = []
    for _ in range(round(10 * seconds)):
        seen.append("/".join(lcd.read()).rstrip("/"))
        lcd.guest.sleep(100)
    return [(text, len(list(run))) for text, run in groupby(seen)]


def texts(lcd, seconds):
    return [text for text, _ in watch(lcd, seconds)]


def unit(name):
    return re.search(r"ExecStart=lcdctl (.*)", (TOP / f"packaging/{name}.service").read_text())[1]


def test_they_take_turns_in_the_order_of_their_names(lcd):
    fill(lcd, {"10 last": "Last", "2.sh": "echo $COLUMNS x $LINES; echo second", "1": "First\n",
               ".hidden": "no", "1~": "no"})
    lcd.guest.sh("mkdir /tmp/pages/3; mkfifo /tmp/pages/4")
    Asking(lcd, "pages --every 1 /tmp/pages")
    seen = watch(lcd, 4.5)
    assert [text for text, _ in seen][:4] == ["First", "16 x 2/second", "Last", "First"]
    assert all(9 <= tenths <= 12 for _, tenths in seen[1:4])


@pytest.mark.parametrize("name, content, cause", [
    ("2.sh", "echo half; exit 3", "its exit status is 3"), ("2.sh", "kill -9 $$", "Killed"),
    ("2.sh", "echo half; sleep 987; :", "it takes too long"),
    ("2.sh", "trap '' TERM; exec >&-; sleep 987; :", "it takes too long"),
    ("2.sh", "yes", "more than 16 KiB"), ("2", "text " * 4000, "more than 16 KiB"),
    ("2.sh", "", ""), ("2.sh", "echo; echo ' '", ""), ("2", "", "")],
    ids="fails dies hangs deaf endless long silent blank empty".split())
def test_a_bad_page_is_skipped(lcd, name, content, cause):
    fill(lcd, {"1": "One", name: content, "3": "Three"})
    pages = Asking(lcd, "pages --every 0.5 /tmp/pages")
    assert texts(lcd, 7)[:4] == ["One", "Three", "One", "Three"]
    assert (pages.said.count("\n"), cause in pages.said) == (bool(cause), True)
    assert pages.kill(signal.SIGTERM) == -signal.SIGTERM
    lcd.guest.sleep(100)
    assert ("sleep 987" in lcd.guest.sh("ps"), lcd.read()[0]) == (False, "lcd0 16x2")


def test_a_script_with_dos_line_ends_is_explained(lcd):
    fill(lcd, {"1": "#!/bin/sh\r\necho hi\r\n", "2": "Two"})
    lcd.guest.sh("chmod +x /tmp/pages/1")
    assert "DOS line ends" in Asking(lcd, "pages /tmp/pages").said


@pytest.mark.parametrize("content, rows", [
    ("\ufeffCafé\r\n21°C\r\n".encode(), ["Café", "21°C"]),
    ("Café\r\n21°C".encode("utf-16"), ["Café", "21°C"]),
    ("Café\r21°C".encode("cp1252"), ["Café", "21°C"]),
    (b"\x1b[31mhot\x1b[0m\n\x1b[=0w\x1b[L-out", ["hot", "?[=0w?[L-out"]),
    (b"touch /tmp/ran\n", ["touch /tmp/ran", ""])])
@pytest.mark.parametrize("mode", ["-x", "+x"])
def test_a_text_is_text(lcd, content, rows, mode):
    fill(lcd, {"note": content})
    lcd.guest.sh(f"chmod {mode} /tmp/pages/note")
    Asking(lcd, "pages /tmp/pages")
    shows(lcd, *rows)
    assert (lcd.sync().light, lcd.guest.exists("/tmp/ran")) == (100, False)


def test_a_long_text_has_several_screenfuls(lcd):
    fill(lcd, {"1": "The washing machine has finished its work", "2": "Two"})
    Asking(lcd, "pages --every 1 /tmp/pages")
    assert texts(lcd, 3.5)[:4] == ["The washing/machine has", "finished its/work", "Two",
                                   "The washing/machine has"]


def test_commands_that_draw_become_part_of_the_page(lcd):
    fill(lcd, {"1.sh": "lcdctl clear; lcdctl print --center Disk; lcdctl bar --col 9 50",
               "2.sh": "lcdctl print 'a\nb'", "3.sh": "lcdctl big 7; sleep 60 &"})
    pages = Asking(lcd, "pages --every 1 /tmp/pages")
    assert texts(lcd, 3)[:3] == ["      Disk/        ████", "a/b", "⠛⠛█/  █"]
    pages.kill()
    assert lcd.read() == ["lcd0 16x2", ""]


@pytest.mark.parametrize("keys", ["knob", "plate"])
def test_keys_page_through(front, keys):
    lcd = front(keys)
    fill(lcd, {f"{n}.sh": f"echo Page {n}" for n in range(1, 8)} | {"3.sh": "false"})
    pages = Asking(lcd, "pages --every 60 --until-enter /tmp/pages")
    for steps, page in (1, 2), (1, 4), (-1, 2), (-2, 7), (20, 2):
        move(lcd, steps)
        lcd.guest.sleep(500)
        assert lcd.read()[0] == f"Page {page}"
    lcd.tap("enter")
    assert (pages.answer(), windows(lcd)) == ((0, ""), [])


def test_a_key_does_not_wait_long_for_a_page_that_hangs(lcd):
    fill(lcd, {"1": "One", "2.sh": "exec sleep 60", "3": "Three", "4": "Four"})
    Asking(lcd, "pages --every 60 /tmp/pages")
    move(lcd, 2)
    shows(lcd, "Four", within_ms=1200)


def test_the_folder_may_change_and_the_display_come_back(lcd):
    fill(lcd, {"1": "One"})
    Asking(lcd, "pages --every 1 /tmp/pages")
    lcd.guest.sh("rm -r /tmp/pages")
    shows(lcd, "lcd0 16x2")
    fill(lcd, {"a": "A", "b": "B"})
    shows(lcd, "A")
    lcd.unbind()
    lcd.guest.sleep(3000)
    lcd.bind()
    lcd.guest.sleep(1000)
    shows(lcd, "B")
    shows(lcd, "A")
    move(lcd, 1)
    assert lcd.read()[0] == "B"


@pytest.mark.parametrize("command", [unit("lcdterm-status"), "status --watch",
                                     unit("lcdterm-pages").replace("/etc/lcdterm", "/tmp")])
@pytest.mark.parametrize("node", ["/dev/ttyLCD0", "/dev/lcd0", "/dev/lcd"])
def test_a_line_of_a_log_stays(lcd, command, node):
    fill(lcd, {"1.sh": "hostname", "2.sh": "hostname"})
    lcd.guest.sh("hostname before")
    Asking(lcd, command)
    shows(lcd, "before")
    lcd.guest.sh(f"echo ssh login >{node}; hostname after")
    assert (texts(lcd, 6), lcd.state().text) == (["ssh login"], ["ssh login", ""])
    lcd.write("\f")
    lcd.guest.sleep(60)
    assert lcd.state().text[0] == "after"


def test_the_status_unit_keeps_a_line_from_before_its_start(lcd):
    lcd.show("early")
    lcd.guest.sh("hostname pi")
    status = Asking(lcd, unit("lcdterm-status"))
    assert texts(lcd, 2) == ["early"]
    status.kill()
    Asking(lcd, "status --watch")
    shows(lcd, "pi")


def test_a_redraw_does_not_let_a_page_flash(lcd):
    fill(lcd, {"1": "A page"})
    Asking(lcd, "pages /tmp/pages")
    lcd.show("RPM 1000")
    lcd.control("zero")
    for piece in "\f", "RPM 1001":
        lcd.write(piece)
        lcd.guest.sleep(5)
    assert (lcd.sync().text, lcd.state().cell_changes) == (["RPM 1001", ""], 1)


def test_pages_lie_above_the_status_and_beneath_any_window(lcd):
    fill(lcd, {"1": "A page\nin two rows"})
    with lcd.guest.open(lcd.node) as fd:
        lcd.guest.write(fd, "\x1b[=2;1wA window")
        Asking(lcd, "pages /tmp/pages")
        Asking(lcd, unit("lcdterm-status"))
        assert lcd.state().text == ["A page", "A window"]


@pytest.mark.parametrize("folder, cause", [("/tmp/pages", "has no pages"), ("/none", "No such")])
def test_no_pages_is_an_error(lcd, folder, cause):
    fill(lcd, {})
    status, said = lcd.guest.run(f"lcdctl pages {folder}")
    assert (status, cause in said) == (1, True)
