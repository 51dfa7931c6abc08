# SPDX-License-Identifier: GPL-2.0
"""Under lcdctl adopt, all that is not the panel's reaches its goal untouched."""

import signal

import pytest

from harness.adoption import servers
from harness.boards import BUTTONS, Board
from harness.wiring import BLUE, RED, Backpack, Wiring
from patience import eventually

pytestmark = pytest.mark.nothing_to_sanitise

OTHER = 0x38


def with_neighbour():
    return Backpack(sim={"bystander-address": OTHER})


@pytest.mark.parametrize("way", ["smbus", "rdwr", "file"])
def test_a_second_chip_gets_its_own_bytes_and_no_others(script, way):
    """The chip is a PCF8574, which reads back the last byte that it was sent."""
    program = script(with_neighbour(), way)
    run = program.adopted(f"""
        lcd, other = started(), bus({OTHER})
        for byte in 0x11, 0xa5, 0x7e:
            other.send(byte)
            lcd.data(byte)
            report(other.receive())
        other.send(1, 2, 3)
        look()""")
    state, = run.states
    assert run.reports[:3] == [0x11, 0xa5, 0x7e] and state.codes[0][:4] == b"\x11\xa5\x7e "
    assert (state.bystander_writes, state.bystander) == (6, 3)


def test_one_transfer_for_both_chips(script):
    program = script(Board(product="aip31068", sim={"bystander-address": OTHER}))
    output = program.guest.sh(f"lcdctl adopt -- /usr/sbin/i2ctransfer -y {program.lcd.adapter} "
                              f"w1@{OTHER} 0x5a w3@0x3e 0x40 0x68 0x69 r1@{OTHER}")
    state = program.lcd.state()
    assert (output, state.text, state.bystander_writes) == ("0x5a\n", ["hi", ""], 1)


def test_a_library_that_takes_the_first_address_of_a_scan(script):
    program = script(with_neighbour(), "smbus")
    run = program.adopted("""
        import re, subprocess
        scan = subprocess.run(["/usr/sbin/i2cdetect", "-y", str(SETTING["bus"])], text=True,
                              capture_output=True).stdout
        found = re.findall(r" ([0-9a-f]{2}|UU)(?= )", scan)
        report(found)
        started(address=int(found[0], 16)).print("found it")
        look()""")
    assert run.reports[0] == ["27", "38"]
    assert (run.states[0].text, run.states[0].bystander_writes) == (["found it", ""], 0)


def test_a_chip_that_is_not_there_fails_as_it_does_alone(script):
    alone = script(Backpack()).compare("""
        started()
        for way in "smbus", "rdwr", "file":
            try:
                ports.Bus(way, SETTING["bus"], 0x48).receive()
            except OSError as error:
                report(error.errno)""")
    assert len(alone.reports) == 3


@pytest.mark.parametrize("way", ["gpiod", "lines", "rpi"])
def test_other_lines_in_the_same_request_are_real(script, way):
    """The simulator's pins for an RGB light are not described, so they are the program's own."""
    program = script(Wiring(), way)
    run = program.adopted(f"""
        lcd = started(pins=SETTING["pins"] + [{RED}, {BLUE}])
        lcd.print("text")
        for wires in 1 << {RED}, 1 << {BLUE}:
            lcd.light(wires)
            report(lcd.port.get() >> {RED})
            look()""")
    assert run.reports[::2] == [0b001, 0b100]
    assert [(state.colors_lit, state.text[0]) for state in run.states] == \
        [(0b100, "text"), (0b001, "text")]


def test_other_pins_go_to_the_installed_library(script):
    program = script(Wiring(), "rpi")
    program.guest.sh("mkdir -p /tmp/site/RPi/GPIO; : >/tmp/site/RPi/__init__.py")
    program.guest.put("/tmp/site/RPi/GPIO/__init__.py", create=True, data="""
import json
VERSION = "installed"
def __getattr__(name):
    return lambda *words, **named: print(json.dumps([name, *words, *named.items()])) or 1""")
    run = program.run("PYTHONPATH=/tmp/site lcdctl adopt -- " + program.command("""
        import RPi.GPIO as GPIO
        GPIO.setmode(GPIO.BOARD)
        GPIO.setup([7, 40], GPIO.IN, pull_up_down=GPIO.PUD_UP)
        report([GPIO.input(40), GPIO.VERSION])
        GPIO.cleanup()"""))
    # Pin 7 is line 4, which is the panel's D4.
    assert (run.errors, run.reports) == ("", [
        ["setwarnings", True], ["setmode", 10], ["setup", 40, 1, ["pull_up_down", 22]],
        ["input", 40], [1, "installed"], ["cleanup"]])


def test_header_pin_numbers(script):
    run = script(Wiring(), "rpi").adopted("""
        import RPi.GPIO as GPIO
        GPIO.setmode(GPIO.BOARD)
        # From the Pi's pinout: the header pin of each GPIO.
        PINS = {4: 7, 5: 29, 6: 31, 7: 26, 8: 24, 9: 21, 10: 19, 12: 32}
        GPIO.setup(list(PINS.values()), GPIO.OUT, initial=GPIO.LOW)
        port = ports.Port(list(PINS))
        port.set = lambda wires: [GPIO.output(pin, wires >> at & 1) for at, pin in PINS.items()]
        lcd = Parallel(port)
        lcd.start()
        lcd.print("by pin")
        look()""")
    assert run.states[0].text == ["by pin", ""]


def test_pwm_on_the_lights_pin_is_its_brightness(script):
    program = script(Wiring(), "rpi")
    run = program.adopted("""
        lcd = started()
        light = lcd.port.gpio.PWM(12, 100)
        for step in lambda: light.start(40), lambda: light.ChangeDutyCycle(100), light.stop:
            step()
            time.sleep(1)
            report(int(open("/sys/class/misc/lcd0/backlight").read()))""")
    assert run.reports == [40, 100, 0]


def test_the_plates_buttons(script):
    program = script(Board(product="plate"), "smbus")
    alone = program.compare(f"""
        lcd = started()
        lcd.port.bus.send(0x0c, 0x1f)
        for button in range({len(BUTTONS)}):
            for action in "press", "release":
                with open("{program.lcd.sim}/control", "w") as control:
                    control.write(f"{{action}} {{button}}")
                for _ in range(4):
                    time.sleep(0.05)
                    pins = lcd.port.bus.receive(0x12)
                report(pins & 0x1f)""")
    assert alone.reports[:4] == [0x1e, 0x1f, 0x1d, 0x1f]


def test_a_window_keeps_the_buttons_from_it(script):
    program = script(Board(product="plate"), "smbus")
    command = program.command("""
        lcd = started()
        lcd.port.bus.send(0x0c, 0x1f)
        lcd.print("ready")
        with open("/tmp/pins", "w", buffering=1) as log:
            while True:
                print(lcd.port.bus.receive(0x12) & 0x1f, file=log)
                time.sleep(0.02)""")
    lcd, guest = program.lcd, program.guest
    pid = guest.spawn(f"exec lcdctl adopt -- {command}")
    eventually(lcd, lambda: lcd.read()[0], "ready", 60000)
    guest.sh("lcdctl notify --for 60 --id over Over")
    lcd.tap("up", ms=200)
    guest.sh("lcdctl dismiss over")
    lcd.tap("down", ms=200)
    guest.call("kill", pid, signal.SIGKILL)
    guest.wait(pid)
    guest.sleep(1000)
    assert set(guest.get("/tmp/pins").split()) == {str(0x1f), str(0x1b)}


def test_files_and_status_are_the_programs_own(guest, lcd):
    code, output = guest.run("""
        echo input | lcdctl adopt -- dash -c 'read a; echo $a; echo b >&2; echo c >&5; exit 7' \
            2>/tmp/two 5>/tmp/five""")
    assert (code, output, guest.sh("cat /tmp/two /tmp/five")) == (7, "input\n", "b\nc\n")
    assert lcd.read()[0] == "lcd0 16x2"


def test_a_signal_reaches_the_program_and_its_last_words_the_glass(script):
    program = script(Backpack())
    guest, command = program.guest, program.command("""
        import signal
        lcd = started()
        signal.signal(signal.SIGTERM, lambda *_: (lcd.print("Goodbye"), sys.exit(3)))
        lcd.print(str(os.getpid()), 0x40)
        signal.pause()""")
    pid = guest.spawn(f"exec lcdctl adopt -- {command}")
    guest.sleep(3000)
    # As systemd does, signal the second process too.
    server, = servers(guest)
    guest.sh(f"kill {pid} {server}")
    assert (guest.wait(pid), program.lcd.state().text) == (3, ["Goodbye", str(pid)])


def test_a_program_that_dies_in_the_middle_of_a_byte(script):
    program = script(Backpack())
    guest, command = program.guest, program.command("""
        lcd = started()
        lcd.print("killed")
        lcd.strobe(0x40 | RS)
        os.kill(os.getpid(), 9)""")
    assert guest.wait(guest.spawn(f"exec lcdctl adopt -- {command}")) == -signal.SIGKILL
    guest.sleep(500)
    assert (program.lcd.sync().text, servers(guest)) == (["killed", ""], [])
    assert program.lcd.show("\fnext").text == ["next", ""]
    assert program.adopted("connect().print('again'); look()").states[0].text == ["again", ""]


def test_children_share_the_panel_whatever_their_environment(script):
    program = script(Board(product="aip31068"))
    program.adopted("""
        import subprocess
        send = f"/usr/sbin/i2cset -y {SETTING['bus']} 0x3e 0x40"
        os.system(f"{send} 0x61")
        subprocess.run(["dash", "-c", f"({send} 0x62) | cat"])
        subprocess.run([*send.split(), "0x63"], env={})""")
    assert program.lcd.state().text == ["abc", ""]


def test_a_daemon_keeps_its_panel(script):
    program = script(Backpack())
    program.adopted("""
        if os.fork():
            sys.exit()
        os.setsid()
        os.closerange(0, 1024)
        time.sleep(3)
        started().print("daemon")""")
    program.guest.sleep(6000)
    assert (program.lcd.sync().text, servers(program.guest)) == (["daemon", ""], [])


@pytest.mark.parametrize("wiring, way", [(Backpack, "smbus"), (Wiring, "rpi")])
def test_the_group_is_enough(script, wiring, way):
    """The user may open the display, but neither the bus nor the GPIO chip."""
    program = script(wiring(), way)
    program.guest.sh("""
        echo user:x:1000:1000::/tmp:/bin/sh >/etc/passwd
        chgrp 1000 /dev/lcd0; chmod 660 /dev/lcd0; chmod 666 /dev/null""")
    command = program.command("assert os.getuid(); started().print('no root')")
    assert program.guest.run(f"su user -c '/usr/local/bin/lcdctl adopt -- {command}'") == (0, "")
    assert program.lcd.state().text == ["no root", ""]


def test_the_panels_lines_look_free(script):
    run = script(Wiring(), "gpiod").adopted("""
        import gpiod
        line = gpiod.Chip(SETTING["chip"]).get_line(10)
        report(line.is_used())
        line.request("mine", gpiod.LINE_REQ_DIR_OUT)
        line.update()
        report([line.is_used(), line.consumer()])""")
    assert run.reports == [False, [True, "mine"]]


def test_it_runs_from_a_copy_of_its_folder(script):
    program = script(Backpack())
    program.guest.sh("rm -rf '/tmp/my tools'; mkdir '/tmp/my tools'; "
                     "cp -rL /usr/local/bin/lcdctl /usr/local/lib/lcdterm '/tmp/my tools'")
    command = program.command("started().print('copied'); report(os.environ['PYTHONPATH'])")
    run = program.run(f"env -i '/tmp/my tools/lcdctl' adopt -- {command}")
    assert "/my tools/" in run.reports[0] and program.lcd.state().text[0] == "copied"
