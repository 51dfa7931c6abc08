# SPDX-License-Identifier: GPL-2.0
"""lcdterm-setup adds, changes and removes its own lines of config.txt, and no others."""

import re
from itertools import count
from random import Random

import pytest

from harness.boot_partition import BOOT, CONFIG, STOCK

pytestmark = pytest.mark.nothing_to_sanitise

BEGIN, END = "# lcdterm-setup: begin\n", "# lcdterm-setup: end\n"
PINS = ",".join(f"pin_d{bit}={10 + bit}" for bit in range(8))
# What is typed, and the lines that version 0.1.0 wrote for it.
OVERLAYS = {
    "lcdterm": ["dtoverlay=lcdterm"],
    "lcdterm,panel=20x4 lcdterm-i2c": ["dtoverlay=lcdterm,panel=20x4", "dtoverlay=lcdterm-i2c"],
    f"lcdterm,{PINS},pin_rs=4": [f"dtoverlay=lcdterm,{PINS}", "dtparam=pin_rs=4"],
    "lcdterm-i2c,i2c-path=i2c0": ["dtoverlay=lcdterm-i2c,i2c-path=i2c0", "dtparam=i2c_vc=on"],
}
FILTERS = ["[all]", "[all]", "[none]", "[pi4]", "[pi5]", "[cm4]", "[gpio4=1]", "[tryboot]"]
# Each gets a number of its own, to be found by.
USERS = ["gpu_mem={}", "# Ge\xe4ndert {}", "#dtoverlay=lcdterm,backlight={}", "  arm_freq={} ",
         "dtparam=spi=on,i2c_arm_baudrate={}", "dtoverlay=w1-gpio,pullup={}", "cmdline=a\\n*{}",
         "dtparam=contrast={}", "include more{}.txt"]
SECOND_DISPLAY = "dtoverlay=lcdterm-i2c,addr=0x3f,heal_interval_ms={}"


def old_block(*lines):
    return "".join([BEGIN, "[all]\n", *(f"{line}\n" for line in lines), END])


def sections(text):
    """Each line with the filters on it, as Raspberry Pi's documentation of config.txt has them."""
    filters, found = {}, []
    for line in re.findall(r".*\n|.+", text):
        name = line.strip()
        if name == "[all]":
            filters = {}
        elif name.startswith("["):
            filters = filters | {"model" if re.match(r"\[(pi|cm)", name) else name: name}
        elif name:
            found.append((line.rstrip("\r\n"), filters))
        # Each included file ends in this section.
        if name.startswith("include"):
            filters = filters | {"model": "[pi3]"}
    return found


class Owner:
    """Someone who edits config.txt at random, between the runs of lcdterm-setup."""

    def __init__(self, seed):
        self.random, self.numbers, self.lines = Random(seed), count(1000), set()
        self.line_end = self.random.choice(["\n", "\n", "\r\n"])

    def line(self, kinds):
        if self.random.random() < 0.35:
            return self.random.choice([*FILTERS, ""])
        line = self.random.choice(kinds).format(next(self.numbers))
        self.lines.add(line)
        return line

    def edit(self, text, kinds):
        lines = [line.rstrip("\r\n") for line in re.findall(r".*\n|.+", text)]
        for _ in range(self.random.randrange(7)):
            # Most go near the end, where the block is.
            at = len(lines) - self.random.randint(0, min(len(lines), self.random.choice([6, 99])))
            lines.insert(at, self.line(kinds))
        return self.line_end.join(lines) + self.random.choice([self.line_end] * 3 + [""])

    def first_file(self):
        text = self.edit(self.edit("", USERS), USERS)
        if self.random.random() < 0.4:
            text += "\n" + old_block(*self.random.choice([*OVERLAYS.values()]))
        return self.edit(text, USERS)


def check_step(owner, before, after, wanted):
    def theirs(text):
        return [(line, filters) for line, filters in sections(text) if line in owner.lines]

    def filters_and_blanks(text):
        return [line for line in text.splitlines() if line in {*FILTERS, ""} - {"[all]"}]

    assert theirs(after) == theirs(before)
    assert filters_and_blanks(after) == filters_and_blanks(before)
    assert [(line, filters) for line, filters in sections(after) if line not in owner.lines and
            not line.startswith("# lcdterm-setup") and line != "dtoverlay="] == [
        (line, {}) for line in wanted]
    if "\r" in before.partition("\n")[0]:
        assert not re.search(r"(?<!\r)\n", after)


@pytest.mark.parametrize("seeds", [range(start, start + 25) for start in (0, 25, 50, 75)], ids=str)
def test_every_other_line_stays_in_its_section(pi, seeds):
    pi.become("4 Model B Rev 1.4")
    for seed in seeds:
        owner = Owner(seed)
        text = owner.first_file()
        for typed in [*owner.random.sample([*OVERLAYS], 2), None]:
            pi.edit(text.encode("latin-1"))
            code, output = pi.setup(typed) if typed else pi.remove()
            after = pi.config().decode("latin-1")
            assert code == 0, (seed, text, output)
            try:
                check_step(owner, text, after, OVERLAYS.get(typed, []))
            except AssertionError as error:
                raise AssertionError(f"seed {seed}, {typed}:\n{text}\nbecame\n{after}") from error
            text = owner.edit(after, [*USERS, SECOND_DISPLAY])


@pytest.mark.parametrize("original", ["", "a=1", "a=1\n\n\n", "a=1\r\nb=2\r\n", "a=1\r\nb=2",
                                      "[pi5]\na=1\n", "[none]", "a=\0\n"])
def test_removal_restores_every_byte(pi, original):
    pi.edit(original)
    assert (pi.setup("lcdterm")[0], pi.setup("lcdterm-i2c")[0], pi.remove()[0]) == (0, 0, 0)
    assert pi.config() == original.encode()
    assert pi.guest.sh(f"find {BOOT} -type f") == f"{CONFIG}\n"


def test_a_line_inside_the_block_stays(pi):
    pi.edit(old_block("dtoverlay=lcdterm", "# My sensor", "dtoverlay=w1-gpio"))
    code, output = pi.setup("lcdterm-i2c")
    assert code == 0 and f"Removed from {CONFIG}: dtoverlay=lcdterm\n" in output
    pi.remove()
    assert pi.config() == b"# My sensor\ndtoverlay=w1-gpio\n"


def test_later_lines_keep_their_section(pi):
    pi.edit("[pi5]\na=1\n" + old_block("dtoverlay=lcdterm") + "b=2\n")
    pi.setup("lcdterm-i2c")
    assert pi.config().startswith(b"[pi5]\na=1\n[all]\nb=2\n" + BEGIN.encode())


def test_an_edited_line_is_replaced_and_an_added_one_is_not(pi):
    second = b"dtoverlay=lcdterm-i2c,addr=0x3f\n"
    pi.setup("lcdterm,panel=20x4")
    pi.edit(pi.config().replace(b"20x4\n", b"16x4\n" + second))
    pi.setup("lcdterm,panel=8x2")
    assert pi.added() == ["dtoverlay=lcdterm,panel=8x2"]
    pi.remove()
    assert pi.config() == STOCK.encode() + second


def test_two_blocks_become_one(pi):
    pi.edit(old_block("dtoverlay=lcdterm") + "a=1\n" + old_block("dtoverlay=lcdterm"))
    pi.setup("lcdterm")
    assert (pi.config()[:4], pi.added()) == (b"a=1\n", ["dtoverlay=lcdterm"])


def test_the_same_lines_change_nothing(pi):
    pi.edit(text := old_block("dtoverlay=lcdterm", "a=1") + "b=2")
    assert "has that already" in pi.setup("lcdterm")[1] and pi.config() == text.encode()


@pytest.mark.parametrize("text, cause", [
    (f"a=1\n{END}dtoverlay=lcdterm\n{BEGIN}b=2\n", "config.txt:2: "),
    (f"{BEGIN}a=1\n", "config.txt:1: "), (f"{BEGIN}{END}a=1\n{END}", "config.txt:4: "),
    (f"{BEGIN}a=1\n{BEGIN}{END}b=2\n{END}", "config.txt:1: ")])
def test_a_stray_marker_is_named(pi, text, cause):
    pi.edit(text)
    for code, output in pi.setup("lcdterm-i2c"), pi.remove():
        assert (code, cause in output, pi.config()) == (1, True, text.encode()), output
    assert pi.guest.sh(f"find {BOOT} -type f") == f"{CONFIG}\n"


def test_utf_16_is_named(pi):
    pi.edit(text := STOCK.encode("utf-16"))
    code, output = pi.setup("lcdterm")
    assert (code, "UTF-16" in output, pi.config()) == (1, True, text)


@pytest.mark.parametrize("text, live", [
    ("[none]\ndtoverlay=lcdterm\n", False), ("[pi5]\ndtoverlay=lcdterm\n", False),
    ("[none]\n[pi4]\ndtoverlay=lcdterm\n", False), ("#dtoverlay=lcdterm\n", False),
    (f"{BEGIN}[none]\ndtoverlay=lcdterm\n{END}", False),
    ("[pi4]\ndtoverlay=lcdterm\n", True), ("[none]\n[all]\n dtoverlay=lcdterm\r\n", True),
    ("include more.txt\n", True)])
def test_only_a_live_line_counts(pi, text, live):
    pi.become("4 Model B Rev 1.4")
    pi.guest.put(f"{BOOT}/more.txt", "dtoverlay=lcdterm\n", create=True)
    pi.edit(text)
    code, output = pi.setup("lcdterm")
    assert (code, "has that already" in output, "also has" in output) == (0, live, False), output
    if live:
        assert pi.config() == text.encode()
    else:
        assert ("dtoverlay=lcdterm", {}) in sections(pi.config().decode())


@pytest.mark.parametrize("earlier, line, warns", [
    ("i2c-rtc,ds3231", "addr=0x3f", True), ("vc4-kms-v3d", "audio=off", False)])
def test_a_parameter_does_not_fall_to_another_overlay(pi, earlier, line, warns):
    """An empty dtoverlay= ends the reach of the one before."""
    pi.edit(f"dtoverlay={earlier}\n" + old_block("dtoverlay=lcdterm-i2c") + f"dtparam={line}\n")
    assert (f"dtparam={line} stays" in pi.remove()[1]) == warns
    assert pi.config().decode() == f"dtoverlay={earlier}\ndtoverlay=\ndtparam={line}\n"


def test_a_link_a_mode_and_a_file_beside_it_stay(pi):
    pi.guest.sh(f"cd {BOOT}; mv config.txt real.txt; ln -s real.txt config.txt; chmod 640 real.txt"
                "\necho mine | tee config.txt.new real.txt.new")
    look = f"cd {BOOT}; readlink config.txt; stat -Lc %a config.txt; cat *.new"
    pi.setup("lcdterm")
    assert pi.added() == ["dtoverlay=lcdterm"]
    assert pi.guest.sh(look).split() == ["real.txt", "640", "mine", "mine"]
    pi.remove()
    assert pi.guest.sh(look).split() == ["real.txt", "640", "mine", "mine"]


def test_a_full_partition_changes_nothing(pi, cleanup):
    pi.guest.sh(f"mount -t tmpfs -o size=16k boot {BOOT}")
    cleanup.callback(pi.guest.sh, f"umount {BOOT}")
    # It takes two pages of the four. The new file fits, and the backup does not.
    pi.edit(text := "# a comment\n" * 500)
    code, output = pi.setup("lcdterm")
    assert (code, "No space" in output, pi.config()) == (1, True, text.encode())
    assert pi.guest.sh(f"ls {BOOT}") == "config.txt\n"


def test_ubuntu_keeps_the_overlays_for_the_next_kernel(pi, cleanup):
    """Its flash-kernel fills new/overlays from the kernel's package and /etc/flash-kernel/dtbs."""
    cleanup.callback(pi.guest.sh, "rm -r /etc/flash-kernel")
    pi.guest.sh(f"mkdir -p /etc/flash-kernel/dtbs {BOOT}/current/overlays\n"
                f"touch {BOOT}/current/overlays/README")
    pi.edit("[all]\nos_prefix=current/\n[tryboot]\nos_prefix=new/\n[all]\n")
    pi.setup("lcdterm")
    assert pi.guest.sh("cd /etc/flash-kernel/dtbs/overlays; cat lcdterm.dtbo lcdterm-i2c.dtbo") == \
        "one\ntwo\n"
    pi.remove()
    assert (pi.guest.sh("ls /etc/flash-kernel/dtbs"), pi.overlays()) == ("", [])
