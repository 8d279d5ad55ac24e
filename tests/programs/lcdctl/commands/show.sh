# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

show_text() {
	attributes charset=a00
	printf '\fZürich\n23\337C \377 \033[1m\020' >/dev/lcd
	same "$(lcdctl show)" "\
┌────────────────┐
│Zürich          │
│23°C █ ▒        │
└────────────────┘"
	attributes charset=raw
	printf '\f\302\233x' >/dev/lcd
	says 0 '^│▒▒x  *│$' lcdctl show
}

# Two slots are left for three letters, and the font lacks two more characters.
show_stand_ins() {
	attributes charset=a00
	for slot in 0 1 2 3 4 5; do
		lcdctl glyph $slot /data/heart.txt
	done
	lcdctl print 'ąąęęł ệ 한 x…'
	says 0 '^│ąąęęl e ? x\.\.\.  │$' lcdctl show
}

show_segments() {
	lcdctl big 3:.
	same "$(lcdctl show | sed -n 2,3p)" "\
│⣉⣉█•            │
│▂▂█•▖           │"
}

show_glyphs() {
	lcdctl glyph 0 /data/heart.txt
	attributes glyph5=1010101010101010
	printf '\fI \0 \5' >/dev/lcd
	same "$(lcdctl show)" "\
┌────────┐
│I ⢿ ⡇   │
└────────┘

0 ⢿     5 ⡇
$(sed 's/$/   #..../' /data/heart.txt)"
}

show_tests() {
	check "show: text and ROM codes" with p16x2 show_text
	check "show: stand-ins, as on the glass" with p16x2 show_stand_ins
	check "show: large digits" with p16x2 show_segments
	check "show: glyphs" with p8x1 show_glyphs
}
