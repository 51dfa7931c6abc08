# SPDX-License-Identifier: GPL-2.0
"""Times a key, from its contact's first edge to the last change that it makes on the glass.

Healing is on and the contacts bounce. The presses drift through every phase of the plate's polling
and of the heals. The run fails if one takes longer than LIMIT_MS, or changes nothing.
"""

import sys
from collections.abc import Callable
from statistics import mean

from harness import build
from harness.boards import Board
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Wiring, overlay

LIMIT_MS = 50
PRESSES = 200
# Each fills its row and differs from its neighbours in every cell, so a step redraws the list.
ITEMS = "$(for n in $(seq 250); do printf '%0{width}d\\n' 0 | tr 0 $((n % 10)); done)"


def button(name: str) -> Callable[[Display], int]:
    def press(lcd: Display) -> int:
        lcd.hold(name)
        lcd.guest.sleep(100)
        began = int(lcd.contacts_state().button_at)
        lcd.let_go(name)
        return began

    return press


def knob(lcd: Display) -> int:
    lcd.turn(1)
    return int(lcd.contacts_state().step_at)


def enter(lcd: Display) -> int:
    """Enter counts when it is released."""
    lcd.tap("enter")
    return int(lcd.contacts_state().button_at)


def delays_ms(guest: Guest, wiring: Wiring, script: str,
              act: Callable[[Display], int]) -> list[float]:
    delays = []
    with guest.overlay(overlay(wiring)):
        lcd = Display(guest, wiring)
        lcd.sync()
        guest.put("/tmp/script", script, create=True)
        pid = guest.spawn("exec setsid sh /tmp/script")
        guest.sleep(2000)
        for press in range(PRESSES):
            began = act(lcd)
            guest.sleep(200 + press * 0.37 % 20)
            delays.append((lcd.state().changed_at - began) / 1e6)
        guest.call("kill", -pid, 9)
        guest.wait(pid)
        guest.sleep(200)
    return delays


def main() -> None:
    def menu(columns: int) -> str:
        return f"lcdctl menu {ITEMS.replace('{width}', str(columns - 2))}"

    number = "lcdctl ask --min 0 --max 250 Volume"
    menus = "while lcdctl menu Network Disks && lcdctl menu Address Gateway; do :; done >/dev/null"
    buttons = Wiring("20x4", keys=("up", "down", "enter"))
    with_knob = Wiring("20x4", keys=("enter",), knob=True)
    plate = Board(product="plate", hz=100000)
    cases = [("GPIO 20x4, button: list scrolls", buttons, menu(20), button("down")),
             ("GPIO 20x4, knob: list scrolls", with_knob, menu(20), knob),
             ("GPIO 20x4, knob: number", with_knob, number, knob),
             ("GPIO 20x4, Enter: next menu", with_knob, menus, enter),
             ("Plate 16x2: list scrolls", plate, menu(16), button("down")),
             ("Plate 16x2: number", plate, number, button("up")),
             ("Plate 16x2, Enter: next menu", plate, menus, enter)]

    print(f"\n{'From a key to the glass':36}mean ms  worst ms")
    failed = []
    with Guest(build.system("6.12")) as guest:
        guest.load_key_drivers()
        guest.load("lcdsim", "lcdtest", "lcdterm")
        for name, wiring, script, act in cases:
            delays = delays_ms(guest, wiring, script, act)
            print(f"  {name:32}{mean(delays):9.1f}{max(delays):10.1f}")
            if min(delays) <= 0 or max(delays) > LIMIT_MS:
                failed.append(name)
    if failed:
        sys.exit(f"a key took over {LIMIT_MS} ms, or had no effect: {'; '.join(failed)}")
