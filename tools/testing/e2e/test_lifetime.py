# SPDX-License-Identifier: GPL-2.0
"""Coming and going: probe, unbind, unload and sleep."""

import errno
import itertools
from contextlib import ExitStack

import pytest

from harness.display import Display
from harness.guest import Guest
from harness.remains import remains
from harness.wiring import Backpack, Wiring, compile_overlay, overlay
from patterns import WIRINGS, suspend_and_resume

BUSES = ["write-only", "read-back", "i2c"]
E_AND_RW = 0xe00
WRITER = "while echo 'a long row of text that scrolls by' >/dev/lcd0; do usleep 500; done"


def expect_at_rest(state):
    assert (state.text, state.light, state.levels & E_AND_RW) == (["", ""], 0, 0)
    assert not state.breaches


@pytest.mark.parametrize("name", BUSES)
def test_unbind_in_the_middle_of_everything(attach, name):
    lcd = attach(WIRINGS[name]())
    lcd.set("overflow", "marquee")
    lcd.set("scroll_step_ms", 10)
    lcd.guest.put("/sys/class/leds/lcd0::backlight/trigger", "timer")
    writer = lcd.guest.spawn(f"exec 3>/dev/lcd0; {WRITER.replace('/dev/lcd0', '&3')} 2>/dev/null")
    lcd.guest.sleep(100)
    lcd.unbind()
    lcd.guest.wait(writer)
    expect_at_rest(lcd.state())
    assert name == "read-back" or not lcd.state().rw_rises
    lcd.bind()
    assert lcd.sync().text == ["lcd0 16x2", ""]


def test_unbind_wakes_a_waiting_fsync(attach):
    lcd = attach("20x4", sim={"oscillator-hz": 10000}, node={"oscillator-hz": 10000})
    waiter = lcd.guest.spawn("yes | head -c 999 | tr '\\n' x | dd of=/dev/lcd0 conv=fsync 2>&-")
    while "xy" not in lcd.read()[0]:
        lcd.guest.sleep(1)
    lcd.unbind()
    assert lcd.guest.wait(waiter) == 1


@pytest.mark.parametrize("name", BUSES)
def test_overlay_removal_with_a_file_open(guest, name):
    wiring = WIRINGS[name]()
    with ExitStack() as files:
        with guest.overlay(overlay(wiring)):
            lcd = Display(guest, wiring)
            lcd.set("overflow", "marquee")
            fds = [files.enter_context(guest.open(node)) for node in (lcd.node, "/dev/lcd")]
            guest.write(fds[0], b"a row that is too long, and \xe9")
            guest.sleep(500)
        for fd in fds:
            with pytest.raises(OSError) as error:
                guest.write(fd, "x")
            assert error.value.errno == errno.ENODEV


def test_unload(attach):
    lcd = attach()
    lcd.set("overflow", "marquee")
    with lcd.guest.open(lcd.node) as fd:
        lcd.guest.write(fd, "a row that is too long for it")
        assert lcd.guest.run("rmmod lcdterm")[0]
    lcd.guest.sleep(500)
    lcd.guest.sh("rmmod lcdterm")
    expect_at_rest(lcd.state())
    lcd.guest.load("lcdterm")


@pytest.mark.parametrize("wiring, late", [
    (Wiring(), "sim0"), (Backpack(), "sim0"),
    (Wiring(node={"pwms": "<&sim1 0 50000 0>", "pwm-names": "contrast"}), "sim1")],
    ids=["gpio", "adapter", "pwm"])
def test_loaded_before_its_provider(system, wiring, late):
    tree = compile_overlay(wiring.source() + Wiring(index=1).sim_source())
    with Guest(system, overlays=[tree]) as guest:
        guest.load("lcdsim")
        guest.put("/sys/bus/platform/drivers/lcdsim/unbind", late)
        guest.load("lcdterm")
        assert not guest.exists("/dev/lcd0")
        guest.put("/sys/bus/platform/drivers/lcdsim/bind", late)
        guest.sleep(100)
        assert Display(guest, wiring).show("here").text == ["here", ""]


@pytest.mark.parametrize("wiring", [Wiring(pwm=True), Backpack()], ids=["gpio", "i2c"])
def test_failure_at_every_step_of_probe(attach, wiring):
    lcd = attach(wiring)
    guest, device, failures = lcd.guest, lcd.device, 0
    guest.sh("cd /sys/kernel/debug/failslab; echo N >ignore-gfp-wait; echo 0 >verbose")
    lcd.unbind()
    with guest.open("/proc/self/fail-nth", 2) as nth, guest.open(f"{lcd.driver}/bind") as bind:
        for step in itertools.count(1):
            guest.write(nth, str(step))
            try:
                guest.write(bind, device)
            except OSError:
                failures += 1
            unspent = int(guest.call("pread64", nth, b"", 16, 0, out=-1).data)
            guest.write(nth, "0")
            if unspent:
                break
            if guest.exists(f"{lcd.driver}/{device}"):
                lcd.unbind()
            assert not guest.exists(lcd.sysfs)
    assert failures > 20
    state = lcd.show("at last")
    assert (state.text, state.rw_rises, state.breaches) == (["at last", ""], 0, {})


@pytest.mark.parametrize("name", BUSES)
def test_suspend_with_the_power_cut(attach, name):
    lcd = attach(WIRINGS[name]())
    before = lcd.show("café \\\nasleep\x1b[?25h")
    suspend_and_resume(lcd.guest)
    left = remains(lcd.guest.log())
    assert (left.text, left.light, left.levels & E_AND_RW) == ("", 0, 0)
    after = lcd.sync()
    assert after.fault_at > before.now
    assert (after.cells, after.cursors, after.light) == (before.cells, before.cursors, 100)
    assert not after.breaches
