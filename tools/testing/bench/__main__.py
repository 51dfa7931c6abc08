# SPDX-License-Identifier: GPL-2.0
"""Runs the benchmarks that are named on the command line, or all of them if none is."""

import sys

from . import adopted, boards, cpu, keys, laptop, lcdd, mainline, sharing

PARTS = {"mainline": mainline.main, "boards": boards.main, "sharing": sharing.main,
         "cpu": cpu.main, "lcdd": lcdd.main, "adopted": adopted.main, "keys": keys.main,
         "laptop": laptop.main}

if not set(sys.argv[1:]) <= set(PARTS):
    sys.exit(f"the parts are {', '.join(PARTS)}")
for name in sys.argv[1:] or PARTS:
    PARTS[name]()
