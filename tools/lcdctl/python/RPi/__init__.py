# SPDX-License-Identifier: GPL-2.0
"""The package RPi, as a program sees it under lcdctl adopt. Other modules of it stay in reach."""

import pkgutil
import sys

__path__ = pkgutil.extend_path(__path__, __name__)
# Python 2 cannot read our module. With the installed one, the pins that are not the panel's work.
if sys.version_info[0] < 3:
    del __path__[0]
