# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest.sh sets sim, lcd, panel and pid
# "lcdctl test memory", and doctor's own reading, on the boards of boards.dts.
# tests/host/memory tries every bad wire; these are a sample.

debug=/sys/kernel/debug/textlcd/lcd

control() {
	echo "$@" >"$sim/$panel/control"
}

# The breaches that a bad wire brings about are not the driver's.
mend() {
	for fault in open short ground; do
		control $fault 0
	done
	printf '\033[LI' >/dev/lcd
	sync /dev/lcd
	control clear
}

# reports STATUS PATTERN...: the test ends with STATUS, and prints each PATTERN.
reports() {
	local status=0 wanted="$1"
	shift
	lcdctl test memory >/tmp/report 2>&1 || status=$?
	cat /tmp/report
	same $status "$wanted"
	for pattern; do
		grep -q -e "$pattern" /tmp/report
	done
}

# causes CAUSE...: the test fails, and lists just these.
causes() {
	reports 1 '^memory: .* read back wrong' '^  sent ' '^  read '
	same "$(sed -n 's/^  - //p' /tmp/report)" "$(printf '%s\n' "$@")"
}

# A glyph, text and a cursor, and what the glass is like with them.
draw() {
	printf '\f\033[LG1040e1f0e04000000;\001 kept\033[LB' >/dev/lcd
	synced shows '\001 kept'
}

still_drawn() {
	shows '\001 kept'
	printf ' too' >/dev/lcd
	synced shows '\001 kept too'
}

wires_are_good() {
	draw
	reports 0 "^versions: $(lcdctl --version), .*Linux $(uname -r)\$" \
		"^display:  /dev/lcd, $(cat "$lcd/columns")x$(cat "$lcd/rows"), " \
		'The wires are good' contrast '3\.3 V' "$1"
	still_drawn
	says 0 'its text reads back right' lcdctl doctor
}

open_data_lines() {
	for line in 4 5 6 7; do
		control open $((1 << line))
		causes "D$line is open"
	done
	control open 0x50
	causes 'D4 and D6 are open'
	mend
}

open_on_gpio() {
	control open $((1 << $1))
	causes "D$1 is open" "D$1 is shorted to another wire, or to a supply pin"
	mend
}

shorted_data_lines() {
	control short 0x60
	causes 'D5 and D6 are shorted together'
	mend
}

open_rs() {
	control open 0x100
	reports 1 'cannot tell these causes apart' '- RS is open'
	never 'D[0-7]' cat /tmp/report
	mend
}

grounded_rw() {
	draw
	control ground 0x200
	reports 1 '- R/W is grounded' '- E is open' '- the panel has no power'
	never 'D[0-7]' cat /tmp/report
	shows '\001 kept'
	diagnoses 'R/W may just be grounded'
	synced still_drawn
	mend
}

wrong_layout() {
	reports 1 'another layout; "sudo lcdctl setup"'
	diagnoses 'does not read back what it was sent'
	diagnoses '"sudo lcdctl setup" finds the right one'
	never 'No problem'
	unbind
	control clear
}

# Without root, doctor cannot read, and must not vouch for the panel.
unread_backpack() {
	chmod 666 /dev/lcd "$lcd/glyph0"
	says 0 'would do so with the wrong layout' su nobody -c 'lcdctl doctor'
	says 0 '"sudo lcdctl test memory"' su nobody -c 'lcdctl doctor'
}

# sends_nothing PATTERN [COMMAND...]: the test is refused in these words.
sends_nothing() {
	local pattern="$1"
	shift
	[ $# != 0 ] || set -- lcdctl test memory
	attributes refresh_ms=0
	draw
	control clear
	says 1 "$pattern" "$@"
	sync /dev/lcd
	same "$(counter pulses) $(counter messages)" '0 0'
	still_drawn
}

# in_place_of_debugfs SCRIPT: run the test where debugfs is what SCRIPT leaves.
in_place_of_debugfs() {
	unshare -m sh -ec "mount -t tmpfs none /sys/kernel/debug; $1; lcdctl test memory"
}

cannot_get_at_it() {
	chmod 666 /dev/lcd
	sends_nothing 'run this with sudo' su nobody -c 'lcdctl test memory'
	sends_nothing 'sudo mount -t debugfs none' in_place_of_debugfs :
	sends_nothing 'run this on the host' contained \
		sh -c 'mount -t tmpfs none /sys/kernel/debug; lcdctl test memory'
	sends_nothing 'older than lcdctl' in_place_of_debugfs "mkdir -p $debug; : >$debug/raw"
	says 1 '/dev/lcd1 does not exist' lcdctl -d 1 test memory
}

exclusive() {
	attributes exclusive=1
	reports 0 'The wires are good'
	sends_nothing 'another program has /dev/lcd open' \
		sh -c 'exec 3>/dev/lcd; lcdctl test memory'
}

unplugged_board() {
	control power 0
	reports 1 'cannot reach the panel.*run "lcdctl doctor"'
	never 'is open' cat /tmp/report
}

# Start the test, and let it wait where it would give the stray pulse. It has the
# driver's own files, but a FIFO for raw, until resume() empties that.
pause_test() {
	rm -f /tmp/raw
	mkfifo /tmp/raw
	unshare -m sh -ec "mount -o bind /tmp/raw $debug/raw
		exec lcdctl test memory" >/tmp/report &
	started
	soon grep -q 'wires are good' /tmp/report
	synced [ "$(rows)" != '^A kept' ]
}

# resume STATUS
resume() {
	local status=0
	same "$(cat /tmp/raw)" slip
	wait "$pid" || status=$?
	cat /tmp/report
	same $status "$1"
}

# A shell's background job ignores SIGINT, so the keyboard's signal needs timeout.
interrupted() {
	local status=0
	draw
	for delay in 0.05 0.15 0.3 0.45 0.6; do
		timeout -s INT $delay lcdctl test memory || status=$?
		same $status 130
		soon synced shows '\001 kept'
		status=0
	done
	pause_test
	kill -KILL "$pid"
	soon synced shows '\001 kept'
	still_drawn
}

others_keep_it() {
	exec 3>/dev/lcd
	draw
	pause_test
	printf ' on' >&3
	lcdctl print -r 1 beside
	resume 0
	shows '\001 kept on' beside
	printf ' and on' >&3
	synced shows '\001 kept on and on' beside
}

busy_writers() {
	while :; do
		echo "$((count += 1))" >"$lcd/row0"
		printf '\033[LP notice' >/dev/lcd
		usleep 900000
	done &
	started
	attributes row1='a marquee that goes round and round' scroll_step_ms=20 refresh_ms=50
	lcdctl test memory >/tmp/second &
	reports 0 'The wires are good' 'has brought the panel back in step'
	wait $!
}

repair_fails() {
	pause_test
	control open 0x20
	resume 1
	grep 'repair: .* read back wrong' /tmp/report
	mend
}

# The driver reads the counter on GPIO, and so notices that it is out of step.
repair_falls_back() {
	pause_test
	control half-byte 8
	resume 0
	grep 'it took a full one' /tmp/report
	control clear
}

memory_cases() {
	local repaired='has brought the panel back in step' board
	for board in ywrobot mjkdz read4 read40x4; do
		check "test memory: good wires on $board" with $board wires_are_good "$repaired"
	done
	check "test memory: good wires on eight lines" \
		with read8 wires_are_good 'repair: *not tried'
	check "test memory: open data lines on a backpack" with ywrobot open_data_lines
	check "test memory: an open line of four" with read4 open_on_gpio 7
	check "test memory: an open line of eight" with read8 open_on_gpio 2
	check "test memory: two data lines shorted" with mjkdz shorted_data_lines
	check "test memory: an open RS" with ywrobot open_rs
	check "test memory: R/W grounded" with ywrobot grounded_rw
	check "test memory and doctor: a wrong layout" with misread wrong_layout
	check "doctor: a backpack that it may not read" with ywrobot unread_backpack
	check "test memory: a silent board" with ywrobot unplugged_board
	check "test memory: GPIO without safe-to-read" with unsafe sends_nothing safe-to-read
	for board in good_mcp23008 good_plate; do
		check "test memory: ${board#good_}" with $board sends_nothing 'only writes'
	done
	for board in good_aip31068 good_us2066; do
		check "test memory: ${board#good_}" with $board sends_nothing 'never read'
	done
	check "test memory: no root, no debugfs, an old driver" with ywrobot cannot_get_at_it
	check "test memory: exclusive" with ywrobot exclusive
	check "test memory: Ctrl-C" with ywrobot interrupted
	check "test memory: other programs keep the display" with ywrobot others_keep_it
	check "test memory: beside busy writers and itself" with ywrobot busy_writers
	check "test memory: a repair that fails" with ywrobot repair_fails
	check "test memory: a repair that falls back" with read4 repair_falls_back
}
