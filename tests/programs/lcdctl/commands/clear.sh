# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

clear_parts() {
	printf 'abcdef\nghijkl\nmnopqr\nstuvwx' | lcdctl print
	lcdctl clear -r 1
	lcdctl clear -r 2 -c 4
	lcdctl clear -c 1 -w 2
	shows 'a  def' '' 'm  p' 's  vwx'
	refuses 2 'row must be from 0 to 3' clear -r 4
	refuses 2 'usage: lcdctl clear' clear all
}

clear_all() {
	lcdctl print -r 1 'A title that is too long for its row'
	lcdctl print -r 0 top
	lcdctl clear
	sleep 2
	shows ''
	same "$(cat "$lcd/position")" '0 0'
}

# What a script may leave behind. With its glyphs there is no slot for a letter.
litter() {
	attributes charset=a00 direction=rtl autoshift=1 shift=3
	for slot in 0 1 2 3 4 5 6 7; do
		attributes glyph$slot=1f1f1f1f1f1f1f1f
	done
	printf 'left\033[LB\033[LC\033[Ln\033[LF\033[Ld' >/dev/lcd
}

write_weather() {
	printf '☀ Łódź\nok' >/dev/lcd
	sync /dev/lcd
}

clear_everything() {
	local fresh
	attributes charset=a00
	write_weather
	fresh=$(dots)
	litter
	attributes overflow=wrap backlight=0
	silent lcdctl clear --all
	shows ''
	write_weather
	same "$(dots)" "$fresh"
	same "$(cd "$lcd" && cat blink cursor overflow charset backlight | xargs)" \
		'0 0 wrap a00 0'
	refuses 2 'for the whole screen' clear --all -r 1
}

clear_everything_contained() {
	attributes direction=rtl
	silent contained clear --all
	printf ab >/dev/lcd
	synced shows ab
	litter
	says 1 'glyph0: /sys is read-only' contained clear --all
	printf cd >/dev/lcd
	synced shows cd
}

clear_tests() {
	check "clear: --all undoes modes and glyphs" with p16x2 clear_everything
	check "clear: --all with a read-only /sys" with p16x2 clear_everything_contained
	check "clear: rows and columns" with p20x4 clear_parts
	check "clear: the screen, and its marquees" with p16x2 clear_all
}
