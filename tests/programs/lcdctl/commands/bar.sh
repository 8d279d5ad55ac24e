# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

# bar_is LIT [HEIGHT]: in every line of the last row, just so many dots are on.
bar_is() {
	dots | tail -n "${2:-8}" >/tmp/bar
	same "$(grep -cxE "#{$1}\.*" /tmp/bar)" "${2:-8}" || ! cat /tmp/bar
}

bar_every_length() {
	attributes charset="$1"
	for lit in $(seq 0 40); do
		lcdctl bar "$lit/40"
		bar_is "$lit"
	done
}

bar_any_size() {
	for percent in 100 99 1 58 0; do
		lcdctl bar $percent%
		bar_is $((percent * $(cat "$lcd/columns") * 5 / 100))
	done
}

bar_tall() {
	attributes font=5x10 charset=a00
	for lit in 13 14 40; do
		lcdctl bar $lit/40
		bar_is $lit 11
	done
}

bar_beside_text() {
	attributes charset=a00
	printf '\fone\ntwo\nthree\nfour\033[Lx3y0;' >/dev/lcd
	lcdctl bar -r 2 12
	printf ! >/dev/lcd
	sync /dev/lcd
	same "$(sed 's/ *$//' /dev/lcd | xargs)" 'one! two ██▍ four'
	dots | head -n 24 >/tmp/three
	same "$(tail -n 8 /tmp/three | grep -cxE '#{12}\.*')" 8
}

bar_beside_label() {
	lcdctl print -r 1 'Vol xxxxxxxx 42%'
	lcdctl bar -c 4 -w 8 42,5
	same "$(rows | sed -n '2s/ .* / /p')" 'Vol 42%'
	same "$(dots | tail -n 8 | cut -c 21-60 | grep -cxE '#{17}\.{23}')" 8
	lcdctl bar --column 14 100
	same "$(dots | tail -n 8 | grep -cE '\?#{10}$')" 8
}

# No slot becomes the user's, so there is none to leak.
bar_slots() {
	for percent in 11 12 13 14; do
		lcdctl bar -r $((percent - 11)) $percent
		same "$(slots_defined)" ''
	done
	bar_is 14
}

# Slot 0 looks like a segment of a bar, and 6 is on the screen but not defined.
bar_spares_glyphs() {
	local mine
	attributes glyph0=1f1f1f1f1f1f1f1f
	lcdctl glyph 7 /data/heart.txt
	mine=$(cat "$lcd/glyph0" "$lcd/glyph7")
	printf '\f\6' >/dev/lcd
	silent lcdctl bar 12
	bar_is 12
	same "$(slots_defined)" 07
	same "$(cat "$lcd/glyph0" "$lcd/glyph7")" "$mine"

	for slot in 1 2 3 4 5; do
		lcdctl glyph $slot /data/heart.txt
	done
	says 0 'too few glyph slots' lcdctl bar 12
}

# The driver's font moves to other slots.
bar_beside_font() {
	local word
	attributes charset=a02
	lcdctl print '€łąę'
	word=$(dots | head -n 8)
	lcdctl bar 12
	bar_is 12
	same "$(dots | head -n 8)" "$word"
}

bars_at_once() {
	attributes direction=rtl
	for row in 0 1 2 3; do
		lcdctl bar -r $row $((11 + row)) &
	done
	wait
	same "$(dots | tr -d . | uniq | awk '{ print length }' | xargs)" \
		'11 12 13 14'
	same "$(cat "$lcd/direction")" rtl
}

bar_refusals() {
	lcdctl bar 50
	for value in 101 -1 8/7 1/0 half ''; do
		refuses 2 'not a percentage' bar "$value"
	done
	refuses 2 'row must be from 0 to 1' bar -r 2 10
	refuses 2 'column must be from 0 to 15' bar -c 16 10
	refuses 2 'width must be from 1 to 6' bar -c 10 -w 7 10
	refuses 2 'width must be from 1 to 16' bar -w 0 10
	refuses 2 'usage: lcdctl bar' bar
}

bar_tests() {
	for charset in $charsets; do
		check "bar: every length, $charset" with p8x1 bar_every_length "$charset"
	done
	for size in p16x2 p20x4 p40x4 split backpack; do
		check "bar: on $size" with $size bar_any_size
	done
	check "bar: the 5x10 font" with p8x1 bar_tall
	check "bar: every mode" with p20x4 in_every_mode bar 98
	check "bar: other rows and the cursor stay" with p20x4 bar_beside_text
	check "bar: leaves the slots to the driver" with p20x4 bar_slots
	check "bar: a label beside it stays" with p16x2 bar_beside_label
	check "bar: leaves the user's glyphs alone" with p20x4 bar_spares_glyphs
	check "bar: beside drawn letters" with p20x4 bar_beside_font
	check "bar: four at once" with p20x4 bars_at_once
	check "bar: bad input changes nothing" with p16x2 bar_refusals
}
