# SPDX-License-Identifier: GPL-2.0
"""Takes a release and today's version through the same steps, and fails where they part."""

import re
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, contextmanager
from dataclasses import dataclass

from corrections import CORRECTED_DEFAULTS, CORRECTIONS
from harness.display import Display
from harness.guest import Guest
from harness.wiring import Wiring, overlay
from steps import Seen, Step, look


def is_corrected(release: str, text: str) -> bool:
    return any(re.search(correction.steps, text) for correction in CORRECTIONS
               if release in correction.releases and correction.steps)


def expect_same(then: Seen, now: Seen, history: Sequence[str]) -> None:
    """What the release had must be as it was. What is new is no break."""
    differences = [f"{name}\n  released: {value!r}\n  now:      {now.get(name)!r}"
                   for name, value in then.items() if now.get(name) != value]
    if differences:
        raise AssertionError("\n".join([*history[-8:], "differs in", *differences]))


def correct_defaults(release: str, then: Display, now: Display) -> None:
    for default in CORRECTED_DEFAULTS:
        if (release in default.releases and default.applies(then.wiring) and
                all(lcd.guest.exists(lcd.sysfs) for lcd in (then, now)) and
                (then.get(default.attribute), now.get(default.attribute)) ==
                (default.was, default.now)):
            then.set(default.attribute, default.now)


def compare(release: str, then: Display, now: Display | list[Display],
            steps: Sequence[Step]) -> list[Seen]:
    """
    Compare the release's display with one or several of today's. Returns what the release showed,
    at first and after each step.
    """
    displays = now if isinstance(now, list) else [now]
    for lcd in displays:
        correct_defaults(release, then, lcd)
    history, seen = ["start"], [look(then)]
    for lcd in displays:
        expect_same(seen[0], look(lcd), history)
    for step in steps:
        if not is_corrected(release, step.text):
            history.append(step.text)
            seen.append(step.act(then) | look(then))
            for lcd in displays:
                expect_same(seen[-1], step.act(lcd) | look(lcd), history)
    return seen


@dataclass
class Pair:
    """A guest with a release, and one with today's version."""

    release: str
    then: Guest
    now: Guest

    @contextmanager
    def attach(self, wiring: Wiring, blob: bytes = b"") -> Iterator[list[Display]]:
        guests = self.then, self.now
        with ExitStack() as stack:
            for guest in guests:
                stack.enter_context(guest.overlay(blob or overlay(wiring)))
            yield [Display(guest, wiring) for guest in guests]
        for guest in guests:
            guest.check()

    def compare(self, wiring: Wiring, steps: Sequence[Step], blob: bytes = b"") -> list[Seen]:
        """`blob` is the device tree, if that is not the wiring's."""
        with self.attach(wiring, blob) as (then, now):
            return compare(self.release, then, now, steps)
