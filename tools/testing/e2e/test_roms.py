# SPDX-License-Identifier: GPL-2.0
"""The character ROMs, read by the simulator's own charts, and finding out which one it is."""

import string

import pytest

import shapes
from harness.wiring import Backpack, Wiring
from readability import misread

RUSSIAN = "".join(map(chr, range(0x410, 0x450))) + "Ёё"
FRENCH = "àâæçéèêëîïôùûüÿÆÇÉÜ«»"


def fitted(attach, rom, panel="20x4"):
    """A panel with this ROM, of which the driver is told."""
    return attach(panel, sim={"rom": "western" if rom == "ascii" else rom},
                  node={"character-rom": rom})


def test_a_cyrillic_module(attach):
    lcd = fitted(attach, "cyrillic", "16x2")
    assert lcd.show("Дверь открыта").codes[0].rstrip() == bytes.fromhex(
        "e0 b3 65 70 c4 20 6f bf ba 70 c3 bf 61")


def test_a_european_module(attach):
    lcd = fitted(attach, "western", "16x2")
    assert lcd.show("Crème brûlée").codes[0].rstrip() == b"Cr\x8ame br\x96l\x82e"


@pytest.mark.parametrize("rom, letters", [("cyrillic", RUSSIAN), ("western", FRENCH)],
                         ids=["Russian", "French"])
def test_letters_of_the_rom_take_no_slot(attach, rom, letters):
    state = fitted(attach, rom).show(letters)
    assert min(b"".join(state.codes)) >= 16
    shown = "".join(shapes.text(state))
    assert not misread([letters], [shown])
    assert [one.isupper() for one in shown[:len(letters)]] == [
        one.isupper() and one != "Ь" for one in letters]


@pytest.mark.parametrize("rom", shapes.ROMS)
def test_a_raw_code_reads_as_the_chart_says(attach, rom):
    lcd = fitted(attach, rom, "40x4")
    for codes in range(0x10, 0x90), range(0x90, 0x100):
        lcd.write("\f" + "".join(chr(0xf000 + code) for code in codes))
        read = lcd.guest.get(lcd.node).replace("\n", "")
        for code, character in zip(codes, read):
            assert character in (shapes.rom(rom)[code][0], chr(0xf000 + code)), hex(code)


@pytest.mark.parametrize("rom", [*shapes.ROMS, "ascii"])
def test_signs_that_some_rom_lacks(attach, rom):
    lcd = fitted(attach, rom)
    for signs in "\\{|}~°→←", "█äöüñµ¥÷", "ｱｲｳｶﾞπ∞", string.ascii_letters + "[]^_`@":
        assert "".join(shapes.text(lcd.show(f"\f{signs}"))).rstrip() == signs


def test_ascii_is_right_on_every_rom(attach):
    state = fitted(attach, "ascii").show(string.printable[:95][-40:] + "é°█")
    codes = {code for code in b"".join(state.codes) if code >= 16}
    assert all(len({shapes.rom(rom)[code][0] for rom in shapes.ROMS}) == 1 for code in codes)


@pytest.mark.parametrize("rom", [*shapes.ROMS[1:], "ascii"])
def test_bar_and_big_assume_no_code(attach, rom):
    lcd = fitted(attach, rom)
    lcd.guest.sh("lcdctl big 2:0°C; lcdctl bar --row 4 42")
    assert [row.rstrip() for row in shapes.text(lcd.state())] == [
        "⣛⣛█·█⠛█°C", "█▃▃·█▃█", "", "████████▍"]


def oled(bits, rom):
    return Wiring("16x2", bits, chip="ws0010", node={"character-rom": rom})


@pytest.mark.parametrize("bits, rom, table", [
    (8, "western", "western"), (8, "f05", "f05"), (8, "cyrillic", "cyrillic"),
    (4, "cyrillic", "cyrillic"), (4, "western", "a00"), (4, "f05", "a00")])
def test_a_ws0010_gets_its_font_table(attach, bits, rom, table):
    def check(when):
        state = lcd.sync()
        assert (state.rom, shapes.text(state)[0].rstrip()) == (table, "Жé°"), when

    lcd = attach(oled(bits, rom))
    lcd.write("Жé°")
    check("from the device tree")
    assert lcd.get("character_rom") == table
    assert ("needs eight data lines" in lcd.guest.log()) == (table != rom)

    lcd.control("zero")
    lcd.set("character_rom", "a00")
    assert lcd.sync().rom == "a00"
    lcd.set("character_rom", rom)
    check("from sysfs")
    assert (lcd.state().undefined, lcd.state().breaches) == (0, {})

    lcd.control("zero")
    lcd.guest.sleep(6000)
    assert (lcd.state().mode_changes, lcd.state().undefined) == (0, 0)
    lcd.control("brownout")
    lcd.guest.sleep(5000)
    check("after a brown-out")


def test_a_ws0010_behind_a_backpack(attach):
    lcd = attach(Backpack(chip="ws0010", node={"character-rom": "cyrillic"}))
    state = lcd.show("Да")
    assert (state.rom, state.codes[0][:2]) == ("cyrillic", b"\xe0a")


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("rom", shapes.ROMS)
def test_lcdctl_rom_offers_what_the_user_sees(attach, rom):
    lcd = attach(sim={"rom": rom}, node={"character-rom": "ascii"})
    lcd.show("Köln 7°C Жé")
    guest = lcd.guest
    pid = guest.spawn("rm -f /tmp/go; { until [ -s /tmp/go ]; do usleep 9999; done; cat /tmp/go; }"
                      " | lcdctl rom >/tmp/asked")
    guest.sleep(3000)
    seen = shapes.text(lcd.state())[0].rstrip()
    number, = [line.split()[0] for line in guest.get("/tmp/asked").splitlines()
               if f"│{seen}│" in line]
    guest.put("/tmp/go", f"9\n\n{number}\n", create=True)
    assert guest.wait(pid) == 0
    assert guest.get("/tmp/asked").splitlines()[-1] == f"rom={rom}"
    assert lcd.get("character_rom") == rom
    assert shapes.text(lcd.state())[0].rstrip() == "Köln 7°C Жé"


@pytest.mark.parametrize("answer, status, rom", [
    ("echo Western", 0, "western"), ("echo 6", 0, "st7032"), ("echo 7", 0, "ascii"),
    ("echo what", 1, "a00")])
def test_lcdctl_rom_other_answers(lcd, answer, status, rom):
    assert lcd.guest.run(f"{answer} | lcdctl rom")[0] == status
    assert lcd.get("character_rom") == rom


def test_lcdctl_rom_says_what_a_ws0010_cannot_do(attach):
    status, output = attach(oled(4, "a00")).guest.run("echo f05 | lcdctl rom 2>&1")
    assert status == 1 and "four data lines" in output and "rom=" not in output
