// SPDX-License-Identifier: GPL-2.0
#include <err.h>

#include "compare.h"

static const struct geometry geometries[] = {
	{ "p8x1", 8, 1, 40 },
	{ "p16x1_8bit", 16, 1, 40 },
	{ "p40x1", 40, 1, 40 },
	{ "p8x2", 8, 2, 40 },
	{ "p16x2", 16, 2, 40 },
	{ "p20x2_8bit", 20, 2, 40 },
	{ "p40x2", 40, 2, 40 },
	{ "p16x4", 16, 4, 16 },
	{ "p20x4", 20, 4, 20 },
	{ "p20x4_8bit", 20, 4, 20 },
	{ "p16x4_fold20", 16, 4, 20 },
};

void contender_add(enum contender driver, const char *panel)
{
	display_add(driver, panel,
		    format("%s/%s", panel, driver == OURS ? "ours" : "mainline"));
}

int main(int argc, char **argv)
{
	bool passed;

	if (argc != 3)
		errx(2, "usage: compare FIRST-SEED SEEDS");

	printf("KTAP version 1\n1..%zu\n",
	       count_differences() + ARRAY_SIZE(geometries));
	passed = test_differences();
	for (size_t i = 0; i < ARRAY_SIZE(geometries); i++)
		passed &= test_streams(&geometries[i], atol(argv[1]),
				       atol(argv[2]));
	return !passed;
}
