# SPDX-License-Identifier: GPL-2.0
"""/dev/lcdN against libvterm, tput and curses."""

import random
import string

import pytest

from harness.vterm import Screen


def reference(stream, columns, rows):
    """libvterm's rows, and its cursor as sysfs has it."""
    screen = Screen(columns, rows)
    screen.write(stream.encode())
    row, column = screen.cursor
    return screen.lines(), f"{row + 1} {column + 1}"


def piece(dice, columns, rows):
    """A piece of a stream for us, and what means the same to libvterm."""
    def number(limit):
        return dice.choice(["", "0", "1", "2", str(dice.randint(1, limit)), str(limit + 3)])

    word = "".join(dice.choices(string.ascii_letters + "  .", k=dice.choice([1, 2, 5, columns])))
    same = dice.choice([
        word, word, word, word, dice.choice("\b\t\r"),
        f"\x1b[{number(rows)}{dice.choice('ABEFdMST')}", f"\x1b[{number(rows) or 1}L",
        f"\x1b[{number(columns)}{dice.choice('CDG@PX')}",
        f"\x1b[{number(rows)};{number(columns)}{dice.choice('Hf')}",
        f"\x1b[{dice.choice(['J', '0J', '1J', 'K', '1K', '2K'])}",
        f"\x1b{dice.choice('DEM')}", "\x1b7", "\x1b8", "\x1b[?7l", "\x1b[?7h",
        dice.choice(["\x1b[1;31m", "\x1b]0;title\a", "\x1b]2;title\x1b\\", "\x1b(B", "\x1b[?25h",
                     "\x1bPq\x1b\\", "\x1b[?12l", "\x1b[38:5:1m"]),
    ])
    # The listed differences: LF returns the carriage and scrolls with the text after it,
    # and a clear homes.
    return dice.choice([(same, same)] * 20 + [
        (f"\n{word}", f"\r\n{word}"), (f"\n\n{word}", f"\r\n\n{word}"),
        (dice.choice(["\f", "\x1b[2J"]), "\x1b[2J\x1b[H")])


@pytest.mark.parametrize("panel", ["16x1", "16x2", "20x4", "40x4"])
def test_same_screen_as_libvterm(attach, panel):
    lcd = attach(panel)
    size = lcd.wiring.glass.columns, lcd.wiring.glass.rows
    dice = random.Random(panel)
    for _ in range(300):
        pieces = [piece(dice, *size) for _ in range(dice.randint(1, 25))]
        ours, theirs = ("\x1b7" + "".join(side) for side in zip(*pieces))
        assert (lcd.show("\x1bc" + ours).text, lcd.get("position")) == \
            reference(theirs, *size), repr(ours)


@pytest.mark.parametrize("script, rows", [
    ("tput cup 1 3; printf x; tput home; printf y", ["y", "   x"]),
    ("printf ab; tput cud1; printf c; tput cuu1; tput cub 3; printf d", ["db", "  c"]),
    ("printf 'a\\nb'; tput home; tput il1", ["", "a"]),
    ("printf 'a\\nb'; tput ind; tput cr; printf c", ["b", "c"]),
    ("printf abcdef; tput hpa 1; tput dch 2; tput ich 1; tput cuf 2; tput el", ["a d", ""]),
    ("printf abc; tput clear; printf $(tput cols)x$(tput lines)", ["16x2", ""]),
])
def test_tput(lcd, script, rows):
    lcd.guest.sh(f"export TERM=lcdterm; ({script}) >/dev/lcd0")
    assert lcd.sync().text == rows


def expect_soon(lcd, rows):
    """Each redraw is a clear and then the text, and a reading can fall between the two."""
    expected = rows, [len(row) for row in rows]
    lcd.guest.sleep(400)
    for _ in range(50):
        if (seen := (lcd.read(), [len(row) for row in lcd.sync().text])) == expected:
            break
        lcd.guest.sleep(30)
    assert seen == expected


@pytest.mark.parametrize("panel, term, node", [
    ("16x2", "lcdterm", "lcd0"), ("20x4", "lcdterm-20x4", "lcd0"), ("20x4", "lcdterm", "ttyLCD0")])
def test_a_curses_program(attach, panel, term, node):
    """procps's watch, which draws through ncurses."""
    lcd = attach(panel)
    guest, glass, dice = lcd.guest, lcd.wiring.glass, random.Random(panel)
    rows = [""] * glass.rows
    guest.put("/tmp/page", "", create=True)
    pid = guest.spawn(f"TERM={term} exec /bin/watch -t -n 0.1 cat /tmp/page "
                      f"</dev/null >/dev/{node} 2>&1")
    for _ in range(40):
        row, at = dice.randrange(glass.rows), dice.randrange(glass.columns)
        word = "".join(dice.choices("abcdefg é°", k=dice.randint(1, glass.columns)))
        if dice.random() < 0.3:
            rows = rows[1:] + [word]
        else:
            rows[row] = rows[row][:at] + word[:3] + rows[row][at + dice.randrange(6):]
        rows = [text[:glass.columns - 1].rstrip() for text in rows]
        guest.put("/tmp/page", "\n".join(rows), create=True)
        expect_soon(lcd, rows)
    guest.call("kill", pid, 15)
    guest.wait(pid)
