# SPDX-License-Identifier: GPL-2.0
"""The package counts cells for itself, so it must agree with spelling.c."""
import re
import sys

from textlcd._text import unicode_cells

with open(sys.argv[1], encoding="utf-8") as file:
    tables = re.findall(r"(?:spellings|voiced_kana)\[\] =(.*?);\n",
                        file.read(), re.DOTALL)
assert len(tables) == 2

for row in re.findall(r'L"(.*)\\n"', "".join(tables)):
    for entry in row.split():
        cells = unicode_cells(entry[0], "a00")
        assert len(cells) == len(entry[1:].rstrip("_")), (entry, cells)
