/* SPDX-License-Identifier: GPL-2.0 */
/* This folder lets the driver's lexer and character tables compile in lcdctl. */
#ifndef LCDCTL_LINUX_TYPES_H
#define LCDCTL_LINUX_TYPES_H

#include_next <linux/types.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof((array)[0]))
#define fallthrough		__attribute__((__fallthrough__))

typedef uint8_t u8;
typedef uint32_t u32;

#endif
