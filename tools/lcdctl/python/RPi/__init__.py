# SPDX-License-Identifier: GPL-2.0
"""The package RPi, as a program sees it under lcdctl adopt. Other modules of it stay in reach."""

import pkgutil

__path__ = pkgutil.extend_path(__path__, __name__)
