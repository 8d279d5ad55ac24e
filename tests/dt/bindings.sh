# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # $out is from tests/dt/run
bindings=Documentation/devicetree/bindings

validate() {
	dt-validate -s "$out/schema.json" -l hd44780 "$@"
}

# Every node that dt-validate lets through must have met one of our schemas.
valid() {
	silent validate "$1" &&
		validate -M "$1" 2>&1 | grep -q 'auxdisplay/hit,hd44780'
}

refused() {
	validate "$1" 2>&1 | grep -F -- "$2"
}

# compile DTB: from source on standard input, which may use &gpio and &i2c_arm.
compile() {
	cat tests/dt/base.dts - |
		sed 's/GPIO_ACTIVE_HIGH/0/; s/GPIO_ACTIVE_LOW/1/' |
		dtc -q -o "$1"
}

good_gpio() {
	echo '/ { lcd: auxdisplay { compatible = "sunplus,splc780";
		data-gpios = G, G, G, G; rs-gpios = G; enable-gpios = G;
		size 16 2 }; };'
}

good_i2c() {
	echo '&i2c_arm { status = "okay"; lcd: auxdisplay@27 {
		compatible = "hit,hd44780-pcf8574"; reg = <0x27>;
		size 16 2 }; };'
}

# tree BUS VERDICT CHANGE: a line of tests/dt/trees.
tree() {
	width='display-width-chars = <\1>;'
	height='display-height-chars = <\2>;'
	{ "good_$1" && echo "&lcd { $3 };"; } |
		sed -E "s/size ([0-9]+) ([0-9]+)/$width $height/
			s/\bG\b/<\&gpio 1 0>/g" |
		compile "$out/tree.dtb" || return
	if [ "$2" = good ]; then
		valid "$out/tree.dtb"
	else
		refused "$out/tree.dtb" "$2"
	fi
}

example() {
	{
		echo '/ {'
		sed '1,/^  - |$/d; /#include/d' "$1"
		echo '};'
	} | compile "$out/tree.dtb" && valid "$out/tree.dtb"
}

# manual_example N: the Nth tree in the manual.
manual_example() {
	awk -v n="$1" '/^    (\/|&i2c1) \{$/ { inside = ++count == n }
		inside; /^    \};$/ { inside = 0 }' Documentation/device-tree.rst |
		compile "$out/tree.dtb" && valid "$out/tree.dtb"
}

check "the bindings are tidy YAML" yamllint --strict \
	-d '{extends: default, rules: {line-length: {max: 110}}}' $bindings
check "dt-schema accepts the bindings" \
	silent dt-doc-validate -u $bindings $bindings
dt-mk-schema -j -o "$out/schema.json" $bindings

for binding in "$bindings"/auxdisplay/hit,*.yaml; do
	check "the example of ${binding##*/}" example "$binding"
done

for n in $(seq "$(grep -c '^    };$' Documentation/device-tree.rst)"); do
	check "example $n of the manual" manual_example "$n"
done

grep '^[a-z]' tests/dt/trees | while IFS='|' read -r bus verdict change; do
	name=refuses
	[ "$verdict" != good ] || name=accepts
	check "the $bus binding $name ${change:-a 16x2}" \
		tree "$bus" "$verdict" "$change"
done
