# SPDX-License-Identifier: GPL-2.0
"""Real texts in many languages: Debian's translations of iso-codes, GTK and GLib."""

import gettext
import re
import textwrap
import unicodedata
from collections.abc import Iterator
from functools import cache

from harness.build import unpacked

LANGUAGES = {"German": "de", "French": "fr", "Polish": "pl", "Czech": "cs", "Turkish": "tr",
             "Russian": "ru", "Ukrainian": "uk", "Belarusian": "be", "Bulgarian": "bg",
             "Serbian": "sr", "Macedonian": "mk", "Greek": "el", "Hebrew": "he", "Kana": "ja"}
CATALOGUES = {"iso-codes": ["iso_3166-1", "iso_4217", "iso_639-2"],
              "libgtk-3-common": ["gtk30", "gtk30-properties"], "libglib2.0-data": ["glib20"]}
LEAST_FILLED = 5 / 8


def cells(text: str) -> str:
    """One character for each cell: a voicing mark has its own, and other marks have none."""
    return "".join(unicodedata.normalize("NFD", one) if "ぁ" <= one <= "ヿ" else one for one in text
                   if unicodedata.category(one) not in ("Mn", "Cf") or one in "\u3099\u309a")


def _messages(code: str) -> Iterator[str]:
    for package, domains in CATALOGUES.items():
        for domain in domains:
            catalogue = gettext.translation(domain, unpacked(package) / "share/locale", [code],
                                            fallback=True)
            for english, message in vars(catalogue).get("_catalog", {}).items():
                # Templates and markup are not what a user sees, and _ marks a shortcut key.
                if english and message != english and not re.search("[%<]", message):
                    yield re.sub(r"\(_\w\)|_", "", message)


@cache
def _lines(language: str) -> list[str]:
    messages = list(_messages(LANGUAGES[language]))
    if language != "Kana":
        return messages
    # Kanji do not fit a cell, and few long messages have none. So names are also strung together.
    kana = sorted({message for message in messages if re.fullmatch("[ぁ-ヿ 、。]+", message)})
    return kana + ["、".join(kana[at:at + 6]) for at in range(0, len(kana), 6)]


def texts(language: str, columns: int, rows: int) -> list[list[str]]:
    """The rows of each text that, wrapped at words, fits the panel and fills enough of it."""
    wrapped = {tuple(textwrap.wrap(cells(unicodedata.normalize("NFC", " ".join(line.split()))),
                                   columns)) for line in _lines(language)}
    return [[unicodedata.normalize("NFC", row) for row in text] for text in sorted(wrapped)
            if len(text) <= rows and sum(map(len, text)) >= LEAST_FILLED * columns * rows and
            not any(row[0] in "\u3099\u309a" for row in text)]
