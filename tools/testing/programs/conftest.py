# SPDX-License-Identifier: GPL-2.0
"""Fixtures for tests that use the panel from Debian's own programs, in place of busybox's."""

import pytest

from harness import build
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Wiring, overlay

PACKAGES = ["coreutils", "dash", "mawk", "sed", "perl-base", "python3", "nodejs"]
APPLICATIONS = ["coreutils", "dialog", "grep", "lcd4linux", "lcdproc", "procps", "python3"]


@pytest.fixture(scope="session")
def debian(system):
    with Guest(build.with_packages(system, PACKAGES), counted=False) as guest:
        guest.load("lcdsim", "lcdtest", "charlcd", "hd44780_common")
        yield guest


@pytest.fixture(scope="session")
def applications(request):
    """A display in a guest with Debian's kernel, which has the sockets that LCDd needs.

    The guest has no network card, so its servers cannot be reached from outside.
    """
    wiring = getattr(request, "param", Wiring("20x4", pwm=True))
    with Guest(build.with_packages(build.system("debian"), APPLICATIONS),
               overlays=[overlay(wiring)]) as guest:
        guest.load("evdev", "lcdsim", "lcdterm")
        assert guest.sh("ls /sys/class/net") == "lo\n"
        guest.sh("ip link set lo up; hostname pi; mkdir -p /run/lcdterm /var/lock; "
                 "echo nobody:x:65534:65534::/: >/etc/passwd")
        yield Display(guest, wiring)


@pytest.fixture
def panel(applications):
    applications.write("\x1bc")
    yield applications
    assert not applications.state().breaches
    applications.guest.check()


@pytest.fixture
def start(panel):
    """start(command) runs a command in the guest until the test ends, and returns its PID.

    It uses bash, because busybox's shell would run its own top in place of Debian's.
    """
    guest, pids = panel.guest, []

    def spawn(command, terminal="/dev/null"):
        guest.put(f"/tmp/job{len(pids)}", command, create=True)
        pids.append(guest.spawn(f"exec setsid {'-c' * (terminal != '/dev/null')} "
                                f"bash /tmp/job{len(pids)} <>{terminal} >&0 2>&0"))
        guest.sleep(2000)
        return pids[-1]

    yield spawn
    for pid in reversed(pids):
        guest.run(f"kill -- -{pid}; sleep 1; kill -9 -- -{pid}")
        guest.wait(pid)
