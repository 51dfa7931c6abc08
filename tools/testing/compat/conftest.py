# SPDX-License-Identifier: GPL-2.0
"""Every test here runs once for each release that --against chooses."""

import pytest

from comparison import Pair
from harness import build
from harness.guest import Guest
from releases import RELEASES, in_history, released

CHOICES = {"all": RELEASES, "latest": RELEASES[-1:], "earlier": RELEASES[:-1]}


def pytest_addoption(parser):
    parser.addoption("--against", default="all", choices=CHOICES, help="which releases")


def pytest_configure(config):
    for commit in filter(in_history, CHOICES[config.getoption("against")]):
        released(commit, build.system(config.getoption("kernel")))


def pytest_generate_tests(metafunc):
    if "release" in metafunc.fixturenames:
        metafunc.parametrize("release", CHOICES[metafunc.config.getoption("against")],
                             indirect=True, scope="session")


@pytest.fixture(scope="session")
def release(request):
    if not in_history(request.param):
        pytest.skip(f"this clone's history lacks the release {request.param} to compare with")
    return request.param


@pytest.fixture
def since_second(release):
    """For what the first release did not have."""
    if release == RELEASES[0]:
        pytest.skip("a later release added this")


@pytest.fixture(scope="session")
def pair(release, system):
    with Guest(released(release, system).system) as then, Guest(system) as now:
        for guest in then, now:
            guest.load("lcdsim", "lcdtest", "gpio-pcf857x", "lcdterm")
        yield Pair(release, then, now)
