// SPDX-License-Identifier: GPL-2.0
/* A display's node and its attributes. */
#include <ctype.h>
#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>
#include <unistd.h>

#include "display.h"
#include "lcdctl.h"
#include "system.h"

/* Ample time for a repair to start and to find that nothing answers. */
#define REPAIR_US	100000

/* The modes in which text lands where it is put. No escape sets them. */
static const struct {
	const char *name, *value;
} plain_modes[] = {
	{ "direction", "ltr" }, { "autoshift", "0" },
};

void append(struct buffer *buffer, const char *format, ...)
{
	va_list args;

	va_start(args, format);
	buffer->len += vsnprintf(buffer->bytes + buffer->len,
				 sizeof(buffer->bytes) - buffer->len, format,
				 args);
	va_end(args);

	if (buffer->len > MAX_WRITE)
		errx(EXIT_FAILURE, "too much for one write");
}

/* The name of an attribute such as row1. It lasts until the next call. */
const char *numbered(const char *stem, unsigned int index)
{
	static char name[32];

	snprintf(name, sizeof(name), "%s%u", stem, index);
	return name;
}

static _Noreturn void fail(const struct display *d, const char *verb,
			   const char *what)
{
	if (errno == EBUSY)
		errx(EXIT_FAILURE,
		     "another program has %s open; stop it, or write 0 to %s/exclusive",
		     d->node, d->sysfs);

	errx(EXIT_FAILURE, "cannot %s %s: %s; run \"lcdctl doctor\"", verb, what,
	     errno == EROFS ? "/sys is read-only" : strerror(errno));
}

static int open_in(const char *dir, const char *name, int mode)
{
	char path[PATH_MAX];

	snprintf(path, sizeof(path), "%s/%s", dir, name);
	return open(path, mode);
}

/* Read a short file, without its last newline. */
bool read_file(const char *dir, const char *name, struct buffer *value)
{
	int fd = open_in(dir, name, O_RDONLY);
	ssize_t len;

	if (fd < 0)
		return false;

	len = read(fd, value->bytes, MAX_WRITE);
	close(fd);
	if (len < 0)
		return false;

	value->len = len - (len && value->bytes[len - 1] == '\n');
	value->bytes[value->len] = '\0';
	return true;
}

/* Write a line to an attribute. If that fails, errno says why. */
bool write_file(const char *dir, const char *name, const char *value)
{
	int fd = open_in(dir, name, O_WRONLY);
	struct buffer line = { };
	bool written;

	if (fd < 0)
		return false;

	append(&line, "%s\n", value);
	written = write(fd, line.bytes, line.len) >= 0;
	close(fd);

	return written;
}

void display_get(const struct display *d, const char *name,
		 struct buffer *value)
{
	if (!read_file(d->sysfs, name, value))
		fail(d, "read", name);
}

bool display_is(const struct display *d, const char *name, const char *word)
{
	struct buffer value;

	display_get(d, name, &value);
	return !strcmp(value.bytes, word);
}

/* Returns false, and a blank @glyph, if the slot is free. */
bool display_glyph(const struct display *d, unsigned int slot,
		   struct glyph *glyph)
{
	struct buffer value;
	char *p = value.bytes;

	display_get(d, numbered("glyph", slot), &value);
	for (size_t i = 0; i < ARRAY_SIZE(glyph->rows); i++)
		glyph->rows[i] = strtoul(p, &p, 16);

	return value.len;
}

/* Where line @y of @text starts. *@end becomes its end. */
static const char *find_line(const struct buffer *text, unsigned int y,
			     const char **end)
{
	const char *p = text->bytes, *next;

	*end = p + text->len;
	for (; y && (next = memchr(p, '\n', *end - p)); y--)
		p = next + 1;
	next = memchr(p, '\n', *end - p);
	if (next)
		*end = next;

	return p;
}

/*
 * A row's attribute has all of a marquee's text, and the node only what shows.
 * The display must not be shifted.
 */
bool display_has_marquee(const struct display *d, unsigned int y)
{
	struct buffer screen, row;
	const char *shown, *end;
	ssize_t len;

	len = pread(d->fd, screen.bytes, MAX_WRITE, 0);
	if (len < 0)
		return false;

	screen.len = len;
	shown = find_line(&screen, y, &end);
	while (end > shown && end[-1] == ' ')
		end--;
	display_get(d, numbered("row", y), &row);

	return row.len != (size_t)(end - shown) || memcmp(row.bytes, shown, row.len);
}

/*
 * Cut row @y of the glass attribute into cells, and return how many. Bytes that
 * look like UTF-8 are ROM codes if the row would otherwise have too few cells.
 */
unsigned int glass_row(const struct display *d, const struct buffer *glass,
		       unsigned int y, struct cell *cells)
{
	const char *end, *p = find_line(glass, y, &end);
	unsigned int x;

	for (x = 0; x < d->columns && p < end; x++) {
		size_t len = utf8_get(p, end - p, &cells[x].ch);

		cells[x].byte = len < 2 || p + len + d->columns - x - 1 > end;
		if (cells[x].byte)
			cells[x].ch = (uint8_t)*p;
		p += cells[x].byte ? 1 : len;
	}

	return x;
}

/*
 * Set an attribute, or return false if we may not write to it, as in a container.
 * The caller can then use the node instead.
 */
bool display_try(const struct display *d, const char *name, const char *value)
{
	if (write_file(d->sysfs, name, value))
		return true;
	if (errno != EROFS && errno != EACCES)
		fail(d, "set", name);

	return false;
}

void display_set(const struct display *d, const char *name, const char *value)
{
	if (!write_file(d->sysfs, name, value))
		fail(d, "set", name);
}

/* The escape that gives @slot the %GLYPH_ROWS @rows. */
void append_glyph(struct buffer *buffer, unsigned int slot, const uint8_t *rows)
{
	append(buffer, "\033[LG%u", slot);
	for (unsigned int y = 0; y < GLYPH_ROWS; y++)
		append(buffer, "%02x", rows[y]);
	append(buffer, ";");
}

/* The escape takes eight rows, so a 5x10 glyph takes one for each of its slots. */
static void send_glyph(const struct display *d, unsigned int slot,
		       const struct glyph *glyph)
{
	unsigned int span = d->glyph_rows > GLYPH_ROWS ? 2 : 1;
	uint8_t rows[2 * GLYPH_ROWS] = { };
	struct buffer out = { };

	memcpy(rows, glyph->rows, d->glyph_rows);
	for (unsigned int i = 0; i < span; i++)
		append_glyph(&out, slot - slot % span + i, rows + i * GLYPH_ROWS);
	display_send(d, &out);
}

/* Define a glyph, or free its slot if @glyph is NULL, which no escape can do. */
void display_set_glyph(const struct display *d, unsigned int slot,
		       const struct glyph *glyph)
{
	struct buffer value = { };

	if (!glyph) {
		display_set(d, numbered("glyph", slot), "");
		return;
	}
	if (slot >= d->glyph_slots)
		errx(EXIT_FAILURE, "%s has %u glyph slots, so there is no slot %u",
		     d->node, d->glyph_slots, slot);

	for (unsigned int y = 0; y < d->glyph_rows; y++)
		append(&value, "%u ", glyph->rows[y]);
	if (!display_try(d, numbered("glyph", slot), value.bytes))
		send_glyph(d, slot, glyph);
}

/* No signal may end the program before it has restored an attribute. */
static void hold_signals(sigset_t *before)
{
	sigset_t all;

	sigfillset(&all);
	sigprocmask(SIG_BLOCK, &all, before);
}

/* Make the driver talk to the panel now, if the user is allowed to. */
void display_repair(const struct display *d)
{
	struct buffer interval;
	sigset_t before;

	display_get(d, "refresh_ms", &interval);
	hold_signals(&before);
	if (write_file(d->sysfs, "refresh_ms", "1")) {
		usleep(REPAIR_US);
		display_set(d, "refresh_ms", interval.bytes);
	}
	sigprocmask(SIG_SETMASK, &before, NULL);
}

/*
 * @name is a path, a name in /dev, a number or NULL. Nothing is opened, so a
 * mistyped name cannot disturb another kind of device.
 */
bool display_find(struct display *d, const char *name)
{
	struct buffer value, columns, rows;
	char path[PATH_MAX];
	struct stat st;

	if (!name || !strcmp(name, "0"))
		name = "lcd";
	if (strchr(name, '/'))
		snprintf(d->node, sizeof(d->node), "%s", name);
	else if (isdigit((unsigned char)*name))
		snprintf(d->node, sizeof(d->node), "/dev/lcd%s", name);
	else
		snprintf(d->node, sizeof(d->node), "/dev/%s", name);
	if (stat(d->node, &st) || !S_ISCHR(st.st_mode))
		return false;

	snprintf(d->sysfs, sizeof(d->sysfs), "/sys/dev/char/%u:%u",
		 major(st.st_rdev), minor(st.st_rdev));
	if (realpath(d->sysfs, path))
		snprintf(d->sysfs, sizeof(d->sysfs), "/sys/class/misc/%.32s",
			 last_part(path));
	if (!read_file(d->sysfs, "glyph0", &value) ||
	    !read_file(d->sysfs, "columns", &columns) ||
	    !read_file(d->sysfs, "rows", &rows))
		return false;

	d->columns = atoi(columns.bytes);
	d->rows = atoi(rows.bytes);
	d->glyph_slots = read_file(d->sysfs, "glyph_slots", &value) ?
			 atoi(value.bytes) : GLYPH_SLOTS;
	return true;
}

void display_open(struct display *d, const char *name, int mode)
{
	if (!display_find(d, name))
		errx(EXIT_FAILURE, "%s %s; run \"lcdctl doctor\"", d->node,
		     access(d->node, F_OK) ? "does not exist" :
					     "is not a textlcd display");

	/* Only a warning needs to read, and a container may forbid it. */
	if (mode == O_RDWR && access(d->node, R_OK))
		mode = O_WRONLY;

	/* Two lcdctls must not restore each other's modes. */
	d->fd = open(d->node, mode);
	if (d->fd < 0 || (mode != O_RDONLY && flock(d->fd, LOCK_EX)))
		fail(d, "open", d->node);

	d->glyph_rows = display_is(d, "font", "5x10") ? TALL_GLYPH_ROWS :
							GLYPH_ROWS;
}

/* Write what does not depend on the modes. */
void display_send(const struct display *d, const struct buffer *buffer)
{
	if (write(d->fd, buffer->bytes, buffer->len) < 0)
		fail(d, "write to", d->node);
}

/* Write in the plain modes, and restore the user's modes even on failure. */
void display_write(const struct display *d, const struct buffer *buffer)
{
	struct buffer modes[ARRAY_SIZE(plain_modes)] = { };
	unsigned int changed = 0;
	sigset_t before;
	int error = 0;

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		display_get(d, plain_modes[i].name, &modes[i]);

	hold_signals(&before);
	for (size_t i = 0; i < ARRAY_SIZE(modes) && !error; i++) {
		if (!strcmp(modes[i].bytes, plain_modes[i].value))
			continue;
		if (write_file(d->sysfs, plain_modes[i].name, plain_modes[i].value))
			changed |= 1 << i;
		else
			error = errno;
	}

	if (!error && write(d->fd, buffer->bytes, buffer->len) < 0)
		error = errno;

	for (size_t i = 0; i < ARRAY_SIZE(modes); i++)
		if (changed & 1 << i &&
		    !write_file(d->sysfs, plain_modes[i].name, modes[i].bytes))
			error = errno;
	sigprocmask(SIG_SETMASK, &before, NULL);

	errno = error;
	if (error == EROFS)
		errx(EXIT_FAILURE,
		     "/sys is read-only, so replacing the whole screen needs direction at ltr and autoshift at 0");
	if (error)
		fail(d, "write to", d->node);
}

/* Let other lcdctls draw, though the node stays open. */
void display_unlock(const struct display *d)
{
	flock(d->fd, LOCK_UN);
}

/* Success means that the panel shows what was written. */
void display_sync(const struct display *d)
{
	if (fsync(d->fd))
		fail(d, "reach the panel of", d->node);
}

void display_close(struct display *d)
{
	display_sync(d);
	close(d->fd);
}
