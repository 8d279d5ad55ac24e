// SPDX-License-Identifier: GPL-2.0
/*
 * A board's keys, as an input device that is polled while it is open.
 */
#include <linux/device.h>
#include <linux/input.h>

#include "display.h"

#define POLL_MS	20	/* outlasts a contact's bounce */

/* Not a keyboard's codes: the console would open the device, and type them. */
static const unsigned short key_codes[TEXTLCD_KEYS] = {
	KEY_SELECT, BTN_DPAD_RIGHT, BTN_DPAD_DOWN, BTN_DPAD_UP, BTN_DPAD_LEFT
};

/* After a failure no key is down, until the worker has started the board again. */
static unsigned int keys_read(struct textlcd_display *lcd)
{
	int keys;

	lockdep_assert_held(&lcd->bus_lock);

	if (READ_ONCE(lcd->stopped) || lcd->painter.state >= TEXTLCD_COLD)
		return 0;

	keys = lcd->bus->ops->keys(lcd->bus);
	if (keys >= 0)
		return keys;

	textlcd_lost_panel(lcd);
	return 0;
}

static void textlcd_keys_poll(struct input_dev *input)
{
	struct textlcd_display *lcd = input_get_drvdata(input);
	const unsigned short *codes = input->keycode;
	unsigned int i, keys;

	mutex_lock(&lcd->bus_lock);
	keys = keys_read(lcd);
	mutex_unlock(&lcd->bus_lock);

	for (i = 0; i < TEXTLCD_KEYS; i++)
		input_report_key(input, codes[i], keys & BIT(i));
	input_sync(input);
}

int devm_textlcd_keys_add(struct textlcd_display *lcd)
{
	struct input_dev *input;
	unsigned int i;
	int ret;

	if (!IS_ENABLED(CONFIG_INPUT) || !lcd->bus->ops->keys)
		return 0;

	input = devm_input_allocate_device(lcd->dev);
	if (!input)
		return -ENOMEM;

	input->keycode = devm_kmemdup(lcd->dev, key_codes, sizeof(key_codes),
				      GFP_KERNEL);
	if (!input->keycode)
		return -ENOMEM;

	input->name = "textlcd keys";
	input->id.bustype = BUS_I2C;
	input->keycodemax = TEXTLCD_KEYS;
	input->keycodesize = sizeof(*key_codes);
	input_set_drvdata(input, lcd);
	for (i = 0; i < TEXTLCD_KEYS; i++)
		input_set_capability(input, EV_KEY, key_codes[i]);

	ret = input_setup_polling(input, textlcd_keys_poll);
	if (ret)
		return ret;

	input_set_poll_interval(input, POLL_MS);
	return input_register_device(input);
}
