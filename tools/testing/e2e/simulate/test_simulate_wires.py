# SPDX-License-Identifier: GPL-2.0
"""Programs that work the wires themselves show on the simulated panel, with no prefix."""

import json
import textwrap

import pytest

from harness.boards import PLATE
from harness.build import TOP
from harness.wiring import BOARDS, E, LIGHT, RS

# The tests' driver has each wire on the line of its own number.
PINS = "pin_d4=4,pin_d5=5,pin_d6=6,pin_d7=7,pin_rs=8,pin_en=10"
FOUR_LINES = [4, 5, 6, 7, RS, E]
I2C = {"way": "file", "bus": 1, "registers": False}
HEADER = {"way": "lines", "chip": "gpiochip0"}
WIRINGS = {
    "board=pcf8574": I2C | {"address": 0x27, "pins": BOARDS["usual"]},
    "--bus 0": I2C | {"bus": 0, "address": 0x27, "pins": BOARDS["usual"]},
    "i2c-path=i2c3 addr=0x20 mjkdz": I2C | {"bus": 3, "address": 0x20, "pins": BOARDS["mjkdz"]},
    "board=mcp23008": I2C | {"address": 0x20, "pins": BOARDS["adafruit"], "registers": True},
    "board=plate": I2C | {"address": 0x20, "pins": PLATE, "registers": True},
    "board=grove": I2C | {"address": 0x3e, "pins": None},
    "board=st7032": I2C | {"address": 0x3e, "pins": None},
    PINS: HEADER | {"pins": FOUR_LINES},
    f"{PINS} pin_d0=0 pin_d1=1 pin_d2=2 pin_d3=3": HEADER | {"pins": [0, 1, 2, 3, *FOUR_LINES]},
    f"{PINS} pin_bl=12": {"way": "rpi", "pins": [*FOUR_LINES, LIGHT]},
}


@pytest.fixture
def program(home):
    """program(code, setting) saves a program that has the driver of the tests of lcdctl adopt."""
    for module in (TOP / "tools/testing/e2e/adopt/guest").glob("*.py"):
        home.put(module.name, module.read_text().replace("/tmp/", ""))

    def save(code, setting):
        home.put("setting.json", json.dumps(setting))
        home.put("program.py", "import os, time\nfrom script import *\n" + textwrap.dedent(code))

    return save


@pytest.mark.parametrize("parameters", WIRINGS)
def test_text_on_each_wiring(home, program, parameters):
    program("""
        lcd = started(delays=False)
        lcd.print("Old program")
        lcd.print("21\\x7eC \\x01", 0x40)""", WIRINGS[parameters])
    assert home.simulate("python3 program.py", f"--dump - {parameters}").splitlines() == [
        "Old program     ", "21→C \uf001          "]


def test_lcdctl_try_through_libgpiod(home):
    assert home.simulate("lcdctl try > /dev/null", "--dump -") == \
        "1°µäABCDEFGHIJK|\n2LMNOPQRSTUVWXY|\n"


def test_the_last_frame_of_a_program_that_is_killed(home, program):
    program("started().print('Last words'); os.kill(os.getpid(), 9)", WIRINGS["board=pcf8574"])
    assert home.run("lcdctl simulate --dump - board=pcf8574 -- python3 program.py") == (
        137, f"{'Last words':16}\n{'':16}\n", "")


def test_it_shares_the_panel_and_can_have_a_row(home, program):
    program("started().print('Old program'); time.sleep(600)", WIRINGS["board=pcf8574"])
    assert home.simulate("""lcdctl print New; lcdctl adopt --row 2 -- python3 program.py &
        shows New 'Old program'; kill $!; shows New '     '
        python3 program.py & shows 'Old program'
        lcdctl notify --for 0.3 --wait Pop-up; shows 'Old program'""", "board=pcf8574") == ""


def test_a_plates_buttons(home, program):
    program("""
        chip = bus()
        chip.send(0x0c, 0x1f)
        while (pins := chip.receive(0x12) & 0x1f) == 0x1f:
            time.sleep(0.05)
        print(bin(pins))""", WIRINGS["board=plate"])
    assert home.simulate("python3 program.py & lcdctl press down; wait", "board=plate") == \
        "0b11011\n"


def test_other_pins_lead_nowhere_and_other_chips_do_not_answer(home, program):
    program("""
        import RPi.GPIO as GPIO
        GPIO.setmode(GPIO.BCM)
        GPIO.setup(17, GPIO.IN, GPIO.PUD_UP)
        GPIO.setup(18, GPIO.IN, GPIO.PUD_DOWN)
        GPIO.add_event_detect(18, GPIO.BOTH)
        GPIO.setup([22, 23], GPIO.OUT)
        GPIO.output(22, 1)
        GPIO.PWM(23, 100).start(50)
        print(*map(GPIO.input, [17, 18, 22]), GPIO.event_detected(18))
        GPIO.cleanup()
        started().print("here")
        try:
            bus(0x76).send(0xd0)
        except OSError as error:
            print(error.strerror)
        print(open("/proc/cpuinfo").read().count("Hardware\\t: BCM2835"))""",
            WIRINGS["board=pcf8574"])
    assert home.simulate("python3 program.py", "board=pcf8574") == \
        "1 0 1 False\nRemote I/O error\n1\n"


@pytest.mark.parametrize("parameters, says", [
    ("", "the parameters of simulate, such as --bus 1"),
    ("addr=0x3f", "finds nothing on i2c-1 at 0x27, but /dev/lcd0 is the board pcf8574")])
def test_a_program_that_misses_the_panel_is_told_why(home, program, parameters, says):
    program("started()", WIRINGS["board=pcf8574"])
    code, _, errors = home.run(f"lcdctl simulate {parameters} -- python3 program.py")
    assert code == 1 and says in errors and "the parameters of simulate" in errors
