// SPDX-License-Identifier: GPL-2.0
/*
 * Finding the bus and the address, and having them confirmed.
 *
 * Relay boards share these addresses, and any byte would switch their outputs.
 * So this file sends nothing but empty writes, and returns only with a place
 * that the user has named or confirmed. --yes confirms none.
 */
#include <err.h>
#include <errno.h>
#include <fnmatch.h>
#include <glob.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "setup.h"

#define MAX_BUSES	64
#define MAX_PLACES	64
#define BUS_WAIT_US	50000
#define BUS_WAITS	60

struct place {
	unsigned int bus, address;
};

/**
 * struct search - what has been seen
 * @buses: the numbers of those that are searched
 * @bus_count: how many those are
 * @places: where something answers
 * @count: how many those are
 * @blind_bus: one whose adapter has no empty write, or NOT_GIVEN
 * @header_off: this is a Pi, and its header's bus could not be switched on
 */
struct search {
	unsigned int buses[MAX_BUSES], bus_count;
	struct place places[MAX_PLACES];
	unsigned int count, blind_bus;
	bool header_off;
};

/* Monitors answer at 0x3a, and some of their adapters at every address. */
static bool is_monitor_bus(unsigned int bus)
{
	static const char *const names[] = {
		"*AUX*", "*DDC*", "*gmbus*", "*HDMI*", "AMDGPU*", "NVIDIA*", "nvkm*", "Radeon*",
	};
	struct buffer name;

	if (is_node(bus_device(bus), "ddc0") || is_node(bus_device(bus), "ddc1"))
		return true;
	if (!read_file(bus_device(bus), "name", &name))
		return false;

	for (size_t i = 0; i < ARRAY_SIZE(names); i++)
		if (!fnmatch(names[i], name.bytes, 0))
			return true;

	return false;
}

/* Returns whether a Pi's header bus is there. */
static bool list_buses(const struct options *options, struct search *s)
{
	bool header = false;
	glob_t all = { };

	s->bus_count = 0;
	glob(I2C_DEVICES "/i2c-[0-9]*", 0, NULL, &all);
	for (size_t i = 0; i < all.gl_pathc && s->bus_count < MAX_BUSES; i++) {
		unsigned int bus = atoi(strrchr(all.gl_pathv[i], '-') + 1);

		header |= is_node(all.gl_pathv[i], HEADER_BUS);
		if (options->bus == NOT_GIVEN ? !is_monitor_bus(bus) : bus == options->bus)
			s->buses[s->bus_count++] = bus;
	}
	globfree(&all);

	return header || (s->bus_count && !has_label(HEADER_BUS));
}

/* It lasts until the next boot, from which on the overlay does it. */
static bool switch_header_on(const struct options *options, struct search *s)
{
	puts("Switching on the I2C bus of header pins 3 and 5.");
	if (!run_program((const char *[]){ "dtparam", HEADER_BUS "=on", NULL }))
		return false;

	for (unsigned int i = 0; i < BUS_WAITS; i++) {
		if (list_buses(options, s))
			return true;
		usleep(BUS_WAIT_US);
	}

	return false;
}

static void find_buses(const struct options *options, struct search *s)
{
	bool header = list_buses(options, s);

	if (is_pi() && !header && (options->bus == NOT_GIVEN || !s->bus_count))
		s->header_off = !switch_header_on(options, s);
	if (options->bus != NOT_GIVEN && !s->bus_count && !s->header_off)
		errx(EXIT_FAILURE, "there is no I2C bus %u; \"i2cdetect -l\" lists them",
		     options->bus);
	if (s->bus_count)
		load_module("i2c-dev", "/sys/class/i2c-dev");
}

static bool is_wanted(const struct options *options, unsigned int address)
{
	const struct product *product = options->product;

	if (options->address != NOT_GIVEN)
		return address == options->address;
	if (product && product->kind != PRODUCT_PCF8574)
		return product_can_be_at(product, address);

	return is_board_address(address);
}

/* A display that Linux knows may be described wrongly, so it counts too. */
static bool may_be_display(struct scan *scan, unsigned int address)
{
	struct buffer driver;

	if (!scan_is_taken(scan, address))
		return scan_answers(scan, address);
	if (!is_foreign(scan->bus, address, &driver))
		return !i2c_is_silent(scan->bus, address);

	printf("0x%02x on bus %u is no display: it belongs to %s.\n", address, scan->bus,
	       driver.bytes);
	return false;
}

static void search_bus(const struct options *options, struct search *s, unsigned int bus)
{
	struct scan scan;

	if (!scan_open(&scan, bus))
		errx(EXIT_FAILURE, "cannot open /dev/i2c-%u: %s; %s", bus, strerror(errno),
		     errno == ENOENT ? "it needs the module i2c-dev" : "use sudo");

	for (unsigned int address = 0; address < I2C_ADDRESSES; address++)
		if (is_wanted(options, address) && may_be_display(&scan, address) &&
		    s->count < MAX_PLACES)
			s->places[s->count++] = (struct place){ bus, address };

	if (options->address == NOT_GIVEN && scan_answers(&scan, SERLCD_ADDRESS))
		printf("0x%02x on bus %u may be a SerLCD, which textlcd does not drive.\n",
		       SERLCD_ADDRESS, bus);

	if (scan.error == EOPNOTSUPP) {
		printf("Bus %u cannot be searched without a read, which can hang a board.\n",
		       bus);
		s->blind_bus = bus;
	} else if (scan.error) {
		printf("Bus %u fails: %s. Check SDA, SCL and their pull-ups.\n", bus,
		       strerror(scan.error));
	}
	scan_close(&scan);
}

/* The options name one place. On a bus that cannot be searched, it is taken on trust. */
static bool take_named(const struct options *options, const struct search *s,
		       struct place *place)
{
	if (options->address == NOT_GIVEN)
		return false;

	if (s->count == 1)
		*place = s->places[0];
	else if (!s->count && s->bus_count == 1 && s->blind_bus != NOT_GIVEN)
		*place = (struct place){ s->blind_bus, options->address };
	else
		return false;

	return true;
}

static void report(const struct options *options, const struct search *s)
{
	for (unsigned int i = 0; i < s->count; i++) {
		const struct place *place = &s->places[i];

		printf("Something answers at 0x%02x on I2C bus %u.\n", place->address, place->bus);
		if (!at_terminal())
			print_boards(place->bus, place->address);
	}

	if (s->count)
		puts("Relay boards use such addresses too, and a test would switch their relays.");
	else if (!s->bus_count)
		puts("No I2C bus is on.");
	else if (options->address != NOT_GIVEN)
		printf("No display answers at 0x%02x. Without --address, setup looks for one.\n",
		       options->address);
	else
		puts("No display answers on I2C. If yours should, check its power, SDA and SCL.");
}

static bool ask_address(const struct search *s, struct place *place)
{
	if (s->blind_bus == NOT_GIVEN ||
	    !ask_yes(false, "Is the display on bus %u?", s->blind_bus))
		return false;

	place->bus = s->blind_bus;
	while (!parse_address(ask("", "At which address?"), &place->address))
		puts("Most backpacks are at 0x27 or 0x3f. Write the 0x.");

	return true;
}

static bool ask_place(const struct search *s, struct place *place)
{
	for (unsigned int i = 0; i < s->count; i++) {
		*place = s->places[i];
		if (ask_yes(false, "Is your display the one at 0x%02x on bus %u?",
			    place->address, place->bus))
			return true;
	}

	return ask_address(s, place);
}

static bool ask_gpio(const struct options *options)
{
	return options->bus == NOT_GIVEN && options->address == NOT_GIVEN &&
	       !options->product && !access(DEVICE_TREE, F_OK) &&
	       ask_yes(false, "Is the panel wired straight to GPIO pins?");
}

static _Noreturn void stop(const struct options *options, const struct search *s)
{
	if (s->header_off) {
		puts("The bus of header pins 3 and 5 can only be switched on by a reboot.");
		keep_bus_on(options);
	}

	if (s->count && !at_terminal())
		errx(EXIT_FAILURE,
		     "nothing was sent; run this on a terminal, or name the display, as in\n"
		     "  lcdctl setup --bus %u --address 0x%02x --size 16x2 --yes",
		     s->places[0].bus, s->places[0].address);
	errx(EXIT_FAILURE, "no display has been set up, and nothing was sent");
}

void find_panel(const struct options *options, struct panel *panel)
{
	struct search s = { .blind_bus = NOT_GIVEN };
	struct place place = { };

	panel->gpio = options->gpio;
	if (panel->gpio)
		return;

	find_buses(options, &s);
	for (unsigned int i = 0; i < s.bus_count; i++)
		search_bus(options, &s, s.buses[i]);

	if (!take_named(options, &s, &place)) {
		report(options, &s);
		if (!at_terminal())
			stop(options, &s);
		if (!ask_place(&s, &place)) {
			panel->gpio = ask_gpio(options);
			if (!panel->gpio)
				stop(options, &s);
		}
	}

	panel->bus = place.bus;
	panel->address = place.address;
}
