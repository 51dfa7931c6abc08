# SPDX-License-Identifier: GPL-2.0
"""
The steps of a comparison, and the look at a display that follows each of them.

A step is something that a program can do to a display. Both a step and a look return what they
saw as named values, which hold all that the program and its user could notice.
"""

import errno
import json
import os
from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass

from harness.display import Display

Seen = dict[str, object]


@dataclass(frozen=True)
class Step:
    """`text` describes the step in a failure's message, and corrections.py matches against it."""

    text: str
    act: Callable[[Display], Seen]


def outcome(call: Callable[[], object]) -> object:
    try:
        return call()
    except OSError as error:
        return errno.errorcode[error.errno]


def write(*pieces: bytes, node: str = "/dev/lcd0", flags: int = os.O_WRONLY) -> Step:
    """Each piece is waited for, since the choice of glyphs depends on which frames were shown."""
    def send(lcd: Display, fd: int, piece: bytes) -> int:
        written = lcd.guest.write(fd, piece).result
        lcd.sync() if "tty" in node else lcd.guest.call("fsync", fd)
        return written

    def send_all(lcd: Display) -> list[object]:
        with lcd.guest.open(node, flags) as fd:
            return [outcome(lambda: send(lcd, fd, piece)) for piece in pieces]

    return Step(f"write {node} {b''.join(pieces)!r}",
                lambda lcd: {"results": outcome(lambda: send_all(lcd))})


def store(attribute: str, value: object) -> Step:
    return Step(f"store {attribute} {value!r}",
                lambda lcd: {"result": outcome(lambda: lcd.set(attribute, value))})


def pause(ms: int) -> Step:
    def act(lcd: Display) -> Seen:
        lcd.guest.sleep(ms)
        return {}

    return Step(f"pause {ms}", act)


def _printed(output: str) -> Seen:
    """A later version may print more lines, and JSON with more keys."""
    if output.startswith("["):
        return {f"output[{index}].{key}": value
                for index, item in enumerate(json.loads(output)) for key, value in item.items()}
    return {f"prints {line!r}": count for line, count in Counter(output.splitlines()).items()}


def shell(command: str, parsed: bool = False) -> Step:
    """The output counts if programs parse it. Messages for people may change."""
    def act(lcd: Display) -> Seen:
        status, output = lcd.guest.run(f"{{ {command}\n}} 2>/dev/null")
        return {"exit status": status, **(_printed(output) if parsed else {})}

    return Step(f"run {command}", act)


def _attribute(lcd: Display, name: str) -> object:
    def read() -> bytes:
        with lcd.guest.open(f"{lcd.sysfs}/{name}", os.O_RDONLY) as fd:
            return lcd.guest.read(fd, 4096)

    return outcome(lambda: read().decode().removesuffix("\n"))


def look(lcd: Display) -> Seen:
    """The attributes, the text and the panel. A glyph counts by its dots, whatever its slot."""
    guest = lcd.guest
    files = guest.files(lcd.sysfs) if guest.exists(lcd.sysfs) else []
    # These two hold the minor number, which is the kernel's choice.
    seen: Seen = {f"attribute {name}": _attribute(lcd, name)
                  for name in files if name not in ("dev", "uevent")}
    seen["bound"] = bool(files)
    if files:
        seen |= {"fsync": outcome(lambda: bool(lcd.sync())), "read": guest.get(lcd.node)}
    state = lcd.state()
    return seen | {"glass": state.cells, "cursors": state.cursors, "light": state.light,
                   "rgb": state.rgb, "contrast": state.contrast,
                   "v0": state.v0, "tall font": [chip["tall_font"] for chip in state.chips]}
