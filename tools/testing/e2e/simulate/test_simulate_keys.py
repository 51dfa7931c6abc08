# SPDX-License-Identifier: GPL-2.0
"""lcdctl press, and the manual's front panels and Python examples in a simulation."""

import re
import shlex
import shutil

import pytest

from harness.build import TOP
from harness.manual import scripts
from panel.appliances import LOG_CALL, MPC
from python.visits import BEFORE, VISITS

KNOB = "knob_a=17 knob_b=27 key_enter=22"


def test_presses_need_no_sleep_before_them_or_between_them(home):
    assert home.simulate("""for n in 1 2 3 4 5; do
            { sleep 0.$n; lcdctl menu a b c; lcdctl ask --min 1 --max 9 N; lcdctl key; } &
            lcdctl press down next previous enter up up ENTER left; wait
        done""").split() == ["b", "3", "left"] * 5


def test_a_pop_up_keeps_the_keys_from_a_menu(home):
    assert home.simulate("""lcdctl menu a b & shows '>a'
        lcdctl notify --for 60 --id cover Cover; lcdctl press down enter
        lcdctl dismiss cover; lcdctl press enter; wait""") == "a\n"


def test_the_key_that_wakes_the_display_does_nothing_else(home):
    assert home.simulate("""lcdctl menu a b c & shows '>a'; lcdctl set idle_timeout_ms 1500
        until [ $(lcdctl get wake) = 0 ]; do sleep 0.05; done
        lcdctl press down down enter; wait""", "pin_bl=12") == "b\n"


def test_a_display_has_only_the_keys_that_its_parameters_name(home):
    assert home.simulate("""lcdctl menu a b & lcdctl press enter down 2>&1; echo $?
        lcdctl press --hold 1 enter; wait $!; echo $?""", KNOB).splitlines() == [
        "lcdctl: the display has no key 'down', only enter, next, previous", "2", "1"]


def test_press_says_what_is_wrong(home):
    assert home.run("lcdctl press up") == (
        1, "", "lcdctl: press works only inside lcdctl simulate\n")
    code, _, errors = home.run("lcdctl simulate -- lcdctl press up down")
    assert code == 0 and errors.count("no program reads the keys") == 1


@pytest.mark.parametrize("name", VISITS)
def test_python_example(home, name):
    visit = VISITS[name]
    shutil.copy(TOP / "examples" / name, home.path)
    home.put("bin/matches", """#!/usr/bin/python3
import re, sys, time
while not re.fullmatch(sys.argv[1], re.sub(" *\\n", "\\n", open("/dev/lcd0").read())[:-1]):
    time.sleep(0.01)""")
    steps = "\n".join(f"timeout 30 matches {shlex.quote(pattern)} || exit" +
                      f"; lcdctl press {keys}" * bool(keys) for pattern, keys in visit.steps)
    printed = home.simulate(f"echo -n '{BEFORE}' > /dev/lcd0; ./{name} &\n{steps}\nwait $!",
                            "--dump glass")
    assert re.fullmatch(visit.prints, printed)
    assert re.sub(" *\n", "\n", home.get("glass")) == f"{visit.after}\n"


def test_the_example_with_no_library(home):
    shutil.copy(TOP / "examples/hello.py", home.path)
    assert home.simulate("./hello.py", "--dump -").splitlines() == [
        "\uf000 Café 23.5°C   ", "▁▃▅▇ rising     "]


@pytest.fixture(params=[KNOB, "board=plate"], ids=["knob", "plate"])
def visit(home, request):
    """
    visit(heading, script) runs a recipe as it is written, and the script beside it. That has
    `move N`, `more N` and `less N` for either kind of keys. Minutes pass in seconds.
    """
    for name, body in {"sudo": LOG_CALL, "pinctrl": LOG_CALL, "mpc": MPC,
                       "sleep": 'exec /bin/sleep $(($1 / 30))',
                       "df": "printf 'head\\n/dev/sda1 100 95 5 95%% /srv\\n'"}.items():
        home.put(f"bin/{name}", f"#!/bin/sh\n{body}")
    keys = ("next", "next", "previous") if request.param == KNOB else ("down", "up", "down")

    def run(heading, script):
        recipe, = scripts("Documentation/panel.md", heading)
        home.put("recipe", recipe)
        home.put("calls", "")
        verbs = "".join(f"{verb}() {{ lcdctl press $(yes {key} | head -n $1); }}\n"
                        for verb, key in zip(("move", "more", "less"), keys))
        home.simulate(f"set -e\n{verbs}bash recipe &\n{script}", request.param)
        assert home.is_tidy()
        return home.get("calls").splitlines()

    return run


def test_a_nas(home, visit):
    """The disk is nearly full for the first alert only."""
    assert visit("A NAS", """
        shows 'Disk 95% full'; sed -i s/95%/85%/ bin/df; /bin/sleep 0.2; lcdctl press enter
        shows "$(uname -n | cut -d . -f 1 | cut -c -16)"; move 1; shows Disk '█████████████'
        lcdctl press enter; shows '>Restart Samba' ' Shut down'
        move 1; lcdctl press enter; shows 'Shut down now?' '>No  Yes'
        move 1; lcdctl press enter enter; shows '>Restart Samba'
        lcdctl press enter; shows Restarted""") == [
        "sudo poweroff", "sudo systemctl restart smbd"]


def test_a_radio(home, visit):
    home.run("mkfifo changes; echo 10 > level; echo Silence > playing")
    visit("A radio", """shows Silence
        more 12; shows Volume '█████▍'; less 2; shows Volume '████▊'; shows Silence
        lcdctl press enter; shows Station '>Jazz'; move 2; lcdctl press enter
        shows 'Rock & Roll: a t'; shows 'a title that is'""")
    assert home.get("level") == "30\n"


def test_a_thermostat(home, visit):
    home.put("bin/awk", '#!/bin/bash\nexec /usr/bin/awk "${@/\\/sys\\/bus\\/w1\\/*/$HOME/reading}"')
    home.put("reading", "20437\n")
    calls = visit("A thermostat", """shows '20.4°C     →20°C' ▁
        lcdctl press enter; shows Target; more 5; less 2; lcdctl press enter
        shows '20.4°C   →21.5°C'; echo 20938 > reading; shows '20.9°C   →21.5°C'
        lcdctl press enter; shows Target; more 2; lcdctl press --hold 1 enter
        shows '20.9°C   →21.5°C'""")
    assert (calls[0], calls[-1]) == ("pinctrl set 23 op dl", "pinctrl set 23 op dh")
