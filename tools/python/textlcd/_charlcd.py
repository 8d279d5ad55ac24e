# SPDX-License-Identifier: GPL-2.0
"""RPLCD's CharLCD. Its rows and columns count from 0, and its text wraps."""
import contextlib
import re
import warnings
from collections.abc import Collection, Iterator
from typing import Any, NamedTuple

from . import _constants as c
from . import _wiring as wiring
from ._additions import Additions
from ._controller import GLYPH_ROWS, Controller, as_byte
from ._painter import painter_for
from ._text import BLANK, GLYPHS, Cell, as_string, unicode_cells

_MOST_ROWS = 4
_CHARMAPS = ("A00", "A02", "ST0B")
_ALIGNMENTS = {"left": c.LCD_ENTRYLEFT, "right": c.LCD_ENTRYRIGHT}
_SHIFT_MODES = {"cursor": 0, "display": c.LCD_ENTRYSHIFTINCREMENT}
_CURSOR_MODES = {"hide": 0, "line": c.LCD_CURSORON, "blink": c.LCD_BLINKON}


class LCDConfig(NamedTuple):
    """The size that text wraps at, and the height of the font."""

    rows: int
    cols: int
    dotsize: int


def _one_of(name: str, value: str, choices: Collection[str]) -> str:
    if value not in list(choices):
        raise ValueError(f"{name} must be one of {', '.join(choices)}; "
                         f"not {value!r}")
    return value


def _check_size(name: str, value: int | None, most: int) -> None:
    if value is not None and value not in range(1, most + 1):
        raise ValueError(f"{name} must be from 1 to {most}, not {value!r}")


def _fraction(name: str, value: float) -> float:
    if not 0 <= value <= 1:
        raise ValueError(f"{name} must be from 0 to 1, not {value!r}")
    return value


class CharLCD(Additions):
    """A display, cleared. No argument is needed.

    It takes the arguments of RPLCD.i2c, RPLCD.gpio and RPLCD.pigpio, by name
    or in their order. Those about wiring only choose among several displays.
    The others are:

    cols, rows: where text wraps; by default at the panel's size
    dotsize: 8, or 10 for the tall font of a panel with one row
    charmap: "A00", "A02" or "ST0B"; the driver knows the ROM without it
    auto_linebreaks: whether text wraps; by default it does
    backlight_enabled: whether the light is on; by default it is
    device: the display's node, such as "/dev/lcd1"
    """

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        given = wiring.by_name(args, kwargs)
        dotsize = given.get("dotsize", 8)
        if dotsize not in (8, 10):
            raise AssertionError(f"dotsize must be 8 or 10, not {dotsize!r}")
        charmap = _one_of("charmap", given.get("charmap", "A02"), _CHARMAPS)
        _check_size("cols", given.get("cols"), 80)
        _check_size("rows", given.get("rows"), _MOST_ROWS)

        self._charmap = charmap
        self._dimmed = bool(given.get("backlight_pwm"))
        self._light_pin = given.get("pin_backlight") is not None
        light = self._check_light(given.get("backlight_enabled", True))

        self._painter = painter_for(wiring.node_for(given))
        display = self._painter.display
        self.lcd = LCDConfig(given.get("rows") or display.rows,
                             given.get("cols") or display.columns, dotsize)
        self.auto_linebreaks: bool = given.get("auto_linebreaks", True)
        self.recent_auto_linebreak = False
        self._alignment = "left"
        self._shift_mode = "cursor"
        self._cursor_mode = "hide"
        self._display_enabled = True
        self._forget_text()

        self._painter.start(bool(light), two_lines=self.lcd.rows > 1,
                            tall=dotsize == 10)
        self.backlight_enabled = light
        if given.get("pin_contrast") is not None and display.has("contrast"):
            self.contrast = given.get("contrast", 0.5)

    def _forget_text(self) -> None:
        self._position = (0, 0)
        self._text: list[list[Cell | None]] = [
            [BLANK] * self.lcd.cols for _ in range(self.lcd.rows)]

    def _move(self, chip: Controller, row: int, column: int) -> None:
        # As in RPLCD, the position holds even if there is no such row.
        self._position = (row, column)
        if row not in range(-_MOST_ROWS, _MOST_ROWS):
            raise IndexError(f"cursor_pos {self._position} is outside of the "
                             f"{_MOST_ROWS} rows that a display can have")
        chip.seek(chip.address_of(row, column, self.lcd.cols))

    @property
    def cursor_pos(self) -> tuple[int, int]:
        """The cursor's row and column."""
        return self._position

    @cursor_pos.setter
    def cursor_pos(self, value: tuple[int, int]) -> None:
        if not hasattr(value, "__getitem__") or len(value) != 2:
            raise ValueError(f"cursor_pos must be (row, col), not {value!r}")
        row, column = value
        rows, columns, _ = self.lcd
        if self.auto_linebreaks and not (row in range(rows) and
                                         column in range(columns)):
            raise ValueError(f"cursor_pos {value!r} is outside of {rows} rows "
                             f"and {columns} columns")
        with self._painter.change() as chip:
            self._move(chip, row, column)

    def _send_entry_mode(self) -> None:
        self.command(c.LCD_ENTRYMODESET | _ALIGNMENTS[self._alignment] |
                     _SHIFT_MODES[self._shift_mode])

    @property
    def text_align_mode(self) -> str:
        """Where text starts from: "left" or "right"."""
        return self._alignment

    @text_align_mode.setter
    def text_align_mode(self, value: str) -> None:
        self._alignment = _one_of("text_align_mode", value, _ALIGNMENTS)
        self._send_entry_mode()

    @property
    def write_shift_mode(self) -> str:
        """What moves after a character: "cursor" or "display"."""
        return self._shift_mode

    @write_shift_mode.setter
    def write_shift_mode(self, value: str) -> None:
        self._shift_mode = _one_of("write_shift_mode", value, _SHIFT_MODES)
        self._send_entry_mode()

    def _send_switches(self) -> None:
        self.command(c.LCD_DISPLAYCONTROL | _CURSOR_MODES[self._cursor_mode] |
                     (c.LCD_DISPLAYON if self._display_enabled else 0))

    @property
    def display_enabled(self) -> bool:
        """Whether the text shows. It is kept meanwhile."""
        return self._display_enabled

    @display_enabled.setter
    def display_enabled(self, value: bool) -> None:
        self._display_enabled = bool(value)
        self._send_switches()

    @property
    def cursor_mode(self) -> str:
        """How the cursor shows: "hide", "line" or "blink"."""
        return self._cursor_mode

    @cursor_mode.setter
    def cursor_mode(self, value: str) -> None:
        self._cursor_mode = _one_of("cursor_mode", value, _CURSOR_MODES)
        self._send_switches()

    def _check_light(self, value: float) -> float:
        if self._dimmed:
            return _fraction("backlight_enabled", value)
        if self._light_pin and not isinstance(value, bool):
            raise ValueError("backlight_enabled must be True or False, "
                             f"not {value!r}")
        return bool(value)

    @property
    def backlight_enabled(self) -> float:
        """Whether the light is on; with backlight_pwm, a level up to 1."""
        return self._light

    @backlight_enabled.setter
    def backlight_enabled(self, value: float) -> None:
        self._light = self._check_light(value)
        with self._painter.change():
            if self._dimmed and value:
                # The level is as the eye sees it: eight doublings in all.
                self._painter.display.dim((256 ** value - 1) / 255)
            self._painter.switch_light(bool(value))

    def _need_contrast(self) -> None:
        if not self._painter.display.has("contrast"):
            raise ValueError("this display's contrast cannot be set from "
                             "software; turn its potentiometer")

    @property
    def contrast(self) -> float:
        """From 0 to 1, on a display that has the attribute of that name."""
        self._need_contrast()
        return int(self._painter.display.load("contrast")) / 100

    @contrast.setter
    def contrast(self, value: float) -> None:
        self._need_contrast()
        percent = round(100 * _fraction("contrast", value))
        self._painter.display.store("contrast", b"%d" % percent)

    def _cells(self, text: str) -> list[Cell]:
        charset = self._painter.display.charset
        # Under A00 a square is the block. Under the other charmaps, scripts
        # use a backslash and a tilde as ROM codes.
        if self._charmap == "A00":
            return unicode_cells(text.replace("■", "█"), charset, drawn="\\~")
        return unicode_cells(text, charset)

    def _row_start(self) -> int:
        return 0 if self._alignment == "left" else self.lcd.cols - 1

    def _row_below(self) -> int:
        row = self._position[0] + 1
        return row if row < self.lcd.rows else 0

    def _store(self, chip: Controller, cell: Cell) -> bool:
        """Write a cell, unless it is there already. Tell whether it was."""
        row, column = self._position
        try:
            if self._text[row][column] == cell:
                # Another program may have written over it.
                chip.written.add(chip.address)
                return False
            self._text[row][column] = cell
        except IndexError:
            if self.auto_linebreaks is True:
                raise IndexError(f"cursor_pos {self._position} is outside "
                                 "of the display") from None
        chip.write(cell)
        return True

    def _put(self, chip: Controller, cell: Cell) -> None:
        # RPLCD steps over a cell that does not change, and so does not shift
        # the display for it. The same glass needs the same habit.
        stored = self._store(chip, cell)

        row, column = self._position
        if self._alignment == "left":
            column += 1
            past_end = column >= self.lcd.cols
        else:
            column -= 1
            past_end = column < 0

        # In RPLCD, text wraps even under 0 or None.
        wraps = self.auto_linebreaks is not False
        self.recent_auto_linebreak = wraps and past_end
        if self.recent_auto_linebreak:
            self._move(chip, self._row_below(), self._row_start())
        elif stored:
            self._position = (row, column)
        else:
            self._move(chip, row, column)

    def _end_lines(self, ends: str) -> None:
        # A pair of line ends after a full row has been done by the wrapping.
        if self.recent_auto_linebreak:
            ends = re.sub("\r\n|\n\r", "", ends)
        for end in ends:
            if end == "\n":
                self.cursor_pos = (self._row_below(), self._position[1])
            else:
                self.cursor_pos = (self._position[0], self._row_start())

    def write_string(self, value: str) -> None:
        r"""Write text at the cursor. "\x00" to "\x07" are the glyphs.

        "\n" moves down and "\r" to the start of the row. Neither erases.
        """
        parts = re.split("([\r\n]+)", as_string(value))
        with self._painter.change() as chip:
            for index, part in enumerate(parts):
                if index % 2:
                    self._end_lines(part)
                    continue
                for cell in self._cells(part):
                    self._put(chip, cell)

    def write(self, value: int) -> None:
        """Write a ROM code, or a glyph from 0 to 7, at the cursor."""
        with self._painter.change() as chip:
            self._put(chip, as_byte(value))

    def cr(self) -> None:
        """Go to the start of the row."""
        self.write_string("\r")

    def lf(self) -> None:
        """Go down a row, or from the last to the first."""
        self.write_string("\n")

    def crlf(self) -> None:
        """Go to the start of the next row."""
        self.write_string("\r\n")

    def _clear(self) -> None:
        self.clear()

    def clear(self) -> None:
        """Blank the screen, undo the shift, and go to the start."""
        with self._painter.change() as chip:
            chip.execute(c.LCD_CLEARDISPLAY)
            self._forget_text()

    def home(self) -> None:
        """Undo the shift, and go to the start."""
        with self._painter.change() as chip:
            chip.execute(c.LCD_RETURNHOME)
            self._position = (0, 0)

    def shift_display(self, amount: int) -> None:
        """Shift the text to the right; to the left if `amount` is negative."""
        with self._painter.change() as chip:
            chip.move_display(-amount)

    def create_char(self, location: int, bitmap: Collection[int]) -> None:
        """Define glyph 0 to 7, as eight rows of five bits."""
        if not 0 <= location < GLYPHS:
            raise AssertionError(f"location must be 0 to 7, not {location!r}")
        if len(bitmap) != GLYPH_ROWS:
            raise AssertionError(f"bitmap must have 8 rows, not {len(bitmap)}")

        rows = [as_byte(row) for row in bitmap]
        with self._painter.change() as chip:
            chip.execute(c.LCD_SETCGRAMADDR + location * GLYPH_ROWS)
            for row in rows:
                chip.write(row)
            self.cursor_pos = self._position

    def command(self, value: int) -> None:
        """Carry out an instruction, or raise ValueError if it cannot be.

        As in RPLCD, cursor_pos and the other properties do not follow it.
        """
        with self._painter.change() as chip:
            chip.execute(as_byte(value))

    def scroll(self, text: str, row: int = 0) -> None:
        """Replace a row. If the text is too long, the driver scrolls it."""
        self._scroll(self._cells(as_string(text)), row, first_row=0)
        if row < self.lcd.rows:
            self._text[row] = [None] * self.lcd.cols


@contextlib.contextmanager
def cursor(lcd: CharLCD, row: int, col: int) -> Iterator[None]:
    """Set cursor_pos. RPLCD has deprecated this."""
    warnings.warn("set cursor_pos instead", DeprecationWarning)
    lcd.cursor_pos = (row, col)
    yield


@contextlib.contextmanager
def cleared(lcd: CharLCD) -> Iterator[None]:
    """Call clear(). RPLCD has deprecated this."""
    warnings.warn("call clear() instead", DeprecationWarning)
    lcd.clear()
    yield
