# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

glyph_is() {
	same "$(first_cell | head -n 8 | xargs)" "$*"
}

example_shell() {
	attributes charset=a00
	echo 48312 >/tmp/sensor
	SENSOR=/tmp/sensor sh /data/temperature.sh up 3 days, load 0.08
	sync /dev/lcd
	shows '\01 CPU 48\0337C' 'up 3 days, load'
	glyph_is ..#.. ..##. ..#.. ..##. ..#.. .###. .###. .....
}

# The guest's clock counts instructions, so these moments are exact.
example_c() {
	countdown 2 &
	usleep 500000
	shows '\01 2 s'
	glyph_is '#####' '#...#' .#.#. ..#.. .#.#. '#####' '#####' .....
	sleep 1
	shows '\01 1 s'
	wait $!
	shows 'Time is up'
}

example_python() {
	cat /data/clock >/dev/lcd
	sync /dev/lcd
	same "$(rows | tr 0-9 0 | xargs)" '0000-00-00 00:00:00'
}

examples_tests() {
	check "examples: shell" with p16x2 example_shell
	check "examples: C" with p16x2 example_c
	check "examples: C, with no panel" with elsewhere \
		says 1 'Input/output error' countdown 0
	check "examples: Python's output" with p16x2 example_python
}
