# SPDX-License-Identifier: GPL-2.0
"""Lets a program that runs inside lcdctl run draw in that window, as lcdctl's own commands do."""

import os
import re

from .node import Node, Place, path_of


def open_screen(name: str) -> tuple[Node, Place]:
    """Open the display of this name, or the default for "". Also returns where to draw."""
    # lcdctl run gives its process, the time of its window, and its display.
    run = re.fullmatch(r"[1-9]\d* (\d+) (.+)", os.environ.get("LCDTERM_WINDOW", ""))
    # The terminal of another session is not the window.
    if os.environ.get("LCDTERM_SESSION") != str(os.getsid(0)):
        run = None
    node = Node(path_of(name or (run[2] if run else os.environ.get("LCDTERM_DEVICE", ""))))
    for window in node.windows() if run else []:
        if run and window.began_ns == int(run[1]):
            node.divert()
            return node, window.place
    return node, node.panel
