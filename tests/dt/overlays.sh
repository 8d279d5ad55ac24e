# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # $out is from tests/dt/run
merged=$out/merged.dtb

defaults_textlcd='character-rom a00
compatible sunplus,splc780
data-gpios 6:0 13:0 19:0 26:0
display-height-chars 2
display-width-chars 16
enable-gpios 21:0
node /auxdisplay
rs-gpios 20:0'

defaults_i2c='character-rom a00
compatible hit,hd44780-pcf8574
display-height-chars 2
display-width-chars 16
node /i2c-arm/auxdisplay@27
pin-map 0 1 2 3 4 5 6 7
reg 39'

# merge_onto BASE OVERLAY PARAMETER...
merge_onto() {
	base=$1 overlay=build/overlays/$2.dtbo
	shift 2
	"${DTMERGE:-$out/merge}" "$base" "$merged" "$overlay" "$@"
}

merge() {
	merge_onto "$out/base.dtb" "$@"
}

# The displays of the merged tree. One on a disabled bus does not count.
displays() {
	fdtget -l "$merged" / | grep -vxE 'aliases|gpio|__symbols__' |
	while read -r node; do
		case $node:$(fdtget -d okay "$merged" "/$node" status) in
		i2c-*:okay) fdtget -l "$merged" "/$node" | sed "s|^|/$node/|" ;;
		*:okay) echo "/$node" ;;
		esac
	done | sort
}

# The only display, in the form of tests/dt/parameters. 100 is &gpio.
describe() {
	node=$(displays)
	{
		echo "node $node"
		for name in $(fdtget -p "$merged" "$node"); do
			echo "$name $(fdtget "$merged" "$node" "$name")"
		done
	} | sed -E '/^phandle /d; s/ $//
		/-gpios /s/ 100 ([0-9]+) ([0-9]+)/ \1:\2/g' | sort
}

# orders WORD...: each rotation of the words, forwards and backwards.
orders() {
	echo "$@" | awk '{
		for (i = 0; i < NF; i++) {
			forth = back = ""
			for (j = 0; j < NF; j++) {
				word = $((i + j) % NF + 1)
				forth = forth " " word
				back = word " " back
			}
			print forth "\n" back
		}
	}'
}

# effect OVERLAY PARAMETERS CHANGES
# shellcheck disable=SC2086 # lists of words
effect() {
	defaults=$defaults_textlcd
	[ "$1" = textlcd ] || defaults=$defaults_i2c
	wanted=$(printf '%s\n' "$3" "$defaults" | grep . | sort -s -u -k1,1)

	merge $1 $2 && same "$(describe)" "$wanted" && valid "$merged" || return
	first=$(dtc -q -s "$merged")
	orders $2 | while read -r order; do
		merge $1 $order && same "$(dtc -q -s "$merged")" "$first" ||
			exit
	done
}

rejects() {
	merge "$1" && ! merge "$@"
}

# both DISPLAYS OVERLAY PARAMETER: the overlay plain, and then a second time.
both() {
	merge "$2" && cp "$merged" "$out/first.dtb" &&
		merge_onto "$out/first.dtb" "$2" "$3" &&
		same "$(displays | xargs)" "$1"
}

# covers OVERLAY NAMES: these are all of its parameters.
covers() {
	same "$(echo "$2" | sort -u)" \
		"$(fdtget -p "build/overlays/$1.dtbo" /__overrides__ | sort)"
}

tested() {
	sed -n "s/^$1 //p" tests/dt/parameters | tr ' ' '\n' | cut -d= -f1
}

# The rows of the first table in the overlay's own and in the shared section.
documented() {
	awk -v overlay="$1" '
		/^=+$/ { wanted = last == overlay || last == "Both overlays" }
		/^=+$/ { rules = 0 }
		/^=+ / { rules++ }
		wanted && rules == 2 && /^``/ { print $1 }
		{ last = $0 }' Documentation/overlays.rst |
		tr -d '`' | cut -d= -f1
}

make -s overlays
cc -O2 -Wall -Wextra -Werror -o "$out/merge" tests/dt/merge.c -lfdt
dtc -q -@ -o "$out/base.dtb" tests/dt/base.dts

for overlay in textlcd textlcd-i2c; do
	check "$overlay: the defaults" effect $overlay "" ""
	check "$overlay: an unknown ROM is refused" rejects $overlay rom=a01
	check "$overlay: every parameter is tested" \
		covers $overlay "$(tested $overlay)"
	check "$overlay: every parameter is in the manual" \
		covers $overlay "$(documented $overlay)"
done

# One line for each case: the changes follow the parameters, parted by bars.
awk '/^\t/ { printf "|%s", substr($0, 2) } /^[a-z]/ { printf "\n%s", $0 }
     END { print "" }' tests/dt/parameters | grep . |
while IFS='|' read -r call changes; do
	check "$call" effect "${call%% *}" "${call#* }" \
		"$(echo "$changes" | tr '|' '\n')"
done

check "two displays on GPIO pins" \
	both "/auxdisplay /lower" textlcd node_name=lower
check "two backpacks" \
	both "/i2c-arm/auxdisplay@26 /i2c-arm/auxdisplay@27" textlcd-i2c addr=0x26
