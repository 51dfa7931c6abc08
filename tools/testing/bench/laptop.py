# SPDX-License-Identifier: GPL-2.0
"""Times the way from a fresh clone to text on a simulated panel, and an empty simulation.

Both run on this computer, as an ordinary user, so their figures depend on its speed and load.
"""

import statistics
import sys
import time

from harness import build
from harness.home import Home, Terminal

FIRST_TEXT_LIMIT_S, EMPTY_LIMIT_S = 60, 0.2
RUNS = 50


def first_text(home: Home) -> float:
    """The seconds from "make simulate" until what is typed at its shell shows on the panel."""
    clone = home.path / "clone"
    clone.mkdir()
    build.run("tar", "-x", "-C", clone, feed=build.run("git", "-C", build.TOP, "archive", "HEAD"))
    build.run("chmod", "-R", "a+w", clone)
    began = time.monotonic()
    with Terminal(home, "env -u PYTHONPATH PATH=/usr/bin:/bin make -C clone simulate") as terminal:
        while "until you exit" not in terminal.output and terminal.process.poll() is None:
            terminal.take_output(0.01)
        terminal.type("""python3 -c 'import lcdterm; lcdterm.Display().rows[1] = "█" * 16'\r""")
        terminal.until(lambda: sum(terminal.picture(16, 2)[-2]) == 5 * 16)
        took = time.monotonic() - began
        terminal.type("exit\r")
        assert terminal.finish() == 0
    return took


def empty_runs(home: Home, at_terminal: bool) -> list[float]:
    home.put("timer.py", f"""import subprocess, time
for _ in range({RUNS}):
    began = time.monotonic()
    subprocess.run("lcdctl simulate -- true".split(), check=True)
    print(time.monotonic() - began, file=open("times", "a"))""")
    home.put("times", "")
    if at_terminal:
        with Terminal(home, "python3 timer.py") as terminal:
            assert terminal.finish() == 0
    else:
        assert home.run("python3 timer.py")[0] == 0
    return list(map(float, home.get("times").split()))


def main() -> None:
    with Home() as home:
        took = first_text(home)
        runs = {"with no terminal": empty_runs(home, False),
                "at a terminal": empty_runs(home, True)}
    print(f"\nFrom a fresh clone to the first text: {took:.1f} s")
    print(f"lcdctl simulate -- true, {RUNS} runs      median ms    worst ms")
    for name, times in runs.items():
        print(f"  {name:34}{1000 * statistics.median(times):11.1f}{1000 * max(times):12.1f}")
    if took > FIRST_TEXT_LIMIT_S or any(max(times) > EMPTY_LIMIT_S for times in runs.values()):
        sys.exit(f"the limits are {FIRST_TEXT_LIMIT_S} s and {EMPTY_LIMIT_S} s")
