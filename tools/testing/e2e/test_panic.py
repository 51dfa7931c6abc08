# SPDX-License-Identifier: GPL-2.0
"""A kernel panic. Each one takes a guest of its own; "make panics" has many more."""

import re
import struct
from random import Random

import pytest

from harness.display import Display
from harness.guest import TROUBLE, Guest, GuestError
from harness.remains import remains
from harness.wiring import BLUE, GREEN, RED, Backpack, Wiring, overlay

WATCHED = {"watch-panic": True}
PANIC, REHEARSAL = "/sys/kernel/debug/lcdtest/panic", "/sys/kernel/debug/lcdtest/rehearsal"
SHOW_PANIC = "/sys/module/lcdterm/parameters/show_panic"
SIMULATED = f"panic: Simulated in an interrupt of sim0, {7:0150}"
INIT = "Attempted to kill init! exitcode=0x0000000b"
E_LINES, RW, DATA = 0xc00, 0x200, 0xf0
KEXEC_ON_CRASH = 1
# Glyphs, a cursor and a dark panel are all in the way.
MODES = "\x1b[?25h\x1b[L-"
FRAME = "\x1b[H" + "é0123456789ñabcdefghijklmnopqrstuvwxyzß!" * 4
WRITER = "while :; do seq 1000 1099 | tr -d '\\n'; done >/dev/lcd0"


def cells(wiring):
    return wiring.glass.columns * wiring.glass.rows


def boot(system, *wirings, **options):
    """A slower CPU makes a strobe wider, and the delays of a panic quicker to emulate."""
    for index, wiring in enumerate(wirings):
        wiring.index, wiring.sim = index, wiring.sim | WATCHED
    guest = Guest(system, overlays=[overlay(*wirings)], **{"halvings": 3} | options)
    guest.load("lcdsim", "lcdtest", "lcdterm")
    return guest


def last_words(guest, act):
    """The console of a guest that `act` makes panic, and that must then restart."""
    guest.check()
    with pytest.raises(GuestError, match="has stopped"):
        act()
    console = guest.console()
    assert console.count("Kernel panic") == 1
    assert not TROUBLE.search(console[console.index("caught with"):])
    return console


def panic_in(system, wiring, work, random):
    """Panic after a random strobe of a frame or a heal. Returns the panel then, and at the end."""
    wiring.node["heal-interval-ms"] = 0 if work == "frame" else 1000
    with boot(system, wiring) as guest:
        lcd = Display(guest, wiring)
        lcd.show(MODES + (FRAME if work == "heal" else ""))
        strobes = random.randint(1, cells(wiring) * 8 // wiring.bits + 30 * (work == "heal"))
        # Within the byte, or anywhere up to the next one.
        delay_ns = random.randrange(random.choice([8000, 70000]))

        def act():
            lcd.control(f"after {strobes} panic {delay_ns}")
            lcd.write(FRAME if work == "frame" else "")
            guest.sleep(2000)

        console = last_words(guest, act)
    return remains(console, "caught"), remains(console, "restarted")


def pytest_generate_tests(metafunc):
    if "batch" in metafunc.fixturenames:
        metafunc.parametrize("batch", range(metafunc.config.getoption("panics") // 10))


@pytest.mark.parametrize("panel, bits", [("20x4", 4), ("20x4", 8), ("40x4", 4)])
def test_at_random_moments(system, panel, bits, batch):
    """The controllers are the slowest that the driver allows for."""
    random, halves, strobes = Random(f"{panel} {bits} {batch}"), 0, 0
    for work in ["frame", "heal"] * 5:
        wiring = Wiring(panel, bits, sim={"oscillator-hz": 190000})
        caught, left = panic_in(system, wiring, work, random)
        assert (left.text, left.light, left.cursors, left.violations) == (
            SIMULATED[:cells(wiring)], 100, 0, 0), caught
        halves, strobes = halves + bool(caught.halves), strobes + bool(caught.levels & E_LINES)
    print(f"{panel} on {bits} lines: {halves} in half a byte, {strobes} with E high")


def test_every_kind_of_panel(system):
    colours = {"color-gpios": Wiring(index=6).lines(RED, GREEN, BLUE, flags=1),
               "backlight-gpios": None, "default-backlight": 0}
    wirings = [
        Wiring("nhd-0116gz"), Wiring("nhd-0208bz", sim={"posted": True, "clear-strays": True}),
        Wiring("20x4-ks0073"), Wiring(chip="ws0010", node={"character-rom": "cyrillic"}),
        Wiring("16x1", sim={"oscillator-hz": 20000}, node={"oscillator-hz": 20000}),
        Wiring("nhd-0416bz", sim={"oscillator-hz": 100000}, node={"read-back": True}),
        Wiring(node=colours), Wiring("40x2", 8, sim={"light-active-low": True})]
    with boot(system, *wirings) as guest:
        for wiring in wirings:
            Display(guest, wiring, wiring.index).show(f"é{MODES}\x1b[LL\x1b[Ld\x1b[Ln")
        console = last_words(guest, lambda: guest.put(PANIC, INIT))
    for wiring in wirings:
        left = remains(console, "restarted", wiring.name)
        assert (left.text, left.light, left.violations) == (
            f"panic: {INIT}"[:cells(wiring)].rstrip(), 100, 0), wiring


def test_the_reason_is_only_text(system):
    with boot(system, wiring := Wiring()) as guest:
        Display(guest, wiring).sync()
        console = last_words(guest, lambda: guest.put(PANIC, b"a\x01b\x1b[2J\\\xe9%s\n"))
    assert remains(console, "restarted").text == "panic: a b [2J??%s"


@pytest.mark.parametrize("wiring, parameter", [
    (Backpack(), "Y"), (Wiring(sim={"can-sleep": True}), "Y"), (Wiring(), "N")],
    ids=["i2c", "sleeping lines", "turned off"])
def test_other_displays_are_left_alone(system, wiring, parameter):
    with boot(system, wiring) as guest:
        guest.put(SHOW_PANIC, parameter)
        Display(guest, wiring).show("all is well")
        console = last_words(guest, lambda: guest.put(PANIC, INIT))
    assert remains(console, "restarted") == remains(console, "caught")
    assert remains(console, "restarted").text == "all is well"


def test_with_read_back(system):
    """Turning the data lines round takes a lock, so a panel that is being read is left as it is."""
    random, shown = Random(0), set()
    for work in ["frame", "heal"] * 4:
        wiring = Wiring(node={"read-back": True})
        caught, left = panic_in(system, wiring, work, random)
        if caught.levels & RW or ~caught.driven & DATA:
            assert left == caught
        else:
            assert (left.text, left.violations) == (SIMULATED[:32], 0)
        shown.add(left.text.startswith("panic"))
    assert shown == {False, True}


def test_while_the_panel_powers_up(system):
    wiring = Wiring(sim=WATCHED, chip="ws0010", index=1)
    with boot(system, Wiring()) as guest:
        fd = guest.call("openat", -100, b"/sys/kernel/debug/lcdtest/overlay\0", 1).result
        guest.write(fd, overlay(wiring))
        console = last_words(guest, lambda: guest.put(PANIC, "early"))
    left = remains(console, "restarted", "sim1")
    assert (left.text, left.violations) == ("panic: early", 0)


def test_on_another_cpu(system):
    with boot(system, wiring := Wiring("20x4"), cpus=2, counted=False) as guest:
        Display(guest, wiring).sync()
        guest.spawn(WRITER)
        guest.sleep(300)
        console = last_words(guest, lambda: guest.put(PANIC, INIT))
    left = remains(console, "restarted")
    assert (left.text, left.violations) == (f"panic: {INIT}", 0)


@pytest.fixture
def with_crash_kernel(system):
    """
    A display in a guest whose crash kernel is one blank page. Panic notifiers run before a crash
    kernel only with the option crash_kexec_post_notifiers.
    """
    if not system.name.endswith("-debug"):
        pytest.skip("only the debug kernel can load a crash kernel")
    guest = boot(system, wiring := Wiring(), options="crashkernel=16M crash_kexec_post_notifiers")
    try:
        address = int(re.search(r"(\w+)-\w+ : Crash kernel", guest.get("/proc/iomem"))[1], 16)
        segment = struct.pack("<4Q", 0, 0, address, 4096)
        guest.call("kexec_load", address, 1, segment, KEXEC_ON_CRASH)
        yield Display(guest, wiring)
    finally:
        guest.stop()


def test_nothing_is_sent_while_a_crash_kernel_is_loaded(with_crash_kernel):
    lcd, guest = with_crash_kernel, with_crash_kernel.guest
    lcd.set("heal_interval_ms", 0)
    before = lcd.show("all is well")
    guest.put(REHEARSAL, "late")
    assert lcd.state().transfers == before.transfers

    guest.call("kexec_load", 0, 0, 0, KEXEC_ON_CRASH)
    guest.put(REHEARSAL, "late")
    assert lcd.state().text[0].rstrip() == "panic: late"
    guest.check()


def test_the_crash_kernel_starts_without_delay(with_crash_kernel):
    """Showing the panic would begin with the 40 ms that a controller takes to power up."""
    lcd, guest = with_crash_kernel, with_crash_kernel.guest
    lcd.sync()
    # This is the kernel's last line before it jumps to the crash kernel.
    guest.gives_up_at = "Bye!"
    with pytest.raises(GuestError, match="Bye!"):
        guest.put(PANIC, INIT)
    caught, started = (float(re.search(rf"([\d.]+)\] .*{event}", guest.console())[1])
                       for event in ("caught with", "Starting crashdump kernel"))
    assert 0 < started - caught < 0.040


@pytest.fixture
def rehearsing(system, request):
    """A 40x4 in a guest that is thrown away, since a rehearsal leaves its worker waiting."""
    guest = boot(system, wiring := Wiring("40x4", node=getattr(request, "param", {})))
    try:
        yield Display(guest, wiring)
        guest.check()
    finally:
        guest.stop()


def rehearse(guest, show_panic):
    """The reply to a rehearsal, and how many allocations it has made."""
    guest.put(SHOW_PANIC, show_panic)
    guest.put("/sys/kernel/debug/failslab/ignore-gfp-wait", "N")
    with guest.open(REHEARSAL) as fd, guest.open("/proc/self/fail-nth", 2) as countdown:
        guest.write(countdown, "1000")
        reply = guest.write(fd, INIT * 4)
        allocations = 1000 - int(guest.read(countdown))
        guest.write(countdown, "0")
    return reply, allocations


def test_the_path_is_atomic(rehearsing):
    """The debug kernel's checks are on, as they are not in a real panic."""
    lcd, guest = rehearsing, rehearsing.guest
    lcd.show(MODES + FRAME)
    # The test module allocates a copy of the reason, and kmemleak a record of that.
    _, without_the_driver = rehearse(guest, "N")
    reply, allocations = rehearse(guest, "Y")
    assert allocations == without_the_driver > 0
    print(f"{(reply.ended_ns - reply.began_ns) / 1e6:.0f} ms")
    assert reply.ended_ns - reply.began_ns < 500e6
    assert b"".join(lcd.state().codes).decode() == f"panic: {INIT * 4}"[:160]


@pytest.mark.timing
@pytest.mark.parametrize("rehearsing", [{"oscillator-hz": 20000}], indirect=True, ids=["slow"])
def test_the_rest_of_a_frame_is_not_sent(rehearsing):
    """Unless it restarts, a kernel enables interrupts after a panic, and timers expire again."""
    lcd, guest = rehearsing, rehearsing.guest
    lcd.sync()
    with guest.open(REHEARSAL) as fd, guest.open(lcd.node) as node:
        guest.write(node, FRAME)
        while "0123" not in lcd.state().text[0]:
            guest.sleep(0.1)
        assert "z" not in lcd.state().text[3]
        guest.write(fd, INIT)
    guest.sleep(100)
    assert b"".join(lcd.state().codes).decode().rstrip() == f"panic: {INIT}"
