# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # $out is from tests/static/dt/run
merged=$out/merged.dtb

roms='a00 a02 cyrillic st7066u-0b st7032 us2066-c ascii raw'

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
	"${DTMERGE:-$bin/merge}" "$base" "$merged" "$overlay" "$@"
}

merge() {
	merge_onto "$out/base.dtb" "$@"
}

status() {
	fdtget -d okay "$merged" "$1" status
}

children() {
	fdtget -l "$merged" "$1/" | sed "s|^|$1/|"
}

# The displays of the merged tree. One on a disabled bus does not count.
displays() {
	fdtget -l "$merged" / | grep -vxE 'aliases|gpio|.*pwm.*|i2c0if|__symbols__' |
	while read -r node; do
		case $node in
		i2c0mux)
			[ "$(status /i2c0if) $(status /i2c0mux)" = "okay okay" ] || continue
			children /i2c0mux/i2c@0
			children /i2c0mux/i2c@1
			;;
		i2c-*) [ "$(status "/$node")" != okay ] || children "/$node" ;;
		*) [ "$(status "/$node")" != okay ] || echo "/$node" ;;
		esac
	done | sort
}

# Each PWM of the display, as NODE/PIN:PERIOD.
pwms() {
	fdtget "$merged" "$1" pwms | xargs -n 4 | while read -r phandle _ period _; do
		for pwm in $(fdtget -l "$merged" / | grep pwm@); do
			[ "$(fdtget "$merged" "/$pwm" phandle)" = "$phandle" ] || continue
			pin=$(fdtget "$merged" "/$pwm" gpios |
				sed 's/^100 //; s/ 0$//; s/ 1$/-low/')
			echo "$pwm/$pin:$period"
		done
	done | xargs
}

# The only display, in the form of tests/static/dt/parameters. 100 is &gpio.
describe() {
	node=$(displays)
	{
		echo "node $node"
		for name in $(fdtget -p "$merged" "$node"); do
			case $name in
			pwms) echo "pwms $(pwms "$node")" ;;
			*) echo "$name $(fdtget "$merged" "$node" "$name")" ;;
			esac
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
	wanted=$(printf '%s\n' "$3" "$defaults" | grep . | sort -s -u -k1,1 |
		grep -v ' -$')

	merge $1 $2 && same "$(describe)" "$wanted" || return
	first=$(dtc -q -s "$merged")
	orders $2 | while read -r order; do
		merge $1 $order && same "$(dtc -q -s "$merged")" "$first" ||
			exit
	done
}

# gives NAME OVERLAY PARAMETERS CHANGES
gives() {
	check "$1" effect "$2" "$3" "$4"
	expect "$1, by the bindings" good "$merged"
}

# A boot loader that knows no parameters must still get the defaults.
plain() {
	merge "$1" && wanted=$(describe) &&
		fdtoverlay -i "$out/base.dtb" -o "$merged" "build/overlays/$1.dtbo" &&
		same "$(describe)" "$wanted"
}

rejects() {
	merge "$1" && ! merge "$@"
}

# both DISPLAYS OVERLAY SECOND [FIRST]: the overlay twice, with these parameters.
# shellcheck disable=SC2086 # lists of words
both() {
	merge "$2" ${4-} && cp "$merged" "$out/first.dtb" &&
		merge_onto "$out/first.dtb" "$2" $3 &&
		same "$(displays | xargs)" "$1"
}

# The address wins over every product's, and the size and ROM too.
# shellcheck disable=SC2086 # lists of words
overruled() {
	given='addr=0x25 display_width=12 display_height=1 rom=ascii'
	for line in "$1 $given" "$given $1"; do
		merge textlcd-i2c $line &&
			same "$(describe | grep -E '^(char|disp|node|reg )' |
				cut -d' ' -f2 | xargs)" \
				"ascii 1 12 /i2c-arm/auxdisplay@25 37" || return
	done
}

# on_bus PARAMETERS ON DISPLAY: these nodes are switched on, and no others.
# shellcheck disable=SC2086 # a list of words
on_bus() {
	merge textlcd-i2c $1 && same "$(displays)" "$3" &&
		same "$(children "" | grep ^/i2c | while read -r node; do
			[ "$(status "$node")" != okay ] || echo "$node"
		done | sort | xargs)" "$2"
}

# A name in capitals gives the ROM that the binding has in small letters.
roms_in_capitals() {
	for rom in $roms; do
		for spelling in "$rom" "$(echo "$rom" | tr '[:lower:]' '[:upper:]')"; do
			merge "$1" "rom=$spelling" &&
				same "$(fdtget "$merged" "$(displays)" character-rom)" \
					"$rom" || return
		done
	done
}

# covers OVERLAY NAMES: these are all of its parameters. A rule that wrote to
# other rules, which no overlay of the Pi's does, would add "phandle" to them.
covers() {
	same "$(echo "$2" | sort -u)" \
		"$(fdtget -p "build/overlays/$1.dtbo" /__overrides__ | sort)"
}

tested() {
	sed -n "s/^$1 //p" tests/static/dt/parameters | tr ' ' '\n' | cut -d= -f1
	[ "$1" = textlcd ] || echo i2c_csi_dsi0
}

# The rows of the first table in the overlay's own and in the shared section.
# The products are in products.rst, but for one that is only a layout.
documented() {
	awk -v overlay="$1" '
		/^=+$/ { wanted = last == overlay || last == "Both overlays" }
		/^=+$/ { rules = 0 }
		/^=+ / { rules++ }
		wanted && rules == 2 && /^``/ { print $1 }
		{ last = $0 }' Documentation/overlays.rst |
		tr -d '`' | cut -d= -f1
	[ "$1" = textlcd-i2c ] || return 0
	grep -oP 'dtoverlay=textlcd-i2c,\K\w+(?=`)' Documentation/products.rst
	grep -oP '^``\Kreversed_plate' Documentation/overlays.rst
}

products() {
	sed -n 's/^\t*\([a-z0-9_]*\) = <&given>, "target:0=".*/\1/p' \
		dts/*.dts*
}

make -s overlays
dtc -q -@ -o "$out/base.dtb" tests/static/dt/base.dts

for overlay in textlcd textlcd-i2c; do
	gives "$overlay: the defaults" $overlay "" ""
	check "$overlay: libfdt applies it too" plain $overlay
	check "$overlay: an unknown ROM is refused" rejects $overlay rom=a01
	check "$overlay: a ROM's name may be in capitals" roms_in_capitals $overlay
	check "$overlay: every parameter is tested" \
		covers $overlay "$(tested $overlay)"
	check "$overlay: every parameter is in the manual" \
		covers $overlay "$(documented $overlay)"
done

# One line for each case: the changes follow the parameters, parted by bars.
awk '/^\t/ { printf "|%s", substr($0, 2) } /^[a-z]/ { printf "\n%s", $0 }
     END { print "" }' tests/static/dt/parameters | grep . >"$out/cases"
while IFS='|' read -r call changes; do
	gives "$call" "${call%% *}" "${call#* }" "$(echo "$changes" | tr '|' '\n')"
done <"$out/cases"

check "the overlay and the manual follow the table of products" \
	dts/update-products --check
for product in $(products); do
	check "$product gives way to what is given" overruled "$product"
done

check "i2c_csi_dsi0 is refused, and not left to the base tree" \
	rejects textlcd-i2c i2c_csi_dsi0
check "i2c0 switches on its multiplexer, and not bus 1" \
	on_bus i2c0 "/i2c0if /i2c0mux" /i2c0mux/i2c@0/auxdisplay@27
check "the last bus wins: a label after an alias" \
	on_bus "i2c3 i2c1 grove_lcd" /i2c-arm /i2c-arm/auxdisplay@3e
check "the last bus wins: an alias after a label" \
	on_bus "i2c0 i2c4" /i2c-4 /i2c-4/auxdisplay@27

merge textlcd pin_bl=12 pin_red=5 pin_green=16 pin_blue=17
expect "pin_bl beside a colour light is refused, not lost" backlight-gpios "$merged"

check "two displays on GPIO pins" \
	both "/auxdisplay /lower" textlcd node_name=lower
check "two backpacks" \
	both "/i2c-arm/auxdisplay@26 /i2c-arm/auxdisplay@27" textlcd-i2c addr=0x26
check "two of one product" \
	both "/i2c-arm/auxdisplay@20 /i2c-arm/auxdisplay@21" textlcd-i2c \
	"addr=0x21 adafruit_backpack" adafruit_backpack
check "a product before a backpack" \
	both "/i2c-arm/auxdisplay@20 /i2c-arm/auxdisplay@27" textlcd-i2c "" \
	adafruit_plate
check "a product beside a backpack" \
	both "/i2c-arm/auxdisplay@27 /i2c-arm/auxdisplay@3e" textlcd-i2c grove_lcd
