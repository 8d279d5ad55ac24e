/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_BITS_H
#define TOOLS_LINUX_BITS_H

#define BIT(n)		(1UL << (n))
#define GENMASK(h, l)	((BIT(h) << 1) - BIT(l))

#endif
