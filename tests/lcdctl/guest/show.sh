# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # run sets the variables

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
	check "show: glyphs" with p8x1 show_glyphs
}
