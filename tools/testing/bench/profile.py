# SPDX-License-Identifier: GPL-2.0
"""Where a frame's instructions go: QEMU logs each one, and the guest's symbols name it."""

import argparse
import re
import tempfile
from bisect import bisect
from collections import Counter

from harness import build
from harness.display import Display
from harness.guest import Guest

from .mainline import WIRINGS, WRITE_ONLY
from .measure import unhealed
from .workloads import WORKLOADS

# Long enough for a frame on the slowest guest, and too short for much else to happen.
FRAME_MS = 40
EXECUTED = re.compile(r"Trace .*?/(\w+)/")
# QEMU logs an instruction, and then finds that it must try it again.
TAKEN_BACK = re.compile(r"(?:Stopped execution .*\[|cpu_io_recompile.* )(\w+)")


def addresses(lcd: Display, data: bytes) -> Counter[int]:
    """How often each instruction runs from a write until its frame is done."""
    guest, counts = lcd.guest, Counter[int]()
    with tempfile.NamedTemporaryFile("r") as log, guest.open(lcd.node) as fd:
        guest.monitor("singlestep on", f"logfile {log.name}", "log exec,nochain")
        guest.write(fd, data)
        guest.sleep(FRAME_MS)
        guest.monitor("log none", "singlestep off")
        for line in log:
            for pattern, count in (EXECUTED, 1), (TAKEN_BACK, -1):
                if match := pattern.match(line):
                    counts[int(match[1], 16)] += count
    return counts


def by_function(guest: Guest, counts: Counter[int]) -> Counter[tuple[str, str]]:
    """The keys are a module and a function."""
    symbols = sorted((int(address, 16), module[0].strip("[]") if module else "kernel", name)
                     for address, kind, name, *module in
                     map(str.split, guest.get("/proc/kallsyms").splitlines())
                     if kind in "tTwW" and not name.startswith("$"))
    starts, result = [symbol[0] for symbol in symbols], Counter[tuple[str, str]]()
    for address, count in counts.items():
        index = bisect(starts, address)
        result[symbols[index - 1][1:] if index else ("user", "")] += count
    return result


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("workload", nargs="?", default="full frame", choices=WORKLOADS)
    parser.add_argument("--wiring", default=WRITE_ONLY, choices=WIRINGS)
    parser.add_argument("--slow", default=0, type=int, help="halve the guest's speed this often")
    parser.add_argument("--top", default=40, type=int, help="list this many functions")
    options = parser.parse_args()

    frames = [WORKLOADS[options.workload](frame)[0] for frame in range(3)]
    with Guest(build.system("6.12"), halvings=options.slow) as guest:
        guest.load("lcdsim", "lcdtest", "lcdterm")
        with unhealed(guest, WIRINGS[options.wiring]) as lcd:
            for frame in frames[:-1]:
                lcd.show(frame)
                guest.sleep(500)
            # A write of nothing shows what the harness costs.
            counts = by_function(guest, addresses(lcd, frames[-1])) - \
                by_function(guest, addresses(lcd, b""))

    modules = Counter[str]()
    for (module, _), count in counts.items():
        modules[module] += count
    for module, count in modules.most_common():
        print(f"{count:9} {count / counts.total():6.1%}  {module}")
    print()
    for (module, name), count in counts.most_common(options.top):
        print(f"{count:9} {count / counts.total():6.1%}  {module:8} {name}")


if __name__ == "__main__":
    main()
