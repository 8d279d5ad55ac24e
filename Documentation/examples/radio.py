#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""A title that scrolls, the time played below it, and a notice over both."""
import time

from textlcd import CharLCD

with CharLCD() as lcd:
    lcd.scroll("Slow Train through the Northern Valleys", row=0)
    for seconds in range(8):
        lcd.scroll(f"0:{seconds:02}", row=1)
        if seconds == 4:
            lcd.notice("Volume 60%", seconds=1)
        else:
            time.sleep(1)
