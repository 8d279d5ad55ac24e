// SPDX-License-Identifier: GPL-2.0
/* The light as an LED, from each source. A node's name says what it can do. */
#include <sched.h>
#include <time.h>

#include "harness.h"

#define GREY		"grey_*/lcd*"
#define RGB		"rgb_*/lcd*"
#define EVERY		"{mono,grey,rgb}_*/lcd*"
#define CHIPS		"*_chip_*/lcd*"
#define SOME		"{mono_line,grey_pwm,rgb_plate,rgb_chip_pca9633}/lcd*"
#define LED		"/sys/class/leds/lcd::backlight"
#define TOLERANCE	2

static bool has_colours(void)
{
	return !strncmp(lcd->node, "rgb", 3);
}

static bool dims(void)
{
	return strncmp(lcd->node, "mono", 4) && !strstr(lcd->node, "plate") &&
	       !strstr(lcd->node, "lines");
}

static int full(void)
{
	return dims() ? 255 : 1;
}

static char *led_file(const char *name)
{
	return format("/sys/class/leds/%s::backlight/%s", lcd->name, name);
}

static void set_led(const char *name, const char *value)
{
	write_file(led_file(name), value);
}

static void set_brightness(int level)
{
	set_led("brightness", format("%d", level));
}

static int led_number(const char *name)
{
	return atoi(read_file(led_file(name)));
}

/* A chip may have fewer steps than 255, but off is off and full is full. */
static void colour_is(int red, int green, int blue)
{
	const int wanted[SIM_COLOURS] = { red, green, blue };
	const uint8_t *colour = look()->glass.colour;

	for (int i = 0; i < SIM_COLOURS; i++) {
		int slack = wanted[i] % SIM_FULL ? TOLERANCE : 0;

		if (abs(colour[i] - wanted[i]) > slack || !colour[i] != !wanted[i])
			fail("the light is %d %d %d, not %d %d %d", colour[0],
			     colour[1], colour[2], red, green, blue);
	}
}

static void shines(int red, int green, int blue)
{
	settle();
	colour_is(red, green, blue);
}

static void all_say(int brightness)
{
	EQUAL(led_number("brightness"), brightness);
	is("backlight", brightness ? "1" : "0");
	settle();
	EQUAL(lit(), !!brightness);
}

static int chosen_brightness(void)
{
	return dims() ? 100 : 1;
}

/* As far from full white as this light can be, while it is on. */
static void choose(void)
{
	if (has_colours())
		set_led("multi_intensity", dims() ? "255 0 128" : "1 0 1");
	set_brightness(chosen_brightness());
}

static void is_as_chosen(void)
{
	int level = dims() ? 100 : SIM_FULL;

	if (has_colours())
		colour_is(level, 0, dims() ? 50 : level);
	else
		colour_is(level, level, level);
}

static void start_chosen(const char *node)
{
	start(node);
	choose();
	settle();
	is_as_chosen();
}

GUEST_TEST("light: an LED, at full white", EVERY)
{
	start(node);
	EQUAL(led_number("max_brightness"), full());
	all_say(full());
	shines(255, 255, 255);
	same_text(realpath(LED "/device", NULL),
		  realpath(attribute("device"), NULL), "the LED's parent");

	EQUAL(exists(LED "/multi_index"), has_colours());
	if (has_colours())
		same_text(read_file(LED "/multi_index"), "red green blue\n",
			  "multi_index");
	exercise();
	colour_is(255, 255, 255);
}

GUEST_TEST("light: no LED where nothing switches it", "{unlit,board_aip_400k}/lcd*")
{
	start(node);
	EXPECT(!exists(LED));
}

GUEST_TEST("light: two backlight-gpios get a warning, and the first works",
	   "spare_line/lcd")
{
	start(node);
	complained_once("backlight-gpios");
	all_say(1);
	set_brightness(0);
	all_say(0);
}

GUEST_TEST("light: a second display has its own", "grey_pwm/lcd")
{
	struct display *first = start("mono_line/lcd");

	start_chosen(node);
	same_text(lcd->name, "lcd1", "the name");
	set_brightness(0);
	all_say(0);
	lcd = first;
	all_say(1);
}

GUEST_TEST("light: the LED, the attribute and the escapes agree", EVERY)
{
	start_chosen(node);
	for (int off = 0; off < 3; off++) {
		for (int on = 0; on < 3; on++) {
			note("off in way %d, on in way %d", off, on);
			if (off == 0)
				set_brightness(0);
			else if (off == 1)
				set("backlight", "0");
			else
				put(LCD "-");
			all_say(0);

			if (on == 0)
				set_brightness(chosen_brightness());
			else if (on == 1)
				set("backlight", "1");
			else
				put(LCD "+");
			all_say(chosen_brightness());
			is_as_chosen();
		}
	}
}

GUEST_TEST("light: a flash has the last colour", SOME)
{
	start_chosen(node);
	put(LCD "-" LCD "*");
	settle();
	is_as_chosen();
	sleep_ms(5000);
	all_say(0);
}

GUEST_TEST("light: ESC[Lt ends on time, or when the light is switched", SOME)
{
	start_chosen(node);
	put(LCD "-" LCD "t600;");
	all_say(chosen_brightness());
	is_as_chosen();
	put(LCD "t30;");
	sleep_ms(29900);
	all_say(chosen_brightness());
	sleep_ms(200);
	EXPECT(!lit());
	all_say(0);

	note("the attribute ends it");
	put(LCD "t1;");
	set("backlight", "1");
	sleep_ms(1500);
	all_say(chosen_brightness());

	note("so does the LED");
	put(LCD "t1;");
	if (has_colours())
		set_brightness(0);
	set_brightness(chosen_brightness());
	sleep_ms(1500);
	all_say(chosen_brightness());
}

GUEST_TEST("light: a new colour does not keep it on", "rgb_{plate,chip_pca9633}/lcd*")
{
	static const char *const escapes[] = { LCD "-" LCD "*", LCD "t4;" };

	start(node);
	for (size_t i = 0; i < ARRAY_SIZE(escapes); i++) {
		put(escapes[i]);
		for (int again = 0; again < 2; again++)
			set_led("multi_intensity", format("0 %d 0", full()));
		shines(0, 255, 0);
		sleep_ms(4200);
		all_say(0);
	}
}

static void recolour_forever(int colours)
{
	static const char *const values[] = { "1 0 1", "0 1 1" };
	int fd = must_open(led_file("multi_intensity"), O_WRONLY);

	for (int i = 0; ; i++)
		put_to(fd, values[i % colours]);
}

/*
 * Each pause ends at another point of the other process's store. It takes a
 * second CPU, or a kernel that preempts, to get into the middle of one.
 */
static void switch_beside_colours(int colours)
{
	struct sched_param urgent = { .sched_priority = 1 };
	pid_t painter = spawn(recolour_forever, colours);

	FAILS(sched_setscheduler(0, SCHED_FIFO | SCHED_RESET_ON_FORK, &urgent), 0);
	for (int round = 0; round < 150; round++) {
		struct timespec pause = { .tv_nsec = 40000 + 131 * round };
		bool on = round % 2;

		nanosleep(&pause, NULL);
		put(on ? LCD "+" : LCD "-");
		nanosleep(&pause, NULL);
		settle();
		if (lit() != on)
			fail("round %d lost a switch", round);
	}
	stop(painter);
}

GUEST_TEST("light: a stream of colours never undoes a switch", "rgb_plate/lcd*")
{
	start(node);
	switch_beside_colours(1);
	switch_beside_colours(2);
}

GUEST_TEST("light: it dims", "{" GREY ",rgb_chip_*/lcd*}")
{
	static const int levels[] = { 1, 2, 64, 0, 128, 200, 254, 255 };

	start(node);
	put("text");
	for (size_t i = 0; i < ARRAY_SIZE(levels); i++) {
		set_brightness(levels[i]);
		all_say(levels[i]);
		colour_is(levels[i], levels[i], levels[i]);
	}
	shows("text");
}

GUEST_TEST("light: each colour is the right one", RGB)
{
	start(node);
	for (int rgb = 7; rgb >= 0; rgb--) {
		int red = rgb >> 2, green = rgb >> 1 & 1, blue = rgb & 1;

		set_led("multi_intensity", format("%d %d %d", red * full(),
						  green * full(), blue * full()));
		shines(red * 255, green * 255, blue * 255);
		fill(rgb);
		colour_is(red * 255, green * 255, blue * 255);
	}

	note("a colour that is chosen in the dark");
	put(LCD "-");
	set_led("multi_intensity", format("0 %d 0", full()));
	all_say(0);
	put(LCD "+");
	shines(0, 255, 0);

	note("more than max_brightness, which older kernels pass on");
	set_led("multi_intensity", "256 0 512");
	shines(255, 0, 255);
}

GUEST_TEST("light: backlight-default-off never flashes", "{mono,grey,rgb}_*/dark*")
{
	start(node);
	all_say(0);
	exercise();
	put(LCD "I");
	all_say(0);
	EQUAL(counters()->backlight_ons, 0);

	set("backlight", "1");
	all_say(full());
	colour_is(255, 255, 255);
}

GUEST_TEST("light: a repair does not make it flicker", "{rgb_plate/lcd*," CHIPS "}")
{
	const struct lcdsim_frame *frames;
	int count;

	start_chosen(node);
	control("record 1");
	repair();
	frames = history(&count);
	for (int i = 1; i < count; i++)
		EXPECT(!memcmp(frames[i].glass.colour, frames[0].glass.colour,
			       SIM_COLOURS));
	is_as_chosen();
}

GUEST_TEST("light: back after a power cut and a suspend",
	   "{mono_mcp/lcd*,rgb_plate/lcd*,grey_pwm_pcf/lcd*," CHIPS "}")
{
	start_chosen(node);
	fill(0);
	control("power 0");
	control("power 1");
	repair();
	glass_is(pattern(0));
	is_as_chosen();

	note("suspend");
	control("cut-in-suspend 1");
	sleep_and_wake();
	shows(pattern(0));
	is_as_chosen();
}

GUEST_TEST("light: changed while unplugged", "rgb_{plate,chip_pca9633}/lcd*")
{
	start(node);
	control("power 0");
	put("back");
	FAILS(fsync(lcd->fd), EIO);
	choose();
	FAILS(fsync(lcd->fd), EIO);
	complained_once(address());

	control("power 1");
	shows("back");
	is_as_chosen();
}

static void blink(int ms)
{
	set_led("trigger", "timer");
	set_led("delay_on", format("%d", ms));
	set_led("delay_off", format("%d", ms));
}

/* Until just after the light has changed. */
static void await_light(bool on)
{
	for (int i = 0; i < 200 && lit() == on; i++)
		sleep_ms(10);
	for (int i = 0; i < 200 && lit() != on; i++)
		sleep_ms(10);
	EQUAL(lit(), on);
}

static void is_still(void)
{
	no_breach();
	control("clear");
	sleep_ms(3000);
	EQUAL(counters()->changes, 0);
	EQUAL(look()->bus.messages, 0);
}

GUEST_TEST("light: the timer trigger", "{" SOME ",mono_pcf/lcd*}")
{
	start_chosen(node);
	blink(300);
	await_light(true);
	all_say(chosen_brightness());
	is_as_chosen();
	await_light(false);
	all_say(0);

	no_breach();
	control("clear");
	sleep_ms(2400);
	WITHIN(counters()->backlight_ons, 3, 4);
	fill(0);

	set_led("trigger", "none");
	sleep_ms(100);
	all_say(0);
	is_still();
	set("backlight", "1");
	all_say(chosen_brightness());
}

/* While the LED blinks, its core takes a new colour without telling the driver. */
GUEST_TEST("light: a trigger that ends after a new colour leaves it off",
	   "rgb_{plate,chip_pca9633}/lcd*")
{
	start(node);
	set_led("trigger", "heartbeat");
	await_light(true);
	set_led("multi_intensity", format("0 %d 0", full()));
	set_led("trigger", "none");
	all_say(0);
	set_brightness(full());
	shines(0, 255, 0);
}

/* Two beats in a little over a second, on a system with nothing to do */
GUEST_TEST("light: the heartbeat trigger stops at unbind", SOME)
{
	start(node);
	set_led("trigger", "heartbeat");
	control("clear");
	sleep_ms(3000);
	EXPECT(counters()->backlight_ons >= 4);
	fill(0);

	unbind();
	EXPECT(!exists(LED));
	is_still();
	glass_is(pattern(0));
}

static long idle_percent_in(int ms)
{
	double before = atof(strchr(read_file("/proc/uptime"), ' '));

	sleep_ms(ms);
	return (atof(strchr(read_file("/proc/uptime"), ' ')) - before) * 100000 / ms /
	       sysconf(_SC_NPROCESSORS_ONLN);
}

/* Only 32-bit Arm tells the cpu triggers of idle, but any kernel can blink fast. */
GUEST_TEST("light: a fast trigger does not take the CPU", "mono_line/lcd")
{
	start(node);
	blink(4);
	control("clear");
	sleep_ms(1000);
	WITHIN(counters()->backlight_ons, 1, 26);

	if (sizeof(long) == 4) {
		set_led("trigger", "cpu0");
		WITHIN(idle_percent_in(1000), 90, 101);
	}
}

GUEST_TEST("light: unbind in the middle of a fast blink", SOME)
{
	start(node);
	for (int round = 0; round < 4; round++) {
		int store = must_open(LED "/brightness", O_WRONLY);

		blink(4);
		put(format("\f%d", round));
		usleep(9000 + 2300 * round);
		unbind();
		FAILS(write(store, "1", 1), ENODEV);
		glass_is(format("%d", round));
		is_still();
		EQUAL(try_bind(), 0);
		take();
		all_say(full());
	}
}

GUEST_TEST("light: unbind leaves it as it is", SOME)
{
	start_chosen(node);
	unbind();
	is_as_chosen();
	EXPECT(!look()->pwm[LCDSIM_PWM_BACKLIGHT].requested);
}

/* The PWM core remembers a state that the chip no longer has. */
GUEST_TEST("light: a bind and a repair reach a PWM like the Raspberry Pi's",
	   "pi_pwm/lcd")
{
	start(node);
	for (int round = 0; round < 3; round++) {
		settle();
		colour_is(255, 255, 255);
		EQUAL(look()->pwm[LCDSIM_PWM_CONTRAST].high_ns, 10000);

		unbind();
		colour_is(0, 0, 0);
		EQUAL(look()->pwm[LCDSIM_PWM_CONTRAST].high_ns, 0);
		EQUAL(try_bind(), 0);
		take();
	}

	control("clear");
	repair();
	for (int i = 0; i < LCDSIM_PWMS; i++) {
		EQUAL(look()->pwm[i].applies, 1);
		EQUAL(look()->pwm[i].changes, 0);
	}
}

static void text_works_without(const char *fault, const char *property)
{
	for (int i = 0; i < 2; i++) {
		set_brightness(10 + i);
		fill(i);
		repair();
	}
	choose();
	settle();
	is("status", "ok");
	complained_once(property);

	control("%s 0", fault);
	repair();
	is_as_chosen();
}

GUEST_TEST("light: a missing chip costs one log line", CHIPS)
{
	take_with(node, "light-missing 1");
	text_works_without("light-missing", "backlight-chip");
}

GUEST_TEST("light: so does one that starts to fail", CHIPS)
{
	start(node);
	control("light-failing 1");
	text_works_without("light-failing", "backlight-chip");
}

GUEST_TEST("light: one refused byte costs nothing", CHIPS)
{
	start(node);
	for (int byte = 1; byte <= 2; byte++) {
		control("light-refuse %d", byte);
		set_brightness(50 * byte);
		shines(50 * byte, 50 * byte, 50 * byte);
	}
}

GUEST_TEST("light: so does a PWM that fails", "grey_pwm/lcd")
{
	start(node);
	control("pwm-failing 1");
	text_works_without("pwm-failing", "pwms");
}

GUEST_TEST("light: text sends the chip nothing", "rgb_chip_pca9633/lcd*")
{
	start(node);
	control("clear");
	fill(0);
	EQUAL(look()->bus.to_light, 0);
}
