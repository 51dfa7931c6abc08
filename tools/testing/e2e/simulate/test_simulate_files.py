# SPDX-License-Identifier: GPL-2.0
"""Programs of every kind find the display's files in a simulation, as they do on a Pi."""

import json
import subprocess

import pytest

from harness.manual import scripts

C_PROGRAM = r"""
#include <errno.h>
#include <stdio.h>
int main(void)
{
    char size[16] = "";
    FILE *attribute = fopen("/sys/class/misc/lcd0/cursor", "w");

    fputs("nonsense", attribute);
    if (fclose(attribute) != EOF || errno != EINVAL)
        return 1;
    if (fscanf(fopen("/sys/class/misc/lcd0/geometry", "r"), "%15s", size) != 1)
        return 2;
    if (!freopen("/dev/lcd0", "w", stdout))
        return 3;
    printf("C on %s", size);
    return 0;
}"""


def compile_c(home, name, source, *options):
    subprocess.run(["gcc", "-O2", "-D_FORTIFY_SOURCE=2", *options, "-xc", "-o", home.path / name,
                    "-"], input=source, text=True, check=True)


def dump(home, script, parameters=""):
    home.simulate(script, f"--dump glass {parameters}")
    return [row.rstrip(" ") for row in home.get("glass").split("\n")[:-1]]


@pytest.mark.parametrize("writer", [
    "echo café > /dev/lcd0", "printf café >> /dev/lcd0", "dash -c 'echo café > /dev/lcd0'",
    "/bin/echo café > /dev/lcd0", "echo café | tee /dev/lcd0", "echo café | cat > /dev/lcd0",
    "echo café > text; cp text /dev/lcd0", "echo café | dd status=none of=/dev/lcd0",
    "echo café | sed 'w /dev/lcd0'", """awk 'BEGIN { print "café" > "/dev/lcd0" }'""",
    "echo café | grep . > /dev/lcd0", "{ echo café > /dev/stdout; } > /dev/lcd0",
    "cd /dev; echo café > lcd0", "ln -s /dev/lcd0 link; echo café > link",
    "echo café > /dev/../dev//lcd0", "echo café > /dev/ttyLCD0",
    "env -i /bin/sh -c 'echo café > /dev/lcd0'",
    """perl -e 'open F, ">", "/dev/lcd0" or die; print F "café"'""",
    """python3 -c 'print("café", file=open("/dev/lcd0", "a"))'""",
    """python3 -c 'import pathlib; pathlib.Path("/dev/lcd0").write_text("café")'""",
    "lcdctl print café"])
def test_writers(home, writer):
    assert dump(home, writer) == ["café", ""]


def test_a_c_program_with_stdio(home):
    compile_c(home, "program", C_PROGRAM)
    assert dump(home, "./program") == ["C on 16x2", ""]


@pytest.mark.parametrize("reader", [
    "cat /dev/lcd0", "cat < /dev/lcd0", "sed '' /dev/lcd0", "sed '' < /dev/lcd0", "awk 1 /dev/lcd0",
    "cut -c 1- /dev/lcd0", "grep '' /dev/lcd0", "tail /dev/lcd0", "sort -r /dev/lcd0",
    "cp /dev/lcd0 copy; cat copy", 'while IFS= read -r row; do echo "$row"; done < /dev/lcd0'])
def test_readers(home, reader):
    assert home.simulate(f"echo -n 'two' > /dev/lcd0; {reader}") == f"{'two':16}\n{'':16}\n"


@pytest.mark.parametrize("writer", [
    "echo $value > cursor", "dash -c \"echo $value > cursor\"", "/bin/echo $value > cursor",
    "echo $value | tee cursor > /dev/null", "lcdctl set cursor $value",
    """python3 -c "open('cursor', 'wb', 0).write(b'$value')" """])
def test_a_refused_value_is_an_error_for_each_writer(home, writer):
    assert home.simulate(f"""cd /sys/class/misc/lcd0
        for value in block nonsense; do {writer} 2> /dev/null && echo took $value; cat cursor; done
        """) == "took block\nblock\nblock\n"


def test_the_files_look_as_on_a_pi(home):
    assert home.simulate("""
        echo /dev/lcd* /dev/ttyLCD* /sys/class/misc/lcd*; stat -c '%F %t' /dev/lcd0 /dev/lcd
        ls -l /dev/lcd0 /sys/class/misc/lcd0/ > /dev/null; ls /dev | grep -cx 'null\\|lcd0'
        [ -w /sys/class/misc/lcd0/cursor -a ! -w /sys/class/misc/lcd0/geometry ] && echo modes
        for file in /dev/lcd1 /sys/class/misc/lcd0/backlight; do
            { echo 1 > $file; } 2> /dev/null || [ -e $file ] || echo missing
        done
        stty size < /dev/ttyLCD0; lcdctl doctor > /dev/null && lcdctl list""").splitlines() == [
        "/dev/lcd /dev/lcd0 /dev/ttyLCD0 /sys/class/misc/lcd /sys/class/misc/lcd0",
        "character special file a", "character special file a", "2", "modes", "missing", "missing",
        "2 16", "/dev/lcd0   16x2  gpio ok          lcdterm"]


def test_writes_take_effect_in_their_order(home):
    """Neither a write to the tty nor stdio's last one waits for the server."""
    compile_c(home, "say",
              '#include <stdio.h>\nint main(int n, char **v) { printf("\\f%s", v[1]); }')
    assert home.simulate("""for n in $(seq 100); do
            ./say $n > /dev/lcd0; echo -n , > /dev/ttyLCD0
            read -r row < /dev/lcd0; [ "$row" = $n, ] || echo "$n: $row"
        done""") == ""


def test_a_long_write_is_taken_whole(home):
    assert dump(home, """python3 -c 'import os
text = b"line\\n" * 100_000 + b"last"
assert os.write(os.open("/dev/lcd0", os.O_WRONLY), text) == len(text)'
        printf '\\n%100000s' end > /dev/lcd0""") == ["", " " * 13 + "end"]


def test_the_parameters_set_what_the_overlay_would(home):
    output = home.simulate(
        "lcdctl list --json; cat /dev/lcd0",
        "--bus 3 dtoverlay=lcdterm-i2c,board=st7032,addr=0x3f,panel=8x2 contrast=33 "
        "boot_message=Hello idle_timeout_ms=9000 heal_interval_ms=0")
    listed, screen = output.split("]\n")
    assert json.loads(listed + "]")[0].items() >= {
        "parent": "3-003f", "bus": "i2c", "geometry": "8x2", "contrast": 33, "heal_interval_ms": 0,
        "idle_timeout_ms": 9000, "character_rom": "st7032"}.items()
    assert screen == "Hello   \n        \n"


@pytest.mark.parametrize("script, parameters, rows", [
    (":", "panel=20x4", ["lcd0 20x4", "", "", ""]),
    ("printf 'Привет, 中\\n\\e[LG3ff;\\3 ¥\\uf0df' > /dev/lcd0", "", ["Привет, ?", "\uf003 ¥°"]),
    ("echo text > /dev/lcd0; lcdctl set display off", "", ["", ""]),
    ("lcdctl set character_rom a02; echo -n ß > /dev/lcd0", "", ["°", ""]),
    ("echo beneath > /dev/lcd0; lcdctl notify --for 60 --row 2 above", "", ["beneath", "above"]),
    ("printf 'a\\nb\\nc\\n%40s' é > /dev/lcd0", "panel=40x4 pin_en2=16",
     ["a", "b", "c", " " * 38 + "é"])])
def test_the_dump_is_the_glass_and_not_the_screen(home, script, parameters, rows):
    assert dump(home, script, parameters) == rows


def test_the_dump_has_the_stand_ins_when_slots_run_short(home):
    row, = dump(home, "echo -n àáâãèéêëìíî > /dev/lcd0", "panel=16x1 split_row")
    assert all(seen in pair for seen, pair in zip(row, zip("àáâãèéêëìíî", "aaaaeeeeiii")))
    assert (len(row), sum(map(str.isascii, row))) == (11, 3)


def test_the_dump_has_whole_rows_and_follows_the_output(home):
    expected = f"said\n{'hi':16}\n{'':16}\n"
    command = "lcdctl simulate --dump {} -- sh -c 'echo said; lcdctl print hi'"
    assert home.run(command.format("-")) == (0, expected, "")
    assert home.run(command.format("/dev/stdout") + " > file; cat file") == (0, expected, "")
    home.put("old", "an older and longer text\n" * 9)
    assert home.run(command.format("old") + "; cat old") == (0, expected, "")


def test_the_variable_names_the_display(home):
    assert home.simulate("""export LCDTERM_DEVICE=1
        lcdctl print x 2>&1; lcdctl -d 0 print one; LCDTERM_DEVICE=lcd0 lcdctl get position
        LCDTERM_DEVICE= lcdctl get geometry""").splitlines()[::2] == [
        "lcdctl: 1 is not a display; see lcdctl list", "16x2"]
    assert home.run("LCDTERM_DEVICE=1 lcdctl simulate -- lcdctl get geometry")[1] == "16x2\n"


def test_curses_finds_its_terminal_where_lcdterm_is_not_installed(home):
    assert home.simulate("""lcdctl run --row 2 -- sh -c 'tput cup 0 9; tput cols; sleep 60' &
        shows lcd0 '         16'""") == ""


def test_a_static_program_can_write_to_a_redirection_and_is_explained_otherwise(home):
    compile_c(home, "static", """#include <stdio.h>
        int main(int count, char **word) { FILE *out = count > 1 ? fopen(word[1], "r+") : stdout;
                                           return !out || fputs("static", out) < 0; }""", "-static")
    code, output, errors = home.run("lcdctl simulate --dump - -- sh -c './static > /dev/lcd0'")
    if "could reach" in errors:
        pytest.skip("this user may use a real bus, so static programs are refused")
    assert (code, output.split(), errors) == (0, ["static"], "")
    code, _, errors = home.run("lcdctl simulate -- ./static /dev/lcd0")
    assert code == 1 and "./static is linked statically, so it cannot open the sim" in errors


def test_the_manuals_recipe_for_ci(home):
    program, test = scripts("Documentation/laptop.md", "Testing your program")[:2]
    home.put("order.sh", program)
    assert home.run(test) == (0, "", "")
    home.put("order.sh", program.replace("Coffee", "Cocoa"))
    assert home.run(test)[0] == 1
