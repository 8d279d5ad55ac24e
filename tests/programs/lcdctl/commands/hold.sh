# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables
# The guest's clock counts instructions, so the moments here are exact.

long_notice='Disk 2 of md0 has failed, and the spare is rebuilding: 3 hours to go'

# A dark screen with a glyph, a font's letter, and modes that a notice must not have
busy_screen() {
	attributes charset=a00
	lcdctl glyph 1 /data/heart.txt
	printf '\f\1 Łódź\nbehind' >/dev/lcd
	attributes direction=rtl autoshift=1 overflow=scroll shift=1 backlight=0
	behind=$(everything && glow)
}

is_back() {
	same "$(everything && glow)" "$behind"
}

# shows_after MS ROW...
shows_after() {
	usleep "${1}000"
	shift
	shows "$@"
}

# holds_as_drawn LCDCTL ARGUMENT...: the notice has the dots of the plain command.
holds_as_drawn() {
	local command="$1" plain
	shift
	printf '\033c' >/dev/lcd
	attributes charset=a00 glyph1=
	lcdctl "$@"
	plain=$(dots)
	busy_screen

	silent "$command" "$@" --hold 1.5 &
	glows_after 1300 ffffff
	same "$(dots)" "$plain"
	glows_after 500 000000
	wait $!
	is_back
}

hold_each_command() {
	holds_as_drawn "$1" print --align center Żółć
	holds_as_drawn "$1" print -r 1 -c 3 -w 9 --align right 42
	holds_as_drawn "$1" bar 42
	holds_as_drawn "$1" big 12:34
}

# When it returns, a slow bus has finished too.
hold_returns_last() {
	lcdctl print "$(printf 'aaaaaaaaaaaaaaaa\nbbbbbbbbbbbbbbbb')"
	lcdctl print --hold 0,1 notice
	shows aaaaaaaaaaaaaaaa bbbbbbbbbbbbbbbb
}

hold_does_not_flicker() {
	lcdctl print Volume 41
	changes 2 print --hold 1 Volume 42
}

hold_pages() {
	busy_screen
	silent "$1" print --hold 1 "$long_notice" &
	shows_after 1800 'Disk 2 of md0' 'has failed, and'
	shows_after 400 'the spare is' 'rebuilding: 3'
	shows_after 1600 'the spare is' 'rebuilding: 3'
	shows_after 2000 'hours to go'
	glows_after 600 000000
	wait $!
	is_back
}

hold_pages_go_round() {
	printf '%s\n' 1 2 3 4 '' '' '' '' 5 '' '' '' '' | lcdctl print --hold 9 &
	shows_after 3800 1 2 3 4
	shows_after 400 5
	shows_after 4000 1 2 3 4
	usleep 1000000
	rows | grep textlcd
	wait $!
}

hold_pages_in_a_field() {
	lcdctl print --hold 1 -r 1 -c 8 --align right Backup has failed &
	shows_after 1000 '' '          Backup'
	shows_after 2000 '' '             has'
	shows_after 2000 '' '          failed'
	wait $!
	says 0 'line 1 is cut at 2 columns; one of its' lcdctl print --hold 1 -w 2 …
}

# Slots that the notice does not use are free for its letters.
hold_glyphs() {
	local letters
	attributes charset=a00
	lcdctl print '  Łź'
	letters=$(dots | cut -c 11-20)
	for slot in 0 1 2 3 4 5 6 7; do
		lcdctl glyph $slot /data/heart.txt
	done
	printf '\0\7Łź' | "$1" print --hold 1 &
	usleep 500000
	same "$(first_cell | head -n 8)" "$(cat /data/heart.txt)"
	same "$(dots | cut -c 6-10 | head -n 8)" "$(cat /data/heart.txt)"
	same "$(dots | cut -c 11-20)" "$letters"
	wait $!
	silent lcdctl big --hold 0.1 12:34
}

hold_killed() {
	busy_screen
	for signal in KILL TERM; do
		lcdctl print --hold 999999 notice &
		shows_after 300 notice
		kill -$signal $!
		wait $! || :
		is_back
	done
}

# Commands behind a notice neither wait for it, nor take its text for their own.
hold_holds_up_nobody() {
	attributes charset=a00
	lcdctl print --hold 2 '#### notice' &
	shows_after 300 '#### notice'
	silent lcdctl clear --all
	silent lcdctl bar -r 0 25
	silent lcdctl print -r 1 -c 4 A title that is too long
	shows '#### notice'
	wait $!
	rows | head -n 1 | grep -x '\(M-^?\)\{4\}'
	rows | tail -n 1 | grep '^    .*title'
}

# The older one's next page stays behind, too.
hold_newest_in_front() {
	lcdctl print --hold 6 "$long_notice" &
	sleep 1
	lcdctl print --hold 2 newer &
	shows_after 1500 newer
	shows_after 1000 'the spare is' 'rebuilding: 3'
	wait
}

hold_refusals() {
	lcdctl print keep this
	for time in 0 0.01 -1 1000000 5s 1,000 nan ''; do
		refuses 2 'hold takes seconds from 0.1 to 999999' print --hold "$time" x
	done
	refuses 2 'usage: lcdctl clear' clear --hold 1
	refuses 2 'not a percentage' bar --hold 1 101
	refuses 1 'needs 21 columns' big --hold 1 1234567
}

hold_tests() {
	for command in lcdctl contained; do
		check "hold: print, bar and big give the screen back ($command)" \
			with p16x2 hold_each_command $command
		check "hold: every page is shown ($command)" with p16x2 hold_pages $command
		check "hold: the user's glyphs ($command)" with p16x2 hold_glyphs $command
	done
	check "hold: pages go round until the time is up" with p20x4 hold_pages_go_round
	check "hold: pages in a part of a row" with p16x2 hold_pages_in_a_field
	check "hold: it returns when the screen is back" with backpack hold_returns_last
	check "hold: only what differs changes" with p16x2 hold_does_not_flicker
	check "hold: a notice that is killed" with p16x2 hold_killed
	check "hold: other commands go on behind it" with p16x2 hold_holds_up_nobody
	check "hold: the newest is in front" with p16x2 hold_newest_in_front
	check "hold: bad input changes nothing" with p16x2 hold_refusals
}
