# SPDX-License-Identifier: GPL-2.0
"""Tests that full-screen programs, such as top and dialog, fit the panel and obey job control.

They are started from a terminal of another size, as they would be by a user.
"""

import re

import pytest

from harness.other_terminal import other_terminal

CURSES = """python3 -c '
import curses
def show(screen):
    screen.border()
    screen.addstr(1, 1, f"{screen.getmaxyx()} é")
    screen.addstr(2, 1, str(screen.getch() == curses.KEY_UP))
    screen.getch()
curses.wrapper(show)'"""

PROGRAMS = {
    "watch": ("watch -t seq -s , 30",
              "1,2,3,4,5,6,7,8,9,10/,11,12,13,14,15,16,1/"
              "7,18,19,20,21,22,23,/24,25,26,27,28,29,30"),
    "dialog": ("dialog --infobox 'Backup done' 0 0",
               "  ┌─{14}┐/  │ Backup done  │/  │ {14}│/  └─{14}┘"),
    "top": ("top", r"top - \d\d:\d\d:\d\d up.*//  PID USER +PR/ +\d+ \w+ +\S+"),
    "curses": (CURSES, r"┌─{18}┐/│\(4, 20\) é {9}│/│ {18}│/└─{18}┘"),
}


@pytest.fixture
def terminal(panel):
    with other_terminal(panel.guest) as terminal:
        yield terminal


@pytest.mark.parametrize("program", PROGRAMS)
@pytest.mark.parametrize("way", ["tty", "window"])
def test_it_fills_the_panel(panel, terminal, start, program, way):
    command, rows = PROGRAMS[program]
    panel.guest.put("/tmp/program", f"{command}; sleep 99", create=True)
    # watch takes its size from standard error.
    start({"tty": f"TERM=lcdterm bash /tmp/program >/dev/ttyLCD0 {'2>&1' * (program == 'watch')}",
           "window": "TERM=xterm lcdctl run -- bash /tmp/program"}[way], terminal[1])
    assert re.fullmatch(rows, "/".join(panel.read()))


def test_an_arrow_key(panel, terminal, start):
    start(f"lcdctl run -- {CURSES}", terminal[1])
    panel.guest.write(terminal[0], "\x1b[A")
    panel.guest.sleep(500)
    assert panel.read()[2].startswith("│True ")


def test_dialog_in_a_window_leaves_a_marquee_running(panel, start):
    panel.write("\x1b[?4478h" + "0123456789" * 3)
    start("lcdctl run --row 2 -- dialog --pause wait 0 0 3")
    seen = set()
    for _ in range(6):
        panel.guest.sleep(900)
        seen.add(panel.state().text[0])
    assert (panel.get("overflow"), len(seen), panel.read()[1:]) == ("marquee", 6, [""] * 3)
    panel.set("overflow", "wrap")


def test_a_job_in_the_background_takes_no_keys(panel, terminal, start):
    master, path = terminal
    start("exec bash --norc -i", path)
    for line in "lcdctl run -- head -n 2 &", "echo shell >/tmp/who", "fg", "typed":
        panel.guest.write(master, f"{line}\r")
        panel.guest.sleep(1000)
    assert (panel.guest.get("/tmp/who"), panel.read()[0]) == ("shell\n", "typed")
    for line in "\x1a", "echo again >/tmp/who\r", "fg\r", "more\r":
        panel.guest.write(master, line)
        panel.guest.sleep(1000)
    assert (panel.guest.get("/tmp/who"), panel.read()) == ("again\n", [""] * 4)


@pytest.mark.parametrize("program", ["top", "watch", "curses"])
def test_ctrl_z_and_fg(panel, terminal, start, program):
    master, path = terminal
    command, rows = PROGRAMS[program]
    start("exec bash --norc -i", path)
    for line in f"lcdctl run -- {command}\r", "\x1a", "ps -eo stat,comm >/tmp/states\r", "fg\r":
        panel.guest.write(master, line)
        panel.guest.sleep(2000)
    assert re.findall(r"(?m)^T\S* +(\w+)", panel.guest.get("/tmp/states")) == [
        "lcdctl", command.split()[0]]
    assert re.fullmatch(rows, "/".join(panel.read()))
    panel.guest.write(master, "\x03")
    panel.guest.sleep(1000)
    assert panel.read() == [""] * 4


def test_gnu_grep_in_a_pipeline(panel, start):
    panel.guest.put("/tmp/log", "", create=True)
    start("tail -f /tmp/log | grep --color=auto x >/dev/ttyLCD0")
    for line, rows in [("x1", ["x1", ""]), ("y", ["x1", ""]), ("x2", ["x1", "x2"])]:
        panel.guest.sh(f"echo {line} >>/tmp/log; sleep 2")
        assert panel.state().text[:2] == rows
