# SPDX-License-Identifier: GPL-2.0
"""What the Python package has lcdctl do: pop-ups, big digits, keys and dialogs."""

import json

import pytest

from patience import eventually

pytestmark = pytest.mark.nothing_to_sanitise

BENEATH = ["beneath", "it all"]


def windows(lcd):
    return json.loads(lcd.guest.sh("lcdctl windows --json"))


def answer(lcd, python, call, shown, keys):
    """The value of `call`, which must show rows that start as `shown` says."""
    python.start(call)
    eventually(lcd, lambda: [row[:len(start)] for row, start in zip(lcd.read(), shown)], shown)
    lcd.tap(*keys.split())
    return python.result()


def test_pop_ups_and_big_digits(lcd, python):
    python("display.notify('--help\\f\\033c\\0\\udcff', '-é\\nb', seconds=60, name='-a')")
    assert lcd.read() == ["--help ?c??", "-é b"]
    python("display.notify(Right('Volume'), bar=50, name='-a', priority=2, seconds=60)")
    assert lcd.sync().codes == [b"Volume".rjust(16), b"\xff" * 8 + b" " * 8]
    assert [window["priority"] for window in windows(lcd)] == [2]
    python("display.dismiss('-a'); display.notify('low', row=-1, seconds=60)")
    assert lcd.sync().text == ["beneath", "low"]
    python("display.dismiss()")
    assert lcd.sync().text == BENEATH
    answer(lcd, python, "display.notify('Seen?', until_key=True, wait=True)", ["Seen?"], "up")
    assert lcd.sync().text == BENEATH

    lcd.guest.sh("lcdctl big --center -- -4°C")
    expected = lcd.read()
    python("display.clear(); display.big(Center('-4°C'))")
    assert lcd.read() == expected != BENEATH
    for call, message in [
        ("big('1', 1)", "OutOfRange: there is no row 2"), ("big('--help')", "BadValue"),
        ("big(1234567)", "BadValue: lcdctl: that needs"), ("notify('x' * 200000)", "BadValue"),
        ("notify('x', seconds=0)", "BadValue"), ("notify('x', bar=101)", "BadValue"),
    ]:
        assert python.error(f"display.{call}").startswith(message)


def test_a_menu_returns_the_very_item(lcd, python):
    python("items = ['--help', [], [], '', ' ', 'a\\nb\\0', '\\ufeffé ', '😀' * 5000, 1, 1.0]")
    for number, shown in enumerate(["--help", "[]", "[]", " ", " ", "a b?", "é", "😀", "1 ", "1.0"]):
        call = f"display.menu(items, title='-\\033c', start=items[{number}]) is items[{number}]"
        assert answer(lcd, python, call, ["-?c", f">{shown}"], "enter"), number
    assert answer(lcd, python, "display.menu(range(3))", [">0", " 1"], "enter") == 0
    assert answer(lcd, python, "display.menu(iter('abc'))", [">a", " b"], "down down enter") == "c"
    assert answer(lcd, python, "display.menu(['a'], start='b')", [">a"], "back") is None
    for items in "[]", "'abc'":
        assert python.error(f"display.menu({items})").startswith("BadValue: a menu takes a list")
    assert lcd.sync().text == BENEATH


def test_questions(lcd, python, attach):
    for call, shown, keys, expected in [
        ("ask('-n', -5, 5, start=0)", ["-n", " 0"], "down enter", -1),
        ("ask('°C', 5, 30, step=0.5, start=20)", ["°C", "20.0"], "up up enter", 21.0),
        ("ask('', 0, 1)", ["", "0"], "back", None),
        ("ask_text('--text', start='-é')", ["--text", "-é"], "down enter enter", "-éa"),
        ("ask_text('Empty')", ["Empty"], "enter", ""),
        ("ask_text('Gone')", ["Gone"], "back", None),
        ("confirm('--yes\\r')", ["--yes", ">No"], "right enter", True),
        ("confirm(7)", ["7", ">No"], "enter", False),
    ]:
        assert repr(answer(lcd, python, f"display.{call}", shown, keys)) == repr(expected)

    for call in "menu([1], ", "ask('', 1, 2, ", "ask_text('', ", "confirm('', ", "key(":
        assert python.error(f"display.{call}timeout=0.1)") == "Timeout: no key came in time"
    for call in "ask('', 2, 1)", "ask('', 1, 'key')", "key(priority=10)", "keys(timeout=-1)":
        assert python.error(f"display.{call}").startswith("BadValue")
    attach("16x2")
    for call in "key()", "keys()", "menu([1])", "notify('x', until_key=True)":
        assert python.error(f"Display(1).{call}").startswith("NoKeys: lcdctl: /dev/lcd1 has no")
    assert python.error("Display(keys='/dev/null').key()").startswith("NoKeys")

    # An exception in the program takes the dialog off the glass.
    python("import signal; signal.signal(signal.SIGALRM, lambda *_: 1 / 0)")
    assert "ZeroDivisionError" in python.error("signal.alarm(1), display.confirm('Stuck?')")
    assert lcd.sync().text == BENEATH


def test_keys(lcd, python):
    for key in "up", "back":
        python.start("display.key()")
        eventually(lcd, lambda: len(windows(lcd)), 1)
        lcd.tap(key)
        assert python.result() == key

    # The stream is ready when the call returns, and fills while the program does not read.
    python("keys = display.keys()")
    lcd.turn(30, per_second=100)
    lcd.tap("enter", "back")
    assert python("[keys.get(0) for _ in range(33)]") == ["next"] * 30 + ["enter", "back", None]
    assert answer(lcd, python, "display.menu([1, 2])", [">1"], "down enter") == 2
    lcd.tap("left")
    assert python("next(keys), keys.get(0.1)") == ("left", None)
    python("keys.close()")
    assert not windows(lcd) and python("list(keys)") == []

    python.start("for key in display.keys(): break")
    eventually(lcd, lambda: len(windows(lcd)), 1)
    lcd.tap("down")
    python.result()
    assert python("key") == "down" and not windows(lcd)
    assert python.error("list(display.keys(timeout=0.2))").startswith("Timeout")

    python("keys = display.keys()")
    lcd.guest.call("kill", python.pid, 9)
    eventually(lcd, lambda: windows(lcd), [])
