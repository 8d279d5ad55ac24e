// SPDX-License-Identifier: GPL-2.0
/*
 * The life of a bound display, from greeting to farewell.
 */
#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/idr.h>
#include <linux/kernel.h>
#include <linux/module.h>
#include <linux/reboot.h>
#include <linux/slab.h>
#include <linux/string.h>
#include <linux/string_helpers.h>

#include "../text/parser.h"
#include "display.h"
#include "register.h"

#define DEFAULT_REFRESH_MS	10000

static char *greeting = "textlcd\nready";
module_param(greeting, charp, 0444);
MODULE_PARM_DESC(greeting, "Text to show until the first write; \\n starts a row");

/* The parameter, with its backslash escapes turned into bytes. */
static char *greeting_text;
static size_t greeting_len;

static struct dentry *textlcd_debugfs;
static DEFINE_IDA(textlcd_ids);

/* Cut the greeting to @rows lines, or the rest would overwrite the first row. */
static size_t textlcd_greeting_len(unsigned int rows)
{
	size_t len;

	for (len = 0; len < greeting_len; len++)
		if (greeting_text[len] == '\n' && !--rows)
			break;

	return len;
}

/* The panel's start-up takes place in the worker, after probe has returned. */
static void textlcd_start(struct textlcd_display *lcd)
{
	mutex_lock(&lcd->lock);
	textlcd_parse_whole(&lcd->screen, greeting_text,
			    textlcd_greeting_len(lcd->config.height));
	textlcd_screen_home(&lcd->screen);
	lcd->screen.greeting = true;
	textlcd_set_refresh(lcd, DEFAULT_REFRESH_MS);
	textlcd_changed(lcd);
	mutex_unlock(&lcd->lock);
}

static void textlcd_destroy(void *data)
{
	struct textlcd_display *lcd = data;

	if (!textlcd_lock(lcd))
		textlcd_stop_and_unlock(lcd);
	textlcd_put(lcd);
}

static int textlcd_try_node(struct textlcd_display *lcd, unsigned int first_id)
{
	int ret;

	lcd->id = ida_alloc_min(&textlcd_ids, first_id, GFP_KERNEL);
	if (lcd->id < 0)
		return lcd->id;

	snprintf(lcd->name, sizeof(lcd->name), lcd->id ? "lcd%d" : "lcd",
		 lcd->id);
	lcd->misc = (struct miscdevice){
		.minor = lcd->id ? MISC_DYNAMIC_MINOR : LCD_MINOR,
		.name = lcd->name,
		.fops = &textlcd_fops,
		.parent = lcd->dev,
		.groups = textlcd_groups,
	};

	ret = misc_register(&lcd->misc);
	if (ret)
		ida_free(&textlcd_ids, lcd->id);

	return ret;
}

static void textlcd_remove_node(void *data)
{
	struct textlcd_display *lcd = data;

	misc_deregister(&lcd->misc);
	ida_free(&textlcd_ids, lcd->id);
}

static int devm_textlcd_add_node(struct textlcd_display *lcd)
{
	int ret = textlcd_try_node(lcd, 0);

	/* Mainline's charlcd may have /dev/lcd for another panel. */
	if (ret == -EBUSY && !lcd->id)
		ret = textlcd_try_node(lcd, 1);
	if (ret)
		return dev_err_probe(lcd->dev, ret, "cannot add a device node\n");

	return devm_add_action_or_reset(lcd->dev, textlcd_remove_node, lcd);
}

/* These fit the narrowest panel. */
static const char *textlcd_default_farewell(unsigned long event)
{
	switch (event) {
	case SYS_HALT:
		return "Halted\033[L-";
	case SYS_POWER_OFF:
		return "Poweroff\033[L-";
	default:
		return "Reboot";
	}
}

/* Unlike a shutdown callback, a notifier is told which kind of end it is. */
static int textlcd_reboot(struct notifier_block *nb, unsigned long event,
			  void *unused)
{
	struct textlcd_display *lcd = container_of(nb, struct textlcd_display, reboot);
	const char *word = textlcd_default_farewell(event);

	if (textlcd_lock(lcd))
		return NOTIFY_DONE;

	textlcd_apply_led(lcd);
	textlcd_screen_reset(&lcd->screen);
	if (lcd->farewell)
		textlcd_parse_whole(&lcd->screen, lcd->farewell,
				    lcd->farewell_len);
	else
		textlcd_parse_whole(&lcd->screen, word, strlen(word));

	/* The farewell stays for long, and no later repair could correct it. */
	lcd->repair_due = true;
	textlcd_repaint(lcd);
	textlcd_stop_and_unlock(lcd);

	return NOTIFY_DONE;
}

/**
 * devm_textlcd_register - add a display for as long as a device is bound
 * @dev: the device; its driver data becomes the core's
 * @config: the panel, from textlcd_read_config(); it is copied
 * @bus: the way to the panel. Acquire what it needs before this call, so that
 *	it is released after the display has stopped.
 *
 * Return: 0, or a negative errno.
 */
int devm_textlcd_register(struct device *dev,
			  const struct textlcd_config *config,
			  struct textlcd_bus *bus)
{
	struct textlcd_dimmer *light = bus->dimmer, *contrast = NULL;
	struct textlcd_display *lcd;
	int ret;

	ret = devm_textlcd_get_pwm(dev, "backlight", U8_MAX, &light);
	if (ret)
		return ret;

	ret = devm_textlcd_get_pwm(dev, "contrast", TEXTLCD_MAX_CONTRAST, &contrast);
	if (ret)
		return ret;

	lcd = textlcd_create(dev, config, bus, light, contrast);
	if (!lcd)
		return -ENOMEM;

	dev_set_drvdata(dev, lcd);
	textlcd_start(lcd);
	ret = devm_add_action_or_reset(dev, textlcd_destroy, lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_add_node(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_light_add_led(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_keys_add(lcd);
	if (ret)
		return ret;

	ret = devm_textlcd_debugfs_add(lcd, textlcd_debugfs);
	if (ret)
		return ret;

	lcd->reboot.notifier_call = textlcd_reboot;
	return devm_register_reboot_notifier(dev, &lcd->reboot);
}
EXPORT_SYMBOL_GPL(devm_textlcd_register);

/* The workqueues are frozen by now, so nothing is painted or polled. */
static int textlcd_suspend(struct device *dev)
{
	struct textlcd_display *lcd = dev_get_drvdata(dev);

	mutex_lock(&lcd->bus_lock);
	textlcd_dimmer_suspend(lcd->light.dimmer);
	textlcd_dimmer_suspend(lcd->contrast_pwm);
	mutex_unlock(&lcd->bus_lock);

	return 0;
}

static int textlcd_resume(struct device *dev)
{
	struct textlcd_display *lcd = dev_get_drvdata(dev);

	mutex_lock(&lcd->bus_lock);
	textlcd_lost_panel(lcd);
	mutex_unlock(&lcd->bus_lock);

	return 0;
}

EXPORT_GPL_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);

int __init textlcd_core_init(void)
{
	int ret;

	greeting_text = kstrdup(greeting, GFP_KERNEL);
	if (!greeting_text)
		return -ENOMEM;

	greeting_len = string_unescape_any_inplace(greeting_text);

	ret = textlcd_workqueue_create();
	if (ret) {
		kfree(greeting_text);
		return ret;
	}

	textlcd_debugfs = debugfs_create_dir("textlcd", NULL);
	return 0;
}

void textlcd_core_exit(void)
{
	debugfs_remove_recursive(textlcd_debugfs);
	textlcd_workqueue_destroy();
	kfree(greeting_text);
}
