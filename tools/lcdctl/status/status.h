/* SPDX-License-Identifier: GPL-2.0 */
/* The address at which this machine can be reached. */
#ifndef LCDCTL_STATUS_H
#define LCDCTL_STATUS_H

#include <netinet/in.h>
#include <stdbool.h>

bool address_find(char text[INET6_ADDRSTRLEN]);
int address_watch(void);

#endif
