# SPDX-License-Identifier: GPL-2.0
"""With the whole bus, a writer gets as much onto the glass as a release gave it."""

import pytest

from harness.wiring import Backpack, Wiring
from releases import RELEASES
from vocabulary import STILL


def cells_a_second(lcd, waiting):
    """The writer calls fsync after each frame, or else sends one every millisecond."""
    lcd.sync()
    lcd.control("zero")
    began = lcd.guest.sleep(50)
    with lcd.guest.open(lcd.node) as fd:
        for number in range(50 if waiting else 1000):
            # No frame is like another that is fewer than 47 away.
            lcd.guest.write(fd, "\x1b[H" + "\n".join([chr(0x2a + number % 47) * 20] * 4))
            lcd.guest.call("fsync", fd) if waiting else lcd.guest.sleep(1)
    state = lcd.sync()
    assert not state.breaches
    return state.cell_changes * 1e9 / (state.changed_at - began)


@pytest.mark.parametrize("waiting", [True, False])
@pytest.mark.parametrize("kind", [Wiring, Backpack])
@pytest.mark.timing
def test_throughput(pair, kind, waiting):
    with pair.attach(kind("20x4", node=STILL | {"bus-percent": 100})) as displays:
        then, now = (cells_a_second(lcd, waiting) for lcd in displays)
    print(f"{now:.0f} cells a second; the release gave {then:.0f}")
    # The second release is at the same limit, and two runs of one version differ by this much.
    noise = 0 if pair.release == RELEASES[0] else 0.001
    assert now >= then * (1 - noise) and then > 2000
