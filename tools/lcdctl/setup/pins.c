// SPDX-License-Identifier: GPL-2.0
/* Asking for the pins of a panel that has no I2C board. */
#include <err.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "setup.h"

/* A Pi's other lines switch parts of the board itself. */
#define HEADER_PINS	28

const char *const pin_parameters[PINS] = {
	"pin_rs", "pin_rw", "pin_en", "pin_bl", "pin_d4", "pin_d5", "pin_d6", "pin_d7", "pin_en2",
};

static const char *const names[PINS] = {
	"RS (the panel's pin 4)", "R/W (pin 5; none if it is grounded)", "E (pin 6)",
	"The backlight's transistor", "D4 (pin 11)", "D5 (pin 12)", "D6 (pin 13)",
	"D7 (pin 14)", "The second E, of the lower two rows",
};

/* The overlay's, which wiring.rst shows */
static const unsigned int usual_pins[PINS] = { 20, NO_PIN, 21, NO_PIN, 6, 13, 19, 26, NO_PIN };

static unsigned int usual_pin(const struct panel *panel, enum pin pin)
{
	return overlay_number(&panel->earlier, pin_parameters[pin],
			      is_pi() ? usual_pins[pin] : NO_PIN);
}

static unsigned int chip_number(const char *device)
{
	return atoi(last_part(device) + strlen("gpiochip"));
}

static unsigned int find_chip(void)
{
	unsigned int chip = NOT_GIVEN, last = 0;
	struct buffer list = { }, path;
	glob_t all = { };

	glob(GPIO_DEVICES "/gpiochip*", 0, NULL, &all);
	for (size_t i = 0; i < all.gl_pathc; i++) {
		unsigned int number = chip_number(all.gl_pathv[i]);

		if (!node_path(all.gl_pathv[i], &path))
			continue;
		if (is_pi() && is_node(all.gl_pathv[i], "gpio"))
			chip = number;
		if (number > last)
			last = number;
		append(&list, "  %2u  %s\n", number, path.bytes);
	}
	globfree(&all);

	if (chip != NOT_GIVEN)
		return chip;
	if (!list.len)
		errx(EXIT_FAILURE, "the device tree has no GPIO chip");
	if (!at_terminal())
		errx(EXIT_FAILURE, "the pins must be asked for; run this on a terminal");

	printf("These are the GPIO chips:\n%s", list.bytes);
	do
		chip = ask_number("Which has the panel's pins?", NOT_GIVEN, 0, last);
	while (!node_path(chip_device(chip), &path));

	return chip;
}

static bool is_used(const struct panel *panel, enum pin before, unsigned int line)
{
	for (enum pin pin = 0; pin < before; pin++)
		if (panel->pins[pin] == line)
			return true;

	return false;
}

static unsigned int ask_pin(const struct panel *panel, enum pin pin)
{
	unsigned int lines = gpio_count(panel->chip), usual = usual_pin(panel, pin);
	bool optional = pin == PIN_RW || pin == PIN_LIGHT;
	char shown[16];

	if (takes_overlay(panel) && lines > HEADER_PINS)
		lines = HEADER_PINS;
	strcpy(shown, optional ? "none" : "");
	if (usual != NO_PIN)
		snprintf(shown, sizeof(shown), "%u", usual);

	for (;;) {
		const char *answer = ask(shown, "%s:", names[pin]);
		unsigned long line;
		char *end;

		if (optional && !strcasecmp(answer, "none"))
			return NO_PIN;
		if (!strncasecmp(answer, "gpio", strlen("gpio")))
			answer += strlen("gpio");

		line = strtoul(answer, &end, 10);
		if (end == answer || *end || line >= lines)
			printf("Give a GPIO number from 0 to %u%s.\n", lines - 1,
			       optional ? ", or none" : "");
		else if (is_used(panel, pin, line))
			printf("GPIO %lu has been given already.\n", line);
		else
			return line;
	}
}

/* Only the overlay has defaults. */
static unsigned int choose_pin(const struct options *options, const struct panel *panel,
			       enum pin pin)
{
	if (is_asking(options) || !takes_overlay(panel))
		return ask_pin(panel, pin);

	return usual_pin(panel, pin);
}

void start_pins(const struct options *options, struct panel *panel, struct link *link)
{
	panel->chip = find_chip();
	if (is_asking(options))
		puts("Give each pin's GPIO number, and not its place on the header.");
	for (enum pin pin = 0; pin < PORT_BITS; pin++)
		panel->pins[pin] = choose_pin(options, panel, pin);
	panel->pins[PIN_E2] = NO_PIN;

	gpio_start(link, panel->chip, panel->pins);
}

void ask_second_enable(const struct options *options, struct panel *panel)
{
	panel->pins[PIN_E2] = choose_pin(options, panel, PIN_E2);
	if (panel->pins[PIN_E2] != NO_PIN)
		return;
	if (!at_terminal())
		errx(EXIT_FAILURE, "the second E must be asked for; run this on a terminal");

	panel->pins[PIN_E2] = ask_pin(panel, PIN_E2);
}
