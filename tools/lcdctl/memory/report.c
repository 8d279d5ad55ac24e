// SPDX-License-Identifier: GPL-2.0
/* lcdctl test memory: the report, in words. */
#include <stdio.h>

#include "../lcdctl.h"
#include "../system.h"
#include "memory.h"

#define SHOWN_CELLS	16

/* Print a file's first string, if there is such a file. */
static bool print_file(const char *label, const char *dir, const char *name)
{
	struct buffer value;

	if (!read_file(dir, name, &value))
		return false;

	printf("%s%s", label, value.bytes);
	return true;
}

void report_versions(const struct display *d, const struct evidence *e)
{
	struct buffer device;

	printf("versions: lcdctl %s", VERSION);
	print_file(", module ", "/sys/module/textlcd", "srcversion");
	printf(", Linux %s", kernel_release());
	print_file("\nmachine:  ", DEVICE_TREE, "model");

	printf("\ndisplay:  %s, %ux%u", d->node, d->columns, d->rows);
	if (!print_file(", ", d->sysfs, "device/of_node/compatible"))
		print_file(", ", d->sysfs, "device/name");
	link_name(d->sysfs, "device", &device);
	printf(" (%s), %d data lines\n\n", device.bytes,
	       __builtin_popcount(e->data_lines));
}

/* As "D4", or "D4, D5 and D7". */
static void print_wires(unsigned int wires)
{
	static const char *const names[] = {
		"D0", "D1", "D2", "D3", "D4", "D5", "D6", "D7", "RS", "R/W", "E", "E2",
	};

	for (size_t i = 0; i < ARRAY_SIZE(names); i++) {
		int after = __builtin_popcount(wires >> i >> 1);

		if (!(wires >> i & 1))
			continue;

		fputs(names[i], stdout);
		if (after)
			fputs(after > 1 ? ", " : " and ", stdout);
	}
}

/* What follows the names of the cause's wires, if it has any. */
static const char *describe(const struct cause *cause, bool backpack)
{
	bool several = __builtin_popcount(cause->wires) > 1;

	switch (cause->kind) {
	case CAUSE_OPEN:
		return several ? " are open" : " is open";
	case CAUSE_JOINED:
		return " are shorted together";
	case CAUSE_HELD:
		return several ? " are shorted to another wire, or to a supply pin" :
				 " is shorted to another wire, or to a supply pin";
	case CAUSE_ANY_OPEN:
		return "a data line is open";
	case CAUSE_ANY_SHORT:
		return "a wire is shorted to another, or to a supply pin";
	case CAUSE_RW_GROUNDED:
		return "R/W is grounded, which does no harm if the glass shows text";
	case CAUSE_NO_POWER:
		return "the panel has no power";
	case CAUSE_WRONG_PINS:
		if (backpack)
			return "the backpack has another layout; \"sudo lcdctl setup\" finds it";
		return "the wires go to other pins than the driver was told";
	case CAUSE_NOISE:
		return "a contact is loose, or the wires pick up noise";
	case CAUSE_SLOW:
		return "the controller is slow; try clock_frequency=125000";
	case CAUSE_BAD_RAM:
		return "the controller's memory is faulty";
	}

	return "";
}

static void print_cells(const char *label, const uint8_t *cells, unsigned int count)
{
	fputs(label, stdout);
	for (unsigned int i = 0; i < count; i++)
		printf(" %02x", cells[i]);
	putchar('\n');
}

/* Show some cells, among which is the first that is wrong. */
void report_reading(const struct reading *r)
{
	unsigned int first = 0, count;

	while (first < r->cells && r->sent[first] == r->read[first])
		first++;
	first -= first % SHOWN_CELLS;
	count = r->cells - first < SHOWN_CELLS ? r->cells - first : SHOWN_CELLS;

	printf("\nFrom cell %u on:\n", first);
	print_cells("  sent", r->sent + first, count);
	print_cells("  read", r->read + first, count);
}

static void report_fault(const struct diagnosis *d, const struct evidence *e)
{
	static const char *const symptoms[] = {
		[SYMPTOM_SILENT] = "Every cell reads the same.",
		[SYMPTOM_HALF_SILENT] = "One controller is right, and the other does not answer.",
		[SYMPTOM_DATA_LINES] = "The pattern comes back, but not on every data line.",
		[SYMPTOM_FEW_CELLS] = "Most of the pattern is right, so every wire has contact.",
		[SYMPTOM_GARBLED] = "What comes back points to no single wire.",
	};
	const struct reading *r = e->rounds;

	printf("memory:   %u of %u cells read back wrong\n  %s\n", d->wrong_cells,
	       PATTERN_ROUNDS * r->cells, symptoms[d->symptom]);
	puts(d->count > 1 ? "  Reading cannot tell these causes apart:" : "  The cause:");
	for (unsigned int i = 0; i < d->count; i++) {
		fputs("  - ", stdout);
		print_wires(d->causes[i].wires);
		puts(describe(&d->causes[i], e->backpack));
	}

	while (!wrong_cells(r))
		r++;
	report_reading(r);
}

void report_diagnosis(const struct diagnosis *d, const struct evidence *e)
{
	if (d->symptom != SYMPTOM_NONE) {
		report_fault(d, e);
		return;
	}

	printf("memory:   all %u cells read back right, with each of %d patterns\n"
	       "  The wires are good. If the glass is blank, turn the contrast through its\n"
	       "  whole range. If it stays blank, V0 is open, or a 5 V panel is fed 3.3 V.\n",
	       e->rounds[0].cells, PATTERN_ROUNDS);
}
