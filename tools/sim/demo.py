# SPDX-License-Identifier: GPL-2.0
"""Boots the real module on Debian's kernel in QEMU, with a simulated panel drawn in the terminal.

On a terminal it gives a shell in the guest, below the live panel, whose buttons the keyboard
presses. Otherwise it plays a short script and prints what the panel shows.
"""

import argparse
import os
import socket
import sys
import time
from pathlib import Path

import shapes
import view
from harness import build
from harness.boards import BUTTONS, PRODUCTS, Board
from harness.display import Display, State
from harness.guest import Guest
from harness.keypad import NUMBERS
from harness.wiring import PANELS, Wiring, overlay
from keyboard import Keyboard
from terminal import Terminal, terminal_size

SHELL_ROWS = 8
BLINK_S = 0.41
PRESS_MS = 100
CONSOLE = "/dev/ttyAMA0"

SCRIPT = [
    "echo Hello > /dev/lcd0",
    "echo '23.5°C café ▁▃▅▇' > /dev/lcd0",
]
PICTURE = r"printf 'lcdterm ♥ /dev/lcd0\n23.5°C café ▁▃▅▇█\nKöln → Paris  12 €\nC:\\tmp' >/dev/lcd0"
MENU = 'lcdctl menu --title NAS "Disk usage" Network "Restart Samba" "Shut down"'

WELCOME = r"""
PS1='guest:\w\$ '
fault() { echo "$*" > /sys/kernel/debug/lcdsim/sim0/control; }
scramble() {
    for _ in {1..30}; do fault ddram $((RANDOM % 2 * 64 + RANDOM % 20)) $((RANDOM % 256)); done
    fault instruction 0x1c; fault strobe 1 $((RANDOM % 16))
}
cd /sys/class/misc/lcd0
cat <<'END'
This shell runs in the guest; "exit" leaves it. Try:
  echo '23.5°C café ▁▃▅▇' > /dev/lcd0
  echo both > cursor; echo 30 > backlight; echo 60 > contrast
  lcdctl big 12:34; lcdctl --help
  lcdctl menu Tea Coffee Water    # Shift+Down moves, and F2 chooses
  scramble       # or "fault brownout"; the panel is right again within 5 s
END
"""


def wire(panel: str, rom: str) -> Wiring:
    """Debian's kernel has no driver for a knob, so the panels get only buttons."""
    keys = () if panel == "plate" else tuple(NUMBERS)
    if panel in PRODUCTS:
        return Board(product=panel, sim={"rom": rom}, keys=keys)
    return Wiring("20x4-ks0073" if panel == "ks0073" else panel, pwm=True, sim={"rom": rom},
                  keys=keys)


def press_function(lcd: Display) -> str:
    """The shell's `press`, for scripts and for terminals that keep the keys to themselves."""
    numbers = NUMBERS if lcd.wiring.keys else {name: BUTTONS.index(name) for name in BUTTONS}
    return f"""
press() {{
    local -A number=({" ".join(f"[{name}]={number}" for name, number in numbers.items())})
    [ "${{number[${{1:--}}]}}" ] || {{ echo "press {"|".join(numbers)} [SECONDS]"; return 1; }}
    echo press "${{number[$1]}}" > {lcd.contacts}
    sleep "${{2:-0.1}}"
    echo release "${{number[$1]}}" > {lcd.contacts}
}}
"""


def colours(lcd: Display, state: State) -> list[view.Colour]:
    if isinstance(lcd.wiring, Board):
        return view.board_palette(state)
    return view.palette(state.light, state.v0)


def settled(lcd: Display) -> State:
    """The panel's state once the text shows. An OLED can take 200 ms to light after start-up."""
    lcd.sync()
    lcd.guest.sleep(200)
    return lcd.state()


def play(lcd: Display) -> None:
    for command in SCRIPT:
        print(f"$ {command}")
        lcd.guest.sh(command)
    state = settled(lcd)
    print("\n".join(view.draw(view.glass(state), None, 130, 100)))
    print("\n".join(f"|{row}|" for row in shapes.text(state)))
    if state.breaches:
        sys.exit(f"the bus timing was broken: {state.breaches}")

    lcd.control("brownout", "instruction 0x0c")
    print("After a brown-out:\n" + "\n".join(f"|{row}|" for row in shapes.text(lcd.state())))
    lcd.guest.sleep(5000)
    print("5 s later, by itself:\n" + "\n".join(f"|{row}|" for row in shapes.text(lcd.state())))


def picture(lcd: Display, menu: bool) -> bytes:
    if menu:
        lcd.guest.spawn(f"exec {MENU}")
        lcd.guest.sleep(500)
        lcd.tap("down")
    else:
        lcd.guest.sh(PICTURE)
    state = settled(lcd)
    if menu and not any("Network" in row for row in state.text):
        sys.exit(f"the menu does not show: {state.text}")
    shades = view.board_palette(state) if isinstance(lcd.wiring, Board) else view.palette()
    return view.png(view.glass(state), shades)


def interact(lcd: Display, terminal: Terminal, keyboard: Keyboard) -> None:
    guest = lcd.guest

    def draw() -> None:
        state, size = lcd.state(), terminal_size()
        lines = view.draw(view.glass(state, time.monotonic() / BLINK_S % 2 < 1),
                          colours(lcd, state), size.columns, size.lines - SHELL_ROWS)
        if rest := terminal.show(lines, size):
            # This fails if the shell exits meanwhile, as that hangs the console up.
            guest.run(f"stty -F {CONSOLE} cols {rest.columns} rows {rest.lines}")

    # The console keeps its size only while it is open.
    with guest.open(CONSOLE, os.O_WRONLY | os.O_NOCTTY):
        draw()
        guest.put("/tmp/bashrc", WELCOME + press_function(lcd), create=True)
        guest.spawn(f"exec <>{CONSOLE} >&0 2>&0; "
                    "TERM=vt102 setsid -c bash --rcfile /tmp/bashrc -i; touch /tmp/over")
        while not guest.exists("/tmp/over"):
            draw()
            if button := keyboard.next_press():
                lcd.tap(button, ms=PRESS_MS)
            else:
                guest.sleep(30)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("panel", nargs="?", default="nhd-0216sz", type=str.lower,
                        choices=[*PANELS, "ks0073", *PRODUCTS])
    parser.add_argument("--rom", default="a00", choices=shapes.ROMS,
                        help="the panel's ROM, which the driver is not told about")
    parser.add_argument("--picture", type=Path, help="write a PNG file and exit")
    parser.add_argument("--menu", action="store_true", help="let that picture show a menu")
    args = parser.parse_args()
    if args.menu and not args.picture:
        parser.error("--menu needs --picture")

    live = sys.stdin.isatty() and sys.stdout.isatty() and not args.picture
    wiring = wire(args.panel, args.rom)
    ours, theirs = socket.socketpair()
    system = build.system("debian")
    build.say("Booting the guest", "10 seconds")
    with Guest(system, overlays=[overlay(wiring)], counted=not live,
               console=theirs.fileno() if live else None) as guest:
        guest.load("evdev", "gpio_keys", "i2c-dev", "led-class-multicolor", "lcdsim", "lcdterm")
        lcd = Display(guest, wiring)
        if args.picture:
            args.picture.write_bytes(picture(lcd, args.menu))
        elif live:
            keyboard = Keyboard(wiring.keys or NUMBERS.keys() - {"back"})
            with Terminal(ours, keyboard) as terminal:
                interact(lcd, terminal, keyboard)
        else:
            play(lcd)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
