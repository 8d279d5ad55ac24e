# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For tests written in shell, on the host or in a guest. They go between begin
# and finish, and not in a subshell, which would lose the count.

begin() {
	echo 'KTAP version 1'
	tests_run=0
}

finish() {
	echo "1..$tests_run"
}

# result STATUS NAME
result() {
	tests_run=$((tests_run + 1))
	[ "$1" = 0 ] || printf 'not '
	echo "ok - $2"
}

# check NAME COMMAND...: one test. The command's output shows if it fails.
check() {
	check_name=$1
	shift
	if check_output=$("$@" 2>&1); then
		result 0 "$check_name"
	else
		result 1 "$check_name"
		printf '%s\n' "$check_output" | tail -n 60 | sed 's/^/# /'
	fi
}

# skip NAME REASON: a test that this machine cannot run.
skip() {
	result 0 "$1 # SKIP $2"
}

# skip_for_input NAME INPUT: a test that needs what neither the tree nor any
# package has. Only such a skip is no failure on Debian 12.
skip_for_input() {
	skip "$1" "missing input: $2"
}

# same GOT WANTED: fails, and shows both, unless they are equal.
same() {
	[ "$1" = "$2" ] && return
	printf 'got:\n%s\nwanted:\n%s\n' "$1" "$2"
	return 1
}

# silent COMMAND...: fails on any output as well, because sparse, kernel-doc
# and the dt-schema tools complain without failing.
silent() {
	complaints=$("$@" 2>&1) || complaints="$complaints (status $?)"
	same "$complaints" ""
}
