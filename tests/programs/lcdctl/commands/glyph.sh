# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=dash disable=SC2154 # guest sets the variables

first_cell() {
	dots | cut -c 1-5
}

# defines_heart ARGUMENT...
defines_heart() {
	lcdctl glyph -x 3
	same "$(slots_defined)" ''
	lcdctl glyph 3 "$@"
	same "$(first_cell)" "$(cat /data/heart.txt)"
}

glyph_sources() {
	printf '\3' | lcdctl print
	defines_heart /data/heart.txt
	defines_heart -f /data/heart.ino
	printf '// \203n\201[\203g\n' | cat - /data/heart.ino | defines_heart
	unix2dos </data/heart.ino | defines_heart
	# shellcheck disable=SC2046 # a word for each row
	defines_heart $(cat /data/heart.txt)
	defines_heart '{0,10,31,31,14,4,0,1}'
	defines_heart 000a1f1f0e040001
	lcdctl glyph 2 /data/heart.txt
	lcdctl glyph 3 0101010101010101
	lcdctl glyph 3 "$(cat "$lcd/glyph2")"
	same "$(first_cell)" "$(cat /data/heart.txt)"
	lcdctl glyph -x 2
	# shellcheck disable=SC2046 # likewise
	defines_heart $(tr '#.' X- </data/heart.txt)
}

glyph_several() {
	printf '\3' | lcdctl print
	refuses 1 '^   2  bell, line 6$' glyph 3 /data/icons.py
	refuses 1 '^   1  pins_data, line 4 (looks like pins)$' glyph 3 /data/icons.py
	refuses 1 '"star" does not name one' glyph 3 -p star /data/icons.py
	defines_heart -p heart /data/icons.py
	defines_heart --pick 3 /data/icons.py
	grep -v bell /data/icons.py | defines_heart
	head -n 4 /data/icons.py >/tmp/pins
	refuses 1 'seems to be no glyph' glyph 3 /tmp/pins
}

glyph_warnings() {
	printf '\3' | lcdctl print
	same "$(lcdctl glyph 3 /data/heart.ino 2>&1)" ''
	lcdctl glyph -x 3
	echo 'const short steps[] = {0,10,31,31,14,4,0,1};' >/tmp/steps.c
	says 0 'steps.c, line 1: this may not be a glyph' lcdctl glyph 3 /tmp/steps.c
	same "$(first_cell)" "$(cat /data/heart.txt)"
	echo 'createChar(0, {1,1,1,1,1,1,1,1});' >>/tmp/steps.c
	says 0 'several glyphs; loaded that of line 1' lcdctl glyph 3 /tmp/steps.c
	same "$(first_cell)" "$(cat /data/heart.txt)"
	echo 'PORT = 6600' >/tmp/player.py
	refuses 1 'found no glyph in /tmp/player.py; a glyph is' glyph 3 /tmp/player.py
}

glyph_tall() {
	printf '#....\n.#...\n..#..\n' | cat /data/heart.txt - >/tmp/tall
	refuses 1 'line 9: more than 8 rows' glyph 2 /tmp/tall
	attributes font=5x10
	printf '\2' | lcdctl print
	lcdctl glyph 2 /tmp/tall
	same "$(first_cell)" "$(cat /tmp/tall)"
}

glyph_refusals() {
	lcdctl glyph 3 /data/heart.txt
	printf '\3' | lcdctl print
	sed 3s/#$// /data/heart.txt >/tmp/short
	sed s/B00100/B00200/ /data/heart.ino >/tmp/typo
	refuses 1 '/tmp/short, line 3: 4 dots' glyph 3 /tmp/short
	refuses 1 '/tmp/typo, line 13: "B00200"' glyph 3 /tmp/typo
	refuses 1 'only 0 rows' glyph 3 /dev/null
	refuses 1 'only 0 rows' glyph 3 ''
	refuses 1 'cannot open my heart.txt' glyph 3 'my heart.txt'
	refuses 2 'slot must be from 0 to 7' glyph 8 /data/heart.txt
	refuses 2 'give only one' glyph -x 3 /data/heart.txt
}

glyph_tests() {
	check "glyph: pictures, sketches and arguments" with p8x1 glyph_sources
	check "glyph: one of several is picked" with p8x1 glyph_several
	check "glyph: a guess is loaded with a warning" with p8x1 glyph_warnings
	check "glyph: 11 rows in the 5x10 font" with p8x1 glyph_tall
	check "glyph: a mistake changes nothing" with p8x1 glyph_refusals
}
