# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh
# For a suite's script on the host, which runs at the top of the tree.
. tests/lib/ktap.sh
unset MAKEFLAGS MFLAGS MAKELEVEL

qemu=tools/testing/qemu

# build FOR PROGRAM...: see tests/Makefile. The programs are then in $bin.
build() {
	bin=build/tests/$1
	shift
	mkdir -p "$bin"
	tools/need make
	flock "$bin" make -s -j"$(nproc)" -f tests/Makefile FOR="${bin##*/}" "$@"
}

# boot SCRIPT [OPTION]...: run a test script, which may be followed by its
# arguments, in a guest. The options are those of tools/testing/qemu/run.
boot() {
	boot_script=${1%% *} boot_line="sh /data/${1##*/}"
	shift
	$qemu/run -t 900 -f tests/lib/ktap.sh:/data/ -f tests/lib/guest.sh:/data/ \
		-f "$boot_script:/data/" "$@" "$boot_line"
}

# Set $older to the series of kernels on offer, but for the newest. The suite is
# skipped if there is none.
find_older() {
	offered=$($qemu/fetch offered) || exit
	older=$(sed '$d' "$offered/series")
	[ "$older" ] || { echo 'apt offers only one kernel' && exit 77; }
}
