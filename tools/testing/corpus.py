# SPDX-License-Identifier: GPL-2.0
"""Real texts in many languages, for measuring how well the panel shows them.

They are the translated messages in Debian's packages of iso-codes, GTK and GLib, which are
fetched when first needed. A text is used only if it fits the panel and fills at least five
eighths of it.
"""

import gettext
import re
import textwrap
import unicodedata
from collections.abc import Iterator
from functools import cache

from harness.build import unpacked

LANGUAGES = {"German": "de", "French": "fr", "Polish": "pl", "Czech": "cs", "Turkish": "tr",
             "Vietnamese": "vi", "Russian": "ru", "Ukrainian": "uk", "Belarusian": "be",
             "Bulgarian": "bg", "Serbian": "sr", "Macedonian": "mk", "Greek": "el", "Hebrew": "he",
             "Kana": "ja"}
CATALOGUES = {"iso-codes": ["iso_3166-1", "iso_4217", "iso_639-2"],
              "libgtk-3-common": ["gtk30", "gtk30-properties"], "libglib2.0-data": ["glib20"]}
LEAST_FILLED = 5 / 8


def cells(text: str) -> str:
    """Return `text` with one character for each cell that it takes on the panel.

    A kana's voicing mark has a cell of its own. Other marks and format characters have none.
    """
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
    # A cell is too small for a kanji, and few long messages are without one. So the messages in
    # kana alone, which are mostly names, are also joined in sixes to make longer texts.
    kana = sorted({message for message in messages if re.fullmatch("[ぁ-ヿ 、。]+", message)})
    return kana + ["、".join(kana[at:at + 6]) for at in range(0, len(kana), 6)]


def texts(language: str, columns: int, rows: int) -> list[list[str]]:
    """The texts, as lists of rows, that fit the panel when word-wrapped and fill enough of it."""
    wrapped = {tuple(textwrap.wrap(cells(unicodedata.normalize("NFC", " ".join(line.split()))),
                                   columns)) for line in _lines(language)}
    return [[unicodedata.normalize("NFC", row) for row in text] for text in sorted(wrapped)
            if len(text) <= rows and sum(map(len, text)) >= LEAST_FILLED * columns * rows and
            not any(row[0] in "\u3099\u309a" for row in text)]
