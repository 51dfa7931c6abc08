# SPDX-License-Identifier: GPL-2.0
"""Boots the real module on Debian's kernel in QEMU, with a simulated panel drawn in the terminal.

On a terminal it gives a shell in the guest, below the live panel. Otherwise it plays a short
script and prints what the panel shows.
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
from harness.wiring import PANELS, Wiring, overlay
from terminal import Terminal, terminal_size

SHELL_ROWS = 8
BLINK_S = 0.41
CONSOLE = "/dev/ttyAMA0"

SCRIPT = [
    "echo Hello > /dev/lcd0",
    "echo '23.5°C café ▁▃▅▇' > /dev/lcd0",
]
PICTURE = r"printf 'lcdterm ♥ /dev/lcd0\n23.5°C café ▁▃▅▇█\nKöln → Paris  12 €\nC:\\tmp' >/dev/lcd0"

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
  scramble       # or "fault brownout"; the panel is right again within 5 s
END
"""
KEYPAD = f"""
press() {{
    local -A number=({" ".join(f"[{name}]={number}" for number, name in enumerate(BUTTONS))})
    [ "${{number[${{1:--}}]}}" ] || {{ echo "press {"|".join(BUTTONS)} [SECONDS]"; return 1; }}
    fault press "${{number[$1]}}"; sleep "${{2:-0.1}}"; fault release "${{number[$1]}}"
}}
echo '  press up       # or select, right, down, left; "press up 2" holds it for 2 s'
"""


def wire(panel: str, rom: str) -> Wiring:
    if panel in PRODUCTS:
        return Board(product=panel, sim={"rom": rom})
    return Wiring("20x4-ks0073" if panel == "ks0073" else panel, pwm=True, sim={"rom": rom})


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


def interact(lcd: Display, terminal: Terminal) -> None:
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
        has_buttons = isinstance(lcd.wiring, Board) and lcd.wiring.product == "plate"
        guest.put("/tmp/bashrc", WELCOME + KEYPAD * has_buttons, create=True)
        guest.spawn(f"exec <>{CONSOLE} >&0 2>&0; "
                    "TERM=vt102 setsid -c bash --rcfile /tmp/bashrc -i; touch /tmp/over")
        while not guest.exists("/tmp/over"):
            draw()
            guest.sleep(30)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("panel", nargs="?", default="nhd-0216sz", type=str.lower,
                        choices=[*PANELS, "ks0073", *PRODUCTS])
    parser.add_argument("--rom", default="a00", choices=shapes.ROMS,
                        help="the panel's ROM, which the driver is not told about")
    parser.add_argument("--picture", type=Path, help="write a PNG file and exit")
    args = parser.parse_args()

    live = sys.stdin.isatty() and sys.stdout.isatty() and not args.picture
    wiring = wire(args.panel, args.rom)
    ours, theirs = socket.socketpair()
    system = build.system("debian")
    build.say("Booting the guest", "10 seconds")
    with Guest(system, overlays=[overlay(wiring)], counted=not live,
               console=theirs.fileno() if live else None) as guest:
        guest.load("evdev", "i2c-dev", "led-class-multicolor", "lcdsim", "lcdterm")
        lcd = Display(guest, wiring)
        if args.picture:
            guest.sh(PICTURE)
            state = settled(lcd)
            shades = view.board_palette(state) if isinstance(wiring, Board) else view.palette()
            args.picture.write_bytes(view.png(view.glass(state), shades))
        elif live:
            with Terminal(ours) as terminal:
                interact(lcd, terminal)
        else:
            play(lcd)


if __name__ == "__main__":
    try:
        main()
    except KeyboardInterrupt:
        sys.exit(130)
