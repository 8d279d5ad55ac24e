# SPDX-License-Identifier: GPL-2.0
# Turn a suite's log into one KTAP subtest, with its plan first and its results
# numbered. It is given the variables suite, status and may_skip.
#
# A suite may run several programs, also one within another. Each prints the
# version line, and its plan before or after its results. One that has not kept
# its plan adds a failure, and so does a suite with no test or a bad status.
# Status 77 means that the suite cannot run here, and its last line says why.
# Unless may_skip is set, a skip is a failure, but for one of skip_for_input.

function result(ok, name) {
	if (name ~ / # SKIP/ && name !~ / # SKIP missing input: / && !may_skip)
		ok = 0
	line[++lines] = (ok ? "ok " : "not ok ") ++results " " name
}

function close_plan() {
	if (seen[depth] != plan[depth])
		result(0, suite ": planned " plan[depth] " tests, but ran " seen[depth])
	depth--
}

/^KTAP version 1$/ {
	depth++
	seen[depth] = plan[depth] = 0
	next
}

/^1\.\.[0-9]+$/ && depth {
	plan[depth] = substr($0, 4) + 0
	if (seen[depth] || !plan[depth])
		close_plan()
	next
}

/^(not )?ok / {
	ok = /^ok/
	sub(/^(not )?ok ([0-9]+ )?(- )?/, "")
	result(ok, $0)
	if (!depth)
		unplanned = 1
	else if (++seen[depth] == plan[depth])
		close_plan()
	next
}

{
	last = $0
	line[++lines] = (/^#/ ? "" : "# ") $0
}

END {
	if (status == 77)
		result(1, suite " # SKIP " last)
	else if (status)
		result(0, suite ": exit status " status)
	else if (depth)
		result(0, suite ": stopped halfway")
	else if (unplanned)
		result(0, suite ": has tests outside any plan")
	else if (!results)
		result(0, suite ": ran no test")

	printf "  KTAP version 1\n  # Subtest: %s\n  1..%d\n", suite, results
	for (i = 1; i <= lines; i++)
		print "  " line[i]
}
