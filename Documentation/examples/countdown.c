// SPDX-License-Identifier: GPL-2.0
/* Count down some seconds, by default ten. */
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#define HOURGLASS	"\033[LG11f110a040a1f1f00;"	/* as glyph 1 */

int main(int argc, char **argv)
{
	int lcd = open("/dev/lcd", O_WRONLY);

	if (lcd < 0)
		err(1, "/dev/lcd");

	dprintf(lcd, HOURGLASS);
	for (int left = argc > 1 ? atoi(argv[1]) : 10; left > 0; left--) {
		dprintf(lcd, "\f\1 %d s", left);
		sleep(1);
	}
	dprintf(lcd, "\fTime is up");

	/* A write does not wait for the panel, so errors come from fsync. */
	if (fsync(lcd))
		err(1, "/dev/lcd");

	return 0;
}
