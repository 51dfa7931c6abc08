# SPDX-License-Identifier: GPL-2.0
"""Menus, pop-ups and pages that are killed at random during rebinds, on two CPUs."""

import re
from collections import Counter
from pathlib import Path

from front import Asking, windows
from harness.boards import Board
from harness.wiring import Wiring
from two_cpus import on_two_cpus

REBINDS = 5
KILLS = 10
# What the kernel says of new input devices, of the entropy that keys give it, and of a host that
# has paused the guest.
EXPECTED = re.compile(r"input: .* as /devices|rotary-encoder .*: gray|random: crng init done|"
                      r"hrtimer: interrupt took")
BASE = "Base screen"


def test_the_kernel_is_silent_and_the_base_screen_whole(system):
    """The greeting lets the pages show, and any write to the base screen would erase it."""
    node = {"boot-message": BASE, "idle-timeout-ms": 200}
    with on_two_cpus(system, Wiring(keys=("up", "down", "right", "enter"), knob=True, node=node),
                     Board(product="plate", hz=400000, node=node, index=1)) as (guest, displays):
        guest.timeout = 900
        guest.put("/tmp/killing.sh", Path(__file__).with_name("killing.sh").read_text(),
                  create=True)
        guest.check()

        for rounds in range(1, 13):
            pid = guest.spawn("rm -rf /tmp/stop /tmp/pages; exec sh /tmp/killing.sh " +
                              " ".join(lcd.contacts for lcd in displays))
            guest.sh("renice -n -10 -p $$\n" + "\n".join(
                f"usleep {cycle % 3 * 300000}; echo {lcd.device} >{lcd.driver}/unbind && "
                f"echo {lcd.device} >{lcd.driver}/bind || exit"
                for cycle in range(REBINDS) for lcd in displays))
            guest.sh("sleep 2; touch /tmp/stop")
            guest.wait(pid)
            guest.sh('until [ "$(cat /sys/module/lcdterm/refcnt)" = 0 ]; do usleep 20000; done')
            for lcd in displays:
                assert (windows(lcd), lcd.sync().text) == ([], [BASE, ""])
            # A menu that a key or an unbind has ended is not killed, so go on until enough are.
            kills = Counter(guest.get("/tmp/done").splitlines())
            if enough := len(kills) == 3 and min(kills.values()) >= KILLS and rounds >= 3:
                break

        print(f"{2 * REBINDS * rounds} rebinds,", dict(kills))
        assert enough
        listed = guest.get("/tmp/listed").split()
        assert all(kind in listed for kind in ("window", "pop-up", "backdrop"))
        assert not [line for line in guest.log().splitlines() if not EXPECTED.search(line)]

        for lcd in displays:
            lcd.set("idle_timeout_ms", 0)
            key = Asking(lcd, f"-d {lcd.node} key")
            lcd.tap("down", ms=300)
            assert key.answer() == (0, "down\n")
        guest.sh("rmmod lcdterm")
