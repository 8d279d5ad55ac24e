/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_LINUX_BITMAP_H
#define RIG_LINUX_BITMAP_H

#include <linux/bits.h>

static inline unsigned int find_next_bit(const unsigned long *bits,
					 unsigned int size, unsigned int from)
{
	while (from < size && !(*bits & BIT(from)))
		from++;

	return from;
}

#define for_each_set_bit(i, bits, size) \
	for ((i) = 0; (i) = find_next_bit(bits, size, i), (i) < (size); (i)++)

#endif
