# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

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
	same "$(rows | head -n 1)" Time
	same "$(slots_defined)" ''
}

big_signs() {
	attributes charset=a00
	lcdctl big +1,°F
	same "$(outline)" "\
2 .....#####....................#####.....?????###############
4 .....#####....................#####.....?????#####
2 ###############...............#####.....?????###############
8 .....#####....................#####?????.....#####"
}

# A bar and the seconds fit the slots together, whatever the ROM lacks.
big_seconds() {
	for charset in $charsets; do
		attributes charset="$charset"
		lcdctl bar 33
		silent lcdctl big -n 2 12:34:56
		bar_is 33
		same "$(dots | head -n 16 | cut -c 66-100 | uniq -c | sed 's/^ *//')" "\
2 .....##########.....##########.....
3 .###.#####..........#####..........
1 .....#####..........#####..........
2 .....##########.....##########.....
2 ...............##...#####.....##...
3 .###...........##...#####.....##...
1 ...............##...#####.....##...
2 .....############...############..."
	done
}

big_beside_label() {
	printf 'In xxxxxxxxxxx C\nT  xxxxxxxxxxx H' | lcdctl print
	lcdctl big -c 3 -w 11 7
	same "$(sed 's/ *$//' /dev/lcd | tail -n 1)" 'T    █         H'
	same "$(dots | head -n 1 | cut -c 16-75)" \
		"###############$(printf '%45s' '' | tr ' ' .)"
	same "$(rows | sed -n '1s/ .* / /p')" 'In C'
}

big_leaves_no_slots() {
	local word
	attributes charset=a00
	lcdctl print 'Привет, Łódź'
	word=$(dots)
	lcdctl big 12:34
	printf '\f' >/dev/lcd
	lcdctl print 'Привет, Łódź'
	same "$(sed 's/ *$//' "$lcd/glass")" 'Привет, Łódź'
	same "$(dots)" "$word"
}

# A clock that clears the screen itself does not run out of slots.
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

big_aligned() {
	for place in left=2 center=6 right=11; do
		lcdctl print ''
		lcdctl big -c "${place#*=}" 8
		wanted=$(dots)
		lcdctl big -c 2 -w 12 888
		lcdctl big -c 2 -w 12 --align "${place%=*}" 8
		same "$(dots)" "$wanted"
	done
}

big_refusals() {
	lcdctl big 1234
	refuses 1 'needs 18 columns, and the display has 16' big 123456
	refuses 1 'needs 6 columns, and the field has 5' big -c 11 12
	refuses 1 'need 4 rows' big -n 4 1
	refuses 1 'need 2 rows' big -r 1 1
	refuses 2 'must be 2 or 4' big -n 3 1
	refuses 2 'more than digits' big 1a
}

big_tests() {
	check "big: two rows, dot for dot" with p16x2 big_two_rows
	check "big: four rows, dot for dot" with p20x4 big_four_rows
	check "big: across both halves of a 40x4" with p40x4 big_four_rows
	check "big: aligned in its columns" with p16x2 big_aligned
	check "big: every mode" with p16x2 in_every_mode big 1890
	check "big: between text and a bar" with p20x4 big_beside_others
	check "big: signs, dot for dot" with p16x2 big_signs
	check "big: seconds on 20 columns, above a bar" with p20x4 big_seconds
	check "big: labels beside it stay" with p16x2 big_beside_label
	check "big: letters get the slots back" with p16x2 big_leaves_no_slots
	check "big: after the screen was cleared" with p20x4 big_after_clear
	check "big: bad input changes nothing" with p16x2 big_refusals
}
