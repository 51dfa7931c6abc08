# SPDX-License-Identifier: GPL-2.0
"""A Pair of today's module in a guest, and lcdctl simulate on this computer."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

import view
from comparison import compare
from harness.boards import Board
from harness.display import Display, State
from harness.guest import Guest
from harness.home import Home
from harness.laptop import Laptop
from harness.wiring import Backpack, Wiring, overlay
from steps import Seen, Step

# Documentation/laptop.md lists these.
DIFFERENT = re.compile(r"stty -F /dev/ttyLCD0 cols")

BOARDS = {
    "grove-v5": "grove light=sgm31323", "dfrobot-v2": "dfrobot light=dfrobot-v2",
    "dfrobot-mono": "dfrobot light=sn3193-dfrobot", "st7032-5v": "st7032 supply_5v",
    "waveshare-mono": "waveshare light=sn3193-waveshare", "us2066-20x4": "us2066",
}
# The colour of the glass: dark, and under a plain and a white light.
UNLIT, GREEN, WHITE = (70, 84, 56), (158, 206, 54), (235, 235, 235)


def parameters(real: Display) -> str:
    wiring, rom = real.wiring, real.wiring.node.get("character-rom")
    words = [f"panel={wiring.panel.removesuffix('-us2066')}", f"rom={rom}" if rom else ""]
    if isinstance(wiring, Board):
        words.append(f"board={BOARDS.get(wiring.product, wiring.product)}")
    if isinstance(wiring, Backpack):
        return " ".join([f"--bus {real.adapter}", *words])
    return " ".join([*words, "pin_bl=12", "eight_bit" * (wiring.bits == 8),
                     "pin_en2=16" * (wiring.glass.chips == 2)])


class Simulated(Display):
    """The picture has only dots and colours, so `state` checks it against the real display's."""

    def __init__(self, laptop: Any, real: Display) -> None:
        super().__init__(laptop, real.wiring)
        self.real, self.terminal = real, laptop.terminal
        self.has_color = real.guest.exists(f"{real.sysfs}/color")
        self.has_light = real.guest.exists(f"{real.sysfs}/backlight")

    def sync(self) -> State:
        with self.guest.open(self.node) as fd:
            self.guest.call("fsync", fd)
        return State({})

    def _is_lit_as(self, state: State) -> bool:
        glass = self.terminal.colours[1]
        levels = state.rgb if isinstance(self.wiring, Board) else [state.light * 2.55] * 3
        return not self.has_light or all(
            abs(dark + (lit - dark) * level / 255 - seen) <= 3 for dark, lit, level, seen in
            zip(UNLIT, WHITE if self.has_color else GREEN, levels, glass, strict=True))

    def state(self) -> State:
        state = self.real.state()
        phases = [[[dot == view.INK for dot in line] for line in view.glass(state, blink)]
                  for blink in (False, True)]
        self.terminal.until(
            lambda: self.terminal.picture(state.columns, len(state.codes)) in phases and
            self._is_lit_as(state), (state.cells, state.cursors, state.light, state.rgb))
        return state


class Named(Wiring):
    """lcdctl list prints the device's name, so it gets the one that the overlay gives it."""

    @property
    def device(self) -> str:
        return "lcdterm"


class SimulatedPair:
    release = "today"

    def __init__(self, guest: Guest, home: Home) -> None:
        self.guest, self.home = guest, home
        # Busybox's timeout, in the guest, exits with the command's status.
        home.put("bin/timeout", '#!/bin/sh\nexec /usr/bin/timeout --preserve-status "$@"')

    @contextmanager
    def attach(self, wiring: Wiring) -> Iterator[list[Display]]:
        """No parameter describes a PWM, so both get a light on a plain line in its place."""
        rom = wiring.node.get("character-rom")
        wiring = replace(wiring, pwm=False,
                         sim=wiring.sim | ({"rom": rom} if rom and rom != "ascii" else {}))
        if not isinstance(wiring, Backpack):
            wiring = Named(**vars(wiring))
        with self.guest.overlay(overlay(wiring)):
            real = Display(self.guest, wiring)
            with Laptop(self.home, parameters(real)) as laptop:
                simulated = Simulated(laptop, real)
                simulated.set("heal_interval_ms", real.get("heal_interval_ms"))
                yield [real, simulated]
        self.guest.check()

    def compare(self, wiring: Wiring, steps: Sequence[Step]) -> list[Seen]:
        with self.attach(wiring) as (real, simulated):
            return compare(self.release, real, simulated,
                           [step for step in steps if not DIFFERENT.search(step.text)])
