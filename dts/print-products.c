// SPDX-License-Identifier: GPL-2.0
/*
 * print-products overlay|manual
 *
 * Print the table of products as a part of the overlay textlcd-i2c, or as the
 * manual's table. dts/update-products runs this.
 */
#include <stdio.h>
#include <string.h>

#include "../tools/lcdctl/products.h"

#define FIRST_FRAGMENT	100
#define DEFAULT_ADDRESS	0x27
#define NAME_WIDTH	39
#define LINE_WIDTH	43

/* What else each kind of product wakes, in textlcd-i2c-overlay.dts. */
static const char *const other_fragments[] = {
	[PRODUCT_MCP23008]	= "+13",
	[PRODUCT_MCP23017]	= "+4+14",
	[PRODUCT_MODULE]	= "+4",
};

static void print_fragment(const struct product *p, unsigned int number)
{
	printf("\t/* %s */\n", p->name);
	printf("\tfragment@%u {\n", number);
	puts("\t\ttarget = <&i2cbus>;\n\n"
	     "\t\t__dormant__ {\n"
	     "\t\t\t#address-cells = <1>;\n"
	     "\t\t\t#size-cells = <0>;\n");

	printf("\t\t\t%s: auxdisplay@%x {\n", p->parameter, p->address);
	printf("\t\t\t\tcompatible = \"%s\";\n", p->compatible);
	if (p->light_moved) {
		printf("\t\t\t\treg = <0x%02x>, <0x%02x>;\n", p->address, p->light_address);
		puts("\t\t\t\treg-names = \"main\", \"backlight\";");
	} else {
		printf("\t\t\t\treg = <0x%02x>;\n", p->address);
	}
	if (p->light_chip)
		printf("\t\t\t\tbacklight-chip = \"%s\";\n", p->light_chip);
	printf("\t\t\t\tdisplay-width-chars = <%u>;\n", p->columns);
	printf("\t\t\t\tdisplay-height-chars = <%u>;\n", p->rows);
	printf("\t\t\t\tcharacter-rom = \"%s\";\n", p->rom);
	if (p->glyph_slots)
		printf("\t\t\t\tglyph-slots = <%u>;\n", p->glyph_slots);
	puts("\t\t\t};\n\t\t};\n\t};\n");
}

static void print_parameter(const struct product *p, unsigned int number)
{
	printf("\t\t%s = <&given>, \"target:0=\", <&%s>, <0>, \"-0+1%s+%u\";\n",
	       p->parameter, p->parameter, other_fragments[p->kind], number);
}

static void print_overlay(void)
{
	const struct product *p;
	unsigned int number;

	puts("/*\n"
	     " * The products of the overlay textlcd-i2c, a node and a parameter for each.\n"
	     " * Do not edit: dts/update-products writes this from tools/lcdctl/products.c.\n"
	     " */\n\n"
	     "/ {");

	number = FIRST_FRAGMENT;
	for (p = products; p->name; p++)
		if (p->parameter)
			print_fragment(p, number++);

	puts("\t__overrides__ {");
	number = FIRST_FRAGMENT;
	for (p = products; p->name; p++)
		if (p->parameter)
			print_parameter(p, number++);

	printf("\n\t\taddr = <&pcf8574>, \"reg:0\"");
	for (p = products; p->name; p++)
		if (p->parameter)
			printf(",\n\t\t       <&%s>, \"reg:0\"", p->parameter);
	puts(";\n\t};\n};");
}

static void print_rule(void)
{
	static const char rule[] = "==================================================";

	printf("%.*s %.*s ==== ===============\n", NAME_WIDTH, rule, LINE_WIDTH, rule);
}

static void print_row(const struct product *p)
{
	char line[80], size[16];

	if (p->parameter)
		snprintf(line, sizeof(line), "``dtoverlay=textlcd-i2c,%s``", p->parameter);
	else if (p->address != DEFAULT_ADDRESS)
		snprintf(line, sizeof(line), "``dtoverlay=textlcd-i2c,addr=0x%02x``", p->address);
	else
		snprintf(line, sizeof(line), "``dtoverlay=textlcd-i2c``");
	snprintf(size, sizeof(size), "%ux%u", p->columns, p->rows);

	printf("%-*s %-*s %-4s %02x", NAME_WIDTH, p->name, LINE_WIDTH, line, size, p->address);
	if (p->first_address != p->last_address)
		printf(" (%02x to %02x)", p->first_address, p->last_address);
	putchar('\n');
}

static void print_manual(void)
{
	print_rule();
	printf("%-*s %-*s Size Address, in hex\n", NAME_WIDTH, "Product",
	       LINE_WIDTH, "Line in ``config.txt``");
	print_rule();
	for (const struct product *p = products; p->name; p++)
		print_row(p);
	print_rule();
}

int main(int argc, char **argv)
{
	if (argc == 2 && !strcmp(argv[1], "overlay")) {
		print_overlay();
	} else if (argc == 2 && !strcmp(argv[1], "manual")) {
		print_manual();
	} else {
		fputs("usage: print-products overlay|manual\n", stderr);
		return 2;
	}

	return 0;
}
