# SPDX-License-Identifier: GPL-2.0
"""A clock on the panel for a long time. "make soak" makes it a day."""

import re
from collections import Counter

from harness.display import Display
from harness.guest import Guest
from harness.wiring import overlay
from patterns import WIRINGS

TRACE = re.compile(r"^ *(\d+) (\S+).*\n((?: {8}\S.*\n)*)", re.MULTILINE)
# The kernel adds a worker thread when two jobs first coincide, and counting opens files.
UNRELATED = re.compile(r"\b(create_worker|kthreadd|do_sys_openat2)\+")


def slab_objects(guest, trace_files):
    """How many objects each call stack has allocated and not freed."""
    objects = Counter()
    for file in trace_files:
        for count, caller, stack in TRACE.findall(guest.get(file)):
            if not UNRELATED.search(caller + stack):
                objects[" ".join([caller, *stack.split()])] += int(count)
    return objects


def test_soak(system, request):
    seconds = int(request.config.getoption("soak_hours") * 3600)
    wirings = [WIRINGS[name]() for name in ("write-only", "i2c")]
    wirings[1].index = 1
    # KASAN holds freed objects back. That kernel has kmemleak instead.
    traced = not system.name.endswith("debug")
    held = []
    with Guest(system, overlays=[*map(overlay, wirings)], options="slub_debug=U" * traced) as guest:
        guest.load("lcdsim", "lcdterm")
        displays = [Display(guest, wiring, wiring.index) for wiring in wirings]
        trace_files = guest.sh("ls /sys/kernel/debug/slab/*/alloc_traces").split() if traced else []
        with guest.open(displays[0].node) as first, guest.open(displays[1].node) as second:
            for tick in range(seconds):
                clock = f"{tick // 3600:02}:{tick // 60 % 60:02}:{tick % 60:02}"
                for fd in first, second:
                    guest.write(fd, f"\f{clock}\n{'▁▂▃▄▅▆▇█'[tick % 8]}")
                guest.sleep(1000)
                if tick % (seconds // 10) == 0:
                    assert [lcd.state().text[0] for lcd in displays] == [clock] * 2
                    held.append(slab_objects(guest, trace_files))
        assert [lcd.state().breaches for lcd in displays] == [{}, {}]
    print(f"{seconds} s; slab objects: {[objects.total() for objects in held]}")
    assert any("[lcdterm]" in stack for stack in held[1]) == traced
    assert dict(held[-1] - held[1]) == {}
