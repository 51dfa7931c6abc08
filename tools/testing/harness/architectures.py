# SPDX-License-Identifier: GPL-2.0
"""What differs between a 64-bit guest and a 32-bit one."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True, eq=False)
class Architecture:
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
        return [f"ARCH={self.linux}", f"CROSS_COMPILE={self.triplet}-"]


ARM64 = Architecture(
    debian="arm64", linux="arm64", triplet="aarch64-linux-gnu", image="Image",
    qemu="qemu-system-aarch64", virt="virt -cpu cortex-a53",
    raspi="raspi3b", raspi_tree="bcm2837-rpi-3-b", timespec="<2q",
    syscalls={"ioctl": 29, "openat": 56, "close": 57, "lseek": 62, "read": 63, "write": 64,
              "pread64": 67, "ppoll": 73, "fsync": 82, "nanosleep": 101, "syslog": 116,
              "kill": 129, "wait4": 260})

ARMHF = Architecture(
    debian="armhf", linux="arm", triplet="arm-linux-gnueabihf", image="zImage",
    qemu="qemu-system-arm", virt="virt,highmem=off -cpu cortex-a15",
    raspi="raspi2b", raspi_tree="bcm2836-rpi-2-b", timespec="<2i",
    syscalls={"read": 3, "write": 4, "close": 6, "lseek": 19, "kill": 37, "ioctl": 54,
              "syslog": 103, "wait4": 114, "fsync": 118, "nanosleep": 162, "pread64": 180,
              "openat": 322, "ppoll": 336})
