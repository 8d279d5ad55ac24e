/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_SLAB_H
#define TOOLS_LINUX_SLAB_H

#include <stdlib.h>

#define kcalloc(count, size, flags)	calloc(count, size)
#define kfree(pointer)			free(pointer)

#endif
