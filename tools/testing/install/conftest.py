# SPDX-License-Identifier: GPL-2.0
"""A stand-in for a new Raspberry Pi: Debian, its boot partition, and a user with a checkout."""

import shutil

import pytest

from following import commands, snapshot
from harness.boards import PLATE
from harness.build import BUILD, SCRIPTS, TOP, run
from harness.wiring import STOCK_HEADER
from machine import Root

# depmod unpacks every module of the kernel whenever DKMS adds or removes one, so the root goes
# without these large families, for which the PC has no hardware.
UNUSED_MODULES = ["sound", "net", "drivers/net/*", *(f"drivers/{name}" for name in """
    ata bluetooth comedi gpu hid hwmon iio infiniband isdn md media mtd platform scsi staging usb
    """.split()), *(f"fs/{name}" for name in "bcachefs btrfs f2fs nfs* ocfs2 smb xfs".split())]


@pytest.fixture(scope="session")
def new_pi():
    """The root before lcdterm is installed. It has no compiler. Tests work on copies of it."""
    folder = BUILD / "install"
    shutil.rmtree(folder, ignore_errors=True)
    root = Root.make(folder / "new", "initramfs-tools", "zstd", "systemd-sysv", "udev", "sudo",
                     "make", "python3", "dialog", "iproute2", "procps", "ccache")
    (root.folder / "etc/dpkg/dpkg.cfg.d/few-modules").write_text(
        "".join(f"path-exclude=*/lib/modules/*/kernel/{name}/*.ko*\n" for name in UNUSED_MODULES))
    root.sh(r"""
        # The PC unpacks its initramfs at every boot, so that holds only the disk's drivers.
        echo MODULES=list > /etc/initramfs-tools/conf.d/small
        printf '%s\n' virtio_pci virtio_blk crc32c_generic ext4 >> /etc/initramfs-tools/modules
        apt-get -qq install linux-image-amd64
        # DKMS builds the same sources in many roots. ccache goes ahead of the kernel's compiler
        # in PATH, and keeps its results in the one folder that the roots share.
        ln -s /usr/bin/ccache /usr/sbin/x86_64-linux-gnu-gcc-14
        printf '%s\n' cache_dir=/var/cache/apt/archives/ccache max_size=500M > /etc/ccache.conf
        useradd -m -s /bin/bash -G adm pi
        useradd -m stranger
        echo 'pi ALL=(ALL) NOPASSWD: ALL
              Defaults !fqdn, env_keep += "http_proxy https_proxy"' > /etc/sudoers.d/pi
        mkdir -p /boot/firmware/overlays /home/pi/lcdterm
        printf 'dtparam=audio=on\n\n[pi5]\ndtoverlay=nospi10\n\n' > /boot/firmware/config.txt
        # Raspberry Pi OS has a late rule of this name and effect.
        echo 'SUBSYSTEM=="input", GROUP="input"' > /etc/udev/rules.d/99-com.rules
    """)
    names = run("git", "-c", f"safe.directory={TOP}", "ls-files", "-z", "--cached", "--others",
                "--exclude-standard", cwd=TOP)
    run("cpio", "--quiet", "-0", "-pd", root.folder / "home/pi/lcdterm", cwd=TOP, feed=names)
    root.sh("chown -R pi: /home/pi")
    yield root
    shutil.rmtree(folder)


@pytest.fixture(scope="session")
def packages(new_pi):
    builder = new_pi.copy("builder")
    for command in commands("Documentation/installation.md", "Building the packages"):
        builder.sh(command, "pi")
    return builder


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
        make -s -j$(nproc) -C build M=/opt/modules CONFIG_DEBUG_INFO= \
            CONFIG_DEBUG_INFO_BTF_MODULES= modules
        install -D -t kernel/drivers/auxdisplay /opt/modules/*.ko
        depmod ${PWD##*/}
    """)


@pytest.fixture(scope="session", params=["make install", "packages"])
def installed(request, new_pi):
    """The root, the commands that remove lcdterm from it, and what it was like before."""
    root = new_pi.copy(request.param.split()[0])
    if request.param == "packages":
        shutil.copytree(request.getfixturevalue("packages").folder / "home/pi/lcdterm/build",
                        root.folder / "home/pi/lcdterm/build")
        root.sh("apt-get -qq install linux-headers-amd64")
        steps = commands("Documentation/installation.md", "Installing the packages")
        removal = "sudo apt purge -y lcdterm lcdterm-dkms python3-lcdterm"
    else:
        steps = commands("README.md", "Install")
        removal = "sudo make uninstall"

    before = snapshot(root)
    assert steps.pop() == "sudo reboot"
    for command in steps:
        root.sh(command, "pi")
    yield root, steps, removal, before
    shutil.rmtree(root.folder)


@pytest.fixture(scope="session")
def pc(installed, tmp_path_factory):
    """A copy of the installed root, booted with simulated panels."""
    root = installed[0].copy(f"{installed[0].folder.name}-pc")
    table = tmp_path_factory.mktemp("acpi") / "panels.aml"
    run("cpp", "-P", f"-DHEADER={','.join(map(str, STOCK_HEADER))}",
        f"-DPLATE={','.join(map(str, PLATE))}", TOP / "tools/testing/install/panels.asl",
        table.with_suffix(".asl"))
    run("iasl", table.with_suffix(".asl"))
    add_test_modules(root)
    # The PC has no network, so the two packages that the recipes install are fetched in advance.
    # What they depend on is installed here, where that is far quicker than under emulation.
    root.sh("""
        apt-get -qq install $(apt-get -s install lcdproc lcd4linux |
            awk '$1 == "Inst" && $2 != "lcdproc" && $2 != "lcd4linux" { print $2 }')
        mkdir -p /opt/debs/partial
        apt-get -qq -d -o Dir::Cache::archives=/opt/debs install lcdproc lcd4linux
    """)
    with root.boot(table) as pc:
        pc.sh("mv /opt/debs/*.deb /var/cache/apt/archives; rm /usr/sbin/policy-rc.d")
        pc.sh("udevadm wait --timeout=300 --settle /dev/lcd0")
        yield pc
    shutil.rmtree(root.folder)
