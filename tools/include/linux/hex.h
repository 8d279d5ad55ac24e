/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TOOLS_LINUX_HEX_H
#define TOOLS_LINUX_HEX_H

#include <linux/types.h>

int hex_to_bin(unsigned char ch);
int hex2bin(u8 *to, const char *digits, size_t count);

#endif
