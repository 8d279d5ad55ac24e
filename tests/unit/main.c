// SPDX-License-Identifier: GPL-2.0
/* usage: unit [GROUP] */
#include "unit.h"

static const struct {
	const char *name;
	int (*run)(void);
} groups[] = {
	{ "timing", test_timing },
	{ "painter", test_painter },
	{ "repair", test_repair },
	{ "backpack", test_backpack },
	{ "language", test_language },
	{ "text", test_text },
	{ "rows", test_rows },
	{ "values", test_values },
	{ "terminal", test_terminal },
	{ "streams", test_streams },
};

int main(int argc, char **argv)
{
	int failed = 0;

	for (unsigned int i = 0; i < ARRAY_SIZE(groups); i++)
		if (argc < 2 || !strcmp(argv[1], groups[i].name))
			failed += groups[i].run();

	return failed != 0;
}
