# SPDX-License-Identifier: GPL-2.0
"""
Makes any value into harmless text, and splits that into the cells of a row.

What cells() returns never takes more cells in the driver than it has here, whichever version of
Unicode Python knows. So a text that is cut to a field cannot spill out of it.
"""

import re
import unicodedata
from collections.abc import Iterator

# Unicode's property Extended_Pictographic, which the standard library lacks.
_PICTOGRAPHS = (
    "\u00a9\u00ae\u203c\u2049\u2122\u2139\u2194-\u2199\u21a9-\u21aa\u231a-\u231b\u2328\u2388"
    "\u23cf\u23e9-\u23f3\u23f8-\u23fa\u24c2\u25aa-\u25ab\u25b6\u25c0\u25fb-\u25fe\u2600-\u2605"
    "\u2607-\u2612\u2614-\u2685\u2690-\u2705\u2708-\u2712\u2714\u2716\u271d\u2721\u2728"
    "\u2733-\u2734\u2744\u2747\u274c\u274e\u2753-\u2755\u2757\u2763-\u2767\u2795-\u2797\u27a1"
    "\u27b0\u27bf\u2934-\u2935\u2b05-\u2b07\u2b1b-\u2b1c\u2b50\u2b55\u3030\u303d\u3297\u3299"
    "\U0001f000-\U0001f0ff\U0001f10d-\U0001f10f\U0001f12f\U0001f16c-\U0001f171\U0001f17e-\U0001f17f"
    "\U0001f18e\U0001f191-\U0001f19a\U0001f1ad-\U0001f1e5\U0001f201-\U0001f20f\U0001f21a\U0001f22f"
    "\U0001f232-\U0001f23a\U0001f23c-\U0001f23f\U0001f249-\U0001f3fa\U0001f400-\U0001f53d"
    "\U0001f546-\U0001f64f\U0001f680-\U0001f6ff\U0001f774-\U0001f77f\U0001f7d5-\U0001f7ff"
    "\U0001f80c-\U0001f80f\U0001f848-\U0001f84f\U0001f85a-\U0001f85f\U0001f888-\U0001f88f"
    "\U0001f8ae-\U0001f8ff\U0001f90c-\U0001f93a\U0001f93c-\U0001f945\U0001f947-\U0001faff"
    "\U0001fc00-\U0001fffd")
_MODIFIERS = "\ufe0e\ufe0f\U0001f3fb-\U0001f3ff\U000e0020-\U000e007f"

# The repeats are bounded so that a row stays within the 4 KiB that the driver applies atomically.
_CELL = re.compile(f"""
    (?P<degrees> [\u2103\u2109] )
  | (?P<kana> [\u3041-\u30ff] [\u3099\u309a]? )
  | [\U0001f1e6-\U0001f1ff]{{2}}                    # a flag
  | [0-9#*] [\ufe0e\ufe0f]? \u20e3                  # a keycap
  | [{_PICTOGRAPHS}] [{_MODIFIERS}]{{0,7}}            # an emoji, and those joined to it
    (?: \u200d [{_PICTOGRAPHS}] [{_MODIFIERS}]{{0,2}} ){{0,3}}
  | (?P<skin_tone> [\U0001f3fb-\U0001f3ff] )
  | (?P<other> . ) [\u0300-\u036f]{{0,4}}           # with its accents
""", re.VERBOSE)


def plain(value: object) -> str:
    """str(value), with a blank for a tab or line end, and "?" for any other control character."""
    blanked = re.sub("\r\n|[\t-\r]", " ", str(value))
    return re.sub("[\0-\x1f\x7f-\x9f\ud800-\udfff]", "?", blanked)


def cells(value: object) -> Iterator[str]:
    """
    The text of each cell. A voiced kana or ℃ takes two cells, and the second is given as "".
    Characters that take no cell are left out, unless they are part of one.
    """
    for match in _CELL.finditer(plain(value)):
        if match["degrees"]:
            yield from [match[0], ""]
        elif match["kana"]:
            yield match[0]
            yield from [""] * (len(unicodedata.normalize("NFD", match[0])) - 1)
        elif not match["skin_tone"] and \
                unicodedata.category(match["other"] or " ") not in ("Mn", "Me", "Cf"):
            yield match[0]
