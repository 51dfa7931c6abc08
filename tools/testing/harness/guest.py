# SPDX-License-Identifier: GPL-2.0
"""
Boots a QEMU guest, and makes system calls in it through its init, qemu/agent.c.

A system call that fails raises OSError, as it would on the host. A guest that hangs, stops, logs
a kernel warning or leaks memory raises GuestError, at the latest when its `with` block ends.
"""

import os
import re
import select
import socket
import struct
import subprocess
import tempfile
import time
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path

from .build import System, run
from .computer import BUFFER_SIZE, Computer, GuestError, Reply

# The agent takes this in place of a system call's number, and starts a shell command.
SPAWN = -1
KMEMLEAK = "/sys/kernel/debug/kmemleak"
SYSLOG_READ_CLEAR = 4
REQUEST = struct.Struct("<10q")
REPLY = struct.Struct("<4q")

TROUBLE = re.compile(r"WARNING:|BUG:|Oops|Call trace:|Kernel panic|UBSAN:|INFO: task|"
                     r"OF: ERROR|suspected memory leak")


def _machine(system: System, raspi: bool, cpus: int) -> list[str]:
    if raspi:
        return [system.arch.qemu, "-M", system.arch.raspi]
    mib = max(512, 4 * system.initramfs.stat().st_size >> 20)
    return [system.arch.qemu, "-M", *system.arch.virt.split(), "-m", str(mib), "-smp", str(cpus),
            "-nic", "none"]


def device_tree(system: System, overlays: Sequence[bytes], raspi: bool = False,
                cpus: int = 1) -> bytes:
    """The machine's own tree, with these overlays merged into it."""
    with tempfile.TemporaryDirectory(prefix="lcdterm-") as name:
        folder = Path(name)
        base = folder / "base.dtb"
        if raspi:
            base = next(system.kdir.glob(f"arch/*/boot/dts/**/{system.arch.raspi_tree}.dtb"))
        else:
            subprocess.run([*_machine(system, raspi, cpus), "-display", "none",
                            "-machine", f"dumpdtb={base}"], check=True, capture_output=True)
        files = [folder / f"{index}.dtbo" for index in range(len(overlays))]
        for file, blob in zip(files, overlays):
            file.write_bytes(blob)
        run("fdtoverlay", "-i", base, "-o", folder / "merged.dtb", *files)
        return (folder / "merged.dtb").read_bytes()


class Guest(Computer):
    """
    A running guest. With `counted`, its clock is a count of instructions, one for each
    nanosecond, and idle time is skipped; otherwise it follows the host's clock. Each of the
    `halvings` halves the speed of a counted guest's CPU.

    `overlays` are merged into the device tree before boot, and `tree` replaces all of it.
    `options` go on the kernel's command line. `console` is a file descriptor for the serial port.
    """

    # The option --slow sets this, which adds to the halvings of every counted guest.
    halvings = 0

    def __init__(self, system: System, *, overlays: Sequence[bytes] = (), tree: bytes = b"",
                 cpus: int = 1, counted: bool = True, raspi: bool = False,
                 console: int | None = None, options: str = "", halvings: int = 0) -> None:
        self.system = system
        self.timespec = system.arch.timespec
        self.timeout = 300.0
        # Once the console has this text, a guest that does not answer is not waited for.
        self.gives_up_at = ""
        self._log = ""
        self._temporary = tempfile.TemporaryDirectory(prefix="lcdterm-")
        self._folder = Path(self._temporary.name)
        self._requests, self._replies = (self._fifo(name) for name in ("requests", "replies"))

        options += " rdinit=/init panic=-1 kunit.enable=1 kunit.autorun=1"
        options += f" loglevel={1 if console else 5}"
        if system.name.endswith("-debug"):
            # The slab allocator's thousands of files in sysfs slow a boot and each scan for leaks.
            options += " initcall_blacklist=slab_late_init"
        if raspi:
            options += " earlycon=pl011,0x3f201000 keep_bootcon"
            # QEMU's Pi has no I2C controllers. Their driver reads a divider of 0 there.
            options += " initcall_blacklist=bcm2835_i2c_driver_init"
        command = [*_machine(system, raspi, cpus), "-display", "none",
                   "-monitor", "unix:monitor,server,nowait", "-no-reboot",
                   "-semihosting-config", "enable=on,userspace=on",
                   "-kernel", str(system.image), "-initrd", str(system.initramfs),
                   "-append", options]
        if counted:
            command += ["-icount", f"shift={self.halvings + halvings},sleep=off"]
        if tree or overlays:
            (self._folder / "tree.dtb").write_bytes(
                tree or device_tree(system, overlays, raspi, cpus))
            command += ["-dtb", "tree.dtb"]
        command += ["-serial", "file:console" if console is None else "stdio"]
        with open(self._folder / "errors", "wb") as errors:
            self._qemu = subprocess.Popen(
                command, cwd=self._folder, stderr=errors, stdout=console or errors,
                stdin=console or subprocess.DEVNULL)
        self.sh("/bin/busybox --install -s 2>/dev/null; true")
        self._hunts_leaks = self.exists(KMEMLEAK)
        if self._hunts_leaks:
            self.put(KMEMLEAK, "scan=off")

    def _fifo(self, name: str) -> int:
        os.mkfifo(self._folder / name)
        return os.open(self._folder / name, os.O_RDWR | os.O_NONBLOCK)

    def __enter__(self) -> "Guest":
        return self

    def __exit__(self, kind: type | None, *unused: object) -> None:
        try:
            if kind is None and self.alive:
                self._check_leaks()
                self.check()
        finally:
            self.stop()

    @property
    def alive(self) -> bool:
        return self._qemu.poll() is None

    def stop(self) -> None:
        self._qemu.kill()
        self._qemu.wait()
        if self._folder.exists():
            os.close(self._requests)
            os.close(self._replies)
            self._temporary.cleanup()

    def console(self) -> str:
        files = (self._folder / "errors", self._folder / "console")
        return "".join(file.read_text(errors="replace") for file in files if file.exists())

    def monitor(self, *commands: str) -> None:
        """Send these commands to QEMU's monitor, and wait until it has carried them out."""
        with socket.socket(socket.AF_UNIX) as monitor:
            monitor.connect(str(self._folder / "monitor"))
            monitor.sendall("".join(f"{command}\n" for command in commands).encode())
            said = b""
            while said.count(b"(qemu) ") <= len(commands):
                # QEMU hears nothing while the agent waits for a call.
                self.sleep(0.001)
                if select.select([monitor], [], [], 0.001)[0]:
                    said += monitor.recv(65536)

    def _await(self, readable: list[int], writable: list[int]) -> None:
        deadline = time.monotonic() + self.timeout
        while not any(select.select(readable, writable, [], 0.2)):
            given_up = self.gives_up_at and self.gives_up_at in self.console()
            if not self.alive or given_up or time.monotonic() > deadline:
                fate = "hangs" if self.alive else "has stopped"
                self._qemu.kill()
                self._qemu.wait()
                raise GuestError(f"the guest {fate}:\n{self.console()[-6000:]}")

    def _send(self, data: bytes) -> None:
        while data:
            self._await([], [self._requests])
            data = data[os.write(self._requests, data):]

    def _receive(self, length: int) -> bytes:
        data = b""
        while len(data) < length:
            self._await([self._replies], [])
            data += os.read(self._replies, length - len(data))
        return data

    def call(self, name: str, *args: int | bytes, out: int = 0) -> Reply:
        buffer, pointers, values = b"", 0, [0] * 6
        for index, arg in enumerate(args):
            if isinstance(arg, int):
                values[index] = arg
            else:
                values[index], pointers = len(buffer), pointers | 1 << index
                buffer += arg + bytes(-len(arg) % 8)
        number = SPAWN if name == "spawn" else self.system.arch.syscalls[name]
        self._send(REQUEST.pack(number, *values, pointers, len(buffer), out) + buffer)
        result, began, ended, length = REPLY.unpack(self._receive(REPLY.size))
        data = self._receive(length)
        if result < 0:
            raise OSError(-result, f"{os.strerror(-result)}: {name}{args!r:.80}")
        return Reply(result, began, ended, data)

    def load(self, *modules: str) -> None:
        self.sh(" && ".join(f"insmod /modules/{name}.ko" for name in modules))

    def load_key_drivers(self) -> None:
        """
        Load gpio-keys and rotary-encoder. The first is kept from the power button of QEMU's
        machine, whose GPIO controller has no driver here; the kernel would log that later.
        """
        override = "/sys/bus/platform/devices/gpio-keys/driver_override"
        if self.exists(override):
            self.put(override, "none")
        self.load("gpio_keys", "rotary_encoder")

    def log(self) -> str:
        """The kernel's log since the last check()."""
        self._log += self.call("syslog", SYSLOG_READ_CLEAR, b"", BUFFER_SIZE,
                               out=-1).data.decode(errors="replace")
        return self._log

    def check(self) -> None:
        """Fail if the kernel has complained since the last check."""
        log, self._log = self.log(), ""
        if TROUBLE.search(log):
            raise GuestError(f"the kernel complains:\n{log[-8000:]}")

    def _check_leaks(self) -> None:
        # kmemleak reports only an object that is five seconds old and unchanged between two scans.
        if self._hunts_leaks and (leaks := self.sh(
                f"sleep 6; echo scan >{KMEMLEAK}; echo scan >{KMEMLEAK}; cat {KMEMLEAK}")):
            raise GuestError(f"the kernel has leaked memory:\n{leaks[:6000]}")

    @contextmanager
    def overlay(self, blob: bytes) -> Iterator[None]:
        """Apply a device-tree overlay for the length of the block. It needs lcdtest.ko."""
        with self.open("/sys/kernel/debug/lcdtest/overlay") as fd:
            self.write(fd, blob)
            yield
