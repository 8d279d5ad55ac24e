# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2034 # the scripts beside this file use these

here=$(cd "$(dirname "$0")" && pwd)
top=${here%/tools/testing/qemu}
cache=${TEXTLCD_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/textlcd}

# A calling make's variables and job server must not reach kbuild.
unset MAKEFLAGS MFLAGS MAKELEVEL

say() {
	printf '  %-7s %s\n' "$1" "$2" >&2
}

die() {
	echo "${0##*/}: $*" >&2
	exit 1
}

# Print the comment at the top of the running script, and fail.
usage() {
	sed -n '3,/^[^#]/s/^# \{0,1\}//p' "$0" >&2
	exit 2
}

# lock PATH: held until the calling shell or subshell ends.
lock() {
	mkdir -p "${1%/*}"
	exec 9>"$1.lock"
	flock -n 9 && return
	say WAIT "for another run to finish ${1##*/}"
	flock 9
}

# quietly COMMAND...: its output shows only if it fails.
quietly() {
	quiet_output=$("$@" 2>&1 </dev/null) && return
	printf '%s\n' "$quiet_output" >&2
	return 1
}

# unavailable REASON: tests/run counts a suite that ends so as skipped.
unavailable() {
	echo "${0##*/}: $*" >&2
	exit 77
}

host_architecture() {
	apt-config dump --format '%v%n' --no-empty APT::Architecture
}

# need_compiler ARCH: set $cross and $kbuild_arch for that Debian architecture.
need_compiler() {
	case $1 in
	arm64) cross=aarch64-linux-gnu- kbuild_arch=arm64 ;;
	armhf) cross=arm-linux-gnueabihf- kbuild_arch=arm ;;
	armel) cross=arm-linux-gnueabi- kbuild_arch=arm ;;
	amd64) cross=x86_64-linux-gnu- kbuild_arch=x86_64 ;;
	esac
	if [ "$1" = "$(host_architecture)" ]; then
		set --
	else
		set -- "gcc-$(echo "${cross%-}" | tr _ -)" "libc6-dev-$1-cross"
	fi
	"$top/tools/need" make gcc libc6-dev pahole "$@"
}

# use_kernel NAME: set $kernel to its directory, and $arch to its architecture.
use_kernel() {
	kernel=$("$here/fetch" "$1")
	case $(grep -xE -m1 'CONFIG_(X86_64|CPU_V6K?|CPU_V7)=y' "$kernel/build/.config") in
	*X86_64*) arch=amd64 ;;
	*V6*) arch=armel ;;
	*V7*) arch=armhf ;;
	*) arch=arm64 ;;
	esac
}
