// SPDX-License-Identifier: GPL-2.0
/* The driver, as a program sees it. */
#include <glob.h>

#include "harness.h"

#define CLASS		"/sys/class/misc/"
#define REPAIR_MS	1000

const uint8_t heart[SIM_GLYPH_ROWS] = { 0, 10, 31, 31, 14, 4 };

static char *resolved(const char *directory, const char *link)
{
	char *path = realpath(format("%s/%s", directory, link), NULL);

	if (!path)
		fail("cannot follow %s/%s: %m", directory, link);
	return path;
}

/* On the I2C bus, as the log gives it. */
const char *address(void)
{
	return format("0x%s", strchr(lcd->node, '@') + 1);
}

static bool is_ours(const char *path)
{
	if (!lcd->node)
		return !strcmp(basename(resolved(path, "device")), lcd->device);
	return !strcmp(resolved(path, "device/of_node"),
		       resolved("/proc/device-tree", lcd->node));
}

/* Also finds out the names that the display has. */
bool is_bound(void)
{
	glob_t found = { };

	lcd->name = NULL;
	glob(CLASS "lcd*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *path = found.gl_pathv[i];

		if (!is_ours(path))
			continue;
		lcd->name = format("%s", basename(path));
		lcd->device = basename(resolved(path, "device"));
		lcd->driver = resolved(path, "device/driver");
	}
	globfree(&found);
	return lcd->name;
}

void attach(void)
{
	add_node(lcd->node);
	EXPECT(is_bound());
}

/* Open a bound display. Repairs would hide mistakes, so they are switched off. */
void take(void)
{
	EXPECT(is_bound());
	set("refresh_ms", "0");
	lcd->fd = open_lcd(O_RDWR);
}

/* Bind and open a display whose panel got @setting before the driver saw it. */
void take_with(const char *node, const char *setting)
{
	power_up(node);
	control("%s", setting);
	attach();
	take();
}

/* A display that is ready and blank. */
struct display *start(const char *node)
{
	power_up(node);
	add_node(node);
	take();
	put("\f");
	shows("");
	return lcd;
}

int try_bind(void)
{
	return try_write(format("%s/bind", lcd->driver), lcd->device,
			 strlen(lcd->device));
}

void unbind(void)
{
	write_file(format("%s/%s", lcd->driver, __func__), lcd->device);
}

int open_lcd(int flags)
{
	return must_open(format("/dev/%s", lcd->name), flags);
}

void put_to(int fd, const char *text)
{
	EQUAL(write(fd, text, strlen(text)), strlen(text));
}

void put(const char *text)
{
	put_to(lcd->fd, text);
}

void sync_file(int fd)
{
	FAILS(fsync(fd), 0);
}

void settle(void)
{
	sync_file(lcd->fd);
}

void shows(const char *rows)
{
	settle();
	glass_is(rows);
}

void reads(const char *text)
{
	same_text(read_file(format("/dev/%s", lcd->name)), text, "what is read");
}

char *attribute(const char *name)
{
	return format(CLASS "%s/%s", lcd->name, name);
}

/* With a newline, as echo writes it. */
int try_set(const char *name, const char *value)
{
	return try_write(attribute(name), format("%s\n", value),
			 strlen(value) + 1);
}

void set(const char *name, const char *value)
{
	write_file(attribute(name), format("%s\n", value));
}

void is(const char *name, const char *value)
{
	same_text(read_file(attribute(name)), format("%s\n", value), name);
}

/* A full screen, in which every cell differs from that of the next seed. */
char *pattern(int seed)
{
	char *rows = repeat("|", (lcd->columns + 1) * lcd->rows - 1);

	for (int y = 0; y < lcd->rows; y++)
		for (int x = 0; x < lcd->columns; x++)
			rows[y * (lcd->columns + 1) + x] =
				'!' + (seed + x + 23 * y) % 59;
	return rows;
}

void put_rows(const char *rows)
{
	char *text = format("\f%s", rows);

	for (char *bar = text; (bar = strchr(bar, '|')); )
		*bar = '\n';
	put(text);
}

void fill(int seed)
{
	put_rows(pattern(seed));
	shows(pattern(seed));
}

void schedule_repair(void)
{
	lcd->scheduled_at = now_ns();
	set("refresh_ms", format("%d", REPAIR_MS));
}

/* Until there has been time for one repair, and not for two. */
void await_repair(void)
{
	int passed = (now_ns() - lcd->scheduled_at) / NS_PER_MS;

	WITHIN(passed, 0, REPAIR_MS);
	sleep_ms(2 * REPAIR_MS - 50 - passed);
}

void repair(void)
{
	schedule_repair();
	await_repair();
	set("refresh_ms", "0");
	settle();
}

/* Have the driver send each kind of instruction that it uses. */
void exercise(void)
{
	int x = lcd->columns - 1, y = lcd->rows - 1;
	char *rows = pattern(2);

	fill(1);
	fill(2);
	cursor_is_hidden();

	put(format(HEART_ESCAPE LCD "x%dy%d;\1" LCD "C" LCD "x1;", x, y));
	rows[strlen(rows) - 1] = 1;
	shows(rows);
	picture_is(x, y, heart);
	cursor_is_at(1, y);

	put(LCD "L");
	settle();
	picture_is(x - 1, y, heart);
	cursor_is_at(0, y);
	put(LCD "R");
	shows(rows);

	repair();
	glass_is(rows);
	picture_is(x, y, heart);
	cursor_is_at(1, y);

	put(LCD "d" LCD "c");
	shows("");
	put(LCD "D");
	shows(rows);
}
