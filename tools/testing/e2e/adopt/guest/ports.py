# SPDX-License-Identifier: GPL-2.0
"""
The ways in which programs reach a panel's wires. This runs in the guest.

A port takes and gives all the wires' levels as one number, with the simulator's bit for each wire.
`pins` says which wire is on each pin of the chip.
"""

import fcntl
import os
import struct
from typing import Any

DATA = 0xff
I2C_SLAVE, I2C_SLAVE_FORCE = 0x0703, 0x0706


class Bus:
    """Sends and receives whole I2C messages, in one of i2c-dev's three ways."""

    def __init__(self, way: str, number: int, address: int) -> None:
        self.way, self.address = way, address
        if way == "smbus":
            self.bus = __import__("smbus").SMBus(number)
        elif way == "rdwr":
            smbus2 = __import__("smbus2")
            self.bus, self.message = smbus2.SMBus(number), smbus2.i2c_msg
        else:
            self.fd = os.open(f"/dev/i2c-{number}", os.O_RDWR)
            fcntl.ioctl(self.fd, I2C_SLAVE_FORCE if way == "forced" else I2C_SLAVE, address)

    def send(self, *data: int) -> None:
        if self.way == "rdwr":
            self.bus.i2c_rdwr(self.message.write(self.address, data))
        elif self.way != "smbus":
            os.write(self.fd, bytes(data))
        elif len(data) == 1:
            self.bus.write_byte(self.address, *data)
        elif len(data) == 2:
            self.bus.write_byte_data(self.address, *data)
        else:
            self.bus.write_i2c_block_data(self.address, data[0], list(data[1:]))

    def receive(self, *register: int) -> int:
        if self.way == "rdwr":
            reply = self.message.read(self.address, 1)
            self.bus.i2c_rdwr(*(self.message.write(self.address, [at]) for at in register), reply)
            return bytes(reply)[0]
        if self.way == "smbus":
            read = self.bus.read_byte_data if register else self.bus.read_byte
            return int(read(self.address, *register))
        for at in register:
            self.send(at)
        return os.read(self.fd, 1)[0]


class Port:
    def __init__(self, pins: list[int]) -> None:
        self.pins = pins

    def to_pins(self, wires: int) -> int:
        return sum((wires >> wire & 1) << pin for pin, wire in enumerate(self.pins))

    def to_wires(self, pins: int) -> int:
        return sum((pins >> pin & 1) << wire for pin, wire in enumerate(self.pins))

    def set(self, wires: int) -> None:
        raise NotImplementedError

    def get(self) -> int:
        raise NotImplementedError

    def listen(self, listens: bool) -> None:
        """Make the data lines inputs, or outputs again."""


class Pcf8574(Port):
    def __init__(self, pins: list[int], bus: Bus) -> None:
        super().__init__(pins)
        self.bus = bus

    def set(self, wires: int) -> None:
        self.bus.send(self.to_pins(wires))

    def get(self) -> int:
        return self.to_wires(self.bus.receive())


class Mcp230xx(Port):
    """An MCP23008, or with 16 pins an MCP23017. Only pins with a wire of the panel are outputs."""

    def __init__(self, pins: list[int], bus: Bus) -> None:
        super().__init__(pins)
        self.bus, self.ports = bus, len(pins) // 8
        if self.ports == 2:
            # Clear BANK and SEQOP, whichever way the registers are laid out.
            bus.send(0x05, 0)
            bus.send(0x0a, 0)
        self.set(0)
        self.listen(False)

    def _write(self, register: int, pins: int) -> None:
        self.bus.send(register * self.ports, *pins.to_bytes(self.ports, "little"))

    def set(self, wires: int) -> None:
        self._write(0x0a, self.to_pins(wires))

    def get(self) -> int:
        return self.to_wires(sum(self.bus.receive(0x09 * self.ports + port) << 8 * port
                                 for port in range(self.ports)))

    def listen(self, listens: bool) -> None:
        outputs = self.to_pins(0xffff & ~(DATA if listens else 0))
        self._write(0x00, ~outputs & (1 << len(self.pins)) - 1)


class Gpiod(Port):
    """The first ABI, through libgpiod. Line n has wire n."""

    def __init__(self, pins: list[int], chip: str) -> None:
        import gpiod  # type: ignore[import]
        super().__init__(pins)
        self.chip = gpiod.Chip(chip)
        self.lines = [self.chip.get_line(pin) for pin in pins]
        self.listens, self.levels = False, 0
        for line in self.lines:
            line.request("test", gpiod.LINE_REQ_DIR_OUT)

    def set(self, wires: int) -> None:
        for wire, line in zip(self.pins, self.lines):
            if (wire >= 8 or not self.listens) and (wires ^ self.levels) >> wire & 1:
                line.set_value(wires >> wire & 1)
        self.levels = wires & ~DATA if self.listens else wires

    def get(self) -> int:
        return sum(line.get_value() << wire for wire, line in zip(self.pins, self.lines))

    def listen(self, listens: bool) -> None:
        self.listens = listens
        for wire, line in zip(self.pins, self.lines):
            if wire < 8:
                (line.set_direction_input if listens else line.set_direction_output)()


class Lines(Port):
    """The second ABI, with all the lines in one request. Line n has wire n."""

    INPUT, OUTPUT = 4, 8

    def __init__(self, pins: list[int], chip: str) -> None:
        super().__init__(pins)
        self.inputs = self.levels = 0
        request = struct.pack("=256s32s272sI28x", struct.pack(f"={len(pins)}I", *pins), b"test",
                              self._config(), len(pins))
        with open(f"/dev/{chip}", "rb") as file:
            self.fd = struct.unpack("=588xi", fcntl.ioctl(file, 0xc250b407, request))[0]

    def _config(self) -> bytes:
        return struct.pack("=QI20xI4xQQI4xQQ192x", self.OUTPUT, 2, 1, self.INPUT, self.inputs,
                           2, self.levels, 2**64 - 1)

    def set(self, wires: int) -> None:
        self.levels = self.to_pins(wires)
        fcntl.ioctl(self.fd, 0xc010b40f,
                    struct.pack("=QQ", self.levels, self.to_pins(-1) & ~self.inputs))

    def get(self) -> int:
        values = fcntl.ioctl(self.fd, 0xc010b40e, struct.pack("=QQ", 0, self.to_pins(-1)))
        return self.to_wires(struct.unpack("=QQ", values)[0])

    def listen(self, listens: bool) -> None:
        self.inputs = self.to_pins(DATA) if listens else 0
        fcntl.ioctl(self.fd, 0xc110b40d, self._config())


class RpiGpio(Port):
    """Line n has wire n."""

    def __init__(self, pins: list[int]) -> None:
        super().__init__(pins)
        self.gpio: Any = __import__("RPi.GPIO").GPIO
        self.gpio.setmode(self.gpio.BCM)
        self.gpio.setup(pins, self.gpio.OUT)
        self.outputs = pins

    def set(self, wires: int) -> None:
        self.gpio.output(self.outputs, [wires >> wire & 1 for wire in self.outputs])

    def get(self) -> int:
        return sum(self.gpio.input(wire) << wire for wire in self.pins)

    def listen(self, listens: bool) -> None:
        self.outputs = [wire for wire in self.pins if wire >= 8 or not listens]
        self.gpio.setup([wire for wire in self.pins if wire < 8],
                        self.gpio.IN if listens else self.gpio.OUT)
