// SPDX-License-Identifier: GPL-2.0
/* libFuzzer's entry. tests/lib/rig/script.c says what the input means. */
#include <stdio.h>
#include <stdlib.h>

#include "rig.h"

int LLVMFuzzerTestOneInput(const u8 *script, size_t len)
{
	const char *verdict = rig_play(script, len);

	if (verdict) {
		fprintf(stderr, "wrong: %s\n", verdict);
		abort();
	}

	return 0;
}
