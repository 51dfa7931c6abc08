# SPDX-License-Identifier: GPL-2.0
"""Both ways to install, from the first command to text on the glass."""

import shlex
import shutil

import pytest

from following import commands, glass, wait_for


def test_lintian(packages):
    packages.sh("apt-get -qq install lintian")
    packages.sh("lintian --fail-on error build/deb/*.changes", "pi")


def test_the_packages_on_a_laptop(new_pi, packages):
    root = new_pi.copy("laptop")
    shutil.copytree(packages.folder / "home/pi/lcdterm/build",
                    root.folder / "home/pi/lcdterm/build")
    root.sh("rm -r /boot/firmware")
    for command in commands("Documentation/installation.md", "The packages on a laptop"):
        root.sh(command, "pi")
    assert root.run("command -v dkms")[0]
    tool, package = root.sh("cd /; lcdctl --version; python3 -c 'import lcdterm; "
                            "print(lcdterm.__version__)'", "stranger").splitlines()
    assert tool == f"lcdctl {package}"
    assert root.sh("""cd /; lcdctl simulate --dump - -- sh -c 'lcdctl press down enter &
        python3 -c "import lcdterm; d = lcdterm.Display(); d.rows[1] = d.menu([1, 2])"'""",
                   "stranger") == f"{'':16}\n{'2':16}\n"
    shutil.rmtree(root.folder)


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
    ("text", "/dev/lcd0"), ("text", "/dev/lcd"), ("text", "/dev/ttyLCD0"),
    ("off", "/sys/class/misc/lcd0/cursor"), ("100", "/sys/class/misc/lcd0/backlight"),
    ("100", "/sys/class/leds/lcd0::backlight/brightness")])
def test_only_the_group_may_write(pc, value, path):
    pc.sh(f"echo {value} > {path}", "pi")
    code, output = pc.run(f"echo {value} > {path}", "stranger")
    assert code and "Permission denied" in output


def test_the_group_has_the_buttons(pc):
    bus = "/sys/bus/platform/devices/PRP0001:03/i2c-*"
    pc.sh(f"echo mcp23017-plate 0x20 | tee {bus}/new_device; udevadm settle")
    try:
        node = pc.sh(f"udevadm info -q name -r {bus}/*-0020/input/input*/event*").strip()
        assert pc.sh(f"stat -c '%G %a' {node}") == "lcdterm 660\n"
        assert [pc.run(f": < {node}", user)[0] == 0 for user in ("pi", "stranger")] == [True, False]
        assert pc.sh("stat -c %G /dev/input/event0") == "input\n"
    finally:
        pc.sh(f"echo 0x20 | tee {bus}/delete_device")


@pytest.mark.parametrize("launcher, user", [
    ("", "pi"), ("systemd-run -q -p Type=oneshot --uid pi", "root")], ids=["login", "unit"])
def test_the_group_can_adopt_a_script(pc, launcher, user):
    """On the plate's MCP23017, port B has RS on 7, E on 5, and D4 to D7 on 4 to 1."""
    bus = "/sys/bus/platform/devices/PRP0001:03/i2c-*"
    code = f"""
import fcntl, glob, os, RPi.GPIO
bus = os.open("/dev/" + os.path.basename(*glob.glob("{bus}")), os.O_RDWR)
fcntl.ioctl(bus, 0x0703, 0x20)
os.write(bus, bytes([0x01, 0]))
for nibble in "{user}".encode().hex():
    pins = 0x80 | int(f"{{int(nibble, 16):04b}}"[::-1], 2) << 1
    for level in pins | 0x20, pins:
        os.write(bus, bytes([0x13, level]))"""
    pc.sh(f"echo mcp23017-plate 0x20 | tee {bus}/new_device; udevadm settle")
    try:
        assert pc.sh(f"{launcher} lcdctl adopt -d 1 -- python3 -c {shlex.quote(code)}", user) == ""
        assert glass(pc, 3).text == [user, "", "", ""]
    finally:
        pc.sh(f"echo 0x20 | tee {bus}/delete_device")


def test_a_unit_can_wait_for_the_display(pc):
    """When it starts, the group may already write to the node and the attributes."""
    pc.sh("modprobe -r lcdterm; udevadm settle")
    pc.sh("systemd-run --no-block --unit waiter --uid pi -p BindsTo=dev-lcd0.device "
          "-p After=dev-lcd0.device sh -ec 'echo off > /sys/class/misc/lcd0/cursor; "
          "echo awaited > /dev/lcd0; exec sleep infinity'")
    try:
        assert "waiting" in pc.sh("sleep 2; systemctl list-jobs waiter.service")
    finally:
        pc.sh("modprobe lcdterm")
    wait_for(pc, "awaited")
    pc.sh("modprobe -r lcdterm")
    pc.sh("timeout 60 sh -c 'while systemctl -q is-active waiter; do sleep 1; done'")
    pc.sh("modprobe lcdterm && udevadm wait --timeout=60 --settle /dev/lcd0")


def test_doctor_tells_a_stranger_why(pc):
    code, output = pc.run("lcdctl doctor", "stranger")
    assert code == 1 and "usermod -aG lcdterm stranger" in output


def test_terminfo_manual_and_completion(pc):
    assert pc.sh("TERM=lcdterm-20x4 tput cup 1 4", "pi") == "\x1b[2;5H"
    found = pc.sh("find /usr/share /usr/local/share -name 'lcdctl*'")
    assert "man/man1/lcdctl.1" in found and "bash-completion/completions/lcdctl" in found


def test_the_units_are_installed_but_not_enabled(pc):
    for question, answer in ("is-enabled", "disabled"), ("is-active", "inactive"):
        assert pc.run(f"systemctl {question} lcdterm-status lcdterm-pages lcdterm-serve"
                      )[1].split() == [answer] * 3


@pytest.mark.parametrize("encoding, text", [
    ("koi8-r", "Привет"), ("iso-8859-2", "Łódź"), ("cp1255", "שלום"), ("cp437", "21°C ½"),
    ("shift_jis", "ｶﾀｶﾅ カタ"), ("iso-2022-jp", "カタ ok カナ"), ("cp500", "EBCDIC")])
def test_print_converts_with_the_c_library(pc, encoding, text):
    data = "".join(f"\\x{byte:02x}" for byte in f"{text}\n{text}".encode(encoding))
    pc.sh(f"printf {shlex.quote(data)} | lcdctl print --encoding {encoding}", "pi")
    visual = text[::-1] if encoding == "cp1255" else text  # Hebrew runs from right to left.
    assert pc.get("/dev/lcd0").splitlines()[:2] == [visual.ljust(20)] * 2


def test_the_python_package(pc):
    welcome, progress, *_ = commands("examples/README.md", "Running those for the Python package")
    pc.sh(welcome, "pi")
    state = glass(pc)
    assert (state.cells[0][0], state.codes[1]) == (bytes([4, 14, 14, 14, 31, 0, 4, 0]),
                                                   b"23.5\xdfC".rjust(20))
    pc.sh(progress, "pi")
    assert glass(pc).codes[:2] == [b"Backup          100%", b"\xff" * 20]
    code, output = pc.run("python3 -c 'import lcdterm; lcdterm.Display()'", "stranger")
    assert code and "NoPermission: /dev/lcd0: permission denied; join the group lcdterm" in output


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
    time_and_date = r"█.*\n.*█.*\n +\n +\w+ +\d+ \w+ \d{4}"
    wait_for(pc, time_and_date)
    pc.sh("systemctl stop lcd-clock && modprobe -r lcdterm && udevadm settle && modprobe lcdterm")
    wait_for(pc, time_and_date)
    pc.sh("systemctl disable --now lcd-clock")
