# SPDX-License-Identifier: GPL-2.0
"""lcdctl's command lines."""

from random import Random

import pytest

from comparison import correct_defaults, expect_same
from harness.wiring import STOCK_HEADER, Backpack, Wiring, compile_overlay
from steps import look, pause, shell, store
from vocabulary import HOLD_THE_MARQUEE, STILL

HEART = r"printf '.....\n.#.#.\n#####\nXx*1█\n-###_\n0 #\n'"
# Scripts read what these print.
QUERIES = ["lcdctl list", "lcdctl list --json", "lcdctl show", "lcdctl get", "lcdctl get geometry",
           "lcdctl -d 0 get cursor", "lcdctl --device lcd0 get position",
           "lcdctl -d /dev/lcd0 get status", "timeout 1 lcdctl show --watch"]
COMMANDS = [
    "lcdctl print Hello world", "lcdctl print -- -x", "lcdctl print -5°C", "lcdctl print ''",
    r"printf 'one\r\ntwo\rthree\tx\n\n' | lcdctl print", r"printf 'caf\351\a' | lcdctl print",
    r"printf '\377\376h\0i\0' | lcdctl print", "seq 9 >/tmp/text; lcdctl print -f /tmp/text",
    "seq 3 >/tmp/text; lcdctl print -r 2 --file /tmp/text", "lcdctl print --file /nowhere",
    rf"{HEART} | lcdctl glyph 2 && printf '\2' >/dev/lcd0",
    rf"{HEART} >/tmp/art; lcdctl glyph 0 /tmp/art && printf '\0' >/dev/lcd0",
    "echo '######' | lcdctl glyph 1", "lcdctl glyph 1 </dev/null", "lcdctl glyph 8",
    "lcdctl set cursor block", "lcdctl set cursor off", "lcdctl set backlight 35",
    "lcdctl set contrast 55", "lcdctl set position 2 3", "lcdctl set position '1 2'",
    "lcdctl set backlight 101", "lcdctl set geometry 1x1", "lcdctl set nonsense 1",
    "lcdctl get nonsense", "lcdctl doctor", "lcdctl", "lcdctl --help", "lcdctl -h bar",
    "lcdctl --version", "lcdctl nonsense", "lcdctl print --nonsense", "lcdctl -d 7 show",
    "lcdctl print --center --right x", "lcdctl print --row 0 x", "lcdctl bar 101", "lcdctl bar",
    "lcdctl bar 50 A label that is far too long", "lcdctl big 123456789",
    "lcdctl print --ro 2 --ce short", "seq 2 >/tmp/text; lcdctl print --f /tmp/text",
    "timeout 1 lcdctl show --w", "timeout 1 lcdctl show --wa",
    r"printf '\e[2Jx\e[K' | lcdctl print", "lcdctl set contrast 0x20",
]


def seeded_command(random):
    row = random.choice(["", "", "--row 1", "--row 2", "-r 3", "--row=4"])
    align = random.choice(["", "--center", "--right"])
    return "lcdctl " + random.choice([
        f"print {row} {align} {random.choice(['Hi', 'café 21°C', '0123456789' * 5])}",
        f"bar {row} {random.randrange(1001) / 10}{random.choice(['', '%', ' CPU', ' a b'])}"])


@pytest.mark.parametrize("seed, wiring", [*enumerate([
    Wiring("20x4", pwm=True, node=STILL), Wiring("16x2", node=STILL), Wiring("16x1", node=STILL)])])
def test_seeded_command_lines(pair, seed, wiring):
    random = Random(seed)
    steps = [*map(shell, COMMANDS), *(shell(query, parsed=True) for query in QUERIES),
             *(shell(seeded_command(random)) for _ in range(50)),
             *(store("overflow", mode) for mode in ("wrap", "clip", "marquee"))]
    random.shuffle(steps)
    seen = pair.compare(wiring, [HOLD_THE_MARQUEE, *steps])
    assert {one.get("exit status") for one in seen} >= {0, 1, 2}


@pytest.mark.parametrize("panel", ["20x4", "16x2", "16x1"])
def test_big_digits(pair, panel):
    """What `look` finds, but for the text read back."""
    random = Random(panel)
    with pair.attach(Wiring(panel, node=STILL)) as displays:
        correct_defaults(pair.release, *displays)
        for _ in range(25):
            text = "".join(random.choices("0123456789-:.,% °", k=random.randint(1, 6)))
            step = shell(f"lcdctl big {random.choice(['', '--row 2', '-r 3'])} "
                         f"{random.choice(['', '--center', '--right'])} -- '{text}'")
            then, now = (step.act(lcd) | look(lcd) | {"read": None} for lcd in displays)
            expect_same(then, now, [step.text])


def test_an_unreachable_panel(pair):
    seen = pair.compare(Backpack(node=STILL), [
        shell("echo unplug 1 >/sys/kernel/debug/lcdsim/sim0/control; lcdctl print lost"),
        shell("lcdctl doctor"), shell("lcdctl get status", parsed=True),
        shell("echo unplug 0 >/sys/kernel/debug/lcdsim/sim0/control; sleep 2; lcdctl doctor")])
    assert [one["exit status"] for one in seen[1:]] == [1, 1, 0, 0]


def test_with_no_display(pair):
    wiring = Wiring("20x4", sim={"label": "pinctrl-bcm2711", "header": STOCK_HEADER})
    tries = ["", "panel=20x4", "--chip pinctrl-bcm2711 panel=nhd-0420dz rom=a02",
             "dtoverlay=lcdterm,display_width=20,display_height=4,oscillator_hz=100000",
             "panel=16x1 split_row controller=ks0066u pin_bl=12 bl_active_low pin_rw=5",
             "pin_rs=21", "panel=40x4", "--chip none"]
    seen = pair.compare(wiring, [
        *(shell(f"lcdctl try {words} >/tmp/said; status=$?; grep '^dt' /tmp/said; exit $status",
                parsed=True) for words in tries),
        shell("lcdctl list --json", parsed=True), shell("lcdctl list"), shell("lcdctl doctor"),
        shell("lcdctl print x")], compile_overlay(wiring.sim_source()))
    assert seen[2]["glass"][3][0] == ord("4")


@pytest.mark.usefixtures("since_second")
def test_later_commands(pair):
    """A window is looked at while its command is in the background, and after it has ended."""
    seen = pair.compare(Wiring("20x4", pwm=True, node=STILL), [
        shell("lcdctl print --wrap Words that go on past the edge of a row"),
        shell("lcdctl notify --for 9 --row 2 Kettle on"), pause(10000),
        shell("lcdctl run --row 3 --rows 1 -- sh -c 'echo inside; sleep 9' & sleep 2"),
        pause(10000), shell("lcdctl run -- sh -c 'exit 7'"), shell("lcdctl run -- /nowhere"),
        shell("echo 2 | lcdctl rom"), shell("seq 10 10 40 | lcdctl bar -"),
        shell("lcdctl set backlight 50%"), shell("lcdctl set backlight +5"),
        shell("lcdctl overlay lcdterm,panel=20X4", parsed=True), shell("lcdctl clear")])
    assert "Kettle on" in seen[2]["read"] and "inside" in seen[4]["read"]
    assert seen[1]["read"] == seen[3]["read"] == seen[5]["read"]
