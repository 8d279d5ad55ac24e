# SPDX-License-Identifier: GPL-2.0
# usage: awk -v out=FOLDER -f examples.awk PAGE.rst | PAGE.1
# Each example of a page becomes a file. One that a test of its own knows how to
# start gets that test's name. Any other becomes example-PAGE-LINE.sh, and what the
# page shows as its output goes in example-PAGE-LINE.out.

function start(line,	page) {
	page = FILENAME
	sub(/.*\./, "", page)
	stem = out "/example-" page "-" FNR
	file = stem ".sh"
	if (line ~ /^#!/)
		file = out "/player.sh"
	else if (line ~ /^tail /)
		file = out "/follow-" page ".sh"
	else
		printf "" >(stem ".out")
	session = line ~ /^\$ /
}

function take(line) {
	if (!file)
		start(line)
	if (session && !sub(/^\$ /, "", line))
		print line >(stem ".out")
	else
		print line >file
}

FILENAME ~ /rst$/ {
	if (/^    /)
		take(substr($0, 5))
	else if (/./ || (file !~ /player/))
		file = ""
	next
}

/^\.EE/ { inside = 0; file = "" }
inside {
	gsub(/\\-/, "-")
	gsub(/\\\(aq/, "'")
	gsub(/\\e/, "\\")
	take($0)
}
/^\.EX/ { inside = 1 }
