# SPDX-License-Identifier: GPL-2.0
"""The I2C boards that are sold, other than the PCF8574 backpack, as the simulator builds them."""

from dataclasses import dataclass, field

from .wiring import ALL_CHIPS, BLUE, BOARDS, E, GREEN, LIGHT, RED, RS, RW, UNUSED, Backpack, Value

BUTTON = 16
# As the simulator's `press` numbers them.
BUTTONS = ["select", "right", "down", "up", "left"]
# What is on GPA0 to GPA7 and GPB0 to GPB7 of Adafruit's Pi Plate.
PLATE = (*range(BUTTON, BUTTON + len(BUTTONS)), UNUSED, RED, GREEN, BLUE, 7, 6, 5, 4, E, RW, RS)
# The simulator's properties that turn a plate into a clone, whose backlight is on GPA5.
PLATE_CLONE: dict[str, Value] = {"port": (*PLATE[:5], LIGHT, *PLATE[6:]), "light-sunk": True,
                                 "separate-led": True}


@dataclass(frozen=True)
class Product:
    """`sim` is for the simulator's node, and `node` for the driver's."""

    address: int
    compatible: str
    sim: dict[str, Value]
    node: dict[str, Value] = field(default_factory=dict)
    panel: str = "16x2"

    @property
    def light_address(self) -> int | None:
        address = self.sim.get("light-address")
        return address if isinstance(address, int) else None


def _controller(chip: str, slowest_hz: int) -> dict[str, Value]:
    return {"chip": chip, "oscillator-hz": slowest_hz}


_AIP31068 = _controller("aip31068", 190000)
_ST7032 = _controller("st7032", 350000)
_US2066 = _controller("us2066", 454000)


def _lit(maker: str, chip: str, address: int, outputs: int | None = None,
         microamp: int | None = None) -> Product:
    return Product(0x3e, "lcdterm,aip31068",
                   _AIP31068 | {"light-chip": chip, "light-address": address,
                                "light-outputs": outputs, "light-microamp": microamp},
                   {"lcdterm,light": maker})


PRODUCTS = {
    "mcp23008": Product(0x20, "lcdterm,mcp23008-backpack",
                        {"mcp23008": True, "port": BOARDS["adafruit"], "oscillator-hz": 190000}),
    "plate": Product(0x20, "lcdterm,mcp23017-plate",
                     {"mcp23017": True, "port": PLATE, "oscillator-hz": 190000}),
    "aip31068": Product(0x3e, "lcdterm,aip31068", _AIP31068),
    "grove": _lit("grove", "pca9633", 0x62),
    "grove-v5": _lit("grove", "sgm31323", 0x30),
    "dfrobot": _lit("dfrobot", "pca9633", 0x60),
    "dfrobot-v2": _lit("dfrobot", "dfrobot", 0x2d),
    "dfrobot-mono": _lit("dfrobot", "sn3193", 0x6b, outputs=0b111, microamp=10000),
    "waveshare": _lit("waveshare", "pca9633", 0x60),
    "waveshare-mono": _lit("waveshare", "sn3193", 0x6b, outputs=0b001, microamp=42000),
    "st7032": Product(0x3e, "sitronix,st7032", _ST7032),
    "st7032-5v": Product(0x3e, "sitronix,st7032", _ST7032 | {"supply-mv": 5000},
                         {"lcdterm,supply-5v": True}),
    "us2066": Product(0x3c, "wisechip,us2066", _US2066),
    "us2066-20x4": Product(0x3c, "wisechip,us2066", _US2066, panel="20x4-us2066"),
}


@dataclass
class Board(Backpack):
    """One of PRODUCTS. Without `panel` it has the glass that it is sold with."""

    panel: str = ""
    product: str = "aip31068"

    def __post_init__(self) -> None:
        self.panel = self.panel or PRODUCTS[self.product].panel
        super().__post_init__()

    @property
    def address(self) -> int:
        return self.at or PRODUCTS[self.product].address

    def _board_properties(self) -> dict[str, Value]:
        return PRODUCTS[self.product].sim

    def _client(self) -> dict[str, Value]:
        product = PRODUCTS[self.product]
        return {"compatible": product.compatible, "reg": self.address,
                "lcdterm,panel": self.chip and ALL_CHIPS[self.chip].compatible,
                **self._size_properties(), **product.node, **self.node}
