# SPDX-License-Identifier: GPL-2.0
"""The figures of Documentation/performance.md, in instruction-counted time."""
