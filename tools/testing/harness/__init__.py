# SPDX-License-Identifier: GPL-2.0
"""Runs the real module in a real kernel under QEMU, against the simulated panel."""
