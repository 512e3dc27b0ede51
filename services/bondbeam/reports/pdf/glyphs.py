"""Text that typst's own fonts can show."""

import re
import unicodedata

COVERED = (
    "\x20-\x7e\xa0-\xac\xae-\u024f"  # Latin
    "\u0386\u0388-\u038a\u038c\u038e-\u03a1\u03a3-\u03ce\u03d5"  # Greek
    "\u0400-\u045f\u0490\u0491"  # Cyrillic
    "\u1e00-\u1ef9"  # Latin, as in Vietnamese
    "\u2010-\u2015\u2018-\u2022\u2026\u2030\u2032\u2033\u2039\u203a\u2070\u2074-\u2079\u20ac\u2116\u2122"
    "\u2190-\u2195\u2205\u2208\u2209\u2212\u221a\u221e\u2248\u2260\u2264\u2265\u25a0\u25a1\u25b2\u25b3\u25cb\u25cf"
    "\u2713\u2715\u2717"
)
_LACKING = re.compile(f"[^\n{COVERED}]")
_BREAK = "\u200b"


def legible(text: str) -> str:
    """Writes each character that the fonts may lack as its code point, since typst would leave an empty box."""
    if text.isascii() and text.isprintable():
        return text
    return _LACKING.sub(lambda found: f"[U+{ord(found[0]):04X}]", unicodedata.normalize("NFC", text))


def breakable(text: str, longest: int = 23, piece: int = 18) -> str:
    """Lets a word of over `longest` characters break after a dot or every `piece` characters, to fit its column."""
    pieces = re.compile(rf"[^.]{{1,{piece}}}\.?|\.")
    return re.sub(rf"\S{{{longest + 1},}}", lambda word: _BREAK.join(pieces.findall(word[0])), legible(text))
