#!/usr/bin/env python3
# SPDX-License-Identifier: GPL-2.0
"""Show the date and the time, on /dev/lcd or on the display that is named."""
import sys
import time

device = sys.argv[1] if len(sys.argv) > 1 else "/dev/lcd"

with open(device, "wb", buffering=0) as lcd:
    while True:
        # Write the whole screen at once; the driver sends what changed.
        lcd.write(time.strftime("\f%Y-%m-%d\n%H:%M:%S\n").encode())
        time.sleep(1 - time.time() % 1)
