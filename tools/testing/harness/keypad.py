# SPDX-License-Identifier: GPL-2.0
"""Describes a simulated keypad, and the nodes of the kernel's drivers for it, as source."""

from collections.abc import Sequence

# The number of each button, which is also its line. The plate numbers its five in the same way.
NUMBERS = {"enter": 0, "right": 1, "down": 2, "up": 3, "left": 4, "back": 5}
KNOB_A, KNOB_B = 6, 7
# From linux/input-event-codes.h.
CODES = {"up": 0x220, "down": 0x221, "left": 0x222, "right": 0x223, "enter": 0x160, "back": 0x19c}
REL_DIAL = 7
# From dt-bindings/gpio/gpio.h.
ACTIVE_LOW, PULL_UP = 1, 16


def _line(keypad: str, number: int) -> str:
    return f"<&{keypad} {number} {ACTIVE_LOW | PULL_UP}>"


def keypad_source(keypad: str, half_period: bool = False) -> str:
    return f"""{keypad}: {keypad} {{
        compatible = "lcdterm,simulated-keypad"; gpio-controller; #gpio-cells = <2>;
        {"half-period;" * half_period}
    }};"""


def keys_source(keypad: str, names: Sequence[str]) -> str:
    keys = "\n".join(f"key-{name} {{ gpios = {_line(keypad, NUMBERS[name])}; "
                     f"linux,code = <{CODES[name]}>; debounce-interval = <10>; }};"
                     for name in names)
    return f'keys {{ compatible = "gpio-keys";\n{keys}\n}};'


def knob_source(keypad: str, half_period: bool = False) -> str:
    return f"""knob {{
        compatible = "rotary-encoder"; gpios = {_line(keypad, KNOB_A)}, {_line(keypad, KNOB_B)};
        linux,axis = <{REL_DIAL}>; rotary-encoder,relative-axis;
        {"rotary-encoder,steps-per-period = <2>;" * half_period}
    }};"""
