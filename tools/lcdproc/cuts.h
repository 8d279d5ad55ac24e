/* SPDX-License-Identifier: GPL-2.0 */
/* UTF-8 characters that LCDd has cut in two. Nothing here does I/O. */
#ifndef LCDPROC_CUTS_H
#define LCDPROC_CUTS_H

void cuts_next_frame(void);
void cuts_mend(char *text, unsigned int x, unsigned int y);

#endif
