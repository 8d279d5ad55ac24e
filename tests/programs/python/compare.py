# SPDX-License-Identifier: GPL-2.0
"""Run scripts with their own library, and again with one line changed.

The glass must be the same after each call that a script makes to the library.
One that has an endless loop is stopped after CALLS of them. It sees a clock
that moves a second with each, and any I2C address leads to the backpack.
"""
import builtins
import datetime
import glob
import itertools
import os
import pickle
import random
import re
import sys
import time
import types
from collections.abc import Iterator
from typing import Any, NoReturn

import smbus

import programs
import textlcd
from simulator import Panel

LIBRARIES = "/libraries"
CALLS = 40
LISTED = 5
SIZES = ((16, 2), (20, 4), (16, 4))

IMPORTS = (
    (r"from RPLCD import i2c\b", "import textlcd as i2c"),
    (r"from RPLCD(\.i2c)? import", "from textlcd import"),
    (r"import ((?i:I2C_LCD_driver)|RPi_I2C_driver|lcddriver|drivers)\b",
     r"import textlcd as \1"),
)

# A panel's glyphs are random at first.
PRELUDE = """import I2C_LCD_driver
I2C_LCD_driver.lcd().lcd_load_custom_chars([[0] * 8] * 8)
"""

RPLCD_SUITE = """from RPLCD.i2c import CharLCD
lcd = CharLCD("PCF8574", 0x27, cols={0}, rows={1}, charmap="A00")
{2}
run(lcd)
"""


def lead_to_backpack() -> None:
    real = smbus.SMBus

    class Bus:
        def __init__(self, port: int = 1) -> None:
            self.bus = real(int(glob.glob("/dev/i2c-*")[0].split("-")[1]))

        def write_byte(self, address: int, byte: int) -> None:
            self.bus.write_byte(0x27, byte)

    smbus.SMBus = Bus
    for name in "RPi", "RPi.GPIO":
        sys.modules[name] = types.ModuleType(name)
        vars(sys.modules[name])["RPI_REVISION"] = 3


class Run:
    """One script, in a process of its own."""

    def __init__(self, panel: Panel, pipe: int) -> None:
        self.panel = panel
        self.pipe = pipe
        self.calls = 0
        self.endless = False
        self.seen: list[str] = []

    def end(self, how: str) -> NoReturn:
        sys.settrace(None)
        with open(self.pipe, "wb") as file:
            pickle.dump([*self.seen, self.panel.picture(), how], file)
        os._exit(0)

    def on_call(self, frame: types.FrameType, event: str, arg: Any) -> Any:
        if not frame.f_back or frame.f_back.f_code.co_filename != "script":
            return None
        path = frame.f_code.co_filename
        if not path.startswith((LIBRARIES, textlcd.__path__[0])):
            return None
        frame.f_trace_lines = False
        return self.on_return

    def on_return(self, frame: types.FrameType, event: str, arg: Any) -> None:
        # A call that gives something back only asks.
        if event != "return" or arg is not None:
            return
        assert frame.f_back
        self.seen.append(f"line {frame.f_back.f_lineno}\n" +
                         self.panel.picture())
        self.calls += 1
        if self.endless and self.calls == CALLS:
            self.end("stopped")

    def fix_clock(self) -> None:
        def now() -> float:
            return 1.7e9 + self.calls

        class Clock(datetime.datetime):
            @classmethod
            def now(cls, zone: Any = None) -> Any:
                return cls.fromtimestamp(now(), zone)

        strftime = time.strftime
        vars(datetime)["datetime"] = Clock
        vars(time).update(time=now, strftime=lambda form, when=None: strftime(
            form, when or time.localtime(now())))

    def start(self, source: str, folder: str) -> NoReturn:
        self.endless = "while" in source
        sys.path.insert(0, folder)
        sys.stdout = open(os.devnull, "w")
        vars(builtins).update(input=lambda prompt="": "", unichr=chr)
        random.seed(0)
        self.fix_clock()
        names = {"__name__": "__main__",
                 "note": lambda value: self.seen.append(repr(value))}
        try:
            code = compile(source, "script", "exec")
            sys.settrace(self.on_call)
            exec(code, names)
        except SystemExit:
            pass
        except Exception as error:
            self.end(f"failed: {error!r}")
        self.end("ended")


def run(panel: Panel, source: str, folder: str) -> list[str]:
    reader, writer = os.pipe()
    if not os.fork():
        try:
            Run(panel, writer).start(source, folder)
        finally:
            os._exit(1)
    os.close(writer)
    with open(reader, "rb") as file:
        seen: list[str] = pickle.load(file)
    os.wait()
    return seen


def moved_over(source: str) -> str:
    for old, new in IMPORTS:
        source, count = re.subn(f"(?m)^{old}", new, source, count=1)
        if count:
            return source
    raise ValueError("the script imports none of the libraries")


def compare(size: tuple[int, int], source: str,
            folder: str) -> tuple[int, list[str]]:
    """Return how many pictures were compared, and what differed."""
    with Panel("bare%dx%d" % size) as panel:
        time.sleep(0.1)
        run(panel, PRELUDE, LIBRARIES)
        theirs = run(panel, source, folder)
        # The libraries' breaches of the timing are not ours to judge.
        panel.control("clear")
    with Panel("p%dx%d" % size) as panel:
        run(panel, moved_over(PRELUDE), LIBRARIES)
        ours = run(panel, moved_over(source), folder)

    pictures = sum(each.startswith("line ") for each in theirs)
    if theirs[-1].startswith("failed"):
        return pictures, [f"with its own library, it {theirs[-1]}"]
    if not pictures:
        return pictures, ["it never called its library"]
    if ours[-1] != theirs[-1]:
        return pictures, [f"with its own library, it {theirs[-1]}; "
                          f"with ours, it {ours[-1]}"]
    pairs = itertools.zip_longest(theirs, ours, fillvalue="")
    return pictures, [f"theirs: {wanted.rstrip()}\nours: {got.rstrip()}"
                      for wanted, got in pairs if wanted != got]


def source_of(path: str) -> str:
    with open(path, encoding="utf-8-sig") as file:
        return file.read()


def cases(seeds: range) -> Iterator[tuple[str, tuple[int, int], str, str]]:
    for size in SIZES[:2]:
        suite = f"{LIBRARIES}/RPLCD_Tests/testsuite_%dx%d.py" % size
        yield ("RPLCD's own script", size,
               RPLCD_SUITE.format(*size, source_of(suite)), LIBRARIES)
    for path in sorted(glob.glob(f"{LIBRARIES}/scripts/*/*.py")):
        source = source_of(path)
        if any(re.search(f"(?m)^{old}", source) for old, _ in IMPORTS):
            folder = os.path.dirname(path)
            yield (os.path.relpath(path, f"{LIBRARIES}/scripts"),
                   (20, 4) if folder.endswith("20x4") else (16, 2),
                   source, folder)
    for seed in seeds:
        size = SIZES[seed % len(SIZES)]
        yield f"seed {seed}", size, programs.script(seed, *size), LIBRARIES


def main(seeds: int, pattern: str = "") -> None:
    sys.path.append(LIBRARIES)
    lead_to_backpack()
    print("KTAP version 1")
    count = 0
    for name, size, source, folder in cases(range(seeds)):
        if not re.search(pattern, name):
            continue
        count += 1
        pictures, found = compare(size, source, folder)
        print(f"{'not ok' if found else 'ok'} - {name}, on a %dx%d" % size)
        print(f"# calls: {pictures}, differences: {len(found)}")
        for line in "\n".join(found[:LISTED]).splitlines():
            print(f"# {line}")
        sys.stdout.flush()
    print(f"1..{count}")


if __name__ == "__main__":
    main(int(sys.argv[1]), *sys.argv[2:])
