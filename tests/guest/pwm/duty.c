// SPDX-License-Identifier: GPL-2.0
/*
 * usage: duty <HISTORY
 *
 * Wait for a tenth of a second, and print for what percentage of it the light
 * was on. The simulated panel must be recording its history.
 */
#include <err.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "lcdsim.h"

#define SPAN_NS		100000000
#define STEP_NS		10000

int main(void)
{
	static struct lcdsim_frame frames[LCDSIM_FRAMES];
	unsigned int count, frame = 0, lit = 0;
	struct timespec start;

	clock_gettime(CLOCK_MONOTONIC, &start);
	usleep(SPAN_NS / 1000);
	count = fread(frames, sizeof(*frames), LCDSIM_FRAMES, stdin);
	if (!count)
		errx(1, "the history is empty");

	for (unsigned int ns = 0; ns < SPAN_NS; ns += STEP_NS) {
		uint64_t now = start.tv_sec * 1000000000ULL + start.tv_nsec + ns;

		while (frame + 1 < count && frames[frame + 1].at <= now)
			frame++;
		lit += frames[frame].glass.backlight;
	}
	printf("%.0f\n", 100.0 * lit * STEP_NS / SPAN_NS);
	return 0;
}
