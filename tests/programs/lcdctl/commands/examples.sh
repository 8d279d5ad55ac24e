# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

glyph_is() {
	same "$(first_cell | head -n 8 | xargs)" "$*"
}

example_shell() {
	attributes charset=a00
	echo 48312 >/tmp/sensor
	SENSOR=/tmp/sensor sh /data/temperature.sh up 3 days, load 0.08
	sync /dev/lcd
	shows '\01 CPU 48\0337C' 'up 3 days, load'
	glyph_is ..#.. ..##. ..#.. ..##. ..#.. .###. .###. .....
}

# The guest's clock counts instructions, so these moments are exact.
example_c() {
	countdown 2 &
	usleep 500000
	shows '\01 2 s'
	glyph_is '#####' '#...#' .#.#. ..#.. .#.#. '#####' '#####' .....
	sleep 1
	shows '\01 1 s'
	wait $!
	shows 'Time is up'
}

example_python() {
	cat /data/clock >/dev/lcd
	sync /dev/lcd
	same "$(rows | tr 0-9 0 | xargs)" '0000-00-00 00:00:00'
}

# What mpc 0.34 prints for the two commands of the manual's player.
plays() {
	printf '%s\n' "$1" >/tmp/current
	printf '%s\n' "$2" >/tmp/status
}

start_player() {
	attributes charset=a02
	# shellcheck disable=SC2016 # it is a script
	printf '#!/bin/sh\ncat "/tmp/$1"\n' >/bin/mpc
	chmod +x /bin/mpc
	sh /data/player.sh 2>/tmp/log &
	started
}

# Just before the ten seconds of light are over
has_played_on() {
	same "$(glow)" ffffff
	same "$(rows | head -n 1)" '^P7 gh the Northe'
	same "$(rows | tail -n 1 | cut -c 1-6)" '11:00 '
	same "$(dots | tail -n 1 | cut -c 31- | tr -d .)" '#########################'
	glows_after 1000 000000
}

# The script draws once a second, and this test looks between a marquee's steps.
example_player() {
	plays 'Slow Train through the Northern Valleys' 'playing 7 0:00   0%'
	start_player
	glows_after 2250 ffffff
	shows '\00207 Slow Train th' 0:00
	plays 'Slow Train through the Northern Valleys' 'playing 7 11:00  50%'
	sleep 8
	has_played_on
	plays '-b 50% *' 'paused 12 0:00   0%'
	glows_after 1000 ffffff
	shows '\024012 -b 50% *' 0:00
	silent cat /tmp/log
}

# The same moments as above: the title has run on, and so has the light's time.
example_player_under_notices() {
	plays 'Slow Train through the Northern Valleys' 'playing 7 0:00   0%'
	start_player
	glows_after 2250 ffffff
	sleep 8 &
	local timer=$!
	interrupt plays 'Slow Train through the Northern Valleys' 'playing 7 11:00  50%'
	wait $timer
	has_played_on
	interrupt
	same "$(glow)" 000000
	silent cat /tmp/log
}

# example_log SCRIPT: it follows a log, which gets a long line and a coloured one.
example_log() {
	printf '\fbehind' >/dev/lcd
	echo old >/tmp/app.log
	(cd /tmp && exec sh "$1") 2>/tmp/log &
	sleep 2
	pidof tail >>/tmp/pids
	printf '%s\n' '-n disk: 3 of 4 members are left in md0' \
		"$(printf '\033[31mdone\033[m')" >>/tmp/app.log
}

example_log_in_pages() {
	example_log "$1"
	soon shows '-n disk: 3 of 4' 'members are left'
	soon shows 'in md0'
	soon shows 'done'
	soon shows behind
	silent cat /tmp/log
}

example_log_in_a_row() {
	sed 's/--hold 2/-r 1/' /data/follow-rst.sh >/tmp/follow.sh
	example_log /tmp/follow.sh
	soon shows behind 'done'
	echo 'a line that is too long' >>/tmp/app.log
	soon shows behind 'a line that is t'
	soon shows behind 'line that is too'
}

# The title still runs, whatever the song's number.
example_long_playlist() {
	for number in 99 1000 123456; do
		plays 'Slow Train through the Northern Valleys' "playing $number 0:00   0%"
		[ $number != 99 ] || start_player
		sleep 5
		same "$(rows | head -n 1 | cut -d ' ' -f 1)" "^P$number"
		rows | head -n 1 | grep -v 'Slow'
	done
	silent cat /tmp/log
}

# example_as_printed SCRIPT: it says no more than the page shows, so nothing is
# cut or refused. An endless loop ends at its first sleep.
example_as_printed() {
	echo backpack >"$sim/add"
	(cd /data && title='Blue Train' sh -c '
		hostname() { echo "192.0.2.17 2001:db8::17 "; }
		sleep() { exit; }
		. "$0"
		wait' "$1" 2>/tmp/log >/dev/null) || echo "status $?" >>/tmp/log
	echo backpack >"$sim/remove"
	same "$(cat /tmp/log)" "$(cat "${1%.sh}.out")"
}

# Its examples draw over each other, so the last one of each row stays.
# The title runs on behind the notices.
example_man_page() {
	cat /data/example-1-*.sh | silent sh -e
	same "$(rows | head -n 1)" '07  through the'
	rows | tail -n 1 | grep '^in C '
}

examples_tests() {
	check "examples: the manual's player" with p16x2 example_player
	check "examples: a notice and a volume bar come and go over the player" \
		with p16x2 example_player_under_notices
	check "examples: the manual follows a log" with p16x2 \
		example_log_in_pages /data/follow-rst.sh
	check "examples: the man page follows a log" with p16x2 \
		example_log_in_pages /data/follow-1.sh
	check "examples: a log's latest line in one row" with p16x2 example_log_in_a_row
	check "examples: the player, far down a playlist" with p16x2 example_long_playlist
	for example in /data/example-*.sh; do
		check "examples: on a 16x2, $(head -n 1 "$example" | cut -c 1-40)" \
			with complete example_as_printed "$example"
	done
	check "examples: the man page" with p16x2 example_man_page
	check "examples: shell" with p16x2 example_shell
	check "examples: C" with p16x2 example_c
	check "examples: C, with no panel" with elsewhere \
		says 1 'Input/output error' countdown 0
	check "examples: Python's output" with p16x2 example_python
}
