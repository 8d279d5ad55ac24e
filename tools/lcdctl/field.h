/* SPDX-License-Identifier: GPL-2.0 */
/* The part of the screen that a command draws in. */
#ifndef LCDCTL_FIELD_H
#define LCDCTL_FIELD_H

#include "display.h"
#include "lcdctl.h"

enum align { ALIGN_LEFT, ALIGN_CENTER, ALIGN_RIGHT };

/**
 * struct field - as -c, -r, -w, --align and --hold give it
 * @d: its display
 * @left: its first column
 * @top: its first row; each command has its own height
 * @width: its columns
 * @align: where something narrower stands in it
 * @hold_ms: it is a notice, which shows for this time on a private screen; or 0
 * @in_front: that screen has begun
 */
struct field {
	struct display d;
	unsigned int left, top, width;
	enum align align;
	unsigned int hold_ms;
	bool in_front;
};

void field_open(struct field *f, const struct request *request);
unsigned int field_indent(const struct field *f, unsigned int cells);
void field_write(struct field *f, const struct buffer *drawing);
void field_write_screen(const struct field *f, const struct buffer *drawing);
void field_hold(const struct field *f, unsigned int ms);
void field_close(struct field *f);

#endif
