# SPDX-License-Identifier: GPL-2.0
# shellcheck shell=sh disable=SC2154 # $out is from run

suite good 'begin; check one true; check two true; finish' pair
suite bad 'begin; check one true; check two false; finish' other,pair
suite crash 'begin; check one true; finish; exit 3'
suite empty 'echo hello'
suite missing : && rm "$tree/tests/missing"
suite some 'begin; check one true; skip two "no room"; finish'
suite unfed 'begin; check one true; skip_for_input two "a folder"; finish'
suite none 'echo "no kernel" >&2; exit 77'
suite halfway 'begin; check one true; exit 0; finish'
suite short 'begin; echo 1..2; check one true'
suite lost 'begin; check one true; check two true >/dev/null; finish'
suite planless 'echo "ok - one"'
suite inner 'begin; check one true; (begin; check two true); finish'
suite nested 'begin; check one true; (begin; echo 1..1; echo "ok 1 - two"); finish'

# Each waits for the other to have begun.
for pair in ping:pong pong:ping; do
	suite "${pair%:*}" "begin; check first touch ${pair%:*}
		check second timeout 60 sh -c 'until [ -e ${pair#*:} ]; do sleep 0.1; done'
		finish"
done

# counts WANTED DEBIAN-RELEASE SUITE...
counts() {
	wanted=$1
	shift
	same "$(totals "$@")" "$wanted"
}

skips_say_why() {
	counts '3 passed, 0 failed, 2 skipped: 0' 13 good some none &&
		same "$(tail -n 3 "$out/said" | head -n 2 | sort)" \
			'# ok 1 none # SKIP no kernel
# ok 2 two # SKIP no room'
}

side_by_side() {
	counts '4 passed, 0 failed: 0' 12 ping pong &&
		same "$(grep '^  ok' "$out/said" | xargs)" \
			'ok 1 first ok 2 second ok 1 first ok 2 second'
}

is_ktap() {
	counts '2 passed, 0 failed: 0' 12 nested &&
		same "$(grep -v '^#' "$out/said" | sed '$d')" 'KTAP version 1
1..1
  KTAP version 1
  # Subtest: nested
  1..2
  ok 1 one
  ok 2 two
ok 1 nested'
}

check "passes are counted" counts '2 passed, 0 failed: 0' 12 good
check "a failure fails the run" counts '3 passed, 1 failed: 1' 12 good bad
check "so does a suite that crashes, is silent or is missing" \
	counts '1 passed, 3 failed: 1' 12 crash empty missing
check "so does one that does not keep its plan, or has none" \
	counts '6 passed, 5 failed: 1' 12 halfway short lost planless inner
check "the output is KTAP, with its plans first" is_ktap
check "a group is its suites, each of them once" \
	counts '3 passed, 1 failed: 1' 12 pair good
check "an unknown suite is refused" counts ': 2' 12 good goo
check "skips are counted, and listed with their reasons" skips_say_why
check "on Debian 12, a skip is a failure" \
	counts '3 passed, 2 failed: 1' 12 good some none
check "but not one for an input that no package has" \
	counts '1 passed, 0 failed, 1 skipped: 0' 12 unfed
check "nothing but skips is no success" \
	counts '0 passed, 0 failed, 1 skipped: 1' 13 none
check "two suites run at once, and their logs stay whole" side_by_side
