// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <sys/mount.h>

#include "duel.h"
#include "meter.h"

#define TRACING		"/sys/kernel/tracing"
#define MAX_OBJECTS	4096

struct object {
	unsigned long address;
	double bytes;
	bool by_module;
};

static const char *after(const char *text, const char *key)
{
	const char *found = strstr(text, key);

	if (!found)
		errx(1, "no \"%s\" in:\n%s", key, text);
	return found + strlen(key);
}

double cpu_ns(void)
{
	const char *text = read_file("/proc/timer_list");

	return atoll(after(text, "now at ")) -
	       atoll(after(text, ".idle_sleeptime :"));
}

double interrupts(void)
{
	return atoll(after(read_file("/proc/stat"), "\nintr "));
}

void heap_start(void)
{
	if (!exists(TRACING "/trace") &&
	    mount("tracefs", TRACING, "tracefs", 0, NULL))
		err(1, TRACING);

	write_file(TRACING "/tracing_on", "0");
	close(must_open(TRACING "/trace", O_WRONLY | O_TRUNC));
	write_file(TRACING "/options/hash-ptr", "0");
	write_file(TRACING "/events/kmem/kmalloc/enable", "1");
	write_file(TRACING "/events/kmem/kfree/enable", "1");
	write_file(TRACING "/events/kmem/kmem_cache_alloc/enable", "1");
	write_file(TRACING "/events/kmem/kmem_cache_free/enable", "1");
	write_file(TRACING "/tracing_on", "1");
}

/* Any event for an address means that what was there before has been freed. */
static void replay(const char *event, struct heap *heap, struct object *objects,
		   size_t *count)
{
	struct object object = {
		.address = strtoul(after(event, " ptr="), NULL, 16),
		.by_module = strstr(event, "] ptr="),
	};

	for (size_t i = 0; i < *count; i++) {
		if (objects[i].address == object.address) {
			heap->held -= objects[i].bytes;
			objects[i] = objects[--*count];
			break;
		}
	}
	if (!strstr(event, "bytes_alloc="))
		return;
	if (*count == MAX_OBJECTS)
		errx(1, "too many allocations to follow");

	object.bytes = atoll(after(event, "bytes_alloc="));
	objects[(*count)++] = object;
	heap->held += object.bytes;
	if (heap->held > heap->peak)
		heap->peak = heap->held;
}

struct heap heap_stop(void)
{
	static struct object objects[MAX_OBJECTS];
	struct heap heap = { };
	size_t count = 0;
	char line[512];
	FILE *trace;

	write_file(TRACING "/tracing_on", "0");
	write_file(TRACING "/events/kmem/enable", "0");
	if (atoll(after(read_file(TRACING "/per_cpu/cpu0/stats"), "overrun:")))
		errx(1, "the trace of allocations has overflowed");

	trace = fopen(TRACING "/trace", "r");
	if (!trace)
		err(1, TRACING "/trace");
	while (fgets(line, sizeof(line), trace))
		if (line[0] != '#')
			replay(line, &heap, objects, &count);
	fclose(trace);

	for (size_t i = 0; i < count; i++)
		if (objects[i].by_module)
			heap.own += objects[i].bytes;
	return heap;
}

static int compare(const void *a, const void *b)
{
	double difference = *(const double *)a - *(const double *)b;

	return (difference > 0) - (difference < 0);
}

double median(double *values, size_t count)
{
	qsort(values, count, sizeof(*values), compare);
	return values[count / 2];
}
