# SPDX-License-Identifier: GPL-2.0
"""The lint for the direction of includes, on a copy of the sources with one include added."""

import shutil
import subprocess
import sys

import pytest

from harness.build import TOP
from includes import TREES

DRIVER = "drivers/auxdisplay/lcdterm"


@pytest.mark.parametrize("file, include, complaint", [
    (f"{DRIVER}/paint/heal.c", '"screen/screen.h"', ""),
    (f"{DRIVER}/chip/layout.c", '"screen/screen.h"', "chip/ may not include from screen/"),
    (f"{DRIVER}/display/worker.c", '"../user/node.h"', "display/ may not include from user/"),
    (f"{DRIVER}/paint/heal.h", "<bus/bus.h>", "paint/ may not include from bus/"),
    (f"{DRIVER}/display/display.c", '"display/worker.h"', "in a circle"),
    (f"{DRIVER}/new/file.c", "<linux/types.h>", "does not list the folder new"),
    ("tools/lcdctl/doctor/probe.c", '"commands/commands.h"', "may not include from commands/"),
    ("tools/sim/panel/chip.c", '"panel/connector.h"', "in a circle"),
    ("tools/sim/panel/chip.c", f'"../../../{DRIVER}/chip/layout.h"', "may not include from chip/"),
])
def test_an_added_include(tmp_path, file, include, complaint):
    for tree in TREES:
        shutil.copytree(TOP / tree, tmp_path / tree)
    (tmp_path / file).parent.mkdir(exist_ok=True)
    with open(tmp_path / file, "a") as source:
        source.write(f"#include {include}\n")
    done = subprocess.run([sys.executable, TOP / "tools/testing/includes.py"], cwd=tmp_path,
                          capture_output=True, text=True)
    assert done.returncode == bool(complaint) and complaint in done.stderr, done.stderr
