# SPDX-License-Identifier: GPL-2.0
"""Sets up a Raspberry Pi's boot partition in a guest, with lcdterm-setup to work on it."""

import os
import re
import shlex
from contextlib import ExitStack

from .build import TOP
from .guest import Guest

BOOT = "/boot/firmware"
CONFIG = f"{BOOT}/config.txt"
STOCK = "dtparam=audio=on\ndtoverlay=vc4-kms-v3d\n[cm4]\notg_mode=1\n[all]\n"
MODEL = "/sys/firmware/devicetree/base/model"
SETUP = "/usr/local/bin/lcdterm-setup"
SHARE = "/usr/local/share/lcdterm/overlays"


class Pi:
    """The partition starts with a stock config.txt. `cleanup` removes all of it again."""

    def __init__(self, guest: Guest, cleanup: ExitStack) -> None:
        self.guest, self.cleanup = guest, cleanup
        cleanup.callback(guest.sh, f"rm -r /boot /usr/local/share {SETUP}")
        guest.sh(f"mkdir -p {BOOT}/overlays {SHARE}; cd {SHARE}\n"
                 "echo one >lcdterm.dtbo; echo two >lcdterm-i2c.dtbo")
        guest.put(SETUP, (TOP / "packaging/lcdterm-setup").read_bytes(), create=True)
        self.edit(STOCK)

    def edit(self, text: str | bytes) -> None:
        self.guest.put(CONFIG, text, create=True)

    def config(self) -> bytes:
        with self.guest.open(CONFIG, os.O_RDONLY) as fd:
            return self.guest.read(fd)

    def become(self, model: str) -> None:
        self.guest.put("/tmp/model", f"Raspberry Pi {model}\0", create=True)
        self.guest.sh(f"mount --bind /tmp/model {MODEL}")
        self.cleanup.callback(self.guest.sh, f"umount {MODEL}")

    def setup(self, typed: str) -> tuple[int, str]:
        return self.guest.run(f"lcdterm-setup overlay {shlex.quote(typed)}")

    def remove(self) -> tuple[int, str]:
        """The module is in use, so it stays."""
        return self.guest.run("lcdterm-setup remove 3</dev/lcd0")

    def added(self) -> list[str]:
        return re.findall(r"(?m)^dt.*", self.guest.get(CONFIG).partition("begin")[2])

    def doctor(self) -> list[tuple[str, str, str]]:
        """What it says of config.txt: each line's kind, number and text."""
        code, output = self.guest.run("lcdctl doctor")
        found = re.findall(rf"(?m)^(\w+): +{BOOT}/\w+.txt:(\d+): (.*)", output)
        assert code == any(kind == "problem" for kind, _, _ in found), output
        return found

    def overlays(self) -> list[str]:
        return sorted(self.guest.sh(f"cd {BOOT}; find . -name '*.dtbo'").split())
