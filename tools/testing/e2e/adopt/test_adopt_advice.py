# SPDX-License-Identifier: GPL-2.0
"""A program that cannot reach the panel gets a message from lcdctl adopt, never a silent blank."""

import pytest

from harness.adoption import servers
from harness.boards import Board
from harness.wiring import BOARDS, E, LIGHT, RS, RW, Backpack, Wiring

pytestmark = pytest.mark.nothing_to_sanitise

HELLO = "started().print('Hello, world')"
GPIO_WIRING = "RS on 8, R/W on 9, E on 10, light on 12, D4 on 4, D5 on 5, D6 on 6, D7 on 7"


def said(run):
    message, = [line for line in run.errors.splitlines() if line.startswith("lcdctl")]
    return message


@pytest.mark.parametrize("neighbour", [None, 0x3f], ids=["no-chip", "another-chip"])
def test_the_wrong_address(script, neighbour):
    program = script(Backpack(sim={"bystander-address": neighbour}))
    message, bus = said(program.attempt(HELLO, address=0x3f)), program.lcd.adapter
    assert f"i2c-{bus} at 0x3f, but /dev/lcd0 is the board pcf8574 on i2c-{bus} at 0x27" in message


def test_a_library_that_gives_up_after_a_probe(script):
    message = said(script(Backpack()).attempt("bus(0x20).receive()"))
    assert "at 0x20" in message and "at 0x27" in message


def test_the_wrong_address_for_the_light(script):
    message = said(script(Board(product="waveshare")).attempt(f"{HELLO}; bus(0x62).send(0, 0)"))
    assert "at 0x62" in message and "its light at 0x60" in message


def test_a_scan_and_a_blinking_light_are_no_mistake(script):
    program = script(Backpack())
    program.adopted("""
        os.system(f"/usr/sbin/i2cdetect -y {SETTING['bus']} >/dev/null")
        bus().send(*[8, 0] * 20)""")
    assert program.lcd.state().light == 0


def test_the_wrong_bus(script):
    program = script(Backpack())
    message = said(program.attempt(HELLO, bus=77))
    assert "/dev/i2c-77" in message and f"i2c-{program.lcd.adapter} at 0x27" in message


def test_the_wrong_kind_of_backpack(script):
    message = said(script(Backpack()).attempt(HELLO, pins=BOARDS["mjkdz"]))
    assert "as if to another board" in message and "RS on P0, R/W on P1, E on P2" in message


@pytest.mark.parametrize("way", ["lines", "rpi"])
def test_the_wrong_pins(script, way):
    message = said(script(Wiring(), way).attempt("""
        lcd = connect(pins=[0, 1, 2, 3, 8, 13])
        lcd.port.set(0xffff)"""))
    assert "lines 0, 1, 2, 3, 8, 13 of gpiochip" in message and GPIO_WIRING in message


def test_the_right_pins_in_the_wrong_order(script):
    program = script(Wiring())
    message = said(program.attempt(f"""
        lcd = connect()
        lcd.port.pins = [4, 5, 6, 7, {E}, {RW}, {LIGHT}, {RS}]
        lcd.start()
        lcd.print("Hello, world")"""))
    assert "for other uses" in message and GPIO_WIRING in message


def test_gpio_lines_for_a_panel_on_i2c(script):
    program, lines = script(Backpack()), script(Wiring())
    message = said(program.attempt("connect(pins=[0, 1, 2, 3, 13, 14], way='lines')",
                                   chip=lines.setting["chip"]))
    assert "lines 0, 1, 2, 3, 13, 14" in message and "at 0x27" in message


def test_a_program_that_goes_on_is_told_within_seconds(script):
    run = script(Backpack()).attempt("""
        try:
            started(address=0x3f)
        except OSError:
            time.sleep(3)
        report(open("/tmp/errors").read())""")
    assert "at 0x3f" in run.reports[0]


def test_a_search_that_ends_well_is_no_mistake(script):
    run = script(Backpack()).adopted("""
        for address in 0x3f, 0x20, 0x27:
            try:
                started(address=address).print("found")
            except OSError:
                pass
        look(3)""")
    assert run.states[0].text == ["found", ""]


@pytest.mark.parametrize("code, words", [
    ("os.open('/dev/gpiomem', os.O_RDWR)", "through /dev/gpiomem"),
    ("os.open('/dev/mem', os.O_RDWR)", "through /dev/mem"),
    ("open('/sys/class/gpio/export', 'w')", "through /sys/class/gpio/export"),
    ("os.execv('/bin/sh', ['sh', '-c', 'sleep 3; :'])", "is linked statically"),
], ids=["gpiomem", "mem", "sysfs", "static-child"])
def test_what_cannot_be_followed(script, code, words):
    message = said(script(Wiring()).attempt(code))
    assert words in message and "sudo lcdctl release" in message


def test_a_static_program_is_named_and_runs(guest, lcd):
    code, output = guest.run("lcdctl adopt -- busybox sh -c 'exit 5'")
    assert code == 5 and "busybox is linked statically" in output


def test_sudo_belongs_before_lcdctl(guest, lcd):
    guest.sh("cp /bin/dash /tmp/sudo; chmod u+s /tmp/sudo")
    code, output = guest.run("lcdctl adopt -- /tmp/sudo -c 'echo ran'")
    assert code == 126 and "put sudo before lcdctl" in output and "ran\n" not in output


@pytest.mark.parametrize("words, status, message", [
    ("-- nonesuch", 127, "nonesuch: No such file"),
    ("-- /tmp/script.py/x", 126, "Not a directory"),
    ("", 2, "adopt"),
    ("-d 7 -- dash -c :", 1, "7 is not a display"),
])
def test_a_missing_command_or_display(guest, lcd, words, status, message):
    code, output = guest.run(f"lcdctl adopt {words}")
    assert code == status and message in output
    guest.sleep(100)
    assert (lcd.read()[0], servers(guest)) == ("lcd0 16x2", [])


def test_no_display_at_all(guest):
    assert guest.run("lcdctl adopt -- dash -c 'echo ran'") == \
        (1, "lcdctl: there is no display; lcdctl doctor says why\n")


def test_an_unplugged_panel(script):
    program = script(Backpack())
    program.lcd.control("unplug 1")
    run = program.attempt(HELLO)
    assert run.code == 0 and "the panel is unreachable" in said(run)
