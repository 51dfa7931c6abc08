# SPDX-License-Identifier: GPL-2.0
"""Text on the I2C boards and the KS0073: its pace, its repair, and the log of a wrong chip."""

import pytest

from bench.boards import BOARDS
from bench.measure import whole_frames
from harness.boards import PRODUCTS, Board
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Backpack, Wiring, overlay
from limits import frame_limit_ms
from patterns import expect_screen, fill, frame_ms, put_screen

INTERVAL_MS = 1000
HEALING = {"heal-interval-ms": INTERVAL_MS}
MOST_BYTES = 2000
CLOCKS = [100000, 400000]
# One of each way to the glass. The others differ only in their light.
KINDS = ["mcp23008", "plate", "aip31068", "st7032", "us2066-20x4"]
SLOW = {"oscillator-hz": 190000}
KS0073 = {
    "4 lines": lambda **more: Wiring("20x4-ks0073", chip="ks0073", sim=SLOW, **more),
    "8 lines": lambda **more: Wiring("20x4-ks0073", 8, chip="ks0073", sim=SLOW, **more),
    "read-back": lambda node={}: Wiring("20x4-ks0073", chip="ks0073",
                                        node=node | {"read-back": True}),
    "100 kHz": lambda **more: Backpack("20x4-ks0073", chip="ks0073", sim=SLOW, **more),
    "400 kHz": lambda **more: Backpack("20x4-ks0073", chip="ks0073", hz=400000, sim=SLOW, **more),
    "two rows": lambda **more: Wiring("16x2", chip="ks0073", sim=SLOW, **more),
}


def healing(name):
    if name in KS0073:
        return KS0073[name](node=HEALING)
    return Board(product=name, hz=400000, node=HEALING)


def expect_faultless(lcd):
    """Glyphs and cursor, then every cell; and a heal that changes nothing."""
    rows = put_screen(lcd)
    lcd.sync()
    expect_screen(lcd, rows)
    codes = fill(lcd)
    state = lcd.sync()
    assert (state.codes, state.breaches, state.undefined) == (codes, {}, 0)

    lcd.control("zero")
    lcd.guest.sleep(6000)
    state = lcd.state()
    assert state.data + state.reads >= len(codes) * len(codes[0])
    assert (state.cell_changes, state.mode_changes, state.light_changes, state.cursor_strays,
            state.undefined, state.breaches) == (0, 0, 0, 0, 0, {})
    assert state.longest_message_ns <= 5e6
    assert state.chained_writes == 0, "a Raspberry Pi needs a stop between two writes"


@pytest.mark.parametrize("hz", CLOCKS)
@pytest.mark.parametrize("product", PRODUCTS)
def test_text_and_glyphs(attach, product, hz):
    expect_faultless(attach(Board(product=product, hz=hz)))


@pytest.mark.parametrize("name", KS0073)
def test_a_ks0073(attach, name):
    expect_faultless(attach(KS0073[name]()))


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("hz, sim", [
    (10000, {}), (1000000, {}), (400000, {"clock-frequency": None}),
    (400000, {"no-zero-length": True}),
    (400000, {"smbus-blocks": True, "smbus-byte-data": True}),
    (400000, {"smbus-bytes": True, "smbus-byte-data": True})], ids=str)
@pytest.mark.parametrize("product", ["plate", "grove-v5", "st7032"])
def test_other_clocks_and_adapters(attach, product, hz, sim):
    lcd = attach(Board(product=product, hz=hz, sim=sim))
    codes = fill(lcd)
    state = lcd.sync()
    assert (state.codes, state.breaches) == (codes, {})


@pytest.mark.timing
@pytest.mark.parametrize("hz", CLOCKS)
@pytest.mark.parametrize("product, panel", [*BOARDS, ("mcp23008", "16x2"), ("grove", "16x2"),
                                            (None, "20x4-ks0073")])
def test_a_frame_is_near_its_limit(guest, product, panel, hz):
    board = Board(panel, product=product, hz=hz) if product else \
        Backpack(panel, chip="ks0073", hz=hz, sim=SLOW)
    result, limit = whole_frames(guest, board), frame_limit_ms(board)
    assert result.differ == pytest.approx(board.glass.columns * board.glass.rows)
    assert limit * 0.98 <= result.glass_ms <= limit * 1.15


@pytest.mark.timing
@pytest.mark.parametrize("hz", CLOCKS)
def test_the_mcp23008_against_its_gpio_driver(system, hz):
    node = {"heal-interval-ms": 0}
    batched = Board("20x4", product="mcp23008", hz=hz, node=node)
    by_pins = Backpack("20x4", board="adafruit", through_gpio=True, hz=hz, sim=SLOW, node=node)
    times = []
    for wiring in batched, by_pins:
        with Guest(system, overlays=[overlay(wiring)]) as guest:
            guest.load("lcdsim", "regmap-i2c", "pinctrl-mcp23s08", "pinctrl-mcp23s08_i2c",
                       "lcdterm")
            times.append(frame_ms(Display(guest, wiring)))
    assert times[1] >= 3 * times[0]


@pytest.mark.parametrize("name", [*KINDS, "grove-v5", "4 lines", "400 kHz"])
def test_power_cuts_and_unplugging(attach, name):
    lcd = attach(healing(name))
    faults = [("power 0", "power 1"), ("brownout", "zero")]
    if lcd.wiring.bus == "i2c":
        faults.append(("unplug 1", "unplug 0"))
    for number, (begin, end, away_ms, written) in enumerate(
            (*fault, away_ms, written) for fault in faults for away_ms in (0, 330, 2500)
            for written in (False, True)):
        rows = put_screen(lcd, number)
        lcd.sync()
        lcd.control(begin)
        lcd.guest.sleep(away_ms)
        if written:
            rows = put_screen(lcd, number + 1111)
        lcd.control(end)
        lcd.guest.sleep(INTERVAL_MS)
        expect_screen(lcd, rows, (begin, away_ms, written))
        assert lcd.get("status") == "ok"


@pytest.mark.parametrize("product", ["st7032", "us2066"])
def test_a_glass_that_is_slow_to_light(attach, product):
    lcd = attach(healing(product))
    lcd.show("\fslow")
    for pause_ms in range(0, INTERVAL_MS, 47):
        lcd.guest.sleep(pause_ms)
        lcd.control("power 0", "power 1")
        lcd.guest.sleep(INTERVAL_MS)
        assert lcd.state().text[0] == "slow", pause_ms


def test_an_st7032_settles_in_a_heal_and_text_does_not_wait(attach):
    lcd = attach(Board(product="st7032"))
    lcd.control("power 0", "power 1", "zero")
    lcd.guest.sleep(5000)
    assert (lcd.state().text[0], lcd.state().breaches) == ("lcd0 16x2", {})
    lcd.set("heal_interval_ms", 500)
    for number in range(40):
        began = lcd.guest.sleep(23)
        assert lcd.show(f"\f{number}").now - began < 20e6


@pytest.mark.parametrize("product", ["mcp23008", "plate"])
@pytest.mark.parametrize("written", [False, True])
def test_an_expander_that_lost_power(attach, product, written):
    lcd = attach(healing(product))
    rows = put_screen(lcd)
    lcd.sync()
    lcd.control("expander-reset")
    assert lcd.state().light == 0
    if written:
        rows = put_screen(lcd, 1111)
    # A write finds it out at once.
    lcd.guest.sleep(200 if written else INTERVAL_MS)
    expect_screen(lcd, rows)
    assert lcd.state().light == 100


def refuse_each_byte(lcd, act):
    """Run act() with its first byte to be refused, then its second, until it has no more."""
    for place in range(1, MOST_BYTES + 1):
        rows = act(place)
        state = lcd.state()
        if state.pending:
            lcd.control("nack 0")
            return place - 1
        lcd.guest.sleep(max(0, INTERVAL_MS - (state.now - state.fault_at) / 1e6))
        expect_screen(lcd, rows, place)
        assert lcd.state().light == 100 * lcd.guest.exists(f"{lcd.sysfs}/backlight"), place
    return MOST_BYTES


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("name", [*KINDS, "400 kHz"])
def test_a_nack_at_any_byte_of_a_write(attach, name):
    lcd = attach(healing(name))
    lcd.set("heal_interval_ms", 0)

    def write(place):
        lcd.control(f"nack {place}")
        rows = put_screen(lcd, place % 2 * 4444)
        lcd.guest.sleep(100)
        return rows

    put_screen(lcd)
    lcd.sync()
    assert 10 < refuse_each_byte(lcd, write) < MOST_BYTES
    assert lcd.counter("bus_errors") > 10


@pytest.mark.nothing_to_sanitise
@pytest.mark.parametrize("name", [*KINDS, "grove-v5", "us2066", "400 kHz"])
def test_a_nack_at_any_byte_of_a_heal(attach, name):
    lcd = attach(healing(name))
    rows = put_screen(lcd)

    def heal(place):
        """A heal that is overdue begins as soon as it is allowed."""
        lcd.set("heal_interval_ms", 0)
        lcd.guest.sleep(INTERVAL_MS)
        lcd.control("zero", f"nack {place}")
        lcd.set("heal_interval_ms", INTERVAL_MS)
        lcd.guest.sleep(400)
        return rows

    assert refuse_each_byte(lcd, heal) < MOST_BYTES
    # The last run, which had no byte left to refuse, was a whole heal.
    state = lcd.state()
    assert state.data + state.reads >= lcd.wiring.glass.columns * lcd.wiring.glass.rows
    lcd.guest.sleep(200)
    assert (lcd.state().data, lcd.state().reads) == (state.data, state.reads)


@pytest.mark.parametrize("name, strays", [
    ("st7032", ["0x39", "0x60"]), ("st7032", ["0x39", "0x50", "0x70"]), ("st7032", ["0x3c"]),
    ("us2066-20x4", ["0x2a", "0x08"]), ("us2066-20x4", ["0x2a", "0x79"]),
    ("us2066-20x4", ["0x2a", "0x79", "0x81"]), ("us2066-20x4", ["0x2a", "0x72"]),
    ("us2066-20x4", ["0x29"]), ("4 lines", ["0x2c", "0x08"]),
    ("4 lines", ["0x2c", "0x0e"])], ids=str)
def test_stray_instructions_of_their_own(attach, name, strays):
    lcd = attach(healing(name))
    rows = put_screen(lcd)
    before = lcd.sync()
    lcd.control(*(f"instruction {stray}" for stray in strays))
    lcd.guest.sleep(INTERVAL_MS)
    expect_screen(lcd, rows)
    assert (lcd.state().contrast, lcd.state().rom) == (before.contrast, before.rom)


@pytest.mark.parametrize("product, start, top", [
    ("st7032", 35, 63), ("st7032-5v", 35, 63), ("us2066", 128, 255)])
def test_contrast(attach, product, start, top):
    lcd = attach(Board(product=product, node=HEALING))
    rows = put_screen(lcd)
    assert lcd.sync().contrast == start
    for level, steps in (0, 0), (100, top), (1, round(top / 100)), (40, round(top * 0.4)):
        lcd.set("contrast", level)
        assert lcd.sync().contrast == steps
    assert not lcd.state().breaches
    expect_screen(lcd, rows)
    lcd.control("brownout")
    lcd.guest.sleep(INTERVAL_MS)
    assert lcd.state().contrast == round(top * 0.4)


@pytest.mark.parametrize("product", ["st7032", "st7032-5v"])
def test_the_st7032s_voltage_suits_either_supply(attach, product):
    """The modules' own examples give 4.5 to 4.7 V."""
    assert 4400 <= attach(Board(product=product)).state().v0_mv <= 4750


@pytest.mark.parametrize("product, rom, mask, codes", [
    ("aip31068", "a00", "a00", "df ef f5"), ("st7032", "st7032", "st7032", "f2 94 81"),
    ("us2066", "st7032", "us2066-c", "f2 94 81")])
def test_each_has_its_own_rom(attach, product, rom, mask, codes):
    lcd = attach(Board(product=product))
    state = lcd.show("\f°öü")
    assert (lcd.get("character_rom"), state.rom) == (rom, mask)
    assert state.codes[0][:3] == bytes.fromhex(codes)


@pytest.mark.parametrize("name", ["st7032", "us2066-20x4", "4 lines"])
def test_mainlines_font_and_glyph_codes(attach, name):
    """Their font bit means other things, and codes 8 to 15 may be ROM."""
    lcd = attach(healing(name))
    lcd.guest.put("/dev/lcd", b"\f\x1b[LF\x1b[Lf\x1b[LF\x1b[Lfa\nb\x1b[LG60102030405060708;\x0e")
    lcd.sync()
    lcd.guest.put("/dev/lcd", b"\x1b[LF")
    lcd.sync()
    lcd.guest.put("/dev/lcd", b"\x1b[Lf")
    state = lcd.sync()
    assert state.cells[1][:2] == [ord("b"), bytes(range(1, 9))]
    assert (state.undefined, state.breaches) == (0, {})


@pytest.mark.parametrize("product, name", [
    ("mcp23008", "mcp23008-backpack"), ("plate", "mcp23017-plate"), ("aip31068", "aip31068"),
    ("st7032", "st7032"), ("us2066", "us2066")])
def test_new_device(guest, product, name):
    board = Board(product=product, described=False)
    with guest.overlay(overlay(board)):
        lcd = Display(guest, board)
        guest.put(f"/sys/bus/i2c/devices/i2c-{lcd.adapter}/new_device", f"{name} {board.address}")
        guest.sleep(300)
        assert lcd.show("\fhello").text[0] == "hello"


@pytest.mark.parametrize("product, iocon", [("mcp23008", 0x05), ("plate", 0x0a)])
def test_other_software_finds_the_usual_registers(attach, product, iocon):
    lcd = attach(Board(product=product))
    lcd.unbind()
    assert int(lcd.guest.sh(f"i2cget -y {lcd.adapter} 0x20 {iocon}"), 16) == 0
    # The outputs are where IODIR, at 0, says.
    assert int(lcd.guest.sh(f"i2cget -y {lcd.adapter} 0x20 0"), 16) < 0x40
    lcd.bind()
    assert lcd.show("\fback").text[0] == "back"


@pytest.mark.parametrize("wiring", [Backpack(sim={"light-npn": True}), Board(product="mcp23008"),
                                    Board(product="plate")], ids=["pcf8574", "mcp23008", "plate"])
def test_a_light_that_was_kept_does_not_blink_at_the_next_start(attach, wiring):
    wiring.node["retain-state-shutdown"] = True
    lcd = attach(wiring)
    lcd.unbind()
    lcd.control("zero")
    lcd.bind()
    state = lcd.sync()
    assert (state.light, state.light_changes) == (100, 0)


def described_as(board, compatible):
    board.node = {"compatible": compatible}
    return board


@pytest.mark.parametrize("wiring, words", [
    *((Board(product=product, sim={"i2c-address": 0x10}), "nothing answers") for product in KINDS),
    (described_as(Board(product="mcp23008"), "lcdterm,pcf8574-backpack"), "is no PCF8574"),
    (described_as(Board(product="plate"), "lcdterm,pcf8574-backpack"), "is no PCF8574"),
    (described_as(Board(product="mcp23008"), "lcdterm,mcp23017-plate"), "is no MCP23017"),
    (described_as(Board(product="plate"), "lcdterm,mcp23008-backpack"), "is no MCP23008"),
    (described_as(Backpack(), "lcdterm,mcp23008-backpack"), "is no MCP23008"),
    (described_as(Board(product="grove"), "lcdterm,pcf8574-backpack"), "nothing answers"),
    (described_as(Board(product="grove", sim={"reads-ff": True}), "lcdterm,pcf8574-backpack"),
     "is no PCF8574")], ids=lambda value: getattr(value, "product", ""))
def test_a_missing_or_wrong_chip(guest, wiring, words):
    with guest.overlay(overlay(wiring)):
        assert not guest.exists("/dev/lcd0")
    line, = (line for line in guest.log().splitlines() if "lcdterm" in line)
    assert words in line and f"i2c-0 at {wiring.address:#04x}" in line and "lcdctl detect" in line
