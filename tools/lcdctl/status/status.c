// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl status. It sets the row attributes, so the driver runs what is too
 * long as a marquee, also after the program has ended.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/inotify.h>
#include <sys/param.h>
#include <sys/utsname.h>
#include <unistd.h>

#include "../display.h"
#include "../lcdctl.h"
#include "status.h"

/* The kernel works out the load every five seconds. */
#define FIGURES_MS	5000
#define FIRST_RETRY_MS	100
#define LAST_RETRY_MS	60000
#define FOREVER		(-1)

static void append_name(struct buffer *row)
{
	struct utsname system;

	uname(&system);
	append(row, "%s", system.nodename);
}

static void append_address(struct buffer *row)
{
	char text[INET6_ADDRSTRLEN];

	append(row, "%s", address_find(text) ? text : "no network");
}

static void append_load(struct buffer *row)
{
	struct buffer value;

	if (read_file("/proc", "loadavg", &value))
		append(row, "load %.2f", atof(value.bytes));
	if (read_file("/sys/class/thermal/thermal_zone0", "temp", &value))
		append(row, " %.0f°C", atof(value.bytes) / 1000);
}

static void append_uptime(struct buffer *row)
{
	struct buffer value;
	long minutes;

	if (!read_file("/proc", "uptime", &value))
		return;

	minutes = atol(value.bytes) / 60;
	append(row, "up ");
	if (minutes >= 24 * 60)
		append(row, "%ldd ", minutes / (24 * 60));
	append(row, "%ldh %02ldm", minutes / 60 % 24, minutes % 60);
}

static void append_row(struct buffer *row, const struct display *d,
		       unsigned int y)
{
	if (y == 0)
		append_name(row);
	if (d->rows == 1)
		append(row, " ");
	if (y == 1 || d->rows == 1)
		append_address(row);
	if (y == 2)
		append_load(row);
	if (y == 3)
		append_uptime(row);
}

/* Store only what has changed, since each store wakes the driver's worker. */
static bool keep(const struct display *d, const char *name, const char *prefix,
		 const char *value)
{
	struct buffer now, wanted = { };

	append(&wanted, "%s%s", prefix, value);

	return read_file(d->sysfs, name, &now) &&
	       (!strcmp(now.bytes, value) ||
		write_file(d->sysfs, name, wanted.bytes));
}

/*
 * Set the rows from the bottom up. The greeting may equal our first row, and it
 * is cleared as soon as any row changes.
 */
static bool show(const struct display *d)
{
	for (unsigned int y = d->rows; y--;) {
		struct buffer row = { };

		append_row(&row, d, y);
		if (!keep(d, numbered("row", y), AS_UTF8, row.bytes))
			return false;
	}

	return keep(d, "shift", "", "0");
}

static int watch_name(void)
{
	int fd = open("/proc/sys/kernel/hostname", O_RDONLY);

	if (fd < 0)
		err(EXIT_FAILURE, "cannot watch the host name");

	return fd;
}

static int watch_nodes(void)
{
	int fd = inotify_init1(IN_NONBLOCK);

	if (fd < 0 || inotify_add_watch(fd, "/dev", IN_CREATE) < 0)
		err(EXIT_FAILURE, "cannot watch /dev");

	return fd;
}

/* Only that something has happened matters, so lost events do no harm. */
static void drain(int fd)
{
	char events[4096];

	while (read(fd, events, sizeof(events)) > 0 || errno == ENOBUFS)
		errno = 0;
}

/* Each reason for waiting is logged once. */
static bool try_to_show(struct display *d, const char *name)
{
	static int last_error;
	int error = 0;

	if (!display_find(d, name))
		error = ENODEV;
	else if (!show(d))
		error = errno;

	if (error && error != last_error)
		warnx("waiting for %s: %s", d->node, strerror(error));
	last_error = error;

	return !error;
}

/*
 * No file of the display stays open, so it can be unbound and its module
 * unloaded. udev grants the attributes some time after the node appears, and no
 * event says when; hence the retries.
 */
static _Noreturn void follow(const char *name)
{
	enum { ADDRESS, NODES, NAME };
	struct pollfd watches[] = {
		[ADDRESS] = { .fd = address_watch(), .events = POLLIN },
		[NODES] = { .fd = watch_nodes(), .events = POLLIN },
		[NAME] = { .fd = watch_name(), .events = POLLPRI },
	};
	int timeout, retry = FIRST_RETRY_MS;
	struct display d = { };

	for (;;) {
		if (try_to_show(&d, name)) {
			timeout = d.rows > 2 ? FIGURES_MS : FOREVER;
		} else {
			timeout = retry;
			retry = MIN(2 * retry, LAST_RETRY_MS);
		}

		if (poll(watches, ARRAY_SIZE(watches), timeout) <= 0)
			continue;

		drain(watches[ADDRESS].fd);
		drain(watches[NODES].fd);
		if (watches[NODES].revents)
			retry = FIRST_RETRY_MS;
	}
}

void run_status(const struct request *request)
{
	struct display d = { };

	if (request->follow)
		follow(request->device);

	display_open(&d, request->device, O_WRONLY);
	if (!show(&d))
		err(EXIT_FAILURE, "cannot set the rows of %s", d.node);
	display_close(&d);
}
