# SPDX-License-Identifier: GPL-2.0
"""To install over each release, with files that the user has changed since."""

import shutil

import pytest

from compat.releases import GIT, RELEASES, in_history
from following import CONFIG, commands
from harness.build import TOP, run

OPTIONS = "/etc/modprobe.d/lcdterm.conf"
SHARE = "/usr/local/share/lcdterm"


def add_release(root, commit):
    if not in_history(commit):
        pytest.skip(f"this clone's history lacks the release {commit}")
    root.sh("mkdir /home/pi/old", "pi")
    run("tar", "-x", "-C", root.folder / "home/pi/old", feed=run(*GIT, "archive", commit))
    root.sh("chown -R pi: /home/pi/old")


def expect_only_this_version(root):
    version = run("make", "-s", "-f", "packaging/files.mk", "version", cwd=TOP).decode().strip()
    status, = root.sh("dkms status").splitlines()
    assert status.startswith(f"lcdterm/{version},") and status.endswith("installed")
    assert root.sh("lcdctl --version; ls -d /usr/src/lcdterm*").split() == [
        "lcdctl", version, f"/usr/src/lcdterm-{version}"]
    root.sh("cmp /boot/firmware/overlays/lcdterm.dtbo "
            "$(dirname $(command -v lcdctl))/../share/lcdterm/overlays/lcdterm.dtbo")


@pytest.mark.parametrize("commit", RELEASES)
def test_make_install(new_pi, commit):
    root = new_pi.copy("upgrade")
    add_release(root, commit)
    original = root.sh(f"cat {CONFIG}")
    root.sh("sudo make -C ../old install OVERLAY=lcdterm", "pi")
    root.sh(f"sed -i '/^dtoverlay=lcdterm/a dtoverlay=w1-gpio' {CONFIG}\n"
            f"echo '# first' >> {OPTIONS}; echo mine > {SHARE}/notes")

    assert f"{OPTIONS}.lcdterm-backup" in root.sh(
        "sudo make install OVERLAY=lcdterm,panel=20x4", "pi")
    expect_only_this_version(root)
    assert root.sh(f"grep ^dtoverlay= {CONFIG}").split() == [
        "dtoverlay=nospi10", "dtoverlay=w1-gpio", "dtoverlay=lcdterm,panel=20x4"]

    root.sh(f"echo '# second' >> {OPTIONS}")
    root.sh("sudo make uninstall", "pi")
    assert root.sh(f"cat {CONFIG}") == f"{original}[all]\ndtoverlay=w1-gpio\n"
    assert root.sh(f"tail -qn 1 {OPTIONS}*; ls {SHARE}") == "# second\n# first\nnotes\n"
    assert len(root.sh("find /etc /usr -name '*.lcdterm-backup*'").split()) == 2
    shutil.rmtree(root.folder)


def test_packages(packages):
    root = packages.copy("upgrade-packages")
    add_release(root, RELEASES[-1])
    root.sh("apt-get -qq install linux-headers-amd64")
    root.sh("cd ../old && make deb && sudo apt install -y ./build/deb/*.deb &&"
            "sudo lcdterm-setup overlay lcdterm,panel=20x4", "pi")
    config = root.sh(f"cat {CONFIG}")
    root.sh("systemctl enable lcdterm-status; mkdir -p /sys/firmware/devicetree/base\n"
            "echo Raspberry Pi Zero Rev 1.3 > /sys/firmware/devicetree/base/model")

    output = root.sh(commands("Documentation/installation.md", "Installing the packages")[0], "pi")
    assert output.index("10 minutes for each kernel") < output.index("Building initial module")
    expect_only_this_version(root)
    assert root.sh(f"cat {CONFIG}; systemctl is-enabled lcdterm-status") == f"{config}enabled\n"
    shutil.rmtree(root.folder)
