# SPDX-License-Identifier: GPL-2.0
"""Checks that includes point one way: between folders as listed here, and never in a circle."""

import re
import sys
from collections.abc import Iterator, Mapping
from graphlib import CycleError, TopologicalSorter
from pathlib import Path

# For each folder, the others that it may include.
TREES = {
    "drivers/auxdisplay/lcdterm": {
        ".": "probe user display",
        "probe": "user display terminal paint font screen light bus board chip",
        "user": "display terminal paint font screen light bus chip",
        "display": "terminal paint font screen light bus chip",
        "terminal": "font screen chip",
        "paint": "font screen chip",
        "font": "chip",
        "screen": "chip",
        "light": "bus board",
        "bus": "board chip",
        "board": "chip",
        "chip": "",
    },
    "tools/lcdctl": {
        ".": "commands cli standin common",
        "commands": "cli common",
        "commands/draw": "cli glyph display text common",
        "commands/window": "cli adopt nodes virtual standin orbital pages keys display text common",
        "commands/dialog": "dialog cli keys display text common",
        "commands/inspect": "cli display text common",
        "commands/setup":
            "cli simulate standin doctor trial i2c gpio pins overlay firmware display common",
        "dialog": "cli keys display text common",
        "cli": "display text common",
        "adopt": "nodes virtual standin keys display text common",
        "simulate": "kernel virtual standin overlay firmware keys display text common",
        "kernel": "virtual standin common",
        "nodes": "virtual standin common",
        "virtual": "common",
        "preload/tree": "preload",
        "preload": "standin",
        "standin": "common",
        "orbital": "keys display text common",
        "pages": "common",
        "glyph": "common",
        "keys": "display common",
        "doctor": "i2c gpio pins overlay firmware display text common",
        "trial": "overlay text common",
        "i2c": "overlay firmware common",
        "gpio": "overlay common",
        "pins": "overlay firmware common",
        "overlay": "firmware common",
        "firmware": "common",
        "display": "text common",
        "text": "common",
        "common": "",
    },
    "tools/sim": {
        ".": "debugfs host board panel",
        "debugfs": "board keypad panel",
        "host": "board keypad panel",
        "board": "i2c panel",
        "i2c": "keypad panel",
        "keypad": "",
        "panel": "",
    },
}
# These belong to no stage.
ANYWHERE = {"compat.h", "tables.h", "uapi.h"}


def includes(tree: Path, source: Path) -> Iterator[tuple[int, Path]]:
    """The line and the path of each include that a compiler would find from this tree."""
    for number, line in enumerate(source.read_text().splitlines(), 1):
        if name := re.match(r'\s*#\s*include\s*["<](.+?)[">]', line):
            found = [path for path in (source.parent / name[1], tree / name[1]) if path.is_file()]
            if found and found[0].name not in ANYWHERE:
                yield number, found[0].resolve()


def circles(graph: Mapping[str, set[str]]) -> Iterator[str]:
    try:
        TopologicalSorter({node: others - {node} for node, others in graph.items()}).prepare()
    except CycleError as error:
        yield f"includes go in a circle: {' -> '.join(reversed(error.args[1]))}"


def flaws(top: Path, name: str) -> Iterator[str]:
    tree = top / name
    allowed = {folder: {folder, *others.split()} for folder, others in TREES[name].items()}
    # A .c file and its header count as one.
    uses: dict[str, set[str]] = {}

    for source in sorted(tree.rglob("*.[ch]")):
        folder, path = str(source.parent.relative_to(tree)), source.relative_to(top)
        if folder not in allowed:
            yield f"{path}: {Path(__file__).name} does not list the folder {folder}"
            continue
        for number, header in includes(tree, source):
            if header.parent not in {tree / other for other in allowed[folder]}:
                yield f"{path}:{number}: {folder}/ may not include from {header.parent.name}/"
            else:
                uses.setdefault(str(path.with_suffix("")), set()).add(
                    str(header.relative_to(top).with_suffix("")))
    yield from circles(allowed)
    yield from circles(uses)


if __name__ == "__main__":
    sys.exit("\n".join(flaw for name in TREES for flaw in flaws(Path.cwd(), name)) or None)
