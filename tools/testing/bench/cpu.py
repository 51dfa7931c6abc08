# SPDX-License-Identifier: GPL-2.0
"""Measures how much CPU time a writer in a tight loop takes from another process.

The loop and a busy process share one slow CPU. Each loop runs twice, writing first to /dev/null
and then to the display, so the difference is what the driver costs.
"""

import signal
from dataclasses import dataclass

from harness import build
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Backpack, Wiring, overlay

METERS = "/sys/kernel/debug/lcdtest"
SECONDS = 2
# Halving the guest's speed twice gives 4 ns an instruction, which is about a Pi Zero's speed.
HALVINGS = 2

RUSSIAN = ["Съешь же ещё этих мя", "гких французских бул", "ок да выпей чаю Шеф ",
           "взъярён тчк щипцы 42"]


def _frame(start: str, rows: list[str]) -> str:
    return "printf '" + start + "\\n".join(rows) + "'"


LOOPS = {
    "no change": r"printf '\033[4;19H42'",
    "one digit": r"printf '\033[4;20H1'; printf '\033[4;20H2'; printf '\033[4;20H3'",
    "ASCII": r"printf '\f42'",
    "redraws": _frame(r"\f", RUSSIAN),
    "whole frames": "; ".join(_frame(r"\033[H", RUSSIAN[turn:] + RUSSIAN[:turn])
                              for turn in range(4)),
}
WIRINGS = {"GPIO": Wiring("20x4"), "PCF8574": Backpack("20x4")}


@dataclass(frozen=True)
class Shares:
    """How the CPU was shared while a loop wrote to the display.

    `kept` is the other process's CPU time, as a fraction of what it gets when the loop writes to
    /dev/null. `worker` is the share of the CPU that goes to neither process, and so to the
    driver.
    """

    kept: float
    worker: float


def _run_us(guest: Guest, pid: int) -> int:
    guest.put(f"{METERS}/task_us", str(pid))
    return int(guest.get(f"{METERS}/task_us"))


def _race(guest: Guest, loop: str, target: str) -> tuple[float, float]:
    """Run `loop` beside a busy process. Return the CPU shares of that process and of the loop.

    The loop's shell stops itself until both are ready, so its start-up is not measured.
    """
    pids = [guest.spawn("while :; do :; done"),
            guest.spawn(f"exec bash -s <<'END'\nkill -STOP $$\n"
                        f"while :; do {loop}; done >{target}\nEND")]
    while " T " not in guest.get(f"/proc/{pids[1]}/stat"):
        guest.sleep(50)
    began, before = guest.sleep(0), [_run_us(guest, pid) for pid in pids]
    guest.call("kill", pids[1], signal.SIGCONT)
    guest.sleep(SECONDS * 1000)
    after, ended = [_run_us(guest, pid) for pid in pids], guest.sleep(0)
    for pid in pids:
        guest.call("kill", pid, signal.SIGKILL)
        guest.wait(pid)
    other, writer = ((new - old) * 1000 / (ended - began) for old, new in zip(before, after))
    return other, writer


def shares(lcd: Display, loop: str) -> Shares:
    lcd.show("\f" + "\n".join(RUSSIAN))
    usual = _race(lcd.guest, loop, "/dev/null")[0]
    other, writer = _race(lcd.guest, loop, lcd.node)
    return Shares(other / usual, 1 - other - writer)


def main() -> None:
    print(f"\n{'A tight loop at 4 ns':26}another process keeps  the worker takes")
    with Guest(build.system("6.12"), halvings=HALVINGS) as guest:
        guest.load("lcdsim", "lcdtest", "lcdterm")
        for bus, wiring in WIRINGS.items():
            with guest.overlay(overlay(wiring)):
                for name, loop in LOOPS.items():
                    result = shares(Display(guest, wiring), loop)
                    print(f"  {bus:9}{name:15}{result.kept:21.1%}{result.worker:18.1%}")
