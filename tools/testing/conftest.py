# SPDX-License-Identifier: GPL-2.0
"""
The options and fixtures of all the test suites.

Tests share one guest, and each adds its own panels to it with a device-tree overlay. A test that
fails, or makes the kernel complain, takes that guest with it, and the next test boots a new one.
"""

from collections import Counter, defaultdict
from contextlib import ExitStack
from itertools import chain

import pytest

import repeats
from compat.releases import released
from harness import build
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Wiring, overlay


def pytest_addoption(parser):
    parser.addoption("--kernel", default="6.12", help="as qemu/kernel.sh takes it")
    parser.addoption("--release", help="test this released commit, to see that a test fails there")
    parser.addoption("--riskiest", action="store_true", help="only what CI runs under sanitisers")
    parser.addoption("--after-ci", action="store_true", help="only what adds to CI on this kernel")
    parser.addoption("--soak-hours", default=0.1, type=float, help="simulated hours")
    parser.addoption("--stress-minutes", default=0.3, type=float, help="real minutes, at least")
    parser.addoption("--panics", default=10, type=int, help="for each wiring")
    parser.addoption("--slow", default=0, type=int, help="halve the guest's speed this often")


def chosen_system(config):
    current, release = build.system(config.getoption("kernel")), config.getoption("release")
    return released(release, current).system if release else current


def pytest_configure(config):
    Guest.halvings = config.getoption("slow")
    chosen_system(config)


def pytest_collection_modifyitems(config, items):
    if config.getoption("riskiest"):
        items[:] = [item for item in items if repeats.in_riskiest(item.nodeid)]
    if config.getoption("after_ci"):
        kernel = config.getoption("kernel")
        items[:] = [item for item in items if repeats.adds_to_ci(item.nodeid, kernel)]


def pytest_runtest_setup(item):
    debug = item.config.getoption("kernel").endswith("debug")
    if debug and item.get_closest_marker("nothing_to_sanitise"):
        pytest.skip("it shows the sanitisers nothing new")
    if not item.get_closest_marker("timing"):
        return
    if debug:
        pytest.skip("the sanitisers add to time and memory")
    if Guest.halvings:
        pytest.skip("the guest is slowed down")


def pytest_terminal_summary(terminalreporter):
    """Name the files that took longest. --durations misses a file of many short tests."""
    seconds = Counter()
    for report in chain.from_iterable(terminalreporter.stats.values()):
        if isinstance(report, pytest.TestReport):
            seconds[report.fspath] += report.duration
    if slow := [(file, took) for file, took in seconds.most_common(20) if took >= 10]:
        terminalreporter.section("slowest files")
        for file, took in slow:
            terminalreporter.line(f"{took:.0f}s {file}")


def pytest_unconfigure(config):
    """End with one line of totals, in which a test whose tear-down failed counts as failed."""
    reporter = config.pluginmanager.get_plugin("terminalreporter")
    if not reporter or hasattr(config, "workerinput"):
        return
    passed, failed, errors, skipped = (
        {report.nodeid for report in reporter.stats.get(outcome, [])}
        for outcome in ("passed", "failed", "error", "skipped"))
    failed |= errors
    print(f"{len(passed - failed)} passed, {len(failed)} failed" +
          (f", {len(skipped)} skipped" if skipped else ""))


@pytest.fixture(scope="session")
def system(request):
    return chosen_system(request.config)


@pytest.fixture(scope="session")
def pools():
    """Holds a shared guest for each `boot_guest`, and checks it for leaks at the end."""
    guests = defaultdict(list)
    yield guests
    for guest in chain.from_iterable(guests.values()):
        with guest:
            pass


@pytest.fixture(scope="session")
def boot_guest(system):
    """A function that starts the shared guest. Tests that need another guest override this."""
    return lambda: Guest(system)


@pytest.fixture
def guest(boot_guest, pools, request):
    """The shared guest, with the simulator and the drivers loaded. A warning fails the test."""
    pool = pools[boot_guest]
    if not pool:
        pool.append(boot_guest())
        pool[0].load_key_drivers()
        pool[0].load("lcdsim", "lcdtest", "lcdterm")
    failures = request.session.testsfailed
    yield pool[0]

    guest = pool.pop()
    with ExitStack() as unless_sound:
        unless_sound.callback(guest.stop)
        guest.check()
        if request.session.testsfailed == failures:
            pool.append(guest)
            unless_sound.pop_all()


@pytest.fixture
def cleanup(guest):
    """An ExitStack that unwinds after the test, while the guest is still there."""
    with ExitStack() as stack:
        yield stack


@pytest.fixture
def attach(guest, cleanup):
    """attach(panel, ...) wires a display up, and returns it once it shows its greeting."""
    displays = []

    def add(*args, **options):
        wiring = args[0] if args and isinstance(args[0], Wiring) else Wiring(*args, **options)
        wiring.index = len(displays)
        cleanup.enter_context(guest.overlay(overlay(wiring)))
        displays.append(Display(guest, wiring, wiring.index))
        displays[-1].sync()
        if "us2066" in getattr(wiring, "product", ""):
            # Its glass lights this long after it is turned on.
            guest.sleep(100)
        return displays[-1]

    return add


@pytest.fixture
def lcd(attach):
    """A 16x2 on four GPIO lines, which must see no breach of the bus timing."""
    display = attach("16x2")
    yield display
    assert not display.state().breaches


@pytest.fixture(scope="module")
def mainline(system):
    """A second guest, with the kernel's own driver."""
    with Guest(system) as guest:
        guest.load("lcdsim", "lcdtest", "charlcd", "hd44780_common", "gpio-pcf857x")
        yield guest
