# SPDX-License-Identifier: GPL-2.0
"""Counts the CPU instructions that one frame takes, by function.

QEMU logs the address of every instruction, and the guest's symbol table gives its function. The
count is exact, not sampled.
"""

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
# QEMU sometimes logs an instruction and then abandons it, to run it again. These lines say so.
TAKEN_BACK = re.compile(r"(?:Stopped execution .*\[|cpu_io_recompile.* )(\w+)")
# The system call that marks the start and the end in the log.
MARK = "__arm64_sys_kill"
# The kernel's functions are grouped by patterns for their names. The first match counts.
JOBS = {"gpiolib": "gpio|srcu", "delays and the clock": "delay|^ktime_get$|arch_counter",
        "the rest of the kernel": ""}

Symbol = tuple[int, str, str]


def read_symbols(guest: Guest) -> list[Symbol]:
    return sorted((int(address, 16), module[0].strip("[]") if module else "kernel", name)
                  for address, kind, name, *module in
                  map(str.split, guest.get("/proc/kallsyms").splitlines())
                  if kind in "tTwW" and not name.startswith("$"))


def addresses(lcd: Display, data: bytes, mark: int) -> Counter[int]:
    """Count how often each address is executed, from a write until its frame is done."""
    guest, counts, marks = lcd.guest, Counter[int](), 0
    with tempfile.NamedTemporaryFile("r") as log, guest.open(lcd.node) as fd:
        guest.monitor("singlestep on", f"logfile {log.name}", "log exec,nochain")
        guest.call("kill", 1, 0)
        guest.write(fd, data)
        guest.sleep(FRAME_MS)
        guest.call("kill", 1, 0)
        guest.monitor("log none", "singlestep off")
        for line in log:
            for pattern, count in (EXECUTED, 1), (TAKEN_BACK, -1):
                if match := pattern.match(line):
                    address = int(match[1], 16)
                    marks += count * (address == mark)
                    counts[address] += count * (marks == 1)
    return counts


def by_function(lcd: Display, data: bytes) -> Counter[tuple[str, str]]:
    """Count the instructions that a write of `data` causes, by module and function."""
    symbols, result = read_symbols(lcd.guest), Counter[tuple[str, str]]()
    starts = [address for address, _, _ in symbols]
    mark = next(address for address, _, name in symbols if name == MARK)
    for address, count in addresses(lcd, data, mark).items():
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
            # An empty write measures the test harness's own instructions, which are subtracted.
            counts = by_function(lcd, frames[-1]) - by_function(lcd, b"")

    parts = Counter[str]()
    for (module, name), count in counts.items():
        job = next(job for job, names in JOBS.items() if re.search(names, name))
        parts[job if module == "kernel" else module] += count
    for part, count in parts.most_common():
        print(f"{count:9} {count / counts.total():6.1%}  {part}")
    print()
    for (module, name), count in counts.most_common(options.top):
        print(f"{count:9} {count / counts.total():6.1%}  {module:8} {name}")


if __name__ == "__main__":
    main()
