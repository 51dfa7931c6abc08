# SPDX-License-Identifier: GPL-2.0
"""lcdctl menu, ask, confirm and key: what they show, and what they answer."""

import pytest

from front import ALL_KEYS, Asking, move, shows, windows
from harness.other_terminal import other_terminal

pytestmark = pytest.mark.nothing_to_sanitise

BENEATH = ["beneath", "it all"]
DRINKS = "Tea Coffee Water Juice Milk Cocoa"
FEW_KEYS = ["knob", "plate", "up down enter", "left right enter"]
SIZES = [("knob", "nhd-0208bz"), ("knob", "16x1"), ("knob", "40x4"), ("plate", "16x2"),
         ("plate", "20x4"), ("up down enter", "nhd-0208bz"), ("left right enter", "20x4")]


@pytest.mark.parametrize("keys, panel", SIZES)
def test_each_works_with_few_keys_on_any_size(front, keys, panel):
    lcd = front(keys, panel)
    before = lcd.show("base").text
    more = 1 if keys in ("knob", "left right enter") else -1
    for command, steps, answer in [
            (f"menu --title Drink {DRINKS}", [5, -1], "Milk\n"), ("confirm Sure", [1], ""),
            ("ask --min 10 --max 99 --step 5 Level", [3 * more, -more], "20\n"),
            ("ask --text Name", [8, 0, 9, 0], "hi\n")]:
        asking = Asking(lcd, command)
        assert lcd.state().text != before
        for step in steps:
            move(lcd, step) if step else lcd.tap("enter")
        lcd.tap("enter")
        assert (asking.answer(), lcd.state().text, lcd.state().cursors) == ((0, answer), before, [])
    assert not lcd.state().breaches


@pytest.mark.parametrize("keys", FEW_KEYS)
@pytest.mark.parametrize("command", ["menu a b", "ask --min 0 --max 9 N", "ask --text T",
                                     "confirm Sure"])
def test_a_long_enter_is_back(front, keys, command):
    lcd = front(keys)
    asking = Asking(lcd, command)
    move(lcd, 1)
    lcd.hold("enter")
    assert asking.answer() == (1, "")
    # The release must not answer the next question.
    following = Asking(lcd, "menu a b")
    lcd.let_go("enter")
    lcd.guest.sleep(200)
    assert following.waits


def test_an_item_is_spelled_out_only_on_the_glass(lcd):
    asking = Asking(lcd, "menu 'Act Ⅻ' Coda")
    assert "Act XII" in lcd.state().text[0]
    lcd.tap("enter")
    assert asking.answer() == (0, "Act Ⅻ\n")


def test_right_is_enter_if_there_is_none(front):
    lcd = front("up down right")
    asking = Asking(lcd, "menu a b c")
    lcd.tap("down", "right")
    assert asking.answer() == (0, "b\n")


@pytest.mark.parametrize("command", ["menu a b", "ask --min 0 --max 9 N", "ask --text T",
                                     "confirm Sure"])
@pytest.mark.parametrize("key", ["left", "back"])
def test_back(lcd, command, key):
    asking = Asking(lcd, command)
    lcd.tap(key)
    assert (asking.answer(), lcd.state().text) == ((1, ""), BENEATH)


@pytest.mark.parametrize("command", ["menu a b", "ask --min 0 --max 9 N", "confirm Sure",
                                     "key --all"])
def test_the_timeout_counts_from_the_last_key(lcd, command):
    asking = Asking(lcd, f"{command} --timeout 2")
    lcd.guest.sleep(1200)
    lcd.tap("down")
    lcd.guest.sleep(1700)
    assert asking.waits
    lcd.guest.sleep(400)
    assert not asking.waits
    assert (asking.answer(), lcd.state().text) == ((124, "down\n" * ("key" in command)), BENEATH)


def test_a_list_scrolls_and_shows_that_there_is_more(front):
    lcd = front("knob", "nhd-0416bz")
    Asking(lcd, f"menu --title Drink {DRINKS}")
    for steps, rows in [
            (0, [">Tea", " Coffee", " Water         ↓"]),
            (2, [" Tea", " Coffee", ">Water         ↓"]),
            (1, [" Coffee        ↑", " Water", ">Juice         ↓"]),
            (9, [" Juice         ↑", " Milk", ">Cocoa"]),
            (-2, [">Juice         ↑", " Milk", " Cocoa"]),
            (-9, [">Tea", " Coffee", " Water         ↓"])]:
        if steps:
            move(lcd, steps)
        assert lcd.read() == ["Drink", *rows]


def test_one_row_shows_both_ways(lcd):
    Asking(lcd, f"menu --title Drink --start Water {DRINKS}")
    assert lcd.read() == ["Drink", ">Water         ↕"]


def test_a_long_item_goes_round_while_it_is_selected(front):
    lcd = front("knob", "nhd-0208bz")
    Asking(lcd, "menu abcdefghij 0123456789")
    seen = []
    for _ in range(60):
        if not seen or seen[-1] != lcd.read():
            seen.append(lcd.read())
        lcd.guest.sleep(100)
    ring = "abcdefghij   " * 3
    assert seen[:14] == [[f">{ring[at:at + 7]}".rstrip(), " 0123456"] for at in range(14)]
    move(lcd, 1)
    assert lcd.read() == [" abcdefg", ">0123456"]


@pytest.mark.parametrize("keys", ["plate", "up down enter"])
def test_a_held_key_repeats(front, keys):
    lcd = front(keys)
    asking = Asking(lcd, "ask --min 0 --max 999 N")
    lcd.tap("up", ms=350)
    assert lcd.read()[1].split()[0] == "1"
    lcd.tap("up", ms=1500)
    after_a_while = int(lcd.read()[1].split()[0])
    lcd.tap("up", ms=4500)
    lcd.guest.sleep(1000)
    lcd.tap("enter")
    assert 9 <= after_a_while <= 12
    assert 60 <= int(asking.answer()[1]) - after_a_while <= 75


@pytest.mark.parametrize("direction", [1, -1])
def test_a_knob_at_twenty_steps_a_second_loses_none(front, direction):
    lcd = front("knob")
    asking = Asking(lcd, "ask --min -500 --max 500 --start 0 N")
    lcd.turn(200 * direction, per_second=20)
    lcd.tap("enter")
    assert asking.answer() == (0, f"{200 * direction}\n")


@pytest.mark.parametrize("options, steps, row, answer", [
    ("--min 0 --max 10", 0, " 0", "0"), ("--min 0 --max 10", -3, " 0", "0"),
    ("--min 0 --max 10 --step 4", 9, "10 █████████████", "10"),
    ("--min 0 --max 13 --start 4", 1, " 5 █████", "5"),
    ("--min 5 --max 30 --step 0,5 --start 5", 0, " 5.0", "5.0"),
    ("--min -1 --max 1 --step .1 --start -0.3", 3, " 0.0 █████▌", "0.0"),
    ("--min 1 --max 9 --start 50", 0, "9 ██████████████", "9"), ("--min 7 --max 7", 2, "7", "7")])
def test_numbers(lcd, options, steps, row, answer):
    asking = Asking(lcd, f"ask {options} Target")
    if steps:
        move(lcd, steps)
    assert lcd.read() == ["Target", row]
    lcd.tap("enter")
    assert asking.answer() == (0, f"{answer}\n")


def test_a_text_is_edited(lcd):
    asking = Asking(lcd, "ask --text --start 'a long name: Zoé' Name")
    assert lcd.read() == ["Name", "ng name: Zoé[OK]"]
    lcd.tap("left")
    move(lcd, 5)
    assert (lcd.read()[1], lcd.sync().cursors) == ("a long name: Zoe", [(1, 15, "underline")])
    lcd.tap("right")
    move(lcd, -3)
    lcd.tap("enter", "up")
    assert lcd.read()[1] == " name: Zoe9[Del]"
    lcd.tap("enter", "down", "enter")
    assert asking.answer() == (0, "a long name: Zoe\n")


def test_the_wheel_has_all_of_ascii_and_goes_round(lcd):
    Asking(lcd, "ask --text Name")
    seen = []
    for _ in range(98):
        seen.append(lcd.read()[1] or " ")
        lcd.turn(1, per_second=100)
    assert sorted(seen) == sorted(["[OK]", "[OK]", "[Del]", *map(chr, range(0x20, 0x7f))])


@pytest.mark.parametrize("keys, status", [
    ("", 1), ("down", 0), ("right", 0), ("up", 1), ("down down", 0), ("right left", 1),
    ("down up", 1)])
def test_confirm(lcd, keys, status):
    asking = Asking(lcd, "confirm Shut down?")
    assert lcd.read() == ["Shut down?", ">No  Yes"]
    lcd.tap(*keys.split())
    assert lcd.read()[1] == (">No  Yes" if status else " No >Yes")
    lcd.tap("enter")
    assert asking.answer() == (status, "")


def test_confirm_shows_all_of_a_long_question(front):
    question = "Erase the backup of last Tuesday?"
    tall = front("knob", "20x4")
    Asking(tall, f"confirm '{question}'")
    assert tall.read() == ["Erase the backup of", "last Tuesday?", "", ">No  Yes"]
    low = front("knob")
    Asking(low, f"-d 1 confirm '{question}'")
    shows(low, question[-16:], ">No  Yes", within_ms=8000)


@pytest.mark.parametrize("key", [*ALL_KEYS, "next", "previous"])
def test_key_prints_the_name_and_draws_nothing(lcd, key):
    lcd.control("zero")
    asking = Asking(lcd, "key")
    assert lcd.read() == BENEATH
    lcd.tap(key) if key in ALL_KEYS else lcd.turn(1 if key == "next" else -1)
    assert asking.answer() == (int(key == "back"), f"{key}\n")
    assert lcd.sync().cell_changes == 0


def test_key_names_the_buttons_of_a_plate(front):
    lcd = front("plate")
    asking = Asking(lcd, "key --all")
    lcd.tap("up", "down", "left", "right", "enter")
    lcd.tap("enter", ms=900)
    assert asking.printed.split() == ["up", "down", "left", "right", "enter", "back"]


@pytest.mark.parametrize("item", [
    "\x1b[=0w\x1b[2Jout", "$(touch /tmp/ran)", "%s%n\\", "\x1b[L-\f\x08", "--help", "caf\u00e9  "])
def test_an_item_is_text(lcd, item):
    guest = lcd.guest
    guest.put("/tmp/item", item, create=True)
    asking = Asking(lcd, 'menu --title="$(cat /tmp/item)" -- "$(cat /tmp/item)"')
    shown = "".join("?" if ch < " " else ch for ch in item)
    assert lcd.read() == [shown[:16].rstrip(), f">{shown}"[:16].rstrip()]
    lcd.tap("enter")
    assert asking.answer() == (0, f"{item}\n")
    assert (lcd.state().text, lcd.state().light, guest.exists("/tmp/ran")) == (BENEATH, 100, False)


@pytest.mark.parametrize("saved", [
    "Tea \nCafé\t\nMilk".encode(), "\ufeffTea\r\n\r\nCafé\r\n \r\nMilk\r\n".encode(),
    "Tea\rCafé\rMilk\r".encode("cp1252"), "Tea\r\nCafé\r\nMilk\r\n".encode("utf-16"),
    "\x1b[1mTea\x1b[0m\n\x1b[32mCafé\x1b[0m\nMilk\n".encode()])
def test_items_from_a_file_as_it_was_saved(lcd, saved):
    lcd.guest.put("/tmp/items", saved, create=True)
    for key, answer in ("up", "Tea\n"), ("down", "Café\n"):
        asking = Asking(lcd, "menu </tmp/items")
        assert lcd.read() == [">Tea", " Café          ↓"]
        lcd.tap(key, "enter")
        assert asking.answer() == (0, answer)


def test_ten_thousand_items(lcd):
    lcd.guest.sh("seq 10000 | sed 's/^/Track /' >/tmp/items")
    asking = Asking(lcd, "menu --start 'Track 9990' </tmp/items")
    move(lcd, 12)
    assert lcd.read() == [" Track 9999    ↑", ">Track 10000"]
    lcd.tap("enter")
    assert asking.answer() == (0, "Track 10000\n")


def test_keys_are_ignored_until_the_items_have_come(lcd):
    pid = lcd.guest.spawn("(sleep 1; echo a; echo b) | lcdctl menu >/tmp/chosen")
    lcd.guest.sleep(400)
    lcd.tap("down", "enter")
    assert lcd.read() == BENEATH
    shows(lcd, ">a", " b")
    lcd.tap("enter")
    assert (lcd.guest.wait(pid), lcd.guest.get("/tmp/chosen")) == (0, "a\n")


@pytest.mark.parametrize("command, cause", [
    ("lcdctl menu", "the list is empty"), ("lcdctl menu '' ' '", "the list is empty"),
    ("printf '\\r\\n\\n' | lcdctl menu", "the list is empty"),
    ("yes | lcdctl menu", "at most 50000 items"),
    ("yes | tr -d '\\n' | lcdctl menu", "at most 4096 bytes"),
    ("lcdctl menu </dev/zero", "is not text"),
    ("lcdctl ask --min 9 --max 1 N", "--min 9 is above --max 1"),
    ("lcdctl ask --min 0 --max 9 --step 0 N", "--step takes"),
    ("lcdctl ask --min 0 --max nan N", "--max takes a number"),
    ("lcdctl ask --min 0 N", "--min and --max, or --text"),
    ("lcdctl ask --text --min 0 N", "usage"), ("lcdctl confirm", "usage"),
    (f"lcdctl ask --text --start {'x' * 201} N", "at most 200 bytes"),
    ("lcdctl menu --priority 10 a", "0 to 9"), ("lcdctl -d 7 confirm a", "not a display"),
    ("lcdctl key --keys /dev/lcd0", "not an input device"),
    ("lcdctl key --keys event99", "/dev/input/event99: No such file")])
def test_bad_input_is_an_error_at_once(lcd, command, cause):
    began = lcd.guest.sleep(0)
    status, said = lcd.guest.run(command)
    assert (status, cause in said) == (2, True), said
    assert lcd.guest.sleep(0) - began < 3e9 * 2 ** lcd.guest.halvings
    assert (lcd.sync().text, windows(lcd)) == (BENEATH, [])


def test_endless_blank_lines_are_refused_too(lcd):
    assert lcd.guest.run("yes '' | lcdctl menu") == (
        2, "lcdctl: a menu takes at most 2000000 characters\n")


def test_a_menu_does_not_wait_for_items_from_a_terminal(lcd):
    with other_terminal(lcd.guest) as (_, path):
        status, said = lcd.guest.run(f"lcdctl menu <{path}")
    assert (status, "the list is empty" in said) == (2, True)


@pytest.mark.parametrize("command, status", [
    ("menu a", 2), ("ask --text T", 2), ("confirm C", 2), ("key", 2), ("notify --until-key N", 1),
    ("pages --until-enter /etc/terminfo/l", 1)])
def test_a_display_with_no_keys_is_an_error(attach, command, status):
    assert attach("16x2").guest.run(f"lcdctl {command}") == (
        status, "lcdctl: /dev/lcd0 has no keys; add some to its overlay, or give --keys DEVICE\n")


def test_a_knob_with_no_button_cannot_answer(attach):
    assert attach("16x2", knob=True).guest.run("lcdctl menu a b") == (
        2, "lcdctl: /dev/lcd0 has no Enter key to answer with\n")
