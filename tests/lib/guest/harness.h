/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the guest tests are written with. Each test is a process of its own, and
 * the first thing that is not as expected ends it. The harness then takes away
 * the devices, and fails the test if a panel had a breach or the driver complained.
 */
#ifndef HARNESS_H
#define HARNESS_H

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

#include "lcdsim.h"

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define NS_PER_MS		1000000ULL
#define ESC			"\033["
#define LCD			"\033[L"

/**
 * struct test - a test
 * @name: its topic, a colon, and what it shows
 * @run: gets the path of a display's node in the device tree
 * @nodes: a glob; the test runs once for each node that it matches; if NULL,
 *	just once
 */
struct test {
	const char *name;
	void (*run)(const char *node);
	const char *nodes;
};

/* Defines a test, whose body gets @node. Tests run in the order of a file. */
#define GUEST_TEST(name, nodes)		TEST_AT(__LINE__, name, nodes)
#define TEST_AT(line, name, nodes)	DEFINE_TEST(line, name, nodes)
#define DEFINE_TEST(line, name, nodes)					\
	static void test_##line(const char *node);			\
	static void __attribute__((constructor)) add_##line(void)	\
	{								\
		add_test((struct test){ name, test_##line, nodes });	\
	}								\
	static void test_##line(const char *node)

void add_test(struct test test);

/* main.c: verdicts, and what must be undone after a test */
_Noreturn void fail(const char *format, ...);
void note(const char *format, ...);
void add_node(const char *node);
void remove_node(const char *node);
int load_module(const char *name, const char *parameters);
int unload_module(const char *name);

/* harness.c */
#define TEXT_OF(x)		#x
#define LINE_OF(line)		__FILE__ ":" TEXT_OF(line) ": "
#define EXPECT(truth)		equal(!!(truth), 1, LINE_OF(__LINE__) #truth)
#define EQUAL(got, wanted)	equal(got, wanted, LINE_OF(__LINE__) #got)
#define FAILS(call, error)	equal(error_of(call), error, \
				      LINE_OF(__LINE__) "the errno of " #call)
#define WITHIN(got, low, high)	within(got, low, high, LINE_OF(__LINE__) #got)

void equal(long got, long wanted, const char *what);
void within(long got, long low, long high, const char *what);
void same_text(const char *got, const char *wanted, const char *what);
int error_of(long result);

/* The strings that these return last as long as the test. */
char *format(const char *format, ...);
char *repeat(const char *text, int times);
char *read_file(const char *path);

/* Returns an errno, or 0. */
int try_write(const char *path, const void *bytes, size_t size);
void write_file(const char *path, const char *text);
int must_open(const char *path, int flags);
bool exists(const char *path);

uint64_t now_ns(void);
void sleep_ms(unsigned int ms);
void sleep_and_wake(void);
pid_t spawn(void (*job)(int number), int number);
void join(pid_t pid);
void stop(pid_t pid);

void log_open(void);
const char *next_complaint(void);
void complained_once(const char *words);

/**
 * struct display - a simulated panel, and the driver's device for it
 * @node: the driver's node, if it has one
 * @panel: the panel's node
 * @name: as in /dev, once bound
 * @device: the bus's name for it
 * @driver: the driver's directory in sysfs
 * @fd: an open file, once started
 * @columns: of the glass
 * @rows: of the glass
 * @scheduled_at: when schedule_repair() was called
 */
struct display {
	const char *node;
	const char *panel;
	const char *name;
	const char *device;
	const char *driver;
	int fd;
	int columns;
	int rows;
	uint64_t scheduled_at;
};

/* The one that all calls below are about: at first, the last to get power. */
extern struct display *lcd;

/* panel.c: the simulated panel, which is the judge */
void watch(const char *panel);
struct display *power_up(const char *node);
void control(const char *format, ...);
struct lcdsim_state *look(void);
struct sim_stats *counters(void);
struct sim_cell *cell_at(int x, int y);
bool lit(void);
int messages_in(int ms);
void no_breach(void);
void forgive_one(enum sim_breach kind);
const struct lcdsim_frame *history(int *count);
char *text_of(const struct sim_glass *glass);

/* Rows are parted by '|', and blanks at the end of a row may be left out. */
bool glass_has(const char *rows);
void glass_is(const char *rows);
void glass_becomes(const char *rows, unsigned int within_ms);
void cursor_is_at(int x, int y);
void cursor_is_hidden(void);
void picture_is(int x, int y, const uint8_t dots[SIM_GLYPH_ROWS]);

/* display.c: the driver, as a program sees it */
const char *address(void);
bool is_bound(void);
void attach(void);
void take(void);
void take_with(const char *node, const char *setting);
struct display *start(const char *node);
int try_bind(void);
void unbind(void);
int open_lcd(int flags);
void put_to(int fd, const char *text);
void put(const char *text);
void sync_file(int fd);
void settle(void);
void shows(const char *rows);
void reads(const char *rows);
char *attribute(const char *name);
int try_set(const char *name, const char *value);
void set(const char *name, const char *value);
void is(const char *name, const char *value);
char *pattern(int seed);
void put_rows(const char *rows);
void fill(int seed);
void schedule_repair(void);
void await_repair(void);
void repair(void);
void exercise(void);

#define HEART_ESCAPE	LCD "G1000a1f1f0e040000;"
extern const uint8_t heart[SIM_GLYPH_ROWS];

#endif
