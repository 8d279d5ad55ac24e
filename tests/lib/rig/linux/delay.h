/* SPDX-License-Identifier: GPL-2.0 */
#ifndef RIG_LINUX_DELAY_H
#define RIG_LINUX_DELAY_H

void ndelay(unsigned long ns);

#endif
