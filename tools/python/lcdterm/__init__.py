# SPDX-License-Identifier: GPL-2.0
"""
Rows, bars, pop-ups and menus on a character LCD that has the lcdterm driver.

    display = lcdterm.Display()
    display.rows[0] = "23.5°C"
    display.rows[1] = lcdterm.Bar(42, "CPU")

Rows and columns count from 0. Text is only ever shown: nothing in it acts as a command.
"""

from .display import Display
from .errors import (BadValue, Error, NoDisplay, NoKeys, NoLcdctl, NoPermission, NotADisplay,
                     NotWired, OutOfRange, Timeout, Unreachable, WindowRefused)
from .keys import Keys
from .layout import Bar, Center, Right
from .screen import Rows, Screen

__version__ = "0.2.0"

__all__ = ["BadValue", "Bar", "Center", "Display", "Error", "Keys", "NoDisplay", "NoKeys",
           "NoLcdctl", "NoPermission", "NotADisplay", "NotWired", "OutOfRange", "Right", "Rows",
           "Screen", "Timeout", "Unreachable", "WindowRefused"]
