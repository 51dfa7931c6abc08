# SPDX-License-Identifier: GPL-2.0
"""What an adopted program gains from the driver: repair, pop-ups, no flicker, and its own row."""

import pytest

from harness.wiring import Backpack, Wiring

pytestmark = pytest.mark.nothing_to_sanitise

STAY = "\ntime.sleep(1000)"


@pytest.fixture
def start(guest, cleanup):
    """start(program, code, options) runs an adopted program until the test ends."""
    def stop(pid):
        guest.run(f"kill {pid}")
        guest.wait(pid)
        guest.sleep(100)

    def spawn(program, code, options=""):
        pid = guest.spawn(f"exec lcdctl adopt {options} -- {program.command(code + STAY)}")
        cleanup.callback(stop, pid)
        guest.sleep(3000)
        return pid

    return spawn


@pytest.mark.parametrize("wiring", [Backpack, Wiring])
def test_repair_and_a_pop_up(script, start, wiring):
    program = script(wiring())
    guest, lcd = program.guest, program.lcd
    start(program, "lcd = started(); lcd.command(0x40); lcd.data(*range(8))\n"
                   "lcd.print('12:00 \\0'); lcd.print('21\\xdfC', 0x40)")
    before = lcd.state().cells
    assert before[0][:7] == [*b"12:00 ", bytes(range(8))]

    # The stray strobe puts the controller half a byte out, so the next write scrambles it.
    lcd.control("strobe 0 0")
    guest.sh("lcdctl notify --for 1 Door")
    guest.sleep(300)
    assert lcd.state().cells != before and "Door" not in "".join(lcd.state().text)
    guest.sleep(6000)
    assert lcd.state().cells == before

    guest.sh("lcdctl notify --for 1 Door")
    guest.sleep(500)
    assert "Door" in "".join(lcd.state().text) and "12:00" not in lcd.state().text[0]
    guest.sleep(1500)
    assert lcd.state().cells == before


@pytest.mark.parametrize("restart", ["lcd.command(1)", "lcd.start(); time.sleep(0.2)"])
def test_no_flicker(script, restart):
    program = script(Backpack("20x4"))
    program.lcd.set("heal_interval_ms", 0)
    run = program.adopted(f"""
        lcd = started()
        for second in range(4):
            {restart}
            lcd.print(f"12:00:0{{second}}")
            time.sleep(0.05)
            lcd.print("a slow sensor", 0x40)
            look(1)""")
    first, *_, last = run.states
    assert last.text[:2] == ["12:00:03", "a slow sensor"]
    assert (last.cell_changes - first.cell_changes, last.transfers - first.transfers) == (3, 6)


def test_a_quick_animation_shows_each_frame(script):
    program = script(Wiring())
    program.lcd.set("heal_interval_ms", 0)
    run = program.adopted("""
        lcd = started()
        look()
        for column in range(10):
            lcd.command(1)
            lcd.print("o", column)
            time.sleep(0.06)
        look()""")
    assert run.states[1].cell_changes - run.states[0].cell_changes == 1 + 2 * 9


def test_its_text_outlasts_it_and_a_second_run_does_not_blink(script):
    program = script(Backpack())
    program.lcd.set("heal_interval_ms", 0)
    program.adopted("started().print('from cron 1')")
    assert program.lcd.state().text == ["from cron 1", ""]
    program.lcd.control("zero")
    program.adopted("started().print('from cron 2')")
    state = program.lcd.state()
    assert (state.text, state.cell_changes, state.light_changes) == (["from cron 2", ""], 1, 0)


@pytest.mark.parametrize("address", [0x00, 0x40], ids=["as-if-alone", "in-its-own-row"])
def test_two_programs_have_a_row_each(script, start, address):
    program = script(Backpack())
    program.lcd.show("\fbase one\nbase two")
    start(program, "started().print('clock')", "--row 1 --rows 1")
    second = start(program, f"started().print('weather', {address})", "--row 2")
    assert program.lcd.sync().text == ["clock", "weather"]
    program.guest.sh(f"kill {second}; sleep 1")
    assert program.lcd.sync().text == ["clock", "base two"]


def test_a_window_has_gone_when_its_program_has(script):
    program = script(Wiring("20x4"))
    program.lcd.show("\f" + "." * 80)
    run = program.adopted("""
        lcd = started()
        lcd.print("abcdefgh")
        lcd.command(0x0e, 0x81)
        look()""", "--row 3 --rows 1 --col 11 --cols 5")
    assert (run.states[0].text[2], run.states[0].cursors) == \
        ("..........abcde.....", [(2, 11, "underline")])
    assert program.lcd.state().text == ["." * 20] * 4


def test_it_outlasts_an_unbind(script, start):
    program = script(Backpack())
    start(program, "lcd = started(); lcd.command(0x48); lcd.data(*range(8)); lcd.print('kept \\1')")
    before = program.lcd.state().cells
    program.lcd.unbind()
    program.lcd.bind()
    program.guest.sleep(1500)
    assert program.lcd.sync().cells == before and before[0][5] == bytes(range(8))


def test_a_light_that_the_program_only_switches_keeps_its_brightness(script):
    program = script(Backpack())
    program.lcd.set("backlight", 30)
    program.adopted("lcd = started(); lcd.light(0); time.sleep(1); lcd.light(LIGHT)")
    assert program.lcd.get("backlight") == "30"


def test_the_second_display(script, lcd):
    program = script(Backpack())
    program.adopted("started().print('second')")
    assert (lcd.read()[0], program.lcd.state().text[0]) == ("lcd0 16x2", "second")
