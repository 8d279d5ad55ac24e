# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

# Show a pattern, and leave what lcdctl promises and what a person sees.
look_at() {
	lcdctl test "$1" >/tmp/advice
	sed -n 's/^  |\(.*\)|$/\1/p' /tmp/advice >/tmp/promised
	cat "$sim/$panel/text" >/tmp/seen
	[ -s /tmp/promised ]
}

patterns_match() {
	attributes direction=rtl overflow=scroll shift=2 display=0
	for pattern in size wires; do
		look_at $pattern
		same "$(cat /tmp/seen)" "$(cat /tmp/promised)"
	done
}

# size_looks ROW...: what a person sees differs from the promise, in this way.
size_looks() {
	look_at size
	shows "$@"
	[ "$(cat /tmp/seen)" != "$(cat /tmp/promised)" ]
}

# Instructions are garbled too, so breaches are to be expected.
swap_shows() {
	look_at wires
	echo clear >"$sim/$panel/control"
	! cmp /tmp/seen /tmp/promised
}

every_swap_shows() {
	local swaps=0
	for node in "/sys/firmware/devicetree/base/swap$1"_*; do
		with "${node##*/}" swap_shows || return
		swaps=$((swaps + 1))
	done
	same $swaps $(($1 * ($1 - 1) / 2))
}

# The codes are the same in any charset, and are what lcdctl says they are.
rom_pattern() {
	for charset in $charsets; do
		attributes charset="$charset"
		lcdctl test rom >/tmp/advice
		shows '\0340 \0337'
	done
	for rom in a00 a02 cyrillic st7066u-0b st7032; do
		attributes charset=$rom
		sed -n "s/^  \(.*\)   the .*rom=$rom.*/\1/p" /tmp/advice | lcdctl print
		shows '\0340 \0337'
	done
}

all_patterns() {
	lcdctl test </dev/null >/tmp/advice
	same "$(grep -o '^[a-z]*:' /tmp/advice | xargs)" 'size: wires: rom:'
	shows '\0340 \0337'
	refuses 2 'no pattern "colour"' test colour
}

patterns_tests() {
	for size in p8x1 p20x4 p40x4 split backpack; do
		check "test: as promised on $size" with $size patterns_match
	done
	check "test: a 20x4 taken for a 16x2" with too_small size_looks \
		A23456789012345a B23456789012345b
	check "test: a 16x2 taken for a 20x2" with too_wide size_looks \
		A234567890123456 B234567890123456
	check "test: a 20x2 taken for a 20x4" with too_high size_looks \
		A234567890123456789a B234567890123456789b
	check "test: a 20x4 taken for a 16x4" with too_narrow size_looks \
		A23456789012345aC234 B23456789012345bD234 \
		56789012345c 56789012345d
	check "test: split_row forgotten" with unsplit size_looks A2345678
	check "test: every swap of 4 data lines" every_swap_shows 4
	check "test: every swap of 8 data lines" every_swap_shows 8
	check "test: the ROM" with p16x2 rom_pattern
	check "test: all patterns in turn" with p16x2 all_patterns
}
