# SPDX-License-Identifier: GPL-2.0
"""usage: modes.py MODE. Write to /dev/lcd, and print what can be read back."""
import sys

mode = sys.argv[1]
binary = "b" in mode

with open("/dev/lcd", mode) as lcd:
    for text in "\fwrong", "\f23°C\n" + mode:
        lcd.write(text.encode() if binary else text)
        lcd.flush()
        if "+" in mode:
            lcd.seek(0)
            screen = lcd.read()

if "+" in mode:
    print(screen.decode() if binary else screen, end="")
