# SPDX-License-Identifier: GPL-2.0
"""
Applies a dtoverlay= line as a Raspberry Pi's firmware does, since Debian has no tool for that. It
knows the kinds of parameter that our overlays use, and raises an error for any other.
"""

import re
from collections.abc import Iterator, Sequence

from .devicetree import Node

SWITCHES = {"y": 1, "yes": 1, "on": 1, "true": 1, "n": 0, "no": 0, "off": 0, "false": 0}
ACTION = re.compile(r"(?P<name>[\w,#-]+)(?P<kind>:\d+|[?!\[]|)"
                    r"(?:=(?P<literal>.+)|\{(?P<table>.*)\})?")


def overrides(overlay: Node) -> Iterator[tuple[str, int, str]]:
    """Each parameter's name, a phandle, and what it does to that node; 0 is the whole overlay."""
    for name, value in overlay.at("__overrides__").properties.items():
        for phandle, action in re.findall(rb"(?s)(.{4})([^\0]+)\0", value):
            yield name, int.from_bytes(phandle, "big"), action.decode()


def _number(value: str) -> int:
    if value in SWITCHES:
        return SWITCHES[value]
    return int(value, 8 if re.fullmatch(r"0\d+", value) else 0)


def _look_up(table: str, key: str) -> str:
    """An entry with no value stands for itself, and one with no key for all the rest."""
    entries: dict[str, str] = {
        name: value.strip("'") or name
        for name, value in re.findall(r"([^=,]*)(?:=('[^']*'|[^,]*))?,", f"{table},")}
    return entries[key] if key in entries else entries[""] or key


def _switch_fragments(overlay: Node, action: str, value: str) -> None:
    for sign, number in re.findall(r"([-+=!])(\d+)", action):
        awake = sign == "+" or (sign != "-" and bool(_number(value)) == (sign == "="))
        body, = overlay.at(f"fragment@{number}").children
        body.name = "__overlay__" if awake else "__dormant__"


def _assign(node: Node, action: str, value: str) -> None:
    parts = ACTION.fullmatch(action)
    if not parts:
        raise NotImplementedError(action)
    name, kind = parts["name"], parts["kind"]
    value = _look_up(parts["table"], value) if parts["table"] else parts["literal"] or value

    if kind in ("?", "!"):
        node.properties[name] = b""
        if bool(_number(value)) != (kind == "?"):
            del node.properties[name]
    elif kind == "[":
        node.properties[name] = bytes.fromhex(value)
    elif kind:
        if name != "reg" or name in node.properties:
            node.set_cell(name, int(kind[1:]), _number(value))
        if name == "reg":
            node.name = re.sub("@.*", f"@{_number(value):x}", node.name)
    elif name == "name":
        node.name = value
    else:
        node.properties[name] = value.encode() + b"\0"


def _renumber(node: Node, references: Node | None, shift: int) -> None:
    places = [(name, offset) for name in references.properties
              for offset in references.cells(name)] if references else []
    for name, offset in places + [("phandle", 0)] * ("phandle" in node.properties):
        old = int.from_bytes(node.properties[name][offset:offset + 4], "big")
        node.set_cell(name, offset, old + shift)
    for child in node.children:
        _renumber(child, references and references.child(child.name), shift)


def _link(base: Node, overlay: Node) -> None:
    """Move the overlay's phandles past the tree's, and fill in the labels that it needs."""
    _renumber(overlay, overlay.child("__local_fixups__"), max(base.phandles()))
    fixups = overlay.at("__fixups__")
    for label in fixups.properties:
        phandle, = base.at(base.at("__symbols__").strings(label)[0]).cells("phandle")
        for place in fixups.strings(label):
            path, name, offset = place.split(":")
            overlay.at(path).set_cell(name, int(offset), phandle)


def _merge(target: Node, source: Node) -> None:
    target.properties |= source.properties
    for child in source.children:
        if not target.child(child.name):
            target.children.append(Node(child.name))
        _merge(target.at(child.name), child)


def _first_with(overlay: Node, phandle: int) -> Node:
    """Once a fragment has copied a node within the overlay, two nodes have its phandle."""
    return next(node for node in overlay.walk() if node.cells("phandle") == [phandle])


def _target(base: Node, fragment: Node) -> Node:
    if "target-path" not in fragment.properties:
        return base.phandles()[fragment.cells("target")[0]]
    path, = fragment.strings("target-path")
    return base.at(path if path.startswith("/") else base.at("aliases").strings(path)[0])


def apply(base: Node, overlay: Node, parameters: Sequence[str]) -> None:
    """Merge the overlay into the tree. Both are changed."""
    _link(base, overlay)
    own = overlay.phandles() | {0: overlay}
    for parameter in parameters:
        name, given, value = parameter.partition("=")
        actions = [(own[phandle], action)
                   for known, phandle, action in overrides(overlay) if known == name]
        if not actions:
            raise KeyError(name)
        for node, action in actions:
            (_switch_fragments if node is overlay else _assign)(
                node, action, value if given else "true")

    # Fragments that aim at the overlay itself go first.
    for inward in True, False:
        for fragment in overlay.children:
            body, aim = fragment.child("__overlay__"), fragment.cells("target")
            if body and inward == bool(aim and aim[0] in own):
                # A label on the body must not replace its target's.
                body.properties.pop("phandle", None)
                _merge(_first_with(overlay, aim[0]) if inward else _target(base, fragment), body)
