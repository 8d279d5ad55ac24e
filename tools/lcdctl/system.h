/* SPDX-License-Identifier: GPL-2.0 */
/* What kind of machine this is, and a look into its files. */
#ifndef LCDCTL_SYSTEM_H
#define LCDCTL_SYSTEM_H

#include <stdbool.h>

#include "display.h"

#define DEVICE_TREE	"/sys/firmware/devicetree/base"

bool in_container(void);
const char *pi_config(void);
const char *kernel_release(void);

const char *last_part(const char *path);
void link_name(const char *dir, const char *link, struct buffer *name);
bool file_exists(const char *dir, const char *name);
bool file_has(const char *dir, const char *name, const char *text);
bool file_mentions(const char *path, const char *word);

#endif
