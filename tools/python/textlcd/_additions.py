# SPDX-License-Identifier: GPL-2.0
"""What the other libraries lack: "with", a row that scrolls, and a notice."""
import contextlib
import math
import re
import time
import warnings
from typing import Self

from . import _choice as choice
from ._display import PRIVATE_SCREEN, Display
from ._painter import Painter, draw
from ._text import BLANK, GLYPHS, Cell, as_string, encode, unicode_cells

# A store has a page, and ends in a newline.
_LONGEST_ROW = 4095


def notice(text: str, seconds: float = 3, *,
           device: str | None = None) -> None:
    """Show a text in front of all else with the light on, and wait.

    The text wraps, and a line end starts a new row. Afterwards the panel shows
    what is behind, which other threads and programs may change meanwhile.
    """
    _notice(text, seconds, device, painter=None)


def _notice(text: str, seconds: float, device: str | None,
            painter: Painter | None) -> None:
    if not 0 <= seconds < math.inf:
        raise ValueError(f"seconds must be 0 or more, not {seconds!r}")
    lines = re.split("\r\n|\n\r|[\r\n]", as_string(text))

    with contextlib.closing(Display(device or choice.first())) as display:
        rows: list[list[Cell]] = []
        for line in lines:
            cells = unicode_cells(line, display.charset, drawn="\\~")
            rows += (cells[start:start + display.columns]
                     for start in range(0, len(cells) or 1, display.columns))

        screen = {(y, x): cell for y, row in enumerate(rows[:display.rows])
                  for x, cell in enumerate(row)}
        glyphs = painter.copy_glyphs(screen.values()) if painter else b""
        display.write(PRIVATE_SCREEN + b"\033[L+" + glyphs +
                      draw(screen, display.charset))
        display.sync()
        time.sleep(seconds)


def _marquee(cells: list[Cell], charset: str) -> bytes:
    """Return what a row's attribute takes, which is no control but 1 to 7."""
    if 0 in cells or GLYPHS in cells:
        raise ValueError("glyph 0 cannot scroll; use one of 1 to 7")

    data = encode((BLANK if cell in range(2 * GLYPHS, BLANK) else cell
                   for cell in cells), charset)
    if len(data) > _LONGEST_ROW:
        raise ValueError(f"the text takes {len(data)} bytes, and a row that "
                         f"scrolls holds {_LONGEST_ROW}")
    return data


class Additions:
    """The methods that every class of display has."""

    _painter: Painter

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def close(self, clear: bool = False) -> None:
        """Close the device node. The text stays, unless `clear` is true."""
        if clear:
            self._clear()
        self._painter.close()

    def notice(self, text: str, seconds: float = 3) -> None:
        """Show a text in front of all else with the light on, and wait."""
        # An exclusive display has room for one open file.
        self._painter.close()
        _notice(text, seconds, self._painter.display.node, self._painter)

    def _clear(self) -> None:
        raise NotImplementedError

    def _scroll(self, cells: list[Cell], row: int, first_row: int) -> None:
        display = self._painter.display
        rows = range(first_row, first_row + display.rows)
        if row not in rows:
            raise ValueError(f"this display has rows {rows[0]} to {rows[-1]}, "
                             f"not {row!r}")
        y = row - first_row

        with self._painter.change() as chip:
            running = len(cells) > display.columns and self._run(cells, y)
            padded = cells + [BLANK] * display.columns
            for x in range(display.columns):
                address = chip.shown_at(x, y)
                if address is not None:
                    chip.ram[address] = padded[x]
                    if not running:
                        chip.written.add(address)

    def _run(self, cells: list[Cell], y: int) -> bool:
        """Start a marquee. Without a writable /sys, warn and return False."""
        display = self._painter.display
        data = _marquee(cells, display.charset)
        display.write(self._painter.take_glyphs(cells))
        try:
            display.store(f"row{y}", data)
        except OSError as error:
            warnings.warn(f"the text is cut, and cannot scroll: {error}",
                          RuntimeWarning, stacklevel=4)
            return False
        return True
