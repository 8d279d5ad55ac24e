# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

# What the simulated light gives off, as rrggbb.
glow() {
	sed -n 's/^colour //p' "$sim/$panel/counters"
}

# lights ARGUMENT=RRGGBB...
lights() {
	for pair; do
		lcdctl light "${pair%=*}"
		same "${pair%=*}=$(glow)" "$pair"
	done
}

# light_refuses STATUS PATTERN ARGUMENT
light_refuses() {
	local before
	before=$(glow)
	refuses "$1" "$2" light "$3"
	same "$(glow)" "$before"
}

light_switched() {
	lights off=000000 on=ffffff 0=000000 100%=ffffff OFF=000000
	light_refuses 1 'cannot be dimmed; give on or off' 50
	light_refuses 1 'has only one colour' '#ff0000'
	for word in '' 101 -1 red '#ff00' '#ff00zz'; do
		light_refuses 2 'is not on, off' "$word"
	done
}

light_dimmed() {
	lights 50=808080 off=000000 on=808080 0,1=010101 0=000000 20%=333333
	light_refuses 1 'only one colour; give on, off or a percentage' ffffff
}

light_coloured() {
	lights '#ff8001=ff8001' 20=331a00 off=000000 on=331a00 00ff00=003300 \
		100=00ff00 '#000000=000000' on=00ff00 off=000000 '#12F=1122ff'
}

light_plate() {
	lights '#ff0000=ff0000' '#ff8000=ffff00' '#ff7f00=ff0000' '#000020=0000ff' \
		'#403050=ffffff' '#008080=00ffff' '#000=000000' 100=00ffff
	light_refuses 1 'cannot be dimmed; give on, off or a colour' 50
}

light_trigger() {
	echo timer >/sys/class/leds/lcd::backlight/trigger
	lcdctl light off
	for _ in 1 2 3 4; do
		usleep 300000
		same "$(glow)" 000000
	done
}

# glows_after MILLISECONDS RRGGBB
glows_after() {
	usleep "${1}000"
	same "$(glow)" "$2"
}

light_timed() {
	lcdctl light on --for 2
	glows_after 1500 ffffff
	lcdctl light 50 --for 2
	glows_after 1800 808080
	glows_after 400 000000
	lcdctl light '#00ff00' --for 1
	lcdctl light 20
	glows_after 1500 003300
	echo timer >/sys/class/leds/lcd::backlight/trigger
	lcdctl light 100 --for 2
	for _ in 1 2 3 4 5 6; do
		glows_after 300 00ff00
	done
	refuses 2 '"off" is dark' light off --for 5
	refuses 2 'seconds must be from 1' light on --for 0
	glows_after 400 000000
}

light_of_oled() {
	refuses 1 'is an OLED.* /sys/class/misc/lcd/display$' light off
}

# The ST7032 has 64 levels.
contrast_steps() {
	for pair in 0=0 100%=63 33,3=21; do
		lcdctl contrast "${pair%=*}"
		same "${pair%=*}=$(counter contrast)" "$pair"
	done
	refuses 2 'not a percentage' contrast 101
	same "$(counter contrast)" 21
}

light_of_second_display() {
	echo grove >"$sim/add"
	lcdctl -d lcd1 light 0000ff
	same "$(glow) $(panel=grove glow)" 'ffffff 0000ff'
	echo grove >"$sim/remove"
}

light_tests() {
	check "light: on a line" with p16x2 light_switched
	check "light: on a backpack" with backpack light_switched
	check "light: dimmed by PWM" with dimmed light_dimmed
	check "light: a colour chip" with grove light_coloured
	check "light: the plate rounds colours" with plate light_plate
	check "light: off stops a trigger" with grove light_trigger
	check "light: -d picks the LED" with plate light_of_second_display
	check "light: --for" with grove light_timed
	check "light: none" with unlit refuses 1 'has no light' light on
	check "light: an OLED" with oled light_of_oled
	check "light: an OLED on a backpack" with oled_backpack light_of_oled
	check "contrast: an ST7032" with st7032 contrast_steps
	check "contrast: none" with p16x2 refuses 1 potentiometer contrast 50
}
