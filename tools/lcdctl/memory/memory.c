// SPDX-License-Identifier: GPL-2.0
/*
 * lcdctl test memory: write patterns through the driver, and read them back.
 *
 * There is nothing to undo here, so any signal may end the program. The patterns
 * are on a private screen, which ends with the file, and the driver itself
 * repairs the panel after each reading and each stray pulse.
 */
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#include "../system.h"
#include "memory.h"

/* How often another program's private screen may get in front of a pattern. */
#define TRIES		5

static bool is_on_i2c(const struct display *d)
{
	struct buffer bus;

	link_name(d->sysfs, "device/subsystem", &bus);
	return !strcmp(bus.bytes, "i2c");
}

static _Noreturn void exit_without_debugfs(int error)
{
	if (in_container())
		errx(EXIT_FAILURE, "a container cannot read the panel; run this on the host");
	if (geteuid())
		errx(EXIT_FAILURE, "only root can read the panel; run this with sudo");
	if (error == EPERM)
		errx(EXIT_FAILURE,
		     "reading the panel needs debugfs, which this kernel has locked down");
	if (access(DEBUGFS, F_OK))
		errx(EXIT_FAILURE, "reading the panel needs a kernel with debugfs");
	if (access(DEBUGFS "/textlcd", F_OK))
		errx(EXIT_FAILURE,
		     "reading the panel needs debugfs; run \"sudo mount -t debugfs none %s\"",
		     DEBUGFS);

	errx(EXIT_FAILURE,
	     "the driver that is loaded is older than lcdctl; reboot to load the new one");
}

static const char *why_unreadable(const struct display *d)
{
	if (!is_on_i2c(d))
		return "its lines are not marked safe-to-read.\n"
		       "That needs R/W on a pin, and a panel at 3.3 V or a level shifter: a panel\n"
		       "at 5 V would damage the pins";
	if (file_has(d->sysfs, "device/uevent", "-mcp23008") ||
	    file_has(d->sysfs, "device/uevent", "-plate"))
		return "the driver only writes through an MCP23008 or MCP23017";
	if (is_backpack(d))
		return "its I2C adapter cannot read a byte";

	return "a controller with its own I2C interface\nis never read, since that can hang it";
}

/* Exits, with nothing sent, unless we can read @d. */
static void check_readable(const struct display *d, const char *folder)
{
	struct buffer path = { };
	int fd;

	append(&path, "%s/raw", folder);
	fd = open(path.bytes, O_RDONLY | O_NONBLOCK);
	if (fd < 0)
		exit_without_debugfs(errno);
	close(fd);

	if (!file_exists(folder, "data_lines"))
		exit_without_debugfs(ENOENT);
	if (!file_exists(folder, "memory"))
		errx(EXIT_FAILURE, "%s cannot be read: %s", d->node, why_unreadable(d));
}

/* Other lcdctls draw on other screens, so only a second test has to wait. */
static void take_turn(const struct display *d, const char *folder)
{
	int fd = open(folder, O_RDONLY);

	flock(d->fd, LOCK_UN);
	if (fd < 0 || flock(fd, LOCK_EX))
		err(EXIT_FAILURE, "%s", folder);
}

static unsigned long long read_number(const char *folder, const char *name)
{
	struct buffer value;

	if (!read_file(folder, name, &value))
		err(EXIT_FAILURE, "%s/%s", folder, name);

	return strtoull(value.bytes, NULL, 10);
}

static _Noreturn void exit_unreachable(const struct display *d)
{
	errx(EXIT_FAILURE, "cannot reach the panel of %s: %s; run \"lcdctl doctor\"",
	     d->node, strerror(errno));
}

/* A new private screen is in front of all others. */
static void draw_pattern(const struct display *d, unsigned int round)
{
	struct buffer out = { };
	unsigned int cell = 0;

	append(&out, "\033[Lp\033[LP%s", AS_CODES);
	for (unsigned int y = 0; y < d->rows; y++) {
		append(&out, "\033[Lx0y%u;", y);
		for (unsigned int x = 0; x < d->columns; x++)
			append(&out, "%c", pattern_code(round, cell++, d->columns * d->rows));
	}
	display_send(d, &out);
}

static void read_pattern(const struct display *d, unsigned int round,
			 struct reading *r)
{
	for (unsigned int i = 0; i < TRIES; i++) {
		draw_pattern(d, round);
		if (!memory_read(d, r))
			exit_unreachable(d);
		if (pattern_was_sent(r, round, d->columns * d->rows))
			return;
	}

	errx(EXIT_FAILURE, "another program keeps putting its screen in front on %s",
	     d->node);
}

/* Returns whether the panel reads right again after a stray pulse. */
static bool test_repair(const struct display *d, const char *folder)
{
	unsigned long long errors = read_number(folder, "errors");
	struct reading r;

	if (!memory_slip(d))
		exit_unreachable(d);

	read_pattern(d, PATTERN_ROUNDS - 1, &r);
	if (wrong_cells(&r)) {
		printf("repair:   %u of %u cells read back wrong after a stray pulse on E\n"
		       "  The periodic repair has not brought the panel back in step. If that\n"
		       "  is so each time, please send this report to textlcd's developers.\n",
		       wrong_cells(&r), r.cells);
		report_reading(&r);
		return false;
	}

	puts("repair:   all cells read back right after a stray pulse on E");
	if (read_number(folder, "errors") == errors)
		puts("  The periodic repair has brought the panel back in step.");
	else
		puts("  But the periodic repair was not enough, and it took a full one. If that\n"
		     "  is so each time, please send this report to textlcd's developers.");
	return true;
}

/* Return only when the glass shows again what is behind the pattern. */
static void give_screen_back(struct display *d)
{
	struct buffer out = { };

	append(&out, "\033[Lp");
	display_send(d, &out);
	display_close(d);
}

void test_memory(const char *device)
{
	struct evidence e = { };
	struct diagnosis diagnosis;
	struct display d = { };
	struct buffer folder;
	bool passed;

	/* If there is no such display, display_open() says so. */
	if (display_find(&d, device)) {
		memory_folder(&d, &folder);
		check_readable(&d, folder.bytes);
	}
	display_open(&d, device, O_WRONLY);

	memory_folder(&d, &folder);
	take_turn(&d, folder.bytes);

	e.data_lines = read_number(folder.bytes, "data_lines") == 8 ? WIRES_D0_D7 :
								      WIRES_D4_D7;
	e.backpack = is_backpack(&d);
	report_versions(&d, &e);
	fflush(stdout);

	for (unsigned int round = 0; round < PATTERN_ROUNDS; round++)
		read_pattern(&d, round, &e.rounds[round]);
	diagnosis = diagnose(&e);
	report_diagnosis(&diagnosis, &e);
	fflush(stdout);

	passed = diagnosis.symptom == SYMPTOM_NONE;
	if (passed && e.data_lines == WIRES_D4_D7)
		passed = test_repair(&d, folder.bytes);
	else if (passed)
		puts("repair:   not tried, since eight data lines cannot fall out of step");

	give_screen_back(&d);
	if (!passed)
		exit(EXIT_FAILURE);
}
