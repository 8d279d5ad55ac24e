# SPDX-License-Identifier: GPL-2.0
"""The HD44780 that a script believes it is talking to.

Scripts depend on its habits: text runs on into hidden RAM, a shift brings that
into view, and the first row of a 20x4 goes on in the third. This class keeps
that state, and _painter.py hands the visible part of it to the driver.
"""
import operator

from . import _constants as c
from ._text import BLANK, GLYPHS, Cell

GLYPH_ROWS = 8

_RAM_CELLS = 80
_LINE_CELLS = 40
_SECOND_LINE = 0x40
_ADDRESS_MASK = 0x7F
# A 40x4 has two controllers. The lower one's addresses start here.
_LOWER_HALF = 0x80

# With these, a script brings a four-bit bus back in step.
_NIBBLE_RESET = (0x33, 0x32)
_OTHER_TABLES = 0x03


def as_byte(value: int) -> int:
    """Return the eight bits of a number that would reach the controller."""
    return operator.index(value) & 0xFF


class Controller:
    """Registers and RAM, and a record of what has been written to them."""

    def __init__(self, columns: int, rows: int, split: bool) -> None:
        self.columns = columns
        self.rows = rows
        self._split = split
        self._doubled = columns * rows > _RAM_CELLS
        self.glyphs = [bytearray(GLYPH_ROWS) for _ in range(GLYPHS)]
        self.written_glyphs: set[int] = set()
        self.written: set[int] = set()
        self.reset(two_lines=True)
        self.cleared = False

    def reset(self, two_lines: bool, tall: bool = False) -> None:
        """Do what a library's start-up does. The glyphs stay."""
        self.two_lines = two_lines
        self.tall = tall
        self.switches = c.LCD_DISPLAYON
        self._autoshift = False
        self._clear()

    def _clear(self) -> None:
        self.ram: list[Cell] = [BLANK] * (2 * _LOWER_HALF)
        self.written.clear()
        self.cleared = True
        self._step = 1
        self._home()

    def _home(self) -> None:
        self.seek(0)
        self.shift = 0

    def seek(self, address: int) -> None:
        """Point the address counter at display RAM."""
        self.address = address
        self._in_glyphs = False

    def address_of(self, row: int, column: int, fold: int) -> int:
        """Return a cell's address, if the third row starts at `fold`."""
        if self._doubled and row >= 2:
            return _LOWER_HALF | self.address_of(row - 2, column, fold)
        starts = (0, _SECOND_LINE, fold, _SECOND_LINE + fold)
        return (starts[row] + column) & _ADDRESS_MASK

    def shown_at(self, x: int, y: int) -> int | None:
        """Return the address that a place on the glass shows, if any."""
        if self._doubled:
            line, offset = y, x
        elif self._split and self.two_lines:
            line, offset = divmod(x, self.columns // 2)
        else:
            line, offset = y % 2, y // 2 * self.columns + x

        length = _LINE_CELLS if self.two_lines else _RAM_CELLS
        if offset >= length or (line % 2 and not self.two_lines):
            return None
        return line * _SECOND_LINE + (offset + self.shift) % length

    def _advance(self, step: int) -> None:
        if self._in_glyphs:
            self.address = (self.address + step) % (GLYPHS * GLYPH_ROWS)
            return

        if self.two_lines:
            last = _LINE_CELLS - 1
            ends = {last: _SECOND_LINE, _SECOND_LINE + last: 0}
        else:
            ends = {_RAM_CELLS - 1: 0}
        if step < 0:
            ends = {start: end for end, start in ends.items()}

        address = self.address & _ADDRESS_MASK
        address = ends.get(address, (address + step) & _ADDRESS_MASK)
        self.address = self.address & _LOWER_HALF | address

    def move_display(self, cells_left: int) -> None:
        """Shift the display; to the right if the number is negative."""
        self.shift = (self.shift + operator.index(cells_left)) % _RAM_CELLS

    def write(self, cell: Cell) -> None:
        """Write Data."""
        address = self.address
        if self._in_glyphs:
            slot, row = divmod(address, GLYPH_ROWS)
            dots = cell if isinstance(cell, int) else ord(cell[0])
            self.glyphs[slot][row] = dots & 0x1F
            self.written_glyphs.add(slot)
        else:
            # There is no RAM between the lines; a real panel uses the second.
            if self.two_lines and _LINE_CELLS <= address < _SECOND_LINE:
                address += _SECOND_LINE - _LINE_CELLS
            self.ram[address] = cell
            self.written.add(address)
            if self._autoshift:
                self.move_display(self._step)
        self._advance(self._step)

    def execute(self, code: int) -> None:
        """Carry out an instruction, or raise ValueError if it cannot be."""
        if code & c.LCD_SETDDRAMADDR:
            self.seek(code - c.LCD_SETDDRAMADDR)
        elif code & c.LCD_SETCGRAMADDR:
            self.address = code - c.LCD_SETCGRAMADDR
            self._in_glyphs = True
        elif code & c.LCD_FUNCTIONSET:
            self._function_set(code)
        elif code & c.LCD_CURSORSHIFT:
            step = 1 if code & c.LCD_MOVERIGHT else -1
            if code & c.LCD_DISPLAYMOVE:
                self.move_display(-step)
            else:
                self._advance(step)
        elif code & c.LCD_DISPLAYCONTROL:
            self.switches = code - c.LCD_DISPLAYCONTROL
        elif code & c.LCD_ENTRYMODESET:
            self._step = 1 if code & c.LCD_ENTRYLEFT else -1
            self._autoshift = bool(code & c.LCD_ENTRYSHIFTINCREMENT)
        elif code & c.LCD_RETURNHOME:
            self._home()
        elif code & c.LCD_CLEARDISPLAY:
            self._clear()

    def _function_set(self, code: int) -> None:
        if code in _NIBBLE_RESET:
            return
        if code & _OTHER_TABLES:
            raise ValueError(
                f"instruction {code:#04x} (Function Set, for another table) "
                "has no effect here: the driver sets the controller up, and "
                "has attributes for its contrast and ROM")
        if code & c.LCD_8BITMODE:
            raise ValueError(
                f"instruction {code:#04x} (Function Set, for eight data "
                "lines) has no effect here: the driver knows the wiring; "
                f"send {code - c.LCD_8BITMODE:#04x}")

        self.two_lines = bool(code & c.LCD_2LINE)
        self.tall = bool(code & c.LCD_5x10DOTS)
