# SPDX-License-Identifier: GPL-2.0
"""Both ways to install, from the first command to text on the glass, and back again."""

import json
import re
import shutil
import time

import pytest

from harness.build import SCRIPTS, TOP, run
from harness.display import State
from harness.wiring import STOCK_HEADER

CONFIG = "/boot/firmware/config.txt"
PLACES = "/usr/local /boot/firmware /etc/terminfo /etc/udev /etc/modprobe.d /home/pi"


def commands(page, heading):
    """The commands under a heading of the manual."""
    section = (TOP / page).read_text().split(f"## {heading}\n")[1].split("\n## ")[0]
    found = re.findall(r"(?m)^    (\S.*)", section)
    assert found
    return found


def snapshot(root):
    # DKMS's own package puts a file in modprobe.d.
    return root.sh(f"find {PLACES} ! -name dkms.conf | sort; cat {CONFIG}")


@pytest.fixture(scope="module")
def packages(new_pi):
    builder = new_pi.copy("builder")
    for command in commands("Documentation/installation.md", "Building the packages"):
        builder.sh(command, "pi")
    return builder


def test_lintian(packages):
    packages.sh("apt-get -qq install lintian")
    packages.sh("lintian --fail-on error build/deb/*.changes", "pi")


def add_test_modules(root):
    """The simulator; and mainline's driver, which a Pi has and Debian's kernel lacks."""
    folder = root.folder / "opt/modules"
    shutil.copytree(TOP / "tools/sim", folder)
    source = run(SCRIPTS / "kernel.sh", "source", "6.12").decode().strip()
    run("sh", "-c", f"cp {source}/drivers/auxdisplay/charlcd.[ch] "
                    f"{source}/drivers/auxdisplay/hd44780*.[ch] {folder}")
    root.sh("""
        echo 'obj-m += charlcd.o hd44780.o hd44780_common.o' >> /opt/modules/Kbuild
        cd /lib/modules/*
        make -s -j$(nproc) -C build M=/opt/modules CONFIG_DEBUG_INFO_BTF_MODULES= modules
        install -D -t kernel/drivers/auxdisplay /opt/modules/*.ko
        depmod ${PWD##*/}
    """)


@pytest.fixture(scope="module", params=["make install", "packages"])
def installed(request, new_pi):
    """The root, the commands that remove lcdterm from it, and what it was like before."""
    root = new_pi.copy(request.param.split()[0])
    if request.param == "packages":
        shutil.copytree(request.getfixturevalue("packages").folder / "home/pi/lcdterm/build",
                        root.folder / "home/pi/lcdterm/build")
        root.sh("apt-get -qq install linux-headers-amd64")
        steps = commands("Documentation/installation.md", "Installing the packages")
        removal = "sudo apt purge -y lcdterm lcdterm-dkms"
    else:
        steps = commands("README.md", "Install")
        removal = "sudo make uninstall"

    before = snapshot(root)
    assert steps.pop() == "sudo reboot"
    for command in steps:
        root.sh(command, "pi")
    yield root, steps, removal, before
    shutil.rmtree(root.folder)


@pytest.fixture(scope="module")
def pc(installed, tmp_path_factory):
    root, *_ = installed
    table = tmp_path_factory.mktemp("acpi") / "panels.aml"
    run("cpp", "-P", f"-DHEADER={','.join(map(str, STOCK_HEADER))}",
        TOP / "tools/testing/install/panels.asl", table.with_suffix(".asl"))
    run("iasl", table.with_suffix(".asl"))
    add_test_modules(root)
    with root.boot(table) as pc:
        pc.sh("udevadm wait --timeout=300 --settle /dev/lcd0")
        yield pc


def glass(pc, sim=0):
    pc.sh("dd of=/dev/lcd0 conv=fsync count=0")
    return State(json.loads(pc.get(f"/sys/kernel/debug/lcdsim/PRP0001:0{sim}/state")))


def wait_for(pc, pattern):
    deadline = time.monotonic() + 120
    while not re.search(pattern, screen := pc.get("/dev/lcd0")):
        assert time.monotonic() < deadline, screen
        time.sleep(0.5)


def test_the_module_from_dkms_takes_the_stock_node(pc):
    assert "/updates/dkms/lcdterm.ko" in pc.sh("modinfo -n lcdterm")
    assert set(pc.sh("modprobe -R of:NlcdTChit,hd44780").split()) == {"hd44780", "lcdterm"}
    assert "hd44780" not in pc.get("/proc/modules")
    assert glass(pc).text[0] == "lcd0 20x4"


def test_the_readme(pc):
    for command in commands("README.md", "Use"):
        pc.sh(command, "pi")
    state = glass(pc)
    assert state.codes[0][:10] == b"23.5\xdfC caf" and state.codes[1][:6] == b"CPU \xff\xff"
    assert [style for _, _, style in state.cursors] == ["underline"]
    assert glass(pc, 1).text[3] == "4ZABCDEFGHIJKLMNOPQ|"


@pytest.mark.parametrize("value, path", [
    ("text", "/dev/lcd0"), ("text", "/dev/lcd"), ("off", "/sys/class/misc/lcd0/cursor"),
    ("100", "/sys/class/misc/lcd0/backlight"),
    ("100", "/sys/class/leds/lcd0::backlight/brightness")])
def test_only_the_group_may_write(pc, value, path):
    pc.sh(f"echo {value} > {path}", "pi")
    code, output = pc.run(f"echo {value} > {path}", "stranger")
    assert code and "Permission denied" in output


def test_doctor_tells_a_stranger_why(pc):
    code, output = pc.run("lcdctl doctor", "stranger")
    assert code == 1 and "usermod -aG lcdterm stranger" in output


def test_terminfo_manual_and_completion(pc):
    assert pc.sh("TERM=lcdterm-20x4 tput cup 1 4", "pi") == "\x1b[2;5H"
    found = pc.sh("find /usr/share /usr/local/share -name 'lcdctl*'")
    assert "man/man1/lcdctl.1" in found and "bash-completion/completions/lcdctl" in found


def test_examples(pc):
    hello, monitor, *clock = commands("examples/README.md", "Running them")
    pc.sh(hello, "pi")
    state = glass(pc)
    assert (state.cells[0][0], state.codes[1][5:11]) == (bytes([4, 14, 14, 14, 31, 0, 4, 0]),
                                                         b"rising")
    pc.sh(f"setsid sh -c 'echo $$ > /tmp/monitor; exec {monitor}' >/dev/null 2>&1 &", "pi")
    wait_for(pc, r"CPU *\d+%.*\nMem *\d+% █.*\nDsk *\d+%.*\nLoad \d")
    pc.sh("kill -- -$(cat /tmp/monitor)")
    for command in clock:
        pc.sh(command, "pi")
    wait_for(pc, r"█.*\n.*█.*\n +\n +\w+ +\d+ \w+ \d{4}")


def test_config_txt_gets_the_line_once(installed):
    root, steps, _, before = installed
    for command in steps:
        root.sh(command, "pi")
    config, backup = root.sh(f"cat {CONFIG}"), root.sh(f"cat {CONFIG}.lcdterm-backup")
    assert before.endswith(backup) and config.startswith(backup)
    assert re.findall(r"(?m)^[^#\n].*", config[len(backup):]) == [
        "[all]", "dtoverlay=lcdterm,panel=20x4"]
    assert root.sh("ls /boot/firmware/overlays").split() == ["lcdterm-i2c.dtbo", "lcdterm.dtbo"]


def test_removal_leaves_nothing(installed):
    root, _, removal, before = installed
    root.sh(removal, "pi")
    assert snapshot(root) == before
    assert root.sh(r"""
        find / -xdev \( -path /home -o -path /var/cache \) -prune -o \
            \( -name '*lcdterm*' -o -name '*lcdctl*' \) -print
        grep -l lcdterm /etc/group /etc/gshadow /lib/modules/*/modules.dep || true
    """) == ""
    assert "Remv dkms " in root.sh("apt-get -s autoremove")
