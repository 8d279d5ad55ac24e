// SPDX-License-Identifier: GPL-2.0
/*
 * The backlight, and its LED in /sys/class/leds.
 *
 * The screen has the switch, and the LED has the brightness and the colour.
 * A brightness of 0 means off as well, so this file keeps the two in agreement.
 *
 *   escapes, sysfs --> screen --> frame --> painter --> a line, or a port's bit
 *                       ^  |        |
 *                  take |  | update | lit
 *                       |  v        v
 *   triggers, sysfs --> LED ----> levels --> dimmer --> a PWM, or a light chip
 *
 * bus/dimmer.c decides when a dimmer is set. Its kinds are pwm.c,
 * bus/light-chip.c, bus/rgb-lines.c, and the plate's pins in bus/mcp230xx.c. An
 * OLED has no dimmer: its brightness goes into the frame.
 */
#include <linux/device.h>
#include <linux/jiffies.h>
#include <linux/leds.h>
#include <linux/math.h>
#include <linux/minmax.h>

#include "display.h"

/*
 * The shortest time between two runs of led_work. The cpu triggers call as the CPU
 * enters and leaves idle, so work that followed at once would keep itself going.
 */
#define LED_PERIOD_MS	20

static bool light_has_colours(const struct textlcd_light *light)
{
	return IS_ENABLED(CONFIG_LEDS_CLASS_MULTICOLOR) && light->dimmer &&
	       light->dimmer->colours == TEXTLCD_COLOURS;
}

/* The LED core shows this field, and applies it again when the colour changes. */
static void light_publish(struct textlcd_light *light)
{
	lockdep_assert_held(&light->lock);

	WRITE_ONCE(light->mc.led_cdev.brightness,
		   light->on ? light->brightness : 0);
}

/*
 * This may not sleep. With the blocking callback, the LED core would put a change
 * off to its own work, and the backlight attribute and fsync() could miss it.
 */
static void textlcd_led_set(struct led_classdev *cdev,
			    enum led_brightness brightness)
{
	struct textlcd_light *light = container_of(cdev, struct textlcd_light,
						   mc.led_cdev);
	unsigned long period = msecs_to_jiffies(LED_PERIOD_MS);
	unsigned long flags, since;

	spin_lock_irqsave(&light->lock, flags);
	if (light->removing)
		goto unlock;

	/* A write to multi_intensity comes as the brightness that the LED has. */
	light->switched |= !light_has_colours(light) ||
			   brightness != (light->on ? light->brightness : 0);

	/* The LED core holds this lock for sysfs, and not for a trigger. */
	if (mutex_is_locked(&cdev->led_access))
		light->change = TEXTLCD_LED_BY_USER;
	else if (light->change == TEXTLCD_LED_UNCHANGED)
		light->change = TEXTLCD_LED_BY_TRIGGER;

	if (brightness)
		light->brightness = brightness;
	WRITE_ONCE(light->on, brightness);
	light_publish(light);

	since = jiffies - READ_ONCE(light->worked_at);
	schedule_delayed_work(&light->led_work, since < period ? period - since : 0);
unlock:
	spin_unlock_irqrestore(&light->lock, flags);
}

/* Give @screen the LED's switch, if that has been set since the last call. */
enum textlcd_led_change textlcd_light_take_change(struct textlcd_light *light,
						  struct textlcd_screen *screen)
{
	enum textlcd_led_change change;

	spin_lock_irq(&light->lock);
	change = light->change;
	if (light->switched)
		textlcd_screen_set_light(screen, light->on);
	light->change = TEXTLCD_LED_UNCHANGED;
	light->switched = false;
	spin_unlock_irq(&light->lock);

	return change;
}

static void light_follow(struct textlcd_light *light, bool lit)
{
	spin_lock_irq(&light->lock);
	if (!light->switched) {
		WRITE_ONCE(light->on, lit);
		light_publish(light);
	}
	spin_unlock_irq(&light->lock);
}

/*
 * Make the LED follow the screen's switch, unless the LED was set later.
 *
 * A store to multi_intensity reads the brightness and then sets it again, under
 * led_access. If the brightness changed in between, the old one would look like
 * a user's and undo the switch. So wait for that store to end.
 */
void textlcd_light_update_led(struct textlcd_display *lcd)
{
	struct textlcd_light *light = &lcd->light;
	struct led_classdev *cdev = &light->mc.led_cdev;
	bool lit = textlcd_screen_lit(&lcd->screen);

	lockdep_assert_held(&lcd->lock);

	if (READ_ONCE(light->on) == lit)
		return;

	if (light->registered && light_has_colours(light)) {
		mutex_lock(&cdev->led_access);
		light_follow(light, lit);
		mutex_unlock(&cdev->led_access);
	} else {
		light_follow(light, lit);
	}
}

/* The brightness that the light has while it is on. */
u8 textlcd_light_brightness(struct textlcd_light *light)
{
	u8 brightness;

	spin_lock_irq(&light->lock);
	brightness = light->brightness;
	spin_unlock_irq(&light->lock);

	return brightness;
}

/* Work out the dimmer's level for each colour. */
void textlcd_light_levels(struct textlcd_light *light, bool lit,
			  u8 levels[TEXTLCD_COLOURS])
{
	unsigned int max = light->mc.led_cdev.max_brightness;
	unsigned int brightness = lit ? textlcd_light_brightness(light) : 0;
	unsigned int i, intensity;

	for (i = 0; i < TEXTLCD_COLOURS; i++) {
		intensity = READ_ONCE(light->colours[i].intensity);
		levels[i] = DIV_ROUND_CLOSEST(brightness * min(intensity, max), max);
	}
}

/* The light starts white, at full brightness. */
void textlcd_light_init(struct textlcd_light *light,
			struct textlcd_dimmer *dimmer,
			const struct textlcd_config *config)
{
	bool on = !config->start_dark;
	u8 max = 1;

	if (dimmer)
		max = dimmer->max;
	else if (config->self_lit)
		max = U8_MAX;

	*light = (struct textlcd_light){
		.dimmer = dimmer,
		.mc.led_cdev.brightness = on ? max : 0,
		.mc.led_cdev.max_brightness = max,
		.mc.led_cdev.brightness_set = textlcd_led_set,
		.mc.subled_info = light->colours,
		.mc.num_colors = TEXTLCD_COLOURS,
		.colours = {
			{ .color_index = LED_COLOR_ID_RED, .intensity = max },
			{ .color_index = LED_COLOR_ID_GREEN, .intensity = max },
			{ .color_index = LED_COLOR_ID_BLUE, .intensity = max },
		},
		.brightness = max,
		.on = on,
	};
	spin_lock_init(&light->lock);
}

/* The LED core switches a departing LED off, but the light stays as it is. */
static void textlcd_led_remove(void *data)
{
	struct textlcd_display *lcd = data;
	struct textlcd_light *light = &lcd->light;

	spin_lock_irq(&light->lock);
	light->removing = true;
	spin_unlock_irq(&light->lock);

	mutex_lock(&lcd->lock);
	light->registered = false;
	mutex_unlock(&lcd->lock);

	if (IS_ENABLED(CONFIG_LEDS_CLASS))
		led_classdev_unregister(&light->mc.led_cdev);
	flush_delayed_work(&light->led_work);
}

int devm_textlcd_light_add_led(struct textlcd_display *lcd)
{
	struct textlcd_light *light = &lcd->light;
	struct led_classdev *cdev = &light->mc.led_cdev;
	int ret;

	if (!IS_ENABLED(CONFIG_LEDS_CLASS) ||
	    (!light->dimmer && !lcd->bus->has_backlight && !lcd->config.self_lit))
		return 0;

	cdev->name = devm_kasprintf(lcd->dev, GFP_KERNEL, "%s::backlight",
				    lcd->name);
	if (!cdev->name)
		return -ENOMEM;

	if (light_has_colours(light))
		ret = led_classdev_multicolor_register(lcd->dev, &light->mc);
	else
		ret = led_classdev_register(lcd->dev, cdev);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot add the LED\n");

	mutex_lock(&lcd->lock);
	light->registered = true;
	mutex_unlock(&lcd->lock);

	return devm_add_action_or_reset(lcd->dev, textlcd_led_remove, lcd);
}
