# SPDX-License-Identifier: GPL-2.0
"""How a simulation starts and ends, with good input and bad."""

import os
import signal
import subprocess
import time

import pytest

from harness.home import PATIENCE_S

# A pop-up, a menu, a daemon in a session of its own with no environment, and one that stays deaf.
LITTER = """lcdctl notify --for 600 hello; lcdctl menu a b & setsid -f env -i HOME=$HOME sleep 600
(trap '' TERM HUP; sleep 600; :) & touch ready"""


def until(condition):
    deadline = time.monotonic() + PATIENCE_S
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)


@pytest.mark.parametrize("parameters", [
    "panel=17x3", "pin_rs=21", "nonsense=1", "panel=40x4", "board=plate addr=0x99", "pin_rs=x",
    "pwm_contrast=12", "board=grove light=a5", "knob_a=4", "--bus x board=pcf8574", "python3"])
def test_a_wrong_parameter_gets_the_message_of_try(home, parameters):
    refusal = home.run(f"lcdctl simulate {parameters} -- touch ran")
    assert refusal == home.run(f"lcdctl try {parameters}") and refusal[0] == 2
    assert home.is_tidy() and not (home.path / "ran").exists()


@pytest.mark.parametrize("command, status, says", [
    ("true", 0, ""), ("sh -c 'exit 7'", 7, ""), ("sh -c 'kill -SEGV $$'", 139, ""),
    ("sh -c 'kill -KILL $$'", 137, ""), ("nowhere", 127, "nowhere: No such file"),
    ("/etc/passwd", 126, "Permission denied")])
def test_the_status_is_the_commands(home, command, status, says):
    code, _, errors = home.run(f"ulimit -c 0; lcdctl simulate --dump glass -- {command}")
    assert code == status and says in errors and bool(errors) == bool(says)
    assert home.is_tidy() and home.get("glass").startswith("lcd0 16x2")


def test_the_standard_files_and_the_words_are_the_commands(home):
    assert home.run("lcdctl simulate -- sh -c 'cat; echo \"$@\" >&2' sh --dump -- 'a  b'",
                    "fed") == (0, "fed", "--dump -- a  b\n")
    assert home.run("lcdctl simulate", "lcdctl get geometry; exit 5") == (5, "16x2\n", "")


def test_nothing_outlasts_the_command(home):
    assert home.run(f"lcdctl simulate -- sh -c \"{LITTER}\" > /dev/null 2>&1")[0] == 0
    assert home.is_tidy()


@pytest.mark.parametrize("number", [signal.SIGTERM, signal.SIGINT, signal.SIGHUP, signal.SIGKILL])
@pytest.mark.parametrize("whom", ["lcdctl", "its group, or with SIGKILL its worker"])
def test_nothing_outlasts_a_signal(home, number, whom):
    home.put("script", f"{LITTER}; exec sleep 600")
    process = home.start("exec lcdctl simulate -- sh script",
                         stdin=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    until((home.path / "ready").exists)
    if whom == "lcdctl":
        process.send_signal(number)
    elif number == signal.SIGKILL:
        os.kill(int(subprocess.check_output(["pgrep", "-P", str(process.pid)])), number)
    else:
        os.killpg(process.pid, number)
    killed = number == signal.SIGKILL and whom == "lcdctl"
    assert process.wait(PATIENCE_S) == (-number if killed else 128 + number)
    if killed:
        until(home.is_tidy)
    assert home.is_tidy()


def test_two_at_once_do_not_meet_nor_does_one_inside_another(home):
    home.put("each", """echo $1 > /dev/lcd0; echo $2 > /sys/class/misc/lcd0/cursor; touch $1
        lcdctl key & until [ -e one -a -e two ]; do sleep 0.02; done; lcdctl press $3; wait
        lcdctl simulate panel=8x1 -- lcdctl print inner; lcdctl get cursor""")
    home.run("""lcdctl simulate --dump - -- sh each one block up > first &
                lcdctl simulate --dump - -- sh each two both down > second; wait""")
    assert home.get("first").split() == ["up", "block", "one"]
    assert home.get("second").split() == ["down", "both", "two"]


@pytest.mark.parametrize("folder", ["with a blank", "ünï"])
def test_it_runs_from_any_folder_and_with_no_path(home, folder):
    assert home.run(f"""cp -r built '{folder}'; mkdir 'tmp/{folder}'
        env -i TMPDIR="$HOME/tmp/{folder}" './{folder}/lcdctl' simulate --dump - -- \\
            sh -c 'lcdctl print hi'""") == (0, f"{'hi':16}\n{'':16}\n", "")


@pytest.mark.parametrize("before, options, says", [
    ("TMPDIR=/nowhere", "", "needs a folder for temporary files; TMPDIR is /nowhere"),
    ("TMPDIR=/", "", "needs a folder for temporary files; TMPDIR is /: Permission denied"),
    ("cp built/lcdctl bin;", "", "lcdctl-simulate.so is missing"),
    ("cp -r built/* bin; : > bin/lcdterm/lcdctl-simulate.so;", "", "cannot be preloaded; that"),
    ("", "--dump /nowhere/file", "/nowhere/file: No such file"),
    ("", "--dump /dev/zero", "/dev/zero is a device")])
def test_what_is_missing_is_named(home, before, options, says):
    code, _, errors = home.run(f"{before} lcdctl simulate {options} -- touch ran")
    assert code and says in errors
    assert home.is_tidy() and not (home.path / "ran").exists()


def test_an_idle_simulation_does_not_wake(home):
    script = """lcdctl set heal_interval_ms 0; lcdctl menu a b & shows '>a'; sleep 2.5
        count() { cat /proc/$PPID/status /proc/$!/status | grep ^voluntary; }
        count > before; python3 -c 'import time; time.sleep(2)'; count > after"""
    home.simulate(script)
    before, after = ([int(word) for word in home.get(name).split()[1::2]]
                     for name in ("before", "after"))
    assert after[0] - before[0] < 10 and after[1] == before[1]
