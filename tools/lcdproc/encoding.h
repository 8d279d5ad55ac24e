/* SPDX-License-Identifier: GPL-2.0 */
/* From the bytes that clients send to characters. */
#ifndef LCDPROC_ENCODING_H
#define LCDPROC_ENCODING_H

#include <stddef.h>

#include "../../drivers/auxdisplay/textlcd/text/cell.h"

/* The most bytes of a string that are read, and the most characters in them */
#define MAX_TEXT	1024

bool encoding_open(const char *name);
void encoding_close(void);
size_t encoding_decode(const char *bytes, unsigned int x, unsigned int y,
		       uint32_t chars[MAX_TEXT]);

#endif
