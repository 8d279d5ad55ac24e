// SPDX-License-Identifier: GPL-2.0
/*
 * Our driver against mainline's, on the same simulated panels at 270 kHz.
 *
 * The guest has one CPU, which takes one nanosecond for each instruction, or
 * four in the guest that runs "bench slow". A frame is one write of the whole
 * screen: ESC[H, then the rows with newlines between them. A figure is the
 * median of seven frames.
 *
 * "Until shown" runs from just before the write to the panel's own time stamp
 * of the last change on its glass. Nothing polls: the program sleeps meanwhile.
 * CPU time is the machine's time outside idle, interrupts and the simulated
 * panel's code included, less that of the same sleep without a frame. Memory is
 * the kernel heap by the allocator's trace events, sysfs and debugfs included.
 *
 * The limit is what the datasheets allow for the fewest bytes that do the work.
 * Wrong text, a breach of the timing or a blank in between fails the run. A
 * missed target does not.
 */
#include <math.h>

#include "work.h"

/* The datasheets' times at 270 kHz, in nanoseconds */
#define EXECUTE		38000.0
#define COUNTER_STEP	5600.0
#define E_CYCLE		1000.0
#define E_HIGH		450.0
#define I2C_BYTE	90000.0		/* nine clocks at 100 kHz */
#define I2C_MESSAGE	(I2C_BYTE + 15000)	/* start, address and stop */

#define NONE		NAN
#define FORMAT		"%-38s %10s %10s %7s %7s %-6s %10s\n"

enum unit { TIME, BYTES, COUNT, RATIO };

static const char *shown_as(double value, enum unit unit)
{
	if (isnan(value))
		return "-";
	if (unit == RATIO)
		return format("%.*fx", value < 100 ? 2 : 0, value);
	if (unit == COUNT)
		return format("%.0f", value);
	if (unit == BYTES)
		return format("%.1f KiB", value / 1024);
	if (value < 1e6)
		return format("%.1f us", value / 1e3);
	return format("%.2f ms", value / 1e6);
}

static const char *verdict(bool met)
{
	return met ? "met" : "MISSED";
}

static void heading(const char *title)
{
	printf("\n" FORMAT, title, "ours", "mainline", "ratio", "target", "",
	       "limit");
}

/* The target is the least that mainline's time may be, as a multiple of ours. */
static void race(const char *name, double ours, double theirs, double target,
		 double limit)
{
	printf(FORMAT, name, shown_as(ours, TIME), shown_as(theirs, TIME),
	       shown_as(theirs / ours, RATIO),
	       isnan(target) ? "-" : format("%gx", target),
	       isnan(target) ? "" : verdict(theirs >= target * ours),
	       shown_as(limit, TIME));
}

static void figure(const char *name, enum unit unit, double ours, double theirs,
		   const char *target, bool met)
{
	printf(FORMAT, name, shown_as(ours, unit), shown_as(theirs, unit), "-",
	       target ?: "-", target ? verdict(met) : "", "-");
}

/* On four lines, from the first rise of E to its last fall. */
static double gpio_limit(unsigned int instructions, unsigned int cells)
{
	return instructions * (E_CYCLE + EXECUTE) +
	       (cells - 1) * (E_CYCLE + EXECUTE + COUNTER_STEP) +
	       E_CYCLE + E_HIGH;
}

/*
 * A cell takes four port values. A backpack could get them all in one message,
 * but gpio-pcf857x sends one for each.
 */
#define BACKPACK_LIMIT	(I2C_MESSAGE + 4 * 80 * I2C_BYTE)
#define EXPANDER_LIMIT	(4 * 80 * (I2C_MESSAGE + I2C_BYTE))
/* The counter runs through all 80 cells and round, so they need no address. */
#define FRAME_LIMIT	gpio_limit(0, 80)

#define WORK(...)	(&(const struct work){ __VA_ARGS__ })
#define GPIO(name)	.panel = "gpio", .node = "gpio/" name
#define READABLE	.panel = "rw", .node = "rw/lcd"
#define DOUBLE		.panel = "double", .node = "double/lcd"
#define BACKPACK	.panel = "backpack", .node = "backpack/lcd@27"
#define MCP23008	.panel = "mcp23008", .node = "mcp23008/lcd@20"
#define AIP31068	.panel = "aip31068", .node = "aip31068/lcd@3e"
#define US2066		.panel = "us2066", .node = "us2066/lcd@3c"
#define EXPANDER	.panel = "expander", .node = "auxdisplay"

static void whole_frame(const char *name, const struct work *work,
			const struct frame_cost *theirs, double target)
{
	struct frame_cost ours = measure_frames(OURS, work);

	race(name, ours.shown, theirs->shown, target, FRAME_LIMIT);
	race("  CPU time of the machine", ours.cpu, theirs->cpu,
	     isnan(target) ? NONE : 14, NONE);
	race("  time inside write", ours.in_write, theirs->in_write,
	     isnan(target) ? NONE : 200, NONE);
}

static void variant(const char *name, const struct frame_cost *ours,
		    const struct frame_cost *theirs, double target, double limit)
{
	race(name, ours->shown, theirs->shown, target, limit);
	race("  CPU time of the machine", ours->cpu, theirs->cpu, NONE, NONE);
}

/* Mainline ignores the properties that set these displays apart. */
static void all_cells(void)
{
	struct frame_cost theirs = measure_frames(MAINLINE, WORK(GPIO("plain")));
	struct frame_cost ours, none = { NONE, NONE, NONE, NONE };
	const struct work *busy = WORK(GPIO("plain"), .rivals = 2);
	const struct work *utf8 = WORK(GPIO("a00"), .alphabet = IN_ROM);

	heading("All cells of a 20x4, until shown");
	whole_frame("default timing", WORK(GPIO("plain")), &theirs, 2.7);

	ours = measure_frames(OURS, WORK(GPIO("clocked")));
	variant("clock-frequency = <270000>", &ours, &theirs, 3.6, FRAME_LIMIT);
	figure("  as a multiple of the limit", RATIO, ours.shown / FRAME_LIMIT,
	       theirs.shown / FRAME_LIMIT, "1.05x",
	       ours.shown <= 1.05 * FRAME_LIMIT);

	ours = measure_frames(OURS, WORK(READABLE));
	variant("safe-to-read", &ours, &theirs, 3, FRAME_LIMIT);

	whole_frame("charset a00, ASCII", WORK(GPIO("a00")), &theirs, 2.7);
	theirs = measure_frames(MAINLINE, utf8);
	whole_frame("charset a00, UTF-8 from the ROM", utf8, &theirs, 2.7);
	whole_frame("charset a00, UTF-8 drawn as glyphs",
		    WORK(GPIO("a00"), .alphabet = DRAWN), &none, NONE);

	theirs = measure_frames(MAINLINE, busy);
	race("beside two busy processes", measure_frames(OURS, busy).shown,
	     theirs.shown, 6, FRAME_LIMIT);
}

static void slow_cpu(void)
{
	struct frame_cost theirs = measure_frames(MAINLINE, WORK(GPIO("plain")));
	struct frame_cost ours = measure_frames(OURS, WORK(GPIO("plain")));

	heading("All cells, at 4 ns an instruction");
	race("default timing", ours.shown, theirs.shown, NONE, FRAME_LIMIT);
	race("  CPU time of the machine", ours.cpu, theirs.cpu, 10, NONE);
	race("  time inside write", ours.in_write, theirs.in_write, NONE, NONE);
}

static void two_cells(const char *name, const struct work *work, double target)
{
	struct frame_cost theirs = measure_frames(MAINLINE, work);
	struct frame_cost ours = measure_frames(OURS, work);

	race(name, ours.shown, theirs.shown, target, gpio_limit(1, 2));
	if (work->form_feed)
		figure("  cells blank in between", COUNT, ours.blanked,
		       theirs.blanked, "0", !ours.blanked);
}

/* Mainline writes from the top, so it shows a change there sooner. */
static void rewrites(void)
{
	heading("Rewritten with 2 cells changed");
	two_cells("the last two", WORK(GPIO("plain"), .change = LAST_TWO), 60);
	two_cells("the last two, after \\f",
		  WORK(GPIO("plain"), .change = LAST_TWO, .form_feed = true), 60);
	two_cells("the last two, UTF-8 from the ROM",
		  WORK(GPIO("a00"), .change = LAST_TWO, .alphabet = IN_ROM), 60);
	two_cells("two in mid-screen",
		  WORK(GPIO("plain"), .change = MIDDLE_TWO), NONE);
}

static void private_screen(void)
{
	const struct work *work = WORK(GPIO("plain"));
	double shared = measure_frames(OURS, work).shown;
	struct notice_cost ours = measure_notices(work);

	heading("All cells, by a private screen");
	figure("going in front", TIME, ours.in_front, NONE, shown_as(shared, TIME),
	       ours.in_front <= shared);
	figure("going back", TIME, ours.back, NONE, shown_as(shared, TIME),
	       ours.back <= shared);
}

static void other_panels(void)
{
	struct frame_cost theirs = measure_frames(MAINLINE, WORK(EXPANDER));
	struct frame_cost ours, none = { NONE, NONE, NONE, NONE };

	heading("All cells of other panels");
	ours = measure_frames(OURS, WORK(BACKPACK));
	variant("backpack at 100 kHz", &ours, &theirs, 3.7, BACKPACK_LIMIT);
	ours = measure_frames(OURS, WORK(EXPANDER));
	variant("the same under gpio-pcf857x", &ours, &theirs, 1.5,
		EXPANDER_LIMIT);
	ours = measure_frames(OURS, WORK(DOUBLE));
	variant("40x4, default timing", &ours, &none, NONE,
		FRAME_LIMIT + E_CYCLE + E_HIGH);
}

static void within_ms(const char *name, double ours, double theirs, double ms)
{
	figure(name, TIME, ours, theirs, format("%g ms", ms), ours <= ms * 1e6);
}

/* Mainline has no driver for these. */
static void other_boards(void)
{
	heading("All cells of other boards, 100 kHz");
	within_ms("20x4 on an MCP23008",
		  measure_frames(OURS, WORK(MCP23008)).shown, NONE, 36);
	within_ms("16x2 on an AiP31068",
		  measure_frames(OURS, WORK(AIP31068)).shown, NONE, 4.5);
	figure("  with a message for each byte", TIME,
	       measure_bytewise(WORK(AIP31068)), NONE, NULL, false);
	within_ms("20x4 US2066", measure_frames(OURS, WORK(US2066)).shown, NONE, 10);
}

static void beside_repairs(const char *name, const struct work *work, double ms)
{
	within_ms(name, measure_beside_repairs(work, 3000), NONE, ms);
	within_ms("  from a writer that never pauses",
		  measure_beside_repairs(work, 0), NONE, ms);
}

static void latency(void)
{
	heading("One cell, at worst in 100 repairs");
	beside_repairs("GPIO lines", WORK(GPIO("plain")), 5);
	beside_repairs("backpack at 100 kHz", WORK(BACKPACK), 10);
}

/* Mainline has no timer, so its wake-ups are the kernel's own. */
static void idling(void)
{
	const struct work *work = WORK(GPIO("plain"));
	struct idle_cost theirs = measure_idle(MAINLINE, work, NULL);
	struct idle_cost ours = measure_idle(OURS, work, NULL);
	struct repair_cost one = measure_repair(work);

	heading("An idle 20x4");
	figure("machine's wake-ups a minute", COUNT, ours.interrupts,
	       theirs.interrupts, NULL, false);
	figure("  bytes to the panel", COUNT, ours.bytes, theirs.bytes, NULL,
	       false);
	ours = measure_idle(OURS, work, "0");
	figure("the same with refresh_ms at 0", COUNT, ours.interrupts,
	       theirs.interrupts, "+5%", ours.interrupts <= 1.05 * theirs.interrupts);
	figure("  bytes to the panel", COUNT, ours.bytes, theirs.bytes, "0",
	       !ours.bytes);
	race("one repair, CPU time", one.cpu, NONE, NONE, NONE);
	figure("  bytes to the panel", COUNT, one.bytes, NONE, NULL, false);
}

static void footprint(const char *name, struct heap ours, struct heap theirs)
{
	figure(name, BYTES, ours.held, theirs.held, NULL, false);
	figure("  less the kernel's own objects", BYTES, ours.own, theirs.own,
	       NULL, false);
}

static void sizes(void)
{
	const struct work *work = WORK(GPIO("plain"));
	struct heap theirs = measure_memory(MAINLINE, work);
	struct flood_cost one, ten;

	heading("Memory, and long writes");
	footprint("a 20x4", measure_memory(OURS, work), theirs);
	footprint("a 40x4", measure_memory(OURS, WORK(DOUBLE)),
		  (struct heap){ NONE, NONE, NONE });

	one = measure_flood(work, 1000000);
	ten = measure_flood(work, 10000000);
	race("1 MB, until shown", one.shown, NONE, NONE, NONE);
	figure("  most memory held", BYTES, one.heap, NONE, NULL, false);
	race("10 MB, until shown", ten.shown, NONE, NONE, NONE);
	figure("  as a multiple of 1 MB", RATIO, ten.shown / one.shown, NONE,
	       "10x", ten.shown <= 10 * one.shown);
	figure("  most memory held", BYTES, ten.heap, NONE, "same",
	       ten.heap <= one.heap);
}

int main(int argc, char **argv)
{
	if (argc > 1 && !strcmp(argv[1], "slow")) {
		slow_cpu();
		return 0;
	}

	all_cells();
	rewrites();
	private_screen();
	other_panels();
	other_boards();
	latency();
	idling();
	sizes();
	return 0;
}
