# SPDX-License-Identifier: GPL-2.0
"""A stand-in for a new Raspberry Pi: Debian, its boot partition, and a user with a checkout."""

import shutil

import pytest

from harness.build import BUILD, TOP, run
from harness.machine import Root


@pytest.fixture(scope="session")
def new_pi():
    folder = BUILD / "install"
    shutil.rmtree(folder, ignore_errors=True)
    root = Root.make(folder / "new", "linux-image-amd64", "zstd", "systemd-sysv", "udev", "sudo",
                     "make", "python3")
    root.sh(r"""
        useradd -m -s /bin/bash pi
        useradd -m stranger
        echo 'pi ALL=(ALL) NOPASSWD: ALL
              Defaults !fqdn, env_keep += "http_proxy https_proxy"' > /etc/sudoers.d/pi
        mkdir -p /boot/firmware/overlays /home/pi/lcdterm
        printf 'dtparam=audio=on\n\n[pi5]\ndtoverlay=nospi10\n\n' > /boot/firmware/config.txt
    """)
    names = run("git", "-c", f"safe.directory={TOP}", "ls-files", "-z", "--cached", "--others",
                "--exclude-standard", cwd=TOP)
    run("cpio", "--quiet", "-0", "-pd", root.folder / "home/pi/lcdterm", cwd=TOP, feed=names)
    root.sh("chown -R pi: /home/pi")
    yield root
    shutil.rmtree(folder)
