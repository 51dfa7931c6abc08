# SPDX-License-Identifier: GPL-2.0
"""The picture and the keyboard at a terminal, whose screen libvterm keeps."""

import signal
import termios

import pytest

import shapes
import view
from harness.home import Terminal

LEGEND = "Keys: arrows"
UP, DOWN, PAGE_DOWN, ALT_DOWN, F2 = "\x1b[A", "\x1bOB", "\x1b[6~", "\x1b[1;3B", "\x1bOQ"
SHELL = "env PS1='$ ' SHELL=/bin/dash lcdctl simulate"


def dots(*rows, columns=16):
    """As the simulator's drawing of ROM A00 and the driver's font have the text."""
    drawn = shapes.font() | dict(reversed(shapes.rom().values()))
    cells = [[drawn[character] for character in row.ljust(columns)] for row in rows]
    return [[dot == view.INK for dot in line] for line in view.lay_out(cells)]


def shows(terminal, *rows):
    terminal.until(lambda: terminal.picture(16, 2) == dots(*rows))


def says(terminal, text):
    terminal.until(lambda: any(text in line for line in terminal.screen.lines()))


def is_restored(terminal):
    """The modes are back, and text scrolls through the last line again."""
    terminal.screen.write(b"\r\n" * 99 + b"end")
    return (termios.tcgetattr(terminal.slave) == terminal.first_modes and
            terminal.screen.lines() == [""] * (terminal.screen.rows - 1) + ["end"])


def test_a_shell_beside_the_panel(home):
    with Terminal(home, SHELL) as terminal:
        shows(terminal, "lcd0 16x2", "")
        terminal.type("printf 'café\\n▁▃▅' > /dev/lcd0; seq 100; stty size\r")
        shows(terminal, "café", "▁▃▅")
        says(terminal, "19 100")
        assert terminal.screen.lines()[14:19] == ["98", "99", "100", "19 100", "$"]
        terminal.type("exit 3\r")
        assert terminal.finish() == 3
        assert "▄" in "".join(terminal.screen.lines())
        assert LEGEND not in str(terminal.screen.lines())
        assert is_restored(terminal) and home.is_tidy()


@pytest.mark.parametrize("sequence", [
    "\\033[H\\033[2J", "\\033c", "\\033[r\\033[999H\\n\\n\\n", "\\033[?1049h", "\\033[J",
    "\\033[25;1Hxxxx", "\\033[2;99r\\033[999H\\n\\n", "\\033[!p\\033[99d\\n\\n"])
def test_the_programs_escapes_leave_the_picture_whole(home, sequence):
    with Terminal(home, f"lcdctl simulate -- sh -c 'sleep 0.1; printf \"{sequence}done\"; cat'") \
            as terminal:
        says(terminal, "done")
        shows(terminal, "lcd0 16x2", "")
        assert "done" in str(terminal.screen.lines()[:19])


def test_the_picture_never_splits_the_programs_sequences(home):
    home.put("slow.py", """import os, time
lcd = os.open("/dev/lcd0", os.O_WRONLY)
for byte in "\\x1b[3;5Hé€\\x1b]0;title\\a!\\n".encode():
    os.write(1, bytes([byte]))
    os.write(lcd, b"x")
    time.sleep(0.03)""")
    with Terminal(home, "lcdctl simulate -- python3 slow.py") as terminal:
        assert terminal.finish() == 0 and terminal.screen.lines()[:3] == ["", "", "    é€!"]


def test_the_picture_follows_the_terminals_size(home):
    with Terminal(home, SHELL, 80, 24) as terminal:
        terminal.type("echo '\\f█' > /dev/lcd0\r")
        # The first dots of Braille are the margin's.
        says(terminal, "⢰⣶⣶")
        terminal.resize(30, 9)
        terminal.until(lambda: terminal.screen.lines()[-3:-1] == ["█", ""])
        terminal.resize(120, 40)
        shows(terminal, "█", "")
        terminal.type("stty size\r")
        says(terminal, "29 120")


def test_the_cursor_blinks_and_the_light_has_its_colour(home):
    with Terminal(home, f"{SHELL} board=grove") as terminal:
        terminal.type("lcdctl clear; lcdctl set cursor block; lcdctl set color red\r")
        for cell in "█ █":
            shows(terminal, cell, "")
        red, green, blue = terminal.colours[1]
        assert red > 200 and green < 100 and blue < 100
        terminal.type("lcdctl set backlight 0\r")
        terminal.until(lambda: max(terminal.colours[1]) < 100)


def test_plain_keys_go_to_a_menu_in_the_foreground_and_alt_keys_always(home):
    with Terminal(home, "env PS1='$ ' lcdctl simulate -- bash --norc") as terminal:
        terminal.type("echo got $(lcdctl menu a b c)\r")
        shows(terminal, ">a", " b             ↓")
        terminal.type(DOWN + PAGE_DOWN + UP + "\r")
        says(terminal, "got b")

        terminal.type("echo then $(lcdctl menu a b c) &\r")
        shows(terminal, ">a", " b             ↓")
        terminal.until(lambda: not termios.tcgetattr(terminal.master)[3] & termios.ICANON)
        # This Up is for the shell's history.
        terminal.type(ALT_DOWN + UP)
        terminal.until(lambda: str(terminal.screen.lines()).count("$ echo then") == 2)
        terminal.type(F2)
        says(terminal, "then b")


def test_a_typed_line_keeps_its_enter_and_a_pipe_stays_the_programs(home):
    home.put("script", "lcdctl key --all & shows lcd0; sleep 0.6; echo ready; read -r line\n"
                       "echo \"read $line\"")
    with Terminal(home, "lcdctl simulate -- sh script") as terminal:
        says(terminal, "ready")
        terminal.type("text\r")
        says(terminal, "read text")
    with Terminal(home, "sh -c 'seq 3 | lcdctl simulate -- lcdctl menu > chosen'") as terminal:
        shows(terminal, ">1", " 2             ↓")
        terminal.type(DOWN + "\r")
        assert (terminal.finish(), home.get("chosen")) == (0, "2\n") and is_restored(terminal)


@pytest.mark.parametrize("ending, status", [
    ("\x03", 130), ("\x1c", 131), (signal.SIGTERM, 143), (signal.SIGKILL, -9)])
def test_the_terminal_is_restored_however_it_ends(home, ending, status):
    home.put("script", "ulimit -c 0; stty -echo -icanon; lcdctl print up\n"
                       "printf '\\033[?1049h\\033[?25lready'; exec sleep 600")
    with Terminal(home, "lcdctl simulate -- sh script") as terminal:
        says(terminal, "ready")
        shows(terminal, "up", "")
        terminal.type(ending) if isinstance(ending, str) else terminal.process.send_signal(ending)
        assert terminal.finish() == status
        terminal.until(home.is_tidy)
        terminal.take_output()
        assert "ready" not in str(terminal.screen.lines()) and is_restored(terminal)
        assert terminal.output.rfind("\x1b[?25h") > terminal.output.rfind("\x1b[?25l")


@pytest.mark.parametrize("shell", ["dash", "bash --norc"])
def test_nothing_outlasts_the_terminal_and_no_half_typed_line_is_run(home, shell):
    with Terminal(home, f"lcdctl simulate -- {shell}") as terminal:
        terminal.type("sleep 600 & lcdctl notify --for 600 up\r")
        shows(terminal, "up", "")
        terminal.type("touch half")
        says(terminal, "touch half")
    assert home.is_tidy() and not (home.path / "half").exists()


def test_ctrl_z_stops_it_as_one_job(home):
    with Terminal(home, "env PS1='$ ' bash --norc") as terminal:
        terminal.type("lcdctl simulate -- lcdctl menu a b\r")
        shows(terminal, ">a", " b")
        terminal.type("\x1a")
        says(terminal, "Stopped")
        assert LEGEND not in str(terminal.screen.lines())
        terminal.type("fg; echo status $?\r")
        shows(terminal, ">a", " b")
        terminal.type("\r")
        says(terminal, "status 0")


def test_a_second_simulation_leaves_the_terminal_to_the_first(home):
    home.put("both", """
        lcdctl simulate -- sh -c 'lcdctl print first; until [ -e two ]; do :; done' &
        sleep 0.3; lcdctl simulate -- sh -c 'lcdctl print second; touch two; sleep 0.5'; wait""")
    with Terminal(home, "sh both") as terminal:
        assert terminal.finish() == 0 and is_restored(terminal)


def test_a_dumb_terminal_gets_no_picture(home):
    with Terminal(home, "env TERM=dumb lcdctl simulate -- echo plain") as terminal:
        assert (terminal.finish(), terminal.output) == (0, "plain\r\n")
