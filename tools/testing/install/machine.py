# SPDX-License-Identifier: GPL-2.0
"""A whole Debian 13 system: worked on in a chroot, and then booted as an x86-64 PC."""

import base64
import select
import shlex
import subprocess
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

from harness.build import SCRIPTS, run
from harness.computer import GuestError
from harness.guest import TROUBLE

TIMEOUT_S = 600
# Kernel options that turn off work which is slow to emulate and has no bearing on lcdterm.
QUICKLY = "mitigations=off nokaslr init_on_alloc=0 cryptomgr.notests audit=0 nowatchdog"

# It answers each line, a command in Base64, with the exit code and the output.
SHELL = """#!/bin/bash
exec <>/dev/ttyS1 >&0
stty raw -echo
echo 0
while read -r command; do
    bash -c "$(base64 -d <<<"$command")" </dev/null >/run/output 2>&1
    echo "$? $(base64 -w 0 /run/output)"
done
"""
UNIT = """[Unit]
After=multi-user.target
[Service]
ExecStart=/opt/shell
[Install]
WantedBy=multi-user.target
"""


class Shell:
    def execute(self, command: str) -> tuple[int, str]:
        raise NotImplementedError

    def run(self, command: str, user: str = "root") -> tuple[int, str]:
        """The exit code, and all that it printed. A user starts in the checkout, if any."""
        if user != "root":
            command = f"su -l {user} -c {shlex.quote(f'cd lcdterm 2>/dev/null; {command}')}"
        return self.execute(command)

    def sh(self, command: str, user: str = "root") -> str:
        code, output = self.run(command, user)
        if code:
            raise GuestError(f"{command!r} exited with {code}:\n{output[-6000:]}")
        return output


class Pc(Shell):
    def __init__(self, qemu: list[str], console: Path) -> None:
        self._command, self._console = qemu, console
        self._processes = ExitStack()

    def power_on(self) -> None:
        self._qemu = self._processes.enter_context(
            subprocess.Popen(self._command, stdin=subprocess.PIPE, stdout=subprocess.PIPE))
        self._processes.callback(self._qemu.kill)
        assert self._qemu.stdin and self._qemu.stdout
        self._requests, self._replies = self._qemu.stdin, self._qemu.stdout
        self._reply()

    def power_off(self) -> None:
        self._processes.close()

    def check(self) -> None:
        if TROUBLE.search(log := self.sh("dmesg")):
            raise GuestError(f"the kernel complains:\n{log[-8000:]}")

    def reboot(self, command: str = "reboot") -> str:
        """Stop with this command of systemctl's, and start again. Returns the old console."""
        self.check()
        self.sh(f"systemd-run --on-active=1 --timer-property=AccuracySec=1 systemctl {command}")
        self._qemu.wait(TIMEOUT_S)
        console = self._console.read_text(errors="replace")
        self.power_on()
        return console

    def _reply(self) -> tuple[int, str]:
        ready = select.select([self._replies], [], [], TIMEOUT_S)[0]
        if not ready or not (line := self._replies.readline()):
            raise GuestError(f"the PC does not answer:\n{self._console.read_text()[-6000:]}")
        code, _, output = line.partition(b" ")
        return int(code), base64.b64decode(output).decode(errors="replace")

    def execute(self, command: str) -> tuple[int, str]:
        self._requests.write(base64.b64encode(command.encode()) + b"\n")
        self._requests.flush()
        return self._reply()

    def get(self, path: str) -> str:
        return self.sh(f"cat {path}")


@dataclass
class Root(Shell):
    folder: Path

    @classmethod
    def make(cls, folder: Path, *packages: str) -> "Root":
        run(SCRIPTS / "root.sh", "make", folder, *packages)
        return cls(folder)

    def copy(self, name: str) -> "Root":
        run("cp", "-a", "--reflink=auto", self.folder, self.folder.parent / name)
        return Root(self.folder.parent / name)

    def execute(self, command: str) -> tuple[int, str]:
        done = subprocess.run([SCRIPTS / "root.sh", "run", self.folder, command], text=True,
                              stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
        return done.returncode, done.stdout

    @contextmanager
    def boot(self, acpi_table: Path) -> Iterator[Pc]:
        """What the PC changes stays out of the folder."""
        (self.folder / "opt/shell").write_text(SHELL)
        (self.folder / "etc/systemd/system/shell.service").write_text(UNIT)
        self.sh("chmod +x /opt/shell; systemctl enable shell")
        disk, console = self.folder.with_suffix(".img"), self.folder.with_suffix(".log")
        run("mke2fs", "-q", "-F", "-t", "ext4", "-d", self.folder, disk, "4G")

        pc = Pc([
            "qemu-system-x86_64", "-m", "1024", "-nodefaults", "-display", "none",
            "-no-reboot", "-serial", f"file:{console}", "-serial", "stdio",
            "-kernel", str(next(self.folder.glob("boot/vmlinuz-*"))),
            "-initrd", str(next(self.folder.glob("boot/initrd.img-*"))),
            "-append", f"root=/dev/vda rw console=ttyS0 panic=-1 no_timer_check {QUICKLY}",
            "-drive", f"file={disk},format=raw,if=virtio,cache=unsafe",
            "-acpitable", f"file={acpi_table}"], console)
        try:
            pc.power_on()
            yield pc
            pc.check()
        finally:
            pc.power_off()
            disk.unlink()
