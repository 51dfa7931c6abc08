# SPDX-License-Identifier: GPL-2.0
"""Races with an unbind, on two CPUs."""

import re
from pathlib import Path

from harness.boards import PLATE_CLONE, Board
from harness.wiring import BLUE, GREEN, LIGHT, RED, Backpack, Wiring
from two_cpus import on_two_cpus

REBINDS = 45
# What the driver is meant to say of the faults that are injected, and what the kernel says of
# a new device, and of a host that has paused the guest.
EXPECTED = re.compile(r"panel unreachable|panel restored|PWM fails|backlight on .* fails|"
                      r"busy flag is stuck|callbacks suppressed|input: lcd\d keys as|"
                      r"nothing answers on|is no MCP23017|no grove backlight answers|"
                      r"0x62 is no backlight|hrtimer: interrupt took")
FILES = ("find /sys/class/misc/lcd*/ /sys/class/leds/lcd*/ /sys/class/tty/ttyLCD*/ "
         "/sys/class/input/*/ /sys/kernel/debug/lcdterm -type f")


def with_three_lights(wiring):
    """Beside its PWM, give a panel on GPIO lines the other two kinds of light that it can have."""
    wiring.node |= {"backlight-gpios": wiring.lines(LIGHT),
                    "color-gpios": wiring.lines(RED, GREEN, BLUE)}
    return wiring


def names(guest, command):
    return {Path(path).name for path in guest.sh(command).split()}


def test_everything_at_once(system, request):
    seconds = round(60 * request.config.getoption("stress_minutes"))
    with on_two_cpus(system, with_three_lights(Wiring("20x4", pwm=True, node={"read-back": True})),
                     Board(product="grove", hz=400000, index=1),
                     Board(product="plate", hz=400000, index=2)) as (guest, displays):
        guest.timeout = seconds + 900
        guest.put("/tmp/stress.sh", Path(__file__).with_name("stress.sh").read_text(), create=True)
        guest.put("/sys/class/leds/lcd0::backlight/trigger", "timer")
        # The kernel refuses a delay to a device that does not autosuspend.
        writable = names(guest, f"{FILES} -perm -200") - {"autosuspend_delay_ms"}
        wanted = {"mainline", "tty", "keys", "fault timeout", "fault pwm-fail",
                  *(f"{screen} {lcd}" for screen in ("base", "window") for lcd in range(3)),
                  *(f"read {name}" for name in names(guest, FILES)),
                  *(f"wrote {name}" for name in writable)}
        guest.put("/tmp/wanted", "".join(f"{line}\n" for line in wanted), create=True)
        guest.check()
        print(guest.sh(f"sh /tmp/stress.sh {seconds} {REBINDS} " +
                       " ".join(f"{lcd.driver}/{lcd.device}" for lcd in displays)))

        print(guest.sh("wc -l </tmp/done").strip(), "writes, reads and faults")
        assert not wanted - set(guest.sh("sort -u /tmp/done").splitlines())
        others = "\n".join(line for line in guest.log().splitlines() if not EXPECTED.search(line))
        assert not others, others

        for lcd in displays:
            lcd.unbind()
            lcd.control("brownout", *(["nack 0", "timeout 0"] if lcd.wiring.bus == "i2c" else []))
            lcd.bind()
            assert lcd.show("sound").text[:2] == ["sound", ""]


def test_the_color_is_set_during_an_unbind(system):
    """The window is narrow, so this loop has a CPU to itself."""
    with on_two_cpus(system, Board(product="dfrobot-v2", hz=400000)) as (guest, (lcd,)):
        guest.sh(f"""
            while [ ! -e /tmp/stop ]; do
                while echo 1 2 3; do :; done >/sys/class/leds/lcd0:rgb:backlight/multi_intensity
            done 2>/dev/null &
            for cycle in $(seq 60); do
                echo {lcd.device} >{lcd.driver}/unbind; echo {lcd.device} >{lcd.driver}/bind
                usleep 20000
            done
            touch /tmp/stop; echo {lcd.device} >{lcd.driver}/unbind; wait""")
        lcd.bind()
        assert lcd.show("sound").text[0] == "sound"


def test_triggers_are_set_during_an_unbind(system):
    """These are the lights that test_everything_at_once does not have."""
    wirings = [Backpack(hz=400000), Board(product="plate", hz=400000, sim=PLATE_CLONE,
                                          node={"lcdterm,light-model": "a5"}),
               *(Board(product=product, hz=400000) for product in
                 ("mcp23008", "grove-v5", "dfrobot", "dfrobot-mono", "waveshare-mono"))]
    for index, wiring in enumerate(wirings):
        wiring.index = index
    with on_two_cpus(system, *wirings) as (guest, displays):
        devices = " ".join(lcd.device for lcd in displays)
        guest.check()
        guest.sh(f"""
            while [ ! -e /tmp/stop ]; do
                for led in /sys/class/leds/*; do
                    echo 9 >$led/brightness
                    echo timer >$led/trigger && echo ${{led##*/}} >>/tmp/triggered
                done
            done 2>/dev/null &
            cd {displays[0].driver}
            for cycle in 1 2 3 4; do
                for device in {devices}; do echo $device >unbind; echo $device >bind; done
            done
            touch /tmp/stop; wait""")
        assert set(guest.get("/tmp/triggered").split()) == names(guest, "ls /sys/class/leds")
        assert not [line for line in guest.log().splitlines() if not EXPECTED.search(line)]
        for lcd in displays:
            assert lcd.show("sound").text[0] == "sound"
