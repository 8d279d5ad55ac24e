# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # run sets the variables

# The glass, with a run of lines that are alike as one line and its count.
outline() {
	dots | uniq -c | sed 's/^ *//; s/\.*$//; s/ $//'
}

big_two_rows() {
	for charset in $charsets; do
		attributes charset="$charset"
		lcdctl big 2:4.
		same "$(outline)" "\
2 ###############.....#####.....#####
3 ..........#####.###.#####.....#####
1 ..........#####.....#####.....#####
2 ###############.....###############
2 #####.........................#####
3 #####...........###...........#####
1 #####.........................#####.###
2 ###############...............#####.###"
	done
}

big_four_rows() {
	lcdctl big -5
	same "$(outline)" "\
4 ....................###############
8 ....................#####
4 ###############.....###############
12 ..............................#####
4 ....................###############"
}

big_beside_others() {
	local digits
	attributes charset=a00
	lcdctl print Time
	lcdctl big -n 2 -r 1 23:59
	digits=$(dots | head -n 24)
	lcdctl bar 33
	bar_is 33
	same "$(dots | head -n 24)" "$digits"
	same "$(codes | head -n 1)" Time
	same "$(slots_defined)" 4567
	lcdctl print gone
	same "$(slots_defined)" ''
}

# A clock that clears the screen itself leaves slots behind, which are reused.
big_after_clear() {
	for round in 1 2; do
		lcdctl big 12:34
		printf '\f' >/dev/lcd
		lcdctl big -n 2 5.6
		printf '\f' >/dev/lcd
		lcdctl bar $((10 + round))
		bar_is $((10 + round))
	done
}

big_refusals() {
	lcdctl big 1234
	refuses 1 'needs 19 columns, and the display has 16' big 12345
	refuses 1 'need 4 rows' big -n 4 1
	refuses 1 'need 2 rows' big -r 1 1
	refuses 2 'must be 2 or 4' big -n 3 1
	refuses 2 'more than digits' big 1a
}

big_tests() {
	check "big: two rows, dot for dot" with p16x2 big_two_rows
	check "big: four rows, dot for dot" with p20x4 big_four_rows
	check "big: across both halves of a 40x4" with p40x4 big_four_rows
	check "big: every mode" with p16x2 in_every_mode big 1890
	check "big: between text and a bar" with p20x4 big_beside_others
	check "big: slots that were left behind" with p20x4 big_after_clear
	check "big: bad input changes nothing" with p16x2 big_refusals
}
