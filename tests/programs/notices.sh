# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest.sh sets the variables
# What the suites lcdctl, status and lcdproc put over their programs.

# The glass as cat -v has it, on one line and with single spaces
codes() {
	cat -v "$sim/$panel/text" | tr -s ' \n' '  ' | sed 's/^ //; s/ $//'
}

# lit_with PATTERN: the glass has only this, and the light is on.
lit_with() {
	codes | grep -xE "$1" || same "$(codes)" "$1"
	same "$(counter backlight)" 1
}

# Eight dots: a full cell from the ROM or from a slot, and a segment from a slot
has_volume_bar() {
	lit_with '(M-\^\?|\^[@-G])\^[@-G]'
}

# interrupt [COMMAND...]: a notice for longer than any of the programs sleeps, and
# then a volume bar. COMMAND runs behind the notice. All takes about 7.5 s.
interrupt() {
	lcdctl print --hold 6 RAID degraded &
	usleep 300000
	"$@"
	for _ in 1 2 3 4 5 6 7 8 9 10; do
		lit_with 'RAID degraded'
		usleep 500000
	done
	wait $!

	lcdctl bar --hold 1.5 -w 4 40 &
	usleep 300000
	has_volume_bar
	sleep 1
	has_volume_bar
	wait $!
}
