# SPDX-License-Identifier: GPL-2.0
"""The Python package against RPLCD, by the method of bench.c.

A frame is one write_string() in which all 80 cells change.
"""
import glob
import os
import statistics
import sys
import time
from typing import Any

import textlcd
from simulator import Panel

RPLCD = "/rplcd"
FRAMES = 7
TARGET = 5
FORMAT = "%-38s %10s %10s %7s %7s %-6s"


def until_shown(panel: Panel, lcd: Any) -> float:
    """In milliseconds. The program sleeps until the glass is surely done."""
    times = []
    for frame in range(FRAMES):
        text = ("Temp23.5" * 11)[frame:frame + 80]
        start = time.monotonic_ns()
        lcd.write_string(text)
        time.sleep(0.1)
        times.append(int(panel.counter("changed-at")) - start)
        if panel.codes().replace(b"\n", b"") != text.encode():
            sys.exit(f"frame {frame} is wrong on the panel {panel.name}")
    return statistics.median(times) / 1e6


def ours() -> float:
    with Panel("bound") as panel:
        return until_shown(panel, textlcd.CharLCD("PCF8574", 0x27))


def theirs() -> float:
    sys.path.append(RPLCD)
    from RPLCD.i2c import CharLCD

    with Panel("bare") as panel:
        bus = int(glob.glob("/dev/i2c-*")[0].split("-")[1])
        shown = until_shown(panel, CharLCD("PCF8574", 0x27, port=bus))
        # Its start-up breaches the timing, which is not ours to judge.
        panel.control("clear")
        return shown


def main() -> None:
    shown = ours()
    beside = ("-", "-", "-", "")
    if os.path.exists(RPLCD):
        other = theirs()
        beside = (f"{other:.2f} ms", f"{other / shown:.2f}x", f"{TARGET}x",
                  "met" if other >= TARGET * shown else "MISSED")

    print()
    print(FORMAT % ("All cells from Python, until shown", "ours", "RPLCD",
                    "ratio", "target", ""))
    print(FORMAT % ("20x4 on a backpack at 100 kHz", f"{shown:.2f} ms",
                    *beside))


if __name__ == "__main__":
    main()
