# SPDX-License-Identifier: GPL-2.0
"""Tests that every usual way to open a file and write to it works on the display's nodes.

Shells, utilities and languages differ in their open flags and in whether they seek. Each must
give the same result as with mainline's driver, wherever that accepts the open.
"""

import pytest

from harness.build import run
from harness.display import Display, mainline_display
from harness.wiring import Wiring, overlay

STDIO = rb"""
#include <stdio.h>
int main(int argc, char **argv)
{
    FILE *file = fopen(argv[1], argv[2]);
    return !file || fputs("Hel", file) < 0 || fflush(file) || fputs("lo", file) < 0 || fclose(file);
}
"""


def python(code):
    return f"python3 -c 'import os, sys; node = sys.argv[1]; {code}' $node"


def perl(code):
    return f"perl -e 'use Fcntl; $node = shift; {code} or die $!' $node"


def node(code):
    return f"node -e 'const node = process.argv[1]; {code}' $node"


# Each command writes Hello to $node. The file /tmp/text holds that word too.
WAYS = [
    *(f"{shell} -c 'printf Hello {arrow} $node'" for shell in ("dash", "bash", "busybox sh")
      for arrow in (">", ">>", "1<>")),
    *(f"{box}{command}" for box in ("/usr/bin/env ", "busybox ") for command in [
        "tee $node </tmp/text", "tee -a $node </tmp/text", "cp /tmp/text $node",
        "cat /tmp/text >$node", "cat /tmp/text >>$node", "dd if=/tmp/text of=$node",
        "dd if=/tmp/text of=$node bs=1 conv=notrunc oflag=append",
        "sed -n \"w $node\" /tmp/text", "head -c 5 /tmp/text >>$node"]),
    "mawk -v node=$node 'BEGIN { printf \"Hello\" >> node }'",
    *(f"/tmp/stdio $node {mode}" for mode in ("w", "a", "r+", "w+", "a+")),
    *(python(f'f = open(node, "{mode}"); print("Hello", end="", file=f); f.close()')
      for mode in ("w", "a", "r+", "a+")),
    *(python(f'f = open(node, "{mode}", {buffer}); f.write(b"Hello"); f.close()')
      for mode in ("wb", "ab") for buffer in (-1, 0)),
    python('import pathlib; pathlib.Path(node).write_text("Hello")'),
    python('import logging; logging.basicConfig(filename=node, format="%(message)s"); '
           'logging.error("Hello")'),
    python('os.write(os.open(node, os.O_WRONLY | os.O_APPEND | os.O_NONBLOCK), b"Hello")'),
    *(perl(f'open(F, "{mode}", $node) and print(F "Hello") and close(F)')
      for mode in (">", ">>", "+<", "+>>")),
    perl('sysopen(F, $node, O_WRONLY | O_APPEND) and syswrite(F, "Hello")'),
    node('fs.writeFileSync(node, "Hello")'), node('fs.appendFileSync(node, "Hello")'),
    node('fs.createWriteStream(node, { flags: "a" }).end("Hello")'),
    node('fs.promises.writeFile(node, "Hello")'),
]


def try_each(lcd, path):
    """Run each command on `path`, and collect its exit code and the glass that it leaves."""
    results = {}
    for way in WAYS:
        lcd.guest.put(path, "\f")
        code, output = lcd.guest.run(f"export node={path}; {way}")
        print(path, way, code, output)
        results[way] = code, (lcd.state() if lcd.node == "/dev/lcd" else lcd.sync()).text
    return results


@pytest.fixture(scope="module")
def guest(debian, tmp_path_factory):
    program = tmp_path_factory.mktemp("stdio") / "stdio"
    run(debian.system.arch.tool("gcc"), "-x", "c", "-o", program, "-", feed=STDIO)
    debian.put("/tmp/stdio", program.read_bytes(), create=True)
    debian.put("/tmp/text", "Hello", create=True)
    return debian


@pytest.fixture(scope="module")
def results(guest):
    with mainline_display(guest, Wiring()) as lcd:
        found = {"mainline": try_each(lcd, "/dev/lcd")}
    with guest.overlay(overlay(Wiring())):
        guest.load("lcdterm")
        found |= {path: try_each(Display(guest, Wiring()), path)
                  for path in ("/dev/lcd", "/dev/lcd0")}
        guest.sh("rmmod lcdterm")
    return found


@pytest.mark.parametrize("way", WAYS)
def test_writes_hello(results, way):
    assert results["/dev/lcd0"][way] == results["/dev/lcd"][way] == (0, ["Hello", ""])
    # Mainline refuses to be opened for reading.
    assert results["mainline"][way] == results["/dev/lcd"][way] or "+" in way or "<>" in way


def test_appending_a_log(guest):
    wiring = Wiring("20x4")
    with guest.overlay(overlay(wiring)):
        guest.load("lcdterm")
        guest.sh("for n in 1 2 3 4 5; do date -u -d @$n +%T | /usr/bin/tee -a /dev/lcd0; done")
        lines = [f"00:00:0{second}" for second in range(2, 6)]
        assert Display(guest, wiring).sync().text == guest.sh("/bin/cat /dev/lcd0").split() == lines
        guest.sh("rmmod lcdterm")
