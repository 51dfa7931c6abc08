# SPDX-License-Identifier: GPL-2.0
"""Runs lcdctl so that no value can act as an option, and turns its failures into exceptions."""

import errno
import re
import subprocess
from typing import Optional

from .errors import (BadValue, Error, NoDisplay, NoKeys, NoLcdctl, NoPermission, OutOfRange,
                     Timeout, Unreachable, WindowRefused)
from .node import Node
from .text import plain

_DECLINED = 1
_TIMED_OUT = 124

# A dialog has one exit status for all errors, so the cause comes from the message. A bad value is
# first, because its message quotes the caller's text.
_CAUSES = {" takes? |that needs|is above": BadValue, "has no row": OutOfRange,
           "Permission denied": NoPermission, "windows are in use": WindowRefused,
           "unreachable": Unreachable, r"\bkeys?\b|input device": NoKeys,
           "No such device|gone away|not a display": NoDisplay}


def start(node: Node, command: str, *operands: str, **options: object) -> "subprocess.Popen[bytes]":
    """An option that is True is a flag. One that is None or False is left out."""
    words = ["--" + name.strip("_").replace("_", "-") + f"={plain(value)}" * (value is not True)
             for name, value in options.items() if value is not None and value is not False]
    try:
        # The words go as UTF-8, whatever the locale is.
        return subprocess.Popen(
            ["lcdctl", command, "-d", node.path, *map(str.encode, [*words, "--", *operands])],
            bufsize=0, stdin=subprocess.PIPE, stdout=subprocess.PIPE, stderr=subprocess.PIPE)
    except OSError as error:
        if error.errno == errno.E2BIG:
            raise BadValue("the text is too long for a command line") from None
        raise NoLcdctl(f"{command} needs the program lcdctl in PATH: {error.strerror}") from None


def failure(status: int, said: bytes) -> Error:
    if status == _TIMED_OUT:
        return Timeout("no key came in time")
    message = said.decode(errors="replace").strip() or f"lcdctl has ended with status {status}"
    return next((kind for pattern, kind in _CAUSES.items() if re.search(pattern, message)),
                Error)(message)


def finish(process: "subprocess.Popen[bytes]", feed: str = "",
           dialog: bool = False) -> Optional[str]:
    """The line that it prints. For a dialog, Back or No with no line gives None."""
    with process:
        try:
            printed, said = process.communicate(feed.encode())
        finally:
            # After Ctrl-C or any other exception, its window must not stay.
            process.kill()
    if process.returncode and not (dialog and process.returncode == _DECLINED):
        raise failure(process.returncode, said)
    return printed.decode().removesuffix("\n") if printed or not process.returncode else None
