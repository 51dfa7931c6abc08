# SPDX-License-Identifier: GPL-2.0
"""Faults from the field, and a campaign of random ones."""

import errno
import os
import random

import pytest

from harness.wiring import CHIPS, Backpack, Wiring
from patterns import WIRINGS, fill
from shapes import font

INTERVAL_MS = 5000
HEART = bytes.fromhex("000a1f1f1f0e0400")
SHAPES = font() | {"\x01": HEART}
LCD_CHIPS = tuple(CHIPS.keys() - {"ws0010"})
# For the long tests. The LCD controllers differ only in their times.
NAMES = [pytest.param(name, marks=pytest.mark.nothing_to_sanitise)
         if name.startswith(LCD_CHIPS) else name for name in WIRINGS]


@pytest.fixture(params=["write-only", "read-back", "i2c"])
def any_lcd(attach, request):
    return attach(WIRINGS[request.param]())


@pytest.fixture(params=NAMES)
def every_lcd(attach, request):
    return attach(WIRINGS[request.param]())


def between_slices(lcd, cursor):
    """The panel, but not in the 10 ms for which a slice of a heal may hide the cursor."""
    for _ in range(10):
        state = lcd.state()
        if state.chips[0]["cursor"] or not cursor:
            break
        lcd.guest.sleep(1)
    return state


def put_up(lcd, number=0, cursor=False):
    """Write a screen with glyphs on every row. Returns a function that checks the panel."""
    glass = lcd.wiring.glass
    rows = [f"{number + row:04} \x01 é{'łžů'[(number + row) % 3]} row {row}".ljust(glass.columns)
            for row in range(glass.rows)]
    lcd.write(f"\x1b[LG1{HEART.hex()};\x1b[H" + "\n".join(rows) + "\x1b[2;3H\x1b[?25" +
              "lh"[cursor])

    def check(why=None):
        state = between_slices(lcd, cursor)
        assert state.cells == [[SHAPES.get(cell, ord(cell)) for cell in row] for row in rows], why
        assert state.light == 100, why
        for index, chip in enumerate(state.chips):
            modes = [chip[mode] for mode in ("display", "cursor", "blink", "shift", "increment",
                                             "auto_shift", "two_lines")]
            assert modes == [1, cursor and not index, 0, 0, 1, 0, 1], why

    return check


def wait_out(lcd):
    """Sleep until one interval after the fault, once that has happened."""
    while (state := lcd.state()).pending:
        lcd.guest.sleep(1000)
    lcd.guest.sleep(INTERVAL_MS - (state.now - state.fault_at) / 1e6)


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("rs", [0, 1])
def test_one_stray_strobe(every_lcd, rs):
    for nibble in range(16):
        put_up(every_lcd, nibble)
        every_lcd.sync()
        every_lcd.guest.sleep(3)
        every_lcd.control(f"strobe {rs} {nibble}")
        # Text that is sent out of step is what scrambles the panel.
        check = put_up(every_lcd, nibble + 1111)
        wait_out(every_lcd)
        check(nibble)


@pytest.mark.parametrize("faults", [
    ["instruction 0x0f", "instruction 0x1c", "instruction 0x04", "ddram 3 0x23"],
    ["brownout"], ["power 0", "power 1"]], ids=["overnight", "brown-out", "power cut"])
def test_with_no_further_writes(every_lcd, faults):
    check = put_up(every_lcd)
    every_lcd.sync()
    every_lcd.control(*faults)
    with pytest.raises(AssertionError):
        check()
    wait_out(every_lcd)
    check()
    assert not every_lcd.state().breaches


def test_an_oled_that_sleeps_through_a_heal(attach):
    lcd = attach(chip="ws0010", node={"heal-interval-ms": 1500})
    check = put_up(lcd)
    for pause_ms in range(0, 1500, 70):
        lcd.guest.sleep(pause_ms)
        lcd.control("power 0", "power 1")
        lcd.guest.sleep(1500)
        check(pause_ms)


@pytest.mark.timing
def test_a_write_taken_for_a_clear_just_before_the_resync(attach):
    lcd = attach(sim={"oscillator-hz": 190000}, node={"heal-interval-ms": 0})
    lcd.show("a")
    lcd.guest.sleep(500)
    lcd.control("zero")
    # A heal is now overdue. It begins with two strobes, and then waits for 5 ms.
    lcd.set("heal_interval_ms", 400)
    lcd.guest.sleep(1)
    assert lcd.state().strobes == 2
    # The write is an address and a byte.
    lcd.control("after 4 instruction 0x01")
    lcd.write("b")
    lcd.guest.sleep(100)
    state = lcd.state()
    assert (state.text, state.breaches, state.countdown) == (["ab", ""], {}, 0)


def test_interval_zero_is_off_until_it_is_set(lcd):
    lcd.set("heal_interval_ms", 0)
    lcd.show("right")
    lcd.control("ddram 0 0x23")
    lcd.guest.sleep(60000)
    assert lcd.state().text[0] == "#ight"
    lcd.set("heal_interval_ms", 300)
    lcd.guest.sleep(300)
    assert lcd.state().text[0] == "right"


def test_read_back_repairs_only_what_is_wrong(attach):
    lcd = attach(WIRINGS["read-back"]())
    check = put_up(lcd)
    lcd.sync()
    lcd.control("zero")
    lcd.guest.sleep(2 * INTERVAL_MS)
    assert (lcd.state().data, lcd.counter("repairs")) == (0, 0)
    lcd.control("ddram 0x42 0x23", "cgram 9 0x15")
    wait_out(lcd)
    check()
    assert (lcd.state().data, lcd.counter("repairs"), lcd.state().breaches) == (2, 2, {})


def random_fault(dice, wiring):
    faults = [f"strobe {dice.randrange(2)} {dice.randrange(16)}", "lose",
              f"flip {1 << dice.randrange(8 - wiring.bits, 8)}",
              f"instruction {dice.randrange(256)}", "brownout"]
    if isinstance(wiring, Backpack):
        faults += [f"nack {dice.randint(1, 60)}", "unplug 1"]
    return dice.choice([*faults, "power 0"])


@pytest.mark.parametrize("name", NAMES)
def test_campaign(attach, name):
    """Each wiring's share of over 1,000 faults: on an idle bus, in a frame and in a heal."""
    lcd, dice = attach(WIRINGS[name]()), random.Random(name)
    for number in range(50):
        fault, moment = random_fault(dice, lcd.wiring), dice.choice(["idle", "frame", "heal"])
        if moment == "frame":
            lcd.control(f"after {dice.randint(1, 20)} {fault}")
        check = put_up(lcd, number * 1111 % 9000, cursor=dice.random() < 0.3)
        if moment != "frame":
            lcd.guest.sleep(dice.uniform(50, INTERVAL_MS))
            lcd.control(fault if moment == "idle" else f"after {dice.randint(1, 150)} {fault}")

        if fault in ("power 0", "unplug 1"):
            while lcd.state().countdown:
                lcd.guest.sleep(500)
            lcd.guest.sleep(dice.choice([1, 100, 20000]) * dice.random())
            lcd.control("power 1" if fault == "power 0" else "unplug 0")
        wait_out(lcd)
        check((number, fault, moment))
    assert "fight" not in lcd.state().breaches


@pytest.mark.parametrize("cursor", [False, True])
@pytest.mark.parametrize("name", WIRINGS)
def test_a_healthy_panel_shows_nothing_of_it(attach, name, cursor):
    lcd = attach(WIRINGS[name]())
    check = put_up(lcd, cursor=cursor)
    lcd.sync()
    lcd.control("zero")
    lcd.guest.sleep(4 * INTERVAL_MS)
    state = between_slices(lcd, cursor)
    assert state.transfers + state.reads > 4 * 32
    assert (state.cell_changes, state.reshapes, state.mode_changes, state.light_changes,
            state.clears, state.breaches) == (0, 0, 0, 0, 0, {})
    assert state.cursor_strays == 0
    assert state.cursors == [(1, 2, "underline")] * cursor
    assert "read-back" in name or not state.rw_rises
    check()


@pytest.mark.timing
@pytest.mark.parametrize("name", WIRINGS)
def test_the_cursor_is_never_out_for_long(attach, name):
    lcd = attach(WIRINGS[name]())
    put_up(lcd, cursor=True)
    lcd.sync()
    lcd.control("zero")
    lcd.guest.sleep(4 * INTERVAL_MS)
    state = between_slices(lcd, True)
    # The liquid crystal needs 120 ms to follow.
    assert 0 < state.longest_away_ns < 10e6
    assert state.cursor_away_ns < 0.02 * 4 * INTERVAL_MS * 1e6


@pytest.mark.timing
@pytest.mark.parametrize("wiring, counter, limit", [
    (Wiring("20x4"), "active_ns", 0.01), (Wiring("40x4"), "active_ns", 0.01),
    (Wiring("20x4", node={"read-back": True}), "active_ns", 0.01),
    (Backpack("20x4"), "wire_ns", 0.02)], ids=["20x4", "40x4", "read-back", "i2c"])
def test_share_of_the_bus(attach, wiring, counter, limit):
    lcd = attach(wiring)
    lcd.show("▁▂▃▄▅▆▇é\n" * 4)
    lcd.control("zero")
    lcd.guest.sleep(200000)
    share = lcd.state().fields[counter] / 200e9
    print(f"healing takes {share:.2%} of the bus")
    assert 0 < share < limit


@pytest.mark.timing
def test_a_heal_holds_a_write_up_by_a_few_milliseconds(any_lcd):
    any_lcd.show("▁▂▃▄▅▆▇é\n")
    # Start-up and the glyphs have taken more than the display's share of the bus.
    any_lcd.guest.sleep(200)
    any_lcd.set("heal_interval_ms", 150)
    dice, delays = random.Random(0), []
    with any_lcd.guest.open(any_lcd.node) as fd:
        for number in range(400):
            any_lcd.guest.sleep(dice.uniform(0, 12))
            began = any_lcd.guest.write(fd, f"\r{number % 10}").began_ns
            delays.append(any_lcd.sync().changed_at - began)
    print(f"a write waited {max(delays) / 1e6:.1f} ms at most")
    assert 1e6 < max(delays) < 7e6, "some writes must meet a heal, and none wait long"


def test_a_nack_at_each_byte(attach):
    lcd = attach(Backpack())
    for position in range(1, 150):
        lcd.control(f"nack {position}")
        rows = fill(lcd, position % 50)
        wait_out(lcd)
        assert (lcd.state().codes, lcd.counter("bus_errors"), lcd.get("status")) == \
            (rows, position, "ok")


def test_unplugged_and_back_without_power(attach):
    lcd = attach(Backpack())
    guest = lcd.guest
    lcd.control("power 0")
    check = put_up(lcd)
    with guest.open(lcd.node, os.O_WRONLY | os.O_SYNC) as fd:
        for call in lambda: guest.call("fsync", fd), lambda: guest.write(fd, "\x1b[m"):
            with pytest.raises(OSError) as error:
                call()
            assert error.value.errno == errno.EIO

    guest.sleep(60000)
    assert (lcd.get("status"), guest.log().count("unreachable")) == ("unreachable", 1)
    assert 50 < lcd.counter("bus_errors") < 80
    lcd.control("power 1", "zero")
    guest.sleep(1300)
    check()
    assert (lcd.get("status"), lcd.state().breaches) == ("ok", {})


@pytest.mark.parametrize("before", [["power 1"], [], ["strobe 0 3"], ["strobe 1 0"],
                                    ["strobe 0 0"]], ids=str)
@pytest.mark.parametrize("name", WIRINGS)
def test_warm_restart(attach, name, before):
    lcd = attach(WIRINGS[name]())
    lcd.unbind()
    lcd.guest.sleep(10)
    lcd.control(*before)
    lcd.bind()
    state = lcd.show("TOP\nBOTTOM")
    assert (state.text[:2], state.breaches) == (["TOP", "BOTTOM"], {})


def test_a_ws0010_needs_its_own_start_up(attach):
    assert attach(sim={"chip": "ws0010", "powered-before": True}).state().text == ["", ""]


@pytest.mark.parametrize("hz", [190000, 20000, 10000])
@pytest.mark.parametrize("name", ["write-only", "read-back", "i2c"])
def test_slow_clone(attach, name, hz):
    wiring = WIRINGS[name]()
    wiring.sim["oscillator-hz"] = wiring.node["oscillator-hz"] = hz
    lcd = attach(wiring)
    check = put_up(lcd)
    lcd.guest.sleep(2 * INTERVAL_MS)
    check()
    assert not lcd.state().breaches


@pytest.mark.parametrize("name", ["write-only", "read-back", "i2c"])
def test_a_clear_that_does_not_home(attach, name):
    wiring = WIRINGS[name]()
    wiring.sim["clear-strays"], wiring.node["boot-message"] = True, ""
    assert attach(wiring).show("Hi").text == ["Hi", ""]
