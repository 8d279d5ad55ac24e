// SPDX-License-Identifier: GPL-2.0
/* Random input that gets somewhere: mostly text and well-formed escapes. */
#include <linux/kernel.h>

#include "rig.h"

static const char *const phrases[] = {
	"a", "Hello ", "0123456789", "0123456789", "\\~", "\n", "\n", "\r", "\r\n",
	"\b", "\t", "\f", "\1", "\7", "\17", "\xdf", "\xff", "\xe2\x82",
	"°", "ü", "u\xcc\x88", "Łódź", "Привет", "ЖЩЮЯ",
	"ąęśćń", "€", "…", "ガ",
	"カ\xe3\x82\x99", "👍🏽", "🇵🇱", "\xef\xbb\xbf", "▏▍▋",
	"\33[H", "\33[2J", "\33[K", "\33[1K", "\33[J", "\33[2;5H", "\33[3A",
	"\33[B", "\33[9C", "\33[2D", "\33[?25h", "\33[?25l", "\33[1;32m",
	"\33]0;title\7", "\33[LD", "\33[LD", "\33[LD", "\33[Ld", "\33[LC",
	"\33[Lc", "\33[LB", "\33[Lb", "\33[L+", "\33[L-", "\33[LF", "\33[Lf",
	"\33[LN", "\33[LN", "\33[Ln", "\33[Ll", "\33[Lr", "\33[LL", "\33[LR",
	"\33[Lk", "\33[LI", "\33[Lh", "\33[Lx3y1;", "\33[Lx19;", "\33[Ly3;",
	"\33[Lx45y0;", "\33[LG1000a1f1f0e040000;", "\33[LG61f11;",
	"\33[2d", "\33[3X", "\33[4b", "-\33[999b", "\0337", "\0338", "\33c",
	"\33%G", "\33%G", "\33%@", "\33[Lt2;", "\33[Lt0;", "\33[Lw2,5;",
	"\33[LP", "\33[Lp", "\33[Lp",
	"\33[LS", "\33[Ls",
};

/* Returns the length, which is close to @size. */
size_t random_stream(u32 *seed, u8 *bytes, size_t size)
{
	size_t len = 0;

	for (;;) {
		const char *phrase = phrases[sim_random(seed) % ARRAY_SIZE(phrases)];
		size_t count = strlen(phrase);

		if (len + count > size)
			return len;

		memcpy(bytes + len, phrase, count);
		if (sim_random(seed) % 50 == 0)
			bytes[len + sim_random(seed) % count] = sim_random(seed);
		len += count;
	}
}
