// SPDX-License-Identifier: GPL-2.0
/* The module manuals' "WELCOME ... COMPANY" example, on an 8x1. */
#include "harness.h"

#define BUSY	0x80

/**
 * struct step - a line of the manuals' table
 * @instruction: as the manuals have it, for debugfs
 * @bytes: the same for /dev/lcd, or NULL
 * @attribute: a switch to set instead of that, or NULL
 * @glass: what the panel then shows
 * @column: where its cursor is
 * @address: its address counter
 */
static const struct step {
	const char *instruction;
	const char *bytes;
	const char *attribute;
	const char *glass;
	int column;
	int address;
} steps[] = {
	{ "command 0x0e", NULL, "cursor", "", 0, 0 },
	{ "command 0x06", NULL, NULL, "", 0, 0 },
	{ "write 0x57", "W", NULL, "W", 1, 1 },
	{ "write 0x45", "E", NULL, "WE", 2, 2 },
	{ "write 0x4c", "L", NULL, "WEL", 3, 3 },
	{ "write 0x43", "C", NULL, "WELC", 4, 4 },
	{ "write 0x4f", "O", NULL, "WELCO", 5, 5 },
	{ "write 0x4d", "M", NULL, "WELCOM", 6, 6 },
	{ "write 0x45", "E", NULL, "WELCOME", 7, 7 },
	{ "command 0x07", NULL, "autoshift", "WELCOME", 7, 7 },
	{ "write 0x20", " ", NULL, "ELCOME", 7, 8 },
	{ "write 0x43", "C", NULL, "LCOME C", 7, 9 },
	{ "write 0x4f", "O", NULL, "COME CO", 7, 10 },
	{ "write 0x4d", "M", NULL, "OME COM", 7, 11 },
	{ "write 0x50", "P", NULL, "ME COMP", 7, 12 },
	{ "write 0x41", "A", NULL, "E COMPA", 7, 13 },
	{ "write 0x4d", "M", NULL, " COMPAM", 7, 14 },
	{ "write 0x59", "Y", NULL, "COMPAMY", 7, 15 },
	{ "command 0x10", LCD "l", NULL, "COMPAMY", 6, 14 },
	{ "command 0x10", LCD "l", NULL, "COMPAMY", 5, 13 },
	{ "write 0x4e", "N", NULL, "OMPANY", 5, 14 },
	{ "command 0x1c", LCD "R", NULL, "COMPANY", 6, 14 },
	{ "command 0x14", LCD "r", NULL, "COMPANY", 7, 15 },
	{ "write 0x20", " ", NULL, "OMPANY", 7, 16 },
	{ "command 0x02", LCD "h", NULL, "WELCOME", 0, 0 },
};

GUEST_TEST("walk-through: through /dev/lcd and sysfs", "{size_8x1,walk}_*/lcd")
{
	start(node);
	set("direction", "ltr");

	for (const struct step *s = steps; s < steps + ARRAY_SIZE(steps); s++) {
		note("step %td", s - steps);
		if (s->bytes)
			put(s->bytes);
		if (s->attribute)
			set(s->attribute, "1");

		shows(s->glass);
		cursor_is_at(s->column, 0);
		reads(format("%-8s\n", s->glass));
		is("position", format("%d 0", s->address));
		is("shift", format("%d", s->address - s->column));
	}
}

static const char *raw_file(void)
{
	return format("/sys/kernel/debug/textlcd/%s/raw", lcd->name);
}

static void raw(const char *line)
{
	write_file(raw_file(), format("%s\n", line));
}

static int raw_read(const char *verb)
{
	raw(verb);
	return strtol(read_file(raw_file()), NULL, 0);
}

static int try_raw(const char *line)
{
	return try_write(raw_file(), line, strlen(line));
}

GUEST_TEST("walk-through: as literal instructions", "walk_*/lcd")
{
	start(node);
	raw("command 0x08");
	raw("command 0x01");
	EXPECT(!look()->glass.display);
	raw(look()->panel.config.eight_bit ? "command 0x30" : "command 0x20");

	for (const struct step *s = steps; s < steps + ARRAY_SIZE(steps); s++) {
		note("step %td", s - steps);
		raw(s->instruction);
		glass_is(s->glass);
		cursor_is_at(s->column, 0);
		EQUAL(raw_read("status"), s->address);
	}

	note("reading back");
	raw("command 0x80");
	for (const char *c = "WELCOME COMPANY "; *c; c++)
		EQUAL(raw_read("read"), *c);
	glass_is("WELCOME");
}

GUEST_TEST("walk-through: the instructions that it leaves out", "walk_*/lcd")
{
	start(node);
	put("text");
	raw("command 0x01");
	glass_is("");

	raw("command 0x48");
	for (int i = 0; i < 8; i++)
		raw(format("write %#x", heart[i]));
	raw("command 0x48");
	for (int i = 0; i < 8; i++)
		EQUAL(raw_read("read"), heart[i]);

	raw("command 0x83");
	raw("write 0x01");
	glass_is("   \1");
	picture_is(3, 0, heart);

	control("stuck-busy 1");
	EQUAL(raw_read("status"), BUSY | 4);
	control("stuck-busy 0");
}

GUEST_TEST("walk-through: raw has the panel until the next write", "plain/lcd")
{
	start(node);
	put("text");
	set("refresh_ms", "1000");
	raw("command 0x18");
	raw("command 0x0f");
	sleep_ms(3000);
	glass_is("ext");

	put("!");
	shows("text!");
	cursor_is_hidden();
}

GUEST_TEST("walk-through: raw refuses bad lines and unsafe reads", "wire_rw/lcd")
{
	static const char *const bad[] = {
		"\n", "command", "command 0x100", "command -1", "write A",
		"status 1", "clear", "command 1 2",
	};

	start(node);
	control("clear");
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++) {
		note("%s", bad[i]);
		EQUAL(try_raw(bad[i]), EINVAL);
	}
	EQUAL(try_raw("status"), EPERM);
	EQUAL(try_raw("read"), EPERM);
	EQUAL(counters()->pulses, 0);
	EQUAL(counters()->rw_rises, 0);
}
