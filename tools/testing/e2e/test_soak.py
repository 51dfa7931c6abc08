# SPDX-License-Identifier: GPL-2.0
"""A clock on the panel for a long time. "make soak" makes it a day."""

import pytest

from patterns import WIRINGS, slab_kib

PAGE_KIB = 4


def thread_count(guest):
    return int(guest.get("/proc/loadavg").split()[3].split("/")[1])


@pytest.mark.fresh_guest
def test_soak(attach, request):
    seconds = int(request.config.getoption("soak_hours") * 3600)
    displays = [attach(WIRINGS[name]()) for name in ("write-only", "i2c")]
    guest, memory, threads = displays[0].guest, [], []
    # Kernel workers come and go, and the table of PIDs takes a slab more once they pass 63.
    guest.sh("for n in $(seq 100); do (:); done")
    with guest.open(displays[0].node) as first, guest.open(displays[1].node) as second:
        for tick in range(seconds):
            clock = f"{tick // 3600:02}:{tick // 60 % 60:02}:{tick % 60:02}"
            for fd in first, second:
                guest.write(fd, f"\f{clock}\n{'▁▂▃▄▅▆▇█'[tick % 8]}")
            guest.sleep(1000)
            if tick % (seconds // 10) == 0:
                assert [lcd.state().text[0] for lcd in displays] == [clock] * 2
                threads.append(thread_count(guest))
                memory.append(slab_kib(guest))
    print(f"{seconds} s; slab KiB: {memory}; threads: {threads}")
    assert [lcd.state().breaches for lcd in displays] == [{}, {}]
    # The kernel adds a worker when two jobs first coincide, and that can start a slab.
    for_workers = sum(min(max(memory[i] - memory[i - 1], 0), PAGE_KIB)
                      for i in range(2, len(memory)) if threads[i] > max(threads[:i]))
    assert memory[-1] - for_workers <= memory[1] or guest.system.name.endswith("debug")
