# SPDX-License-Identifier: GPL-2.0
"""To follow the manual as a user does: read its commands, and look at what came of them."""

import json
import re
import time

from harness.display import State
from harness.manual import scripts
from machine import Pc, Root

CONFIG = "/boot/firmware/config.txt"
PLACES = "/usr/local /boot/firmware /etc/terminfo /etc/udev /etc/modprobe.d /home/pi"


def commands(page: str, heading: str) -> list[str]:
    return "".join(scripts(page, heading)).splitlines()


def snapshot(root: Root) -> str:
    # DKMS's own package puts a file in modprobe.d.
    return root.sh(f"find {PLACES} ! -name dkms.conf | sort; cat {CONFIG}")


def glass(pc: Pc, sim: int = 0) -> State:
    pc.sh("dd of=/dev/lcd0 conv=fsync count=0")
    return State(json.loads(pc.get(f"/sys/kernel/debug/lcdsim/PRP0001:0{sim}/state")))


def wait_for(pc: Pc, pattern: str) -> str:
    deadline = time.monotonic() + 120
    while not re.search(pattern, screen := pc.run("cat /dev/lcd0")[1]):
        assert time.monotonic() < deadline, screen
        time.sleep(0.5)
    return screen
