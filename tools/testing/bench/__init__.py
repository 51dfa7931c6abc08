# SPDX-License-Identifier: GPL-2.0
"""The benchmarks that give the figures in Documentation/performance.md.

All but laptop.py run in QEMU against the simulated panel. The guest's clock counts its
instructions, so the figures do not depend on the speed or the load of the host.
"""
