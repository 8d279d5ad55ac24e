#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""A script for RPLCD, in which only the import has changed."""
from textlcd import CharLCD

DROP = (0x04, 0x04, 0x0A, 0x0A, 0x11, 0x11, 0x0E, 0x00)

lcd = CharLCD("PCF8574", 0x27, cols=16, rows=2)
lcd.create_char(0, DROP)
lcd.write_string("Łódź 23°C\r\n\x00 64%")
