# SPDX-License-Identifier: GPL-2.0
"""Describes a simulated panel, and the driver's node for it, as device-tree source."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from .build import run
from .keypad import keypad_source, keys_source, knob_source

Value = bool | int | str | Sequence[int] | None
# The connector's pins, after the eight data lines.
RS, RW, E, LIGHT, RED, GREEN, BLUE = 8, 9, 10, 12, 13, 14, 15


@dataclass(frozen=True)
class Panel:
    columns: int
    rows: int
    # Controller, first address and length of each run of cells, in reading order.
    segments: tuple[tuple[int, int, int], ...]
    compatible: str = "hit,hd44780"

    @property
    def chips(self) -> int:
        return self.segments[-1][0] + 1


def _panel(columns: int, *addresses: int, compatible: str = "hit,hd44780") -> Panel:
    return Panel(columns, len(addresses), tuple((0, first, columns) for first in addresses),
                 compatible)


# The addresses are the datasheets'. The driver is told none of them.
PANELS = {
    "nhd-0116gz": Panel(16, 1, ((0, 0x00, 8), (0, 0x40, 8)), "newhaven,nhd-0116gz"),
    "nhd-0208bz": _panel(8, 0x00, 0x40, compatible="newhaven,nhd-0208bz"),
    "nhd-0216sz": _panel(16, 0x00, 0x40, compatible="newhaven,nhd-0216sz"),
    "nhd-0416bz": _panel(16, 0x00, 0x40, 0x10, 0x50, compatible="newhaven,nhd-0416bz"),
    "nhd-0420dz": _panel(20, 0x00, 0x40, 0x14, 0x54, compatible="newhaven,nhd-0420dz"),
    "16x1": _panel(16, 0x00),
    "16x2": _panel(16, 0x00, 0x40),
    "20x4": _panel(20, 0x00, 0x40, 0x14, 0x54),
    "40x2": _panel(40, 0x00, 0x40),
    "40x4": Panel(40, 4, ((0, 0x00, 40), (0, 0x40, 40), (1, 0x00, 40), (1, 0x40, 40))),
}
# With those that only a controller with a four-line mode can drive.
ALL_PANELS = PANELS | {
    "20x4-ks0073": _panel(20, 0x00, 0x20, 0x40, 0x60, compatible="samsung,ks0073"),
    "20x4-us2066": _panel(20, 0x00, 0x20, 0x40, 0x60, compatible="wisechip,us2066"),
}


@dataclass(frozen=True)
class Chip:
    """A profile of the simulator's: the name that users give the driver, and its usual clock."""

    compatible: str
    hz: int = 270000


CHIPS = {
    "hd44780u": Chip("hit,hd44780"),
    "splc780d": Chip("sunplus,splc780d"),
    "ks0066u": Chip("samsung,ks0066u"),
    "st7066u": Chip("sitronix,st7066u"),
    "ws0010": Chip("winstar,ws0010", 250000),
}
# With one that does not fit every glass of PANELS.
ALL_CHIPS = CHIPS | {"ks0073": Chip("samsung,ks0073")}


def properties(values: Mapping[str, Value]) -> str:
    """None and False leave a property out. A string in <> or "" is taken as it is."""
    lines = []
    for name, value in values.items():
        if value is None or value is False:
            continue
        if value is True:
            lines.append(f"{name};")
        elif isinstance(value, str):
            text = value if value.startswith(("<", '"')) else f'"{value}"'
            lines.append(f"{name} = {text};")
        else:
            cells = [value] if isinstance(value, int) else value
            lines.append(f"{name} = <{' '.join(map(str, cells))}>;")
    return "\n".join(lines)


@cache
def compile_overlay(nodes: str, *options: str) -> bytes:
    source = f'/dts-v1/; /plugin/; / {{ fragment@0 {{ target-path = "/"; __overlay__ {{\n' \
             f"{nodes}\n}}; }}; }};"
    return run("dtc", "-q", *options, "-O", "dtb", feed=source.encode())


@dataclass
class Wiring:
    """
    `sim` and `node` add to the properties of the simulator and the driver, or override them.
    `chip` is the controller, of which both are told. `keys` names buttons on GPIO lines, and `knob`
    adds a rotary encoder, which with `half_period` has twice as many detents.
    """

    panel: str = "16x2"
    bits: int = 4
    pwm: bool = False
    sim: dict[str, Value] = field(default_factory=dict)
    node: dict[str, Value] = field(default_factory=dict)
    index: int = 0
    chip: str | None = None
    keys: Sequence[str] = ()
    knob: bool = False
    half_period: bool = False

    def __post_init__(self) -> None:
        if self.panel == "20x4-ks0073":
            self.chip = self.chip or "ks0073"

    @property
    def glass(self) -> Panel:
        return ALL_PANELS[self.panel]

    @property
    def name(self) -> str:
        return f"sim{self.index}"

    @property
    def device(self) -> str:
        return f"display{self.index}"

    @property
    def keypad(self) -> str:
        """The name of the simulated keypad, or "" if there is none."""
        return f"keypad{self.index}" if self.keys or self.knob else ""

    @property
    def bus(self) -> str:
        return "platform"

    def lines(self, *numbers: int, flags: int = 0) -> str:
        return ", ".join(f"<&{self.name} {number} {flags}>" for number in numbers)

    def _sim_properties(self) -> dict[str, Value]:
        return {
            "compatible": "lcdterm,simulated-panel",
            "gpio-controller": True, "#gpio-cells": 2, "#pwm-cells": 3,
            "chip": self.chip,
            "columns": self.glass.columns,
            "segments": [word for segment in self.glass.segments for word in segment],
            "eight-lines": self.bits == 8,
            "light-dimmed": self.pwm,
        }

    def _size_properties(self) -> dict[str, Value]:
        return {"display-width-chars": self.glass.columns, "display-height-chars": self.glass.rows}

    def _node_properties(self) -> dict[str, Value]:
        values: dict[str, Value] = {
            "compatible": ALL_CHIPS[self.chip].compatible if self.chip else self.glass.compatible,
            "data-gpios": self.lines(*range(8 - self.bits, 8)),
            "rs-gpios": self.lines(RS),
            "rw-gpios": self.lines(RW),
            "enable-gpios": self.lines(*range(E, E + self.glass.chips)),
        }
        if self.pwm:
            values["pwms"] = f"<&{self.name} 0 50000 0>, <&{self.name} 1 1000000 0>"
            values["pwm-names"] = '"contrast", "backlight"'
        else:
            low = "light-active-low" in self.sim
            values["backlight-gpios"] = self.lines(LIGHT, flags=int(low))
        return values | ({} if "newhaven" in self.glass.compatible else self._size_properties())

    def keypad_source(self) -> str:
        return keypad_source(self.keypad, self.half_period) if self.keypad else ""

    def children_source(self) -> str:
        """The nodes for the keys and the knob, which go into the display's node."""
        return ((keys_source(self.keypad, self.keys) if self.keys else "") +
                (knob_source(self.keypad, self.half_period) if self.knob else ""))

    def sim_source(self) -> str:
        sim = properties(self._sim_properties() | self.sim)
        return f"{self.keypad_source()}{self.name}: {self.name} {{\n{sim}\n}};"

    def source(self) -> str:
        node = properties(self._node_properties() | self.node) + self.children_source()
        return f"{self.sim_source()}\n{self.device} {{\n{node}\n}};"


UNUSED = 99
# What is on P0 to P7 of each kind of board.
BOARDS = {
    "usual": (RS, RW, E, LIGHT, 4, 5, 6, 7),
    "mjkdz": (4, 5, 6, 7, E, RW, RS, LIGHT),
    "lcdxio": (4, 5, 6, 7, RS, RW, E, UNUSED),
    "two-enables": (RS, E + 1, E, LIGHT, 4, 5, 6, 7),
    "adafruit": (UNUSED, RS, E, 4, 5, 6, 7, LIGHT),
}
# What is on each GPIO of a Raspberry Pi that is wired for the stock hd44780-lcd overlay.
STOCK_HEADER = [{6: 4, 13: 5, 19: 6, 26: 7, 20: RS, 21: E}.get(gpio, UNUSED) for gpio in range(28)]


@dataclass
class Backpack(Wiring):
    """
    A panel behind an I2C expander. With `through_gpio` the kernel's driver for the expander
    works it, pin by pin. Without `described` the device tree has only the adapter. `at` moves the
    board from its usual address. `neighbours` is the source of more nodes on its bus.
    """

    hz: int = 100000
    board: str = "usual"
    through_gpio: bool = False
    described: bool = True
    at: int | None = None
    neighbours: str = ""

    @property
    def address(self) -> int:
        return self.at or 0x27

    @property
    def bus(self) -> str:
        return "platform" if self.through_gpio else "i2c"

    def lines(self, *numbers: int, flags: int = 0) -> str:
        port = BOARDS[self.board]
        return ", ".join(f"<&port{self.index} {port.index(number)} {flags}>"
                         for number in numbers if number in port)

    def _board_properties(self) -> dict[str, Value]:
        return {"port": BOARDS[self.board], "mcp23008": self.board == "adafruit"}

    def _client(self) -> dict[str, Value]:
        if self.through_gpio:
            chip = "microchip,mcp23008" if self.board == "adafruit" else "nxp,pcf8574"
            return {"compatible": chip, "reg": self.address, "gpio-controller": True,
                    "#gpio-cells": 2}
        return {"compatible": "lcdterm,pcf8574-backpack", "reg": self.address,
                "lcdterm,panel": self.chip and ALL_CHIPS[self.chip].compatible,
                **self._size_properties(), **self.node}

    def source(self) -> str:
        sim = self._sim_properties() | {
            "gpio-controller": None, "#gpio-cells": None, "i2c-address": self.address,
            "i2c-hz": self.hz, "#address-cells": 1, "#size-cells": 0, "clock-frequency": self.hz,
        } | self._board_properties() | self.sim
        port = properties(self._client()) + ("" if self.through_gpio else self.children_source())
        client = f"port{self.index}: port@{self.address:x} {{\n{port}\n}};"
        source = f"{self.keypad_source()}{self.name}: {self.name} {{\n{properties(sim)}\n" \
                 f"{client if self.described else ''}\n{self.neighbours}\n}};"
        if not self.through_gpio:
            return source
        node = {name: value or None for name, value in self._node_properties().items()}
        return f"{source}\n{self.device} {{\n{properties(node | self.node)}\n" \
               f"{self.children_source()}}};"


def overlay(*wirings: Wiring) -> bytes:
    return compile_overlay("\n".join(wiring.source() for wiring in wirings))
