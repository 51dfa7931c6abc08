# SPDX-License-Identifier: GPL-2.0
"""
What a user sees and does in each of the Python package's examples, on a 16x2 that has all keys and
shows BEFORE. Nothing here depends on how the panel is simulated.
"""

from dataclasses import dataclass

BEFORE = "beneath\nit all"


@dataclass(frozen=True)
class Visit:
    """
    Each step waits until the screen matches a pattern, and then presses some keys. `after` is the
    screen once the program has ended, and `prints` a pattern for its output. A screen is as the
    device reads, but without blanks at the ends of its rows.
    """

    steps: list[tuple[str, str]]
    after: str
    prints: str = ""


VISITS = {
    "welcome.py": Visit([], "\uf000 Café is open\n          23.5°C"),
    "progress.py": Visit([("Backup       50%\n█{8}", ""), ("Backup done\n", "")],
                         "Backup      100%\n" + "█" * 16),
    "stopwatch.py": Visit([(r"beneath\n     1\.\d s", "enter")], BEFORE, r"\d+\.\d\n"),
    "volume.py": Visit([("Volume 50\n█{8}", "next next next up up up previous"),
                        ("Volume 75\n█{12}", "enter")], "Volume 75\n" + "█" * 12, "75\n"),
    "order.py": Visit([("Drink\n>Tea +↓", "down enter"), ("Cups\n1", "next next enter"),
                       (r"3 x Coffee\?\n>No  Yes", "right enter")], "Ordered\n3 x Coffee"),
}
