# SPDX-License-Identifier: GPL-2.0
"""Pop-ups with names and priorities, lcdctl dismiss and lcdctl windows."""

from contextlib import ExitStack

import pytest

from front import Asking, shows, windows
from harness.other_terminal import other_terminal
from harness.wiring import Backpack

BENEATH = ["beneath", "it all"]


def names(lcd):
    return [window["name"] for window in windows(lcd)]


def volume(options, pause="", after=""):
    return f"""for n in $(seq 41 80); do
        lcdctl notify --for 3 {options} Volume $n {after}
        {pause}
    done; wait"""


@pytest.mark.parametrize("options", ["", "--id volume"])
@pytest.mark.parametrize("wiring", ["16x2", Backpack()], ids=["gpio", "backpack"])
def test_a_volume_knob(attach, front, wiring, options):
    """Only the digits ever change: the last at each step, and the first at 50, 60, 70 and 80."""
    lcd = attach(wiring)
    lcd.show("\n".join(BENEATH))
    lcd.guest.sh(f"lcdctl notify {options} Volume 40")
    lcd.control("zero")
    began = lcd.guest.sleep(0)
    assert lcd.guest.sh(volume(options)) == ""
    state = lcd.state()
    assert (state.text, state.cell_changes) == (["Volume 80", ""], 40 + 4)
    if not lcd.guest.system.name.endswith("debug") and not lcd.guest.halvings:
        assert state.changed_at - began < 40 * 50e6
    assert len(windows(lcd)) == 1 if options else len(windows(lcd)) <= 12
    shows(lcd, *BENEATH)
    assert windows(lcd) == []


@pytest.mark.parametrize("options", ["", "--id volume"])
@pytest.mark.parametrize("pause", ["usleep 50000", ""])
def test_a_volume_knob_whose_script_does_not_wait(lcd, options, pause):
    assert lcd.guest.sh(volume(options, pause, "&")) == ""
    assert lcd.sync().text[0] == "Volume 80" if pause else lcd.read()[0].startswith("Volume")
    assert len(windows(lcd)) == 1 if options else len(windows(lcd)) <= 16


def test_a_burst_spares_what_would_outlast_it(lcd):
    lcd.guest.sh("lcdctl notify --for 60 --id backup Backup failed\n"
                 "lcdctl notify --until-key --id door Door open\n" + volume(""))
    shows(lcd, "Door open")
    assert names(lcd) == ["door", "backup"]


def test_when_no_window_is_free(lcd):
    guest = lcd.guest
    with ExitStack() as files:
        for _ in range(13):
            guest.write(files.enter_context(guest.open(lcd.node)), "\x1b[=2;16w*")
        guest.sh("lcdctl notify --id stays --until-key Stays\n"
                 "lcdctl notify --id high --priority 5 --for 20 High\n"
                 "lcdctl notify --id low --for 60 Low\n"
                 "lcdctl notify --id next --until-key Next\n"
                 "lcdctl notify --id next --until-key Again")
        assert [name for name in names(lcd) if name] == ["high", "next", "stays"]
        assert guest.run("lcdctl notify Trifle") == (
            1, "lcdctl: /dev/lcd0: all 16 windows are in use\n")


def test_an_alert_is_not_hidden_by_a_later_trifle(lcd):
    lcd.guest.sh("lcdctl notify --priority 5 --for 2 Disk full; lcdctl notify --for 4 Trifle")
    with lcd.guest.open(lcd.node) as fd:
        lcd.guest.write(fd, "\x1b[=2;1wA window")
        assert lcd.sync().text == ["Disk full", ""]
        shows(lcd, "Trifle", "A window")


def test_the_order_outlasts_a_rebind(lcd):
    lcd.guest.sh("for n in 1 2 3 4 5; do lcdctl notify --for 60 --id $n $n; usleep 70000; done\n"
                 "lcdctl notify --until-key --id key Key")
    lcd.unbind()
    lcd.guest.sleep(130)
    lcd.bind()
    lcd.guest.sh("lcdctl notify --for 60 --id 2 New")
    lcd.guest.sleep(1000)
    assert (names(lcd), lcd.read()[0]) == (["2", "key", "5", "4", "3", "1"], "New")
    lcd.guest.sh("lcdctl dismiss 2")
    lcd.tap("up")
    assert lcd.read()[0] == "5"


@pytest.mark.parametrize("keys", ["knob", "plate"])
def test_until_key_stays(front, keys):
    lcd = front(keys)
    lcd.guest.sh("lcdctl notify --until-key Door open")
    lcd.guest.sleep(20000)
    assert lcd.state().text == ["Door open", ""]
    lcd.turn(1) if keys == "knob" else lcd.tap("left")
    shows(lcd, "lcd0 16x2", within_ms=100)


def test_until_key_goes_round_a_long_text_and_keeps_to_a_time(lcd):
    lcd.guest.sh("lcdctl notify --until-key --row 2 Washing machine finished")
    for row in "Washing machine", "finished", "Washing machine":
        shows(lcd, "beneath", row)
    lcd.tap("enter")
    assert lcd.guest.run("lcdctl notify --until-key --for 1 --wait Brief") == (0, "")
    assert lcd.state().text == BENEATH


@pytest.mark.parametrize("panel, arguments, rows", [
    ("16x2", "--bar 50 Volume", ["Volume", "████████"]), ("16x2", "--bar 25%", ["", "████"]),
    ("16x2", "--row 2 --bar 100 Vol", ["1", "Vol ████████████"]),
    ("16x1", "--bar 50 Vol", ["Vol ██████"]),
    ("20x4", "--row 2 --center --bar 10 Vol", ["1", "        Vol", "██", "4"])])
def test_a_bar(front, panel, arguments, rows):
    lcd = front("knob", panel)
    lcd.write("\n".join("1234"[:len(rows)]))
    lcd.guest.sh(f"lcdctl notify {arguments}")
    assert lcd.read() == rows


def test_dismiss(lcd):
    guest = lcd.guest
    menu = Asking(lcd, "menu a b")
    waiting = Asking(lcd, "notify --wait --for 60 --id first First")
    guest.sh("lcdctl notify --for 60 Nameless; lcdctl notify --until-key --id second Second")
    assert guest.run("lcdctl dismiss first unknown ''") == (0, "")
    assert (waiting.answer(), names(lcd)) == ((0, ""), ["second", "", ""])
    guest.sh("lcdctl dismiss --all")
    assert lcd.state().text == [">a", " b"]
    guest.sleep(100)
    assert guest.sh("ps -o pid,stat,comm | awk '/lcdctl/ && !/Z/ { print $1 }'") == f"{menu.pid}\n"


def test_another_user_can_replace_and_dismiss(lcd):
    guest = lcd.guest
    guest.sh("echo user:x:1000:1000::/:/bin/sh >/etc/passwd; chmod 666 /dev/lcd0\n"
             "lcdctl notify --for 60 --id a Root; lcdctl notify --for 60 --id b Root\n"
             "su user -c '/usr/local/bin/lcdctl notify --for 60 --id a User\n"
             "            /usr/local/bin/lcdctl dismiss b'; rm /etc/passwd")
    assert (names(lcd), lcd.state().text) == (["a"], ["User", ""])


def test_windows(lcd):
    guest = lcd.guest
    assert (guest.sh("lcdctl windows"), windows(lcd)) == ("", [])
    shell = guest.spawn(r"exec 3>/dev/lcd0; printf '\033[=2;3;1;4wraw' >&3; exec sleep 60")
    shows(lcd, "beneath", "itraw")
    key = Asking(lcd, "key")
    guest.sh(r"""lcdctl notify --for 60 --row 1 --priority 7 --id "$(printf 'a"\\\033é')" Hi""")
    pop_up, *others = windows(lcd)
    assert "notify" in guest.get(f"/proc/{pop_up['pid']}/cmdline")
    assert [list(window.values()) for window in (pop_up, *others)] == [
        ["lcdctl", pop_up["pid"], 1, 1, 1, 16, 7, "pop-up", 'a"\\?é'],
        ["lcdctl", key.pid, 1, 1, 2, 16, 0, "invisible", ""],
        ["sleep", shell, 2, 3, 1, 4, 0, "window", ""]]
    assert list(pop_up) == "program pid row col rows cols priority kind name".split()
    assert [line.split() for line in guest.sh("lcdctl windows").splitlines()] == [
        [str(value) for value in window.values() if value != ""] for window in (pop_up, *others)]
    with other_terminal(guest) as (master, path):
        guest.sh(f"lcdctl windows >{path}")
        assert guest.read(master, 999).split()[:9] == [name.upper().encode() for name in pop_up]
    guest.call("kill", shell, 9)
    guest.wait(shell)


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("command, cause", [
    ("notify --bar 101 V", "--bar takes 0 to 100"), ("notify --priority 10 V", "0 to 9"),
    (f"notify --id {'n' * 64} V", "1 to 63 bytes"), ("notify --id '' V", "1 to 63 bytes"),
    ("notify", "usage"), ("notify --keys event0 V", "--until-key"), ("dismiss", "names or --all"),
    ("dismiss --all a", "names or --all")])
def test_bad_input(lcd, command, cause):
    status, said = lcd.guest.run(f"lcdctl {command}")
    assert (status, cause in said, lcd.sync().text) == (2, True, BENEATH), said
