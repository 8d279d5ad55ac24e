// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <time.h>
#include <unistd.h>

#include "duel.h"

#define POWER_UP_MS	50

uint64_t now_ns(void)
{
	struct timespec t;

	clock_gettime(CLOCK_MONOTONIC, &t);
	return t.tv_sec * 1000000000ULL + t.tv_nsec;
}

void sleep_ms(unsigned int ms)
{
	usleep(1000 * ms);
}

void put(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY | O_TRUNC);

	if (fd < 0 || write(fd, text, strlen(text)) < 0)
		err(1, "%s to %s", text, path);
	close(fd);
}

int panel_open(const char *panel, const char *file)
{
	char path[128];
	int fd;

	snprintf(path, sizeof(path), LCDSIM_DIR "/%s/%s", panel, file);
	fd = open(path, O_RDONLY);
	if (fd < 0)
		err(1, "%s", path);
	return fd;
}

void panel_control(const char *panel, const char *command)
{
	char path[128];

	snprintf(path, sizeof(path), LCDSIM_DIR "/%s/control", panel);
	put(path, command);
}

void display_add(struct display *d, enum driver driver, const char *panel,
		 const char *node)
{
	*d = (struct display){ .driver = driver, .panel = panel };
	snprintf(d->node, sizeof(d->node), "%s", node);
	put(LCDSIM_DIR "/add", panel);
	/* Mainline allows a panel only half of its time to power up. */
	if (driver == MAINLINE)
		sleep_ms(POWER_UP_MS);
	put(LCDSIM_DIR "/add", node);

	d->fd = open("/dev/lcd", O_WRONLY);
	if (d->fd < 0)
		err(1, "%s: /dev/lcd", node);
	/* It also drives the data lines against an expander's first read. */
	if (driver == MAINLINE)
		panel_control(panel, "clear");
	else
		fsync(d->fd);
}

void display_remove(struct display *d)
{
	close(d->fd);
	put(LCDSIM_DIR "/remove", d->node);
	put(LCDSIM_DIR "/remove", d->panel);
}

void display_write(const struct display *d, const void *bytes, size_t len)
{
	if (write(d->fd, bytes, len) != (ssize_t)len)
		err(1, "%s: write", d->node);
}

void display_look(const struct display *d, struct lcdsim_state *state)
{
	int fd;

	if (d->driver == OURS && fsync(d->fd))
		err(1, "%s: fsync", d->node);

	fd = panel_open(d->panel, "state");
	if (read(fd, state, sizeof(*state)) != sizeof(*state))
		err(1, "%s: state", d->panel);
	close(fd);

	for (int i = 0; i < SIM_BREACH_KINDS; i++)
		if (state->panel.stats.breaches[i])
			errx(1, "%s: a breach of the timing", d->node);
}
