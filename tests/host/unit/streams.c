// SPDX-License-Identifier: GPL-2.0
/* What holds for any input. */
#include "unit.h"

#define STREAMS		1500
#define SCRIPTS		1000
#define REPEATS		1000

/* Returns the length of what a read gives afterwards. */
static size_t play_in_chunks(u32 seed, unsigned int longest, u8 *text)
{
	struct rig_kind kind = rig_kinds[seed % rig_kind_count];
	u8 bytes[200];
	size_t len;

	plug_in(&kind);
	describe("seed %u", seed);
	screen->utf8 = seed % 4;
	textlcd_cursor_set_overflow(screen, seed % 3);
	textlcd_cursor_set_entry(screen, seed % 11 == 0, seed % 13 == 0);

	len = random_stream(&seed, bytes, sizeof(bytes));
	for (size_t done = 0, chunk; done < len; done += chunk) {
		chunk = longest ? 1 + sim_random(&seed) % longest : len;
		chunk = min(chunk, len - done);
		rig_write(&rig, 0, bytes + done, chunk);
	}
	paint();

	return textlcd_rows_read(rig_front(&rig), text);
}

TEST(a_stream_may_be_cut_anywhere)
{
	u8 whole[TEXTLCD_MAX_TEXT], cut[TEXTLCD_MAX_TEXT];

	for (u32 seed = 0; seed < STREAMS; seed++) {
		size_t len = play_in_chunks(seed, 0, whole);
		struct sim_glass glass = rig.glass;

		for (unsigned int longest = 1; longest < 10; longest += 4)
			if (play_in_chunks(seed, longest, cut) != len ||
			    memcmp(cut, whole, len) ||
			    memcmp(&rig.glass, &glass, sizeof(glass)))
				fail_msg("%s: chunks of up to %u differ", context,
					 longest);
	}
}

/* Returns the length of what a read gives afterwards. */
static size_t play_repeat(u32 seed, bool spelt_out, u8 *text)
{
	static const char *const letters[] = { "a", "\1", "u\xcc\x88", "ガ", "…" };
	const char *letter = letters[seed % ARRAY_SIZE(letters)];
	struct rig_kind kind = rig_kinds[sim_random(&seed) % rig_kind_count];
	unsigned int count = 1 + sim_random(&seed) % 700;
	char bytes[60];

	plug_in(&kind);
	rig_write(&rig, 0, bytes, random_stream(&seed, bytes, sizeof(bytes)));
	queue("\30\33[Lp");
	textlcd_cursor_set_overflow(screen, sim_random(&seed) % 3);
	textlcd_cursor_set_entry(screen, seed % 5 == 0, seed % 7 == 0);
	queue("\33%G");
	queue(letter);

	sprintf(bytes, "\33[%ub", count);
	for (count = spelt_out ? count : 1; count; count--)
		queue(spelt_out ? letter : bytes);
	queue("\xcc\x81!");

	return textlcd_rows_read(screen, text);
}

TEST(a_repeat_equals_its_text)
{
	u8 spelt[TEXTLCD_MAX_TEXT], repeated[TEXTLCD_MAX_TEXT];

	for (u32 seed = 0; seed < REPEATS; seed++) {
		size_t len = play_repeat(seed, true, spelt);
		unsigned int shift = screen->shift;

		if (play_repeat(seed, false, repeated) != len ||
		    memcmp(repeated, spelt, len) || screen->shift != shift)
			fail_msg("seed %u: they differ", seed);
	}
}

/* Under autoshift, each cell that is written counts as an edit. */
TEST(a_huge_repeat_is_little_work)
{
	u64 edits;

	start("20x4");
	textlcd_cursor_set_entry(screen, false, true);
	edits = screen->edits;
	put("a\33[4294967295b");
	assert_in_range(screen->edits - edits, 80, 2 * 80 + 2);
}

/* The fuzzer's target, with input that is rich from the start. */
TEST(the_glass_equals_the_wanted_screen)
{
	for (u32 i = 0; i < SCRIPTS; i++) {
		u8 script[1000] = { i };
		u32 seed = i;
		size_t len = 1;

		while (len < sizeof(script) - 50) {
			len += random_stream(&seed, script + len, 40);
			script[len++] = 0xfe;
			script[len++] = sim_random(&seed) % 2 ? sim_random(&seed) : 0;
			script[len++] = sim_random(&seed);
		}

		describe("seed %u", i);
		expect_right(rig_play(script, len));
	}
}
