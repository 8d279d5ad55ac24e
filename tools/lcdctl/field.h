/* SPDX-License-Identifier: GPL-2.0 */
/* The part of the screen that a command draws in. */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "display.h"
#include "lcdctl.h"

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/* As -c, -r, -w and --align give it. Each command has its own height. */
struct field {
	struct display d;
	unsigned int left, top, width;
	enum align align;
};

void field_open(struct field *f, const struct request *request);
unsigned int field_indent(const struct field *f, unsigned int cells);
void field_write(const struct field *f, const struct buffer *drawing);

#endif
