// SPDX-License-Identifier: GPL-2.0
/*
 * What the board at a confirmed address is.
 *
 * Where a module can be, a person must say, since only a read would tell it
 * from a backpack. Elsewhere the expander tells.
 */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "setup.h"

#define MAX_CHOICES	64

/* Backpacks are sold with this address, but only rarely with 0x3c to 0x3e. */
#define USUAL_BACKPACK	0x3f

/* The products that can be at an address; @modules of them are modules. */
struct choices {
	const struct product *products[MAX_CHOICES];
	unsigned int count, modules;
};

static unsigned int find_light(unsigned int bus, unsigned int address)
{
	unsigned int light;
	struct scan scan;

	if (address != GROVE_ADDRESS || !scan_open(&scan, bus))
		return 0;

	scan.own_light = file_exists(board_device(bus, address), "of_node/backlight-chip");
	light = scan_light(&scan);
	scan_close(&scan);

	return light;
}

static struct choices list_choices(unsigned int bus, unsigned int address)
{
	unsigned int light = find_light(bus, address);
	struct choices choices = { };

	for (const struct product *p = products; p->name; p++) {
		if (!scan_may_be(address, light, p) || choices.count == MAX_CHOICES)
			continue;
		choices.products[choices.count++] = p;
		choices.modules += p->kind == PRODUCT_MODULE;
	}

	return choices;
}

static void print_name(const struct choices *choices, const struct product *product)
{
	printf("%s", product->name);
	if (product->light_address)
		printf(", with its light at 0x%02x", product->light_address);
	if (product->warning)
		printf(" (%s)", product->warning);
	if (product->kind != PRODUCT_MODULE && choices->modules)
		printf(" (it is read, which can hang a module)");
	putchar('\n');
}

void print_boards(unsigned int bus, unsigned int address)
{
	struct choices choices = list_choices(bus, address);

	puts("If it is a character display, it is one of these:");
	for (unsigned int i = 0; i < choices.count; i++) {
		printf("  %-18s ", product_word(choices.products[i]));
		print_name(&choices, choices.products[i]);
	}
}

/* The index of the default, or NOT_GIVEN if a wrong guess could do harm */
static unsigned int usual_choice(const struct choices *choices, const struct panel *panel)
{
	const struct product *earlier = overlay_product(&panel->earlier);

	for (unsigned int i = 0; i < choices->count; i++)
		if (choices->products[i] == earlier)
			return i;

	for (unsigned int i = 0; i < choices->count; i++) {
		const struct product *p = choices->products[i];

		if (p->light_address && !p->warning)
			return i;
		if (p->kind == PRODUCT_PCF8574 && panel->address == USUAL_BACKPACK)
			return i;
	}

	return NOT_GIVEN;
}

static const struct product *ask_product(const struct choices *choices, unsigned int usual)
{
	puts("Several boards use that address, and only you can see which this is:");
	for (unsigned int i = 0; i < choices->count; i++) {
		printf("  %2u  ", i + 1);
		print_name(choices, choices->products[i]);
	}
	puts("If it is none of them, such as a graphic OLED, press Ctrl-C.");

	usual = ask_number("Which is it?", usual == NOT_GIVEN ? usual : usual + 1, 1,
			   choices->count);
	return choices->products[usual - 1];
}

/* Returns NULL for an expander, whose kind is yet to be found. */
static const struct product *choose_module(const struct options *options,
					   const struct panel *panel)
{
	struct choices choices = list_choices(panel->bus, panel->address);
	unsigned int usual = usual_choice(&choices, panel);
	const struct product *product;

	if (options->product) {
		product = options->product;
	} else if (!choices.modules) {
		return NULL;
	} else if (options->yes && usual != NOT_GIVEN) {
		product = choices.products[usual];
	} else if (at_terminal()) {
		product = ask_product(&choices, usual);
	} else {
		print_boards(panel->bus, panel->address);
		errx(EXIT_FAILURE,
		     "nothing was sent; add your board's word from that list to the command");
	}

	return product->kind == PRODUCT_MODULE ? product : NULL;
}

/* Of the products of @kind, the one for @address, or else the first */
static const struct product *expander_product(enum product_kind kind, unsigned int address)
{
	const struct product *found = NULL;

	for (const struct product *p = products; p->name; p++)
		if (p->kind == kind && (!found || product_can_be_at(p, address)))
			found = p;

	return found;
}

/* With R/W grounded the panel cannot answer, but nor can it fight the expander. */
static bool ask_layout(struct link *link)
{
	if (!ask_yes(false, "Shall I try each layout, while you watch the glass?"))
		return false;

	for (const struct layout *layout = pcf8574_layouts; layout->name; layout++) {
		pcf8574_use(link, layout);
		port_start(link);
		controller_show(link, GREETING_TOP, "");
		if (ask_yes(false, "Turn the contrast knob. Does it show \"%s\"?", GREETING_TOP))
			return true;
	}

	return false;
}

static void find_layout(const struct options *options, struct link *link)
{
	enum reading reading = pcf8574_find_layout(link);

	if (reading == READ_WRONG)
		errx(EXIT_FAILURE,
		     "the panel answers, but what it was sent does not read back in any layout.\n"
		     "Check the solder joints of RS and D4 to D7, the panel's pins 4 and 11 to 14");
	if (reading == READ_BACK)
		return;

	puts("A PCF8574 is there, but no panel answers behind it. Either there is none, or it\n"
	     "has no power, or E is open, or R/W is open or grounded.");
	if (!is_asking(options) || !ask_layout(link))
		errx(EXIT_FAILURE, "cannot find the layout");
}

static void start_expander(const struct options *options, struct panel *panel,
			   struct link *link)
{
	enum product_kind kind = PRODUCT_PCF8574;
	bool may_be_mcp = product_can_be_at(expander_product(PRODUCT_MCP23008, 0),
					    panel->address);

	if (!pcf8574_detect(link->fd) && !(may_be_mcp && mcp_detect(link->fd, &kind)))
		errx(EXIT_FAILURE, "the chip at 0x%02x is no PCF8574, MCP23008 or MCP23017",
		     panel->address);

	panel->product = expander_product(kind, panel->address);
	if (kind == PRODUCT_PCF8574) {
		find_layout(options, link);
		panel->layout = link->layout;
	} else if (!mcp_start(link, kind)) {
		errx(EXIT_FAILURE,
		     "the chip at 0x%02x is an %s, but it is not wired as Adafruit's is.\n"
		     "Describe its pins by hand, as overlays.rst or device-tree.rst says",
		     panel->address, kind == PRODUCT_MCP23008 ? "MCP23008" : "MCP23017");
	}
}

/* @link gets its @send if the panel has been started. */
void start_board(const struct options *options, struct panel *panel, struct link *link)
{
	panel->product = choose_module(options, panel);
	check_size(options, panel);

	link->fd = i2c_open(panel->bus, panel->address);
	if (!panel->product)
		start_expander(options, panel, link);
	else if (panel->product->any_size)
		module_start(link, panel->product);

	printf("Found at 0x%02x on bus %u: %s", panel->address, panel->bus, panel->product->name);
	if (panel->layout)
		printf(", with %s", panel->layout->name);
	puts(".");
}
