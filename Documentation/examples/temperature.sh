#!/bin/sh
# SPDX-License-Identifier: GPL-2.0
# Show the processor's temperature, and the arguments in the row below.
set -eu
lcd=/sys/class/misc/lcd
sensor=${SENSOR:-/sys/class/thermal/thermal_zone0/temp}

read -r millidegrees <"$sensor"

# A thermometer, as glyph 1.
echo 0x04 0x06 0x04 0x06 0x04 0x0e 0x0e 0x00 >$lcd/glyph1
printf '\f\1 CPU %d°C' $((millidegrees / 1000)) >/dev/lcd

# A row takes any text safely, and scrolls it if it is too long.
printf '%s\n' "$*" >$lcd/row1
