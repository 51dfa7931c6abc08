# SPDX-License-Identifier: GPL-2.0
"""lcdterm-setup's work on config.txt, and its advice on headers."""

import pytest

from harness.build import TOP, run

PLAIN = b"dtparam=audio=on\n"


@pytest.fixture(scope="module")
def root(new_pi):
    root = new_pi.copy("setup")
    root.sh("apt-get -qq install gcc libc6-dev pkg-config libgpiod-dev libfribidi-dev\n"
            "make -s -C /home/pi/lcdterm/tools/lcdctl OUT=/tmp/out\n"
            "cp /tmp/out/lcdctl /usr/local/bin")
    run("make", "-s", "overlays", cwd=TOP)
    run("install", "-D", "-t", root.folder / "usr/local/sbin", TOP / "packaging/lcdterm-setup")
    run("install", "-D", "-t", root.folder / "usr/local/share/lcdterm/overlays",
        *TOP.glob("dts-overlays/*.dtbo"))
    return root


@pytest.fixture
def config(root):
    path = root.folder / "boot/firmware/config.txt"
    path.write_bytes(PLAIN)
    path.with_suffix(".txt.lcdterm-backup").unlink(missing_ok=True)
    return path


def added(config):
    return [line for line in config.read_text().splitlines()[1:] if line.startswith("dt")]


def test_install_leaves_it_alone(root, config):
    root.sh("lcdterm-setup install")
    assert (config.read_bytes(), [*config.parent.glob("config*")]) == (PLAIN, [config])


def test_removal_keeps_later_edits(root, config):
    root.sh("lcdterm-setup overlay lcdterm")
    config.write_bytes(b"first=1\n" + config.read_bytes() + b"last=1\n")
    root.sh("lcdterm-setup remove")
    assert config.read_bytes() == b"first=1\n" + PLAIN + b"last=1\n"


def test_a_line_of_the_users_own_is_not_repeated(root, config):
    config.write_bytes(PLAIN + b"dtoverlay=lcdterm,panel=20x4\r\n")
    root.sh("lcdterm-setup overlay lcdterm,panel=20x4")
    assert added(config) == ["dtoverlay=lcdterm,panel=20x4"]


def test_several_overlays_and_long_lines(root, config):
    pins = ",".join(f"pin_d{bit}={10 + bit}" for bit in range(8))
    root.sh(f"lcdterm-setup overlay 'dtoverlay=lcdterm,{pins},pin_rs=4,boot_message=Hi *"
            f" lcdterm-i2c lcdterm-i2c,addr=3f'")
    assert added(config) == [f"dtoverlay=lcdterm,{pins}", "dtparam=pin_rs=4,boot_message=Hi *",
                             "dtoverlay=lcdterm-i2c", "dtoverlay=lcdterm-i2c,addr=0x3f"]


@pytest.mark.parametrize("overlay, message", [
    ("vc4-kms-v3d", "lcdterm or lcdterm-i2c"), ("lcdterm,pannel=20x4", "no parameter 'pannel'"),
    ("lcdterm lcdterm-i2c,pin_d0=1", "no parameter 'pin_d0'"), ("''", "name an overlay"),
    (f"lcdterm,boot_message={'x' * 80}", "too long")])
def test_a_bad_overlay_changes_nothing(root, config, overlay, message):
    code, output = root.run(f"lcdterm-setup overlay {overlay}")
    assert (code, message in output, config.read_bytes()) == (1, True, PLAIN), output


def test_overlays_follow_the_prefixes(root, config):
    config.write_bytes(b"os_prefix=current/\n[tryboot]\nos_prefix=new/\n")
    root.sh("cd /boot/firmware; mkdir -p current/overlays new/overlays\n"
            "touch current/overlays/README new/overlays/README; lcdterm-setup install")
    assert {str(path.parent.relative_to(config.parent)) for path in config.parent.rglob("*.dtbo")} \
        == {"overlays", "current/overlays", "new/overlays"}
    root.sh("lcdterm-setup remove")
    assert not [*config.parent.rglob("*.dtbo")]


def test_a_lost_marker_changes_nothing(root, config):
    config.write_bytes(damaged := b"# lcdterm-setup: begin\n" + PLAIN)
    for command in "overlay lcdterm", "remove":
        assert root.run(f"lcdterm-setup {command}")[0] == 1
        assert config.read_bytes() == damaged


@pytest.mark.parametrize("bits, advice", [(32, "64-bit Raspberry Pi OS"),
                                          (64, "linux-headers-6.6.0+rpt-rpi-v8")])
def test_missing_headers(root, bits, advice):
    root.sh(f"""
        mkdir -p /opt/pi /lib/modules/6.6.0+rpt-rpi-v8
        echo '[ $1 = -m ] && echo aarch64 || echo 6.6.0+rpt-rpi-v8' > /opt/pi/uname
        echo 'echo {bits}' > /opt/pi/getconf
        chmod +x /opt/pi/*
    """)
    code, output = root.run("PATH=/opt/pi:$PATH lcdterm-setup headers")
    assert (code, advice in " ".join(output.split()), "arm_64bit" in output) == (1, True, False)


@pytest.mark.parametrize("model, warns", [("Zero W Rev 1.1", True), ("4 Model B Rev 1.4", False)])
def test_a_slow_board_is_told_before_anything_starts(root, model, warns):
    """The installation ends at its first step, as apt-get fails."""
    root.sh(f"""
        mkdir -p /opt/failing /sys/firmware/devicetree/base
        printf 'Raspberry Pi {model}\\0' > /sys/firmware/devicetree/base/model
        ln -sf /bin/false /opt/failing/apt-get
        for flavour in v6 v7 v7l; do
            mkdir -p /lib/modules/6.12.0+rpt-rpi-$flavour/build
            touch /lib/modules/6.12.0+rpt-rpi-$flavour/modules.builtin
        done
    """)
    code, output = root.run("PATH=/opt/failing:$PATH make -C /home/pi/lcdterm install")
    root.sh("rm -r /sys/firmware /lib/modules/6.12.0+rpt-rpi-*")
    said = " ".join(output.split())
    assert code and ("may take 30 minutes" in said, "3 kernels" in said) == (warns, not warns), said
