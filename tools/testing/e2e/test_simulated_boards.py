# SPDX-License-Identifier: GPL-2.0
"""The simulator's I2C boards with no driver, against their datasheets."""

import errno
import os

import pytest

from harness.boards import PRODUCTS, Board
from harness.display import Display
from harness.wiring import Backpack, overlay

pytestmark = pytest.mark.nothing_to_sanitise

I2C_SLAVE = 0x0703


class Bus(Display):
    """A board that is worked through i2c-dev. Bytes are given in hex."""

    def connect(self, cleanup):
        self.fd = cleanup.enter_context(self.guest.open(f"/dev/i2c-{self.adapter}", os.O_RDWR))

    def _call(self, address):
        self.guest.call("ioctl", self.fd, I2C_SLAVE, address or self.wiring.address)

    def send(self, *messages, to=None):
        self._call(to)
        for message in messages:
            self.guest.write(self.fd, bytes.fromhex(message))
        return self.state()

    def fetch(self, first, length=1, to=None):
        self.send(*[first] * bool(first), to=to)
        return self.guest.read(self.fd, length).hex(" ")

    def refuses(self, action, *args, **options):
        with pytest.raises(OSError) as error:
            action(*args, **options)
        return {errno.ENXIO: "address", errno.EREMOTEIO: "byte",
                errno.EOPNOTSUPP: "adapter"}[error.value.errno]

    def instruct(self, codes, ms=0):
        """One message to a controller for each instruction, and a wait after the last."""
        self.send(*(f"00 {code}" for code in codes.split()))
        self.guest.sleep(ms)
        return self.state()

    def print(self, text):
        return self.send("40" + text.encode("latin-1").hex())

    def light(self, *messages):
        return self.send(*messages, to=PRODUCTS[self.wiring.product].light_address).rgb

    def tool(self, name, arguments):
        """BusyBox's i2c-tools, for SMBus and for combined transfers."""
        return self.guest.run(f"{name} -y {self.adapter} {arguments}")


@pytest.fixture
def bus(guest, cleanup):
    def add(product=None, **options):
        wiring = Board(product=product, described=False, **options) if product else \
            Backpack(described=False, **options)
        cleanup.enter_context(guest.overlay(overlay(wiring)))
        board = Bus(guest, wiring)
        board.connect(cleanup)
        guest.sleep(50)
        return board
    return add


def test_a_combined_transfer_has_one_stop(bus):
    board = bus("mcp23008")
    assert board.tool("i2ctransfer", "w1@0x20 0 r2") == (0, "0xff 0x00\n")
    state = board.state()
    assert (state.messages, state.written) == (2, 1)
    assert state.wire_ns == state.longest_message_ns == (1 + 18 + 1 + 27 + 1) * 10000


def test_zero_length_writes(bus):
    board = bus("aip31068")
    assert board.send("").written == 0
    assert board.refuses(board.send, "", to=0x3f) == "address"


def test_an_adapter_without_zero_length_writes(bus):
    board = bus("aip31068", sim={"no-zero-length": True})
    assert board.refuses(board.send, "") == "adapter"


@pytest.mark.parametrize("variant", ["smbus-bytes", "smbus-blocks"])
@pytest.mark.parametrize("able", [False, True])
def test_smbus_byte_data(bus, variant, able):
    board = bus("mcp23008", sim={variant: True, "smbus-byte-data": able})
    assert (board.tool("i2cset", "0x20 3 0x5a")[0] == 0) == able
    assert (board.tool("i2cget", "0x20 3") == (0, "0x5a\n")) == able


@pytest.mark.parametrize("chip, changes", [("pcf8574", 3), ("tea5767", 3), ("mcp4725", 1),
                                           ("si5351", 1)])
def test_which_bytes_change_a_bystander(bus, chip, changes):
    board = bus("aip31068", sim={"bystander-chip": chip, "bystander-address": 0x60})
    state = board.send("09", "09 01", to=0x60)
    assert (state.bystander_writes, state.bystander_changes) == (3, changes)


def test_the_bystander_is_no_part_of_the_board(bus):
    board = bus("grove", sim={"bystander-address": 0x27})
    assert board.fetch("", to=0x27) == "ff"
    board.control("power 0", "unplug 1", "nack 1")
    state = board.send("12 34", to=0x27)
    assert (state.bystander, state.bystander_writes, state.written, state.pending) == \
        (0x34, 2, 2, 1)


def test_faults_act_on_the_whole_board(bus):
    board = bus("dfrobot-v2")
    board.control("nack 5")
    board.instruct("38")
    assert board.refuses(board.light, "01 ff") == "byte"
    for fault, cure in ("unplug 1", "unplug 0"), ("light-unplug 1", "light-unplug 0"):
        board.control(fault)
        assert board.refuses(board.light, "01 ff") == "address"
        board.control(cure)
    for fault in "brownout", "light-reset", "power 0":
        assert board.light("01 ff") == [255, 0, 0]
        board.control(fault)
        assert board.state().rgb == [0, 0, 0]
    assert board.state().light_changes == 6


@pytest.mark.parametrize("command", ["press 0", "light-reset", "expander-reset"])
def test_refuses_a_command_for_what_is_not_there(bus, command):
    with pytest.raises(OSError) as error:
        bus("st7032").control(command)
    assert error.value.errno == errno.EINVAL


@pytest.mark.parametrize("npn, port", [(False, "fb"), (True, "f3")])
def test_a_transistors_base_drags_its_pin_down(bus, npn, port):
    board = bus(sim={"light-npn": npn})
    assert (board.fetch("fb"), board.state().light) == (port, 100)


def test_mcp23008_registers(bus):
    board = bus("mcp23008")
    assert board.fetch("00", 9) == "ff" + " 00" * 8
    assert board.fetch("0a", 2) == "00 ff", "the pointer wraps"
    board.send("07 ff ff", "05 ff")
    assert board.fetch("05", 3) == "3e 3e 3e"
    board.send("05 00")
    assert board.fetch("07", 2) == "00 00", "INTF and INTCAP cannot be written"
    board.send("06 7f")
    assert board.fetch("09") == "7f"
    board.send("01 83")
    assert board.fetch("09") == "fc"
    board.send("09 81", "00 7e")
    assert (board.fetch("09", 2), board.state().light) == ("fd 81", 100)
    board.control("expander-reset")
    assert (board.fetch("00", 2), board.state().light) == ("ff 00", 0)


def test_mcp23017_banks_and_pointer(bus):
    board = bus("plate")
    assert board.fetch("14", 4) == "00 00 ff ff"
    board.send("06 12 34", "0b 21")
    assert board.fetch("0a", 2) == "20 20"
    assert board.fetch("07", 3) == "34 12 34"
    board.send("0a a0")
    assert (board.fetch("03", 2), board.fetch("13", 2)) == ("12 12", "34 34")
    board.send("15 80")
    assert board.fetch("1a", 2) == "00 ff"
    board.send("05 00")
    assert board.fetch("06", 2) == "12 34"


def nibbles(place, enable, *halves, rs=0):
    return "".join(f"{place(half) | rs | strobe:02x}" for half in halves
                   for strobe in (0, enable, 0))


def start_on_four_lines(board, prefix, place, enable):
    for halves in [3], [3], [3], [2, 2, 8, 0, 6, 0, 12, 0, 1]:
        board.send(prefix + nibbles(place, enable, *halves))
        board.guest.sleep(5)


@pytest.mark.parametrize("product, setup, port, place, enable, rs", [
    ("mcp23008", ["05 20", "00 00"], "09", lambda half: half << 3, 0x04, 0x02),
    ("plate", ["0a a0", "10 00"], "19", lambda half: int(f"{half:04b}"[::-1], 2) << 1, 0x20, 0x80),
], ids=["mcp23008", "plate"])
def test_text_through_an_expander(bus, product, setup, port, place, enable, rs):
    board = bus(product)
    board.send(*setup)
    start_on_four_lines(board, port, place, enable)
    state = board.send(port + nibbles(place, enable, 4, 8, 6, 9, rs=rs))
    assert (state.text, state.breaches) == (["Hi", ""], {})
    board.control("expander-reset")
    assert board.state().text == ["Hi", ""]


def test_the_plates_leds_light_when_low(bus):
    board = bus("plate")
    assert board.state().rgb == [0, 0, 0]
    assert board.send("00 3f fe").rgb == [255, 255, 255]
    assert board.send("12 80 01").rgb == [255, 0, 0]
    assert board.send("12 40").rgb == [0, 255, 0]
    assert board.send("12 c0 00").rgb == [0, 0, 255]


def buttons(board, count=1):
    return [int(byte, 16) & 0x1f for byte in board.fetch("09", count).split()]


def test_buttons(bus):
    board = bus("plate")
    board.send("0a a0")
    assert len(set(buttons(board, 20))) > 5, "without pull-ups"
    board.send("06 1f")
    for button in range(5):
        board.control(f"contact {button} 1")
        assert set(buttons(board, 20)) == {0x1f ^ 1 << button}
        board.control(f"contact {button} 0")
    for command, settled in ("press 3", 0x17), ("release 3", 0x1f):
        board.control(command)
        # A byte takes 90 us.
        seen = buttons(board, 80)
        assert set(seen[25:55]) == {0x17, 0x1f} and set(seen[56:]) == {settled}
    assert not board.state().breaches
    board.send("0a 01", "00 fe")
    board.control("contact 0 1")
    assert board.state().breaches == {"fight": 1}


def test_a_short_press_is_captured(bus):
    board = bus("plate")
    board.send("0c 3f", "04 1f")
    board.control("contact 1 1", "contact 1 0")
    assert board.fetch("0e") == "02"
    assert int(board.fetch("10"), 16) & 0x1f == 0x1d
    assert board.fetch("0e") == "00"


def aip31068(bus, **options):
    board = bus("aip31068", **options)
    for code in "28 0c 01".split():
        board.instruct(code, 3)
    return board


def test_control_bytes(bus):
    board = aip31068(bus)
    state = board.send("80 c1 c0 41 80 82 40 42 80 43")
    assert (state.text, state.breaches) == (["  B\x80C", " A"], {})
    assert board.send("00 80 c0", "40 44").text[1] == "DA"


# A data byte takes 43 us at 270 kHz, so 61 at 190. Nine bits last that long at 147 kHz.
@pytest.mark.parametrize("hz, text", [(145000, "abcdef"), (150000, "ace"), (400000, "ad")])
def test_bytes_that_come_too_fast_are_dropped(bus, hz, text):
    state = aip31068(bus, hz=hz).print("abcdef")
    assert (state.text[0], state.violations["busy"]) == (text, 6 - len(text))


def test_a_brown_out_does_not_make_earlier_bytes_too_fast(bus):
    """At 1 kHz the message lasts three quarters of a second, so the fault strikes inside it."""
    board = aip31068(bus, hz=1000)
    began = board.state().now
    board.control("zero")
    board.guest.sh(f"i2ctransfer -y {board.adapter} w81@0x3e 0x40= & sleep 0.4; "
                   f"echo brownout >{board.sim}/control; wait $!")
    state = board.state()
    assert began + 400e6 < state.fault_at < began + 700e6
    assert (state.written, state.breaches) == (81, {})


def test_a_latched_byte_is_a_strobe(bus):
    board = aip31068(bus)
    board.control("zero", "after 2 lose")
    state = board.print("abcd")
    assert (state.text[0], state.strobes, state.written) == ("abd", 4, 5)


@pytest.mark.parametrize("product, address", [("aip31068", 0x3e), ("st7032", 0x3e),
                                              ("grove-v5", 0x30), ("dfrobot-v2", 0x2d),
                                              ("waveshare-mono", 0x6b)])
@pytest.mark.parametrize("reads_ff", [False, True])
def test_write_only_chips(bus, product, address, reads_ff):
    board = bus(product, sim={"reads-ff": reads_ff})
    if reads_ff:
        assert board.fetch("", 2, to=address) == "ff ff"
    else:
        assert board.refuses(board.fetch, "", to=address) == "address"


def st7032(bus, product="st7032", power="56"):
    board = bus(product)
    board.instruct(f"38 39 14 73 {power} 6c", 200)
    board.instruct("38 0c 01", 2)
    board.print("Hi")
    return board


# V0 is 2 * VDD * (35 + 36) / 100, but no more than the booster or the supply gives.
@pytest.mark.parametrize("product, power, text, v0_mv, breaches", [
    ("st7032", "56", "Hi", 4686, {}), ("st7032", "52", "", 3300, {}),
    ("st7032-5v", "52", "Hi", 5000, {}), ("st7032-5v", "56", "Hi", 7100, {"overdrive": 1})])
def test_st7032_supply(bus, product, power, text, v0_mv, breaches):
    state = st7032(bus, product, power).state()
    assert (state.text[0], state.contrast, state.v0_mv, state.breaches, state.rom) == \
        (text, 35, v0_mv, breaches, "st7032")


def test_st7032_needs_200_ms(bus):
    board = bus("st7032")
    board.instruct("39 01", 2)
    board.print("Hi")
    state = board.instruct("56 6c 0c", 195)
    assert (state.text[0], state.breaches) == ("", {"unsettled": 1})
    assert board.instruct("", 5).text[0] == "Hi"
    assert board.instruct("64").text[0] == ""


def test_st7032_instruction_tables(bus):
    board = st7032(bus)
    before = board.instruct("39 40").chips[0]["cgram"]
    assert board.print("\x15\x0a").chips[0]["cgram"] == before, "that went to the icons"
    assert board.instruct("1c").text[0] == "Hi"
    board.instruct("38 40")
    board.print("\x15" * 8)
    board.instruct("1c 80")
    assert board.print("\x00\x08").cells[0][1:3] == [b"\x15" * 8, 8]


def us2066(bus, product="us2066", lines="08", regulator="00", **options):
    board = bus(product, **options)
    board.send("80 2a 80 71 40" + regulator, f"80 {lines} 80 06 80 72 40 00")
    board.instruct("28 01", 2)
    board.instruct("0c")
    board.print("Hi")
    return board


@pytest.mark.parametrize("mv, regulator, ms, text", [(3300, "00", 100, "Hi"),
                                                     (5000, "5c", 200, "Hi"),
                                                     (5000, "00", 200, "")])
def test_us2066_start(bus, mv, regulator, ms, text):
    board = us2066(bus, regulator=regulator, sim={"supply-mv": mv})
    assert board.instruct("", ms - 5).text[0] == ""
    state = board.instruct("", 5)
    assert (state.text[0], state.contrast, state.breaches, state.undefined) == (text, 0x7f, {}, 0)


@pytest.mark.parametrize("function, lines, text", [
    ("20", "08", ["00", "", "", ""]), ("28", "08", ["00", "40", "", ""]),
    ("20", "09", ["00", "20", "40", ""]), ("28", "09", ["00", "20", "40", "60"])])
def test_us2066_line_modes(bus, function, lines, text):
    board = us2066(bus, "us2066-20x4", lines)
    board.instruct(function, 100)
    for address in 0x60, 0x40, 0x20, 0x00:
        board.instruct(f"{0x80 | address:x}")
        state = board.print(f"{address:02x}")
    assert state.text == text


def test_us2066_runs_on_to_the_next_of_four_lines(bus):
    board = us2066(bus, "us2066-20x4", "09", hz=400000)
    board.instruct("f2", 100)
    state = board.print("abc")
    assert (state.text[0], state.text[3].strip(), state.breaches) == ("ci", "ab", {})


def test_us2066_instruction_sets(bus):
    board = us2066(bus)
    state = board.instruct("2a 79 81 01 78 28", 100)
    assert (state.contrast, state.text[0]) == (1, "Hi")
    assert board.instruct("2a 79 28 01 78 28").text[0] == "Hi", "the OLED set has no clear"
    for wrong, right in ("c1", "80"), ("05", "06"), ("0c", "08"), ("79 da 00 78", "79 da 10 78"):
        assert board.instruct(f"2a {wrong} 28").text[0] == ""
        assert board.instruct(f"2a {right} 28").text[0] == "Hi"


@pytest.mark.parametrize("byte, rom, glyphs", [("00", "us2066-a", 16), ("05", "us2066-b", 8),
                                               ("0a", "us2066-c", 6), ("03", "us2066-a", 0)])
def test_us2066_roms(bus, byte, rom, glyphs):
    board = us2066(bus)
    board.send(f"80 2a 80 72 c0 {byte} 00 28 80")
    board.guest.sleep(100)
    state = board.print("".join(map(chr, range(16))))
    assert (state.rom, sum(isinstance(cell, bytes) for cell in state.cells[0])) == (rom, glyphs)


def test_us2066_can_be_read(bus):
    board = us2066(bus)
    assert board.fetch("00", 2) == "02 21"
    board.instruct("80")
    assert board.fetch("40", 3)[3:] == "48 69", "after a dummy byte"
    assert board.tool("i2ctransfer", "w2@0x3c 0 1 r1") == (0, "0x80\n"), "busy with a clear"


def test_ks0073(bus):
    board = bus(panel="20x4-ks0073")

    def send(codes, rs=0):
        return board.send(nibbles(lambda half: half << 4, 0x04,
                                  *(int(digit, 16) for digit in codes if digit != " "), rs=rs))

    start_on_four_lines(board, "", lambda half: half << 4, 0x04)
    board.control("zero")
    send("2c 09 28")
    for address in "80", "a0", "c0", "f3":
        send(address)
        state = send("41 42", rs=1)
    assert (state.text, state.rom) == (["BB", "AB", "AB", " " * 19 + "A"], "ks0073")
    assert send("2c 0c 28").text == [""] * 4, "that is the 6-dot font, not display on"
    state = send("2c 08 28")
    assert (state.text, state.breaches, state.undefined) == (["BB", "AB", "", ""], {}, 0)


def test_pca9633(bus):
    board = bus("grove")
    assert board.fetch("80", 14, to=0x62) == "91 05 00 00 00 00 ff 00 00 e2 e4 e8 e0 91"
    assert board.fetch("0c", to=0x70) == "e0", "all call"
    assert board.light("a2 10 20 30", "08 29") == [0, 0, 255], "asleep, it cannot dim"
    assert board.light("00 00", "08 2a") == [0x30, 0x20, 0x10]
    assert board.refuses(board.send, "", to=0x70) == "address"
    board.guest.sleep(1)
    board.control("zero")
    assert board.light("02 01 02 03") == [0x30, 0x20, 3], "no increment was asked for"
    assert board.light("a4 ff 00 80 40") == [0xff, 0x40, 0x80]
    assert board.state().light_changes == 2, "the outputs change at a stop"
    assert board.light("06 80", "08 3f") == [0x80, 0x20, 0x40]
    assert board.light("01 10") == [0x7f, 0xdf, 0xbf]
    assert board.refuses(board.light, "0d 00") == "byte"


def test_pca9633_under_the_kernels_driver(bus, guest):
    leds = "".join(f'led@{output} {{ reg = <{output}>; label = "sim-{colour}"; }};'
                   for output, colour in enumerate(["blue", "green", "red"]))
    if not guest.exists("/sys/module/leds_pca963x"):
        guest.load("leds-pca963x")
    board = bus("grove", neighbours='leds@62 { compatible = "nxp,pca9633"; reg = <0x62>; '
                                    f'#address-cells = <1>; #size-cells = <0>; {leds} }};')
    for rgb in [255, 100, 0], [0, 0, 7], [0, 0, 0]:
        for colour, level in zip(["red", "green", "blue"], rgb):
            guest.put(f"/sys/class/leds/pca963x:sim-{colour}/brightness", str(level))
        guest.sleep(20)
        assert board.state().rgb == rgb


def test_sgm31323(bus):
    board = bus("grove-v5", hz=400000)
    assert board.light("04 15") == [106] * 3, "10 mA of 24"
    assert board.light("06 bf", "07 ff", "08 00") == [255, 255, 1]
    assert board.light("04 04") == [0, 255, 0]
    assert board.light("00 08") == [0, 0, 0]
    assert board.refuses(board.light, "00 07") == "byte"
    assert board.refuses(board.light, "04 01") == "address"
    board.guest.sleep(0.2)
    assert (board.light("04 01"), board.state().breaches) == ([106, 0, 0], {"busy": 1})


@pytest.mark.parametrize("control, zeros, rgb", [("00", 5, [106] * 3), ("00", 8, [0] * 3),
                                                 ("18", 8, [106] * 3)])
def test_sgm31323_shuts_down_while_sda_stays_low(bus, control, zeros, rgb):
    """A byte and its acknowledge take 90 us, and the chip allows 600."""
    board = bus("grove-v5")
    board.light(f"00 {control}", "04 15")
    assert board.send("40" + "00" * zeros).rgb == rgb


def test_sn3193(bus):
    board = bus("waveshare-mono")
    assert board.light("04 80", "07 00") == [0] * 3, "it starts shut down"
    assert board.light("00 20") == [0x80] * 3
    assert board.light("04 ff", "05 ff") == [0x80] * 3
    assert board.light("07 00") == [255] * 3
    assert board.light("03 04") == [61] * 3, "10 mA of 42"
    assert board.light("1d 06", "07 00") == [0] * 3
    assert board.light("2f 00", "00 20", "04 33", "07 00") == [0x33] * 3
    assert (board.state().light, board.state().breaches) == (20, {})


def test_sn3193_with_three_outputs_at_10_ma(bus):
    board = bus("dfrobot-mono")
    assert board.light("00 20", "03 04", "04 ff", "07 00") == [85] * 3
    assert board.light("05 ff", "06 ff", "07 00") == [255] * 3
    board.light("03 00")
    assert board.state().breaches == {"overdrive": 1}
