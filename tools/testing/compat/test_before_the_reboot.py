# SPDX-License-Identifier: GPL-2.0
"""After an upgrade, today's lcdctl runs on the release's driver until the next boot."""

import shutil
from dataclasses import replace

import pytest

from harness import build
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Wiring, overlay
from releases import RELEASES, released


@pytest.fixture(scope="session")
def lcd(release, system):
    """A display in a guest that has today's programs, and the release's module."""
    old = released(release, system).source
    mixed = replace(system, initramfs=build.BUILD / f"{release}-{system.name}/mixed/initramfs.cpio")
    with build.new_root(mixed) as root:
        shutil.copytree(system.initramfs.with_name("root"), root, dirs_exist_ok=True, symlinks=True)
        build.add_module(root, system.arch, next(old.rglob("lcdterm.ko")))
    wiring = Wiring()
    with Guest(mixed, overlays=[overlay(wiring)]) as guest:
        guest.load("lcdsim", "lcdterm")
        yield Display(guest, wiring)


def test_released_commands_work_and_new_ones_ask_for_a_reboot(release, lcd):
    guest = lcd.guest
    commands = [("print Hello", "Hello"), ("bar 0 CPU", "CPU"), ("status --watch", "pi")]
    # The first release had no windows, and neither of these commands.
    if release != RELEASES[0]:
        commands += [("notify --wait Door open", "Door open"),
                     ("run -- sh -c 'echo Running; sleep 9'", "Running")]
    for command, row in commands:
        pid = guest.spawn(f"hostname pi; exec lcdctl {command} </dev/null 2>/tmp/said")
        guest.sleep(1000)
        assert (lcd.state().text[0], guest.get("/tmp/said")) == (row, "")
        guest.call("kill", pid, 9)
        guest.wait(pid)
    for command in "menu a", "windows", "dismiss --all", "notify --id a Text", "print --scroll a":
        status, said = guest.run(f"lcdctl {command}")
        assert status and "reboot" in said, command
