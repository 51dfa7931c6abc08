# SPDX-License-Identifier: GPL-2.0
"""A flattened device tree as Python objects that can be edited, and back."""

import struct
from collections.abc import Iterator
from dataclasses import dataclass, field

import libfdt  # type: ignore[import]


@dataclass(eq=False)
class Node:
    name: str
    properties: dict[str, bytes] = field(default_factory=dict)
    children: list["Node"] = field(default_factory=list)

    def child(self, name: str) -> "Node | None":
        return next((child for child in self.children if child.name == name), None)

    def at(self, path: str) -> "Node":
        node = self
        for name in filter(None, path.split("/")):
            found = node.child(name)
            if not found:
                raise KeyError(path)
            node = found
        return node

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def strings(self, name: str) -> list[str]:
        return self.properties[name].decode().split("\0")[:-1]

    def cells(self, name: str) -> list[int]:
        return [cell for cell, in struct.iter_unpack(">I", self.properties.get(name, b""))]

    def set_cell(self, name: str, offset: int, value: int) -> None:
        """A property that is missing or too short grows, with zeros."""
        old = self.properties.get(name, b"").ljust(offset, b"\0")
        self.properties[name] = old[:offset] + struct.pack(">I", value) + old[offset + 4:]

    def phandles(self) -> dict[int, "Node"]:
        return {phandle: node for node in self.walk() for phandle in node.cells("phandle")}


def unflatten(blob: bytes) -> Node:
    tree = libfdt.Fdt(blob)

    def read(offset: int) -> Node:
        node = Node(tree.get_name(offset))
        at = tree.first_property_offset(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            value = tree.get_property_by_offset(at)
            node.properties[value.name] = bytes(value)
            at = tree.next_property_offset(at, libfdt.QUIET_NOTFOUND)
        at = tree.first_subnode(offset, libfdt.QUIET_NOTFOUND)
        while at >= 0:
            node.children.append(read(at))
            at = tree.next_subnode(at, libfdt.QUIET_NOTFOUND)
        return node

    return read(0)


def flatten(root: Node) -> bytes:
    tree = libfdt.FdtSw()

    def write(node: Node) -> None:
        tree.begin_node(node.name)
        for name, value in node.properties.items():
            tree.property(name, value)
        for child in node.children:
            write(child)
        tree.end_node()

    tree.finish_reservemap()
    write(root)
    return bytes(tree.as_fdt().as_bytearray())
