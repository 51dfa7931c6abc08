# SPDX-License-Identifier: GPL-2.0
"""Each recipe of the manual, as it stands there, in the booted system."""

import shlex

import pytest

from following import commands, glass, wait_for
from harness.build import TOP
from harness.manual import scripts

PAGE = "Documentation/recipes.md"
UNITS = "lcdterm-status lcdterm-pages lcdterm-serve lcdproc lcd4linux"
BELL = bytes([4, 14, 14, 14, 31, 0, 4, 0])
SLOW_UNIT = """[Unit]
DefaultDependencies=no
[Service]
Type=oneshot
ExecStart=sleep infinity
[Install]
WantedBy=multi-user.target"""
# systemd runs this when every other process has ended.
SHUTDOWN_HOOK = "/usr/lib/systemd/system-shutdown/look"
LAST_LOOK = '#!/bin/sh\necho "<0>The panel says $(head -n 1 /dev/lcd0)" >/dev/kmsg'
BIG_DIGITS = r"\A.*█.*\n.*█.*\n +\n +\n"


@pytest.fixture
def from_packages(installed):
    return "apt" in installed[2]


@pytest.fixture
def follow(pc, from_packages):
    """follow(heading) runs a recipe as the user pi; in the background if it never ends."""
    def run(heading, block=0, background=False, page=PAGE):
        script = scripts(page, heading)[block]
        if from_packages:
            script = script.replace("/usr/local/share", "/usr/share")
        command = f"DEBIAN_FRONTEND=noninteractive bash -ec {shlex.quote(script)}"
        pc.sh(f"setsid env {command} >/dev/null 2>&1 &" if background else command, "pi")

    pc.sh(r"printf '\033cbeneath' > /dev/lcd0")
    yield run
    # Each "disable" reloads systemd, which is slow under emulation.
    pc.run(f"""
        pkill -9 -u pi
        for unit in {UNITS}; do
            systemctl -q is-enabled $unit && systemctl disable $unit
        done
        systemctl stop {UNITS}
    """)
    assert not glass(pc).breaches


def test_the_readme_quotes_them():
    assert set(commands("README.md", "Share it")) <= {
        line.strip() for line in (TOP / PAGE).read_text().splitlines()}


def test_the_address_at_boot(pc, follow):
    pc.sh("echo kitchen > /etc/hostname")
    follow("The address at boot")
    pc.reboot()
    assert "192.0.2" not in wait_for(pc, r"\Akitchen +\n")
    pc.sh("ip link add eth0 type dummy; ip address add 192.0.2.7/24 dev eth0; ip link set eth0 up")
    wait_for(pc, r"\Akitchen +\n192\.0\.2\.7 +\n")
    assert glass(pc).text[:2] == ["kitchen", "192.0.2.7"]
    pc.sh("echo a line > /dev/ttyLCD0; ip link del eth0; sleep 3")
    assert glass(pc).text == ["a line", "", "", ""]


def test_the_state_of_the_system(pc, follow, from_packages):
    """Reboots are slow, so they are checked after only one way of installing."""
    follow("The address at boot")
    pc.sh("timeout 60 sh -c 'until systemctl -q is-active lcdterm-system; do sleep 1; done'")
    if from_packages:
        return

    # A job that is part of the boot and never ends keeps the system starting.
    pc.sh(f"echo {shlex.quote(SLOW_UNIT)} >/etc/systemd/system/slow.service; systemctl enable slow")
    pc.reboot()
    wait_for(pc, r"\AStarting +\n")
    pc.sh("systemctl kill slow")
    wait_for(pc, r"\AFailed: slow\.service *\n")
    pc.sh("systemctl -q disable slow; rm /etc/systemd/system/slow.service; systemctl reset-failed")
    host = rf"\A{pc.sh('uname -n').strip()} +\n"

    pc.sh(f"echo {shlex.quote(LAST_LOOK)} | install -D /dev/stdin {SHUTDOWN_HOOK}")
    for command, text in ("reboot", "Restarting"), ("poweroff", "Shutting down"):
        wait_for(pc, host)
        pc.sh("until systemctl -q is-active lcdterm-system; do sleep 1; done; sleep 3")
        assert f"The panel says {text} " in pc.reboot(command)
    pc.sh(f"rm {SHUTDOWN_HOOK}")


def test_pages(pc, follow):
    follow("Pages", page="Documentation/panel.md")
    pc.sh("sleep 3")
    assert glass(pc).text[0] == "beneath"
    pc.sh("lcdctl clear", "pi")
    wait_for(pc, r"\ABack at five +\n")
    wait_for(pc, r"\A\d\d:\d\d +\n")
    pc.sh("rm -r /etc/lcdterm")


def test_a_log(pc, follow):
    follow("A log", background=True)
    for number in range(3):
        pc.sh(f"logger cron {number}; logger ssh {number}")
        assert "cron" not in wait_for(pc, f"ssh {number}")
    # This program makes the tty raw, and hangs it up as it exits.
    pc.sh(r"setsid -wc printf '\033%%@' <>/dev/ttyLCD0 >&0; logger ssh café")
    wait_for(pc, "ssh café")


def test_a_clock_with_a_pop_up(pc, follow):
    follow("A clock with a pop-up", background=True)
    wait_for(pc, r"\AWashing machine +\nfinished +\n")
    wait_for(pc, BIG_DIGITS)


def test_two_programs_with_a_row_each(pc, follow):
    follow("Two programs with a row each", background=True)
    first = wait_for(pc, r"\A\d\d:\d\d:\d\d +\n(\d+\.\d\d +){3}\n +\n +\n")
    wait_for(pc, rf"\A(?!{first[:8]})\d\d:\d\d:\d\d +\n(\d+\.\d\d +){{3}}\n")
    pc.sh("pkill -9 -u pi")
    wait_for(pc, r"\Abeneath +\n +\n")


def test_curses(pc, follow):
    follow("Curses", background=True)
    wait_for(pc, r"\Atop - \d\d:\d\d:\d\d")
    pc.sh("pkill -x top")
    wait_for(pc, r"\Abeneath +\n")
    follow("Curses", block=1)
    assert "Backup done" in glass(pc).text[1]


def check_it_comes_back(pc, client, screen):
    """After a reboot, and with a display that appears only once the client has given up."""
    pc.reboot()
    wait_for(pc, screen)

    pc.sh(f"systemctl stop {client} lcdterm-serve && modprobe -r lcdterm")
    pc.run(f"systemctl start --no-block lcdterm-serve; systemctl start {client}")
    pc.sh(f"until systemctl is-failed {client}; do sleep 1; done; modprobe lcdterm")
    wait_for(pc, screen)


# Both ways of installing give the same unit, and a reboot is slow. So each client's recipe runs
# after both, and its recovery is checked after one.
def test_lcdproc(pc, follow, from_packages):
    no_clients = r"LCDproc Server.*\nClients: 0"
    follow("LCDproc")
    wait_for(pc, "Totl")
    if from_packages:
        check_it_comes_back(pc, "lcdproc", no_clients)
    pc.sh("systemctl restart lcdterm-serve")
    wait_for(pc, no_clients)


def test_lcd4linux(pc, follow, from_packages):
    layout = r"\nMem █.*\nLoad +\d+\.\d\d +\nUp 0d "
    follow("lcd4linux")
    wait_for(pc, layout)
    if not from_packages:
        check_it_comes_back(pc, "lcd4linux", layout)


DEGREES, LONG_ROW = "21\xdfC", "abcdefghijklmnopqrstuvwxyz"
MARK, WRITE_LONG_ROW = 'put("x")', f'put("{LONG_ROW}")'
# Each call, what to run after it to make its effect show, and what RPLCD 1.4.0 with charmap A00
# then leaves on a simulated 20x4.
EFFECTS = [
    ("lcd = CharLCD(…)", WRITE_LONG_ROW, lambda state: (state.text, state.cursors, state.light) ==
     ([LONG_ROW[:20], LONG_ROW[20:], "", ""], [], 100)),
    ("lcd.clear()", "", lambda state: state.text == [""] * 4),
    ('lcd.write_string("21°C")', "", lambda state: state.text[0] == DEGREES),
    ("lcd.cr()", MARK, lambda state: state.text[0] == "x1\xdfC"),
    ("lcd.lf()", MARK, lambda state: state.text == [DEGREES, "x", "", ""]),
    ("lcd.crlf()", MARK, lambda state: state.text == [DEGREES, "", "x", ""]),
    ('lcd.write_string("\\0")', "", lambda state: state.cells[2][0] == BELL),
    ("lcd.write(0xf4)", "", lambda state: state.cells[1][4] == 0xf4),
    ("lcd.home()", MARK, lambda state: state.text[0] == "x1\xdfC"),
    ('lcd.cursor_mode = "line"', "", lambda state: state.cursors == [(0, 0, "underline")]),
    ('lcd.cursor_mode = "blink"', "", lambda state: state.cursors == [(0, 0, "block")]),
    ('lcd.cursor_mode = "hide"', "", lambda state: not state.cursors),
    ("lcd.shift_display(2)", "", lambda state: state.text[0] == f"  {DEGREES}"),
    ("lcd.shift_display(-2)", "", lambda state: state.text[0] == DEGREES),
    # RPLCD also runs on into row 3, which the recipe lists as a difference.
    ("lcd.auto_linebreaks = False", WRITE_LONG_ROW,
     lambda state: state.text[:2] == [LONG_ROW[:20], "    \xf4"]),
    ("lcd.auto_linebreaks = True", WRITE_LONG_ROW,
     lambda state: state.text[:2] == [LONG_ROW[:20], LONG_ROW[20:]]),
    ("lcd.display_enabled = False", "", lambda state: state.text == [""] * 4),
    ("lcd.display_enabled = True", "", lambda state: state.text[0] == DEGREES),
    ("lcd.backlight_enabled = False", "", lambda state: state.light == 0),
    ("lcd.backlight_enabled = True", "", lambda state: state.light == 100),
    ("lcd.close()", "", lambda state: (state.text[0], state.light) == (DEGREES, 100)),
]
# A shift, a cursor, no wrapping, and the display and the light off.
LEFT_BEHIND = r"printf 'old\033[LR\033[LC\033[?7l\033[Ld\033[L-' > /dev/lcd0"


def test_moving_from_rplcd(pc, follow):
    script, = scripts(PAGE, "Moving from RPLCD")
    pc.sh(LEFT_BEHIND)
    for call, then, effect in EFFECTS:
        so_far = script[:script.index(f"# {call}\n")]
        pc.sh("python3 -c " + shlex.quote(f"{so_far}\n{then}"), "pi")
        assert effect(glass(pc)), call
