// SPDX-License-Identifier: GPL-2.0
/* The instructions that every controller has. The panel's size need not be known. */
#include "link.h"

#define CLEAR		0x01
#define HOME		0x02
#define ENTRY_FORWARD	0x06
#define DISPLAY_ON	0x0c
#define SET_ADDRESS	0x80

#define MEMORY_CELLS	80
#define ADDRESSES	0x80

static unsigned int count_lines(const struct link *link)
{
	return link->four_lines ? 4 : 2;
}

/* What follows Function Set */
void controller_start(const struct link *link)
{
	link->send(link, false, CLEAR);
	wait_us(CLEAR_US);
	link->send(link, false, HOME);
	wait_us(CLEAR_US);
	link->send(link, false, ENTRY_FORWARD);
	link->send(link, false, DISPLAY_ON);
}

void controller_seek(const struct link *link, unsigned int line)
{
	link->send(link, false, SET_ADDRESS | line * ADDRESSES / count_lines(link));
}

/* Fill the first line of memory with the codes @first, and the others with @second. */
void controller_show(const struct link *link, const char *first, const char *second)
{
	for (unsigned int line = 0; line < count_lines(link); line++) {
		const char *text = line ? second : first;

		controller_seek(link, line);
		for (unsigned int i = 0; i < MEMORY_CELLS / count_lines(link); i++)
			link->send(link, true, *text ? *text++ : ' ');
	}
}
