// SPDX-License-Identifier: GPL-2.0
/* lcdctl doctor: the count of problems. */
#include <stdarg.h>
#include <stdio.h>

#include "doctor.h"

unsigned int problems;

/* The first line says what is wrong, and the others what to do. */
void explain(const char *format, ...)
{
	va_list args;

	fputs("problem: ", stdout);
	va_start(args, format);
	vprintf(format, args);
	va_end(args);
	problems++;
}
