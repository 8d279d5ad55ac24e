# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash
# For a test script in a guest. It defines all_tests, and ends with: main "$@"
# shellcheck source=tests/lib/ktap.sh
. /data/ktap.sh

sim=/sys/kernel/debug/lcdsim
lcd=/sys/class/misc/lcd

# Run all tests, or those of the function NAME_tests, or else one command.
main() {
	case ${1:-all_tests} in
	*_tests)
		add_users
		begin
		"${1:-all_tests}"
		finish
		;;
	*)
		set -e
		"$@"
		;;
	esac
}

add_users() {
	printf '%s:x:%s:%s::/:/bin/sh\n' root 0 0 nobody 65534 65534 >/etc/passwd
	printf '%s:x:%s:\n' root 0 gpio 997 nogroup 65534 >/etc/group
}

# From now on our rules give the displays to the group gpio, which is empty.
start_udev() {
	mkdir -p /run
	rm -f /lib/udev/rules.d/*
	/lib/systemd/systemd-udevd --daemon 2>/dev/null
}

# strictly TEST...: in a shell of its own, up to the first command that fails.
strictly() {
	sh "$0" "$@"
}

# with PANEL TEST...: the same, while PANEL is there. A breach fails it too.
with() {
	local output status=0
	export panel="$1"
	shift
	output=$(mktemp)
	: >/tmp/pids
	echo "$panel" >$sim/add
	strictly "$@" >"$output" 2>&1 || status=$?
	[ ! -s /tmp/pids ] || { xargs kill </tmp/pids 2>/dev/null; sleep 1; }
	cat "$output"
	! grep . "$sim/$panel/breaches" || status=1
	echo "$panel" >$sim/remove
	return $status
}

# The test's last program to go into the background ends with the test.
started() {
	pid=$!
	echo $pid >>/tmp/pids
}

# The codes on the glass as cat -v has them, without the blanks that end a row.
rows() {
	cat -v "$sim/$panel/text" | sed 's/ *$//'
}

# shows ROW...: the glass has what printf makes of these, and then blank rows.
shows() {
	same "$(rows | cat -v)" "$(printf '%b\n' "$@" | cat -v | sed 's/ *$//')"
}

# soon COMMAND...: it succeeds within three seconds.
soon() {
	for _ in $(seq 15); do
		"$@" >/dev/null && return
		usleep 200000
	done
	"$@"
}

# synced COMMAND...: it succeeds once all that was written has been painted.
synced() {
	sync "/dev/${lcd##*/}" && "$@"
}

# counter NAME [PANEL]
counter() {
	sed -n "s/^$1 //p" "$sim/${2:-$panel}/counters"
}

# attributes NAME=VALUE...
attributes() {
	for setting; do
		echo "${setting#*=}" >"$lcd/${setting%%=*}"
	done
}

# says STATUS PATTERN COMMAND...: it ends with STATUS, and prints PATTERN.
says() {
	local wanted="$1" pattern="$2" output status=0
	shift 2
	output=$("$@" 2>&1) || status=$?
	echo "$*: $output"
	same $status "$wanted" && echo "$output" | grep -q -e "$pattern"
}

unbind() {
	device=$(readlink -f $lcd/device)
	driver=$(readlink -f "$device/driver")
	echo "${device##*/}" >"$driver/unbind"
}

bind() {
	echo "${device##*/}" >"$driver/bind"
}
