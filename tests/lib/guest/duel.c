// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <stdarg.h>

#include "duel.h"

#define POWER_UP_MS	50

static enum contender bound;

void fail(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	vwarnx(format, args);
	va_end(args);
	errx(1, "stopped at %s", lcd ? lcd->node : "the start");
}

void add_node(const char *node)
{
	write_file(LCDSIM_DIR "/add", node);
}

void remove_node(const char *node)
{
	write_file(LCDSIM_DIR "/remove", node);
}

/*
 * Mainline is spared two breaches: it allows a panel only half of its time to
 * power up, and drives the data lines against an expander's first read.
 */
void display_add(enum contender driver, const char *panel, const char *node)
{
	bound = driver;
	power_up(panel)->node = node;
	if (driver == MAINLINE)
		sleep_ms(POWER_UP_MS);
	add_node(node);

	lcd->name = "lcd";
	EQUAL(exists(attribute("refresh_ms")), driver == OURS);
	lcd->fd = open_lcd(O_WRONLY);
	if (driver == MAINLINE)
		control("clear");
	display_wait();
}

void display_remove(void)
{
	close(lcd->fd);
	remove_node(lcd->node);
	remove_node(lcd->panel);
}

void display_write(const void *bytes, size_t len)
{
	EQUAL(write(lcd->fd, bytes, len), len);
}

/* Mainline has finished when its write returns. */
void display_wait(void)
{
	if (bound == OURS)
		settle();
}

const struct lcdsim_state *display_look(void)
{
	const struct lcdsim_state *state;

	display_wait();
	state = look();
	for (int i = 0; i < SIM_BREACH_KINDS; i++)
		if (state->panel.stats.breaches[i])
			no_breach();
	return state;
}
