# SPDX-License-Identifier: GPL-2.0
"""Fields, lcdctl spark, print --scroll, and drawing inside lcdctl run."""

from itertools import groupby

import pytest

from front import Asking, shows, windows

pytestmark = pytest.mark.nothing_to_sanitise

UPPER, LOWER = "ABCDEFGHIJKLMNOP", "abcdefghijklmnop"
TITLE = "0123456789"


@pytest.fixture
def lcd(front):
    display = front()
    display.show(UPPER + LOWER)
    return display


def frames(lcd, ms, row=1):
    """What a row shows in turn, with the tens of milliseconds for which it stays."""
    seen = []
    for _ in range(ms // 10):
        seen.append(lcd.read()[row])
        lcd.guest.sleep(10)
    return [(text, len(list(run))) for text, run in groupby(seen)]


@pytest.mark.parametrize("overflow", ["wrap", "clip", "marquee"])
@pytest.mark.parametrize("command, rows", [
    ("print --row 2 --col 12 4:28", [UPPER, "abcdefghijk4:28"]),
    ("print --row 2 --col 3 --cols 4 x", [UPPER, "abx   ghijklmnop"]),
    ("print --cols 4 too long for it", ["too EFGHIJKLMNOP", LOWER]),
    ("print --col 13 --cols 99 too long", ["ABCDEFGHIJKLtoo", LOWER]),
    ("print --row 2 --col 16 xyz", [UPPER, "abcdefghijklmnox"]),
    ("print --col 3 --cols 6 --right é", ["AB     éIJKLMNOP", LOWER]),
    ("print --col 3 --cols 6 --center xy", ["AB  xy  IJKLMNOP", LOWER]),
    ("print --col 3 --cols 5 --wrap one two", ["ABone  HIJKLMNOP", "abtwo  hijklmnop"]),
    ("print --col 3 --cols 2 '1\n2\n3'", ["AB2 EFGHIJKLMNOP", "ab3 efghijklmnop"]),
    ("print --rows 1 '1\n2'", ["2", LOWER]),
    ("print --col 3 --cols 2 ''", ["AB  " + UPPER[4:], LOWER]),
    ("print --col 3 --cols 5 '\x1b[2Kx'", ["AB?[2KxHIJKLMNOP", LOWER]),
    ("bar --row 2 --col 5 --cols 8 50 CPU", [UPPER, "abcdCPU ██  mnop"]),
    ("big --col 3 --cols 5 7", ["AB⠛⠛█  HIJKLMNOP", "ab  █  hijklmnop"]),
    ("spark --row 2 --col 3 --cols 4 --min 0 --max 8 8 8 1 2 3 4", [UPPER, "ab▁▂▃▄ghijklmnop"]),
    ("clear --row 2 --col 2 --cols 3", [UPPER, "a   efghijklmnop"])])
def test_a_field_leaves_the_rest_alone(lcd, overflow, command, rows):
    lcd.set("overflow", overflow)
    assert (lcd.guest.sh(f"lcdctl {command}"), lcd.read()) == ("", rows)


@pytest.mark.parametrize("command, row", [
    ("lcdctl spark --min 0 --max 8 1 2 3 4 5 6 7 8", "▁▂▃▄▅▆▇█"),
    ("lcdctl spark --min 0 --max 0.8 .1 .2 .3 .4 .5 .6 .7 0,8", "▁▂▃▄▅▆▇█"),
    ("lcdctl spark --min 0 --max 100 -5 0 12.5 13 50% 100 250", "▁▁▁▂▄██"),
    ("lcdctl spark 20.0 20.4 20.8", "▁▄█"), ("lcdctl spark '-4 0\n4'", "▁▄█"),
    ("lcdctl spark 5 5 5", "▁▁▁"), ("lcdctl spark --min 0 5 10", "▄█"),
    ("lcdctl spark --cols 3 1000 0 4 8", "▁▄█DEFGHIJKLMNOP"),
    ("seq 1000 | lcdctl spark -", "▁▁▂▂▃▃▄▄▅▅▆▆▇▇██"),
    ("printf '\\357\\273\\2770\\r\\n\\r\\n 8 \\r\\n' | lcdctl spark -", "▁█")])
def test_spark(lcd, command, row):
    assert (lcd.guest.sh(command), lcd.read()) == ("", [row, LOWER])


def test_spark_draws_each_number_as_it_comes_and_skips_a_bad_one(lcd):
    pid = lcd.guest.spawn("(echo 0; echo 8; sleep 1; echo n/a; echo 4) |"
                          "lcdctl spark - 2>/tmp/said")
    shows(lcd, "▁█")
    assert (lcd.guest.wait(pid), lcd.read()[0]) == (1, "▁█▄")
    assert lcd.guest.get("/tmp/said") == "lcdctl: line 3: spark takes numbers, not 'n/a'\n"


@pytest.mark.parametrize("command, cause", [
    ("print --col 17 x", "has no column 17"), ("print --cols 0 x", "--cols takes 1 to"),
    ("big --cols 5 123", "needs 9 columns, and the field has 5"),
    ("bar --cols 4 50 CPU", "leaves no room"), ("spark 1 two", "not 'two'"), ("spark inf", "'inf'"),
    ("spark --min 9 --max 1 5", "--min 9 is above --max 1"), ("spark ''", "no numbers"),
    ("print --scroll=5 x", "--scroll takes 10 to 60000"), ("print --scroll --wrap x", "usage")])
def test_bad_input(lcd, command, cause):
    status, said = lcd.guest.run(f"lcdctl {command}")
    assert (status, cause in said, lcd.read()) == (2, True, [UPPER, LOWER]), said


def test_a_text_goes_round_from_its_start_at_its_own_pace(lcd):
    lcd.guest.sh(f"lcdctl print --row 1 --scroll=1000 {TITLE * 2}\n"
                 f"lcdctl print --row 2 --col 3 --cols 4 --scroll=100 {TITLE} | cat")
    seen = frames(lcd, 2000)
    ring = f"{TITLE}   " * 2
    assert [text for text, _ in seen[:15]] == [f"ab{ring[at:at + 4]}ghijklmnop" for at in range(15)]
    assert all(8 <= tens <= 11 for _, tens in seen[1:13])
    shows(lcd, "1234567890123456", within_ms=1200)


def test_a_text_that_fits_stands_still(lcd):
    lcd.guest.sh("lcdctl print --row 2 --scroll --right Short")
    assert (lcd.read(), windows(lcd)) == ([UPPER, "           Short"], [])


def test_right_to_left_text_starts_at_its_right_end(lcd):
    lcd.guest.sh("lcdctl print --row 2 --cols 3 --scroll=100 אבגדה")
    assert [text[:3] for text, _ in frames(lcd, 600)][:3] == ["גבא", "דגב", "הדג"]


@pytest.mark.parametrize("command, row", [
    ("lcdctl print --row 2 --col 3 --cols 4 0123", "ab0123ghijklmnop"), ("lcdctl clear", ""),
    ("lcdctl bar --row 2 0 CPU", "CPU"), ("lcdctl print --row 2 --col 6 x", "ab012x"),
    (r"printf '\033[2;4Hx' >/dev/lcd0; usleep 250000", "ab0x23ghijklmnop")])
def test_it_stops_when_it_is_replaced(lcd, command, row):
    lcd.guest.sh(f"lcdctl print --row 2 --col 3 --cols 4 --scroll=50 {TITLE}; usleep 300000")
    lcd.guest.sh(command)
    assert [text for text, _ in frames(lcd, 500)] == [row]
    assert not lcd.guest.sh("ps -o stat,comm | grep lcdctl | grep -v Z; :")


def test_it_goes_on_beside_other_text_and_beneath_a_menu(lcd):
    lcd.guest.sh(f"lcdctl print --row 2 --cols 4 --scroll=50 {TITLE}\n"
                 "lcdctl print --row 2 --col 5 x")
    lcd.write("\x1b[Ha")
    lcd.guest.sleep(500)
    lcd.write("b")
    assert (lcd.read()[0], len(frames(lcd, 500)) > 5) == ("ab" + UPPER[2:], True)
    menu = Asking(lcd, "menu one two")
    lcd.guest.sh(f"lcdctl print --row 2 --scroll=50 {TITLE * 2}")
    assert [text for text, _ in frames(lcd, 500)] == [" two"]
    lcd.tap("enter")
    assert (menu.answer(), len(windows(lcd)), len(frames(lcd, 500)) > 5) == ((0, "one\n"), 1, True)


def test_each_line_of_a_stream_starts_anew(lcd):
    lcd.guest.spawn(f"(echo {TITLE}; sleep 1; echo {TITLE[::-1]}; sleep 1; echo ok; sleep 1) |"
                    "lcdctl print --row 2 --cols 4 --scroll=100")
    seen = [text[:4] for text, _ in frames(lcd, 2900)]
    assert seen[1:3] == ["0123", "1234"] and seen[-1] == "ok  "
    assert seen[seen.index("9876"):][:2] == ["9876", "8765"]


def test_with_wait_a_kill_leaves_its_start(lcd):
    scroller = Asking(lcd, f"print --row 2 --cols 4 --scroll=50 --wait {TITLE}")
    shows(lcd, UPPER, "4567efghijklmnop")
    scroller.kill()
    assert lcd.read() == [UPPER, "0123efghijklmnop"]


def test_it_ends_with_its_display(lcd):
    scroller = Asking(lcd, f"print --scroll --wait {TITLE * 2}")
    shows(lcd, "1234567890123456")
    lcd.unbind()
    assert scroller.answer() == (0, "")


@pytest.mark.parametrize("commands, rows", [
    ("lcdctl print Hello world", ["ABCDHello woMNOP", "abcdrld     mnop"]),
    ("echo one; lcdctl print --row 2 --right two >/dev/null",
     ["ABCDone     MNOP", "abcd     twomnop"]),
    ("lcdctl bar --row 2 --col 5 50", ["ABCD        MNOP", "abcd    ██  mnop"]),
    ("lcdctl big 7", ["ABCD⠛⠛█     MNOP", "abcd  █     mnop"]),
    ("echo 0 8 | lcdctl -d 0 spark -", ["ABCD▁█      MNOP", "abcd        mnop"]),
    ("echo text; lcdctl clear", ["ABCD        MNOP", "abcd        mnop"])])
def test_inside_run_they_draw_in_its_window(lcd, commands, rows):
    """The glass has the picture by the time that the command returns."""
    guest = lcd.guest
    guest.sh(f"lcdctl run --col 5 --cols 8 -- sh -c '{commands}; cat /dev/lcd0 >/tmp/seen'")
    assert (guest.get("/tmp/seen").splitlines(), lcd.read()) == (rows, [UPPER, LOWER])


def test_inside_run_the_size_and_the_display_are_the_windows(lcd, front):
    other = front()
    assert lcd.guest.run("lcdctl run --row 2 -- sh -c 'lcdctl print --row 2 x 2>/tmp/said'")[0] == 2
    assert lcd.guest.get("/tmp/said") == "lcdctl: the window has no row 2\n"
    Asking(other, "-d 1 run -- sh -c 'lcdctl print own; lcdctl -d 0 print first; sleep 60'")
    shows(lcd, "first", "")
    other.unbind()
    other.bind()
    shows(other, "own", "")


def test_inside_run_a_text_goes_round_in_the_window(lcd):
    run = Asking(lcd, f"run --row 2 --col 5 --cols 6 -- sh -c 'lcdctl print --col 3 --scroll=100 "
                      f"{TITLE}; sleep 2; lcdctl print --col 3 --scroll=100 {TITLE[::-1]}\n"
                      "sleep 60'")
    shows(lcd, UPPER, "abcd  3456klmnop")
    shows(lcd, UPPER, "abcd  6543klmnop")
    assert [window["kind"] for window in windows(lcd)] == ["scroll", "window"]
    run.kill()
    shows(lcd, UPPER, LOWER, within_ms=300)


def test_a_program_that_outlives_run_does_not_draw_on_the_base_screen(lcd):
    lcd.guest.sh("""lcdctl run -- sh -c 'trap "" HUP; (sleep 1; lcdctl print late 2>/tmp/said) &'
                    sleep 2""")
    assert lcd.read() == [UPPER, LOWER]
    assert "the window of lcdctl run" in lcd.guest.get("/tmp/said")
