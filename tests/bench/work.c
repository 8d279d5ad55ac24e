// SPDX-License-Identifier: GPL-2.0
#include <err.h>
#include <math.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

#include "meter.h"
#include "work.h"

#define FRAMES		7
#define LETTERS		8
#define MAX_FRAME	(4 * SIM_MAX_CELLS)
#define MAX_RIVALS	2
#define REFRESH		"/sys/class/misc/lcd/refresh_ms"

/* Long enough for a frame on GPIO lines, and no multiple of the kernel's tick */
#define REST_MS		17
#define IDLE_MINUTES	5

/* A code of 0 stands for any glyph. */
static const struct letter {
	const char *utf8;
	uint8_t code;
} alphabets[][LETTERS] = {
	[ASCII] = {
		{ "T", 'T' }, { "e", 'e' }, { "m", 'm' }, { "p", 'p' },
		{ "2", '2' }, { "3", '3' }, { ".", '.' }, { "5", '5' },
	},
	[IN_ROM] = {
		{ "ä", 0xe1 }, { "ö", 0xef }, { "ü", 0xf5 }, { "°", 0xdf },
		{ "ア", 0xb1 }, { "イ", 0xb2 }, { "→", 0x7e }, { "█", 0xff },
	},
	[DRAWN] = {
		{ "Б", 0 }, { "Д", 0 }, { "Ж", 0 }, { "Л", 0 },
		{ "Ф", 0 }, { "Ш", 0 }, { "Ю", 0 }, { "Я", 0 },
	},
};

struct stage {
	const struct work *work;
	struct display display;
	struct lcdsim_state state;
	unsigned int cells;
	unsigned int frame;
};

static const struct letter *letter_at(const struct stage *s, unsigned int cell)
{
	unsigned int first = s->work->change == LAST_TWO ? s->cells - 2 :
							   s->cells / 2 - 2;
	bool changes = s->work->change == ALL_CELLS || cell - first < 2;

	return &alphabets[s->work->alphabet][(cell + changes * s->frame) % LETTERS];
}

/* Mainline knows no UTF-8, so it gets the ROM's codes. */
static size_t next_frame(struct stage *s, char *text)
{
	char *p = stpcpy(text, s->work->form_feed ? "\f" : "\033[H");

	s->frame++;
	for (unsigned int i = 0; i < s->cells; i++) {
		if (i && i % s->state.glass.columns == 0)
			*p++ = '\n';
		if (s->display.driver == OURS)
			p = stpcpy(p, letter_at(s, i)->utf8);
		else
			*p++ = letter_at(s, i)->code;
	}
	return p - text;
}

/* Drawn letters must look alike exactly where they are the same letter. */
static bool cell_right(const struct stage *s, unsigned int i)
{
	const struct sim_cell *cell = s->state.glass.cell;
	const struct letter *letter = letter_at(s, i);

	if (letter->code)
		return cell[i].code == letter->code;

	for (unsigned int j = 0; j < i; j++)
		if (!memcmp(cell[i].dots, cell[j].dots, SIM_GLYPH_ROWS) !=
		    (letter_at(s, j) == letter))
			return false;
	return cell[i].glyph;
}

static void check_glass(struct stage *s)
{
	display_look(&s->display, &s->state);
	for (unsigned int i = 0; i < s->cells; i++)
		if (!cell_right(s, i))
			errx(1, "%s: cell %u of frame %u is wrong",
			     s->work->node, i, s->frame);
}

static void show_frame(struct stage *s)
{
	char text[MAX_FRAME];

	display_write(&s->display, text, next_frame(s, text));
	check_glass(s);
}

static void load_driver(enum driver driver)
{
	static const char *const load[DRIVERS] = {
		"for m in textlcd textlcd-i2c; do insmod /modules/$m.ko; done",
		"for m in charlcd hd44780_common hd44780; do insmod /modules/$m.ko; done",
	};
	static const char *const unload[DRIVERS] = {
		"rmmod textlcd_i2c textlcd",
		"rmmod hd44780 hd44780_common charlcd",
	};
	static enum driver loaded = DRIVERS;

	if (loaded == driver)
		return;
	if ((loaded != DRIVERS && system(unload[loaded])) || system(load[driver]))
		errx(1, "cannot change drivers");
	loaded = driver;
}

static void stage_open(struct stage *s, enum driver driver,
		       const struct work *work)
{
	*s = (struct stage){ .work = work };
	load_driver(driver);
	display_add(&s->display, driver, work->panel, work->node);
	display_look(&s->display, &s->state);
	s->cells = s->state.glass.columns * s->state.glass.rows;
	show_frame(s);
}

/* The CPU time of a rest, with the measuring itself. */
static double rest_cpu(unsigned int ms)
{
	double cpu[FRAMES];

	for (int i = 0; i < FRAMES; i++) {
		double before = cpu_ns();

		sleep_ms(ms);
		cpu[i] = cpu_ns() - before;
	}
	return median(cpu, FRAMES);
}

static struct frame_cost time_frame(struct stage *s)
{
	char text[MAX_FRAME];
	size_t len = next_frame(s, text);
	struct frame_cost cost = { };
	double cpu = cpu_ns();
	uint64_t start = now_ns();

	display_write(&s->display, text, len);
	cost.in_write = now_ns() - start;
	sleep_ms(REST_MS);
	if (s->display.driver == OURS)
		fsync(s->display.fd);
	cost.cpu = cpu_ns() - cpu;

	check_glass(s);
	cost.shown = s->state.panel.stats.changed_at - start;
	return cost;
}

/* Recording takes guest time, so this has a frame to itself. */
static unsigned int count_blanked(struct stage *s)
{
	bool blanked[SIM_MAX_CELLS] = { };
	struct lcdsim_frame frame;
	unsigned int count = 0;
	ssize_t len;
	int fd;

	panel_control(s->work->panel, "record 1");
	show_frame(s);
	fd = panel_open(s->work->panel, "history");
	while ((len = read(fd, &frame, sizeof(frame))) > 0)
		for (unsigned int i = 0; i < s->cells; i++)
			blanked[i] |= frame.glass.cell[i].code == ' ';
	if (len)
		err(1, "%s: history", s->work->panel);
	close(fd);

	for (unsigned int i = 0; i < s->cells; i++)
		count += blanked[i];
	if (count && s->display.driver == OURS)
		errx(1, "%s: %u cells went blank", s->work->node, count);
	return count;
}

static pid_t start_rival(void)
{
	pid_t pid = fork();

	if (pid < 0)
		err(1, "fork");
	if (!pid)
		for (;;)
			asm volatile(".rept 64; nop; .endr");
	return pid;
}

struct frame_cost measure_frames(enum driver driver, const struct work *work)
{
	double shown[FRAMES], cpu[FRAMES], in_write[FRAMES], rest;
	pid_t rivals[MAX_RIVALS];
	struct frame_cost cost;
	struct stage s;

	stage_open(&s, driver, work);
	rest = rest_cpu(REST_MS);
	for (unsigned int i = 0; i < work->rivals; i++)
		rivals[i] = start_rival();

	for (int i = 0; i < FRAMES; i++) {
		sleep_ms(REST_MS);
		cost = time_frame(&s);
		shown[i] = cost.shown;
		cpu[i] = cost.cpu - rest;
		in_write[i] = cost.in_write;
	}

	for (unsigned int i = 0; i < work->rivals; i++) {
		kill(rivals[i], SIGKILL);
		waitpid(rivals[i], NULL, 0);
	}

	cost.shown = median(shown, FRAMES);
	cost.cpu = median(cpu, FRAMES);
	cost.in_write = median(in_write, FRAMES);
	cost.blanked = work->form_feed ? count_blanked(&s) : NAN;
	display_remove(&s.display);
	return cost;
}

/* One write of as many frames as fit in @size. Tracing slows the second. */
struct flood_cost measure_flood(const struct work *work, size_t size)
{
	char *text = malloc(size);
	struct flood_cost cost;
	size_t len = 0;
	struct stage s;
	uint64_t start;

	if (!text)
		err(1, "malloc");
	stage_open(&s, OURS, work);
	while (len + MAX_FRAME < size)
		len += next_frame(&s, text + len);

	start = now_ns();
	display_write(&s.display, text, len);
	check_glass(&s);
	cost.shown = s.state.panel.stats.changed_at - start;

	heap_start();
	display_write(&s.display, text, len);
	fsync(s.display.fd);
	cost.heap = heap_stop().peak;
	check_glass(&s);

	display_remove(&s.display);
	free(text);
	return cost;
}

/* Setting the interval starts it, so each rest holds just one repair. */
struct repair_cost measure_repair(const struct work *work)
{
	const unsigned int rest_ms = 190;
	double cpu[FRAMES], bytes[FRAMES], rest;
	struct stage s;

	stage_open(&s, OURS, work);
	rest = rest_cpu(rest_ms);
	for (int i = 0; i < FRAMES; i++) {
		panel_control(work->panel, "clear");
		put(REFRESH, "100");
		cpu[i] = -cpu_ns() - rest;
		sleep_ms(rest_ms);
		cpu[i] += cpu_ns();
		put(REFRESH, "0");
		check_glass(&s);
		bytes[i] = s.state.panel.stats.bytes;
	}

	display_remove(&s.display);
	return (struct repair_cost){ median(cpu, FRAMES), median(bytes, FRAMES) };
}

struct idle_cost measure_idle(enum driver driver, const struct work *work,
			      const char *refresh_ms)
{
	double woken[IDLE_MINUTES];
	struct stage s;

	stage_open(&s, driver, work);
	if (refresh_ms)
		put(REFRESH, refresh_ms);
	panel_control(work->panel, "clear");

	for (int i = 0; i < IDLE_MINUTES; i++) {
		woken[i] = -interrupts();
		sleep(60);
		woken[i] += interrupts();
	}

	check_glass(&s);
	display_remove(&s.display);
	return (struct idle_cost){
		median(woken, IDLE_MINUTES),
		(double)s.state.panel.stats.bytes / IDLE_MINUTES,
	};
}

/* The second time that a driver binds, what all displays share is in place. */
double measure_memory(enum driver driver, const struct work *work)
{
	const char *dir = driver == OURS ? "textlcd" : "hd44780";
	char bind[64], unbind[64], device[64];
	struct stage s;
	double held;

	snprintf(bind, sizeof(bind), "/sys/bus/platform/drivers/%s/bind", dir);
	snprintf(unbind, sizeof(unbind), "/sys/bus/platform/drivers/%s/unbind",
		 dir);
	snprintf(device, sizeof(device), "%s", work->node);
	*strchrnul(device, '/') = ':';

	stage_open(&s, driver, work);
	close(s.display.fd);
	s.display.fd = -1;
	put(unbind, device);

	heap_start();
	put(bind, device);
	sleep(1);
	held = heap_stop().held;

	display_remove(&s.display);
	return held;
}
