# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

# contained ARGUMENT...: lcdctl, with /sys read-only.
contained() {
	unshare -m sh -c 'mount -o remount,bind,ro /sys && exec lcdctl "$@"' sh "$@"
}

container_print() {
	attributes overflow=scroll
	printf 'top\nbottom' >/dev/lcd
	attributes shift=3
	silent contained print -r 0 -c 12 --align right 42
	says 0 'cut at 16 columns; it cannot scroll' \
		contained print -r 1 A title that is too long
	shows 'top           42' 'A title that is'
	same "$(cat "$lcd/position")" '6 1'
	attributes direction=rtl
	says 1 'read-only, so replacing the whole screen needs direction' contained print x
	shows 'top           42' 'A title that is'
	silent contained print -r 1 in any mode
	shows 'top           42' 'in any mode'
}

container_light() {
	attributes direction=rtl
	silent contained light off
	same "$(glow)" 000000
	silent contained light on
	says 1 'Read-only file system' contained light 50
	same "$(glow)" ffffff
	silent contained light on --for 1
	glows_after 1200 000000
}

container_glyph() {
	printf '\3' | lcdctl print
	silent contained glyph 3 /data/heart.txt
	says 1 '/sys is read-only' contained glyph -x 3
	same "$(first_cell)" "$(cat /data/heart.txt)"
	printf '#....\n.#...\n..#..\n' | cat /data/heart.txt - >/tmp/tall
	attributes font=5x10
	silent contained glyph 3 /tmp/tall
	same "$(first_cell)" "$(cat /tmp/tall)"
}

container_tests() {
	check "read-only /sys: print" with p16x2 container_print
	check "read-only /sys: light" with dimmed container_light
	check "read-only /sys: glyph" with p8x1 container_glyph
}
