# SPDX-License-Identifier: GPL-2.0
"""Fast writers, large writes and many displays."""

import signal

import pytest

from harness.wiring import Backpack, Wiring
from patterns import fill, frame_ms, slab_kib

QUIET = {"heal-interval-ms": 0}
MIB = 1 << 20


def test_an_unchanged_frame_sends_nothing(lcd):
    before = lcd.show("\fsteady é\n12:00").transfers
    assert lcd.show("\fsteady é\n12:00").transfers == before


@pytest.mark.parametrize("wiring", [lambda: Wiring(node=QUIET), lambda: Backpack(node=QUIET),
                                    lambda: Wiring(node=QUIET | {"read-back": True})])
def test_an_idle_display_wakes_nothing(attach, wiring):
    lcd = attach(wiring())
    lcd.show("\fidle")
    lcd.guest.sleep(100)
    before = lcd.counter("wakeups"), lcd.state().strobes
    lcd.guest.sleep(3600_000)
    assert (lcd.counter("wakeups"), lcd.state().strobes) == before


def test_a_fast_writer_builds_no_queue(attach):
    """A frame takes 30 ms on this bus, and one comes every 2 ms."""
    lcd = attach(Backpack("20x4", node=QUIET | {"bus-percent": 100}))
    for number in range(300):
        lcd.write("\x1b[H" + "\n".join([f"{number:04}" * 5] * 4))
        lcd.guest.sleep(2)
        if number > 40:
            # Each field of every row is at most two passes old, if not torn between them.
            assert all(int(row[:3]) * 10 > number - 50 or int(row[-4:-1]) * 10 > number - 50
                       for row in lcd.state().text)
    lcd.guest.sleep(65)
    assert lcd.state().text == ["0299" * 5] * 4


@pytest.fixture
def flood(lcd):
    lcd.guest.sh(r"yes 'The quick brown föx 0123456789' | head -c 10485760 >/tmp/flood")
    yield lambda size: f"exec dd if=/tmp/flood of=/dev/lcd0 bs={size} count=1 2>/dev/null"
    lcd.guest.sh("rm /tmp/flood")


@pytest.mark.timing
def test_time_is_linear_and_memory_flat(lcd, flood):
    def measure(size):
        began = lcd.guest.sleep(0)
        pid = lcd.guest.spawn(flood(size))
        lcd.guest.sleep(size / MIB * 50)
        memory = slab_kib(lcd.guest)
        assert lcd.guest.wait(pid) == 0
        return lcd.guest.sleep(0) - began, memory

    (short, little), (long, much) = measure(MIB), measure(10 * MIB)
    assert 9 < long / short < 11
    assert much - little < 64


def test_a_signal_interrupts_a_long_write(lcd, flood):
    pid = lcd.guest.spawn(flood(10 * MIB))
    while "quick" not in "".join(lcd.read()):
        lcd.guest.sleep(20)
    began = lcd.guest.call("kill", pid, signal.SIGTERM).began_ns
    assert lcd.guest.wait(pid) == -signal.SIGTERM
    assert lcd.guest.sleep(0) - began < 100e6


@pytest.mark.timing
def test_sixteen_displays_and_a_slow_one_delays_none(attach):
    slow = attach(Backpack("20x4", hz=10000, node=QUIET))
    others = [attach("20x4", node=QUIET) for _ in range(15)]
    alone = frame_ms(others[0])

    slow_rows = fill(slow)
    assert frame_ms(others[1]) < alone * 1.05
    rows = [fill(lcd, 5 + lcd.wiring.index) for lcd in others]
    assert [lcd.sync().codes for lcd in others] == rows
    assert slow.state().codes != slow_rows
    assert slow.sync().codes == slow_rows
    assert not any(lcd.state().breaches for lcd in [slow, *others])
