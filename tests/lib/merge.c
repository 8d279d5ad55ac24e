// SPDX-License-Identifier: GPL-2.0
/*
 * merge BASE OUT OVERLAY [PARAMETER[=VALUE]]...
 *
 * Apply an overlay in the Raspberry Pi's format, whose parameters fdtoverlay
 * ignores. It knows only the kinds of rule that dts/ uses, and takes no value
 * that the Pi's dtmerge of October 2024 refuses.
 */

#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TREE_SIZE	(256 * 1024)
#define TEXT_SIZE	256
#define RULES_SIZE	1024

static long long base[TREE_SIZE / 8], overlay[TREE_SIZE / 8];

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
	else if (!strcmp(name, "reg"))
		return;		/* only the node's name has it */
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
	if (!phandle)
		errx(1, "%s has no phandle", label);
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

static void add_to_cell(int node, const char *name, int offset, unsigned int n)
{
	int size;
	const char *data = property(overlay, node, name, &size);

	set_cell(node, name, offset, fdt32_ld((const void *)(data + offset)) + n);
}

/* @places mirrors @node, and lists the offsets of each property's phandles. */
static void shift_references(int node, int places, unsigned int shift)
{
	const fdt32_t *offsets;
	int prop, child, size;
	const char *name;

	fdt_for_each_property_offset(prop, overlay, places) {
		offsets = fdt_getprop_by_offset(overlay, prop, &name, &size);
		for (int i = 0; i < size / 4; i++)
			add_to_cell(node, name, fdt32_ld(&offsets[i]), shift);
	}
	fdt_for_each_subnode(child, overlay, places) {
		name = fdt_get_name(overlay, child, NULL);
		shift_references(fdt_subnode_offset(overlay, node, name), child,
				 shift);
	}
}

/* Move the overlay's own phandles clear of the base's. */
static void shift_phandles(void)
{
	unsigned int shift;

	must(fdt_find_max_phandle(base, &shift), "phandles");
	for (int node = 0; node >= 0; node = fdt_next_node(overlay, node, NULL))
		if (fdt_get_phandle(overlay, node))
			add_to_cell(node, "phandle", 0, shift);
	shift_references(0, node_at(overlay, "/__local_fixups__"), shift);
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

/* A run of rules: "+N" wakes fragment N, "-N" disables it, "=N" follows @value. */
static void switch_fragments(const char *rule, unsigned int value)
{
	char path[TEXT_SIZE], *next;
	bool awake;
	int body;

	for (; *rule; rule = next) {
		if (!strchr("+-=", rule[0]))
			errx(1, "unknown rule %s", rule);
		awake = rule[0] == '+' || (rule[0] == '=' && value);
		snprintf(path, sizeof(path), "/fragment@%lu",
			 strtoul(rule + 1, &next, 10));
		body = fdt_first_subnode(overlay, node_at(overlay, path));
		must(fdt_set_name(overlay, must(body, path),
				  awake ? "__overlay__" : "__dormant__"), path);
	}
}

static void set_unit_address(int node, unsigned int address)
{
	const char *old = fdt_get_name(overlay, node, NULL);
	char name[TEXT_SIZE];

	if (!strchr(old, '@'))
		return;

	snprintf(name, sizeof(name), "%.*s@%x", (int)strcspn(old, "@"), old,
		 address);
	must(fdt_set_name(overlay, node, name), name);
}

/* @list is like "{a,b,A=a}": each value that is taken, and what it stands for. */
static const char *look_up(const char *list, const char *value)
{
	static char items[RULES_SIZE];
	char *rest = items, *item, *key;

	snprintf(items, sizeof(items), "%s", list + 1);
	while ((item = strsep(&rest, ",}")) && *item) {
		key = strsep(&item, "=");
		if (!strcmp(key, value))
			return item ? item : key;
	}
	errx(1, "%s is not one of %s", value, list);
}

static void override(int node, const char *rule, const char *value)
{
	const char *kind = rule + strcspn(rule, ":?{=");
	char name[TEXT_SIZE];

	snprintf(name, sizeof(name), "%.*s", (int)(kind - rule), rule);
	if (*kind == '{')
		value = look_up(kind, value);
	else if (*kind == '=')
		value = kind + 1;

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

/*
 * A parameter is a list of pairs: a phandle, or 0, and a rule. A rule that ends
 * in "=" takes the cell after it for the value.
 */
static void apply_parameter(char *argument)
{
	const char *name = strsep(&argument, "=");
	char copy[RULES_SIZE], cell[TEXT_SIZE];
	const char *pairs, *rule, *value;
	unsigned int phandle;
	int at, size;

	pairs = property(overlay, node_at(overlay, "/__overrides__"), name,
			 &size);
	if (size > RULES_SIZE)
		errx(1, "%s has too many rules", name);
	memcpy(copy, pairs, size);	/* the overlay moves as it changes */

	for (at = 0; at < size;) {
		phandle = fdt32_ld((const fdt32_t *)&copy[at]);
		rule = &copy[at + 4];
		at += 4 + strlen(rule) + 1;
		value = argument ?: "true";
		if (copy[at - 2] == '=') {
			sprintf(cell, "%u", fdt32_ld((const fdt32_t *)&copy[at]));
			value = cell;
			at += 4;
		}

		/* Until May 2026, even "+N" needed a switch or an integer. */
		if (phandle)
			override(fdt_node_offset_by_phandle(overlay, phandle),
				 rule, value);
		else
			switch_fragments(rule, number(value));
	}
}

/* Copy a node of @source, but for its own phandle, onto one of @tree. */
static void copy_node(void *tree, int to, const void *source, int from)
{
	const char *name, *value;
	int prop, child, size, copy;
	unsigned int phandle;

	fdt_for_each_property_offset(prop, source, from) {
		value = fdt_getprop_by_offset(source, prop, &name, &size);
		if (strcmp(name, "phandle"))
			must(fdt_setprop(tree, to, name, value, size), name);
	}
	fdt_for_each_subnode(child, source, from) {
		name = fdt_get_name(source, child, NULL);
		copy = fdt_subnode_offset(tree, to, name);
		if (copy < 0)
			copy = must(fdt_add_subnode(tree, to, name), name);
		copy_node(tree, copy, source, child);
		phandle = fdt_get_phandle(source, child);
		if (phandle)
			must(fdt_setprop_u32(tree, copy, "phandle", phandle), name);
	}
}

/* The node of @tree that a fragment is for, or an error. */
static int target_in(const void *tree, int fragment)
{
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
	const void *phandle;
	int size;

	if (path)
		return tree == base ? node_at(base, path) : -FDT_ERR_NOTFOUND;

	phandle = property(overlay, fragment, "target", &size);
	return fdt_node_offset_by_phandle(tree, fdt32_ld(phandle));
}

/* Apply the fragments that are awake and whose target is in @tree, in order. */
static void apply_fragments(void *tree)
{
	static long long source[TREE_SIZE / 8];
	int fragment = fdt_first_subnode(overlay, 0);
	char path[TEXT_SIZE];
	int body, target;

	for (; fragment >= 0; fragment = fdt_next_subnode(overlay, fragment)) {
		body = fdt_subnode_offset(overlay, fragment, "__overlay__");
		if (body < 0)
			continue;
		target = target_in(tree, fragment);
		if (target < 0 && tree == overlay)
			continue;

		must(fdt_get_path(overlay, fragment, path, sizeof(path)), "path");
		must(fdt_set_name(overlay, body, "__dormant__"), path);
		memcpy(source, overlay, TREE_SIZE);
		copy_node(tree, must(target, path), source, body);
		fragment = node_at(overlay, path);
	}
}

int main(int argc, char **argv)
{
	if (argc < 4)
		errx(2, "usage: merge BASE OUT OVERLAY [PARAMETER[=VALUE]]...");
	load(base, argv[1]);
	load(overlay, argv[3]);

	shift_phandles();
	resolve_labels();
	for (int i = 4; i < argc; i++)
		apply_parameter(argv[i]);
	apply_fragments(overlay);
	apply_fragments(base);
	save(base, argv[2]);
	return 0;
}
