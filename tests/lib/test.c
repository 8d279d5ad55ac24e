// SPDX-License-Identifier: GPL-2.0
/*
 * usage: PROGRAM [WORD]...
 * Run all tests, or those that have a WORD as their name or their file's, as in
 * "unit timing repair".
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "test.h"

#define MAX_TESTS	512

static struct CMUnitTest tests[MAX_TESTS];
static const char *files[MAX_TESTS];
static size_t count;

void add_test(const char *file, struct CMUnitTest test)
{
	assert_true(count < MAX_TESTS);
	test.teardown_func = after_each_test;
	files[count] = strrchr(file, '/') + 1;
	tests[count++] = test;
}

static int is_named(size_t i, char **words)
{
	size_t stem = strcspn(files[i], ".");

	for (; *words; words++)
		if (!strcmp(*words, tests[i].name) ||
		    (strlen(*words) == stem && !strncmp(*words, files[i], stem)))
			return 1;

	return 0;
}

int main(int argc, char **argv)
{
	size_t chosen = 0;

	for (size_t i = 0; i < count; i++)
		if (argc == 1 || is_named(i, argv + 1))
			tests[chosen++] = tests[i];

	puts("KTAP version 1");
	cmocka_set_message_output(CM_OUTPUT_TAP);
	return _cmocka_run_group_tests(argv[0], tests, chosen, NULL, NULL) || !chosen;
}
