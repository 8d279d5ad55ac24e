/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the host's C tests are written with: cmocka's assertions, and TEST().
 */
#ifndef TEST_H
#define TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

/* It needs the headers above. */
#include <cmocka.h>

#define US	1000ULL
#define MS	1000000ULL

/* Defines a test, and adds it to the program. Tests run in the order of a file. */
#define TEST(name)							\
	static void name(void **state);					\
	static void __attribute__((constructor)) add_##name(void)	\
	{								\
		add_test(__FILE__, (struct CMUnitTest)cmocka_unit_test(name)); \
	}								\
	static void name(void **state)

void add_test(const char *file, struct CMUnitTest test);

/* A program that defines this has it run after each test. */
int __attribute__((weak)) after_each_test(void **state);

#endif
