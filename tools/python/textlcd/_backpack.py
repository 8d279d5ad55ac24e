# SPDX-License-Identifier: GPL-2.0
"""The classes of I2C_LCD_driver.py, lcddriver.py and the-raspberry-pi-guy/lcd.

Their lines count from 1, and their text does not wrap.
"""
import contextlib
import re
import sys
from collections.abc import Iterable, Iterator
from typing import NoReturn

from . import _choice as choice
from . import _constants as c
from ._additions import Additions
from ._controller import GLYPH_ROWS, Controller, as_byte
from ._painter import painter_for
from ._text import GLYPHS, Cell, as_string, code_cells

# These libraries place lines 3 and 4 for a 20x4, whatever the panel.
_FOLD = 20
_LINES = (1, 2, 3, 4)


def _choose(address: int | None, bus: int | None) -> str:
    package = sys.modules[__name__.rpartition(".")[0]]
    if bus is None:
        bus = package.I2CBUS
    if address:
        return choice.at_address(address, bus)
    return choice.at_address(package.ADDRESS, bus, required=False)


def _go_to(chip: Controller, row: int, pos: int) -> None:
    address = chip.address_of(row, 0, _FOLD) + pos
    if address >= 0:
        chip.seek(chip.address_of(row, pos, _FOLD))
    else:
        # The libraries add it to the instruction, and so get another one.
        chip.execute(as_byte(c.LCD_SETDDRAMADDR + address))


def _transfer(chip: Controller, byte: int, pins: int) -> None:
    if pins & c.Rw:
        _refuse_read("a transfer with Rw")
    if pins & c.Rs:
        chip.write(byte)
    else:
        chip.execute(byte)


def _refuse_read(name: str) -> NoReturn:
    raise ValueError(f"{name} has no effect here: the driver has the bus; "
                     "read the text from /dev/lcd")


class i2c_device:
    """The backpack's port, for scripts that work its pins themselves."""

    def __init__(self, addr: int | None = None, port: int | None = None, *,
                 device: str | None = None) -> None:
        self.addr = addr
        self._painter = painter_for(device or _choose(addr, port))
        self._pins = 0
        self._high_half: int | None = None

    def write_cmd(self, cmd: int) -> None:
        """Set the pins. This switches the light, and a fall of En latches."""
        before, self._pins = self._pins, as_byte(cmd)
        with self._painter.change() as chip:
            self._painter.switch_light(bool(cmd & c.LCD_BACKLIGHT))
            if not before & c.En or cmd & c.En:
                return
            if self._high_half is None:
                self._high_half = before
            else:
                high, self._high_half = self._high_half, None
                _transfer(chip, high & 0xF0 | before >> 4, high)

    def write_cmd_arg(self, cmd: int, data: int) -> None:
        """Set the pins twice."""
        self.write_cmd(cmd)
        self.write_cmd(data)

    def write_block_data(self, cmd: int, data: list[int]) -> None:
        """Set the pins to each byte of an SMBus block, with its length."""
        for byte in (cmd, len(data), *data):
            self.write_cmd(byte)

    def read(self) -> NoReturn:
        """Raise ValueError: the port cannot be read."""
        _refuse_read("read()")

    def read_data(self, cmd: int) -> NoReturn:
        """Raise ValueError: the port cannot be read."""
        _refuse_read("read_data()")

    def read_block_data(self, cmd: int) -> NoReturn:
        """Raise ValueError: the port cannot be read."""
        _refuse_read("read_block_data()")


class I2CDevice(i2c_device):
    """The same port, as the-raspberry-pi-guy/lcd constructs it."""

    def __init__(self, addr: int | None = None,
                 addr_default: int | None = None, bus: int | None = None, *,
                 device: str | None = None) -> None:
        super().__init__(addr, bus, device=device)
        self.addr = addr or addr_default


class _Backpack(Additions):
    """What the libraries have in common."""

    def __init__(self, port: i2c_device) -> None:
        self._port = port
        self._painter = port._painter
        self._painter.start(self._lit_by_writes(), two_lines=True)

    def _lit_by_writes(self) -> bool:
        return True

    @contextlib.contextmanager
    def _change(self) -> Iterator[Controller]:
        with self._painter.change() as chip:
            yield chip
            self._painter.light = self._lit_by_writes()

    def _cells(self, string: str) -> list[Cell]:
        return code_cells(as_string(string), self._painter.display.charset)

    def _show(self, cells: list[Cell], line: int, pos: int = 0) -> None:
        with self._change() as chip:
            if line in _LINES:
                _go_to(chip, int(line) - 1, pos)
            elif pos:
                raise ValueError(f"the line must be 1 to 4, not {line!r}")
            for cell in cells:
                chip.write(cell)

    def _clear(self) -> None:
        self.lcd_clear()

    def lcd_clear(self) -> None:
        """Blank the screen, undo the shift, and go to the start."""
        self.lcd_write(c.LCD_CLEARDISPLAY)

    def lcd_write(self, cmd: int, mode: int = 0) -> None:
        """Send an instruction or, with the mode Rs, a ROM code."""
        with self._change() as chip:
            _transfer(chip, as_byte(cmd), mode)

    def lcd_write_four_bits(self, data: int) -> None:
        """Send half a byte, which is in the high four bits."""
        self.lcd_strobe(data)

    def lcd_strobe(self, data: int) -> None:
        """Set the backpack's pins, and pulse En."""
        if self._lit_by_writes():
            data |= c.LCD_BACKLIGHT
        with self._painter.change():
            self._port.write_cmd(data | c.En)
            self._port.write_cmd(data & ~c.En)

    def scroll(self, string: str, line: int = 1) -> None:
        """Replace a line. If the text is too long, the driver scrolls it."""
        with self._change():
            self._scroll(self._cells(string), line, first_row=1)


class lcd(_Backpack):
    """The display of I2C_LCD_driver.py and lcddriver.py, cleared."""

    def __init__(self, addr: int | None = None, port: int | None = None, *,
                 device: str | None = None) -> None:
        self.lcd_device = i2c_device(addr, port, device=device)
        super().__init__(self.lcd_device)

    def lcd_display_string(self, string: str, line: int = 1,
                           pos: int = 0) -> None:
        """Write in line 1 to 4, from a column that counts from 0.

        With any other line, the text goes on at the cursor.
        """
        self._show(self._cells(string), line, pos)

    def lcd_display_string_pos(self, string: str, line: int, pos: int) -> None:
        """Do as lcd_display_string(), under its first name."""
        self._show(self._cells(string), line, pos)

    def lcd_write_char(self, charvalue: int, mode: int = c.Rs) -> None:
        """Write a ROM code, or a glyph from 0 to 7, at the cursor."""
        self.lcd_write(charvalue, mode)

    def lcd_load_custom_chars(self, fontdata: Iterable[Iterable[int]]) -> None:
        """Define the glyphs from 0 on, each as eight rows of five bits."""
        rows = [as_byte(row) for glyph in fontdata for row in glyph]
        with self._change() as chip:
            chip.execute(c.LCD_SETCGRAMADDR)
            for row in rows:
                chip.write(row)

    def backlight(self, state: int) -> None:
        """Switch the light on with 1, or off with 0 until the next write."""
        if state in (0, 1):
            self._port.write_cmd(c.LCD_BACKLIGHT if state else 0)


class Lcd(_Backpack):
    """The display of the-raspberry-pi-guy/lcd, cleared."""

    # As in that library, the light stays as it is set, for all objects.
    _light = True

    def __init__(self, addr: int | None = None, *,
                 device: str | None = None) -> None:
        self.addr = addr
        self.lcd = I2CDevice(addr, 0x27, device=device)
        super().__init__(self.lcd)

    def _lit_by_writes(self) -> bool:
        return Lcd._light

    def lcd_display_string(self, string: str, line: int) -> None:
        """Write from the start of line 1 to 4, or else at the cursor."""
        self._show(self._cells(string), line)

    def lcd_display_extended_string(self, string: str, line: int) -> None:
        """Do the same, and take {0xDF} for that ROM code or glyph."""
        cells: list[Cell] = []
        parts = re.split(r"\{0[xX]([0-9a-fA-F]{2})\}", string)
        for index, part in enumerate(parts):
            cells += [int(part, 16)] if index % 2 else self._cells(part)
        self._show(cells, line)

    def lcd_backlight(self, state: int) -> None:
        """Switch the light on with 1, or off with 0."""
        if state in (0, 1):
            Lcd._light = bool(state)
            self._port.write_cmd(c.LCD_BACKLIGHT if state else 0)


class CustomCharacters:
    """Eight glyphs, each a list of eight rows such as "10001".

    Set char_1_data to char_8_data, load them, and write {0x00} to {0x07}.
    Each is a frame at first.
    """

    char_1_data: list[str]
    char_2_data: list[str]
    char_3_data: list[str]
    char_4_data: list[str]
    char_5_data: list[str]
    char_6_data: list[str]
    char_7_data: list[str]
    char_8_data: list[str]

    _NAMES = [f"char_{slot + 1}_data" for slot in range(GLYPHS)]

    def __init__(self, lcd: Lcd) -> None:
        self.lcd = lcd
        for name in self._NAMES:
            setattr(self, name, ["11111", *["10001"] * 6, "11111"])

    def load_custom_characters_data(self) -> None:
        """Define all eight glyphs."""
        self.chars_list = [getattr(self, name) for name in self._NAMES]
        glyphs = [[int(str(glyph[row]), 2) for row in range(GLYPH_ROWS)]
                  for glyph in self.chars_list]
        with self.lcd._change():
            for slot, rows in enumerate(glyphs):
                self.lcd.lcd_write(c.LCD_SETCGRAMADDR + slot * GLYPH_ROWS)
                for row in rows:
                    self.lcd.lcd_write(row, c.Rs)
