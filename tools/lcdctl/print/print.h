/* SPDX-License-Identifier: GPL-2.0 */
/* The ways in which lcdctl print shows a text. */
#ifndef LCDCTL_PRINT_H
#define LCDCTL_PRINT_H

#include "../field.h"
#include "../layout.h"

/**
 * struct page - as much text as a field shows at once
 * @rows: how many it has
 * @padded: blanks fill the field, to replace what it had
 * @cut: the first line that was cut, or NULL
 * @drawing: the escapes and the text
 */
struct page {
	unsigned int rows;
	bool padded;
	const char *cut;
	struct buffer drawing;
};

/* page.c */
bool is_blank(const char *text);
unsigned int page_rows(const struct field *f, const struct request *request);
const char *fill_page(const struct field *f, struct layout room,
		      const char *text, struct page *page);
void warn_of_cut(const struct field *f, const struct request *request,
		 unsigned int line);

/* row.c */
const char *store_row(const struct field *f, struct layout room, const char *text);

/* notice.c */
void show_notice(struct field *f, const struct request *request,
		 struct layout room, const char *text);

#endif
