/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_ERRNO_H
#define TOOLS_LINUX_ERRNO_H

#include_next <linux/errno.h>

#endif
