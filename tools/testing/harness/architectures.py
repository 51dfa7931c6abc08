# SPDX-License-Identifier: GPL-2.0
"""Everything that differs between a 64-bit ARM guest and a 32-bit one, as one record for each."""

from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path

NO_YIELD = Path(__file__).resolve().parents[1] / "qemu/no-yield.s"


@dataclass(frozen=True, eq=False)
class Architecture:
    """
    `debian` and `linux` are those projects' names for it, and `triplet` is the cross compiler's.
    `virt` and `raspi` are QEMU's machines. `timespec` is that structure's format for `struct`.
    `syscalls` has the number of each system call that a test may make.
    """

    debian: str
    linux: str
    triplet: str
    image: str
    qemu: str
    virt: str
    raspi: str
    raspi_tree: str
    timespec: str
    syscalls: Mapping[str, int]

    def tool(self, name: str) -> str:
        return f"{self.triplet}-{name}"

    @property
    def kbuild(self) -> list[str]:
        """The arguments with which make builds a module for such a guest."""
        return [f"ARCH={self.linux}", f"CROSS_COMPILE={self.triplet}-",
                *([f"KCFLAGS=-Wa,{NO_YIELD}"] if self.linux == "arm64" else [])]


ARM64 = Architecture(
    debian="arm64", linux="arm64", triplet="aarch64-linux-gnu", image="Image",
    qemu="qemu-system-aarch64", virt="virt -cpu cortex-a53",
    raspi="raspi3b", raspi_tree="bcm2837-rpi-3-b", timespec="<2q",
    syscalls={"ioctl": 29, "openat": 56, "close": 57, "getdents64": 61, "lseek": 62, "read": 63,
              "write": 64, "pread64": 67, "ppoll": 73, "fsync": 82, "nanosleep": 101,
              "kexec_load": 104, "syslog": 116, "kill": 129, "wait4": 260})

ARMHF = Architecture(
    debian="armhf", linux="arm", triplet="arm-linux-gnueabihf", image="zImage",
    qemu="qemu-system-arm", virt="virt,highmem=off -cpu cortex-a15",
    raspi="raspi2b", raspi_tree="bcm2836-rpi-2-b", timespec="<2i",
    syscalls={"read": 3, "write": 4, "close": 6, "lseek": 19, "kill": 37, "ioctl": 54,
              "syslog": 103, "wait4": 114, "fsync": 118, "nanosleep": 162, "pread64": 180,
              "getdents64": 217, "openat": 322, "ppoll": 336})
