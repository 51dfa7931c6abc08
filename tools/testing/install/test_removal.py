# SPDX-License-Identifier: GPL-2.0
"""To install again, and to remove. Removal must come after every test that needs the root."""

import re

import pytest

from following import CONFIG, snapshot


def test_config_txt_gets_the_line_once(installed):
    root, steps, _, before = installed
    for command in steps:
        root.sh(command, "pi")
    config, backup = root.sh(f"cat {CONFIG}"), root.sh(f"cat {CONFIG}.lcdterm-backup")
    assert before.endswith(backup) and config.startswith(backup)
    assert re.findall(r"(?m)^[^#\n].*", config[len(backup):]) == [
        "[all]", "dtoverlay=lcdterm,panel=20x4"]
    assert root.sh("ls /boot/firmware/overlays").split() == ["lcdterm-i2c.dtbo", "lcdterm.dtbo"]


def test_with_no_overlay_it_suggests_detect(installed):
    root, _, removal, _ = installed
    if "make" not in removal:
        pytest.skip("the packages take no OVERLAY")
    config = root.sh(f"cat {CONFIG}")
    assert "lcdctl detect" in root.sh("sudo make install 2>&1", "pi").splitlines()[-1]
    assert root.sh(f"cat {CONFIG}") == config


def test_removal_leaves_nothing(installed):
    root, _, removal, before = installed
    root.sh("systemctl enable lcdterm-status lcdterm-pages lcdterm-serve")
    # Running an adopted script as root has the same effect.
    root.sh("python3 -m compileall $(dirname $(command -v lcdctl))/../lib/lcdterm/python")
    root.sh("python3 -c 'import lcdterm; lcdterm.Display'")
    root.sh(removal, "pi")
    assert "ModuleNotFoundError" in root.run("python3 -c 'import lcdterm'")[1]
    assert snapshot(root) == before
    assert root.sh(r"""
        find / -xdev \( -path /home -o -path /var/cache \) -prune -o \
            \( -name '*lcdterm*' -o -name '*lcdctl*' \) -print
        grep -l lcdterm /etc/group /etc/gshadow /lib/modules/*/modules.dep || true
    """) == ""
    assert "Remv dkms " in root.sh("apt-get -s autoremove")
