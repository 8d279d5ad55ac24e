// SPDX-License-Identifier: GPL-2.0
#include <glob.h>
#include <linux/i2c-dev.h>
#include <math.h>
#include <sys/ioctl.h>

#include "work.h"

#define FRAMES		7
#define LETTERS		8
#define MAX_FRAME	(4 * SIM_MAX_CELLS)
#define MAX_RIVALS	2

/* Long enough for a frame on GPIO lines, and no multiple of the kernel's tick */
#define REST_MS		17
#define IDLE_MINUTES	5
#define REPAIRS		100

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
	enum contender driver;
	const struct lcdsim_state *state;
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
		if (i && i % lcd->columns == 0)
			*p++ = '\n';
		if (s->driver == OURS)
			p = stpcpy(p, letter_at(s, i)->utf8);
		else
			*p++ = letter_at(s, i)->code;
	}
	return p - text;
}

/* Drawn letters must look alike exactly where they are the same letter. */
static bool cell_right(const struct stage *s, unsigned int i)
{
	const struct sim_cell *cell = s->state->glass.cell;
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
	s->state = display_look();
	for (unsigned int i = 0; i < s->cells; i++)
		if (!cell_right(s, i))
			fail("cell %u of frame %u is wrong", i, s->frame);
}

static void show_frame(struct stage *s)
{
	char text[MAX_FRAME];
	size_t len = next_frame(s, text);

	display_write(text, len);
	check_glass(s);
}

static void load_driver(enum contender wanted)
{
	static const char *const modules[DRIVERS] = {
		"textlcd textlcd-i2c", "charlcd hd44780_common hd44780"
	};
	static const char *const unload[DRIVERS] = {
		"rmmod textlcd_i2c textlcd",
		"rmmod hd44780 hd44780_common charlcd",
	};
	static enum contender loaded = DRIVERS;

	if (loaded == wanted)
		return;
	if (loaded != DRIVERS)
		EQUAL(system(unload[loaded]), 0);
	EQUAL(system(format("set -e; for m in %s; do insmod /modules/$m.ko; done",
			    modules[wanted])), 0);
	loaded = wanted;
}

static void stage_open(struct stage *s, enum contender driver,
		       const struct work *work)
{
	*s = (struct stage){ .work = work, .driver = driver };
	load_driver(driver);
	display_add(driver, work->panel, work->node);
	s->cells = lcd->columns * lcd->rows;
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

	display_write(text, len);
	cost.in_write = now_ns() - start;
	sleep_ms(REST_MS);
	display_wait();
	cost.cpu = cpu_ns() - cpu;

	check_glass(s);
	cost.shown = s->state->panel.stats.changed_at - start;
	return cost;
}

/* Recording takes guest time, so this has a frame to itself. */
static unsigned int count_blanked(struct stage *s)
{
	const struct lcdsim_frame *frames;
	unsigned int blanked = 0;
	int count;

	control("record 1");
	show_frame(s);
	frames = history(&count);
	for (unsigned int i = 0; i < s->cells; i++) {
		for (int j = 0; j < count; j++) {
			if (frames[j].glass.cell[i].code == ' ') {
				blanked++;
				break;
			}
		}
	}

	if (s->driver == OURS)
		EQUAL(blanked, 0);
	return blanked;
}

/* A long loop is cheaper to emulate. */
static void keep_busy(int number)
{
	for (;;)
		asm volatile(".rept 64; nop; .endr" : : "r"(number));
}

struct frame_cost measure_frames(enum contender driver, const struct work *work)
{
	double shown[FRAMES], cpu[FRAMES], in_write[FRAMES], rest;
	pid_t rivals[MAX_RIVALS];
	struct frame_cost cost;
	struct stage s;

	stage_open(&s, driver, work);
	rest = rest_cpu(REST_MS);
	for (unsigned int i = 0; i < work->rivals; i++)
		rivals[i] = spawn(keep_busy, 0);

	for (int i = 0; i < FRAMES; i++) {
		sleep_ms(REST_MS);
		cost = time_frame(&s);
		shown[i] = cost.shown;
		cpu[i] = cost.cpu - rest;
		in_write[i] = cost.in_write;
	}

	for (unsigned int i = 0; i < work->rivals; i++)
		stop(rivals[i]);

	cost.shown = median(shown, FRAMES);
	cost.cpu = median(cpu, FRAMES);
	cost.in_write = median(in_write, FRAMES);
	cost.blanked = work->form_feed ? count_blanked(&s) : NAN;
	display_remove();
	return cost;
}

static double until_shown(struct stage *s, const char *text, size_t len)
{
	uint64_t start;

	sleep_ms(REST_MS);
	start = now_ns();
	display_write(text, len);
	sleep_ms(REST_MS);
	check_glass(s);
	return s->state->panel.stats.changed_at - start;
}

struct notice_cost measure_notices(const struct work *work)
{
	double in_front[FRAMES], back[FRAMES];
	struct stage s;

	stage_open(&s, OURS, work);
	for (int i = 0; i < FRAMES; i++) {
		char text[MAX_FRAME] = "\033[LP";
		size_t len = strlen(text);

		len += next_frame(&s, text + len);
		in_front[i] = until_shown(&s, text, len);

		s.frame--;
		back[i] = until_shown(&s, "\033[Lp", strlen("\033[Lp"));
	}

	display_remove();
	return (struct notice_cost){ median(in_front, FRAMES), median(back, FRAMES) };
}

static int open_adapter(void)
{
	glob_t found;
	int fd;

	EQUAL(glob("/dev/i2c-*", 0, NULL, &found), 0);
	EQUAL(found.gl_pathc, 1);
	fd = must_open(found.gl_pathv[0], O_WRONLY);
	globfree(&found);
	EQUAL(ioctl(fd, I2C_SLAVE_FORCE, 0x3e), 0);
	return fd;
}

static void send_byte(int fd, uint8_t control, uint8_t byte)
{
	uint8_t message[] = { control, byte };

	EQUAL(write(fd, message, sizeof(message)), sizeof(message));
}

/* Our driver starts the panel up, and is idle from then on. */
double measure_bytewise(const struct work *work)
{
	double shown[FRAMES];
	struct stage s;
	int fd;

	stage_open(&s, OURS, work);
	fd = open_adapter();
	for (int i = 0; i < FRAMES; i++) {
		uint64_t start = now_ns();

		s.frame++;
		for (unsigned int cell = 0; cell < s.cells; cell++) {
			if (cell % lcd->columns == 0)
				send_byte(fd, 0x80, cell ? 0xc0 : 0x80);
			send_byte(fd, 0x40, letter_at(&s, cell)->code);
		}
		check_glass(&s);
		shown[i] = s.state->panel.stats.changed_at - start;
	}

	close(fd);
	display_remove();
	return median(shown, FRAMES);
}

static int repairs_so_far(void)
{
	char *count = read_file("/sys/kernel/debug/textlcd/lcd/repairs");
	int repairs = atoi(count);

	free(count);
	return repairs;
}

/* The pauses vary, so that writes meet each part of a repair. */
double measure_beside_repairs(const struct work *work, unsigned int pause_us)
{
	uint64_t longest = 0;
	struct stage s;

	stage_open(&s, OURS, work);
	set("refresh_ms", "20");
	for (unsigned int i = 0; repairs_so_far() < REPAIRS; i++) {
		char text[] = { '\033', '[', 'H', 'A' + i % 2 };
		uint64_t start;

		if (pause_us)
			usleep(pause_us + i * 37 % 1000);
		start = now_ns();
		display_write(text, sizeof(text));
		s.state = display_look();
		EQUAL(s.state->glass.cell[0].code, text[3]);
		if (s.state->panel.stats.changed_at - start > longest)
			longest = s.state->panel.stats.changed_at - start;
	}

	display_remove();
	return longest;
}

/* One write of as many frames as fit in @size. Tracing slows the second. */
struct flood_cost measure_flood(const struct work *work, size_t size)
{
	char *text = malloc(size);
	struct flood_cost cost;
	size_t len = 0;
	struct stage s;
	uint64_t start;

	EXPECT(text);
	stage_open(&s, OURS, work);
	while (len + MAX_FRAME < size)
		len += next_frame(&s, text + len);

	start = now_ns();
	display_write(text, len);
	check_glass(&s);
	cost.shown = s.state->panel.stats.changed_at - start;

	heap_start();
	display_write(text, len);
	display_wait();
	cost.heap = heap_stop().peak;
	check_glass(&s);

	display_remove();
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
		control("clear");
		set("refresh_ms", "100");
		cpu[i] = -cpu_ns() - rest;
		sleep_ms(rest_ms);
		cpu[i] += cpu_ns();
		set("refresh_ms", "0");
		check_glass(&s);
		bytes[i] = s.state->panel.stats.bytes;
	}

	display_remove();
	return (struct repair_cost){ median(cpu, FRAMES), median(bytes, FRAMES) };
}

struct idle_cost measure_idle(enum contender driver, const struct work *work,
			      const char *refresh_ms)
{
	double woken[IDLE_MINUTES];
	struct stage s;

	stage_open(&s, driver, work);
	if (refresh_ms)
		set("refresh_ms", refresh_ms);
	control("clear");

	for (int i = 0; i < IDLE_MINUTES; i++) {
		woken[i] = -interrupts();
		sleep(60);
		woken[i] += interrupts();
	}

	check_glass(&s);
	display_remove();
	return (struct idle_cost){
		median(woken, IDLE_MINUTES),
		(double)s.state->panel.stats.bytes / IDLE_MINUTES,
	};
}

/* The second time that a driver binds, what all displays share is in place. */
struct heap measure_memory(enum contender driver, const struct work *work)
{
	char *device = format("%s", work->node);
	struct stage s;
	struct heap heap;

	stage_open(&s, driver, work);
	close(lcd->fd);
	lcd->fd = -1;

	*strchrnul(device, '/') = ':';
	lcd->device = device;
	lcd->driver = format("/sys/bus/platform/drivers/%s",
			     driver == OURS ? "textlcd" : "hd44780");
	unbind();

	heap_start();
	EQUAL(try_bind(), 0);
	sleep(1);
	heap = heap_stop();

	display_remove();
	return heap;
}
