# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # $out and $tree are from run
# Each system is an apt repository on disk, of packages that are named and laid
# out like Debian's. Each of their files holds the name of its package.

qemu=$tree/tools/testing/qemu
script tools/need "echo \"\$*\" >>'$out/needed'"
suite needy :

# package NAME ARCH VERSION DEPENDS [FILE]...
package() {
	root=$out/package
	rm -rf "$root"
	install -d "$root/DEBIAN"
	printf '%s\n' "Package: $1" "Architecture: $2" "Version: $3" \
		${4:+"Depends: $4"} 'Maintainer: test' 'Description: test' \
		>"$root/DEBIAN/control"
	contents=$1:$2
	shift 4
	for file; do
		mkdir -p "$root/${file%/*}"
		echo "$contents" >"$root/$file"
	done
	dpkg-deb -Znone -b "$root" "$repository" >/dev/null
}

# release VERSION FLAVOUR [IMAGE-SUFFIX]: what Debian builds from one source.
release() {
	release=$1-$2
	package "linux-image-$release${3-}" arm64 "$1-1" kmod \
		"boot/vmlinuz-$release" "usr/lib/linux-image-$release/a.dtb" \
		"usr/lib/linux-image-$release/bcm2837-rpi-3-b.dtb" \
		"usr/lib/modules/$release/kernel/a.ko" \
		"usr/lib/modules/$release/kernel/sound/b.ko"
	package "linux-headers-$release" arm64 "$1-1" \
		"linux-headers-$1-common, linux-kbuild-$1" \
		"usr/src/linux-headers-$release/Makefile"
	package "linux-headers-$1-common" all "$1-1" ''
	for host in amd64 arm64; do
		package "linux-kbuild-$1" $host "$1-1" '' usr/lib/modpost
	done
}

# kernel VERSION FLAVOUR METAPACKAGES-SUFFIX: the same once it has been signed.
kernel() {
	release "$1" "$2"
	package "linux-image-$3" arm64 "$1-1" "linux-image-$release"
	package "linux-headers-$3" arm64 "$1-1" "linux-headers-$release"
}

repository() {
	repository=$out/$1
	mkdir "$repository"
}

# on HOST-ARCH: apt now knows the last repository alone, and the cache is empty.
on() {
	(cd "$repository" && dpkg-scanpackages -m . >Packages 2>/dev/null)
	export APT_CONFIG="$out/etc/config" TEXTLCD_CACHE="$repository-$1"
	mkdir -p "$out/etc/apt.conf.d" "$out/etc/preferences.d"
	echo "Dir::Etc \"$out/etc\"; APT::Architecture \"$1\";" >"$APT_CONFIG"
	echo "deb [trusted=yes] file:$repository ./" >"$out/etc/sources.list"
}

# gives NAME FILE CONTENTS
gives() {
	dir=$("$qemu/fetch" "$1") && same "$(xargs <"$dir/$2")" "$3"
}

# lacks NAME REASON: a suite that needs it is skipped.
lacks() {
	script tests/needy "tools/testing/qemu/fetch $1"
	same "$(totals 13 good needy)" '2 passed, 0 failed, 1 skipped: 0' &&
		grep -xF "  ok 1 needy # SKIP fetch: apt offers no $2" "$out/said"
}

# compiler_is ARCH PACKAGES
compiler_is() {
	rm -f "$out/needed"
	sh -c '. "$0"; need_compiler "$1"' "$qemu/lib.sh" "$1" &&
		same "$(grep -o '[^ ]*-\(gnu\|cross\)' "$out/needed" | xargs)" "$2"
}

with_libraries() {
	dir=$("$qemu/fetch" packages tool) &&
		same "$(cd "$dir/root" && find . -type f | sort | xargs) $(cat "$dir/root/lib/b")" \
			'./usr/bin/tool ./usr/lib/a ./usr/lib/b libb2:arm64'
}

by_path() {
	built=$out/linux
	mkdir -p "$built/arch/arm64/boot" "$built/include/generated"
	! "$qemu/fetch" "$built" || return
	echo mine >"$built/arch/arm64/boot/Image"
	touch "$built/Module.symvers"
	for build in first second; do
		echo $build >"$built/include/generated/utsversion.h"
		gives "$built" Image mine && gives "$built" .complete $build ||
			return
	done
}

# withdraw PACKAGE...: take them out of the repository, and empty the cache.
withdraw() {
	for name; do
		rm "$repository/$name"_*.deb
	done
	on amd64
	rm -rf "$TEXTLCD_CACHE"
}

# falls_back: one line says why, and the older series stands in.
falls_back() {
	same "$("$qemu/fetch" newest 2>&1 >/dev/null | grep -vE '^  (UPDATE|GET) ')" \
		'  SKIP    Linux 6.12: apt lacks its image, headers or kbuild' &&
		gives newest Image linux-image-6.1.0-9-arm64:arm64
}

frugal() {
	dir=$("$qemu/fetch" newest) &&
		same "$(find "$dir/modules/" "$dir/dtbs/" -type f -printf '%f\n' | xargs)" \
			'a.ko bcm2837-rpi-3-b.dtb'
}

repository debian-12
kernel 6.1.170 arm64 arm64
kernel 6.12.90+deb12 arm64 6.12-arm64
kernel 6.1.170 rt-arm64 rt-arm64
on amd64
check "Debian 12: both kernels are on offer" gives offered series '6.1 6.12'
check "Debian 12: 6.1 is the release's own" \
	gives 6.1 Image linux-image-6.1.170-arm64:arm64
check "Debian 12: the newest is the added one" \
	gives newest Image linux-image-6.12.90+deb12-arm64:arm64
check "a kernel of another series does not stand in" \
	lacks newest-rt 'Linux 6.12 for rt-arm64'

repository debian-13
kernel 6.12.95+deb13 arm64 arm64
kernel 6.12.95+deb13 rt-arm64 rt-arm64
package tool arm64 1 'liba1, libthing2-perl, debconf' usr/bin/tool \
	usr/share/doc/tool/README
package liba1 arm64 1 libb2 usr/lib/a
package libb2 arm64 1 liba1 usr/lib/b
on amd64
check "Debian 13: one kernel is on offer" gives offered series 6.12
check "Debian 13: 6.12 is the release's own" \
	gives 6.12 Image linux-image-6.12.95+deb13-arm64:arm64
check "Debian 13: so is the real-time one" \
	gives newest-rt Image linux-image-6.12.95+deb13-rt-arm64:arm64
check "Debian 13: a suite that needs 6.1 is skipped" \
	lacks 6.1 'Linux 6.1 for arm64'
check "a PC gets its own kbuild tools" \
	gives newest root/usr/lib/modpost linux-kbuild-6.12.95+deb13:amd64
check "a PC needs a cross compiler" \
	compiler_is arm64 'gcc-aarch64-linux-gnu libc6-dev-arm64-cross'
check "a package brings its libraries, and no more" with_libraries

on arm64
check "a 64-bit Pi gets its own kbuild tools" \
	gives newest root/usr/lib/modpost linux-kbuild-6.12.95+deb13:arm64
check "a 64-bit Pi needs no cross compiler" compiler_is arm64 ''
check "a 64-bit Pi needs one for x86-64" \
	compiler_is amd64 'gcc-x86-64-linux-gnu libc6-dev-amd64-cross'

old=6.12.99+deb12 new=6.12.100+deb12
repository update
kernel 6.1.0-9 arm64 arm64
kernel $old arm64 6.12-arm64
release $new arm64 -unsigned
release 6.12.101+deb12 cloud-arm64 -unsigned
withdraw linux-headers-$old-arm64
check "an update waits to be signed: its unsigned image is taken" \
	gives newest Image linux-image-$new-arm64-unsigned:arm64
check "it has its device trees, and no module that guests cannot use" frugal
kernel $old arm64 6.12-arm64
withdraw linux-kbuild-$new
check "an update lacks its kbuild: the version before it is taken" \
	gives newest Image linux-image-$old-arm64:arm64
withdraw linux-headers-$old-common
check "no version is whole: an older series is taken" falls_back
kernel $new arm64 6.12-arm64
withdraw linux-image-$new-arm64-unsigned
check "the update is signed: its image is taken" \
	gives newest Image linux-image-$new-arm64:arm64
withdraw
printf '%s\n' 'Package: /^linux-.*6\.12/:any' 'Pin: version *' 'Pin-Priority: -1' \
	>"$out/etc/preferences"
check "apt has no candidate: an older series is taken" falls_back
rm "$out/etc/preferences"

repository debian-11
kernel 5.10.240 arm64 arm64
on amd64
check "with only an older kernel, guests are skipped" \
	lacks newest 'linux-image-arm64 of 6.1 or later'
check "a kernel is taken by its path, and a new build is noticed" by_path
