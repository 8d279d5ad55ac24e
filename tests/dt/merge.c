// SPDX-License-Identifier: GPL-2.0
/*
 * merge BASE OUT OVERLAY [PARAMETER[=VALUE]]...
 *
 * Apply an overlay in the Raspberry Pi's format, whose parameters fdtoverlay
 * ignores. It knows only the kinds of override that dts/ uses.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TREE_SIZE	(256 * 1024)
#define TEXT_SIZE	256

static long long base[TREE_SIZE / 8], overlay[TREE_SIZE / 8];

/* Added to the overlay's own phandles, to keep them clear of the base's. */
static unsigned int phandle_shift;

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

static void load(void *tree, const char *path)
{
	FILE *file = fopen(path, "rb");

	if (!file || !fread(tree, 1, TREE_SIZE, file))
		err(1, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_SIZE), path);
}

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	must(fdt_pack(tree), path);
	if (!file || !fwrite(tree, fdt_totalsize(tree), 1, file) ||
	    fclose(file))
		err(1, "%s", path);
}

static int node_at(const void *tree, const char *path)
{
	return must(fdt_path_offset(tree, path), path);
}

static const char *property(const void *tree, int node, const char *name,
			    int *size)
{
	const char *value = fdt_getprop(tree, node, name, size);

	must(*size, name);
	return value;
}

static void set_cell(int node, const char *name, int offset, unsigned int value)
{
	fdt32_t cell = cpu_to_fdt32(value);
	char *data;
	int size;

	data = fdt_getprop_w(overlay, node, name, &size);
	if (data && offset + 4 <= size)
		memcpy(data + offset, &cell, 4);
	else if (!offset)
		must(fdt_setprop_u32(overlay, node, name, value), name);
	else
		errx(1, "%s has no byte %d", name, offset);
}

/* @places is a list of strings, each "PATH:PROPERTY:OFFSET". */
static void resolve_label(const char *label, const char *places, int size)
{
	char path[TEXT_SIZE], name[TEXT_SIZE];
	const char *target, *place;
	unsigned int phandle;
	int offset, length;

	target = property(base, node_at(base, "/__symbols__"), label, &length);
	phandle = fdt_get_phandle(base, node_at(base, target));
	for (place = places; place < places + size;
	     place += strlen(place) + 1) {
		if (sscanf(place, "%255[^:]:%255[^:]:%d", path, name,
			   &offset) != 3)
			errx(1, "bad fixup %s", place);
		set_cell(node_at(overlay, path), name, offset, phandle);
	}
}

static void resolve_labels(void)
{
	const char *label, *places;
	int prop, size;

	fdt_for_each_property_offset(prop, overlay,
				     node_at(overlay, "/__fixups__")) {
		places = fdt_getprop_by_offset(overlay, prop, &label, &size);
		resolve_label(label, places, size);
	}
}

static unsigned int number(const char *text)
{
	unsigned int value;
	char *end;

	if (!strcmp(text, "true") || !strcmp(text, "on"))
		return 1;
	if (!strcmp(text, "false") || !strcmp(text, "off"))
		return 0;
	value = strtoul(text, &end, 0);
	if (*end)
		errx(1, "%s is neither a switch nor an integer", text);
	return value;
}

/* "+N" wakes fragment N, and "=N" does so if the value is true. */
static void switch_fragment(const char *rule, const char *value)
{
	bool awake = rule[0] == '+' || number(value);
	char path[TEXT_SIZE];
	int body;

	snprintf(path, sizeof(path), "/fragment@%s", rule + 1);
	body = must(fdt_first_subnode(overlay, node_at(overlay, path)), path);
	must(fdt_set_name(overlay, body, awake ? "__overlay__" : "__dormant__"),
	     path);
}

static void set_unit_address(int node, unsigned int address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old,
		 address);
	must(fdt_set_name(overlay, node, name), name);
}

/* @list is "{a,b,c}". */
static void require_listed(const char *list, const char *value)
{
	const char *item = list;
	size_t length;

	while (*item && *item++ != '}') {
		length = strcspn(item, ",}");
		if (length == strlen(value) && !strncmp(item, value, length))
			return;
		item += length;
	}
	errx(1, "%s is not one of %s", value, list);
}

static void override(int node, const char *rule, const char *value)
{
	const char *kind = rule + strcspn(rule, ":?{");
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s", (int)(kind - rule), rule);
	if (*kind == '{')
		require_listed(kind, value);

	if (*kind == ':') {
		set_cell(node, name, atoi(kind + 1), number(value));
		if (!strcmp(name, "reg"))
			set_unit_address(node, number(value));
	} else if (*kind == '?') {
		fdt_delprop(overlay, node, name);
		if (number(kind[1] == '=' ? kind + 2 : value))
			must(fdt_setprop_empty(overlay, node, name), name);
	} else if (!strcmp(name, "name")) {
		must(fdt_set_name(overlay, node, value), value);
	} else {
		must(fdt_setprop_string(overlay, node, name, value), name);
	}
}

/* A parameter is a list of pairs: a phandle, or 0, and a rule. */
static void apply_parameter(char *argument)
{
	const char *name = strsep(&argument, "=");
	const char *value = argument ?: "true";
	const char *pairs, *rule;
	char copy[TEXT_SIZE];
	unsigned int phandle;
	int at, size;

	pairs = property(overlay, node_at(overlay, "/__overrides__"), name,
			 &size);
	if (size > TEXT_SIZE)
		errx(1, "%s has too many rules", name);
	memcpy(copy, pairs, size);	/* the overlay moves as it changes */

	for (at = 0; at < size; at += 4 + strlen(rule) + 1) {
		phandle = fdt32_ld((const fdt32_t *)&copy[at]);
		rule = &copy[at + 4];
		if (phandle)
			override(fdt_node_offset_by_phandle(overlay, phandle),
				 rule, value);
		else
			switch_fragment(rule, value);
	}
}

static void copy_node(int to, int from)
{
	const char *name, *value;
	int prop, child, size, copy;
	unsigned int phandle;

	fdt_for_each_property_offset(prop, overlay, from) {
		value = fdt_getprop_by_offset(overlay, prop, &name, &size);
		if (strcmp(name, "phandle"))
			must(fdt_setprop(base, to, name, value, size), name);
	}
	fdt_for_each_subnode(child, overlay, from) {
		name = fdt_get_name(overlay, child, NULL);
		copy = fdt_subnode_offset(base, to, name);
		if (copy < 0)
			copy = must(fdt_add_subnode(base, to, name), name);
		copy_node(copy, child);
		phandle = fdt_get_phandle(overlay, child);
		if (phandle)
			must(fdt_setprop_u32(base, copy, "phandle",
					     phandle + phandle_shift), name);
	}
}

static int target_of(int fragment)
{
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
	char local[TEXT_SIZE];
	unsigned int phandle;
	int size;

	if (path)
		return node_at(base, path);

	phandle = fdt32_ld((const void *)property(overlay, fragment, "target",
						  &size));
	snprintf(local, sizeof(local), "/__local_fixups__/%s",
		 fdt_get_name(overlay, fragment, NULL));
	if (fdt_getprop(overlay, fdt_path_offset(overlay, local), "target",
			NULL))
		phandle += phandle_shift;
	return must(fdt_node_offset_by_phandle(base, phandle), "target");
}

int main(int argc, char **argv)
{
	int i, fragment, body;

	if (argc < 4)
		errx(2, "usage: merge BASE OUT OVERLAY [PARAMETER[=VALUE]]...");
	load(base, argv[1]);
	load(overlay, argv[3]);
	must(fdt_find_max_phandle(base, &phandle_shift), argv[1]);

	resolve_labels();
	for (i = 4; i < argc; i++)
		apply_parameter(argv[i]);
	fdt_for_each_subnode(fragment, overlay, 0) {
		body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (body >= 0)
			copy_node(target_of(fragment), body);
	}
	save(base, argv[2]);
	return 0;
}
