# SPDX-License-Identifier: GPL-2.0
"""The comparison itself: it sees a difference, and passes over only what is listed."""

import pytest

import comparison
from corrections import Correction
from harness.wiring import Wiring
from steps import Step, shell, store, write
from vocabulary import STILL


def diverging(pair, then, now):
    return Step("diverge", lambda lcd: (then if lcd.guest is pair.then else now).act(lcd))


@pytest.mark.parametrize("then, now, name", [
    (write(b"\x1b[LG01f;\0"), write(b"\x1b[LG01e;\0"), "glass"),
    (write("А".encode()), write(b" A"), "read"),
    (shell("true"), shell("false"), "exit status"),
    (shell("echo 1", parsed=True), shell("echo 2", parsed=True), "prints '1'"),
    (store("oscillator_hz", 100000), store("oscillator_hz", 100001), "attribute oscillator_hz")])
def test_sees_a_difference(pair, then, now, name):
    with pytest.raises(AssertionError, match=f"(?m)^{name}$"):
        pair.compare(Wiring(node=STILL), [diverging(pair, then, now)])


def test_passes_over_a_correction(pair, monkeypatch):
    steps = [diverging(pair, write(b"wrong"), write(b"right")), write(b"next")]
    monkeypatch.setattr(comparison, "CORRECTIONS", [Correction(("other",), "diverge", "a test")])
    with pytest.raises(AssertionError):
        pair.compare(Wiring(node=STILL), steps)
    comparison.CORRECTIONS.append(Correction((pair.release,), "diverge", "a test"))
    assert pair.compare(Wiring(node=STILL), steps)[-1]["read"].startswith("next ")
