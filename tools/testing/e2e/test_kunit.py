# SPDX-License-Identifier: GPL-2.0
"""Runs the KUnit suites, and reports each case as a test."""

import re

import pytest

from harness.build import TOP
from harness.guest import Guest

CASES = [(source.stem.removesuffix("_test").replace("-", "_"), case)
         for source in sorted((TOP / "kunit").rglob("*_test.c"))
         for case in re.findall(r"KUNIT_CASE\w*\((\w+)", source.read_text())]


@pytest.fixture(scope="module")
def report(system):
    with Guest(system) as guest:
        guest.load("lcdterm-kunit")
        return re.sub(r"(?m)^<\d>\[.*?\] ", "", guest.log())


# The group keeps the cases on one worker, so that the suites run only once.
@pytest.mark.xdist_group("kunit")
@pytest.mark.parametrize("suite, case", CASES)
def test_kunit(report, suite, case):
    name = f"lcdterm_{suite}\n"
    section = re.search(rf"(?s)# Subtest: {name}.*?ok \d+ (- )?{name}", report)
    assert section, report
    assert re.search(rf"(?m)^ +ok \d+ (- )?{case}$", section[0]), section[0]
