# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # $out is from tests/static/dt/run
bindings=Documentation/devicetree/bindings

# Those that the driver takes, and those that the bindings list.
compatibles=$({
	grep -ohP '\.compatible = "\K[^"]+' drivers/auxdisplay/textlcd/probe-*.c
	grep -ohP '^ +- \K[a-z]+,[\w-]+' $bindings/auxdisplay/*.yaml
} | sort -u)

# expect NAME VERDICT DTB: a test for validate_all. VERDICT is "good", or what
# the complaint must mention.
expect() {
	count=$((count + 1))
	[ ! -e "$3" ] || mv "$3" "$out/$count.dtb"
	echo "$count|$2|$1" >>"$out/expected"
}

# A good tree draws no word, and has a display that a binding is about.
verdict() {
	said=$(awk -v file="$out/$1.dtb:" '/^[^\t ]/ { mine = index($0, file) }
		mine' "$out/said")
	if [ "$2" = good ]; then
		same "$said" "" && dtc -q "$out/$1.dtb" | grep -wF "$compatibles"
	else
		echo "$said" | grep -viE '^\s*from schema' | grep -F -- "$2"
	fi
}

# dt-validate takes long to start, so it gets all the trees at once.
validate_all() {
	check "dt-schema accepts the bindings" \
		silent dt-doc-validate -u $bindings $bindings
	dt-mk-schema -j -o "$out/schema.json" $bindings
	dt-validate -s "$out/schema.json" -l auxdisplay "$out"/[0-9]*.dtb \
		>"$out/said" 2>&1 || tail "$out/said"
	while IFS='|' read -r number wanted name; do
		check "$name" verdict "$number" "$wanted"
	done <"$out/expected"
}

# described NAME VERDICT SOURCE: which may use the labels of base.dts.
described() {
	echo "$3" | cat tests/static/dt/base.dts - |
		sed 's/GPIO_ACTIVE_HIGH/0/; s/GPIO_ACTIVE_LOW/1/' |
		dtc -q -i tests/static/dt -o "$out/tree.dtb" || true
	expect "$1" "$2" "$out/tree.dtb"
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

good_native() {
	echo '&i2c_arm { status = "okay"; lcd: auxdisplay@3e {
		compatible = "icore,aip31068"; reg = <0x3e>;
		size 16 2 }; };'
}

good_st7032() {
	good_native | sed 's/icore,aip31068/sitronix,st7032/'
}

good_us2066() {
	good_native | sed 's/icore,aip31068/wisechip,us2066/; s/3e/3c/g'
}

# tree BUS CHANGE: from a line of tests/static/dt/trees.
tree() {
	width='display-width-chars = <\1>;'
	height='display-height-chars = <\2>;'
	{ "good_$1" && echo "&lcd { $2 };"; } |
		sed -E "s/size ([0-9]+) ([0-9]+)/$width $height/
			s/\bG\b/<\&gpio 1 0>/g
			s/\bP\b/<\&pwm 0 1000000 0>/g"
}

# manual_example N: the Nth tree in the manual.
manual_example() {
	awk -v n="$1" '/^    (\/|&i2c1) \{$/ { inside = ++count == n }
		inside; /^    \};$/ { inside = 0 }' Documentation/device-tree.rst
}

check "the bindings are tidy YAML" yamllint --strict \
	-d '{extends: default, rules: {line-length: {max: 110}}}' $bindings

count=0
for compatible in $compatibles; do
	described "$compatible meets a binding" \
		"'display-width-chars' is a required property" \
		"/ { auxdisplay { compatible = \"$compatible\"; }; };"
done

for binding in "$bindings"/auxdisplay/*,*.yaml; do
	described "the example of ${binding##*/}" good \
		"/ { $(sed '1,/^  - |$/d; /#include/d' "$binding") };"
done

for n in $(seq "$(grep -c '^    };$' Documentation/device-tree.rst)"); do
	described "example $n of the manual" good "$(manual_example "$n")"
done

while IFS='|' read -r bus wanted change; do
	name=refuses
	[ "$wanted" != good ] || name=accepts
	described "the $bus binding $name ${change:-a 16x2}" "$wanted" \
		"$(tree "$bus" "$change")"
done <<END
$(grep '^[a-z]' tests/static/dt/trees)
END
