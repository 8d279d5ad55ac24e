/* SPDX-License-Identifier: GPL-2.0 */
#ifndef SHIM_BSEARCH_H
#define SHIM_BSEARCH_H

#include <stdlib.h>

#define __inline_bsearch	bsearch

#endif
