# SPDX-License-Identifier: GPL-2.0
"""lcdctl run as a job of the user's shell: keys that signal, stopping, and hanging up."""

import re
import signal
import termios
from contextlib import ExitStack

import pytest

from harness.other_terminal import other_terminal
from patience import eventually

pytestmark = pytest.mark.nothing_to_sanitise

CTRL_C, CTRL_Z, CTRL_BACKSLASH = "\x03", "\x1a", "\x1c"
SLEEPER = "lcdctl run -- sleep 987"


class User:
    """Someone who sits at bash, on a terminal."""

    def __init__(self, lcd, master, hang_up):
        self.lcd, self.guest, self.master, self.hang_up = lcd, lcd.guest, master, hang_up

    def type(self, keys):
        self.guest.write(self.master, keys)
        self.guest.sleep(1000)

    def modes(self):
        return self.guest.call("ioctl", self.master, termios.TCGETS, b"", out=36).data

    def ask(self, words):
        """What the shell makes of these words, which shows that it has the terminal."""
        self.guest.put("/tmp/answer", "", create=True)
        self.type(f"echo {words} >/tmp/answer\r")
        return self.guest.get("/tmp/answer").strip()


def states(guest):
    """Of the oldest lcdctl and of sleep, whichever are there: S for sleeping, T for stopped."""
    rows = re.findall(r"(?m)^(lcdctl|sleep) +([A-Y])", guest.sh("ps -o comm,stat"))
    found = dict(reversed(rows))
    return found.get("lcdctl", "") + found.get("sleep", "")


def expect_states(lcd, expected):
    eventually(lcd, lambda: states(lcd.guest), expected)


@pytest.fixture
def user(lcd):
    guest = lcd.guest
    with ExitStack() as terminal:
        master, path = terminal.enter_context(other_terminal(guest))
        pid = guest.spawn(f"PS1='$ ' exec setsid -c bash --norc --noediting -i <>{path} >&0 2>&0")
        guest.sleep(1000)
        yield User(lcd, master, terminal.close)
    guest.wait(pid)
    expect_states(lcd, "")


@pytest.mark.parametrize("shell", ["sh", "bash --norc"])
def test_a_shell_on_the_panel(lcd, user, shell):
    user.type(f"lcdctl run -- {shell}\r")
    user.type("sleep 60\r")
    expect_states(lcd, "SS")
    user.guest.write(user.master, CTRL_C)
    eventually(lcd, lambda: (lcd.sync().text[1], lcd.state().cursors),
               ("$", [(1, 2, "underline")]), 500)
    assert states(lcd.guest) == "S"


def test_ctrl_z_in_a_shell_on_the_panel_stops_only_its_job(lcd, user):
    user.type("lcdctl run -- sh\r")
    for keys, expected in [("sleep 60\r", "SS"), (CTRL_Z, "ST"), ("fg\r", "SS"),
                           (CTRL_BACKSLASH, "S"), ("exit 7\r", "")]:
        user.type(keys)
        expect_states(lcd, expected)
    assert user.ask("$?") == "7"


@pytest.mark.parametrize("command", [SLEEPER, f"{SLEEPER} </dev/null", f"true | {SLEEPER}",
                                     f"sh -c '{SLEEPER}; true'"])
def test_ctrl_z_stops_both(lcd, user, command):
    before = user.modes()
    user.type(f"{command}\r")
    for resume in "fg\r", "bg\rfg\r":
        user.type(CTRL_Z)
        expect_states(lcd, "TT")
        assert (user.modes(), user.ask("mine")) == (before, "mine")
        user.type(resume)
        expect_states(lcd, "SS")
    user.type(CTRL_C)
    expect_states(lcd, "")
    assert user.modes() == before


def test_it_goes_on_in_the_background(lcd, user):
    user.type("lcdctl run -- sh -c 'sleep 2; echo later; exec sleep 987'\r")
    user.type(CTRL_Z)
    user.guest.sleep(3000)
    assert lcd.read() == ["^Z", ""]
    user.type("bg\r")
    eventually(lcd, lcd.read, ["^Zlater", ""])
    assert user.ask("mine") == "mine"
    user.type("kill -HUP %1\r")
    expect_states(lcd, "")


@pytest.mark.parametrize("name", ["TSTP", "STOP"])
def test_a_program_that_suspends_itself(lcd, user, name):
    """Editors and top read Ctrl-Z or catch it, and then do this."""
    user.type(f"lcdctl run -- sh -c 'kill -{name} 0; echo back; exec sleep 987'\r")
    expect_states(lcd, "T")
    assert (user.ask("mine"), lcd.read()) == ("mine", ["", ""])
    user.type("fg\r")
    eventually(lcd, lcd.read, ["back", ""])


def test_a_program_may_read_the_keys_that_signal(lcd, user):
    user.type("lcdctl run -- sh -c 'stty raw -echo; head -c 6 >/tmp/keys'\r")
    keys = CTRL_C + CTRL_Z + CTRL_BACKSLASH + "\x13\x11\x16"
    user.type(keys)
    assert (user.ask("$?"), user.guest.get("/tmp/keys")) == ("0", keys)


def test_the_user_s_own_interrupt_key(lcd, user):
    user.type(f"stty intr ^X; {SLEEPER}\r")
    user.type("\x18")
    assert user.ask("$?") == "130"


def test_ctrl_c_ends_a_script_with_its_program(lcd, user):
    user.type(f"sh -c 'while :; do {SLEEPER}; done'\r")
    user.type(CTRL_C)
    assert (states(lcd.guest), user.ask("mine")) == ("", "mine")


def test_the_terminal_is_taken_again_after_a_stop_from_outside(lcd, user):
    user.type("sh -c 'echo $$ >/tmp/pid; exec lcdctl run -- cat'\r")
    user.guest.sh("kill -STOP $(cat /tmp/pid); sleep 1")
    user.type("fg\r")
    user.type("no return")
    assert lcd.read() == ["no return", ""]


@pytest.mark.parametrize("keys", [[f"{SLEEPER}\r"], [f"{SLEEPER}\r", CTRL_Z],
                                  ["lcdctl run -- sh\r", "sleep 987\r"]],
                         ids=["running", "stopped", "shell"])
def test_a_hang_up_leaves_nothing(lcd, user, keys):
    for some in keys:
        user.type(some)
    assert len(states(lcd.guest)) == 2
    user.hang_up()
    expect_states(lcd, "")
    assert (lcd.sync().text, lcd.state().cursors) == (["lcd0 16x2", ""], [])


@pytest.mark.parametrize("number", [signal.SIGTSTP, signal.SIGTTIN, signal.SIGTTOU])
@pytest.mark.parametrize("last, status", [(signal.SIGTERM, 143), (signal.SIGKILL, -9)])
def test_signals_stop_and_continue_both(lcd, number, last, status):
    guest = lcd.guest
    pid = guest.spawn(f"exec {SLEEPER} </dev/null")
    expect_states(lcd, "SS")
    assert lcd.sync().cursors == []
    for sent, expected in [(number, "TT"), (signal.SIGCONT, "SS"), (number, "TT")]:
        guest.call("kill", pid, sent)
        expect_states(lcd, expected)
    guest.call("kill", pid, last)
    guest.call("kill", pid, signal.SIGCONT)
    assert guest.wait(pid) == status
    expect_states(lcd, "")
    assert lcd.sync().text == ["lcd0 16x2", ""]


def test_ctrl_z_does_nothing_where_no_shell_could_undo_it(lcd):
    """As under ssh -t HOST lcdctl run."""
    guest = lcd.guest
    with other_terminal(guest) as (master, path):
        pid = guest.spawn(f"exec setsid -c {SLEEPER} <>{path}")
        expect_states(lcd, "SS")
        guest.write(master, CTRL_Z)
        guest.sleep(1000)
        assert states(guest) == "SS"
        guest.write(master, CTRL_C)
        assert guest.wait(pid) == 130


def test_with_no_terminal_only_an_outsider_stops_the_program(lcd):
    guest = lcd.guest
    guest.sh(r"printf 'a\032\023b\n' | timeout -s KILL 9 "
             "lcdctl run -- sh -c 'kill -TSTP 0; cat >/tmp/got; echo written'")
    assert guest.get("/tmp/got") == "a\x1a\x13b\n"

    pid = guest.spawn("exec lcdctl run -- sh -c 'echo $$ >/tmp/pid; exec sleep 987' </dev/null")
    expect_states(lcd, "SS")
    guest.sh("kill -STOP $(cat /tmp/pid); sleep 1")
    assert states(guest) == "ST"
    guest.sh("kill -KILL $(cat /tmp/pid)")
    assert guest.wait(pid) == 137
