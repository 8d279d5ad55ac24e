# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

print_sources() {
	lcdctl print one two
	shows 'one two'
	printf 'a\n\nc\td\n' | lcdctl print
	shows a '' 'c d'
	echo from a file >/tmp/text
	lcdctl print -f /tmp/text
	shows 'from a file'
	lcdctl print -5 -- -f
	shows '-5 -f'
	lcdctl print </dev/null
	shows ''
}

# "23°C Zü", a line ending and a quoted x, on each ROM and without one.
print_encodings() {
	for bytes in '23°C Zü\n“x”' '\357\273\27723°C Zü\r\n“x”\r\n' \
		'23\260C Z\374\r\223x\224\r' \
		'\377\3762\0003\0\260\0C\0 \0Z\0\374\0\r\0\n\0\034 x\0\035 ' \
		'\376\377\0002\0003\0\260\0C\0 \0Z\0\374\0\n \034\0x \035'; do
		# shellcheck disable=SC2059 # it is made of escapes
		printf "$bytes" >/tmp/text
		attributes charset=a00
		lcdctl print -f /tmp/text
		shows '23\0337C Z\0365' '"x"'
		attributes charset=a02
		lcdctl print -f /tmp/text
		shows '23\0260C Z\0374' '"x"'
		attributes charset=raw
		lcdctl print -f /tmp/text
		shows '23\0260C Z\0374' '"x"'
	done
}

print_no_escapes() {
	for charset in $charsets; do
		attributes charset="$charset"
		printf 'a\033[2Jb\033[L-\bc\1\177\n\033[31mred\033[0m ok\033]0;x' |
			lcdctl print
		shows 'abc\01' 'red ok'
		same "$(cat "$lcd/backlight")" 1
	done
}

print_as_rows() {
	attributes charset=a00
	for text in '\033[1;31ma\033(B\033[m\017b' '\033]8;;ü\033\\a\033]8;;\007b' \
		'\033[Lx1y1;a\033[LG0000000000000000000000000b' '\033[?25la\0337b\033cc' \
		'\033[1\030a\033[2üb\033\033[mc' '\033ktitle\033\\a\033Pq\001b\033 Fc' \
		"\\033[$(seq -s ';' 88)ma" '\033[La\033[Lb\033[5Lc\tz'; do
		# shellcheck disable=SC2059 # it is made of escapes
		printf "$text" >/tmp/text
		lcdctl print -f /tmp/text
		cat /tmp/text >"$lcd/row1"
		same "$(cat "$lcd/row0")" "$(cat "$lcd/row1")"
	done
}

# With no ROM named, the driver draws what is not ASCII.
print_without_rom() {
	silent lcdctl print 23°C
	silent lcdctl print -r 1 Zü
	same "$(sed 's/ *$//' "$lcd/glass" | xargs)" '23°C Zü'
	same "$(dots | cut -c 11-15 | head -n 8 | sed 's/.*#.*/#/' | uniq | xargs)" \
		'# .....'
}

print_glyph_zero() {
	lcdctl glyph 0 /data/heart.txt
	printf '\0 hi' | silent lcdctl print
	shows '\0 hi'
	same "$(first_cell | head -n 8)" "$(cat /data/heart.txt)"
	printf 'a\0\0' | silent lcdctl print -r 1 --align right
	shows '\0 hi' '             a\0\0'
	printf '\0 a title that is too long' >/tmp/text
	silent lcdctl print --wrap -f /tmp/text
	shows '\0 a title that' 'is too long'
	says 0 'a marquee cannot show glyph 0' lcdctl print -r 0 -f /tmp/text
	shows ' a title that is' 'is too long'
	soon shows 'a title that is' 'is too long'
}

print_stream() {
	lcdctl print before
	{ echo first && sleep 4 && echo second; } | lcdctl print 2>/tmp/log &
	sleep 3
	shows before
	grep 'the input has not ended' /tmp/log
	wait $!
	shows first second

	# The advice works as it stands.
	echo 'one line' | eval "$(sed -n 's/^  \.\.\. |//p' /tmp/log)" &
	soon shows 'one line'
	wait $!

	{ sleep 5 && echo slow; } | silent lcdctl print
	shows slow
}

# Later options begin with the same letters.
short_forms() {
	silent lcdctl --d lcd print --r 0 --c 1 --w 3 --a right a
	silent lcdctl print --ro 1 --wi 3 --al center b
	shows '   a' ' b'
}

print_too_much() {
	attributes charset=a00 overflow=scroll
	for n in 1 2 3 4 5; do
		echo "$n$(yes ü | head -n 3000 | tr -d '\n')"
	done >/tmp/text
	says 0 'only the first lines fit' lcdctl print -f /tmp/text
	same "$(tr '\365' u <"$sim/$panel/text")" \
		"$(printf '%suuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuuu\n' 1 2 3 4)"
}

print_one_row() {
	attributes scroll_step_ms=0
	printf 'top\nbottom' | lcdctl print
	lcdctl print -r 0 'A title that is too long'
	shows 'A title that is' bottom
	printf 'padded%20s\r\n' '' | lcdctl print -r 1
	attributes scroll_step_ms=1000
	usleep 1500000
	shows ' title that is t' padded
}

print_fields() {
	printf '%s\n' aaaaaaaaaaaaaaaaaaaa bbbbbbbbbbbbbbbbbbbb cccccccccccccccccccc \
		dddddddddddddddddddd >/dev/lcd
	silent lcdctl print -r 0 -c 2 --w 6 x
	silent lcdctl print -r 1 -c 2 -w 6 --align center ' xyz'
	silent lcdctl print -r 2 -c 14 --align right x
	shows 'aax     aaaaaaaaaaaa' 'bb xyz  bbbbbbbbbbbb' 'cccccccccccccc     x' \
		dddddddddddddddddddd
	printf '1\n2' | silent lcdctl print -c 9 -w 3 --align right
	shows 'aax     a  1aaaaaaaa' 'bb xyz  b  2bbbbbbbb' 'ccccccccc   cc     x' \
		'ddddddddd   dddddddd'
	printf 'one\nthree' | silent lcdctl print --align center
	shows '        one' '       three'
}

# On the right, a text counted one cell wrong loses its > or leaves a blank.
print_counts_cells() {
	for charset in raw a00 raw a02 raw st7032; do
		attributes charset=$charset
		for text in 'Zürich…' 'e\314\201™½' 'ガがカ\343\202\231' '\1\t日本℃' \
			'👩\342\200\215🚀🇩🇪\302\255' '♫ Gr\374n'; do
			# shellcheck disable=SC2059 # it has escapes
			printf "<$text>" >/tmp/text
			silent lcdctl print --align right -f /tmp/text
			silent lcdctl print -r 1 --align right -f /tmp/text
			ends=$(tr -c '>\n' . <"$sim/$panel/text" | cut -b 15- | xargs)
			same "$charset $text $ends" "$charset $text .> .>"
		done
	done
}

print_wrapped() {
	text='Slow Train through the Northern Valleys'
	says 0 'line 2 is cut at 20 columns; add --wrap' \
		lcdctl print "$(printf 'fits%40s\n%s' '' "$text")"
	shows fits 'Slow Train through t'
	silent lcdctl print -r 1 --wrap --align right "$text"
	shows fits '  Slow Train through' 'the Northern Valleys'
	says 0 'only the first lines fit' lcdctl print -r 2 -w 10 --wrap "$text"
	shows fits '  Slow Train through' 'Slow Trainrn Valleys' through
}

# The title rests for 1.5 s, and then moves every 0.5 s.
print_beside_marquee() {
	attributes charset=a00
	for n in 1 2 3 4 5 6 7; do
		lcdctl print -r 0 -c 3 -w 10 Slow Train through the Northern Valleys
		lcdctl print -r 0 -w 3 $n
		lcdctl bar -r 0 -c 13 100
		[ $n -gt 4 ] || shows "$n  Slow Train\\0377\\0377\\0377"
		usleep 370000
	done
	shows '7  w Train th\0377\0377\0377'
}

# The number on the left is one cell too long. At first its cells, and the rest
# of its text, look like a start of the title.
print_two_marquees() {
	local title='Slow Train through the Northern Valleys'
	silent lcdctl print -r 0 -w 4 no1000
	says 0 'row 0 has one marquee' lcdctl print -r 0 -c 4 "$title"
	shows 'no10Slow Train t'
	says 0 'row 0 has one marquee' lcdctl print -r 0 -w 4 --align right no1000
	usleep 1750000
	shows 'o100Slow Train t'

	# A marquee that is replaced, in whole or in part, or is in another row
	silent lcdctl print -r 0 -w 4 no1001
	silent lcdctl print -r 0 -c 3 "$title"
	attributes shift=3
	silent lcdctl print -r 0 -c 3 "A $title"
	silent lcdctl print -r 1 -w 4 no1001
	silent lcdctl print -r 0 -w 3 ü
	silent lcdctl print -r 0 -c 3 "ü $title"
}

# goes_on SETTINGS BEFORE AFTER ARGUMENT...: lcdctl blanks a cell that is blank,
# between two writes, and the second lands as if it had not.
goes_on() {
	local settings="$1" before="$2" after="$3" wanted
	shift 3
	for command in : lcdctl; do
		printf '\033c' >/dev/lcd
		# shellcheck disable=SC2086 # a list of words
		attributes $settings
		printf %b "$before" >/dev/lcd
		$command "$@"
		printf %b "$after" >/dev/lcd
		sync /dev/lcd
		[ $command = lcdctl ] || wanted=$(rows)
	done
	same "$(rows)" "$wanted"
}

stream_goes_on() {
	goes_on overflow=scroll 'one\ntwo\n' 'three\n' "$@"
	shows two three
	goes_on overflow=wrap '\n0123456789abcdef' next "$@"
	goes_on overflow=clip '\n0123456789abcdef' dropped "$@"
	goes_on 'overflow=scroll direction=rtl' '\n0123456789abcdef' next "$@"
	goes_on direction=rtl '' home "$@"
	goes_on overflow=clip 'one\r' '\ntwo' "$@"
	goes_on overflow=clip 'one\00337\ntwo' '\00338!' "$@"
}

parts_spare_a_stream() {
	stream_goes_on bar -r 0 -c 8 -w 3 0
	stream_goes_on clear -r 0 -c 8 -w 3
	stream_goes_on print -r 0 -c 8 -w 3 ''

	attributes overflow=scroll charset=a00
	for command in 'print -c 12 x' 'big -c 12 1' 'clear -c 12'; do
		printf '\fone\ntwo\n' >/dev/lcd
		# shellcheck disable=SC2086 # a list of words
		lcdctl $command
		echo three >/dev/lcd
		sync /dev/lcd
		same "$(cut -b 1-5 "$sim/$panel/text" | xargs)" 'two three'
	done
}

print_long_marquee() {
	attributes scroll_step_ms=0
	lcdctl print -r 1 -c 10 "$(seq -s '' 1200)"
	shows '' '          123456'
	same "$(tr -d ' ' <"$lcd/row1")" "$(seq -s '' 1200)"
}

command_help() {
	for command in $(lcdctl --help | sed -n 's/^  \([a-z]\+\).*/\1/p'); do
		says 0 "^usage: lcdctl $command" lcdctl "$command" --help
	done
	refuses 0 '^      --wrap  *break long lines' print text -h
	same "$(lcdctl help light | grep -o -- '--[a-z]*' | xargs)" \
		'--for --for --device --help'
}

print_refusals() {
	lcdctl print keep this
	printf 'o\0k\0\n\0' >/tmp/text
	refuses 1 '/tmp/text, line 1: a NUL byte' print -f /tmp/text
	refuses 1 'cannot open /nowhere' print -f /nowhere
	refuses 1 'cannot read /tmp' print -f /tmp
	refuses 1 'over 1 MiB' print -f /dev/zero
	refuses 1 'takes 4000 bytes' print -r 0 "$(seq -s '' 1300)"
	refuses 2 'left, center or right, not "middle"' print --align middle text
	refuses 2 'width must be from 1 to 6' print -r 0 -c 10 -w 7 text
	refuses 2 'usage: lcdctl bar' bar --wrap 5
	refuses 2 'row must be from 0 to 1' print -r 2 text
	refuses 2 'not both' print -f /tmp/text text
	refuses 2 'lcdctl --help' print --colour text
	refuses 2 'no command "prnt"' prnt text
	refuses 2 'usage: lcdctl print' print -x text
	refuses 1 '/dev/null is not a textlcd display' -d /dev/null print text
	refuses 0 'bar .*DONE/TOTAL' --help
	refuses 0 "^lcdctl $(cat /data/version)\$" --version
}

# changes COUNT ARGUMENT...: the glass changes only so often.
changes() {
	local count="$1"
	shift
	echo record 1 >"$sim/$panel/control"
	lcdctl "$@"
	same "$(glass frames "$panel")" "$count"
}

no_flicker() {
	lcdctl print Copying 41
	changes 1 print Copying 42
	lcdctl bar 37
	changes 0 bar 37
	lcdctl big -r 1 12:34
	changes 0 big -r 1 12:34
}

second_display() {
	echo backpack >"$sim/add"
	lcdctl print first
	ln -s lcd1 /dev/front
	for name in 1 lcd1 /dev/lcd1 front; do
		lcdctl -d $name print "$name"
		(panel=backpack shows "$name")
	done
	shows first
	same "$(lcdctl doctor | grep -c ^found)" 2
	same "$(lcdctl doctor -d lcd1 | grep ^found)" \
		'found: /dev/lcd1, 16x2, charset raw'
	echo backpack >"$sim/remove"
}

print_tests() {
	check "print: arguments, a pipe and a file" with p20x4 print_sources
	check "print: every encoding gives one screen" with p16x2 print_encodings
	check "print: escapes are dropped" with p20x4 print_no_escapes
	check "print: drops what a row's attribute drops" with p20x4 print_as_rows
	check "print: UTF-8 with charset raw" with p16x2 print_without_rom
	check "print: NUL is glyph 0" with p16x2 print_glyph_zero
	check "print: a stream that does not end gets advice" with p16x2 print_stream
	check "short forms of options keep their meaning" with p16x2 short_forms
	check "print: what does not fit is cut" with p40x4 print_too_much
	check "print: one row, as a marquee" with p16x2 print_one_row
	check "print: a part of a row, aligned" with p20x4 print_fields
	check "print: cells are counted as on the glass" with p16x2 print_counts_cells
	check "print: a long line warns, or wraps" with p20x4 print_wrapped
	check "print: a marquee runs between text and a bar" with p16x2 \
		print_beside_marquee
	check "print: a second marquee in a row gets a warning" with p16x2 \
		print_two_marquees
	check "a part of the screen is drawn, and a stream goes on" with p16x2 \
		parts_spare_a_stream
	check "print: a marquee of 3693 characters" with p16x2 print_long_marquee
	check "each command has its --help" with p16x2 command_help
	check "print: every mode" with p16x2 in_every_mode print \
		"$(printf 'longer than its row is\nshort')"
	check "print: one row in every mode" with p16x2 in_every_mode print -r 1 hi
	check "print: bad input changes nothing" with p16x2 print_refusals
	check "print, bar and big do not flicker" with p20x4 no_flicker
	check "-d reaches a second display" with p16x2 second_display
}
