# SPDX-License-Identifier: GPL-2.0
"""An adopted program leaves what it leaves alone on the simulated panel, with no driver."""

import random

import pytest

from harness.boards import PLATE_CLONE, PRODUCTS, Board
from harness.wiring import BLUE, BOARDS, GREEN, LIGHT, RED, RS, RW, Backpack, Wiring

pytestmark = pytest.mark.nothing_to_sanitise

MJKDZ = {"lcdterm,data-pins": (0, 1, 2, 3), "lcdterm,enable-pins": 4, "lcdterm,rs-pin": 6,
         "lcdterm,backlight-pin": 7, "lcdterm,backlight-active-low": True}
WIRINGS = {
    "pcf8574-smbus": lambda: (Backpack("20x4"), "smbus"),
    "pcf8574-rdwr": lambda: (Backpack("16x2"), "rdwr"),
    "pcf8574-other-pins": lambda: (Backpack("nhd-0416bz", board="mjkdz", node=MJKDZ,
                                            sim={"light-active-low": True}), "file"),
    "pcf8574-40x4": lambda: (Backpack("40x4", board="two-enables",
                                      node={"lcdterm,enable-pins": (2, 1)}), "file"),
    "pcf8574-through-gpio": lambda: (Backpack(through_gpio=True), "forced"),
    "mcp23008": lambda: (Board(product="mcp23008"), "smbus"),
    "plate": lambda: (Board(product="plate"), "smbus"),
    "plate-clone": lambda: (Board(product="plate", sim=PLATE_CLONE,
                                  node={"lcdterm,light-model": "a5"}), "file"),
    "aip31068": lambda: (Board(product="aip31068"), "smbus"),
    # With other straps, codes 8 to 15 are ROM characters, which the driver has no way to show.
    "st7032": lambda: (Board(product="st7032", sim={"glyph-codes": 16}), "file"),
    "us2066": lambda: (Board(product="us2066"), "file"),
    "gpio-4-abi1": lambda: (Wiring("20x4"), "gpiod"),
    "gpio-8-abi2": lambda: (Wiring("40x2", bits=8), "lines"),
    "gpio-4-rpi": lambda: (Wiring("nhd-0116gz"), "rpi"),
    "gpio-8-one-line": lambda: (Wiring("16x1", bits=8), "rpi"),
    "gpio-40x4": lambda: (Wiring("40x4"), "lines"),
}
# The driver turns these off when it is unbound. The codes are from their datasheets.
POWER_UP = {
    "st7032": "lcd.command(0x39, 0x14, 0x70, 0x56, 0x6c); lcd.wait(0.3)",
}


def random_steps(seed, wiring, pins):
    """Lines of a program. They keep to what the datasheet defines."""
    rng = random.Random(seed)
    two_lines, chips = wiring.panel != "16x1", range(wiring.glass.chips)
    addresses = [*range(0x28), *range(0x40, 0x68)] if two_lines else range(0x50)
    lights = [wire for wire in (LIGHT, RED, GREEN, BLUE) if wire in pins]

    def place():
        return f"lcd.command({0x80 | rng.choice(addresses)})"

    def codes():
        return ", ".join(str(rng.choice([rng.randrange(16), rng.randrange(256)]))
                         for _ in range(rng.randint(1, 12)))

    def glyphs(first, count):
        # lcdterm has one set of glyphs for both controllers of a 40x4.
        dots = [rng.randrange(256) for _ in range(count)]
        return "".join(f"lcd.chip = {chip}; lcd.command(6, {0x40 | first}); lcd.data(*{dots}); "
                       f"{place()}\n" for chip in chips)

    def cursor():
        # It has one cursor too.
        return f"lcd.command({rng.choice([0x0c, 0x0c, 0x0c, 0x08]) | rng.randrange(4)} & " \
               "(0x0c if lcd.chip else 0x0f))"

    kinds = [
        (12, lambda: f"lcd.data({codes()})"),
        (4, place),
        (0.4, lambda: "lcd.command(1)"),
        (0.6, lambda: f"lcd.command({rng.choice([2, 3])})"),
        (2, lambda: f"lcd.command({rng.randrange(4, 8)})"),
        (2, cursor),
        (4, lambda: f"lcd.command({0x10 | rng.randrange(4) << 2})"),
        (1, lambda: glyphs(rng.randrange(56), rng.randint(1, 8))),
        (len(chips) - 1, lambda: f"lcd.chip = {rng.choice(chips)}"),
        (bool(lights), lambda: f"lcd.light({sum(rng.getrandbits(1) << at for at in lights)})"),
        (RW in pins, lambda: "report(lcd.read(False))"),
        (RW in pins, lambda: f"{place()}; report([lcd.read(True), lcd.read(True)]); {place()}"),
    ]
    yield from (f"lcd.chip = {chip}; lcd.start({two_lines})" for chip in chips)
    yield glyphs(0, 64)
    for _ in range(12):
        for _, step in rng.choices(kinds, [weight for weight, _ in kinds], k=8):
            yield step()
        yield "look()"


@pytest.mark.parametrize("name", WIRINGS)
def test_random_instructions_and_data(script, name, seed=1):
    wiring, way = WIRINGS[name]()
    program = script(wiring, way)
    steps = random_steps(f"{name}{seed}", wiring, program.setting["pins"] or [])
    alone = program.compare("\n".join(["lcd = connect()", POWER_UP.get(name, ""), *steps]))
    assert len({state.glass for state in alone.states}) > 4


@pytest.mark.parametrize("wiring", [Backpack, Wiring])
@pytest.mark.parametrize("stray", [[], [0x00], [0x40 | 1 << RS], [0x30, 0x30, 0x30]])
def test_a_start_from_any_nibble_phase(script, wiring, stray):
    alone = script(wiring()).compare(f"""
        lcd = started()
        for wires in {stray}:
            lcd.strobe(wires)
            lcd.wait(0.005)
        lcd.start()
        lcd.print("found")
        look()""")
    assert alone.states[0].text == ["found", ""]


def test_a_size_that_the_program_gets_wrong(script):
    alone = script(Backpack("16x2")).compare("""
        lcd = started()
        for row, address in enumerate([0x00, 0x40, 0x14, 0x54]):
            lcd.print(f"row {row} of a 20x4 ....", address)
        look()
        lcd.command(*[0x18] * 20)
        look()
        lcd.command(0x20)
        look()""")
    assert [state.text[1][:5] for state in alone.states] == ["row 1", "row 3", ""]


def test_garbage_shows_what_the_chip_would_show(script):
    """Each nibble is random, but for the instructions whose effect the datasheet leaves open."""
    rng = random.Random(1)
    codes = [*range(0x01, 0x20), *range(0x80, 0xa8), *range(0xc0, 0xe8)]
    nibbles = []
    for _ in range(300):
        data = rng.random() < 0.8
        byte = rng.randrange(16, 256) if data else rng.choice(codes)
        nibbles += [byte & 0xf0 | data << RS, byte << 4 & 0xf0 | data << RS]
    script(Backpack("20x4")).compare(f"""
        lcd = started()
        for index, wires in enumerate({nibbles}):
            lcd.strobe(wires)
            lcd.wait(0.003)
            if index % 75 == 0:
                look()""")


def test_any_bytes_at_all_leave_the_display_usable(script):
    program = script(Backpack())
    program.attempt("""
        import random
        bus().send(*random.Random(1).randbytes(8000))""")
    assert program.adopted("started().print('usable'); look()").states[0].text == ["usable", ""]
    assert not program.lcd.state().breaches


@pytest.mark.parametrize("wiring", [Backpack, Wiring])
def test_a_program_with_no_delays(script, wiring):
    run = script(wiring()).adopted("""
        lcd = started(delays=False)
        lcd.print("at once")
        report(lcd.read(False))
        look()""")
    assert (run.reports[0], run.states[0].text, run.states[0].breaches) == (7, ["at once", ""], {})


def test_a_program_that_counts_on_an_earlier_start(script):
    program = script(Backpack())
    program.adopted("lcd = started(); lcd.print('first'); lcd.print('old', 0x40)")
    run = program.adopted("connect().print('new', 0x40); look()")
    assert run.states[0].text == ["first", "new"]


# What the vendors' libraries send to wake each light, and its registers for red, green and blue.
LIGHTS = {
    "grove": ([(0, 0), (1, 0), (8, 0xaa)], (4, 3, 2), []),
    "dfrobot": ([(0, 0), (8, 0xff), (1, 0x20)], (4, 3, 2), []),
    "dfrobot-v2": ([], (1, 2, 3), []),
    "grove-v5": ([(0, 0x18), (4, 0x15)], (6, 7, 8), []),
    "waveshare-mono": ([(0, 0x20), (2, 0), (3, 0), (0x1d, 1)], (4, 4, 4), [(7, 0)]),
    "dfrobot-mono": ([(0, 0x20), (1, 0), (2, 1), (3, 4), (0x1d, 7)], (6, 5, 4), [(7, 0xff)]),
}


@pytest.mark.parametrize("product", LIGHTS)
def test_a_light_with_its_own_chip(script, product):
    wake, registers, update = LIGHTS[product]
    colours = [(255, 255, 255), (0, 0, 0)] + \
        ([(102, 102, 102)] if "mono" in product else [(255, 0, 0), (0, 100, 180)])
    program = script(Board(product=product))
    code = f"""
        started().print("lit")
        light = bus({PRODUCTS[product].light_address})
        for write in {wake}:
            light.send(*write)
            time.sleep(0.001)
        for colour in {colours}:
            for write in [*zip({registers}, colour), *{update}]:
                light.send(*write)
            look()"""
    alone, adopted = program.alone(code).states, program.adopted(code).states
    assert len({tuple(state.rgb) for state in alone}) == len(colours)
    for one, other in zip(adopted, alone):
        # The driver's scale and the chip's differ by a step.
        assert one.rgb == pytest.approx(other.rgb, abs=2) and one.text == other.text


def test_the_contrast_of_an_st7032(script):
    program = script(Board(product="st7032"))
    code = """
        lcd = started()
        for low, high in (0x74, 0x56), (0x7a, 0x55):
            lcd.command(0x39, 0x14, low, high, 0x6c, 0x38)
            lcd.print("contrast")
            look()"""
    alone, adopted = program.alone(code).states, program.adopted(code).states
    assert [(state.contrast, state.text) for state in adopted] == \
        [(state.contrast, state.text) for state in alone] == \
        [(0x24, ["contrast", ""]), (0x1a, ["contrast", ""])]


@pytest.mark.parametrize("wiring, four_lines", [
    (lambda: Board(product="us2066-20x4"), (0x3a, 0x09, 0x38)),
    (lambda: Wiring("20x4-ks0073"), (0x2c, 0x09, 0x28))], ids=["us2066", "ks0073"])
def test_four_line_mode(script, wiring, four_lines):
    alone = script(wiring()).compare(f"""
        lcd = started()
        lcd.command(*{four_lines}, 1)
        for row in range(4):
            lcd.print(f"line {{row}}", 0x20 * row)
        look()""")
    assert alone.states[0].text == [f"line {row}" for row in range(4)]


def test_a_backpack_with_no_light(script):
    alone = script(Backpack(board="lcdxio", node={
        "lcdterm,data-pins": (0, 1, 2, 3), "lcdterm,rs-pin": 4, "lcdterm,enable-pins": 6,
        "lcdterm,no-backlight": True})).compare("""
        lcd = started()
        lcd.print("dark")
        report(lcd.read(False))
        look()""")
    assert (BOARDS["lcdxio"].index(RW), alone.reports[0]) == (5, 4)
