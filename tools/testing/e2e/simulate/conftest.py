# SPDX-License-Identifier: GPL-2.0
"""The tests of lcdctl simulate run on this computer, as an ordinary user, and need no guest."""

import pytest

from harness.home import Home

# shows ROW... waits until the first rows of the screen start like these.
SHOWS = r"""#!/usr/bin/python3
import sys, time
deadline = time.monotonic() + 30
while not all(map(str.startswith, (rows := open("/dev/lcd0").readlines()), sys.argv[1:])):
    if time.monotonic() > deadline:
        sys.exit(f"{rows} is not {sys.argv[1:]}")
    time.sleep(0.02)
"""


@pytest.fixture
def home():
    with Home() as folder:
        folder.put("bin/shows", SHOWS)
        yield folder
