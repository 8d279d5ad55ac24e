# SPDX-License-Identifier: GPL-2.0
"""From strings to cells, and from cells to bytes that hold no command.

A cell is a ROM code, or a character that the driver finds a picture for.
"""
import itertools
import re
import unicodedata
from collections.abc import Iterable, Iterator

Cell = int | str

BLANK = 0x20
GLYPHS = 8

_ESC = 0x1B
_AS_CODES = b"\033%@"
_AS_UTF8 = b"\033%G"
_JOINER = "\u200d"

# chr(223) is ß too. In German that follows a vowel, and a unit never does.
_SHARP_S = re.compile(r"((?<=[aeiouyäöü])|(?<=[AEIOUÄÖÜ])(?=ß\w))"
                      r"ß(?![CFKcf]\b)")

# On A00, the codes of á, â, î, ï and õ show ä, ß, ñ, ö and ü, so scripts put
# those into words on purpose.
_ACCENTED = re.compile("(?![áâîïõß])[À-ÖØ-öø-þ]")
_WORD = re.compile("[A-Za-zÀ-ÖØ-öø-þ]{3,}")

# The driver spells these out in several cells, and Unicode does not.
_SPELLINGS = {
    "‰": "o/oo", "℗": "(P)", "℠": "(SM)", "™": "(TM)", "≪": "<<", "≫": ">>",
    "⋯": "...", "⸺": "--", "⸻": "---",
}
_SPACING_FORMS = str.maketrans("\u2044\u3099\u309a", "/゛゜")
_FIRST_SPELT = "Ǆ"


def as_string(text: Iterable[str]) -> str:
    """Return a string as it is, and a list of characters as a string."""
    try:
        return "".join(text)
    except TypeError:
        raise TypeError("the text must be a str, not "
                        f"{type(text).__name__}") from None


def _is_flag_half(text: str) -> bool:
    return len(text) == 1 and "\U0001f1e6" <= text <= "\U0001f1ff"


def _continues(character: str, point: str) -> bool:
    """Tell whether a code point belongs to the character before it."""
    if point == _JOINER or unicodedata.category(point) in ("Mn", "Me"):
        return True
    if "\U0001f3fb" <= point <= "\U0001f3ff":  # skin tones
        return True
    if "\u1160" <= point <= "\u11ff":  # the rest of a Hangul syllable
        return True
    if character.endswith(_JOINER):
        return unicodedata.category(point) == "So"
    return _is_flag_half(character) and _is_flag_half(point)


def _characters(text: str) -> Iterator[tuple[int, str]]:
    """Yield each visible character with its marks, and where it starts."""
    start, character = 0, ""
    for index, point in enumerate(text):
        if _continues(character, point):
            if character >= " ":
                character += point
        elif unicodedata.category(point) != "Cf":
            if character:
                yield start, character
            start, character = index, point
    if character:
        yield start, character


def _spell(character: str) -> list[str]:
    """Return what each cell of a character shows; … takes three."""
    if character < _FIRST_SPELT:
        return [character]
    if character[0] in _SPELLINGS:
        return list(_SPELLINGS[character[0]])

    plain = unicodedata.normalize("NFKD", character)
    plain = unicodedata.normalize("NFC", plain.translate(_SPACING_FORMS))
    parts = [part for _, part in _characters(plain)]
    # A lone accent comes apart into a space and a mark.
    if len(parts) < 2 or plain.startswith(" "):
        return [character]
    return parts


def _cells(text: str, charset: str, codes_below: int) -> list[Cell]:
    if text.isascii():
        return list(text.encode())

    # Unless another ROM is named, the scripts' own codes are the best guess.
    like_a00 = charset in ("a00", "ascii", "raw", "")
    cells: list[Cell] = []
    # As a ROM code, even a soft hyphen takes a cell.
    characters = enumerate(text) if codes_below > 0xFF else _characters(text)
    for index, character in characters:
        if character == "°" or _SHARP_S.match(text, index):
            cells.append(character)
        elif character == "\xdf":
            cells.append(0xDF if like_a00 else "°")
        elif character == "\xff":
            cells.append(0xFF if like_a00 else "█")
        elif len(character) == 1 and ord(character) < codes_below:
            cells.append(ord(character))
        else:
            cells += _spell(character)
    return cells


def _is_prose(text: str, charset: str) -> bool:
    """Tell whether a string cannot have been meant as ROM codes."""
    if max(text, default="") > "\xff":
        return True

    # That ROM's words are made of its codes and of Latin look-alikes.
    if charset == "cyrillic":
        return False
    return any(_ACCENTED.search(word) and re.search("[A-Za-z]", word)
               for word in _WORD.findall(text))


def code_cells(text: str, charset: str) -> list[Cell]:
    """Read a string as I2C_LCD_driver does, unless it is clearly prose."""
    return _cells(text, charset, 0xA0 if _is_prose(text, charset) else 0x100)


def unicode_cells(text: str, charset: str, drawn: str = "") -> list[Cell]:
    """Read a string as Unicode. Controls are blanks, but for the glyphs.

    ASCII is taken as ROM codes, except for the characters in `drawn`.
    """
    cells = _cells(re.sub("[\x08-\x1f\x7f-\x9f]", " ", text), charset, 0x80)
    return [chr(cell) if isinstance(cell, int) and chr(cell) in drawn else cell
            for cell in cells]


def _writable(cell: Cell, charset: str) -> Cell:
    """Replace a code that the driver would take for a control."""
    if cell == _ESC:
        return "←" if charset == "a02" else BLANK
    if isinstance(cell, int) and cell < 2 * GLYPHS:
        return cell % GLYPHS
    return cell


def encode(cells: Iterable[Cell], charset: str) -> bytes:
    """Return the bytes that show the cells, whatever the display's charset."""
    data = b""
    writable = (_writable(cell, charset) for cell in cells)
    for kind, run in itertools.groupby(writable, type):
        if kind is int:
            data += _AS_CODES + bytes(map(int, run))
        else:
            data += _AS_UTF8 + "".join(map(str, run)).encode(errors="replace")
    return data
