// SPDX-License-Identifier: GPL-2.0
/* A panel as a node of the device tree: to print, or to compare with the tree's. */
#include <stdio.h>
#include <string.h>

#include "setup.h"

#define MAX_PROPERTIES	16

/* An entry of a list of GPIOs is its chip, its line and its flags. */
#define GPIO_CELLS	3

enum property_kind { FLAG, STRING, NUMBERS, ADDRESSES, GPIOS };

/**
 * struct property - a property of the panel's node
 * @name: its name
 * @kind: what it holds
 * @string: the value of a STRING
 * @cells: the value of a list; for GPIOS, the lines
 * @count: how many those are
 * @on: a FLAG is set, or GPIOS are active low
 */
struct property {
	const char *name;
	enum property_kind kind;
	const char *string;
	unsigned int cells[PORT_BITS], count;
	bool on;
};

struct node {
	struct property properties[MAX_PROPERTIES];
	unsigned int count;
};

static struct property *add(struct node *node, const char *name, enum property_kind kind)
{
	node->properties[node->count] = (struct property){ .name = name, .kind = kind };
	return &node->properties[node->count++];
}

static void add_cell(struct property *property, unsigned int cell)
{
	if (cell != NO_PIN)
		property->cells[property->count++] = cell;
}

static void add_pins(struct node *node, const struct panel *panel)
{
	const unsigned int *pins = panel->pins;
	struct property *list;

	add(node, "compatible", STRING)->string = "sunplus,splc780";
	list = add(node, "data-gpios", GPIOS);
	for (enum pin pin = PIN_D4; pin <= PIN_D7; pin++)
		add_cell(list, pins[pin]);
	add_cell(add(node, "rs-gpios", GPIOS), pins[PIN_RS]);
	add_cell(add(node, "rw-gpios", GPIOS), pins[PIN_RW]);

	list = add(node, "enable-gpios", GPIOS);
	add_cell(list, pins[PIN_E]);
	add_cell(list, pins[PIN_E2]);

	list = add(node, "backlight-gpios", GPIOS);
	add_cell(list, pins[PIN_LIGHT]);
	list->on = panel->active_low;
}

static void add_board(struct node *node, const struct panel *panel)
{
	const struct product *product = panel->product;
	struct property *list;

	add(node, "compatible", STRING)->string = product->compatible;
	list = add(node, "reg", ADDRESSES);
	add_cell(list, panel->address);
	if (product->light_moved)
		add_cell(list, product->light_address);
	if (product->light_chip)
		add(node, "backlight-chip", STRING)->string = product->light_chip;

	if (panel->layout) {
		list = add(node, "pin-map", NUMBERS);
		for (enum pin pin = 0; pin < PORT_BITS; pin++)
			add_cell(list, panel->layout->bits[pin]);
	}
	if (product->kind == PRODUCT_PCF8574 || product->kind == PRODUCT_MCP23008)
		add(node, "backlight-active-low", FLAG)->on = panel->active_low;
	add(node, "sitronix,supply-5v", FLAG)->on = panel->supply_5v;
	if (product->glyph_slots)
		add_cell(add(node, "glyph-slots", NUMBERS), product->glyph_slots);
}

static struct node describe(const struct panel *panel)
{
	struct node node = { };

	if (panel->gpio)
		add_pins(&node, panel);
	else
		add_board(&node, panel);

	add_cell(add(&node, "display-width-chars", NUMBERS), panel->columns);
	add_cell(add(&node, "display-height-chars", NUMBERS), panel->rows);
	add(&node, "split-row", FLAG)->on = panel->split;
	add(&node, "character-rom", STRING)->string = panel->rom;

	return node;
}

static void print_list(const struct property *p, const char *chip)
{
	printf("        %s = ", p->name);
	for (unsigned int i = 0; i < p->count; i++) {
		if (p->kind == GPIOS)
			printf("%s<&{%s} %u %u>", i ? ",\n            " : "", chip,
			       p->cells[i], p->on);
		else if (p->kind == ADDRESSES)
			printf("%s<0x%02x>", i ? ", " : "", p->cells[i]);
		else
			printf("%s%u", i ? " " : "<", p->cells[i]);
	}
	puts(p->kind == NUMBERS ? ">;" : ";");

	if (p->kind == ADDRESSES && p->count > 1)
		puts("        reg-names = \"main\", \"backlight\";");
}

void print_node(const struct panel *panel)
{
	struct node node = describe(panel);
	struct buffer path;
	uint32_t cells;

	puts("\nIn a device tree, this describes it:\n");
	if (panel->gpio) {
		node_path(chip_device(panel->chip), &path);
		puts("/ {\n    auxdisplay {");
	} else {
		if (node_path(bus_device(panel->bus), &path))
			printf("&{%s} {\n", path.bytes);
		else
			printf("&i2c%u {\n", panel->bus);
		printf("    auxdisplay@%x {\n", panel->address);
	}

	for (const struct property *p = node.properties; p < node.properties + node.count; p++) {
		if (p->kind == STRING)
			printf("        %s = \"%s\";\n", p->name, p->string);
		else if (p->kind == FLAG && p->on)
			printf("        %s;\n", p->name);
		else if (p->count)
			print_list(p, path.bytes);
	}
	puts("    };\n};\n");

	if (panel->gpio && node_cell(chip_device(panel->chip), "#gpio-cells", 0, &cells) &&
	    cells != GPIO_CELLS - 1)
		printf("That chip takes %u cells for a line, so write the lines in its own way.\n",
		       cells);
}

static bool has_cell(const char *device, const char *name, size_t index, uint32_t wanted)
{
	uint32_t cell;

	return node_cell(device, name, index, &cell) && cell == wanted;
}

/* The last entries are compared, since an eight-bit bus has D0 to D3 first. */
static bool has_gpios(const char *device, const struct property *p)
{
	size_t entries = 0;
	uint32_t cell;

	while (node_cell(device, p->name, entries * GPIO_CELLS, &cell))
		entries++;
	if (entries < p->count)
		return false;

	for (size_t i = 0; i < p->count; i++) {
		size_t first = (entries - p->count + i) * GPIO_CELLS;

		if (!has_cell(device, p->name, first + 1, p->cells[i]) ||
		    !has_cell(device, p->name, first + 2, p->on))
			return false;
	}

	return true;
}

static bool has_property(const char *device, const struct property *p)
{
	struct buffer dir = { }, value;

	append(&dir, "%s/of_node", device);
	if (p->kind == FLAG)
		return file_exists(dir.bytes, p->name) == p->on;
	if (p->kind == STRING)
		return read_file(dir.bytes, p->name, &value) && !strcmp(value.bytes, p->string);
	if (p->kind == GPIOS)
		return has_gpios(device, p);

	for (size_t i = 0; i < p->count; i++)
		if (!has_cell(device, p->name, i, p->cells[i]))
			return false;

	return true;
}

/* The owner's own parameters may have made it an OLED, or changed its glyph slots. */
bool node_describes(const char *device, const struct panel *panel)
{
	bool oled = overlay_switch(&panel->earlier, "oled", false);
	struct node node = describe(panel);

	for (const struct property *p = node.properties; p < node.properties + node.count; p++) {
		if (oled && !strcmp(p->name, "compatible"))
			continue;
		if (strcmp(p->name, "glyph-slots") && !has_property(device, p))
			return false;
	}

	return true;
}
