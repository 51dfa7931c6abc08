# SPDX-License-Identifier: GPL-2.0
"""lcdctl with standard input, output or error closed. No device may take their place."""

import signal

import pytest

from harness.display import Display
from harness.wiring import Backpack, overlay

pytestmark = pytest.mark.nothing_to_sanitise


@pytest.mark.parametrize("closed, status", [("<&-", 0), (">&-", 1), ("2>&-", 0),
                                            ("<&- >&- 2>&-", 1)])
def test_detect_leaves_the_chip_alone(guest, cleanup, closed, status):
    """The bus stays set to the last address that was searched, where this board answers."""
    wiring = Backpack(sim={"i2c-address": 0x3f})
    wiring.described = False
    cleanup.enter_context(guest.overlay(overlay(wiring)))
    board = Display(guest, wiring)
    board.control("zero")
    guest.sh("lcdctl detect")
    searched = board.state().messages
    board.control("zero")
    code = guest.run(f"lcdctl detect {closed}")[0]
    assert (board.state().written, board.state().messages, code) == (0, searched, status)


@pytest.mark.parametrize("command, status", [
    ("print <&-", 1), ("bar - <&-", 1), ("glyph 0 <&-", 1), ("rom <&-", 1),
    ("print -f /nowhere 2>&-", 1), ("big 123456 2>&-", 2), ("bar - 2>&- <<E\noops\nE", 1),
    ("glyph 0 2>&-", 1), ("show >&-", 1), ("get >&-", 1), ("list >&-", 1),
    ("run nothing <&- >&- 2>&-", 127)])
def test_the_display_is_not_taken_for_one(lcd, command, status):
    lcd.write("\f50\n75")
    assert (lcd.guest.run(f"lcdctl {command}")[0], lcd.sync().text) == (status, ["50", "75"])


def test_rom_does_not_ask_on_the_glass(lcd):
    pid = lcd.guest.spawn("sleep 3 | lcdctl rom >&- 2>/dev/null")
    lcd.guest.sleep(2000)
    assert lcd.state().text == ["\xe0 \xa6 \xc6", ""]
    assert lcd.guest.wait(pid) == 1


def test_what_needs_none_of_them_works(lcd):
    guest = lcd.guest
    guest.sh("exec <&- >&- 2>&-; lcdctl print hi && lcdctl set cursor off && lcdctl run true")
    assert lcd.sync().text == ["hi", ""]
    pid = guest.spawn("exec lcdctl serve --link /tmp/orbital <&- >&- 2>&-")
    guest.sh("until test -L /tmp/orbital; do sleep 0.1; done; printf served >/tmp/orbital; sleep 1")
    assert lcd.sync().text == ["served", ""]
    guest.call("kill", pid, signal.SIGTERM)
    assert guest.wait(pid) == 0
