/* SPDX-License-Identifier: GPL-2.0 */
#ifndef TEXTLCD_LIGHT_H
#define TEXTLCD_LIGHT_H

#include <linux/led-class-multicolor.h>
#include <linux/spinlock.h>
#include <linux/workqueue.h>

#include "../bus/dimmer.h"

struct textlcd_config;
struct textlcd_display;
struct textlcd_screen;

/**
 * enum textlcd_led_change - who has set the LED since the screen last heard of it
 * @TEXTLCD_LED_UNCHANGED: nobody
 * @TEXTLCD_LED_BY_TRIGGER: only a trigger
 * @TEXTLCD_LED_BY_USER: a store through sysfs, and perhaps a trigger too
 */
enum textlcd_led_change {
	TEXTLCD_LED_UNCHANGED,
	TEXTLCD_LED_BY_TRIGGER,
	TEXTLCD_LED_BY_USER,
};

/**
 * struct textlcd_light - the backlight's brightness, colour and LED
 * @dimmer: NULL if the light can only be switched; under the display's bus_lock
 * @mc: what the LED core sees; only its led_cdev if there is one colour
 * @colours: the LED core changes their intensities, not always with a call
 * @led_work: has the worker take a @change, if no system call does so first
 * @worked_at: the jiffies when @led_work last ran
 * @registered: the LED's led_access may be taken; under the display's lock
 * @lock: guards all below. A trigger calls from any context, so it cannot take
 *	the display's lock.
 * @brightness: the last one other than 0
 * @on: the LED's brightness is not 0
 * @change: what the screen has yet to take
 * @switched: @change is more than a new colour
 * @removing: the LED is being unregistered, and its calls are ignored
 */
struct textlcd_light {
	struct textlcd_dimmer *dimmer;
	struct led_classdev_mc mc;
	struct mc_subled colours[TEXTLCD_COLOURS];
	struct delayed_work led_work;
	unsigned long worked_at;
	bool registered;

	spinlock_t lock;	/* nests inside all others */
	u8 brightness;
	bool on;
	enum textlcd_led_change change;
	bool switched;
	bool removing;
};

void textlcd_light_init(struct textlcd_light *light,
			struct textlcd_dimmer *dimmer,
			const struct textlcd_config *config);
int devm_textlcd_light_add_led(struct textlcd_display *lcd);
enum textlcd_led_change textlcd_light_take_change(struct textlcd_light *light,
						  struct textlcd_screen *screen);
void textlcd_light_update_led(struct textlcd_display *lcd);
u8 textlcd_light_brightness(struct textlcd_light *light);
void textlcd_light_levels(struct textlcd_light *light, bool lit,
			  u8 levels[TEXTLCD_COLOURS]);

#endif
