# SPDX-License-Identifier: GPL-2.0
"""Hands what a script has done to its controller on to the driver.

Only the node is needed for that. Each cell that the script wrote is sent, and
the driver finds out which of them differ.
"""
import contextlib
import threading
import time
import weakref
from collections.abc import Iterable, Iterator

from . import _constants as c
from ._controller import Controller
from ._display import Display
from ._text import BLANK, GLYPHS, Cell, encode

_RESET = b"\033c"

# Many scripts loop without sleeping, and rely on a slow library to spare the
# processor. So one that gets this far ahead of that pace is made to wait.
_SECONDS_A_CELL = 0.0002
_LEAD_SECONDS = 0.2

# The usual characters that ROM A00 has, and that so need no glyph slot.
_IN_A00 = frozenset("°µßäñöü")

_painters: "weakref.WeakValueDictionary[str, Painter]"
_painters = weakref.WeakValueDictionary()


def _go_to(x: int, y: int) -> bytes:
    return b"\033[Lx%dy%d;" % (x, y)


def _slots_in(cells: Iterable[Cell]) -> set[int]:
    return {cell % GLYPHS for cell in cells
            if isinstance(cell, int) and cell < 2 * GLYPHS}


def draw(cells: dict[tuple[int, int], Cell], charset: str) -> bytes:
    """Return the bytes that put cells at their rows and columns."""
    runs: list[tuple[bytes, list[Cell]]] = []
    next_place = None
    for (y, x), cell in sorted(cells.items()):
        if (y, x) != next_place:
            runs.append((_go_to(x, y), []))
        runs[-1][1].append(cell)
        # A character must not join the next one, nor push it aside.
        next_place = (y, x + 1) if isinstance(cell, int) else None
    return b"".join(start + encode(run, charset) for start, run in runs)


def painter_for(node: str) -> "Painter":
    """Return a display's painter, which all objects of a script share."""
    painter = _painters.get(node)
    if painter is not None:
        painter.close()

    display = Display(node)
    if painter is None or not painter.adopt(display):
        painter = _painters[node] = Painter(display)
    return painter


class Painter:
    """A controller, and the display that follows it."""

    def __init__(self, display: Display) -> None:
        self.display = display
        self.light: bool | None = None
        self._chip = Controller(display.columns, display.rows, display.split)
        self._lock = threading.RLock()
        self._depth = 0
        self._due = 0.0
        self._opening = b""
        self._sent_modes: set[bytes] = set()
        self._view = (self._chip.shift, self._chip.two_lines)
        self._places = self._find_places()
        self._own_slots: set[int] = set()
        self._freed_slots: set[int] | None = None

    def adopt(self, display: Display) -> bool:
        """Go on with a display that was opened anew, if it is alike."""
        old = self.display
        if (old.columns, old.rows, old.split) != (
                display.columns, display.rows, display.split):
            return False
        self.display = display
        return True

    def start(self, light: bool, two_lines: bool, tall: bool = False) -> None:
        """Clear the screen and its modes, and see that the panel answers."""
        with self.change() as chip:
            chip.reset(two_lines, tall)
            self.light = light
            self._opening = _RESET
            self._sent_modes.clear()
        self.display.sync()

    def switch_light(self, on: bool) -> None:
        """Switch the light, even if only another program has changed it."""
        self.light = on
        self._sent_modes -= {b"+", b"-"}

    def close(self) -> None:
        """Close the node until the next change."""
        with self._lock:
            self.display.close()

    @contextlib.contextmanager
    def change(self) -> Iterator[Controller]:
        """Give the controller, and then send the outcome in one write."""
        with self._lock:
            depth = self._depth
            try:
                self._depth = depth + 1
                yield self._chip
            finally:
                self._depth = depth
                if not depth:
                    self._send()

    def _find_places(self) -> dict[int, tuple[int, int]]:
        """Return the row and the column of each address that is in view."""
        places = {}
        for y in range(self._chip.rows):
            for x in range(self._chip.columns):
                address = self._chip.shown_at(x, y)
                if address is not None:
                    places[address] = (y, x)
        return places

    def _take_cells(self) -> dict[tuple[int, int], Cell]:
        chip = self._chip
        cells: dict[tuple[int, int], Cell] = {}
        written, chip.written = chip.written, set()

        if self._view != (chip.shift, chip.two_lines):
            self._view = (chip.shift, chip.two_lines)
            cells = dict.fromkeys(self._places.values(), BLANK)
            self._places = self._find_places()
            written = set(self._places)

        for address in written & self._places.keys():
            cells[self._places[address]] = chip.ram[address]
        return cells

    def _may_need_slots(self, cells: list[Cell]) -> bool:
        in_rom = _IN_A00 if self.display.charset == "a00" else ()
        return any(isinstance(cell, str) and cell not in in_rom
                   for cell in cells)

    def _free_old_glyphs(self) -> set[int]:
        """Free the slots that earlier programs left, for the driver's font.

        The pictures are kept, in case this script goes on to show one.
        """
        freed = set()
        for slot in set(range(GLYPHS)) - self._own_slots:
            rows = self.display.load(f"glyph{slot}").split()
            if len(rows) != len(self._chip.glyphs[slot]):
                continue
            with contextlib.suppress(OSError):
                self.display.store(f"glyph{slot}", b"")
                self._chip.glyphs[slot][:] = (int(row, 16) for row in rows)
                freed.add(slot)
        return freed

    def _define(self, slots: set[int]) -> bytes:
        return b"".join(
            b"\033[LG%d%s;" % (slot, self._chip.glyphs[slot].hex().encode())
            for slot in sorted(slots))

    def take_glyphs(self, cells: list[Cell]) -> bytes:
        """Return the bytes that bring the slots up to date for these cells."""
        chip = self._chip
        slots, chip.written_glyphs = chip.written_glyphs, set()
        shown = _slots_in(cells)
        self._own_slots |= slots | shown

        if self._freed_slots is not None:
            slots |= shown & self._freed_slots
            self._freed_slots -= slots
        elif self._may_need_slots(cells):
            self._freed_slots = self._free_old_glyphs()

        return self._define(slots)

    def copy_glyphs(self, cells: Iterable[Cell]) -> bytes:
        """Return the bytes that give another screen these cells' glyphs."""
        with self._lock:
            return self._define(_slots_in(cells))

    def _take_modes(self) -> bytes:
        """Return the escapes for the switches that the script has changed."""
        chip = self._chip
        marks = chip.switches if chip.address in self._places else 0
        tall = chip.tall and not chip.two_lines
        modes = [
            b"D" if chip.switches & c.LCD_DISPLAYON else b"d",
            b"C" if marks & c.LCD_CURSORON else b"c",
            b"B" if marks & c.LCD_BLINKON else b"b",
            b"n" if tall or chip.rows == 1 else b"N",
            b"F" if tall else b"f",
        ]
        if self.light is not None:
            modes.append(b"+" if self.light else b"-")

        sent, self._sent_modes = self._sent_modes, set(modes)
        return b"".join(b"\033[L" + mode for mode in modes if mode not in sent)

    def _send(self) -> None:
        chip = self._chip
        data = self._opening + (b"\f" if chip.cleared else b"")
        self._opening = b""
        chip.cleared = False

        cells = self._take_cells()
        data += self.take_glyphs(list(cells.values()))
        data += draw(cells, self.display.charset) + self._take_modes()
        if chip.address in self._places:
            y, x = self._places[chip.address]
            data += _go_to(x, y)

        self.display.write(data)
        self._keep_pace(len(cells))

    def _keep_pace(self, cells: int) -> None:
        now = time.monotonic()
        self._due = max(self._due, now) + max(cells, 1) * _SECONDS_A_CELL
        if self._due > now + _LEAD_SECONDS:
            time.sleep(self._due - now - _LEAD_SECONDS)
