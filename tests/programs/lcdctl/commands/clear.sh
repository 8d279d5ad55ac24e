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

clear_tests() {
	check "clear: rows and columns" with p20x4 clear_parts
	check "clear: the screen, and its marquees" with p16x2 clear_all
}
