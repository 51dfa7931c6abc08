# SPDX-License-Identifier: GPL-2.0
"""Boots the real module on Debian's kernel, with a simulated panel drawn in the terminal."""

import argparse
import os
import select
import shutil
import socket
import sys
import termios
import threading
import time
import tty
from pathlib import Path

import view
from harness import build
from harness.display import Display
from harness.guest import Guest
from harness.wiring import PANELS, Wiring, overlay

SHELL_ROWS = 8
BLINK_S = 0.41
REDRAW_S = 2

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


def play(lcd: Display) -> None:
    for command in SCRIPT:
        print(f"$ {command}")
        lcd.guest.sh(command)
    state = lcd.sync()
    print("\n".join(view.draw(view.glass(state), None, 130, 100)))
    print("\n".join(f"|{row}|" for row in view.text(state)))
    if state.breaches:
        sys.exit(f"the bus timing was broken: {state.breaches}")

    lcd.control("brownout", "instruction 0x0c")
    print("After a brown-out:\n" + "\n".join(f"|{row}|" for row in view.text(lcd.state())))
    lcd.guest.sleep(5000)
    print("5 s later, by itself:\n" + "\n".join(f"|{row}|" for row in view.text(lcd.state())))


class Screen:
    """The user's terminal: the panel on top, and the guest's console scrolling below it."""

    def __init__(self, console: socket.socket) -> None:
        self.console = console
        self.lock = threading.Lock()
        self.height = 0

    def put(self, data: bytes) -> None:
        with self.lock:
            sys.stdout.buffer.write(data)
            sys.stdout.buffer.flush()

    def relay(self) -> None:
        keyboard, console = sys.stdin.fileno(), self.console.fileno()
        while True:
            for source in select.select([keyboard, console], [], [])[0]:
                data = os.read(source, 4096)
                if not data:
                    return
                if source == keyboard:
                    self.console.sendall(data)
                else:
                    self.put(data)

    def show(self, lines: list[str]) -> None:
        if not self.height:
            self.height = len(lines) + 1
            self.put(f"\x1b[2J\x1b[{self.height + 1}r\x1b[?6h".encode())
        rows = "".join(f"\x1b[{row + 1}H\x1b[2K{line}" for row, line in enumerate(lines))
        self.put(f"\x1b7\x1b[?6l\x1b[?7l{rows}\x1b[?7h\x1b8".encode())


def interact(lcd: Display, screen: Screen) -> None:
    guest, size = lcd.guest, shutil.get_terminal_size()

    def picture() -> list[str]:
        state = lcd.state()
        return view.draw(view.glass(state, time.monotonic() / BLINK_S % 2 < 1),
                         view.palette(state.light, state.v0), size.columns,
                         size.lines - SHELL_ROWS)

    screen.show(picture())
    guest.put("/tmp/bashrc", WELCOME, create=True)
    guest.spawn(f"exec <>/dev/ttyAMA0 >&0 2>&0; stty cols {size.columns} "
                f"rows {size.lines - screen.height}; "
                "TERM=vt102 setsid -c bash --rcfile /tmp/bashrc -i; touch /tmp/over")
    threading.Thread(target=screen.relay, daemon=True).start()

    shown, drawn_at = [""], 0.0
    while not guest.exists("/tmp/over"):
        lines = picture()
        # The shell may have cleared the terminal.
        if lines != shown or time.monotonic() > drawn_at + REDRAW_S:
            screen.show(lines)
            shown, drawn_at = lines, time.monotonic()
        guest.sleep(30)


def run_live(lcd: Display, console: socket.socket) -> None:
    screen, modes = Screen(console), termios.tcgetattr(sys.stdin)
    tty.setraw(sys.stdin)
    try:
        interact(lcd, screen)
    finally:
        screen.put(b"\x1b[?6l\x1b[r\x1b[999H\r\n")
        termios.tcsetattr(sys.stdin, termios.TCSADRAIN, modes)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("panel", nargs="?", default="nhd-0216sz", choices=PANELS, type=str.lower)
    parser.add_argument("--picture", type=Path, help="write a PNG file and exit")
    args = parser.parse_args()

    live = sys.stdin.isatty() and sys.stdout.isatty() and not args.picture
    wiring = Wiring(args.panel, pwm=True)
    ours, theirs = socket.socketpair()
    with Guest(build.system("debian"), overlays=[overlay(wiring)], counted=not live,
               console=theirs.fileno() if live else None) as guest:
        guest.load("lcdsim", "lcdterm")
        lcd = Display(guest, wiring)
        if args.picture:
            guest.sh(PICTURE)
            args.picture.write_bytes(view.png(view.glass(lcd.sync()), view.palette()))
        elif live:
            run_live(lcd, ours)
        else:
            play(lcd)


if __name__ == "__main__":
    main()
